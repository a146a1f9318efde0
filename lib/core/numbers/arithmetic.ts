import { className } from "../objects/class-names";
import { isFloat, isInteger, isNumeric, type Numeric } from "../protocols/coercion";
import { ArgumentError, RubyTypeError, ZeroDivisionError } from "../errors/errors";
import { describeOperand } from "../errors/failures";

// Integers are exact: a result is a bigint if an operand was one, or if it would pass 2^53.

/** The form that sizes and counts take: a `number` wherever that is exact. */
export function narrow(value: Numeric): Numeric {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function operation(
  onNumbers: (left: number, right: number) => number,
  onBigints: (left: bigint, right: bigint) => bigint,
): (left: Numeric, right: Numeric) => Numeric {
  return (left, right) => {
    if (isFloat(left) || isFloat(right)) return onNumbers(Number(left), Number(right));
    if (typeof left === "bigint" || typeof right === "bigint") {
      return onBigints(BigInt(left), BigInt(right));
    }
    if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) {
      const result = onNumbers(left, right);
      // Adding zero turns JavaScript's -0 into the Integer 0.
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return narrow(onBigints(BigInt(left), BigInt(right)));
  };
}

function floorModulo<N extends Numeric>(remainder: N, divisor: N, shifted: N): N {
  return Number(remainder) !== 0 && remainder < 0 !== divisor < 0 ? shifted : remainder;
}

function bigModulo(left: bigint, right: bigint): bigint {
  return floorModulo(left % right, right, (left % right) + right);
}

function checkDivisor(left: Numeric, right: Numeric): void {
  if (isInteger(left) && Number(right) === 0) throw new ZeroDivisionError("divided by 0");
}

export const add = operation(
  (a, b) => a + b,
  (a, b) => a + b,
);

export const subtract = operation(
  (a, b) => a - b,
  (a, b) => a - b,
);

export const multiply = operation(
  (a, b) => a * b,
  (a, b) => a * b,
);

const remainder = operation((a, b) => floorModulo(a % b, b, (a % b) + b), bigModulo);

const quotient = operation(
  (a, b) => Math.floor(a / b),
  (a, b) => (a - bigModulo(a, b)) / b,
);

const raise = operation(
  // The engine's `**` may be off by one unit even where the result is a safe integer.
  (a, b) => (isFloat(a) || isFloat(b) ? a ** b : NaN),
  (a, b) => a ** b,
);

/** `%`, which takes the divisor's sign. */
export function modulo(left: Numeric, right: Numeric): Numeric {
  checkDivisor(1, right);
  return remainder(left, right);
}

/** `/`, which rounds down between Integers. */
export function divide(left: Numeric, right: Numeric): Numeric {
  if (isFloat(left) || isFloat(right)) return Number(left) / (Number(right) + 0);
  checkDivisor(left, right);
  return quotient(left, right);
}

/** `**`. Where Ruby answers a Rational, this is the nearest Float. */
export function power(base: Numeric, exponent: Numeric): Numeric {
  if (isInteger(base) && isInteger(exponent)) {
    if (exponent < 0) {
      checkDivisor(1, base);
      return Number(base) ** Number(exponent);
    }
    if (Math.log2(Math.abs(Number(base))) * Number(exponent) > 2 ** 30) {
      throw new ArgumentError("exponent is too large");
    }
  }
  return raise(base, exponent);
}

/** The right operand of an operator on the number `left`. */
export function operand(left: unknown, right: unknown): Numeric {
  if (isNumeric(right)) return right;
  throw new RubyTypeError(`${describeOperand(right)} can't be coerced into ${className(left)}`);
}
