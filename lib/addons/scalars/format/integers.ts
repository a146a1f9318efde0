import type { PlainNumber } from "../../../core/numbers/numeric";
import { bitsIn, magnitude } from "../numbers/exact";
import { padded, signOf, zeroFilledLength, type Directive } from "./directive";

/** The digits of a negative number in two's complement, from the last of its endless top digits. */
function complement(value: bigint, base: number): string {
  const bits = Math.log2(base);
  const count = Math.ceil(bitsIn(~value) / bits) + 1;
  return BigInt.asUintN(count * bits, value).toString(base);
}

/** `%d`, `%i`, `%u`, `%x`, `%X`, `%o`, `%b` and `%B`. */
export function formatInteger(value: PlainNumber, letter: string, directive: Directive): string {
  const { flags, precision } = directive;
  const base = { x: 16, o: 8, b: 2 }[letter.toLowerCase()] ?? 10;
  const integer = BigInt(value);
  // Unless a sign is asked for, Ruby writes -255 in hex as ..f01.
  const isComplement = integer < 0n && base !== 10 && !/[+ ]/.test(flags);
  let digits = isComplement ? complement(integer, base) : magnitude(integer).toString(base);
  if (integer === 0n && precision === 0) digits = "";

  let lead = isComplement ? "" : signOf(integer < 0n, directive);
  if (flags.includes("#")) {
    if (base !== 8) lead += base === 10 || integer === 0n ? "" : `0${letter}`;
    else if (!isComplement && digits[0] !== "0") digits = `0${digits}`;
  }
  if (isComplement) lead += "..";

  const length =
    precision === undefined
      ? zeroFilledLength(lead, directive)
      : precision - (isComplement ? 2 : 0);
  const text = lead + digits.padStart(length, isComplement ? digits[0] : "0");
  return padded(letter === "X" ? text.toUpperCase() : text, directive);
}
