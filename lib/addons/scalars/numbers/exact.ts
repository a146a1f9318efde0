// Doubles as the exact fractions that they are.

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** How many bits an integer that is not negative takes. */
export function bitsIn(value: bigint): number {
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** A finite double's size as `mantissa * 2 ** exponent`, where the mantissa has at most 53 bits. */
export function binaryParts(value: number): [mantissa: bigint, exponent: number] {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [biased, fraction] = [Number(bits >> 52n), BigInt.asUintN(52, bits)];
  return biased === 0 ? [fraction, -1074] : [fraction | (1n << 52n), biased - 1075];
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

/** `top / bottom`, both positive, made whole. */
export function roundedQuotient(top: bigint, bottom: bigint, rounding: Rounding): bigint {
  const [quotient, twiceRest] = [top / bottom, 2n * (top % bottom)];
  if (rounding === "toward" || twiceRest === 0n) return quotient;
  if (rounding === "away" || twiceRest > bottom) return quotient + 1n;
  if (twiceRest < bottom || rounding === "down") return quotient;
  return quotient + (rounding === "up" ? 1n : quotient & 1n);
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
