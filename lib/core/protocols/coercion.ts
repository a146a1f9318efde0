import { ArgumentError, FloatDomainError, RubyRangeError, RubyTypeError } from "../errors/errors";
import { exactText, truncateDecimal, type Decimal } from "../numbers/decimal";
import { isRubyFloat, RubyFloat } from "../numbers/float";
import { isFloat, isInteger, isNumeric, type Numeric, type PlainNumber } from "../numbers/numeric";
import { className, describe } from "../objects/class-names";
import {
  elementsOf,
  isDecimal,
  isObject,
  isPlainObject,
  kindOf,
  madeUpBy,
  methodOf,
  ownTableOf,
  pairsOf,
} from "../objects/kinds";
import type { Table } from "../storage/table";
import { tableOf } from "./equality";
import { inspect, toS } from "./inspect";
import { isNil } from "./truth";

/** What Ruby converts where it needs an Integer. A Float is truncated. */
export type Int = Numeric | Decimal | { toInt(): PlainNumber };

/**
 * A Float that stays one when it is whole.
 * @example rb([float(7), 2]).inject("/") // => 3.5
 * @example rb([float(1), 1]).uniq() // => [1.0, 1]
 */
export function float(value: number | bigint | RubyFloat | Decimal): RubyFloat {
  if (isDecimal(value)) return new RubyFloat(Number(exactText(value)));
  if (!isNumeric(value)) throw new RubyTypeError(`can't convert ${describe(value)} into Float`);
  return new RubyFloat(Number(value));
}

function noConversion(value: unknown, target: string): RubyTypeError {
  return new RubyTypeError(`no implicit conversion of ${describe(value)} into ${target}`);
}

export function badConversion(value: unknown, target: string, method: string, result: unknown) {
  const name = className(value);
  return new RubyTypeError(
    `can't convert ${name} to ${target} (${name}#${method} gives ${className(result)})`,
  );
}

/** One of Ruby's implicit conversions. `read` answers `undefined` for a value of another class. */
// @__NO_SIDE_EFFECTS__
function conversion<T>(
  target: string,
  rubyName: string,
  method: string,
  read: (value: unknown) => T | undefined,
) {
  /** What the value's own conversion method answers, once that is known to be of the class. */
  function convert(value: unknown, required: boolean): unknown {
    const own = methodOf(value, method);
    const madeUp = madeUpBy(value);
    const result = madeUp
      ? madeUp.attempt(value as object, rubyName)
      : own && (own.call(value) ?? null);
    if (result === undefined) return undefined;
    if (read(result) !== undefined) return result;
    if (required || !isNil(result)) throw badConversion(value, target, rubyName, result);
    return undefined;
  }
  return {
    /** The value itself or its conversion, unread. */
    object: (value: unknown, required = false) =>
      read(value) === undefined ? convert(value, required) : value,
    attempt: (value: unknown) => read(value) ?? read(convert(value, false)),
    demand: (value: unknown): T => {
      const converted = read(value) ?? read(convert(value, true));
      if (converted === undefined) throw noConversion(value, target);
      return converted;
    },
  };
}

/** The table of a Hash or Set, or a copy of a JavaScript one that must not lose an entry. */
export function losslessTableOf(collection: object): Table {
  const table = tableOf(collection);
  const { size } = collection as { size?: unknown };
  if (!ownTableOf(collection) && !isPlainObject(collection) && table.size !== size) {
    throw new ArgumentError(`two keys of ${inspect(collection)} are the same key in Ruby`);
  }
  return table;
}

const ARRAY = conversion("Array", "to_ary", "toAry", elementsOf);
const STRING = conversion("String", "to_str", "toStr", (value) =>
  typeof value === "string" ? value : undefined,
);
const HASH = conversion("Hash", "to_hash", "toHash", (value) =>
  kindOf(value) === "Hash" ? losslessTableOf(value as object) : undefined,
);
const INTEGER = conversion("Integer", "to_int", "toInt", (value) =>
  isInteger(value) ? value : undefined,
);

// Each is a function of its own, so that a bundle has only the conversions that it uses.
export const convertToArray = (value: unknown, required?: boolean) => ARRAY.object(value, required);
export const tryAry = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? value : isObject(value) ? ARRAY.attempt(value) : undefined;
export const toAry = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : ARRAY.demand(value);
export const tryStr = (value: unknown) => STRING.attempt(value);
export const toStr = (value: unknown) => (typeof value === "string" ? value : STRING.demand(value));
export const convertToHash = (value: unknown, required?: boolean) => HASH.object(value, required);
export const tryHash = (value: unknown) => HASH.attempt(value);
export const toHash = (value: unknown) => HASH.demand(value);

/** `to_int`, exact at any size. */
export function toInteger(value: unknown): PlainNumber {
  if (isRubyFloat(value)) value = value.value;
  if (typeof value !== "number")
    return isDecimal(value) ? truncateDecimal(value) : INTEGER.demand(value);
  if (!Number.isFinite(value)) throw new FloatDomainError(String(value));
  return Math.trunc(value) + 0;
}

/** `to_int` for an index or a count, which in Ruby has to fit a 64-bit `long`. */
export function toLong(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (isNil(value)) throw new RubyTypeError("no implicit conversion from nil to integer");
  if (isFloat(value) && !(Math.abs(Number(value)) < 2 ** 63)) {
    const shown = String(Number(Number(value).toPrecision(10)).toExponential()).replace(
      "inity",
      "",
    );
    throw new RubyRangeError(`float ${shown} out of range of integer`);
  }
  const integer = toInteger(value);
  if (integer >= 2 ** 63 || integer < -(2 ** 63)) {
    throw new RubyRangeError("bignum too big to convert into 'long'");
  }
  return Number(integer);
}

/** {@link toLong} for a count that may not be negative. */
export function toCount(value: unknown, message: string): number {
  const count = toLong(value);
  if (count < 0) throw new ArgumentError(message);
  return count;
}

/** Reads a trailing object of keywords, refusing any that is not `known`. */
export function keywords<K extends string>(
  options: unknown,
  ...known: K[]
): Partial<Record<K, unknown>> {
  const found: Partial<Record<string, unknown>> = {};
  if (options === undefined) return found;
  if (!isObject(options) || kindOf(options) !== "Hash") throw noConversion(options, "Hash");
  const unknown: string[] = [];
  for (const [key, value] of pairsOf(options)) {
    const name = toS(key);
    if ((known as string[]).includes(name)) found[name] = value;
    else unknown.push(inspect(typeof key === "string" ? Symbol.for(key) : key));
  }
  if (unknown.length === 0) return found;
  throw new ArgumentError(`unknown keyword${unknown.length > 1 ? "s" : ""}: ${unknown.join(", ")}`);
}

/** Removes the keywords from the end of an argument list. Only an object literal counts as such. */
export function takeKeywords<K extends string>(
  args: unknown[],
  ...known: K[]
): Partial<Record<K, unknown>> {
  const last = args.at(-1);
  const given = isPlainObject(last) && kindOf(last) === "Hash";
  return keywords(given ? args.pop() : undefined, ...known);
}
