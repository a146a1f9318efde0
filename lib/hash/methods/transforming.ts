import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { toHash, toLong, type Int } from "../../core/protocols/coercion";
import { newTable } from "../../core/protocols/equality";
import { flatten } from "../../core/algorithms/flattening";
import { ENTRIES } from "../../core/objects/kinds";
import { Table } from "../../core/storage/table";
import { generate, perform } from "../../enumerable/calls";
import { links } from "../../enumerable/links";
import { runWalk, type Walk } from "../../enumerable/source";
import { slotsOf, TableSource } from "../../enumerable/table-source";
import type { Pending, Unnested } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { asPair, store, writable, type HashOf, type HashView, type ValuesOf } from "../inside";
import type { RubyHash } from "../ruby-hash";

/** Yields the key to the block, unless `mapping` has a new one for it. */
function* renamed(key: unknown, mapping: Table | undefined): Walk {
  const slot = mapping?.find(key) ?? -1;
  return slot >= 0 ? mapping!.values[slot] : yield key;
}

function* withNewKeys(hash: HashView, mapping?: Table): Walk {
  const [table, result] = [hash[ENTRIES], newTable()];
  for (const slot of slotsOf(table)) {
    const value = table.values[slot];
    result.set(yield* renamed(table.keys[slot], mapping), value);
  }
  return links.hash(result);
}

/** An old key goes unless it has already been given out as a new one. */
function* renameKeys(hash: HashView, mapping?: Table): Walk {
  const table = writable(hash);
  const given = new Table(table.rules);
  for (const [key, value] of table.collect(asPair)) {
    const newKey = yield* renamed(key, mapping);
    if (!given.has(key)) table.delete(key);
    store(hash, newKey, value);
    given.add(newKey);
  }
  return hash;
}

function transformKeys(
  hash: HashView,
  name: string,
  args: unknown[],
  walk: typeof renameKeys,
): unknown {
  const block = takeBlock(args);
  const mapping = args.length > 0 ? toHash(args[0]) : undefined;
  if (mapping && !block) return runWalk(walk(hash, mapping), (key) => key);
  return generate(hash, { name }, block, () => walk(hash, mapping));
}

function* replaceValues(hash: HashView): Walk {
  const table = writable(hash);
  for (const slot of slotsOf(table)) {
    const value = yield table.values[slot];
    if (writable(hash).next(slot) === slot) table.values[slot] = value;
  }
  return hash;
}

/** Going through a Hash, and making another shape of it. */
export abstract class Transforming<K, V> {
  declare readonly [ENTRIES]: Table<K, V>;

  /**
   * `each`: gives the block each key and value, as a pair that two parameters take apart.
   * @example rb({ a: 1 }).each().next() // => ["a", 1]
   */
  each(): Enumerator<[K, V], this>;
  each(block: Block<[K, V]>): this;
  each(block?: unknown): unknown {
    return perform(this, { name: "each" }, block, new TableSource(this[ENTRIES], asPair, this));
  }

  /** `each_pair`: another name for {@link each}. */
  declare eachPair: this["each"];

  /**
   * `each_key`: gives the block each key.
   * @example rb({ a: 1 }).eachKey().toA() // => ["a"]
   */
  eachKey(): Enumerator<K, this>;
  eachKey(block: Block<K>): this;
  eachKey(block?: unknown): unknown {
    return perform(
      this,
      { name: "each_key" },
      block,
      new TableSource(this[ENTRIES], (key) => key, this),
    );
  }

  /**
   * `each_value`: gives the block each value.
   * @example rb({ a: 1 }).eachValue().toA() // => [1]
   */
  eachValue(): Enumerator<V, this>;
  eachValue(block: Block<V>): this;
  eachValue(block?: unknown): unknown {
    const source = new TableSource(this[ENTRIES], (_, value) => value, this);
    return perform(this, { name: "each_value" }, block, source);
  }

  /**
   * `transform_keys`: a Hash whose keys are changed by a mapping, or else by the block.
   * @example rb({ a: 1, b: 2 }).transformKeys({ a: "x" }) // => {"x" => 1, "b" => 2}
   */
  transformKeys(): Enumerator<K, Pending<"transformKeys", V>>;
  transformKeys<U>(block: Block<K, U>): RubyHash<U, V>;
  transformKeys<H extends HashOf<K, unknown>>(mapping: H): RubyHash<K | ValuesOf<H>, V>;
  transformKeys<H extends HashOf<K, unknown>, U>(
    mapping: H,
    block: Block<K, U>,
  ): RubyHash<U | ValuesOf<H>, V>;
  transformKeys(...args: unknown[]): unknown {
    return transformKeys(this, "transform_keys", args, withNewKeys);
  }

  /**
   * `transform_keys!`: {@link transformKeys} in place.
   * @example rb({ a: 1 }).transformKeysBang((key) => key.toUpperCase()) // => {"A" => 1}
   */
  transformKeysBang(): Enumerator<K, this>;
  transformKeysBang<U extends K>(block: Block<K, U>): this;
  transformKeysBang<U extends K = K>(mapping: HashOf<unknown, U>, block?: Block<K, U>): this;
  transformKeysBang(...args: unknown[]): unknown {
    return transformKeys(this, "transform_keys!", args, renameKeys);
  }

  /**
   * `transform_values`: a Hash with the same keys, and the block's answer for each value.
   * @example rb({ a: 1 }).transformValues((n) => n * 10) // => {"a" => 10}
   */
  transformValues(): Enumerator<V, Pending<"transformValues", K>>;
  transformValues<U>(block: Block<V, U>): RubyHash<K, U>;
  transformValues(block?: unknown): unknown {
    const walk = () => replaceValues(links.hash(this[ENTRIES].copy()));
    return generate(this, { name: "transform_values" }, block, walk);
  }

  /**
   * `transform_values!`: {@link transformValues} in place.
   * @example rb({ a: 1 }).transformValuesBang((n) => n + 1) // => {"a" => 2}
   */
  transformValuesBang(): Enumerator<V, this>;
  transformValuesBang<U extends V>(block: Block<V, U>): this;
  transformValuesBang(block?: unknown): unknown {
    return generate(this, { name: "transform_values!" }, block, () => replaceValues(this));
  }

  /**
   * `invert`: a Hash from the values to the keys. Of keys with one value, the last stays.
   * @example rb({ a: 1, b: 2 }).invert() // => {1 => "a", 2 => "b"}
   */
  invert(): RubyHash<V, K> {
    const inverted = newTable<V, K>();
    this[ENTRIES].collect((key, value) => inverted.set(value, key));
    return links.hash(inverted);
  }

  /**
   * `flatten`: the keys and values in one Array. A `depth` above 1 also opens those that are arrays.
   * @example rb({ a: [1, 2] }).flatten() // => ["a", [1, 2]]
   */
  flatten(depth?: 1): RubyArray<K | V>;
  flatten(depth: 2): RubyArray<Unnested<K | V>>;
  flatten(depth: Int): RubyArray<unknown>;
  flatten(depth: unknown = 1): unknown {
    const pairs = this[ENTRIES].collect(asPair);
    return links.array(flatten(pairs, toLong(depth)) ?? pairs);
  }
}
