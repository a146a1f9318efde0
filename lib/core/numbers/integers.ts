import { ArgumentError, RubyRangeError, RubyTypeError } from "../errors/errors";
import { toInteger, toLong } from "../protocols/coercion";
import { add, divide, integerLike, modulo, multiply } from "./arithmetic";
import { isRubyFloat, RubyFloat } from "./float";
import { isInteger, type Numeric, type PlainNumber } from "./numeric";

// The methods of Integer that are more than an operator.

/** Whether this is an Integer of 32 bits, on which JavaScript's bitwise operators are right. */
export function isSmall(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function isOdd(value: PlainNumber): boolean {
  return typeof value === "number" ? (value & 1) === 1 : value % 2n !== 0n;
}

export function abs(value: Numeric): Numeric {
  if (isRubyFloat(value)) return new RubyFloat(Math.abs(value.value));
  return value < 0 ? multiply(value, -1) : value;
}

export function greatestDivisor(left: PlainNumber, right: unknown): PlainNumber {
  if (!isInteger(right)) throw new RubyTypeError("not an integer");
  let a = left;
  let b = right;
  while (Number(b) !== 0) [a, b] = [b, modulo(a, b)];
  return abs(add(a, b)) as PlainNumber;
}

export function leastMultiple(left: PlainNumber, right: unknown): PlainNumber {
  const divisor = greatestDivisor(left, right);
  return divisor && (abs(multiply(divide(left, divisor), right as PlainNumber)) as PlainNumber);
}

export function shiftLeft(value: PlainNumber, places: number): PlainNumber {
  if (Number(value) === 0) return value;
  if (places > 2 ** 29) throw new RubyRangeError("shift width too big");
  const scaled = isSmall(value) && Math.abs(places) < 22;
  if (scaled) return Math.floor(value * 2 ** places);
  return integerLike(BigInt(value) << BigInt(places), value);
}

export function toRadix(radix: unknown): number {
  const base = toLong(radix);
  if (base < 2 || base > 36) throw new ArgumentError(`invalid radix ${base}`);
  return base;
}

/** The Integer that `round` makes of a number. */
export function wholeBy(round: (value: number) => number, value: Numeric): PlainNumber {
  return isInteger(value) ? value : toInteger(round(Number(value)));
}

export const roundHalfAway = (value: number) => Math.sign(value) * Math.round(Math.abs(value));

export function chr(value: PlainNumber): string {
  if (value < 0 || value > 255) throw new RubyRangeError(`${value} out of char range`);
  return String.fromCharCode(Number(value));
}
