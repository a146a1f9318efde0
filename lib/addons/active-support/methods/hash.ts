import { asBlock } from "../../../core/blocks/blocks";
import { ArgumentError, LocalJumpError } from "../../../core/errors/errors";
import { noMethod } from "../../../core/errors/failures";
import { ENTRIES, methodOf, type Fn } from "../../../core/objects/kinds";
import { sameOrEquals } from "../../../core/protocols/equality";
import { inspect, toS } from "../../../core/protocols/inspect";
import type { Truthy } from "../../../core/protocols/truth";
import type { Table } from "../../../core/storage/table";
import { links } from "../../../enumerable/links";
import type { HashOf, HashView, KeysOf, ValuesOf } from "../../../hash/inside";
import type { RubyHash } from "../../../hash/ruby-hash";
import { isBlank } from "../blank";
import { transformKeysDeeply, transformValuesDeeply } from "../deep";
import { mergeDeeply } from "../merging";
import { asHash, isHash } from "../nesting";
import type { DeepKeys, Leaves, Rekeyed, Revalued, Symbolized } from "../types";

const hash = (receiver: unknown) => receiver as RubyHash;

function symbolize(key: unknown): unknown {
  return typeof key === "string" ? Symbol.for(key) : (methodOf(key, "toSym")?.call(key) ?? key);
}

/** Rails misses the block only once it has something to yield. */
function yielding(block: unknown): Fn {
  return (
    asBlock(block) ??
    (() => {
      throw new LocalJumpError("no block given (yield)");
    })
  );
}

export function assertValidKeys(keys: unknown[], valid: unknown[]): void {
  for (const key of keys) {
    if (valid.some((known) => sameOrEquals(known, key))) continue;
    const listed = valid.map((known) => inspect(known)).join(", ");
    throw new ArgumentError(`Unknown key: ${inspect(key)}. Valid keys are: ${listed}`);
  }
}

type AnyHash = HashOf<unknown, unknown>;
type Resolver = (key: never, ours: never, theirs: never) => unknown;

/** What Rails adds to Hash. */
export abstract class HashAdditions<K, V, D> {
  declare readonly [ENTRIES]: Table<K, V>;

  /**
   * `stringify_keys`: a Hash with the `to_s` of each key.
   * @example RubyHash.of(sym("a"), 1).stringifyKeys() // => {"a" => 1}
   */
  stringifyKeys(): RubyHash<string, V>;
  stringifyKeys(): unknown {
    return hash(this).transformKeys(toS);
  }

  /** `stringify_keys!`, in place. See {@link stringifyKeys}. */
  stringifyKeysBang(): RubyHash<string, V, D>;
  stringifyKeysBang(): unknown {
    return hash(this).transformKeysBang(toS);
  }

  /**
   * `symbolize_keys`: a Hash with a Symbol for each key that is a string.
   * @example rb({ a: 1 }).symbolizeKeys() // => {a: 1}
   */
  symbolizeKeys(): RubyHash<Symbolized<K>, V>;
  symbolizeKeys(): unknown {
    return hash(this).transformKeys(symbolize);
  }

  /** `symbolize_keys!`, in place. See {@link symbolizeKeys}. */
  symbolizeKeysBang(): RubyHash<Symbolized<K>, V, D>;
  symbolizeKeysBang(): unknown {
    return hash(this).transformKeysBang(symbolize);
  }

  /**
   * `deep_transform_keys`: a Hash with the block's answer for each key, at any depth. Every hash
   * inside it is a `RubyHash`.
   * @example rb({ a: [{ b: 1 }] }).deepTransformKeys((key) => key.toUpperCase()) // => {"A" => [{"B" => 1}]}
   */
  deepTransformKeys<W, U>(
    this: HashView<unknown, W>,
    block: (key: K | DeepKeys<W>) => U,
  ): RubyHash<U, Rekeyed<W, U>>;
  deepTransformKeys(block: unknown): unknown {
    return transformKeysDeeply(this, yielding(block), false);
  }

