import { checkDivisor, divide, modulo, subtract, toDouble } from "../../../core/numbers/arithmetic";
import { floatLike, type RubyFloat } from "../../../core/numbers/float";
import { greatestDivisor, isSmall, wholeBy } from "../../../core/numbers/integers";
import { isInteger, type Numeric } from "../../../core/numbers/numeric";
import { magnitude, nearestDouble } from "./exact";
import { numberFor, operandFor, type Calculated, type Whole } from "./operands";

/**
 * `div`: the quotient, rounded down to an Integer.
 * @example [div(7, 2), div(-7, 2), div(7.5, 2)] // => [3, -4, 3]
 */
export function div<A extends Numeric, B extends Numeric>(dividend: A, divisor: B): Whole<A, B>;
export function div(dividend: unknown, divisor: unknown): Numeric {
  if (isSmall(dividend) && isSmall(divisor) && divisor !== 0)
    return Math.floor(dividend / divisor) + 0;
  const a = numberFor("div", dividend);
  const b = operandFor("div", a, divisor);
  checkDivisor(b);
  return wholeBy(Math.floor, divide(a, b));
}

/**
 * `%`: what is left after {@link div}. Unlike JavaScript's `%`, it has the divisor's sign.
 * @example [mod(-7, 2), mod(7, -2), mod(5.5, 2)] // => [1, -1, 1.5]
 */
export function mod<A extends Numeric, B extends Numeric>(
  dividend: A,
  divisor: B,
): Calculated<A, B>;
export function mod(dividend: unknown, divisor: unknown): Numeric {
  if (isSmall(dividend) && isSmall(divisor) && divisor > 0) {
    const rest = (dividend % divisor) | 0;
    return rest < 0 ? rest + divisor : rest;
  }
  if (typeof dividend === "number" && typeof divisor === "number" && dividend > 0 && divisor > 0) {
    // Beyond 2^53, a remainder of Integers may have to be a bigint.
    if (dividend < 2 ** 53) return dividend % divisor;
  }
  const a = numberFor("%", dividend);
  return modulo(a, operandFor("%", a, divisor));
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
  const a = numberFor("fdiv", dividend);
  const b = operandFor("fdiv", a, divisor);
  const x = toDouble(a);
  const y = toDouble(b);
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
): Calculated<A, B>;
export function remainder(dividend: unknown, divisor: unknown): Numeric {
  if (isSmall(dividend) && isSmall(divisor) && divisor !== 0) return (dividend % divisor) | 0;
  const a = numberFor("remainder", dividend);
  const b = operandFor("remainder", a, divisor);
  const [rest, x, y] = [modulo(a, b), toDouble(a), toDouble(b)];
  if (Number(rest) === 0 || Math.sign(x) * Math.sign(y) !== -1) return rest;
  if (isInteger(a) && isInteger(b)) return subtract(rest, b);
  return Math.abs(y) === Infinity ? a : floatLike(Number(rest) - y, a, b);
}
