import type { RubyArray } from "../../../array/ruby-array";
import { divide, toDouble } from "../../../core/numbers/arithmetic";
import { roundHalfAway } from "../../../core/numbers/integers";
import { isInteger, type Numeric, type PlainNumber } from "../../../core/numbers/numeric";
import { toInteger } from "../../../core/protocols/coercion";
import { links } from "../../../enumerable/links";
import { mod } from "./dividing";
import { numberFor, operandFor, type Calculated, type Whole } from "./operands";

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
): RubyArray<Whole<A, B> | Calculated<A, B>>;
export function divmod(dividend: unknown, divisor: unknown): RubyArray<Numeric> {
  const a = numberFor("divmod", dividend);
  const b = operandFor("divmod", a, divisor);
  const rest = mod(a, b);
  const areWhole = isInteger(a) && isInteger(b);
  return links.array([areWhole ? divide(a, b) : floatQuotient(toDouble(a), toDouble(b)), rest]);
}
