import {
  add,
  divide,
  modulo,
  multiply,
  narrow,
  operand,
  power,
  subtract,
} from "../../core/numbers/arithmetic";
import {
  isInteger,
  isNumeric,
  toInteger,
  toLong,
  type Numeric,
} from "../../core/protocols/coercion";
import { ArgumentError, RubyRangeError, RubyTypeError } from "../../core/errors/errors";
import { inspect } from "../../core/protocols/inspect";
import { elementsOf, methodOf } from "../../core/objects/kinds";
import { links } from "../../enumerable/links";
import { MethodTable } from "../method-table";

import { comparable, ORDERED } from "./objects";

// The small methods on numbers that `inject` and `proc` are used with.

/** An operator on a number. An operand that is none may convert both with `coerce`. */
function operator(name: string, apply: (left: Numeric, right: Numeric) => unknown) {
  return (left: Numeric, right: unknown) => {
    if (typeof right === "number") return apply(left, right);
    const coerced = elementsOf(methodOf(right, "coerce")?.call(right, left));
    return coerced
      ? links.invoke(coerced[0], name, [coerced[1]])
      : apply(left, operand(left, right));
  };
}

/** Between numbers, `<` with NaN is false rather than an error. */
function relation(name: string, holds: (left: Numeric, right: Numeric) => boolean) {
  const general = comparable(name);
  return (left: Numeric, right: unknown) =>
    isNumeric(right) ? holds(left, right) : general(left, right);
}

function rounding(round: (value: number) => number) {
  return (value: Numeric) => (isInteger(value) ? value : toInteger(round(value as number)));
}

const abs = (value: Numeric) => (value < 0 ? multiply(value, -1) : value);

export const FLOAT = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        "-@": (value: Numeric) => multiply(value, -1),
        abs,
        ceil: rounding(Math.ceil),
        floor: rounding(Math.floor),
        round: rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
        to_f: Number,
        to_i: toInteger,
        "integer?": isInteger,
        "nan?": Number.isNaN,
        "negative?": (value: Numeric) => value < 0,
        "positive?": (value: Numeric) => value > 0,
        "zero?": (value: Numeric) => Number(value) === 0,
      },
    },
    {
      arity: 1,
      functions: {
        "+": operator("+", add),
        "-": operator("-", subtract),
        "*": operator("*", multiply),
        "/": operator("/", divide),
        "%": operator("%", modulo),
        "**": operator("**", power),
        "<": relation("lt", (left, right) => left < right),
        "<=": relation("le", (left, right) => left <= right),
        ">": relation("gt", (left, right) => left > right),
        ">=": relation("ge", (left, right) => left >= right),
      },
    },
  ],
  [ORDERED],
);

/** An operator on two Integers, done in bigints so that it is exact at any size. */
function exact(name: string, apply: (left: bigint, right: bigint) => bigint) {
  const isOperator = name.length === 1;
  const method = (left: Numeric, right: unknown) => {
    if (!isInteger(right)) {
      throw new RubyTypeError(
        isOperator ? `${inspect(right)} can't be coerced into Integer` : "not an integer",
      );
    }
    const result = apply(BigInt(left), BigInt(right));
    return typeof left === "bigint" || typeof right === "bigint" ? result : narrow(result);
  };
  return isOperator ? operator(name, method) : method;
}

function gcd(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return abs(left) as bigint;
}

function shiftLeft(value: Numeric, places: number): Numeric {
  if (Number(value) === 0) return value;
  if (places > 2 ** 29) throw new RubyRangeError("shift width too big");
  const result = BigInt(value) << BigInt(places);
  return typeof value === "bigint" ? result : narrow(result);
}

function toRadix(radix: unknown): number {
  const base = toLong(radix);
  if (base < 2 || base > 36) throw new ArgumentError(`invalid radix ${base}`);
  return base;
}

export const INTEGER = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        chr(value: Numeric) {
          if (value < 0 || value > 255) throw new RubyRangeError(`${value} out of char range`);
          return String.fromCharCode(Number(value));
        },
        next: (value: Numeric) => add(value, 1),
        pred: (value: Numeric) => subtract(value, 1),
        succ: (value: Numeric) => add(value, 1),
        "even?": (value: Numeric) => Number(modulo(value, 2)) === 0,
        "odd?": (value: Numeric) => Number(modulo(value, 2)) === 1,
      },
    },
    {
      arity: [0, 1],
      functions: {
        to_s: (value: Numeric, radix: unknown = 10) => BigInt(value).toString(toRadix(radix)),
      },
    },
    {
      arity: 1,
      functions: {
        "&": exact("&", (left, right) => left & right),
        "|": exact("|", (left, right) => left | right),
        "^": exact("^", (left, right) => left ^ right),
        "<<": (value: Numeric, places: unknown) => shiftLeft(value, Number(toInteger(places))),
        ">>": (value: Numeric, places: unknown) => shiftLeft(value, -Number(toInteger(places))),
        gcd: exact("gcd", gcd),
        lcm: exact(
          "lcm",
          (left, right) => left && (abs(left * right) as bigint) / gcd(left, right),
        ),
      },
    },
  ],
  [FLOAT],
);
