import type { RubyArray } from "../../array/ruby-array";
import { asBlock, takeBlock, yieldOne } from "../../core/blocks/blocks";
import { lambdaArity } from "../../core/blocks/lambda";
import { RubyTypeError } from "../../core/errors/errors";
import { className } from "../../core/objects/class-names";
import { ENTRIES, kindOf, methodOf, type Fn } from "../../core/objects/kinds";
import { toName } from "../../core/objects/names";
import { convertToHash, toHash } from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import type { Table } from "../../core/storage/table";
import { findSlot } from "../../enumerable/iteration/table-source";
import { links } from "../../enumerable/links";
import { copyOf } from "../../enumerable/mixins/kernel";
import { changing, rebuilding } from "../../enumerable/mixins/keyed";
import {
  copyHash,
  DEFAULTS,
  entriesIn,
  NO_DEFAULTS,
  store,
  type Defaults,
  type HashOf,
  type HashView,
  type KeysOf,
  type ValuesOf,
} from "../inside";
import type { RubyHash } from "../ruby-hash";
import { entryAt } from "./lookup";

type DefaultBlock<K, D> = { method(hash: HashView, key: K): D }["method"];

/** Decides the value of a key that both hashes have. */
type Resolver<K, V, W, U> = (key: K, mine: V, theirs: W) => U;

type LooseResolver<K, V> = { method(key: K, mine: V, theirs: V): V }["method"];

/** While the block decides, the hash counts as being iterated. */
function resolve(table: Table, slot: number, theirs: unknown, block: Fn): unknown {
  table.visit(1);
  try {
    return block(table.keys[slot], table.values[slot], theirs);
  } finally {
    table.visit(-1);
  }
}

function mergeInto<H extends HashView>(hash: H, others: unknown[]): H {
  const block = takeBlock(others);
  const table = changing(hash);
  for (const other of others) {
    const entries = entriesIn(other);
    findSlot(entries, (slot) => {
      const key = entries.keys[slot];
      const value = entries.values[slot];
      const mine = block ? table.find(key) : -1;
      const merged = block && mine >= 0 ? resolve(table, mine, value, block) : value;
      // A key that the block deleted stays deleted, and an unchanged value is not stored again.
      const now = mine < 0 ? mine : table.find(key);
      if (mine < 0 || (now >= 0 && table.values[now] !== (merged ?? null)))
        store(hash, key, merged);
    });
  }
  return hash;
}

export function toDefaultBlock(block: unknown): Fn | null {
  if (isNil(block)) return null;
  if (typeof block === "symbol") return (hash, key) => links.invoke(hash, toName(block), [key]);
  const arity = kindOf(block) === "Hash" ? 1 : (lambdaArity(block) ?? 2);
  if (arity < 0 ? arity < -3 : arity !== 2) {
    throw new RubyTypeError(
      `default_proc takes two arguments (2 for ${arity < 0 ? ~arity : arity})`,
    );
  }
  const converted = typeof block === "function" ? block : methodOf(block, "toProc")?.call(block);
  if (typeof converted === "function") return converted as Fn;
  throw new RubyTypeError(`wrong default_proc type ${className(block)} (expected Proc)`);
}

/** Changing a Hash. Each of these raises `FrozenError` if it is frozen. */
export abstract class Changing<K, V, D> {
  declare readonly [ENTRIES]: Table<K, V>;
  /** @internal */
  declare [DEFAULTS]: Defaults;

  /**
   * `[]=`: gives a key this value, and answers the value.
   * @throws RuntimeError for a new key while the hash is being iterated.
   * @example rb({ a: 1 }).tap((hash) => hash.set("b", 2)) // => {"a" => 1, "b" => 2}
   */
  set(key: K, value: V): V {
    store(this, key, value);
    return value ?? (null as V);
  }

  /** `store`: another name for {@link set}. */
  declare store: this["set"];

  /**
   * `delete`: removes a key and answers its value, or else `null` or what the block does.
   * @example rb({ a: 1 }).delete("a") // => 1
   */
  delete(key: K): V | null;
  delete<F>(key: K, block: (key: K) => F): V | F;
  delete(key: unknown, block?: unknown): unknown {
    const table = changing(this);
    const given = asBlock(block);
    const slot = table.find(key);
    if (slot < 0) return given ? yieldOne(given, key) : null;
    const value = table.values[slot];
    table.deleteAt(slot);
    return value;
  }

