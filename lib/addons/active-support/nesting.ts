import { SystemStackError } from "../../core/errors/errors";
import { isPlainObject, kindOf, ownTableOf, pairsOf } from "../../core/objects/kinds";
import { links } from "../../enumerable/links";
import { entriesIn } from "../../hash/inside";
import type { RubyHash } from "../../hash/ruby-hash";

// What the walks through nested hashes and arrays share. A plain object, `Map` or array is never
// changed: it is replaced by a copy, which is of its own kind wherever that can hold the result.

export type PlainObject = Record<PropertyKey, unknown>;

/** Ruby runs out of stack on a cycle, and this says so without doing it. */
export function tooDeep(): never {
  throw new SystemStackError("stack level too deep");
}

export const isHash = (value: unknown): value is object => kindOf(value) === "Hash";

/** A Hash of ours as it is, and a copy of any other. */
export function asHash(hash: object): RubyHash {
  return ownTableOf(hash) ? (hash as RubyHash) : links.hash(entriesIn(hash));
}

/** `result` in the form that all of `originals` have, if that is a plain object's or a `Map`'s. */
export function inFormOf(result: RubyHash, ...originals: object[]): object {
  if (originals.some(ownTableOf)) return result;
  const pairs = pairsOf(result);
  if (originals.every(isPlainObject)) return Object.fromEntries(pairs) as object;
  return originals.some(isPlainObject) ? result : new Map(pairs);
}

/** The keys of an object that was made by spreading, all of which are enumerable. */
export function keysOf(copy: PlainObject): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(copy);
  return symbols.length === 0 ? Object.keys(copy) : [...Object.keys(copy), ...symbols];
}

/** Gives a record a new field. Assigning to an inherited name, such as `__proto__`, may not make one. */
export function addField(record: PlainObject, key: PropertyKey, value: unknown): void {
  if (!(key in record)) record[key] = value;
  else
    Object.defineProperty(record, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}
