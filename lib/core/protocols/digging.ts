import type { ArrayView } from "../blocks/block-types";
import { className, nameOfClass } from "../objects/class-names";
import { toLong } from "./coercion";
import { tableOf } from "./equality";
import { RubyTypeError } from "../errors/errors";
import { asMethod, isClass, isObject, isPlainObject, kindOf, type ENTRIES } from "../objects/kinds";
import type { Table } from "../storage/table";
import { isNil } from "./truth";

/** What one step of `dig` finds in a `T`. */
export type Child<T, K> = T extends null | undefined
  ? null
  : T extends readonly unknown[]
    ? `${K & number}` extends keyof T
      ? T[`${K & number}`]
      : T[number]
    : T extends ArrayView<infer E>
      ? E
      : T extends { readonly [ENTRIES]: Table<infer _, infer V> } | ReadonlyMap<infer _, infer V>
        ? V
        : K extends keyof T
          ? T[K]
          : unknown;

/** What `dig` finds in a `T` along the path `P`. */
export type Dug<T, P extends readonly unknown[]> = P extends readonly [infer K, ...infer Rest]
  ? Dug<Child<T, K>, Rest>
  : P extends readonly []
    ? Exclude<T, undefined> | null
    : unknown;

function entryOf(hash: object, key: unknown): unknown {
  if (isPlainObject(hash)) {
    const isKey = typeof key === "string" || typeof key === "symbol";
    return isKey && Object.prototype.propertyIsEnumerable.call(hash, key) ? hash[key] : null;
  }
  const table = tableOf(hash);
  return table.values[table.find(key)];
}

/** Follows the rest of a `dig` from `value`, through arrays, hashes and whatever has `dig`. */
export function digInto(value: unknown, path: readonly unknown[]): unknown {
  for (let i = 0; i < path.length && !isNil(value); i++) {
    // An array can have one too, from the runtime's `defineMethod`.
    const own = isObject(value) && asMethod((value as { dig?: unknown }).dig);
    if (own) return own.call(value, ...path.slice(i)) ?? null;
    if (Array.isArray(value)) value = value.at(toLong(path[i]));
    else if (kindOf(value) === "Hash") value = entryOf(value, path[i]);
    else {
      const name = isClass(value) ? `#<Class:${nameOfClass(value)}>` : className(value);
      throw new RubyTypeError(`${name} does not have #dig method`);
    }
  }
  return value ?? null;
}
