import type { RubyArray } from "../../array/ruby-array";
import { flatten } from "../../core/algorithms/flattening";
import type { Block } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { frozenError } from "../../core/errors/failures";
import { ENTRIES, pairsOf, type Fn } from "../../core/objects/kinds";
import { toHash, toLong, type Int } from "../../core/protocols/coercion";
import { keysMerge } from "../../core/protocols/conversion";
import { newTable } from "../../core/protocols/equality";
import { toS } from "../../core/protocols/inspect";
import { Table } from "../../core/storage/table";
import { isDirect } from "../../enumerable/iteration/direct";
import { runOwn, runSource } from "../../enumerable/iteration/doors";
import { define } from "../../enumerable/iteration/method";
import { walkSource, type Walk } from "../../enumerable/iteration/source";
import { findSlot, slotsOf, TableSource } from "../../enumerable/iteration/table-source";
import { give, mannerOf, OVER_TWO, type Manner } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import { changing } from "../../enumerable/mixins/keyed";
import type { IfWrapping, Mapped, Pending, Unnested } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { asPair, store, type HashOf, type HashView, type ObjectOf, type ValuesOf } from "../inside";
import type { RubyHash } from "../ruby-hash";

/** The new key that a mapping has for an old one, or `undefined`. */
function mapped(key: unknown, mapping: Table | undefined): unknown {
  const slot = mapping?.find(key) ?? -1;
  return slot < 0 ? undefined : mapping!.values[slot];
}

const WITH_NEW_KEYS = define<Table | undefined, HashView>({
  name: "transform_keys",
  answer: "judged",
  *walk({ [ENTRIES]: table }, mapping) {
    const result = newTable();
    for (const slot of slotsOf(table)) {
      const key = table.keys[slot];
      const value = table.values[slot];
      const known = mapped(key, mapping);
      result.set(known === undefined ? yield key : known, value);
    }
    return links.hash(result);
  },
  loop({ [ENTRIES]: table }, block, manner, mapping) {
    const result = newTable();
    findSlot(table, (slot) => {
      const key = table.keys[slot];
      const value = table.values[slot];
      const known = mapped(key, mapping);
      result.set(known === undefined ? give(block, key, manner, 0) : known, value);
    });
    return links.hash(result);
  },
});

/** An old key goes unless it has already been given out as a new one. */
function* renameKeys(hash: HashView, mapping?: Table): Walk {
  const table = changing(hash);
  const given = new Table(table.rules);
  for (const [key, value] of table.collect(asPair)) {
    const known = mapped(key, mapping);
    const newKey = known === undefined ? yield key : known;
    if (!given.has(key)) table.delete(key);
    store(hash, newKey, value);
    given.add(newKey);
  }
  return hash;
}

/** The mapping and the block of `transform_keys`. With a mapping alone, other keys stay. */
function renaming(args: unknown[]): [Table | undefined, Fn | undefined] {
  const block = takeBlock(args);
  return args.length > 0 ? [toHash(args[0]), block ?? ((key) => key)] : [undefined, block];
}

function replaceValue(hash: HashView, table: Table, slot: number, value: unknown): void {
  if (table.frozen) throw frozenError(hash);
  if (table.keys[slot] !== undefined) table.values[slot] = value;
}

/** A method that gives each key a new value, in place or in a copy. */
const replacingValues = (name: string, copies: boolean) =>
  define<undefined, HashView>({
    name,

    *walk(receiver) {
      const hash = copies ? links.hash(receiver[ENTRIES].copy()) : receiver;
      const table = changing(hash);
      for (const slot of slotsOf(table)) replaceValue(hash, table, slot, yield table.values[slot]);
      return hash;
    },
    loop(receiver, block, manner) {
      const hash = copies ? links.hash(receiver[ENTRIES].copy()) : receiver;
      const table = changing(hash);
      findSlot(table, (slot) =>
        replaceValue(hash, table, slot, give(block, table.values[slot], manner, 0)),
      );
      return hash;
    },
  });

const TRANSFORM_VALUES = replacingValues("transform_values", true);
const TRANSFORM_VALUES_BANG = replacingValues("transform_values!", false);

