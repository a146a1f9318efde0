import { ArgumentError, RubyTypeError, StandardError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { narrow, toDouble } from "../../../core/numbers/arithmetic";
import { floatLike, type RubyFloat } from "../../../core/numbers/float";
import { toRadix } from "../../../core/numbers/integers";
import {
  isInteger,
  isNumeric,
  type Numeric,
  type PlainNumber,
} from "../../../core/numbers/numeric";
import { describe } from "../../../core/objects/class-names";
import { kindOf, methodOf } from "../../../core/objects/kinds";
import {
  badConversion,
  keywords,
  toInteger as implicitInteger,
  toLong,
  toStr,
  tryStr,
  type Int,
} from "../../../core/protocols/coercion";
import { inspect } from "../../../core/protocols/inspect";
import { LEADING_FLOAT, leadingFloat, leadingInteger } from "../../../core/text/reading";
import { bitsIn, nearestDouble } from "./exact";
import { takeOption } from "./operands";

const PREFIXES: Partial<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };
const INTEGER_START = /^[ \t-\r]*([-+]?)(?:0([bodx]))?/i;
const HEX_FLOAT =
  /^[ \t-\r]*([-+]?)0x(?=[.\da-f])((?:[\da-f]+(?:_[\da-f]+)*)?)(?:\.([\da-f]+(?:_[\da-f]+)*)?)?(?:p([-+]?\d+(?:_\d+)*))?/i;
const BLANK = /^[ \t-\r]*$/;

/** Reads each half by itself, where taking one digit at a time would be quadratic. */
function digitsValue(digits: string, base: number): bigint {
  const prefix = { 2: "0b", 8: "0o", 10: "", 16: "0x" }[base];
  if (prefix !== undefined) return BigInt(prefix + digits);
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const low = digits.length >> 1;
  const high = digitsValue(digits.slice(0, -low), base);
  return high * BigInt(base) ** BigInt(low) + digitsValue(digits.slice(-low), base);
}

function isDigit(text: string, offset: number, base: number): boolean {
  return parseInt(text.charAt(offset), 36) < base;
}

/**
 * The Integer that a text starts with, and the text after it. With a radix of zero or less a prefix
 * decides, and the radix without its sign is only the default.
 */
function readInteger(text: string, radix: number): [PlainNumber, string] | undefined {
  const [start, sign, letter] = INTEGER_START.exec(text)!;
  const named = letter ? PREFIXES[letter.toLowerCase()] : undefined;
  let offset = start.length - (letter ? 2 : 0);
  const fallback = text[offset] === "0" && offset + 1 < text.length ? 8 : radix < -1 ? -radix : 10;
  const base = toRadix(radix > 0 ? radix : (named ?? fallback));
  if (named === base) offset += 2;
  let end = offset;
  while (isDigit(text, end, base)) {
    end += text[end + 1] === "_" && isDigit(text, end + 2, base) ? 2 : 1;
  }
  if (end === offset) return undefined;
  const size = digitsValue(text.slice(offset, end).replaceAll("_", ""), base);
  return [narrow(sign === "-" ? -size : size), text.slice(end)];
}

/**
 * `String#to_i`: the Integer that the text starts with, or 0. Beyond 2^53 it is a bigint.
 * @example [toI("12 apples"), toI("ff", 16), toI("none")] // => [12, 255, 0]
 */
export function toI(text: string, base: Int = 10): number | bigint {
  const [string, radix] = [toStr(text), toLong(base)];
  if (radix === 10) return leadingInteger(string);
  return readInteger(string, radix && toRadix(radix))?.[0] ?? 0;
}

function readHexFloat(text: string): [number, string] | undefined {
  const match = HEX_FLOAT.exec(text);
  // A `p` without an exponent spoils the whole number.
  if (!match || (!match[4] && /p/i.test(text.charAt(match[0].length)))) return undefined;
  const [, sign, whole, fraction, exponent] = match.map((part = "") => part.replaceAll("_", ""));
  const mantissa = BigInt(`0x0${whole}${fraction}`);
  // Past these bounds the answer is zero or infinite anyway.
  const shift = Math.max(-1100 - bitsIn(mantissa), Math.min(+exponent - 4 * fraction.length, 1100));
  const size = nearestDouble(
    mantissa << BigInt(Math.max(shift, 0)),
    1n << BigInt(Math.max(-shift, 0)),
  );
  return [sign === "-" ? -size : size, text.slice(match[0].length)];
}

/**
 * `String#to_f`: the Float that the text starts with, or 0.
 * @example [toF("1.5 kg"), toF("1e3"), toF("none")] // => [1.5, 1000, 0]
 */
