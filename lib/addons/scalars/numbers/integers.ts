import { RubyRangeError, RubyTypeError } from "../../../core/errors/errors";
import { checkDivisor, integerLike, modulo, power } from "../../../core/numbers/arithmetic";
import type { RubyFloat } from "../../../core/numbers/float";
import { bitsIn, greatestDivisor, isSmall, leastMultiple } from "../../../core/numbers/integers";
import { isInteger, type Numeric, type PlainNumber } from "../../../core/numbers/numeric";
import { toInteger } from "../../../core/protocols/coercion";
import { inspect } from "../../../core/protocols/inspect";
import { DomainError } from "./domain-error";
import {
  integerFor,
  numberFor,
  operandFor,
  type Calculated,
  type MaybeInteger,
  type Whole,
} from "./operands";

/** A power by squaring, which is exact if it is a safe integer, and so is every step towards it. */
function roughPower(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, bits = exponent; bits > 0; square *= square, bits >>= 1) {
    if (bits & 1) result *= square;
  }
  return result;
}

/** Up to this modulus, the product of two numbers below twice its size is a safe integer. */
const SMALL_MODULUS = 2 ** 25;

function smallModularPower(base: number, exponent: number, modulus: number): number {
  // Multiplying by this is quicker than dividing. A quotient that is off by one is mended at the end.
  const inverse = 1 / modulus;
  let result = 1;
  for (let square = base % modulus, bits = exponent; bits > 0; bits >>= 1) {
    if (bits & 1) result = result * square - ((result * square * inverse) | 0) * modulus;
    square = square * square - ((square * square * inverse) | 0) * modulus;
  }
  return ((result | 0) + 2 * modulus) % modulus;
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
): Calculated<A, B> extends RubyFloat ? RubyFloat : Calculated<A, B> | number | bigint;
export function pow<A extends PlainNumber, B extends PlainNumber, M extends PlainNumber>(
  base: A,
  exponent: B,
  modulus: M,
): Whole<A | B, M>;
export function pow(base: Numeric, exponent: Numeric, modulus: Numeric): number | bigint;
export function pow(base: unknown, exponent: unknown, modulus?: unknown): Numeric {
  if (modulus === undefined) {
    if (isSmall(base) && isSmall(exponent) && exponent >= 0) {
      const rough = roughPower(base, exponent);
      if (Math.abs(rough) < 2 ** 53) return rough + 0;
    }
    const a = numberFor("**", base);
    const b = operandFor("**", a, exponent);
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
  if (
    isSmall(integer) &&
    isSmall(exponent) &&
    isSmall(modulus) &&
    modulus > 0 &&
    modulus <= SMALL_MODULUS
  ) {
    return smallModularPower(integer, exponent, modulus);
  }
  const rest = modularPower(BigInt(integer), BigInt(exponent), BigInt(modulus));
  return modulo(integerLike(rest, integer, exponent), modulus);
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
  if (typeof integer === "number" && integer < 2 ** 52) return Math.floor(Math.sqrt(integer));
  return integerLike(squareRoot(BigInt(integer)), integer);
}

/**
 * `Integer#bit_length`: how many bits the number takes in two's complement, without its sign.
 * @example [bitLength(255), bitLength(256), bitLength(-256)] // => [8, 9, 8]
 */
export function bitLength(value: Numeric): number {
  if (isSmall(value)) return 32 - Math.clz32(value < 0 ? ~value : value);
  const integer = BigInt(integerFor("bit_length", value));
  return bitsIn(integer < 0n ? ~integer : integer);
}
