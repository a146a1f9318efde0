import { bitsIn } from "../../../core/numbers/integers";
import type { PlainNumber } from "../../../core/numbers/numeric";

// Doubles as the exact fractions that they are.

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The digits of an Integer, without its sign. */
export function sizeDigits(value: PlainNumber, base = 10): string {
  if (typeof value === "number" && base === 10 && Math.abs(value) < 2 ** 53)
    return `${Math.abs(value)}`;
  return magnitude(BigInt(value)).toString(base);
}

/** The powers of ten that are doubles. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** The double nearest to `10 ** exponent`, which the engine's `**` may miss. */
export function powerOfTen(exponent: number): number {
  return exponent < POWERS_OF_TEN.length ? POWERS_OF_TEN[exponent] : Number(`1e${exponent}`);
}

const DOUBLE = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A finite double's size as `mantissa * 2 ** exponent`, where the mantissa has at most 53 bits. */
export function binaryParts(value: number): [mantissa: bigint, exponent: number] {
  DOUBLE.setFloat64(0, Math.abs(value));
  const [biased, fraction] = [DOUBLE.getUint16(0) >> 4, BigInt.asUintN(52, DOUBLE.getBigUint64(0))];
  return biased === 0 ? [fraction, -1074] : [fraction | (1n << 52n), biased - 1075];
}

/** The exponent of the least power of two above the size of a finite double that is not zero. */
export function binaryExponent(value: number): number {
  DOUBLE.setFloat64(0, Math.abs(value));
  const biased = DOUBLE.getUint16(0) >> 4;
  return biased === 0 ? binaryExponent(value * 2 ** 64) - 64 : biased - 1022;
}

/** A finite double's size times `10 ** places`. */
export function scaledFraction(value: number, places: number): [top: bigint, bottom: bigint] {
  const [mantissa, exponent] = binaryParts(value);
  const scale = 10n ** BigInt(Math.abs(places));
  const top = (places < 0 ? mantissa : mantissa * scale) << BigInt(Math.max(exponent, 0));
  return [top, (places < 0 ? scale : 1n) << BigInt(Math.max(-exponent, 0))];
}

/** How a size becomes whole: by a rule for halves, or always toward or away from zero. */
export type Rounding = "up" | "even" | "down" | "toward" | "away";

/** Whether a size that is not whole goes up. `excess` has the sign of its fraction less a half. */
export function goesUp(rounding: Rounding, excess: PlainNumber, isOdd: boolean): boolean {
  if (rounding === "toward" || rounding === "away") return rounding === "away";
  return excess > 0 || (excess >= 0 && (rounding === "up" || (rounding === "even" && isOdd)));
}

/** `top / bottom`, both positive, made whole. */
export function roundedQuotient(top: bigint, bottom: bigint, rounding: Rounding): bigint {
  const [quotient, rest] = [top / bottom, top % bottom];
  const isUp = rest > 0n && goesUp(rounding, 2n * rest - bottom, (quotient & 1n) === 1n);
  return isUp ? quotient + 1n : quotient;
}

/** The double nearest to `top / bottom`, both positive, however large they are. */
export function nearestDouble(top: bigint, bottom: bigint): number {
  let exponent = bitsIn(top) - bitsIn(bottom) - 53;
  const gap = BigInt(exponent + 53);
  if (gap < 0n ? top << -gap >= bottom : top >= bottom << gap) exponent++;
  const shift = BigInt(Math.max(exponent, -1074));
  const [a, b] = shift < 0n ? [top << -shift, bottom] : [top, bottom << shift];
  // In two steps, because 2 ** shift alone may be out of range.
  const half = shift / 2n;
  return Number(roundedQuotient(a, b, "even")) * 2 ** Number(half) * 2 ** Number(shift - half);
}