  /** `deep_transform_keys!`, in place. See {@link deepTransformKeys}. */
  deepTransformKeysBang<W, U>(
    this: HashView<unknown, W>,
    block: (key: K | DeepKeys<W>) => U,
  ): RubyHash<U, Rekeyed<W, U>, D>;
  deepTransformKeysBang(block: unknown): unknown {
    return transformKeysDeeply(this, yielding(block), true);
  }

  /**
   * `deep_stringify_keys`: {@link stringifyKeys} at any depth.
   * @example RubyHash.of(1, RubyHash.of(2, 3)).deepStringifyKeys() // => {"1" => {"2" => 3}}
   */
  deepStringifyKeys<W>(this: HashView<unknown, W>): RubyHash<string, Rekeyed<W, string>>;
  deepStringifyKeys(): unknown {
    return transformKeysDeeply(this, toS, false);
  }

  /** `deep_stringify_keys!`, in place. See {@link deepStringifyKeys}. */
  deepStringifyKeysBang<W>(this: HashView<unknown, W>): RubyHash<string, Rekeyed<W, string>, D>;
  deepStringifyKeysBang(): unknown {
    return transformKeysDeeply(this, toS, true);
  }

  /**
   * `deep_symbolize_keys`: {@link symbolizeKeys} at any depth.
   * @example rb({ a: { b: 1 } }).deepSymbolizeKeys() // => {a: {b: 1}}
   */
  deepSymbolizeKeys<W>(
    this: HashView<unknown, W>,
  ): RubyHash<Symbolized<K>, Rekeyed<W, Symbolized<DeepKeys<W>>>>;
  deepSymbolizeKeys(): unknown {
    return transformKeysDeeply(this, symbolize, false);
  }

  /** `deep_symbolize_keys!`, in place. See {@link deepSymbolizeKeys}. */
  deepSymbolizeKeysBang<W>(
    this: HashView<unknown, W>,
  ): RubyHash<Symbolized<K>, Rekeyed<W, Symbolized<DeepKeys<W>>>, D>;
  deepSymbolizeKeysBang(): unknown {
    return transformKeysDeeply(this, symbolize, true);
  }

  /**
   * `deep_transform_values`: a Hash with the block's answer for each value that is neither an
   * array nor a hash, at any depth.
   * @example rb({ a: [1, { b: 2 }] }).deepTransformValues((n) => n * 10) // => {"a" => [10, {"b" => 20}]}
   */
  deepTransformValues<W, U>(
    this: HashView<unknown, W>,
    block: (value: Leaves<W>) => U,
  ): RubyHash<K, Revalued<W, U>>;
  deepTransformValues(block: unknown): unknown {
    return transformValuesDeeply(this, yielding(block), false);
  }

  /** `deep_transform_values!`, in place. See {@link deepTransformValues}. */
  deepTransformValuesBang<W, U>(
    this: HashView<unknown, W>,
    block: (value: Leaves<W>) => U,
  ): RubyHash<K, Revalued<W, U>, D>;
  deepTransformValuesBang(block: unknown): unknown {
    return transformValuesDeeply(this, yielding(block), true);
  }

  /**
   * `deep_merge`: `merge`, where two hashes under one key are merged in their turn. A block
   * settles any other conflict.
   * @example rb({ a: { b: 1 } }).deepMerge({ a: { c: 2 } }) // => {"a" => {"b" => 1, "c" => 2}}
   */
  deepMerge<W, H extends AnyHash>(
    this: HashView<unknown, W>,
    other: H,
    block?: (key: K | DeepKeys<W>, ours: Leaves<W>, theirs: Leaves<ValuesOf<H>>) => unknown,
  ): RubyHash<K | KeysOf<H>, W | ValuesOf<H>, D>;
  deepMerge(other: unknown, block?: Resolver): unknown {
    return mergeDeeply(hash(this).dup(), other, asBlock(block));
  }

