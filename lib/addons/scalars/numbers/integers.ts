import type { RubyArray } from "../../../array/ruby-array";
import {
  ArgumentError,
  RubyRangeError,
  RubyTypeError,
  StandardError,
} from "../../../core/errors/errors";
import { checkCollectable } from "../../../core/errors/limits";
import {
  checkDivisor,
  integerLike,
  modulo,
  narrow,
  operand,
  power,
} from "../../../core/numbers/arithmetic";
import type { RubyFloat } from "../../../core/numbers/float";
import { greatestDivisor, leastMultiple } from "../../../core/numbers/integers";
import { isInteger, type Numeric, type PlainNumber } from "../../../core/numbers/numeric";
import { toInteger } from "../../../core/protocols/coercion";
import { inspect } from "../../../core/protocols/inspect";
import { links } from "../../../enumerable/links";
import { bitsIn } from "./exact";
import { integerFor, numberFor, type Combined, type MaybeInteger, type Whole } from "./operands";

/** Ruby's `Math::DomainError`: a function has no answer for a negative number. */
export class DomainError extends StandardError {
  override get name(): string {
    return "Math::DomainError";
  }
}

function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const reduced = base % modulus;
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result * (bit === "1" ? reduced : 1n)) % modulus;
  }
  return result;
}

/**
 * `pow` and `**`: exact for Integers. With a modulus, the whole power is never worked out.
 * @example [pow(2, 10), pow(3, 40), pow(3, 10 ** 15, 1000)] // => [1024, 12157665459056928801, 1]
 */
export function pow<A extends Numeric, B extends Numeric>(
  base: A,
  exponent: B,
): Combined<A, B> extends RubyFloat ? RubyFloat : Combined<A, B> | number | bigint;
export function pow<A extends PlainNumber, B extends PlainNumber, M extends PlainNumber>(
  base: A,
  exponent: B,
  modulus: M,
): Whole<A | B, M>;
export function pow(base: Numeric, exponent: Numeric, modulus: Numeric): number | bigint;
export function pow(base: unknown, exponent: unknown, modulus?: unknown): Numeric {
  if (modulus === undefined) {
    const [a, b] = [numberFor("**", base), operand(base, exponent)];
    if (Number(a) < 0 && Number.isFinite(Number(b)) && !Number.isInteger(Number(b))) {
      throw new DomainError(`${inspect(a)} ** ${inspect(b)} is a Complex, which is not supported`);
    }
    return power(a, b);
  }
  const integer = integerFor("pow", base);
  const refusal = "Integer#pow() 2nd argument not allowed unless";
  if (!isInteger(exponent)) throw new RubyTypeError(`${refusal} a 1st argument is integer`);
  if (exponent < 0) {
    throw new RubyRangeError(
      "Integer#pow() 1st argument cannot be negative when 2nd argument specified",
    );
  }
  if (!isInteger(modulus)) throw new RubyTypeError(`${refusal} all arguments are integers`);
  checkDivisor(modulus);
  const rest = modularPower(BigInt(integer), BigInt(exponent), BigInt(modulus));
  return modulo(integerLike(rest, integer, exponent), modulus);
}

/** Halves the number again and again, where taking one digit at a time would be quadratic. */
function bigDigits(value: bigint, base: bigint): bigint[] {
  const units = [base];
  while (2 * bitsIn(units[0]) - 1 <= bitsIn(value)) units.unshift(units[0] ** 2n);
  let parts = [value];
  for (const unit of units) {
    checkCollectable(2 * parts.length);
    parts = parts.flatMap((part) => [part % unit, part / unit]);
    if (parts.at(-1) === 0n) parts.pop();
  }
  return parts;
}

/**
 * `Integer#digits`: the digits in a base, the least significant first.
 * @example [digits(1230), digits(255, 16)] // => [[0, 3, 2, 1], [15, 15]]
 */
export function digits(value: Numeric, base?: number | RubyFloat): RubyArray<number>;
export function digits(value: Numeric, base: Numeric): RubyArray<number | bigint>;
export function digits(value: Numeric): RubyArray<number>;
export function digits(value: unknown, base: unknown = 10): RubyArray<PlainNumber> {
  const integer = integerFor("digits", value);
  if (integer < 0) throw new DomainError("out of domain");
  const radix = toInteger(base);
  if (radix < 2) throw new ArgumentError(radix < 0 ? "negative radix" : `invalid radix ${radix}`);
  if (integer > Number.MAX_SAFE_INTEGER) {
    return links.array(bigDigits(BigInt(integer), BigInt(radix)).map(narrow));
  }
  const [list, unit] = [[] as number[], Number(radix)];
  let rest = Number(integer);
  do list.push((rest % unit) + 0);
  while ((rest = Math.floor(rest / unit)) > 0);
  return links.array(list);
}

/**
 * `Integer#gcd`: the greatest common divisor, which is never negative.
 * @example gcd(12, -18) // => 6
 */
export function gcd<A extends Numeric, B extends Numeric>(
  left: MaybeInteger<A>,
  right: MaybeInteger<B>,
): Whole<A, B>;
export function gcd<A extends PlainNumber, B extends PlainNumber>(left: A, right: B): Whole<A, B>;
export function gcd(left: unknown, right: unknown): PlainNumber {
  return greatestDivisor(integerFor("gcd", left), right);
}

/**
 * `Integer#lcm`: the least common multiple, which is never negative.
 * @example lcm(4, -6) // => 12
 */
export function lcm(left: bigint, right: bigint): bigint;
export function lcm(left: Numeric, right: Numeric): number | bigint;
export function lcm(left: unknown, right: unknown): PlainNumber {
  return leastMultiple(integerFor("lcm", left), right);
}

/** The root of the upper half of the bits is so close that one step of Newton's method is enough. */
function squareRoot(value: bigint): bigint {
  if (value < 2 ** 52) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = BigInt((bitsIn(value) >> 2) - 1);
  const guess = squareRoot(value >> (2n * shift)) << shift;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}

/**
 * `Integer.sqrt`: the square root, rounded down, exact at any size.
 * @example [isqrt(24), isqrt(10n ** 40n)] // => [4, 100000000000000000000]
 */
export function isqrt<T extends Numeric>(value: T): Whole<T>;
export function isqrt(value: unknown): PlainNumber {
  const integer = toInteger(value);
  if (integer < 0) throw new DomainError('Numerical argument is out of domain - "isqrt"');
  return integerLike(squareRoot(BigInt(integer)), integer);
}

/**
 * `Integer#bit_length`: how many bits the number takes in two's complement, without its sign.
 * @example [bitLength(255), bitLength(256), bitLength(-256)] // => [8, 9, 8]
 */
export function bitLength(value: Numeric): number {
  const integer = BigInt(integerFor("bit_length", value));
  return bitsIn(integer < 0n ? ~integer : integer);
}
