import { ArgumentError, RubyTypeError, ZeroDivisionError } from "../errors/errors";
import { describeOperand } from "../errors/failures";
import { className } from "../objects/class-names";
import { floatLike } from "./float";
import { isInteger, isNumeric, type Numeric, type PlainNumber } from "./numeric";

// Integers are exact: a result is a bigint if an operand was one, or if it would pass 2^53.
// Each operator first tries what two plain numbers give, which is right while it is below that.

const SAFE = 2 ** 53;

interface Operator {
  (left: PlainNumber, right: PlainNumber): PlainNumber;
  (left: Numeric, right: Numeric): Numeric;
}

/** The form that sizes and counts take: a `number` wherever that is exact. */
export function narrow(value: Numeric): PlainNumber {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value.valueOf();
}

/** Adding zero turns JavaScript's -0 into the Integer 0. Only a RubyFloat keeps that sign. */
export function toDouble(value: Numeric): number {
  return typeof value === "number"
    ? value + 0
    : typeof value === "bigint"
      ? Number(value)
      : value.value;
}

function calculate(
  left: Numeric,
  right: Numeric,
  onFloats: (left: number, right: number) => number,
  onIntegers: (left: bigint, right: bigint) => bigint,
): Numeric {
  if (!isInteger(left) || !isInteger(right)) {
    return floatLike(onFloats(toDouble(left), toDouble(right)), left, right);
  }
  return integerLike(onIntegers(BigInt(left), BigInt(right)), left, right);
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
    : calculate(left, right, times, times)) as Operator;

export function checkDivisor(divisor: Numeric): void {
  if (Number(divisor) === 0) throw new ZeroDivisionError("divided by 0");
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
  );
}) as Operator;

/** `**`. Where Ruby answers a Rational, this is the nearest Float. */
export const power = ((base: Numeric, exponent: Numeric) => {
  if (exponent === 2) return multiply(base, base);
  if (isInteger(base) && isInteger(exponent)) {
    if (exponent < 0) {
      checkDivisor(base);
      return Number(base) ** Number(exponent);
    }
    if (Math.min(Math.log2(Math.abs(Number(base))), 1024) * Number(exponent) > 2 ** 30) {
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