export function toF(text: string): number {
  const string = toStr(text);
  // Ruby means to leave hexadecimal to `Float()`, but does read it after a sign.
  const hex = /^[ \t-\r]*[-+]0x/i.test(string) ? readHexFloat(string) : undefined;
  return hex ? hex[0] : leadingFloat(string);
}

/** Runs a strict conversion, which with `exception: false` answers nil in place of its error. */
function attempt<T>(exception: unknown, convert: () => T): T | null {
  if (exception === undefined || exception === true) return convert();
  if (exception !== false) {
    throw new ArgumentError(`expected true or false as exception: ${inspect(exception)}`);
  }
  try {
    return convert();
  } catch (error) {
    if (error instanceof StandardError) return null;
    throw error;
  }
}

/** What a value's `toI` or `toF` answers. A Date is a Time, and so its seconds. */
function converted(value: unknown, target: "Integer" | "Float"): Numeric {
  if (kindOf(value) === "Time") {
    const seconds = (value as Date).getTime() / 1000;
    return target === "Float" ? seconds : implicitInteger(Math.floor(seconds));
  }
  const method = methodOf(value, `to${target[0]}`);
  if (!method) throw new RubyTypeError(`can't convert ${describe(value)} into ${target}`);
  const result = method.call(value);
  if (target === "Float" ? isNumeric(result) : isInteger(result)) return result as Numeric;
  throw badConversion(value, target, `to_${target[0].toLowerCase()}`, result);
}

export function strictInteger(value: unknown, radix?: number): PlainNumber {
  if (radix === undefined && (isNumeric(value) || methodOf(value, "toInt"))) {
    return implicitInteger(value);
  }
  const text = tryStr(value);
  if (text === undefined) {
    if (radix) throw new ArgumentError("base specified for non string value");
    return radix === 0 ? strictInteger(value) : (converted(value, "Integer") as PlainNumber);
  }
  const read = readInteger(text, radix ?? 0);
  if (read && BLANK.test(read[1])) return read[0];
  throw new ArgumentError(`invalid value for Integer(): ${inspect(text)}`);
}

export function strictFloat(value: unknown): number {
  if (isNumeric(value)) return toDouble(value);
  const text = tryStr(value);
  if (text === undefined) return toDouble(converted(value, "Float"));
  if (text.includes("\0")) throw new ArgumentError("string for Float contains null byte");
  const decimal = LEADING_FLOAT.exec(text);
  if (decimal && BLANK.test(text.slice(decimal[0].length))) return leadingFloat(text);
  const hex = readHexFloat(text);
  if (hex && BLANK.test(hex[1])) return hex[0];
  throw new ArgumentError(`invalid value for Float(): ${inspect(text)}`);
}

type Raising = { exception?: true };
type Lenient = { exception: boolean };

/**
 * `Integer()`: the Integer that the whole text spells, with any prefix such as `0x`, or a number
 * without its fraction. With `exception: false`, what is not one gives `null`.
 * @example [toInteger("0x1f"), toInteger("101", 2), toInteger("1x", { exception: false })] // => [31, 5, nil]
 * @example toInteger("12 apples") // !! ArgumentError: invalid value for Integer(): "12 apples"
 */
export function toInteger(value: unknown, base: Int, options: Lenient): number | bigint | null;
export function toInteger(value: unknown, options: Lenient): number | bigint | null;
export function toInteger(value: unknown, base?: Int, options?: Raising): number | bigint;
export function toInteger(value: unknown, ...args: unknown[]): PlainNumber | null {
  const exception = takeOption(args, "exception");
  checkArity(args.length + 1, 1, 2);
  const radix = args[0] === undefined ? undefined : toLong(args[0]);
  // A bad radix is the caller's mistake, not the text's, so `exception: false` does not hide it.
  if (radix !== undefined && radix > 0 && typeof value === "string") toRadix(radix);
  return attempt(exception, () => strictInteger(value, radix));
}

/**
 * `Float()`: the Float that the whole text spells. With `exception: false`, what is not one gives
 * `null`.
 * @example [toFloat(" 1_000.5 "), toFloat("1.5 kg", { exception: false })] // => [1000.5, nil]
 * @example toFloat("") // !! ArgumentError: invalid value for Float(): ""
 */
export function toFloat(value: RubyFloat, options?: Partial<Lenient>): RubyFloat;
export function toFloat(value: unknown, options: Lenient): number | null;
export function toFloat(value: unknown, options?: Raising): number;
export function toFloat(value: unknown, options: unknown = {}): Numeric | null {
  const { exception } = keywords(options, "exception");
  return attempt(exception, () => floatLike(strictFloat(value), value));
}
