import type { PlainNumber } from "../numbers/numeric";

// Reading a string's length, its ends and the number that it starts with. A RegExp for digits with
// underscores would need stack for each of them, so these are loops.

export const SURROGATE = /[\ud800-\udfff]/;

/** The number of code points. */
export function textLength(text: string): number {
  let { length } = text;
  if (length > 12 && !SURROGATE.test(text)) return length;
  for (let i = length - 1; i > 0; i--) {
    if (text.charCodeAt(i) >> 10 === 55 && text.codePointAt(i - 1)! > 0xffff) length--;
  }
  return length;
}

/** The UTF-16 unit at an offset, or -1 past the end. Reading there would slow the caller for good. */
export const unitAt = (text: string, offset: number) =>
  offset < text.length ? text.charCodeAt(offset) : -1;

export const isBlank = (unit: number) => unit === 32 || (unit >= 9 && unit <= 13);

const isPadding = (unit: number) => unit === 0 || isBlank(unit);

export function stripStart(text: string): string {
  let start = 0;
  while (isPadding(unitAt(text, start))) start++;
  return text.slice(start);
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function afterBlanks(text: string, offset: number): number {
  while (isBlank(unitAt(text, offset))) offset++;
  return offset;
}

export function afterSign(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  return unit === 43 || unit === 45 ? offset + 1 : offset;
}

/** What the digit or letter at an offset counts for, from 0 to 35. Anything else is 36. */
export function digitAt(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  if (unit >= 48 && unit <= 57) return unit - 48;
  return (unit | 32) >= 97 && (unit | 32) <= 122 ? (unit | 32) - 87 : 36;
}

/** Where the digits at an offset end. One underscore may stand between two of them. */
export function afterDigits(text: string, offset: number, base = 10): number {
  while (digitAt(text, offset) < base) {
    if (unitAt(text, ++offset) === 95 && digitAt(text, offset + 1) < base) offset++;
  }
  return offset;
}

export function digitsIn(text: string, start: number, end: number): string {
  const digits = text.slice(start, end);
  return digits.includes("_") ? digits.replace(/_/g, "") : digits;
}

/** Where the decimal Float at an offset ends, which is at that offset if there is none. */
export function afterFloat(text: string, offset: number): number {
  const start = afterSign(text, offset);
  let end = afterDigits(text, start);
  if (unitAt(text, end) === 46 && (end > start || digitAt(text, end + 1) < 10)) {
    end = afterDigits(text, end + 1);
  }
  if (end === start) return offset;
  const exponent = afterSign(text, end + 1);
  const hasExponent = digitAt(text, end) === 14 && digitAt(text, exponent) < 10;
  return hasExponent ? afterDigits(text, exponent) : end;
}

/**
 * The value of a short text of digits alone, with perhaps a minus and, if `isFloat`, a point. For any
 * other it is NaN. Up to 15 digits and their power of ten are exact, so the division rounds as it should.
 */
export function shortDecimal(text: string, isFloat: boolean): number {
  const { length } = text;
  const start = unitAt(text, 0) === 45 ? 1 : 0;
  if (length === start || length > 15) return NaN;
  let units = 0;
  let scale = 0;
  for (let i = start; i < length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 48 && unit <= 57) {
      units = units * 10 + (unit - 48);
      scale *= 10;
    } else if (unit === 46 && isFloat && scale === 0 && i > start) scale = 1;
    else return NaN;
  }
  if (start > 0) units = isFloat ? -units : 0 - units;
  return scale > 0 ? units / scale : units;
}

export function leadingFloat(text: string): number {
  const start = afterBlanks(text, 0);
  return Number(digitsIn(text, start, afterFloat(text, start)));
}

export function leadingInteger(text: string): PlainNumber {
  const sign = afterBlanks(text, 0);
  let start = afterSign(text, sign);
  // Ruby lets decimal digits start with `0d`.
  if (digitAt(text, start) === 0 && digitAt(text, start + 1) === 13) start += 2;
  const digits = digitsIn(text, start, afterDigits(text, start));
  const size = Number(digits) < 2 ** 53 ? Number(digits) : BigInt(digits);
  return size && text[sign] === "-" ? -size : size;
}
