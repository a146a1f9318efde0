import { ENTRIES } from "../../core/objects/kinds";
import { Table } from "../../core/storage/table";
import { runOwn } from "../../enumerable/iteration/doors";
import { findSlot } from "../../enumerable/iteration/table-source";
import { links } from "../../enumerable/links";
import { copyOf } from "../../enumerable/mixins/kernel";
import {
  changing,
  DELETE_IF,
  KEEP_IF,
  REJECT_BANG,
  REJECT_ENTRIES,
  SELECT_BANG,
  SELECT_ENTRIES,
} from "../../enumerable/mixins/keyed";
import type { Enumerator } from "../../enumerator/enumerator";
import { copyHash } from "../inside";
import type { RubyHash } from "../ruby-hash";

type Test<K, V> = (key: K, value: V) => unknown;

function deleteNils(table: Table): boolean {
  const { size } = table;
  findSlot(table, (slot) => table.values[slot] === null && table.deleteAt(slot));
  return table.size !== size;
}

/** Choosing entries. Unlike Enumerable's blocks, these get the key and the value as two values. */
export abstract class Filtering<K, V, D> {
  declare readonly [ENTRIES]: Table<K, V>;

  /**
   * `select`: a Hash of the entries that the block accepts.
   * @example rb({ a: 1, b: 2 }).select((_, n) => n > 1) // => {"b" => 2}
   */
  select(): Enumerator<[K, V], RubyHash<K, V>, K>;
  select<S extends K>(block: (key: K, value: V) => key is S): RubyHash<S, V>;
  select<S extends V>(block: (key: K, value: V) => value is S): RubyHash<K, S>;
  select(block: Test<K, V>): RubyHash<K, V>;
  select(block?: unknown): unknown {
    return runOwn(this, SELECT_ENTRIES, block);
  }

  /** `filter`: another name for {@link select}. */
  declare filter: this["select"];

  /**
   * `reject`: a Hash of the entries that the block refuses.
   * @example rb({ a: 1, b: 2 }).reject((_, n) => n > 1) // => {"a" => 1}
   */
  reject(): Enumerator<[K, V], RubyHash<K, V>, K>;
  reject<S extends K>(block: (key: K, value: V) => key is S): RubyHash<Exclude<K, S>, V>;
  reject<S extends V>(block: (key: K, value: V) => value is S): RubyHash<K, Exclude<V, S>>;
  reject(block: Test<K, V>): RubyHash<K, V>;
  reject(block?: unknown): unknown {
    return runOwn(this, REJECT_ENTRIES, block);
  }

  /**
   * `keep_if`: removes the entries that the block refuses.
   * @example rb({ a: 1, b: 2 }).keepIf((key) => key === "a") // => {"a" => 1}
   */
  keepIf(): Enumerator<[K, V], this, K>;
  keepIf(block: Test<K, V>): this;
  keepIf(block?: unknown): unknown {
    return runOwn(this, KEEP_IF, block);
  }

  /**
   * `select!`: like {@link keepIf}, but answers `null` if nothing was removed.
   * @example rb({ a: 1 }).selectBang(() => true) // => nil
   */
  selectBang(): Enumerator<[K, V], this | null, K>;
  selectBang(block: Test<K, V>): this | null;
  selectBang(block?: unknown): unknown {
    return runOwn(this, SELECT_BANG, block);
  }

  /** `filter!`: another name for {@link selectBang}. */
  declare filterBang: this["selectBang"];

  /**
   * `delete_if`: removes the entries that the block accepts.
   * @example rb({ a: 1, b: 2 }).deleteIf((_, n) => n > 1) // => {"a" => 1}
   */
  deleteIf(): Enumerator<[K, V], this, K>;
  deleteIf(block: Test<K, V>): this;
  deleteIf(block?: unknown): unknown {
    return runOwn(this, DELETE_IF, block);
  }

  /**
   * `reject!`: like {@link deleteIf}, but answers `null` if nothing was removed.
   * @example rb({ a: 1 }).rejectBang(() => true) // => {}
   */
  rejectBang(): Enumerator<[K, V], this | null, K>;
  rejectBang(block: Test<K, V>): this | null;
  rejectBang(block?: unknown): unknown {
    return runOwn(this, REJECT_BANG, block);
  }

  /**
   * `compact`: a copy without the entries whose value is nil.
   * @example rb({ a: 1, b: null }).compact() // => {"a" => 1}
   */
  compact(): RubyHash<K, NonNullable<V>, D>;
  compact(): unknown {
    const copy = copyOf(this, copyHash(this));
    deleteNils(copy[ENTRIES]);
    return copy;
  }

  /**
   * `compact!`: removes the entries whose value is nil, or answers `null` if there are none.
   * @example rb({ a: 1 }).compactBang() // => nil
   */
  compactBang(): this | null {
    return deleteNils(changing(this)) ? this : null;
  }

  /**
   * `slice`: a Hash of the entries with these keys, in this order.
   * @example rb({ a: 1, b: 2 }).slice("b", "z") // => {"b" => 2}
   */
  slice(...keys: K[]): RubyHash<K, V> {
    const table = this[ENTRIES];
    const chosen = new Table<K, V>(table.rules);
    for (const key of keys) {
      const slot = table.find(key);
      if (slot >= 0) chosen.set(key, table.values[slot]);
    }
    return links.hash(chosen);
  }

  /**
   * `except`: a Hash of the entries with other keys than these.
   * @example rb({ a: 1, b: 2 }).except("a") // => {"b" => 2}
   */
  except(...keys: K[]): RubyHash<K, V> {
    const copy = this[ENTRIES].copy();
    for (const key of keys) copy.delete(key);
    return links.hash(copy);
  }
}