  /**
   * `shift`: removes the oldest entry.
   * @example rb({ a: 1, b: 2 }).shift() // => ["a", 1]
   */
  shift(): RubyArray<K | V> | null {
    const table = changing(this) as Table<K, V>;
    const slot = table.next();
    const entry = entryAt(table, slot);
    if (entry) table.deleteAt(slot);
    return entry;
  }

  /**
   * `hash[key] += 1` and the like: stores the block's answer to the value or the default, and answers that.
   * @example RubyHash.new<string, number>(0).tap((counts) => counts.modify("a", (n) => n + 1)) // => {"a" => 1}
   */
  declare modify: { method(key: K, block: (old: V | D) => V): V }["method"];

  /**
   * `hash[key] ||= value`: stores the block's answer if the value or the default is nil or false.
   * @example RubyHash.new<string, number[]>().tap((lists) => lists.orSet("a", () => []).push(1)) // => {"a" => [1]}
   */
  declare orSet: { method(key: K, block: () => V): V | NonNullable<D> }["method"];

  /**
   * `replace`: takes the entries, the default and the way of comparing keys of another hash.
   * @example rb({ a: 1 }).replace({ b: 2 }) // => {"b" => 2}
   */
  replace(other: HashOf<K, V>): this {
    changing(this);
    if (other === this) return this;
    const table = rebuilding(this, "can't replace hash during iteration");
    const source = convertToHash(other, true) ?? other;
    table.replace(toHash(source) as Table<K, V>);
    this[DEFAULTS] = (source as Partial<this>)[DEFAULTS] ?? NO_DEFAULTS;
    return this;
  }

  /**
   * `merge`: a copy with the entries of the others added. A block settles keys that both have.
   * @example rb({ a: 1 }).merge({ a: 2, b: 3 }, (_, x, y) => x + y) // => {"a" => 3, "b" => 3}
   */
  merge<H extends HashOf<unknown, unknown>, U>(
    other: H,
    block: Resolver<K, V, ValuesOf<H>, U>,
  ): RubyHash<K | KeysOf<H>, V | ValuesOf<H> | U, D>;
  merge<O extends HashOf<unknown, unknown>[]>(
    ...others: O
  ): RubyHash<K | KeysOf<O[number]>, V | ValuesOf<O[number]>, D>;
  merge<J extends K = K, W extends V = V>(
    ...args: [...HashOf<J, W>[], LooseResolver<J, V>]
  ): RubyHash<K, V, D>;
  merge(...others: unknown[]): unknown {
    return mergeInto(copyOf(this, copyHash(this)), others);
  }

  /**
   * `merge!`: {@link merge} in place.
   * @example rb({ a: 1 }).mergeBang({ b: 2 }) // => {"a" => 1, "b" => 2}
   */
  mergeBang(...others: HashOf<K, V>[]): this;
  mergeBang(other: HashOf<K, V>, block: Resolver<K, V, V, V>): this;
  mergeBang<J extends K = K, W extends V = V>(
    ...args: [...HashOf<J, W>[], LooseResolver<J, V>]
  ): this;
  mergeBang(...others: unknown[]): this {
    return mergeInto(this, others);
  }

  /** `update`: another name for {@link mergeBang}. */
  declare update: this["mergeBang"];

  /**
   * `default=`: sets the value for missing keys, in place of any default block.
   * @example rb({ a: 1 }).tap((hash) => hash.setDefault(0)).get("z") // => 0
   */
  setDefault<E extends V | D | null>(value: E): E {
    changing(this);
    this[DEFAULTS] = { value: value ?? null, block: null };
    return value;
  }

  /**
   * `default_proc`: the block for missing keys, or `null`.
   * @example RubyHash.new(0).defaultProc() // => nil
   */
  defaultProc(): DefaultBlock<K, D> | null {
    return this[DEFAULTS].block as DefaultBlock<K, D> | null;
  }

  /**
   * `default_proc=`: sets the block for missing keys, in place of any default value.
   * @example rb({ a: 1 }).tap((hash) => hash.setDefaultProc((_, key) => key.length)).get("zz") // => 2
   */
  setDefaultProc<B extends ((hash: this, key: K) => V | D) | null>(block: B): B {
    changing(this);
    const converted = toDefaultBlock(block);
    this[DEFAULTS] = { value: null, block: converted };
    return converted as B;
  }

  /**
   * `rehash`: files the keys anew, after one has been changed in place.
   * @example const key = [1];
   * RubyHash.of(key, "found").tap(() => key.push(2)).rehash().get([1, 2]) // => "found"
   */
  rehash(): this {
    rebuilding(this, "rehash during iteration").rehash();
    return this;
  }
}
