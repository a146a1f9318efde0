import { repeated } from "../text/repeating";

/** What stands between a `%` and its letter. */
export interface Directive {
  /** What the flags `+` and space put before a number that is not negative. */
  sign: string;
  /** The flag `-`. */
  isLeft: boolean;
  /** The flag `0`. */
  isZeroed: boolean;
  /** The flag `#`. */
  isAlternate: boolean;
  width: number;
  precision: number | undefined;
}

/** Pads a text of `length` characters with spaces to the width. */
export function padded(text: string, { isLeft, width }: Directive, length = text.length): string {
  if (length >= width) return text;
  const spaces = repeated(" ", width - length);
  return isLeft ? text + spaces : spaces + text;
}

/** How many digits fill the width after `lead`, if the directive pads with zeros. */
export function zeroFilledLength(lead: string, { isZeroed, isLeft, width }: Directive): number {
  return isZeroed && !isLeft ? width - lead.length : 0;
}

/** `padStart`, but quicker. */
export function filled(digits: string, length: number, digit = "0"): string {
  return digits.length < length ? repeated(digit, length - digits.length) + digits : digits;
}
