import { RubyTypeError } from "../../core/errors/errors";
import {
  add,
  divide,
  integerLike,
  modulo,
  multiply,
  operand,
  power,
  subtract,
  toDouble,
} from "../../core/numbers/arithmetic";
import {
  HALF_UP,
  outline,
  roundDecimal,
  type Decimal,
  type Real,
  type Rounds,
} from "../../core/numbers/decimal";
import { floatLike } from "../../core/numbers/float";
import {
  abs,
  chr,
  greatestDivisor,
  isOdd,
  isSmall,
  leastMultiple,
  roundHalfAway,
  shiftLeft,
  toRadix,
  wholeBy,
} from "../../core/numbers/integers";
import {
  isFloat,
  isInteger,
  isReal,
  type Numeric,
  type PlainNumber,
} from "../../core/numbers/numeric";
import { elementsOf, methodOf } from "../../core/objects/kinds";
import { toInteger, toLong } from "../../core/protocols/coercion";
import { inspect, toS } from "../../core/protocols/inspect";
import { compare } from "../../core/protocols/ordering";
import { links } from "../../enumerable/links";
import { MethodTable } from "../method-table";
import { comparable, ORDERED } from "./objects";

// The small methods on numbers that `inject` and `proc` are used with.

/** An operand that is no number may convert both with `coerce`. */
function coerced(left: Real, name: string, right: unknown): unknown {
  const pair = elementsOf(methodOf(right, "coerce")?.call(right, left));
  return pair ? links.invoke(pair[0], name, [pair[1]]) : operand(left, right);
}

/** Between numbers, `<` with NaN is false rather than an error. */
function relation(name: string, holds: (left: number, right: number) => boolean) {
  const general = comparable(name);
  return (left: Real, right: unknown) => {
    if (typeof left === "number" && typeof right === "number") return holds(left, right);
    return isReal(right) ? holds(compare(left, right) ?? NaN, 0) : general(left, right);
  };
}

/** What Integer, Float and BigDecimal have alike. */
export const NUMERIC = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        "-@": (value: Real) => multiply(value, -1),
        to_i: toInteger,
        "integer?": isInteger,
      },
    },
    {
      arity: 1,
      // Each is spelled out, so that the engine can compile its operation into it.
      functions: {
        "+": (a: Real, b: unknown) => (isReal(b) ? add(a, b) : coerced(a, "+", b)),
        "-": (a: Real, b: unknown) => (isReal(b) ? subtract(a, b) : coerced(a, "-", b)),
        "*": (a: Real, b: unknown) => (isReal(b) ? multiply(a, b) : coerced(a, "*", b)),
        "/": (a: Real, b: unknown) => (isReal(b) ? divide(a, b) : coerced(a, "/", b)),
        "%": (a: Real, b: unknown) => (isReal(b) ? modulo(a, b) : coerced(a, "%", b)),
        "**": (a: Real, b: unknown) => (isReal(b) ? power(a, b) : coerced(a, "**", b)),
        "<": relation("lt", (left, right) => left < right),
        "<=": relation("le", (left, right) => left <= right),
        ">": relation("gt", (left, right) => left > right),
        ">=": relation("ge", (left, right) => left >= right),
      },
    },
  ],
  [ORDERED],
);

export const FLOAT = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        abs,
        ceil: (value: Numeric) => wholeBy(Math.ceil, value),
        floor: (value: Numeric) => wholeBy(Math.floor, value),
        round: (value: Numeric) => wholeBy(roundHalfAway, value),
        to_f: (value: Numeric) => floatLike(Number(value), value),
        "nan?": (value: Numeric) => Number.isNaN(Number(value)),
        "negative?": (value: Numeric) => Number(value) < 0,
        "positive?": (value: Numeric) => Number(value) > 0,
        "zero?": (value: Numeric) => Number(value) === 0,
      },
    },
  ],
  [NUMERIC],
);

/** With digits, the answer is a decimal. Ruby's `round` answers an Integer up to 0 of them. */
function rounding(rounds: Rounds, mostForInteger = -Infinity) {
  return (value: Decimal, digits?: unknown) => {
    const places = digits === undefined ? 0 : toLong(digits);
    const rounded = roundDecimal(value, places, rounds);
    return digits === undefined || places <= mostForInteger ? toInteger(rounded) : rounded;
  };
}

export const DECIMAL = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        abs: (value: Decimal) => (value.s! < 0 ? multiply(value, -1) : value),
        to_f: toDouble,
        "nan?": (value: Decimal) => Number.isNaN(outline(value)),
        "negative?": (value: Decimal) => outline(value) < 0,
        "positive?": (value: Decimal) => outline(value) > 0,
        "zero?": (value: Decimal) => outline(value) === 0,
      },
    },
    {
      arity: [0, 1],
      functions: {
        ceil: rounding((_rest, _unit, isNegative) => !isNegative),
        floor: rounding((_rest, _unit, isNegative) => isNegative),
        round: rounding(HALF_UP, 0),
        truncate: rounding(() => false),
      },
    },
  ],
  [NUMERIC],
);

function bitwise(name: string, apply: (left: bigint, right: bigint) => bigint) {
  return (left: PlainNumber, right: unknown) => {
    // On 32 bits, the operator does to numbers what it does to bigints.
    if (isSmall(left) && isSmall(right)) return apply(left as never, right as never);
    if (isFloat(right)) throw new RubyTypeError(`${inspect(right)} can't be coerced into Integer`);
    return isInteger(right)
      ? integerLike(apply(BigInt(left), BigInt(right)), left, right)
      : coerced(left, name, right);
  };
}

export const INTEGER = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        chr,
        next: (value: Numeric) => add(value, 1),
        pred: (value: Numeric) => subtract(value, 1),
        succ: (value: Numeric) => add(value, 1),
        "even?": (value: PlainNumber) => !isOdd(value),
        "odd?": isOdd,
      },
    },
    {
      arity: [0, 1],
      functions: {
        to_s: (value: PlainNumber, radix?: unknown) =>
          radix === undefined ? toS(value) : BigInt(value).toString(toRadix(radix)),
      },
    },
    {
      arity: 1,
      functions: {
        "&": bitwise("&", (left, right) => left & right),
        "|": bitwise("|", (left, right) => left | right),
        "^": bitwise("^", (left, right) => left ^ right),
        "<<": (value: PlainNumber, places: unknown) => shiftLeft(value, Number(toInteger(places))),
        ">>": (value: PlainNumber, places: unknown) => shiftLeft(value, -Number(toInteger(places))),
        gcd: greatestDivisor,
        lcm: leastMultiple,
      },
    },
  ],
  [FLOAT],
);
