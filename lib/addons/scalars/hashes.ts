import { isObject, isPlainObject, kindOf, methodOf, ownTableOf } from "../../core/objects/kinds";
import { convertToHash } from "../../core/protocols/coercion";
import { tableOf } from "../../core/protocols/equality";

/** A Hash in any of its forms, with keys of type `K`. */
export type AnyHash<K> =
  | Readonly<Record<string, unknown>>
  | ReadonlyMap<K, unknown>
  | { get(key: K): unknown; key(value: never): unknown };

/** The value if it is a Hash, or what its `to_hash` answers. A record is not copied to find out. */
export function asHash(value: unknown): object | undefined {
  const hash = isPlainObject(value) && kindOf(value) === "Hash" ? value : convertToHash(value);
  return isObject(hash) ? hash : undefined;
}

/** What a Hash answers for a key that it lacks. Only a `RubyHash` has a default. */
export function defaultOf(hash: unknown, key: unknown): unknown {
  const own = isObject(hash) && ownTableOf(hash) && methodOf(hash, "default");
  return own ? own.call(hash, key) : null;
}

/** Reads a Hash's own entries: `undefined` for a missing key. A record is not copied for that. */
export function entryReader(hash: object): (key: string | symbol) => unknown {
  if (isPlainObject(hash)) {
    const has = (key: PropertyKey) =>
      key in hash && Object.prototype.propertyIsEnumerable.call(hash, key);
    return (key) => (has(key) ? (hash[key] ?? null) : undefined);
  }
  const table = tableOf(hash);
  return (key) => (table.has(key) ? (table.values[table.find(key)] ?? null) : undefined);
}
