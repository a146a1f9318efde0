import type { RubyArray } from "../array/ruby-array";
import type { ArrayView } from "../core/blocks/block-types";
import { elementsOf, isObject, KIND, kindOf, ownTableOf, pairsOf } from "../core/objects/kinds";
import type { MEMBERS } from "../core/objects/kinds";
import { copyDeeply, keysMerge } from "../core/protocols/conversion";
import type { Dug } from "../core/protocols/digging";
import { BY_IDENTITY, BY_VALUE, newTable } from "../core/protocols/equality";
import type { Table } from "../core/storage/table";
import { links } from "../enumerable/links";
import type { RubyHash } from "../hash/ruby-hash";
import type { RubySet } from "../set/ruby-set";

/** The compiler takes an object for an instance, which stays as it is, if it has methods or secrets. */
export type IsRecord<T> = T extends
  ((...args: never[]) => unknown) | string | number | bigint | boolean | symbol | null
  ? false
  : T extends Record<string, unknown>
    ? true
    : "stack" extends keyof T
      ? false
      : [Extract<T[keyof T], (...args: never[]) => unknown>] extends [never]
        ? { [K in keyof T]: T[K] } extends T
          ? true
          : false
        : false;

/** The keys of the fields that cannot hold every value of the record. */
type NarrowerKeys<R> = { [K in keyof R]-?: R[keyof R] extends R[K] ? never : K }[keyof R];

/** How a Hash that was made of a record reads a key that the record's type names. */
export interface RecordReaders<R> {
  get<K extends keyof R>(key: K): FromJS<R[K]> | null;
  fetch<K extends keyof R>(key: K): FromJS<Required<R>[K]>;
  dig<const P extends readonly [keyof R, ...unknown[]]>(...path: P): FromJS<Dug<R, P>>;
}

type HashFrom<R> = RubyHash<
  [Extract<keyof R, symbol>] extends [never] ? string : string | symbol,
  [keyof R] extends [never] ? unknown : FromJS<Required<R>[keyof R]>
>;

/** What {@link fromJS} makes of a `T`. */
export type FromJS<T> = unknown extends T
  ? T
  : T extends undefined
    ? null
    : T extends readonly (infer E)[] | ArrayView<infer E>
      ? RubyArray<FromJS<E>>
      : T extends RubyHash<infer K, infer V, infer D>
        ? RubyHash<FromJS<K>, FromJS<V>, null extends D ? FromJS<V> | null : FromJS<V> | D>
        : T extends ReadonlyMap<infer K, infer V>
          ? RubyHash<FromJS<K>, FromJS<V>>
          : T extends { readonly [MEMBERS]: Table<infer E, null> } | ReadonlySet<infer E>
            ? RubySet<FromJS<E>>
            : IsRecord<T> extends false
              ? T
              : [NarrowerKeys<T>] extends [never]
                ? HashFrom<T>
                : RecordReaders<T> & HashFrom<T>;

/** An empty collection of ours. That of one of ours keeps its class, default and rule for keys. */
function shellFor(collection: object): object {
  if (KIND in collection) return (collection as RubyArray).dup().clear();
  const kind = kindOf(collection);
  if (kind === "Array") return links.array([]);
  return kind === "Set" ? links.set(newTable()) : links.hash(newTable());
}

/**
 * Copies a value deeply into our collections, as the inverse of `toJS`: every array, plain object,
 * `Map` and `Set` in it becomes an Array, Hash or Set. Shared parts and cycles are kept.
 * @throws ArgumentError if two keys of a `Map` or `Set` are one key in Ruby.
 * @example const settings = fromJS({ db: { pool: 5 } });
 * settings.fetch("db").set("pool", 9);
 * settings // => {"db" => {"pool" => 9}}
 */
export function fromJS<T>(value: T): FromJS<T>;
export function fromJS(root: unknown): unknown {
  // An object has its hash code only once it is whole, so until then it is a key by identity.
  const unhashed: [Table, object][] = [];
  const copy = copyDeeply(root, shellFor, (shell, origin, convert) => {
    const table = ownTableOf(shell);
    if (!table) {
      for (const element of elementsOf(origin)!) (shell as RubyArray).push(convert(element));
      return;
    }
    const pairs = pairsOf(origin);
    if (!table.rules.byIdentity && pairs.some(([key]) => isObject(key))) {
      table.rehash(BY_IDENTITY);
      unhashed.push([table, origin]);
    }
    for (const [key, value] of pairs)
      if (!table.add(convert(key), convert(value))) throw keysMerge(origin);
  });
  for (const [table, origin] of unhashed.reverse()) {
    const { size } = table;
    table.rehash(BY_VALUE);
    if (table.size < size) throw keysMerge(origin);
  }
  return copy;
}
