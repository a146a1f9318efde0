import { ArgumentError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { integerLike } from "../../../core/numbers/arithmetic";
import { floatLike, type RubyFloat } from "../../../core/numbers/float";
import { isInteger, type Numeric, type PlainNumber } from "../../../core/numbers/numeric";
import { takeKeywords, toLong, tryStr, type Int } from "../../../core/protocols/coercion";
import { inspect, toS } from "../../../core/protocols/inspect";
import { isNil } from "../../../core/protocols/truth";
import {
  binaryParts,
  bitsIn,
  magnitude,
  nearestDouble,
  roundedQuotient,
  scaledFraction,
  type Rounding,
} from "./exact";
import { numberFor, type Whole } from "./operands";
import { toInteger } from "./reading";

type Half = "up" | "even" | "down";

/** Where `round` takes a number that is half way. Up, which is away from zero, is the default. */
export interface RoundOptions {
  half?: Half | symbol | null;
}

/** What rounding a `T` to `D` digits gives. A RubyFloat stays one only with digits after the point. */
type Rounded<T extends Numeric, D> = T extends RubyFloat
  ? number extends D
    ? RubyFloat | number
    : D extends number
      ? `${D}` extends "0" | `-${string}`
        ? number
        : RubyFloat
      : RubyFloat | number
  : Whole<T>;

/** The most zeros that rounding puts after a smaller number. */
const MAX_ZEROS = 2 ** 20;

/** `floor` and `ceil` go toward zero on one side of it, and away on the other. */
type Rule = (isNegative: boolean) => Rounding;

function roundInteger(value: PlainNumber, zeros: number, rounding: Rounding): PlainNumber {
  const size = magnitude(BigInt(value));
  if (size === 0n || zeros > bitsIn(size)) {
    if (size === 0n || rounding !== "away") return integerLike(0n, value);
    if (zeros > MAX_ZEROS) throw new ArgumentError("exponent is too large");
  }
  const unit = 10n ** BigInt(zeros);
  const rounded = roundedQuotient(size, unit, rounding) * unit;
  return integerLike(value < 0 ? -rounded : rounded, value);
}

/**
 * How many steps of `1 / scale` a size is rounded to. Multiplying by the scale is inexact, so Ruby
 * checks the neighbouring step by dividing again. That is why 2.675 counts as half way.
 */
function countSteps(size: number, scale: number, rounding: Rounding): number {
  const scaled = size * scale;
  const [below, above, nearest] = [Math.floor(scaled), Math.ceil(scaled), Math.round(scaled)];
  switch (rounding) {
    case "toward":
      return (below + 1) / scale > size ? below : below + 1;
    case "away":
      return (above - 1) / scale < size ? above : above - 1;
    case "up":
      return scale > 1 && (nearest + 0.5) / scale <= size ? nearest + 1 : nearest;
    case "down":
      return (nearest - 0.5) / scale >= size ? nearest - 1 : nearest;
    case "even":
      return (below + 0.5) / scale === size ? below + (below % 2) : nearest;
  }
}

function roundFraction(value: number, digits: number, rounding: Rounding): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const [size, [mantissa, shift]] = [Math.abs(value), binaryParts(value)];
  // Ruby's estimate of how many decimal digits the double has after the point.
  const exponent = bitsIn(mantissa) + shift;
  if (digits >= 17 - Math.trunc(exponent > 0 ? exponent / 4 : exponent / 3 - 1)) return value;
  if (digits > 14) {
    const steps = roundedQuotient(...scaledFraction(size, digits), rounding);
    return steps === 0n ? 0 : Math.sign(value) * nearestDouble(steps, 10n ** BigInt(digits));
  }
  const scale = Number(`1e${digits}`);
  return (Math.sign(value) * countSteps(size, scale, rounding)) / scale;
}

function roundBy(value: Numeric, digits: number, rule: Rule): Numeric {
  const number = Number(value);
  const rounding = rule(number < 0);
  if (isInteger(value)) return digits < 0 ? roundInteger(value, -digits, rounding) : value;
  if (digits > 0) return floatLike(roundFraction(number, digits, rounding), value);
  // Before it rounds to tens, Ruby drops the fraction, unless it is going away from zero.
  const first = digits === 0 || rounding === "away" ? rounding : "toward";
  const size = Math.abs(number);
  const whole = toInteger(size < 2 ** 52 ? Math.sign(number) * countSteps(size, 1, first) : number);
  return digits === 0 ? whole : roundInteger(whole, -digits, rounding);
}

function toHalf(half: unknown): Half {
  if (isNil(half)) return "up";
  const given = typeof half === "symbol" ? toS(half) : tryStr(half);
  const name = given?.toLowerCase();
  if (name === "up" || name === "even" || name === "down") return name;
  throw new ArgumentError(`invalid rounding mode: ${given ?? inspect(half)}`);
}

/**
 * `round`: the nearest number with so many digits after the point, or zeros before it. A half goes
 * away from zero, unless `half` is `"even"` or `"down"`.
 * @example [round(-2.5), round(3.14159, 2), round(1250, -2)] // => [-3, 3.14, 1300]
 * @example round(2.5, { half: "even" }) // => 2
 */
export function round<T extends Numeric>(value: T, options?: RoundOptions): Whole<T>;
export function round<T extends Numeric, D extends Int>(
  value: T,
  digits: D,
  options?: RoundOptions,
): Rounded<T, D>;
export function round(value: unknown, ...args: unknown[]): Numeric {
  const number = numberFor("round", value);
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const { half } = takeKeywords(args, "half");
  checkArity(args.length, 0, 1);
  if (args[0] === undefined && isInteger(number)) return number;
  const digits = args[0] === undefined ? 0 : toLong(args[0]);
  const rounding = toHalf(half);
  return roundBy(number, digits, () => rounding);
}

/**
 * `floor`: rounds down, to an Integer or to so many digits.
 * @example [floor(-1.5), floor(1.299, 2), floor(199, -2)] // => [-2, 1.29, 100]
 */
export function floor<T extends Numeric, D extends Int = 0>(value: T, digits?: D): Rounded<T, D>;
export function floor(value: unknown, digits: unknown = 0): Numeric {
  const rule: Rule = (isNegative) => (isNegative ? "away" : "toward");
  return roundBy(numberFor("floor", value), toLong(digits), rule);
}

/**
 * `ceil`: rounds up, to an Integer or to so many digits.
 * @example [ceil(-1.5), ceil(1.201, 2), ceil(101, -2)] // => [-1, 1.21, 200]
 */
export function ceil<T extends Numeric, D extends Int = 0>(value: T, digits?: D): Rounded<T, D>;
export function ceil(value: unknown, digits: unknown = 0): Numeric {
  const rule: Rule = (isNegative) => (isNegative ? "toward" : "away");
  return roundBy(numberFor("ceil", value), toLong(digits), rule);
}

/**
 * `truncate`: rounds toward zero, to an Integer or to so many digits.
 * @example [truncate(-1.5), truncate(-1.299, 2), truncate(-199, -2)] // => [-1, -1.29, -100]
 */
export function truncate<T extends Numeric, D extends Int = 0>(value: T, digits?: D): Rounded<T, D>;
export function truncate(value: unknown, digits: unknown = 0): Numeric {
  return roundBy(numberFor("truncate", value), toLong(digits), () => "toward");
}
