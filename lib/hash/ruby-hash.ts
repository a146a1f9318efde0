import type { ArrayView } from "../core/blocks/block-types";
import { asBlock, takeBlock, yieldTwo } from "../core/blocks/blocks";
import { ArgumentError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { describe } from "../core/objects/class-names";
import { ENTRIES, isPlainObject, KIND, type Kind } from "../core/objects/kinds";
import { alias } from "../core/objects/modules";
import { convertToHash, keywords, toHash, tryAry, tryHash } from "../core/protocols/coercion";
import { newTable } from "../core/protocols/equality";
import { Table } from "../core/storage/table";
import { aliasIterators } from "../enumerable/aliases";
import { includeCollection, type Common, type Presented } from "../enumerable/enumerable";
import type { Source } from "../enumerable/iteration/source";
import { SOURCE } from "../enumerable/iteration/source-of";
import { findSlot, TableSource } from "../enumerable/iteration/table-source";
import { links } from "../enumerable/links";
import { toPair } from "../enumerable/methods/converting";
import type { Indexing } from "../enumerable/methods/iterating";
import { Searching } from "../enumerable/methods/searching";
import { copyOf } from "../enumerable/mixins/kernel";
import { Keyed } from "../enumerable/mixins/keyed";
import { Updating } from "../enumerable/mixins/updating";
import { ValueObject } from "../enumerable/mixins/value-object";
import type { KeyOf, Pair, ValueOf } from "../enumerable/types";
import {
  asPair,
  copyHash,
  DEFAULTS,
  NO_DEFAULTS,
  type HashOf,
  type KeysOf,
  type ValuesOf,
} from "./inside";
import { Changing, toDefaultBlock } from "./methods/changing";
import { Filtering } from "./methods/filtering";
import { Lookup } from "./methods/lookup";
import { Transforming } from "./methods/transforming";

export interface RubyHash<K, V, D>
  extends
    Common<[K, V], [K, V]>,
    Indexing<[K, V]>,
    Presented,
    ValueObject,
    Keyed,
    Lookup<K, V, D>,
    Changing<K, V, D>,
    Filtering<K, V, D>,
    Transforming<K, V> {}

function setRow(table: Table, element: unknown, index: number): void {
  const row = tryAry(element);
  if (!row) {
    throw new ArgumentError(`wrong element type ${describe(element)} at ${index} (expected array)`);
  }
  if (row.length !== 1 && row.length !== 2) {
    throw new ArgumentError(`invalid number of elements (${row.length} for 1..2)`);
  }
  table.set(row[0], row[1]);
}

/** Reads the arguments of `Hash[...]` into a table. */
function fill(table: Table, args: unknown[]): void {
  const rows = args.length === 1 && (tryHash(args[0])?.collect(asPair) ?? tryAry(args[0]));
  if (rows) for (let i = 0; i < rows.length; i++) setRow(table, rows[i], i);
  else if (args.length % 2 === 1) throw new ArgumentError("odd number of arguments for Hash");
  else for (let i = 0; i < args.length; i += 2) table.set(args[i], args[i + 1]);
}

/**
 * Ruby's Hash from keys `K` to values `V`, in insertion order. Keys are compared by value, so arrays
 * and records can be keys. A missing key gives a `D`, which unless it is stated may be `null` or a default.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the interface above uses `D`
export class RubyHash<out K = unknown, out V = unknown, out D = V | null> {
  /** @internal */
  declare readonly "@entries": Table<K, V>;
  /** @internal */
  [DEFAULTS] = NO_DEFAULTS;

  /** An empty Hash. {@link RubyHash.new} gives it a default, and {@link RubyHash.of} entries. */
  constructor();
  /** @internal */
  constructor(entries: Table<K, V>);
  constructor(entries: unknown = newTable()) {
    if (!(entries instanceof Table)) {
      throw new ArgumentError("new RubyHash takes no arguments: use RubyHash.new or RubyHash.of");
    }
    this["@entries"] = entries as Table<K, V>;
  }

  /** @internal */
  get [KIND](): Kind {
    return "Hash";
  }

  get [ENTRIES](): Table<K, V> {
    return this["@entries"];
  }

  /**
   * `Hash.new`: an empty Hash that answers a value, or what the block does, for a missing key.
   * @example RubyHash.new<string, number[]>((hash, key) => hash.set(key, [])).tap((h) => h.get("a").push(1)) // => {"a" => [1]}
   */
  static new<K = unknown, V = unknown>(): RubyHash<K, V>;
  static new<K = unknown, V = unknown>(
    block: (hash: RubyHash<K, V, V>, key: K) => V,
  ): RubyHash<K, V, V>;
  static new<K = unknown, V = unknown>(
    value: V,
    options?: { capacity?: number },
  ): RubyHash<K, V, V>;
  static new(...args: unknown[]): unknown {
    const block = takeBlock(args) ?? null;
    // A lone record is the default value, unless it looks just like the keyword.
    const last = args.at(-1);
    if (isPlainObject(last) && (args.length > 1 || Object.keys(last).join() === "capacity")) {
      keywords(args.pop(), "capacity");
    }
    checkArity(args.length, 0, block && args.length < 2 ? 0 : 1);
    const hash = new (this ?? RubyHash)();
    hash[DEFAULTS] = { value: args[0] ?? null, block: toDefaultBlock(block) };
    return hash;
  }

  /**
   * `Hash[...]`: a Hash of an array of pairs, of another hash, or of keys and values in turn.
   * @example RubyHash.of([[1, "a"], [2, "b"]]) // => {1 => "a", 2 => "b"}
   */
  static of<K = unknown, V = unknown>(
    pairs?: readonly (readonly [K, V])[] | ArrayView<readonly [K, V]>,
  ): RubyHash<K, V>;
  static of<P extends Pair>(pairs: readonly P[] | ArrayView<P>): RubyHash<KeyOf<P>, ValueOf<P>>;
  static of<H extends HashOf<unknown, unknown>>(hash: H): RubyHash<KeysOf<H>, ValuesOf<H>>;
  static of<K, V>(key: K, value: V, ...more: NoInfer<K | V>[]): RubyHash<K, V>;
  static of(...keysAndValues: unknown[]): RubyHash;
  static of(...args: unknown[]): unknown {
    const hash = new (this ?? RubyHash)();
    fill(hash[ENTRIES], args);
    return hash;
  }

  /**
   * `Hash.try_convert`: the value as a Hash, if it is read as one or has `toHash`, or else `null`.
   * @example RubyHash.tryConvert({ a: 1 }) // => {"a" => 1}
   */
  static tryConvert(value: unknown): RubyHash | null {
    const hash = convertToHash(value);
    if (hash === undefined) return null;
    return hash instanceof RubyHash ? (hash as RubyHash) : new RubyHash(toHash(hash));
  }

  /**
   * `to_h`: the Hash itself, or a new one of the block's answers, each a key and a value.
   * @example rb({ a: 1 }).toH((key, n) => [n, key]) // => {1 => "a"}
   */
  toH(): RubyHash<K, V>;
  toH<P extends Pair>(block: (key: K, value: V) => P): RubyHash<KeyOf<P>, ValueOf<P>>;
  toH(block?: unknown): unknown {
    const given = asBlock(block);
    if (!given) return this.constructor === RubyHash ? this : copyHash(this);
    const table = this[ENTRIES];
    const entries = newTable();
    const arity = given.length;
    findSlot(table, (slot) => {
      const pair = toPair(yieldTwo(given, table.keys[slot], table.values[slot], arity));
      entries.set(pair[0], pair[1]);
    });
    return links.hash(entries);
  }

  /**
   * `to_hash`: the Hash itself.
   * @example rb({ a: 1 }).toHash() // => {"a" => 1}
   */
  toHash(): this {
    return this;
  }

  /**
   * `deconstruct_keys`: the Hash itself, whichever keys are asked for.
   * @example rb({ a: 1 }).deconstructKeys(null) // => {"a" => 1}
   */
  deconstructKeys(_keys: unknown): this {
    return this;
  }

  dup(): this {
    return copyOf(this, copyHash(this));
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return new TableSource(this[ENTRIES], "pair", this);
  }
}

/** In Ruby these are Hash's own methods, so they take no notice of a subclass's `each`. */
class Overrides {
  declare readonly [ENTRIES]: Table;

  toA(): unknown {
    return links.array(this[ENTRIES].collect(asPair));
  }

  any(...args: unknown[]): unknown {
    return Searching.prototype.any.apply(new RubyHash(this[ENTRIES]), args as []);
  }
}

includeCollection(
  RubyHash,
  ValueObject,
  Keyed,
  Updating,
  Lookup,
  Changing,
  Filtering,
  Transforming,
  Overrides,
);
alias(RubyHash, {
  length: "size",
  store: "set",
  update: "mergeBang",
  include: "hasKey",
  member: "hasKey",
});
aliasIterators(RubyHash, { eachPair: "each", filter: "select", filterBang: "selectBang" });
