import * as exact from "../../../core/numbers/arithmetic";
import type { Decimal, Real } from "../../../core/numbers/decimal";
import { RubyFloat } from "../../../core/numbers/float";
import { isInteger, isReal, type Numeric } from "../../../core/numbers/numeric";
import { isDecimal } from "../../../core/objects/kinds";
import { numberFor, type DecimalOf } from "./operands";

// Every Float that these answer is a RubyFloat, so that it is still one when it becomes whole.

/** Where an overload is matched against a block's type, `D` is `any`, which would fit any memo. */
export type KnownDecimal<D> = 0 extends 1 & D ? Decimal : D;

/** Whether the result is an Integer or a decimal. */
function isExact(left: unknown, right: unknown): boolean {
  if (isInteger(left) && isInteger(right)) return true;
  return isDecimal(left) ? isReal(right) : isDecimal(right) && isReal(left);
}

const receiver = (name: string, left: unknown) =>
  exact.toDouble(isReal(left) ? left : numberFor(name, left));
const argument = (left: unknown, right: unknown) => exact.toDouble(exact.operand(left, right));

/**
 * `+`: the sum, exact for Integers and decimals, and a RubyFloat otherwise.
 * @example [add(1, 2), add(0.5, 1.5), rb([0.5, 1.5, 1]).inject(0, add)] // => [3, 2.0, 3.0]
 */
export function add<D>(left: DecimalOf<D>, right: Real): D;
export function add<D>(left: Numeric, right: DecimalOf<D>): KnownDecimal<D>;
export function add(left: RubyFloat, right: Numeric): RubyFloat;
export function add(left: Numeric, right: RubyFloat): RubyFloat;
export function add(left: bigint, right: bigint): bigint;
export function add(left: Numeric, right: Numeric): Numeric;
export function add(left: unknown, right: unknown): unknown {
  if (isExact(left, right)) return exact.add(left as Real, right as Real);
  return new RubyFloat(receiver("+", left) + argument(left, right));
}

/**
 * `-`: the difference, exact for Integers and decimals, and a RubyFloat otherwise.
 * @example [subtract(3, 1), subtract(2.5, 0.5)] // => [2, 2.0]
 */
export function subtract<D>(left: DecimalOf<D>, right: Real): D;
export function subtract<D>(left: Numeric, right: DecimalOf<D>): KnownDecimal<D>;
export function subtract(left: RubyFloat, right: Numeric): RubyFloat;
export function subtract(left: Numeric, right: RubyFloat): RubyFloat;
export function subtract(left: bigint, right: bigint): bigint;
export function subtract(left: Numeric, right: Numeric): Numeric;
export function subtract(left: unknown, right: unknown): unknown {
  if (isExact(left, right)) return exact.subtract(left as Real, right as Real);
  return new RubyFloat(receiver("-", left) - argument(left, right));
}

/**
 * `*`: the product, exact for Integers and decimals, and a RubyFloat otherwise.
 * @example [multiply(0.5, 4), multiply(3 ** 20, 3 ** 20)] // => [2.0, 12157665459056928801]
 */
export function multiply<D>(left: DecimalOf<D>, right: Real): D;
export function multiply<D>(left: Numeric, right: DecimalOf<D>): KnownDecimal<D>;
export function multiply(left: RubyFloat, right: Numeric): RubyFloat;
export function multiply(left: Numeric, right: RubyFloat): RubyFloat;
export function multiply(left: bigint, right: bigint): bigint;
export function multiply(left: Numeric, right: Numeric): Numeric;
export function multiply(left: unknown, right: unknown): unknown {
  if (isExact(left, right)) return exact.multiply(left as Real, right as Real);
  return new RubyFloat(receiver("*", left) * argument(left, right));
}

/**
 * `/`: the quotient, rounded down for Integers, a decimal for decimals, and a RubyFloat otherwise.
 * @example [divide(7, 2), divide(-7, 2), divide(7, add(0.5, 1.5))] // => [3, -4, 3.5]
 */
export function divide<D>(left: DecimalOf<D>, right: Real): D;
export function divide<D>(left: Numeric, right: DecimalOf<D>): KnownDecimal<D>;
export function divide(left: RubyFloat, right: Numeric): RubyFloat;
export function divide(left: Numeric, right: RubyFloat): RubyFloat;
export function divide(left: bigint, right: bigint): bigint;
export function divide(left: Numeric, right: Numeric): Numeric;
export function divide(left: unknown, right: unknown): unknown {
  if (isExact(left, right)) return exact.divide(left as Real, right as Real);
  return new RubyFloat(receiver("/", left) / argument(left, right));
}