  /** `deep_merge!`, in place. See {@link deepMerge}. */
  deepMergeBang<W, H extends AnyHash>(
    this: HashView<unknown, W>,
    other: H,
    block?: (key: K | DeepKeys<W>, ours: Leaves<W>, theirs: Leaves<ValuesOf<H>>) => unknown,
  ): RubyHash<K | KeysOf<H>, W | ValuesOf<H>, D>;
  deepMergeBang(other: unknown, block?: Resolver): unknown {
    return mergeDeeply(hash(this), other, asBlock(block));
  }

  /**
   * `reverse_merge`: the other hash merged with this one, whose values win.
   * @example rb({ size: 2 }).reverseMerge({ size: 1, page: 1 }) // => {"size" => 2, "page" => 1}
   */
  reverseMerge<H extends AnyHash>(defaults: H): RubyHash<K | KeysOf<H>, V | ValuesOf<H>>;
  reverseMerge(defaults: unknown): unknown {
    if (!isHash(defaults)) throw noMethod(defaults, "merge");
    return asHash(defaults).merge(hash(this));
  }

  /** `reverse_merge!`, in place. See {@link reverseMerge}. */
  reverseMergeBang<H extends AnyHash>(defaults: H): RubyHash<K | KeysOf<H>, V | ValuesOf<H>>;
  reverseMergeBang(defaults: AnyHash): unknown {
    return hash(this).replace(this.reverseMerge(defaults));
  }

  /** `reverse_update`: another name for {@link reverseMergeBang}. */
  declare reverseUpdate: this["reverseMergeBang"];

  /** `with_defaults`: another name for {@link reverseMerge}. */
  declare withDefaults: this["reverseMerge"];

  /** `with_defaults!`, in place. See {@link reverseMerge}. */
  declare withDefaultsBang: this["reverseMergeBang"];

  /**
   * `compact_blank`: a Hash of the entries whose value is not blank.
   * @example rb({ a: "", b: 0, c: null }).compactBlank() // => {"b" => 0}
   */
  compactBlank(): RubyHash<K, Truthy<V>>;
  compactBlank(): unknown {
    return hash(this).reject((_, value) => isBlank(value));
  }

  /** `compact_blank!`, in place. See {@link compactBlank}. */
  compactBlankBang(): this {
    hash(this).deleteIf((_, value) => isBlank(value));
    return this;
  }

  /**
   * `except!`: deletes some keys.
   * @example rb({ a: 1, b: 2 }).exceptBang("a") // => {"b" => 2}
   */
  exceptBang(...keys: unknown[]): this {
    for (const key of keys) hash(this).delete(key);
    return this;
  }

  /**
   * `slice!`: keeps only some keys, in their order, and answers the entries that it removed.
   * @example rb({ a: 1, b: 2 }).sliceBang("a") // => {"b" => 2}
   */
  sliceBang(...keys: unknown[]): RubyHash<K, V>;
  sliceBang(...keys: unknown[]): unknown {
    const own = hash(this);
    const [omitted, kept] = [own.except(...keys), own.slice(...keys)];
    own.replace(own.dup().clear().mergeBang(kept));
    return omitted;
  }

  /**
   * `extract!`: removes some keys, and answers their entries.
   * @example rb({ a: 1, b: 2 }).extractBang("a", "z") // => {"a" => 1}
   */
  extractBang(...keys: unknown[]): RubyHash<K, V>;
  extractBang(...keys: unknown[]): unknown {
    const [own, taken] = [hash(this), new (this.constructor as new () => RubyHash)()];
    for (const key of keys) if (own.hasKey(key)) taken.set(key, own.delete(key));
    return taken;
  }

  /**
   * `assert_valid_keys`: checks that each key is among the arguments, one by one or in arrays.
   * @throws ArgumentError for the first that is not.
   * @example rb({ a: 1 }).assertValidKeys("a", "b") // => {"a" => 1}
   */
  assertValidKeys(...keys: unknown[]): this {
    assertValidKeys(this[ENTRIES].listKeys(), links.array(keys).flatten().toArray());
    return this;
  }
}
