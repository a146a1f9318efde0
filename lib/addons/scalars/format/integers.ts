import type { PlainNumber } from "../../../core/numbers/numeric";
import { bitsIn } from "../../../core/numbers/integers";
import { sizeDigits } from "../numbers/exact";
import { filled, padded, zeroFilledLength, type Directive } from "./directive";

/** The digits of a negative number in two's complement, from the last of its endless top digits. */
function complement(value: bigint, base: number): string {
  const bits = Math.log2(base);
  const count = Math.ceil(bitsIn(~value) / bits) + 1;
  return BigInt.asUintN(count * bits, value).toString(base);
}

/** `%d`, `%i`, `%u`, `%x`, `%X`, `%o`, `%b` and `%B`. */
export function formatInteger(
  value: PlainNumber,
  base: number,
  letter: string,
  directive: Directive,
): string {
  const { sign, precision } = directive;
  // Unless a sign is asked for, Ruby writes -255 in hex as ..f01.
  const isComplement = value < 0 && base !== 10 && sign === "";
  let digits = isComplement ? complement(BigInt(value), base) : sizeDigits(value, base);
  const isZero = digits === "0";
  if (isZero && precision === 0) digits = "";

  let lead = isComplement ? "" : value < 0 ? "-" : sign;
  if (directive.isAlternate) {
    if (base !== 8) lead += base === 10 || isZero ? "" : `0${letter}`;
    else if (!isComplement && digits[0] !== "0") digits = `0${digits}`;
  }
  if (isComplement) lead += "..";

  const length =
    precision === undefined
      ? zeroFilledLength(lead, directive)
      : precision - (isComplement ? 2 : 0);
  const text = lead + filled(digits, length, isComplement ? digits[0] : "0");
  return padded(letter === "X" ? text.toUpperCase() : text, directive);
}
