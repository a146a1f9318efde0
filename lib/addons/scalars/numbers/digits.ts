import type { RubyArray } from "../../../array/ruby-array";
import { ArgumentError } from "../../../core/errors/errors";
import { checkCollectable } from "../../../core/errors/limits";
import { narrow } from "../../../core/numbers/arithmetic";
import type { RubyFloat } from "../../../core/numbers/float";
import { bitsIn } from "../../../core/numbers/integers";
import type { Numeric, PlainNumber } from "../../../core/numbers/numeric";
import { toInteger } from "../../../core/protocols/coercion";
import { links } from "../../../enumerable/links";
import { DomainError } from "./domain-error";
import { integerFor } from "./operands";

/** Adds the digits of a safe integer to a list, and at least one. */
function addDigits(list: PlainNumber[], value: number, base: number): void {
  let rest = value;
  do list.push((rest % base) + 0);
  while ((rest = Math.floor(rest / base)) > 0);
}

/** Halves the number again and again, where taking one digit at a time would be quadratic. */
function bigDigits(value: bigint, base: bigint): PlainNumber[] {
  const bits = bitsIn(value);
  checkCollectable(bits / Math.log2(Number(base)));
  /** The base to the powers 1, 2, 4, 8 and so on. */
  const units = [base];
  while (2 * bitsIn(units.at(-1)!) - 1 <= bits) units.push(units.at(-1)! ** 2n);
  const list: PlainNumber[] = [];
  /** Adds a part that has at most `2 ** level` digits. */
  function addPart(part: bigint, level: number): void {
    if (level === 0) return void list.push(narrow(part));
    if (part < 2 ** 53) return addDigits(list, Number(part), Number(base));
    const unit = units[level - 1];
    const upper = part / unit;
    const end = list.length + 2 ** (level - 1);
    addPart(part - upper * unit, level - 1);
    if (upper === 0n) return;
    while (list.length < end) list.push(0);
    addPart(upper, level - 1);
  }
  addPart(value, units.length);
  return list;
}

/**
 * `Integer#digits`: the digits in a base, the least significant first.
 * @example [digits(1230), digits(255, 16)] // => [[0, 3, 2, 1], [15, 15]]
 */
export function digits(value: Numeric, base?: number | RubyFloat): RubyArray<number>;
export function digits(value: Numeric, base: Numeric): RubyArray<number | bigint>;
export function digits(value: Numeric): RubyArray<number>;
export function digits(value: unknown, base: unknown = 10): RubyArray<PlainNumber> {
  const integer = integerFor("digits", value);
  if (integer < 0) throw new DomainError("out of domain");
  const radix = toInteger(base);
  if (radix < 2) throw new ArgumentError(radix < 0 ? "negative radix" : `invalid radix ${radix}`);
  if (integer > Number.MAX_SAFE_INTEGER) {
    return links.array(bigDigits(BigInt(integer), BigInt(radix)));
  }
  const list: number[] = [];
  addDigits(list, Number(integer), Number(radix));
  return links.array(list);
}
