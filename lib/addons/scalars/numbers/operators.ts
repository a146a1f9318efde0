import * as exact from "../../../core/numbers/arithmetic";
import { RubyFloat } from "../../../core/numbers/float";
import { isInteger, type Numeric } from "../../../core/numbers/numeric";
import { numberFor } from "./operands";

// Every Float that these answer is a RubyFloat, so that it is still one when it becomes whole.

const receiver = (name: string, left: unknown) => exact.toDouble(numberFor(name, left));
const argument = (left: unknown, right: unknown) => exact.toDouble(exact.operand(left, right));

/**
 * `+`: the sum, exact for Integers and a RubyFloat otherwise.
 * @example [add(1, 2), add(0.5, 1.5), rb([0.5, 1.5, 1]).inject(0, add)] // => [3, 2.0, 3.0]
 */
export function add(left: RubyFloat, right: Numeric): RubyFloat;
export function add(left: Numeric, right: RubyFloat): RubyFloat;
export function add(left: bigint, right: bigint): bigint;
export function add(left: Numeric, right: Numeric): Numeric;
export function add(left: unknown, right: unknown): Numeric {
  if (isInteger(left) && isInteger(right)) return exact.add(left, right);
  return new RubyFloat(receiver("+", left) + argument(left, right));
}

/**
 * `-`: the difference, exact for Integers and a RubyFloat otherwise.
 * @example [subtract(3, 1), subtract(2.5, 0.5)] // => [2, 2.0]
 */
export function subtract(left: RubyFloat, right: Numeric): RubyFloat;
export function subtract(left: Numeric, right: RubyFloat): RubyFloat;
export function subtract(left: bigint, right: bigint): bigint;
export function subtract(left: Numeric, right: Numeric): Numeric;
export function subtract(left: unknown, right: unknown): Numeric {
  if (isInteger(left) && isInteger(right)) return exact.subtract(left, right);
  return new RubyFloat(receiver("-", left) - argument(left, right));
}

/**
 * `*`: the product, exact for Integers and a RubyFloat otherwise.
 * @example [multiply(0.5, 4), multiply(3 ** 20, 3 ** 20)] // => [2.0, 12157665459056928801]
 */
export function multiply(left: RubyFloat, right: Numeric): RubyFloat;
export function multiply(left: Numeric, right: RubyFloat): RubyFloat;
export function multiply(left: bigint, right: bigint): bigint;
export function multiply(left: Numeric, right: Numeric): Numeric;
export function multiply(left: unknown, right: unknown): Numeric {
  if (isInteger(left) && isInteger(right)) return exact.multiply(left, right);
  return new RubyFloat(receiver("*", left) * argument(left, right));
}

/**
 * `/`: the quotient, rounded down for Integers and a RubyFloat otherwise.
 * @example [divide(7, 2), divide(-7, 2), divide(7, add(0.5, 1.5))] // => [3, -4, 3.5]
 */
export function divide(left: RubyFloat, right: Numeric): RubyFloat;
export function divide(left: Numeric, right: RubyFloat): RubyFloat;
export function divide(left: bigint, right: bigint): bigint;
export function divide(left: Numeric, right: Numeric): Numeric;
export function divide(left: unknown, right: unknown): Numeric {
  if (isInteger(left) && isInteger(right)) return exact.divide(left, right);
  return new RubyFloat(receiver("/", left) / argument(left, right));
}
