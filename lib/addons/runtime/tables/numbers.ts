import { RubyTypeError } from "../../../core/errors/errors";
import {
  add,
  divide,
  modulo,
  multiply,
  operand,
  power,
  subtract,
} from "../../../core/numbers/arithmetic";
import { abs, greatestDivisor, leastMultiple } from "../../../core/numbers/integers";
import {
  isInteger,
  isNumeric,
  type Numeric,
  type PlainNumber,
} from "../../../core/numbers/numeric";
import { elementsOf, isPlainObject, type Fn } from "../../../core/objects/kinds";
import { float, toInteger } from "../../../core/protocols/coercion";
import { FLOAT, INTEGER } from "../../../dispatch/tables/numbers";
import { TIME } from "../../../dispatch/tables/objects";
import { links } from "../../../enumerable/links";
import { Range } from "../../../range/range";
import { dispatch, responds } from "../dispatch";
import { boxed, notImplemented } from "../floats";
import { withKeywords } from "../keywords";
import { extend, INTEGER_CLASS } from "../layers";
import * as scalars from "../../scalars";

// Integer's and Float's methods. Integer's table inherits Float's.

type Operator = (left: Numeric, right: Numeric) => Numeric;

/** An operand that is no number may convert both with `coerce`. */
function calculate(name: string, operator: Operator, left: Numeric, right: unknown): unknown {
  if (isNumeric(right)) return operator(boxed(left), boxed(right));
  if (!responds(right, "coerce", true)) return operand(left, right);
  const pair = elementsOf(dispatch(right, "coerce", [left], undefined, true));
  if (pair?.length !== 2) throw new RubyTypeError("coerce must return [x, y]");
  return dispatch(pair[0], name, [pair[1]]);
}

/** The nearest Float would be another answer than Ruby's. */
function exactPower(base: Numeric, exponent: Numeric): Numeric {
  const result = power(base, exponent);
  if (isInteger(base) && isInteger(exponent) && exponent < 0) {
    if (Math.abs(Number(base)) === 1) return Number(result);
    throw notImplemented("Rational");
  }
  const isRoot = Number.isFinite(Number(exponent)) && !Number.isInteger(Number(exponent));
  if (Number(base) < 0 && isRoot) throw notImplemented("Complex");
  return result;
}

const areWhole = (left: unknown, right: unknown) =>
  Number.isInteger(left) && Number.isInteger(right);

const main = (name: string) => FLOAT.get(name)!.standalone!;
const [negate, stepFrom] = [main("-@"), main("step")];

function step(start: Numeric, ...args: unknown[]): unknown {
  const list = withKeywords(args).map((arg) =>
    isPlainObject(arg)
      ? Object.fromEntries(Object.entries(arg).map(([key, value]) => [key, boxed(value)]))
      : boxed(arg),
  );
  return stepFrom(boxed(start), ...list);
}

/** One of the scalars' functions, whose Floats become RubyFloats when its operands are. */
function exactly(fn: (...args: never[]) => unknown) {
  return (value: Numeric, ...args: unknown[]) =>
    (fn as Fn)(boxed(value), ...withKeywords(args).map(boxed));
}

