import { narrow } from "../numbers/arithmetic";
import type { PlainNumber } from "../numbers/numeric";

// Reading a string's length, its ends and the number that it starts with.

export const DIGITS = "\\d+(?:_\\d+)*";
export const DECIMAL_FLOAT = `[-+]?(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[-+]?${DIGITS})?`;

const LEADING_INTEGER = new RegExp(`^[ \\t-\\r]*([-+]?)(?:0d(?=\\d))?(${DIGITS})`, "i");
export const LEADING_FLOAT = new RegExp(`^[ \\t-\\r]*${DECIMAL_FLOAT}`, "i");

export const SURROGATE = /[\ud800-\udfff]/;

/** The number of code points. */
export function textLength(text: string): number {
  return SURROGATE.test(text) ? [...text].length : text.length;
}

const isPadding = (unit: number) => unit === 32 || unit === 0 || (unit >= 9 && unit <= 13);

export function stripStart(text: string): string {
  let start = 0;
  while (isPadding(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (isPadding(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function leadingFloat(text: string): number {
  return Number(LEADING_FLOAT.exec(text)?.[0].replaceAll("_", "") ?? 0);
}

export function leadingInteger(text: string): PlainNumber {
  const [, sign = "", digits = "0"] = LEADING_INTEGER.exec(text) ?? [];
  return narrow(BigInt(sign + digits.replaceAll("_", "")));
}
