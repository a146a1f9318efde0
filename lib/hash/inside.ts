import { RuntimeError } from "../core/errors/errors";
import { frozenError } from "../core/errors/failures";
import { ENTRIES, type Fn } from "../core/objects/kinds";
import { toHash } from "../core/protocols/coercion";
import { BY_VALUE } from "../core/protocols/equality";
import { tableOfLiteral } from "../core/storage/records";
import type { Table } from "../core/storage/table";
import { links } from "../enumerable/links";
import type { RubyHash } from "./ruby-hash";

/** Where a `RubyHash` keeps what it answers for a missing key. */
export const DEFAULTS: unique symbol = Symbol("defaults");

export interface Defaults {
  value: unknown;
  block: Fn | null;
}

export const NO_DEFAULTS: Defaults = { value: null, block: null };

/** What any `RubyHash` looks like from below the file that defines it. */
export interface HashView<K = unknown, V = unknown> {
  readonly [ENTRIES]: Table<K, V>;
}

/** Anything that is read as a Hash. */
export type HashOf<K, V> =
  | HashView<K, V>
  | ReadonlyMap<K, V>
  | { toHash(): HashView<K, V> | ReadonlyMap<K, V> }
  | (Readonly<Record<string, V>> & { readonly [Symbol.iterator]?: never });

/** The keys and the values of anything that is read as a Hash. */
export type KeysOf<H> = H extends HashView<infer K, infer _> | ReadonlyMap<infer K, infer _>
  ? K
  : string;
export type ValuesOf<H> = H extends HashView<infer _, infer V> | ReadonlyMap<infer _, infer V>
  ? V
  : H[keyof H];

/** The plain object for keys `K`. If those are a few known ones, any of them may be absent. */
export type ObjectOf<K, V, P extends PropertyKey = K extends PropertyKey ? K : string> =
  Record<never, V> extends Record<P, V> ? Record<P, V> : Partial<Record<P, V>>;

export const asPair = (key: unknown, value: unknown) => [key, value];

/** `toHash`, by the shortest way for a Hash and for a literal. */
export function entriesIn(hash: unknown): Table {
  return (hash as HashView | null)?.[ENTRIES] ?? tableOfLiteral(hash, BY_VALUE) ?? toHash(hash);
}

export function copyHash<H extends HashView>(hash: H): H {
  const copy = links.hash(hash[ENTRIES].copy());
  copy[DEFAULTS] = (hash as HashView as RubyHash)[DEFAULTS];
  return copy as HashView as H;
}

export function store<K, V>(hash: HashView<K, V>, key: K, value: V): void {
  const table = hash[ENTRIES];
  if (table.frozen) throw frozenError(hash);
  if (table.iterating > 0 && !table.has(key)) {
    throw new RuntimeError("can't add a new key into hash during iteration");
  }
  table.set(key, value);
}