extend(
  FLOAT,
  {
    arity: [0, 1],
    functions: {
      ceil: exactly(scalars.ceil),
      floor: exactly(scalars.floor),
      truncate: exactly(scalars.truncate),
    },
  },
  { arity: [0, 2], functions: { round: exactly(scalars.round) } },
  {
    arity: 1,
    functions: {
      div: scalars.div,
      divmod: (a: Numeric, b: Numeric) => scalars.divmod(boxed(a), boxed(b)),
      fdiv: (a: Numeric, b: Numeric) => float(scalars.fdiv(a, b)),
      remainder: exactly(scalars.remainder),
    },
  },
  {
    arity: 0,
    functions: {
      "+@": boxed,
      "-@": (value: Numeric) => negate(boxed(value)),
      abs: (value: Numeric) => abs(boxed(value)),
      abs2: (value: Numeric) => multiply(boxed(value), value),
      magnitude: (value: Numeric) => abs(boxed(value)),
      to_f: float,
      to_int: toInteger,
      "finite?": (value: Numeric) => isInteger(value) || Number.isFinite(Number(value)),
      "infinite?": (value: Numeric) =>
        !isInteger(value) && Math.abs(Number(value)) === Infinity ? Math.sign(Number(value)) : null,
      "nonzero?": (value: Numeric) => (Number(value) === 0 ? null : value),
      "real?": () => true,
    },
  },
  {
    arity: 1,
    // Each is spelled out, so that the engine can compile its operation into it.
    functions: {
      "+": (a: number, b: number) => (areWhole(a, b) ? add(a, b) : calculate("+", add, a, b)),
      "-": (a: number, b: number) =>
        areWhole(a, b) ? subtract(a, b) : calculate("-", subtract, a, b),
      "*": (a: number, b: number) =>
        areWhole(a, b) ? multiply(a, b) : calculate("*", multiply, a, b),
      "/": (a: number, b: number) => (areWhole(a, b) ? divide(a, b) : calculate("/", divide, a, b)),
      "%": (a: number, b: number) => (areWhole(a, b) ? modulo(a, b) : calculate("%", modulo, a, b)),
      "**": (a: Numeric, b: unknown) => calculate("**", exactPower, a, b),
      modulo: (a: Numeric, b: unknown) => calculate("%", modulo, a, b),
      coerce: (a: Numeric, b: Numeric) =>
        links.array<unknown>(isInteger(a) && isInteger(b) ? [b, a] : [float(b), float(a)]),
    },
  },
  { arity: [0, Infinity], block: "or enumerator", functions: { step } },
);

/** The bits of `mask` that are set. */
const masked = (value: PlainNumber, mask: unknown) => BigInt(value) & BigInt(toInteger(mask));

function bitAt(value: PlainNumber, index: unknown): number {
  if (index instanceof Range) throw notImplemented("Integer#[] with a Range");
  const place = BigInt(toInteger(index));
  return place < 0 ? 0 : Number((BigInt(value) >> place) & 1n);
}

extend(
  INTEGER,
  {
    arity: 0,
    functions: {
      "~": (value: PlainNumber) => subtract(-1, value),
      bit_length: scalars.bitLength,
      denominator: () => 1,
      numerator: (value: PlainNumber) => value,
      ord: (value: PlainNumber) => value,
    },
  },
  {
    arity: 1,
    functions: {
      "[]": bitAt,
      ceildiv: (a: PlainNumber, b: Numeric) => multiply(scalars.div(multiply(a, -1), b), -1),
      "allbits?": (value: PlainNumber, mask: unknown) => masked(value, mask) === masked(-1, mask),
      "anybits?": (value: PlainNumber, mask: unknown) => masked(value, mask) !== 0n,
      "nobits?": (value: PlainNumber, mask: unknown) => masked(value, mask) === 0n,
      gcdlcm: (a: PlainNumber, b: unknown) =>
        links.array([greatestDivisor(a, b), leastMultiple(a, b)]),
    },
  },
);

function pow(base: PlainNumber, exponent: PlainNumber, modulus?: PlainNumber): unknown {
  return modulus === undefined
    ? calculate("**", exactPower, base, exponent)
    : scalars.pow(base, exponent, modulus);
}

extend(
  INTEGER,
  { arity: [0, 1], functions: { digits: scalars.digits } },
  { arity: [1, 2], functions: { pow } },
);

extend(INTEGER_CLASS, {
  arity: 1,
  functions: { sqrt: (_: unknown, value: Numeric) => scalars.isqrt(value) },
});

extend(TIME, {
  arity: 1,
  functions: {
    "-"(time: Date, other: unknown) {
      const result = TIME.get("-")!.standalone!(time, other);
      return typeof result === "number" ? float(result) : result;
    },
  },
});
