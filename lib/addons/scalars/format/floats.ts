import { bitsIn } from "../../../core/numbers/integers";
import type { PlainNumber } from "../../../core/numbers/numeric";
import { binaryParts, powerOfTen, roundedQuotient, sizeDigits } from "../numbers/exact";
import { scaledDigits, scaledWhole, significantDigits } from "./decimals";
import { filled, padded, zeroFilledLength, type Directive } from "./directive";

/** Puts a point before the last `places` digits. With none, only the `#` flag keeps the point. */
function pointed(digits: string, places: number, keepsPoint: boolean): string {
  if (places === 0) return keepsPoint ? `${digits}.` : digits;
  const all = filled(digits, places + 1);
  return `${all.slice(0, -places)}.${all.slice(-places)}`;
}

function fixed(size: number, places: number, keepsPoint: boolean): string {
  const scaled = places > 0 && size > 0 ? scaledWhole(size, places) : undefined;
  if (scaled === undefined) return pointed(scaledDigits(size, places), places, keepsPoint);
  // Two small numbers are written sooner than one that has to be cut.
  const whole = Math.floor(scaled / powerOfTen(places));
  return `${whole}.${filled(`${scaled - whole * powerOfTen(places)}`, places)}`;
}

function exponent(letter: string, power: number, length: number): string {
  return letter + (power < 0 ? "-" : "+") + filled(`${Math.abs(power)}`, length);
}

function scientific(digits: string, power: number, keepsPoint: boolean): string {
  return pointed(digits, digits.length - 1, keepsPoint) + exponent("e", power, 2);
}

function withoutEndingZeros(digits: string): string {
  let end = digits.length;
  while (end > 1 && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

function general(size: number, count: number, keepsZeros: boolean): string {
  const [all, power] = significantDigits(size, count);
  const digits = keepsZeros ? all : withoutEndingZeros(all);
  if (power < -4 || power >= count) return scientific(digits, power, keepsZeros);
  const places = Math.max(digits.length - 1 - power, 0);
  return pointed(digits.padEnd(power + 1, "0"), places, keepsZeros);
}

function hexadecimal(size: number, precision: number | undefined, keepsPoint: boolean): string {
  const [mantissa, shift] = binaryParts(size);
  const [bits, places] = [bitsIn(mantissa), Math.min(precision ?? 13, 13)];
  let power = size === 0 ? 0 : bits - 1 + shift;
  let rounded = roundedQuotient(mantissa << BigInt(4 * places + 1), 1n << BigInt(bits), "even");
  if (bitsIn(rounded) > 4 * places + 1) [rounded, power] = [rounded >> 1n, power + 1];
  const digits = withoutEndingZeros(rounded.toString(16)).padEnd((precision ?? 0) + 1, "0");
  return pointed(digits, digits.length - 1, keepsPoint) + exponent("p", power, 1);
}

function unsigned(size: number, letter: string, { isAlternate, precision }: Directive): string {
  const places = precision ?? 6;
  if (letter === "f") return fixed(size, places, isAlternate);
  if (letter === "e") return scientific(...significantDigits(size, places + 1), isAlternate);
  if (letter === "g") return general(size, places || 1, isAlternate);
  return hexadecimal(size, precision, isAlternate);
}

/** `%f` of an Integer, which Ruby writes exactly. */
export function formatWhole(value: PlainNumber, directive: Directive): string {
  const sign = value < 0 ? "-" : directive.sign;
  const places = directive.precision ?? 6;
  const digits = sizeDigits(value) + (places > 0 ? `.${"0".repeat(places)}` : "");
  return padded(sign + filled(digits, zeroFilledLength(sign, directive)), directive);
}

/** `%f`, `%e`, `%g` and `%a`, and the last three in capitals. */
export function formatFloat(value: number, letter: string, directive: Directive): string {
  const sign = value < 0 || Object.is(value, -0) ? "-" : directive.sign;
  if (!Number.isFinite(value))
    return padded(sign + (Number.isNaN(value) ? "NaN" : "Inf"), directive);
  const lower = letter === "f" ? letter : letter.toLowerCase();
  const lead = lower === "a" ? `${sign}0x` : sign;
  const digits = filled(
    unsigned(Math.abs(value), lower, directive),
    zeroFilledLength(lead, directive),
  );
  return padded(letter === lower ? lead + digits : (lead + digits).toUpperCase(), directive);
}
