import { Values } from "../core/blocks/blocks";
import { RuntimeError } from "../core/errors/errors";
import { frozenError } from "../core/errors/failures";
import { ENTRIES, type Fn } from "../core/objects/kinds";
import type { Table } from "../core/storage/table";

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

export const asPair = (key: unknown, value: unknown) => [key, value];
export const asValues = (key: unknown, value: unknown) => new Values([key, value]);

/** The table of a hash that is about to change. */
export function writable<K, V>(hash: HashView<K, V>): Table<K, V> {
  const table = hash[ENTRIES];
  if (table.frozen) throw frozenError(hash);
  return table;
}

/** {@link writable} for a change that would upset an iteration in progress. */
export function rebuildable<K, V>(hash: HashView<K, V>, message: string): Table<K, V> {
  const table = writable(hash);
  if (table.iterating > 0) throw new RuntimeError(message);
  return table;
}

export function store<K, V>(hash: HashView<K, V>, key: K, value: V): void {
  const table = writable(hash);
  if (table.iterating > 0 && !table.has(key)) {
    throw new RuntimeError("can't add a new key into hash during iteration");
  }
  table.set(key, value);
}
