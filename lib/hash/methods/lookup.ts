import type { RubyArray } from "../../array/ruby-array";
import type { Method } from "../../core/blocks/block-types";
import { takeBlock, yieldOne } from "../../core/blocks/blocks";
import { KeyError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { ENTRIES, type Fn } from "../../core/objects/kinds";
import { toHash } from "../../core/protocols/coercion";
import { digInto, type Dug } from "../../core/protocols/digging";
import { sameOrEquals } from "../../core/protocols/equality";
import { inspect } from "../../core/protocols/inspect";
import type { Table } from "../../core/storage/table";
import { findSlot } from "../../enumerable/iteration/table-source";
import { links } from "../../enumerable/links";
import { equalTo } from "../../enumerable/methods/searching";
import { DEFAULTS, type Defaults, type HashOf, type HashView } from "../inside";

/** Ruby shortens a long key in the message. */
function keyNotFound(receiver: unknown, key: unknown): KeyError {
  const characters = [...inspect(key)];
  const shown = characters.length > 65 ? [...characters.slice(0, 62), "..."] : characters;
  return new KeyError(`key not found: ${shown.join("")}`, { key, receiver });
}

function fetchFrom(hash: HashView, key: unknown, block?: Fn): unknown {
  const slot = hash[ENTRIES].find(key);
  return slot >= 0 ? hash[ENTRIES].values[slot] : fallBack(hash, key, block, []);
}

function fallBack(
  hash: HashView,
  key: unknown,
  block: Fn | undefined,
  fallback: unknown[],
): unknown {
  if (block) return yieldOne(block, key);
  if (fallback.length > 0) return fallback[0] ?? null;
  throw keyNotFound(hash, key);
}

/** `[]`. Ruby's other methods read this way even if a subclass overrides that one. */
function lookUp<K, V, D>(hash: Lookup<K, V, D>, key: K): V | D {
  const table = hash[ENTRIES];
  const slot = table.find(key);
  return slot >= 0 ? table.values[slot] : (hash.default(key) ?? (null as D));
}

function slotOfValue(table: Table, value: unknown): number {
  const matches = equalTo(value);
  return findSlot(table, (slot) => matches(table.values[slot]));
}

export function entryAt<K, V>(table: Table<K, V>, slot: number): RubyArray<K | V> | null {
  return slot < 0 ? null : links.array([table.keyAt(slot), table.values[slot]]);
}

function isSubHash(inner: Table, outer: Table, proper: boolean): boolean {
  if (inner.size + Number(proper) > outer.size) return false;
  return inner.every((key, value) => {
    const slot = outer.find(key);
    return slot >= 0 && sameOrEquals(value, outer.values[slot]);
  });
}

/** Reading from a Hash. */
export abstract class Lookup<K, V, D> {
  declare readonly [ENTRIES]: Table<K, V>;
  /** @internal */
  declare [DEFAULTS]: Defaults;

  /**
   * `[]`: the key's value, or else the default.
   * @example RubyHash.of([1, 2], "pair").get([1, 2]) // => "pair"
   */
  get(key: K): V | D {
    return lookUp(this, key);
  }

  /**
   * `default`: the default value, or what the default block answers for `key`.
   * @example RubyHash.new(0).default() // => 0
   */
  default(): D | null;
  default(key: K): D;
  default(...key: unknown[]): unknown {
    const { value, block } = this[DEFAULTS];
    return block && key.length > 0 ? (block(this, key[0] ?? null) ?? null) : value;
  }

  /**
   * `fetch`: the key's value, or else the fallback or the block's answer. It ignores the default.
   * @throws KeyError for a missing key, if there is neither.
   * @example rb({ a: 1 }).fetch("b", (key) => key + "?") // => "b?"
   */
  fetch(key: K): V;
  fetch<F>(key: K, block: (key: K) => F): V | F;
  fetch<F>(key: K, fallback: F): V | F;
  fetch(key: unknown, ...rest: unknown[]): unknown {
    const slot = this[ENTRIES].find(key);
    return slot >= 0 ? this[ENTRIES].values[slot] : fallBack(this, key, takeBlock(rest), rest);
  }

  /**
   * `fetch_values`: {@link fetch} for each of several keys.
   * @example rb({ a: 1, b: 2 }).fetchValues("b", "a") // => [2, 1]
   */
  fetchValues(...keys: K[]): RubyArray<V>;
  fetchValues<F>(...args: [...unknown[], Method<K, F>]): RubyArray<V | F>;
  fetchValues(...keys: unknown[]): unknown {
    const block = takeBlock(keys);
    return links.array(keys.map((key) => fetchFrom(this, key, block)));
  }

  /**
   * `values_at`: {@link get} for each of several keys.
   * @example rb({ a: 1 }).valuesAt("a", "z") // => [1, nil]
   */
  valuesAt(...keys: K[]): RubyArray<V | D> {
    return links.array(keys.map((key) => lookUp(this, key)));
  }

  /**
   * `dig`: follows a path through hashes, arrays and plain objects, as far as the first nil.
   * @example rb({ user: { tags: ["a"] } }).dig("user", "tags", 0) // => "a"
   */
  dig<const P extends readonly unknown[]>(key: K, ...path: P): Dug<V | D, P>;
  dig(key: K, ...path: unknown[]): unknown {
    return digInto(lookUp(this, key), path);
  }

  /**
   * `key?`, also `has_key?`: whether there is such a key.
   * @example rb({ a: null }).hasKey("a") // => true
   */
  hasKey(key: unknown): boolean {
    return this[ENTRIES].has(key);
  }

  /**
   * `value?`, also `has_value?`: whether some value equals this one.
   * @example rb({ a: [1] }).hasValue([1]) // => true
   */
  hasValue(value: unknown): boolean {
    return slotOfValue(this[ENTRIES], value) >= 0;
  }

  /**
   * `key`: the first key whose value equals this one.
   * @example rb({ a: 1, b: 1 }).key(1) // => "a"
   */
  key(value: unknown): K | null {
    const slot = slotOfValue(this[ENTRIES], value);
    return slot < 0 ? null : this[ENTRIES].keyAt(slot);
  }

  /**
   * `keys`: the keys, in the order in which they were added.
   * @example rb({ a: 1, b: 2 }).keys() // => ["a", "b"]
   */
  keys(): RubyArray<K> {
    return links.array(this[ENTRIES].listKeys());
  }

  /**
   * `values`: the values, in the order of their keys.
   * @example rb({ a: 1, b: 2 }).values() // => [1, 2]
   */
  values(): RubyArray<V> {
    return links.array(this[ENTRIES].list(this[ENTRIES].values));
  }

  /**
   * `assoc`: the entry whose key equals this one.
   * @example rb({ a: 1 }).assoc("a") // => ["a", 1]
   */
  assoc(key: unknown): RubyArray<K | V> | null {
    const table = this[ENTRIES];
    const matches = (slot: number) => sameOrEquals(key, table.keys[slot]);
    // Ruby searches a Hash of up to eight entries in order, so 4.0 may find 4 before itself.
    const slot = table.size > 8 ? table.find(key) : -1;
    return entryAt(table, slot >= 0 && matches(slot) ? slot : findSlot(table, matches));
  }

  /**
   * `rassoc`: the first entry whose value equals this one.
   * @example rb({ a: 1 }).rassoc(1) // => ["a", 1]
   */
  rassoc(value: unknown): RubyArray<K | V> | null {
    const table = this[ENTRIES];
    return entryAt(
      table,
      findSlot(table, (slot) => sameOrEquals(value, table.values[slot])),
    );
  }

  /**
   * `to_proc`: {@link get} as a block.
   * @example rb(["b", "a"]).map(rb({ a: 1, b: 2 }).toProc()) // => [2, 1]
   */
  toProc(): Method<K, V | D> {
    return (...keys) => {
      checkArity(keys.length, 1, 1);
      return lookUp(this, keys[0]);
    };
  }

  /**
   * `<=`: whether every entry is also in the other.
   * @example rb({ a: 1 }).le({ a: 1 }) // => true
   */
  le(other: HashOf<unknown, unknown>): boolean {
    return isSubHash(this[ENTRIES], toHash(other), false);
  }

  /**
   * `<`: whether the other has every entry, and more.
   * @example rb({ a: 1 }).lt({ a: 1, b: 2 }) // => true
   */
  lt(other: HashOf<unknown, unknown>): boolean {
    return isSubHash(this[ENTRIES], toHash(other), true);
  }

  /**
   * `>=`: whether this has every entry of the other.
   * @example rb({ a: 1 }).ge({ a: 2 }) // => false
   */
  ge(other: HashOf<unknown, unknown>): boolean {
    return isSubHash(toHash(other), this[ENTRIES], false);
  }

  /**
   * `>`: whether this has every entry of the other, and more.
   * @example rb({ a: 1 }).gt({}) // => true
   */
  gt(other: HashOf<unknown, unknown>): boolean {
    return isSubHash(toHash(other), this[ENTRIES], true);
  }
}