/** The direct loop of `each`. A block of two parameters never sees the pair as an array. */
function eachEntry(table: Table, block: Fn, manner: Manner): void {
  try {
    for (let slot = table.next(table.visit(1)); slot >= 0; slot = table.next(slot + 1)) {
      if (manner === OVER_TWO) block(table.keys[slot], table.values[slot]);
      else give(block, [table.keys[slot], table.values[slot]], manner, 0);
    }
  } finally {
    table.visit(-1);
  }
}

function mapOf<K, V>(hash: HashView, entries: [K, V][]): Map<K, V> {
  const map = new Map(entries);
  if (map.size < entries.length) throw keysMerge(hash);
  return map;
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
    const table = this[ENTRIES];
    if (!isDirect(block))
      return runSource(this, { name: "each" }, block, new TableSource(table, "pair", this));
    eachEntry(table, block, mannerOf(block));
    return this;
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
    return runSource(
      this,
      { name: "each_key" },
      block,
      new TableSource(this[ENTRIES], "key", this),
    );
  }

  /**
   * `each_value`: gives the block each value.
   * @example rb({ a: 1 }).eachValue().toA() // => [1]
   */
  eachValue(): Enumerator<V, this>;
  eachValue(block: Block<V>): this;
  eachValue(block?: unknown): unknown {
    const source = new TableSource(this[ENTRIES], "value", this);
    return runSource(this, { name: "each_value" }, block, source);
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
    const [mapping, block] = renaming(args);
    return runOwn(this, WITH_NEW_KEYS, block, mapping);
  }

  /**
   * `transform_keys!`: {@link transformKeys} in place.
   * @example rb({ a: 1 }).transformKeysBang((key) => key.toUpperCase()) // => {"A" => 1}
   */
  transformKeysBang(): Enumerator<K, this>;
  transformKeysBang<U extends K>(block: Block<K, U>): this;
  transformKeysBang<U extends K = K>(mapping: HashOf<unknown, U>, block?: Block<K, U>): this;
  transformKeysBang(...args: unknown[]): unknown {
    const [mapping, block] = renaming(args);
    const source = walkSource(() => renameKeys(this, mapping));
    return runSource(this, { name: "transform_keys!", answer: "judged" }, block, source);
  }

  /**
   * `transform_values`: a Hash with the same keys, and the block's answer for each value.
   * @example rb({ a: 1 }).transformValues((n) => n * 10) // => {"a" => 10}
   */
  transformValues(): Enumerator<V, Pending<"transformValues", K>>;
  transformValues<U, C extends V = V>(
    this: IfWrapping<U>,
    rb: Block<V, U>,
  ): RubyHash<K, Mapped<U, C>>;
  transformValues<U>(block: Block<V, U>): RubyHash<K, U>;
  transformValues(block?: unknown): unknown {
    return runOwn(this, TRANSFORM_VALUES, block);
  }

  /**
   * `transform_values!`: {@link transformValues} in place.
   * @example rb({ a: 1 }).transformValuesBang((n) => n + 1) // => {"a" => 2}
   */
  transformValuesBang(): Enumerator<V, this>;
  transformValuesBang<U extends V>(block: Block<V, U>): this;
  transformValuesBang(block?: unknown): unknown {
    return runOwn(this, TRANSFORM_VALUES_BANG, block);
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

  /**
   * The entries as a new plain object, whose values are left as they are. A Symbol stays a key, and
   * any other key becomes its `to_s`. JavaScript puts keys such as `"1"` first.
   * @throws ArgumentError if two keys would become one, as `1` and `"1"` would.
   * @example JSON.stringify({ id: 1, ...rb(["a", "a"]).tally().toObject() }) // => "{\"id\":1,\"a\":2}"
   */
  toObject<J = K, W = V>(this: HashView<J, W>): ObjectOf<J, W>;
  toObject(): unknown {
    const entries = pairsOf(this);
    for (const entry of entries) if (typeof entry[0] !== "symbol") entry[0] = toS(entry[0]);
    return Object.fromEntries(mapOf(this, entries));
  }

  /**
   * The entries as a new `Map`, whose keys and values are left as they are. Unlike a Hash, that finds
   * an array or a record only by the very object.
   * @example RubyHash.of(1, "a").toMap().get(1) // => "a"
   */
  toMap(): Map<K, V> {
    return mapOf(this, pairsOf(this) as [K, V][]);
  }
}
