import { ArgumentError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { integerLike } from "../../../core/numbers/arithmetic";
import { partsOf, roundDecimal, type Decimal, type Real } from "../../../core/numbers/decimal";
import { floatLike, type RubyFloat } from "../../../core/numbers/float";
import { bitsIn, roundHalfAway } from "../../../core/numbers/integers";
import { isInteger, type Numeric, type PlainNumber } from "../../../core/numbers/numeric";
import { isDecimal } from "../../../core/objects/kinds";
import { toInteger, toLong, tryStr, type Int } from "../../../core/protocols/coercion";
import { inspect, toS } from "../../../core/protocols/inspect";
import { isNil } from "../../../core/protocols/truth";
import { takeOption } from "../options";
import {
  binaryExponent,
  goesUp,
  powerOfTen,
  magnitude,
  nearestDouble,
  roundedQuotient,
  scaledFraction,
  type Rounding,
} from "./exact";
import { numberFor, type DecimalOf, type Whole } from "./operands";

type Half = "up" | "even" | "down";

/** Where `round` takes a number that is half way. Up, which is away from zero, is the default. */
export interface RoundOptions {
  half?: Half | symbol | null;
}

/** What rounding a `T` to `D` digits gives. A RubyFloat stays one only with digits after the point. */
export type Rounded<T extends Numeric, D> = T extends RubyFloat
  ? number extends D
    ? RubyFloat | number
    : D extends number
      ? `${D}` extends "0" | `-${string}`
        ? number
        : RubyFloat
      : RubyFloat | number
  : Whole<T>;

/** Without `half`, Ruby rounds a decimal to an Integer unless it keeps digits after the point. */
export type RoundedDecimal<T, D> = [Rounded<RubyFloat, D>] extends [RubyFloat]
  ? T
  : [Rounded<RubyFloat, D>] extends [number]
    ? number | bigint
    : T | number | bigint;

/** The most zeros that rounding puts after a smaller number. */
const MAX_ZEROS = 2 ** 20;

type Mode = Half | "floor" | "ceil";

/** `floor` and `ceil` go toward zero on one side of it, and away on the other. */
function roundingOf(mode: Mode, value: PlainNumber): Rounding {
  if (mode !== "floor" && mode !== "ceil") return mode;
  return value < 0 === (mode === "floor") ? "away" : "toward";
}

function roundInteger(value: PlainNumber, zeros: number, mode: Mode): PlainNumber {
  const rounding = roundingOf(mode, value);
  if (typeof value === "number" && Math.abs(value) < 2 ** 52 && zeros <= 15) {
    const unit = powerOfTen(zeros);
    const steps = Math.floor(Math.abs(value) / unit);
    const rest = Math.abs(value) - steps * unit;
    const isUp = rest > 0 && goesUp(rounding, 2 * rest - unit, (steps & 1) === 1);
    return Math.sign(value) * (isUp ? steps + 1 : steps) * unit + 0;
  }
  const size = magnitude(BigInt(value));
  if (size === 0n || zeros > bitsIn(size)) {
    if (size === 0n || rounding !== "away") return integerLike(0n, value);
    if (zeros > MAX_ZEROS) throw new ArgumentError("exponent is too large");
  }
  const unit = 10n ** BigInt(zeros);
  const rounded = roundedQuotient(size, unit, rounding) * unit;
  return integerLike(value < 0 ? -rounded : rounded, value);
}

/** For halves that go to the even step, Ruby scales the whole part and the fraction apart. */
function evenSteps(size: number, scale: number): number {
  const whole = Math.floor(size) * scale;
  const fraction = (size - Math.floor(size)) * scale;
  const steps = Math.floor(fraction);
  const rest = fraction - steps;
  if (rest > 0.5) return whole + (steps + 1);
  const isHalf = rest === 0.5 || (whole + steps + 0.5) / scale <= size;
  return whole + (steps + (isHalf ? (whole + steps) % 2 : 0));
}

/**
 * How many steps of `1 / scale` a number is rounded to. Multiplying by the scale is inexact, so Ruby
 * checks the neighbouring step by dividing again, except in `ceil`. So 2.675 counts as half way.
 */
function countSteps(value: number, scale: number, mode: Mode): number {
  if (mode === "ceil") return Math.ceil(value * scale);
  if (mode !== "floor" && value < 0) return -countSteps(-value, scale, mode);
  const below = Math.floor(value * scale);
  const nearest = Math.round(value * scale);
  switch (mode) {
    case "floor":
      return (below + 1) / scale > value ? below : below + 1;
    case "up":
      return scale > 1 && (nearest + 0.5) / scale <= value ? nearest + 1 : nearest;
    case "down":
      return (nearest - 0.5) / scale >= value ? nearest - 1 : nearest;
    case "even":
      return evenSteps(value, scale);
  }
}

function roundFraction(value: number, digits: number, mode: Mode): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const rounding = roundingOf(mode, value);
  // From the binary exponent, Ruby estimates where the double's last and first digits are.
  const exponent = binaryExponent(value);
  if (digits >= 17 - Math.trunc(exponent > 0 ? exponent / 4 : exponent / 3 - 1)) return value;
  if (rounding !== "away" && digits < Math.trunc(-exponent / 4)) return 0;
  const scale = powerOfTen(digits);
  if (rounding === mode ? digits <= 14 : scale < Infinity) {
    return countSteps(value, scale, mode) / scale;
  }
  const steps = roundedQuotient(...scaledFraction(value, digits), rounding);
  return steps === 0n ? 0 : Math.sign(value) * nearestDouble(steps, 10n ** BigInt(digits));
}

