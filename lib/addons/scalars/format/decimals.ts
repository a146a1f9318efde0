import { powerOfTen, roundedQuotient, scaledFraction } from "../numbers/exact";

// The decimal digits of a double. `toFixed` stops at 100 digits and at 1e21, and rounds halves up.

/** No double has a digit other than zero this far after its first. */
const MAX_DIGITS = 1100;

/** The power of ten of a size's first digit. */
function leadingPower(size: number): number {
  const estimate = Math.log10(size);
  if (Math.abs(estimate - Math.round(estimate)) > 1e-9) return Math.floor(estimate);
  // Thirty digits are too many to be rounded up to the next power.
  return Number(size.toExponential(30).split("e")[1]);
}

/** A size times `10 ** places`, with one rounding for up to 22 places either way. */
function shifted(size: number, places: number): number {
  return places < 0 ? size / powerOfTen(-places) : size * powerOfTen(places);
}

/** A size divided by `10 ** power` as Ruby's shortcut does it, and how many roundings that took. */
function normalized(size: number, power: number): [number, number] {
  const exponent = Math.abs(power);
  if (exponent < 16) return [shifted(size, -power), 1];
  const factors = [exponent % 16, ...[16, 32, 64, 128, 256].filter((bit) => exponent & bit)].map(
    powerOfTen,
  );
  const product = (start: number, list: number[]) => list.reduce((a, b) => a * b, start);
  if (power <= 0) return [product(size, factors), factors.length];
  if (exponent < 256) return [size / product(1, factors), factors.length];
  return [size / 1e256 / product(1, factors.slice(0, -1)), factors.length];
}

/**
 * For up to 14 digits, Ruby works in floating point, and takes whatever is within its own error of
 * a half for a half. So 2.675 rounds to 2.68, although the double is a little less than that.
 */
function looksHalfWay(size: number, power: number, count: number): boolean {
  if (count < 1 || count > 14) return false;
  const [scaled, roundings] = normalized(size, power);
  const error = ((roundings + 1) * scaled + 7) * Number.EPSILON * powerOfTen(count - 1);
  let rest = scaled - Math.floor(scaled);
  for (let i = 1; i < count; i++) rest = rest * 10 - Math.floor(rest * 10);
  return rest <= 0.5 + error && rest >= 0.5 - error;
}

/** A size times `10 ** places` as a whole number, wherever doubles are enough to be sure of that. */
export function scaledWhole(size: number, places: number): number | undefined {
  const scaled = Math.abs(places) <= 22 ? shifted(size, places) : Infinity;
  if (scaled >= 2 ** 42) return undefined;
  const below = Math.floor(scaled);
  // The margin is several times our error and Ruby's together, and less than an eighth.
  if (Math.abs(scaled - below - 0.5) > scaled * 2 ** -45) return Math.round(scaled);
  const power = leadingPower(size);
  return looksHalfWay(size, power, power + 1 + places) ? below + (below & 1) : undefined;
}

/** The digits of a size times `10 ** places`, rounded to a whole number. */
export function scaledDigits(size: number, places: number): string {
  if (size === 0) return "0";
  const whole = scaledWhole(size, places);
  if (whole !== undefined) return `${whole}`;
  const [power, exact] = [leadingPower(size), Math.min(places, MAX_DIGITS)];
  const [top, bottom] = scaledFraction(size, exact);
  const below = top / bottom;
  const rounded = looksHalfWay(size, power, power + 1 + places)
    ? below + (below & 1n)
    : roundedQuotient(top, bottom, "even");
  return String(rounded) + "0".repeat(places - exact);
}

/** The first `count` digits of a size, and the power of ten of the first. */
export function significantDigits(size: number, count: number): [digits: string, power: number] {
  if (size === 0) return ["0".repeat(count), 0];
  const power = leadingPower(size);
  const digits = scaledDigits(size, count - 1 - power);
  return [digits.slice(0, count), power + digits.length - count];
}
