import { FloatDomainError, RubyRangeError } from "../errors/errors";
import { isDecimal } from "../objects/kinds";
import type { Numeric, PlainNumber } from "./numeric";

// Ruby's BigDecimal is a value of decimal.js, big.js or bignumber.js. The arithmetic is done here,
// because theirs rounds to a precision that any other module may have set.

/** A value of decimal.js, big.js or bignumber.js, which is Ruby's BigDecimal. */
export interface Decimal {
  readonly s: number | null;
  readonly e: number | null;
  toExponential(): string;
}

/** What the three libraries have in common at run time. */
export interface Library extends Decimal {
  constructor: new (text: string) => Decimal;
  pow(exponent: number): Decimal;
  cmp?(other: unknown): number | null;
  comparedTo?(other: unknown): number | null;
}

/** A number or a decimal. */
export type Real = Numeric | Decimal;

/** A finite decimal as `units * 10 ** exponent`. */
export type Parts = [units: bigint, exponent: number];

/** The most zeros that lining up two decimals may add. */
const MAX_SHIFT = 2 ** 20;

/** Text that every library reads, with all the digits and the sign of a zero. */
export function exactText(value: Real): string {
  if (isDecimal(value)) return value.toExponential().replace(/^(?=0)/, value.s! < 0 ? "-" : "");
  const number = value.valueOf();
  if (typeof number === "bigint" || Number.isInteger(value)) return String(BigInt(number));
  // Ruby keeps 16 of a Float's digits, so that 0.1 + 0.2 is 0.3 here.
  return Object.is(number, -0) ? "-0" : number.toExponential().replace(/(\.\d{15})\d+/, "$1");
}

/** 1 or -1 for a number that has digits. A zero, an infinity or NaN stands for itself. */
export function outline(value: Real): number {
  return Number(exactText(value).replace(/[1-9].*/, "1"));
}

export function partsOf(value: Real): Parts {
  const [digits, exponent = 0] = exactText(value).split("e");
  const [whole, fraction = ""] = digits.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

export function shifted(units: bigint, places: number): bigint {
  if (places > MAX_SHIFT) throw new RubyRangeError("decimal exponent is too large");
  return units * 10n ** BigInt(places);
}

function notFinite(text: string): FloatDomainError {
  return new FloatDomainError(
    `Computation results in '${text}'${text === "NaN" ? " (Not a Number)" : ""}`,
  );
}

/** A decimal of the class of `model`. A zero takes the sign of `rough`. */
export function decimalLike(model: Decimal, rough: number, parts?: Parts): Decimal {
  // big.js has neither infinities nor NaN.
  if (!Number.isFinite(rough) && !("isFinite" in model)) throw notFinite(String(rough));
  const zero = Object.is(rough, -0) ? "-0" : "0";
  const text = parts ? (parts[0] ? parts.join("e") : zero) : rough === 0 ? zero : String(rough);
  return new (model as Library).constructor(text);
}

/** `<=>`, where `left` is a decimal. */
export function compareDecimal(left: Decimal, right: Real): number | null {
  const { cmp, comparedTo = cmp!, constructor } = left as Library;
  const isAlike = right.constructor === constructor;
  const rough = isAlike ? 0 : outline(right);
  const sign = Number.isFinite(rough)
    ? comparedTo.call(left, isAlike ? right : exactText(right))
    : outline(left) === rough
      ? 0
      : Math.sign(outline(left) - rough);
  return Number.isNaN(sign) ? null : sign;
}

/** Says whether a size that leaves `rest` of `unit` over goes up. */
export type Rounds = (rest: bigint, unit: bigint, isNegative: boolean) => boolean;

export const HALF_UP: Rounds = (rest, unit) => 2n * rest >= unit;

function roundParts([units, exponent]: Parts, digits: number, rounds: Rounds): Parts {
  if (exponent >= -digits) return [units, exponent];
  const size = units < 0n ? -units : units;
  // A unit far above the size rounds it as one just above does.
  const unit = shifted(1n, Math.min(-digits - exponent, String(size).length + 1));
  const rounded = size / unit + BigInt(size % unit > 0n && rounds(size % unit, unit, units < 0n));
  return [units < 0n ? -rounded : rounded, -digits];
}

export function roundDecimal(value: Decimal, digits: number, rounds: Rounds): Decimal {
  const rough = outline(value);
  if (!Number.isFinite(rough)) return value;
  return decimalLike(value, rough * 0, roundParts(partsOf(value), digits, rounds));
}

/** `to_i`, a `number` wherever that is exact. */
export function truncateDecimal(value: Decimal): PlainNumber {
  if (!Number.isFinite(outline(value))) throw notFinite(exactText(value));
  const whole = shifted(...roundParts(partsOf(value), 0, () => false));
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}

/** An operator on the digits of two decimals with the same exponent, which the result has too. */
export function aligned(operate: (left: bigint, right: bigint) => bigint) {
  return ([a, aExponent]: Parts, [b, bExponent]: Parts): Parts => {
    const exponent = Math.min(aExponent, bExponent);
    return [operate(shifted(a, aExponent - exponent), shifted(b, bExponent - exponent)), exponent];
  };
}

export function product([a, aExponent]: Parts, [b, bExponent]: Parts): Parts {
  return [a * b, aExponent + bExponent];
}

const lengthOf = (units: bigint) => String(units).replace("-", "").length;

/** How many digits it takes to write a decimal out, on both sides of the point. */
const widthOf = (units: bigint, exponent: number) =>
  Math.max(lengthOf(units) + Math.max(exponent, 0), -exponent);

/** Ruby keeps 16 digits more than the wider operand has, and at least 32. */
export function quotient([a, aExponent]: Parts, [b, bExponent]: Parts): Parts {
  const precision = 16 + Math.max(widthOf(a, aExponent), widthOf(b, bExponent), 16);
  const places = precision + lengthOf(b) + 1;
  const [units, exponent] = [shifted(a, places) / b, aExponent - bExponent - places];
  return roundParts([units, exponent], precision - lengthOf(units) - exponent, HALF_UP);
}