function roundBy(value: Numeric, digits: number, mode: Mode): Numeric {
  if (digits === 0 && typeof value === "number" && Math.abs(value) < 2 ** 52) {
    if (mode === "floor") return Math.floor(value) + 0;
    if (mode === "ceil") return Math.ceil(value) + 0;
    if (mode === "up") return roundHalfAway(value) + 0;
  }
  if (isInteger(value)) return digits < 0 ? roundInteger(value, -digits, mode) : value;
  const number = Number(value);
  if (digits > 0) return floatLike(roundFraction(number, digits, mode), value);
  // Before it looks for the nearest ten, Ruby drops the fraction.
  const isDropped =
    (digits < 0 && roundingOf(mode, number) === mode) ||
    // From 2^52 on, Ruby's test for a half can take a whole Float down by one.
    (Number.isInteger(number) && mode !== "down");
  const whole = toInteger(isDropped ? number : countSteps(number, 1, mode));
  return digits === 0 ? whole : roundInteger(whole, -digits, mode);
}

function roundDecimalBy(value: Decimal, digits: number, mode: Mode | "truncate"): Decimal {
  const truncated = roundDecimal(value, digits, () => false);
  if (mode === "truncate") return truncated;
  return roundDecimal(value, digits, (rest, unit, isNegative) => {
    const [units, exponent] = partsOf(truncated);
    const isOdd = exponent === -digits && (units & 1n) === 1n;
    return goesUp(roundingOf(mode, isNegative ? -1 : 1), 2n * rest - unit, isOdd);
  });
}

/** `floor`, `ceil` and `truncate`. A decimal stays one if digits are given. */
function cut(name: "floor" | "ceil" | "truncate", value: unknown, digits: unknown): Real {
  if (isDecimal(value)) {
    const rounded = roundDecimalBy(value, digits === undefined ? 0 : toLong(digits), name);
    return digits === undefined ? toInteger(rounded) : rounded;
  }
  const number = numberFor(name, value);
  const mode = name !== "truncate" ? name : Number(number) < 0 ? "ceil" : "floor";
  return roundBy(number, digits === undefined ? 0 : toLong(digits), mode);
}

