import { ArgumentError, RubyTypeError, ZeroDivisionError } from "../errors/errors";
import { describeOperand } from "../errors/failures";
import { className } from "../objects/class-names";
import { isDecimal } from "../objects/kinds";
import {
  aligned,
  decimalLike,
  exactText,
  outline,
  partsOf,
  product,
  quotient,
  type Decimal,
  type Library,
  type Parts,
  type Real,
} from "./decimal";
import { floatLike } from "./float";
import { isInteger, isNumeric, type Numeric, type PlainNumber } from "./numeric";

// Integers are exact: a result is a bigint if an operand was one, or if it would pass 2^53.
// Each operator first tries what two plain numbers give, which is right while it is below that.

const SAFE = 2 ** 53;

interface Operator {
  (left: PlainNumber, right: PlainNumber): PlainNumber;
  (left: Numeric, right: Numeric): Numeric;
  (left: Real, right: Real): Real;
}

/** The form that sizes and counts take: a `number` wherever that is exact. */
export function narrow(value: Numeric): PlainNumber {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value.valueOf();
}

/** Adding zero turns JavaScript's -0 into the Integer 0. Only a RubyFloat keeps that sign. */
export function toDouble(value: Real): number {
  if (typeof value === "number") return value + 0;
  return Number(isDecimal(value) ? exactText(value) : value.valueOf());
}

export function isZero(value: Real): boolean {
  return (isDecimal(value) ? outline(value) : Number(value)) === 0;
}

function calculate(
  left: Real,
  right: Real,
  onFloats: (left: number, right: number) => number,
  onIntegers: (left: bigint, right: bigint) => bigint,
  onDecimals?: (left: Parts, right: Parts) => Parts,
): Real {
  if (isInteger(left) && isInteger(right)) {
    try {
      return integerLike(onIntegers(BigInt(left), BigInt(right)), left, right);
    } catch {
      // The engine's bigints end at 2^30 bits.
      throw new ArgumentError("integer is too large");
    }
  }
  const model = isDecimal(left) ? left : isDecimal(right) && right;
  if (!model) return floatLike(onFloats(toDouble(left), toDouble(right)), left, right);
  // Where there is an infinity or NaN, or the result is a zero, the signs say what it is.
  const [a, b] = [outline(left), outline(right)];
  const rough = onFloats(a, b);
  if (Number.isFinite(a + b + rough)) {
    const parts = (onDecimals ?? aligned(onIntegers))(partsOf(left), partsOf(right));
    // Two numbers that are not zero cannot make a negative one.
    return decimalLike(model, a && b ? 0 : rough, parts);
  }
  // Only `%` by an infinity leaves digits, and they are the dividend's.
  return decimalLike(model, rough, Math.abs(rough) === 1 ? partsOf(left) : undefined);
}

/** An Integer result, which stays a bigint if an operand was one. */
export function integerLike(result: bigint, left: unknown, right?: unknown): PlainNumber {
  return typeof left === "bigint" || typeof right === "bigint" ? result : narrow(result);
}

// The compiler wants to know which of the two kinds of number an operator gets. The engine does not.
type Calculation = ((left: number, right: number) => number) &
  ((left: bigint, right: bigint) => bigint);

const plus = ((a: number, b: number) => a + b) as Calculation;
const minus = ((a: number, b: number) => a - b) as Calculation;
const times = ((a: number, b: number) => a * b) as Calculation;
const raise = ((a: number, b: number) =>
  a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b) as Calculation;
const floorModulo = ((a: number, b: number) => {
  const rest = a % b;
  return Number(rest) !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
}) as Calculation;

export const add = ((left: Numeric, right: Numeric) =>
  typeof left === "number" && typeof right === "number" && Math.abs(left + right) < SAFE
    ? left + right + 0
    : calculate(left, right, plus, plus)) as Operator;

export const subtract = ((left: Numeric, right: Numeric) =>
  typeof left === "number" && typeof right === "number" && Math.abs(left - right) < SAFE
    ? left - right + 0
    : calculate(left, right, minus, minus)) as Operator;

export const multiply = ((left: Numeric, right: Numeric) =>
  typeof left === "number" && typeof right === "number" && Math.abs(left * right) < SAFE
    ? left * right + 0
    : calculate(left, right, times, times, product)) as Operator;

export function checkDivisor(divisor: Real): void {
  if (isZero(divisor)) throw new ZeroDivisionError("divided by 0");
}

const areSafe = (left: Numeric, right: Numeric) =>
  Number.isSafeInteger(left) && Number.isSafeInteger(right);

/** `%`, which takes the divisor's sign. */
export const modulo = ((left: Numeric, right: Numeric) => {
  checkDivisor(right);
  if (!areSafe(left, right)) return calculate(left, right, floorModulo, floorModulo);
  const rest = (left as number) % (right as number);
  return rest * (right as number) < 0 ? rest + (right as number) : rest + 0;
}) as Operator;

/** `/`, which rounds down between Integers. */
export const divide = ((left: Numeric, right: Numeric) => {
  if (isInteger(left) && isInteger(right)) checkDivisor(right);
  if (areSafe(left, right)) return Math.floor((left as number) / (right as number)) + 0;
  return calculate(
    left,
    right,
    (a, b) => a / b,
    (a, b) => (a - floorModulo(a, b)) / b,
    quotient,
  );
}) as Operator;

/** Only a whole exponent that is not negative has an exact result. The rest are the library's own. */
function decimalPower(base: Decimal, count: number): Real {
  if (!Number.isInteger(count) || count < 0 || !Number.isFinite(outline(base)))
    return (base as Library).pow(count);
  const [units, scale] = partsOf(base);
  return decimalLike(base, 0, [power(units, count) as bigint, scale * count]);
}

/** `**`. Where Ruby answers a Rational, this is the nearest Float. */
export const power = ((base: Real, exponent: Real): Real => {
  if (exponent === 2) return multiply(base, base);
  if (isDecimal(base)) return decimalPower(base, toDouble(exponent));
  if (isDecimal(exponent)) return power(add(multiply(exponent, 0), base), exponent);
  if (isInteger(base) && isInteger(exponent)) {
    if (exponent < 0) {
      checkDivisor(base);
      return Number(base) ** Number(exponent);
    }
    const bits = Math.log2(Math.abs(Number(base)));
    if ((bits < Infinity ? bits : 4 * base.toString(16).length) * Number(exponent) > 2 ** 30) {
      throw new ArgumentError("exponent is too large");
    }
  }
  // The engine's `**` on numbers may be off by one unit even where the result is a safe integer.
  return calculate(base, exponent, raise, raise);
}) as Operator;

/** The right operand of an operator on the number `left`. */
export function operand(left: unknown, right: unknown): Numeric {
  if (isNumeric(right)) return right;
  throw new RubyTypeError(`${describeOperand(right)} can't be coerced into ${className(left)}`);
}
