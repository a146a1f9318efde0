import type { RubyArray } from "../../../array/ruby-array";
import {
  checkDivisor,
  divide,
  modulo,
  operand,
  subtract,
  toDouble,
} from "../../../core/numbers/arithmetic";
import { floatLike, type RubyFloat } from "../../../core/numbers/float";
import { greatestDivisor, isSmall, roundHalfAway, wholeBy } from "../../../core/numbers/integers";
import { isInteger, type Numeric, type PlainNumber } from "../../../core/numbers/numeric";
import { toInteger } from "../../../core/protocols/coercion";
import { links } from "../../../enumerable/links";
import { magnitude, nearestDouble } from "./exact";
import { numberFor, type Combined, type Whole } from "./operands";

function operands(name: string, left: unknown, right: unknown): [Numeric, Numeric] {
  return [numberFor(name, left), operand(left, right)];
}

/**
 * `div`: the quotient, rounded down to an Integer.
 * @example [div(7, 2), div(-7, 2), div(7.5, 2)] // => [3, -4, 3]
 */
export function div<A extends Numeric, B extends Numeric>(dividend: A, divisor: B): Whole<A, B>;
export function div(dividend: unknown, divisor: unknown): Numeric {
  const [a, b] = operands("div", dividend, divisor);
  checkDivisor(b);
  return wholeBy(Math.floor, divide(a, b));
}

/**
 * `%`: what is left after {@link div}. Unlike JavaScript's `%`, it has the divisor's sign.
 * @example [mod(-7, 2), mod(7, -2), mod(5.5, 2)] // => [1, -1, 1.5]
 */
export function mod<A extends Numeric, B extends Numeric>(dividend: A, divisor: B): Combined<A, B>;
export function mod(dividend: unknown, divisor: unknown): Numeric {
  return modulo(...operands("%", dividend, divisor));
}

/** The quotient that goes with `%` on Floats, which dividing and rounding down may miss by one. */
function floatQuotient(dividend: number, divisor: number): PlainNumber {
  const rest = dividend % divisor;
  const isEndless = Math.abs(dividend) === Infinity && Number.isFinite(divisor);
  const quotient = isEndless ? dividend : roundHalfAway((dividend - rest) / divisor);
  return toInteger(Math.sign(divisor) * rest < 0 ? quotient - 1 : quotient);
}

/**
 * `divmod`: the quotient, rounded down, and what is left.
 * @example divmod(-7, 2) // => [-4, 1]
 */
export function divmod<A extends Numeric, B extends Numeric>(
  dividend: A,
  divisor: B,
): RubyArray<Whole<A, B> | Combined<A, B>>;
export function divmod(dividend: unknown, divisor: unknown): RubyArray<Numeric> {
  const [a, b] = operands("divmod", dividend, divisor);
  const rest = modulo(a, b);
  const areWhole = isInteger(a) && isInteger(b);
  return links.array([areWhole ? divide(a, b) : floatQuotient(toDouble(a), toDouble(b)), rest]);
}

/**
 * `fdiv`: the quotient as a Float, also of Integers too large to be Floats themselves.
 * @example [fdiv(7, 2), fdiv(1, 0), fdiv(10n ** 400n, 4n * 10n ** 400n)] // => [3.5, Infinity, 0.25]
 */
export function fdiv<A extends Numeric, B extends Numeric>(
  dividend: A,
  divisor: B,
): A extends RubyFloat ? RubyFloat : B extends RubyFloat ? RubyFloat : number;
export function fdiv(dividend: unknown, divisor: unknown): Numeric {
  const [a, b] = operands("fdiv", dividend, divisor);
  const [x, y] = [toDouble(a), toDouble(b)];
  const isRough = Math.max(Math.abs(x), Math.abs(y)) > Number.MAX_SAFE_INTEGER;
  if (!isRough || !isInteger(a) || !isInteger(b) || y === 0) return floatLike(x / y, a, b);
  if (isSmall(y) && Number.isFinite(x)) {
    // By a small divisor, Ruby only cancels what it can before it divides as Floats.
    const common = greatestDivisor(a, b);
    return Number(divide(a, common)) / Number(divide(b, common));
  }
  return Math.sign(x) * Math.sign(y) * nearestDouble(magnitude(BigInt(a)), magnitude(BigInt(b)));
}

/**
 * `remainder`: what is left after dividing toward zero. It has the dividend's sign.
 * @example [remainder(-7, 2), remainder(7, -2)] // => [-1, 1]
 */
export function remainder<A extends Numeric, B extends Numeric>(
  dividend: A,
  divisor: B,
): Combined<A, B>;
export function remainder(dividend: unknown, divisor: unknown): Numeric {
  const [a, b] = operands("remainder", dividend, divisor);
  const [rest, x, y] = [modulo(a, b), toDouble(a), toDouble(b)];
  if (Number(rest) === 0 || Math.sign(x) * Math.sign(y) !== -1) return rest;
  if (isInteger(a) && isInteger(b)) return subtract(rest, b);
  return Math.abs(y) === Infinity ? a : floatLike(Number(rest) - y, a, b);
}
