import { ArgumentError, RubyTypeError, StandardError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { toDouble } from "../../../core/numbers/arithmetic";
import { floatLike, type RubyFloat } from "../../../core/numbers/float";
import { bitsIn, toRadix } from "../../../core/numbers/integers";
import {
  isInteger,
  isNumeric,
  isReal,
  type Numeric,
  type PlainNumber,
} from "../../../core/numbers/numeric";
import { describe } from "../../../core/objects/class-names";
import { kindOf, methodOf } from "../../../core/objects/kinds";
import {
  badConversion,
  toInteger as implicitInteger,
  toLong,
  toStr,
  tryStr,
  type Int,
} from "../../../core/protocols/coercion";
import { inspect } from "../../../core/protocols/inspect";
import {
  afterBlanks,
  afterDigits,
  afterFloat,
  afterSign,
  digitAt,
  digitsIn,
  leadingFloat,
  leadingInteger,
  shortDecimal,
  unitAt,
} from "../../../core/text/reading";
import { optionIn, takeOption } from "../options";
import { nearestDouble } from "./exact";

/** The base that a prefix such as `0x` at an offset names. */
function prefixAt(text: string, offset: number): number | undefined {
  if (unitAt(text, offset) !== 48) return undefined;
  const letter = String.fromCharCode(unitAt(text, offset + 1) | 32);
  return letter === "x"
    ? 16
    : letter === "d"
      ? 10
      : letter === "o"
        ? 8
        : letter === "b"
          ? 2
          : undefined;
}

const endsAt = (text: string, offset: number) => afterBlanks(text, offset) === text.length;

/** Reads each half by itself, where taking one digit at a time would be quadratic. */
function digitsValue(digits: string, base: number): bigint {
  const prefix = { 2: "0b", 8: "0o", 10: "", 16: "0x" }[base];
  if (prefix !== undefined) return BigInt(prefix + digits);
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const low = digits.length >> 1;
  const high = digitsValue(digits.slice(0, -low), base);
  return high * BigInt(base) ** BigInt(low) + digitsValue(digits.slice(-low), base);
}

/**
 * The Integer that a text starts with, or if `isStrict` that all of it spells. With a radix of zero
 * or less a prefix decides, and the radix without its sign is only the default.
 */
function readInteger(text: string, radix: number, isStrict: boolean): PlainNumber | undefined {
  // After a zero or a sign, a prefix may follow.
  const short =
    (radix === 0 || radix === 10) && unitAt(text, 0) > 48 ? shortDecimal(text, false) : NaN;
  if (!Number.isNaN(short)) return short;
  const sign = afterBlanks(text, 0);
  let start = afterSign(text, sign);
  const named = prefixAt(text, start);
  const isOctal = unitAt(text, start) === 48 && start + 1 < text.length;
  const base = toRadix(radix > 0 ? radix : (named ?? (isOctal ? 8 : radix < -1 ? -radix : 10)));
  if (named === base) start += 2;
  let end = start;
  let rough = 0;
  for (let digit; (digit = digitAt(text, end)) < base; rough = rough * base + digit) {
    if (unitAt(text, ++end) === 95 && digitAt(text, end + 1) < base) end++;
  }
  if (end === start || (isStrict && !endsAt(text, end))) return undefined;
  const size = rough < 2 ** 53 ? rough : digitsValue(digitsIn(text, start, end), base);
  return size && text[sign] === "-" ? -size : size;
}

/**
 * `String#to_i`: the Integer that the text starts with, or 0. Beyond 2^53 it is a bigint.
 * @example [toI("12 apples"), toI("ff", 16), toI("none")] // => [12, 255, 0]
 */
export function toI(text: string, base: Int = 10): number | bigint {
  const string = toStr(text);
  const radix = toLong(base);
  if (radix === 10) {
    const short = shortDecimal(string, false);
    return Number.isNaN(short) ? leadingInteger(string) : short;
  }
  return readInteger(string, radix && toRadix(radix), false) ?? 0;
}

/** The hexadecimal Float that a text starts with, and where it ends. */
function readHexFloat(text: string): [number, number] | undefined {
  const sign = afterBlanks(text, 0);
  const start = afterSign(text, sign) + 2;
  if (prefixAt(text, start - 2) !== 16) return undefined;
  const point = afterDigits(text, start, 16);
  const last = text[point] === "." ? afterDigits(text, point + 1, 16) : point;
  const hasExponent = digitAt(text, last) === 25;
  const power = afterSign(text, last + 1);
  // A `p` without an exponent spoils the whole number.
  if (last === start || (hasExponent && digitAt(text, power) >= 10)) return undefined;
  const end = hasExponent ? afterDigits(text, power) : last;
  const [whole, fraction] = [digitsIn(text, start, point), digitsIn(text, point + 1, last)];
  const exponent = digitsIn(text, last + 1, end);
  const mantissa = BigInt(`0x0${whole}${fraction}`);
  // Past these bounds the answer is zero or infinite anyway.
  const shift = Math.max(-1100 - bitsIn(mantissa), Math.min(+exponent - 4 * fraction.length, 1100));
  const size = nearestDouble(
    mantissa << BigInt(Math.max(shift, 0)),
    1n << BigInt(Math.max(-shift, 0)),
  );
  return [text[sign] === "-" ? -size : size, end];
}

/**
 * `String#to_f`: the Float that the text starts with, or 0.
 * @example [toF("1.5 kg"), toF("1e3"), toF("none")] // => [1.5, 1000, 0]
 */
export function toF(text: string): number {
  const string = toStr(text);
  const short = shortDecimal(string, true);
  if (!Number.isNaN(short)) return short;
  // Ruby means to leave hexadecimal to `Float()`, but does read it after a sign.
  const start = afterBlanks(string, 0);
  const hex = afterSign(string, start) > start ? readHexFloat(string) : undefined;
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
  if (radix === undefined && (isReal(value) || methodOf(value, "toInt"))) {
    return implicitInteger(value);
  }
  const text = typeof value === "string" ? value : tryStr(value);
  if (text === undefined) {
    if (radix) throw new ArgumentError("base specified for non string value");
    return radix === 0 ? strictInteger(value) : (converted(value, "Integer") as PlainNumber);
  }
  const integer = readInteger(text, radix ?? 0, true);
  if (integer !== undefined) return integer;
  throw new ArgumentError(`invalid value for Integer(): ${inspect(text)}`);
}

/** The Float that all of a text spells. */
function readFloat(text: string): number | undefined {
  const short = shortDecimal(text, true);
  if (!Number.isNaN(short)) return short;
  const start = afterBlanks(text, 0);
  const end = afterFloat(text, start);
  if (end > start && endsAt(text, end)) return leadingFloat(text);
  const hex = readHexFloat(text);
  return hex && endsAt(text, hex[1]) ? hex[0] : undefined;
}

export function strictFloat(value: unknown): number {
  if (isReal(value)) return toDouble(value);
  const text = typeof value === "string" ? value : tryStr(value);
  if (text === undefined) return toDouble(converted(value, "Float"));
  const number = readFloat(text);
  if (number !== undefined) return number;
  if (text.includes("\0")) throw new ArgumentError("string for Float contains null byte");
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
  if (args.length === 0) return strictInteger(value);
  const exception = takeOption(args, "exception");
  checkArity(args.length + 1, 1, 2);
  const radix = args[0] === undefined ? undefined : toLong(args[0]);
  // A bad radix is the caller's mistake, not the text's, so `exception: false` does not hide it.
  if (radix !== undefined && radix > 0 && typeof value === "string") toRadix(radix);
  // An error costs many times the reading, so a text that may be wrong is read without one.
  if (exception === false && typeof value === "string" && !(radix! < 0)) {
    return readInteger(value, radix ?? 0, true) ?? null;
  }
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
export function toFloat(value: unknown, options: unknown = undefined): Numeric | null {
  const exception = options === undefined ? true : optionIn(options, "exception");
  if (exception === false && typeof value === "string") return readFloat(value) ?? null;
  return attempt(exception, () => floatLike(strictFloat(value), value));
}