function toHalf(half: unknown): Half {
  if (isNil(half)) return "up";
  if (half === "up" || half === "even" || half === "down") return half;
  const given = typeof half === "symbol" ? toS(half) : tryStr(half);
  const name = given?.toLowerCase();
  if (name === "up" || name === "even" || name === "down") return name;
  throw new ArgumentError(`invalid rounding mode: ${given ?? inspect(half)}`);
}

function roundWithOptions(value: unknown, args: unknown[]): Real {
  const number = isDecimal(value) ? value : numberFor("round", value);
  const half = takeOption(args, "half");
  checkArity(args.length, 0, 1);
  if (args[0] === undefined && isInteger(number)) return number;
  const digits = args[0] === undefined ? 0 : toLong(args[0]);
  if (!isDecimal(number)) return roundBy(number, digits, toHalf(half));
  const rounded = roundDecimalBy(number, digits, toHalf(half));
  return digits > 0 || half !== undefined ? rounded : toInteger(rounded);
}

/**
 * `round`: the nearest number with so many digits after the point, or zeros before it. A half goes
 * away from zero, unless `half` is `"even"` or `"down"`.
 * @example [round(-2.5), round(3.14159, 2), round(1250, -2)] // => [-3, 3.14, 1300]
 * @example round(2.5, { half: "even" }) // => 2
 */
export function round<T>(
  value: DecimalOf<T>,
  ...args: [Int, Required<RoundOptions>] | [Required<RoundOptions>]
): T;
export function round<T, D extends Int = 0>(value: DecimalOf<T>, digits?: D): RoundedDecimal<T, D>;
export function round<T extends Numeric, D extends Int>(
  value: T,
  digits: D,
  options?: RoundOptions,
): Rounded<T, D>;
export function round<T extends Numeric>(value: T, options?: RoundOptions): Whole<T>;
export function round(value: number | RubyFloat): number;
export function round(value: unknown, ...args: unknown[]): unknown {
  const digits = args[0];
  if (
    typeof value === "number" &&
    args.length < 2 &&
    (digits === undefined || typeof digits === "number")
  ) {
    return roundBy(value, toLong(digits ?? 0), "up");
  }
  return roundWithOptions(value, args);
}

// A default, unlike `?`, keeps these to one parameter, as a block that is given one value needs.

/**
 * `floor`: rounds down, to an Integer or to so many digits.
 * @example [floor(-1.5), floor(1.299, 2), floor(199, -2)] // => [-2, 1.29, 100]
 */
export function floor<T>(value: DecimalOf<T>, digits: Int): T;
export function floor(value: Decimal): number | bigint;
export function floor<T extends Numeric, D extends Int = 0>(value: T, digits?: D): Rounded<T, D>;
export function floor(value: number | RubyFloat): number;
export function floor(value: unknown, digits: unknown = undefined): unknown {
  return cut("floor", value, digits);
}

/**
 * `ceil`: rounds up, to an Integer or to so many digits.
 * @example [ceil(-1.5), ceil(1.201, 2), ceil(101, -2)] // => [-1, 1.21, 200]
 */
export function ceil<T>(value: DecimalOf<T>, digits: Int): T;
export function ceil(value: Decimal): number | bigint;
export function ceil<T extends Numeric, D extends Int = 0>(value: T, digits?: D): Rounded<T, D>;
export function ceil(value: number | RubyFloat): number;
export function ceil(value: unknown, digits: unknown = undefined): unknown {
  return cut("ceil", value, digits);
}

/**
 * `truncate`: rounds toward zero, to an Integer or to so many digits.
 * @example [truncate(-1.5), truncate(-1.299, 2), truncate(-199, -2)] // => [-1, -1.29, -100]
 */
export function truncate<T>(value: DecimalOf<T>, digits: Int): T;
export function truncate(value: Decimal): number | bigint;
export function truncate<T extends Numeric, D extends Int = 0>(value: T, digits?: D): Rounded<T, D>;
export function truncate(value: number | RubyFloat): number;
export function truncate(value: unknown, digits: unknown = undefined): unknown {
  return cut("truncate", value, digits);
}
