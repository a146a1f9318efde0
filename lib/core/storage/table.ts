import { RubyRangeError } from "../errors/errors";
import { isObject } from "../objects/kinds";
import { blankArray } from "./blank-array";
import { KeyIndex, LARGE, type KeyRules } from "./key-index";

/** The most entries that a JavaScript `Map` holds. */
export const MAX_ENTRIES = 2 ** 24;

/** Up to this many keys, looking at each beats hashing. */
const FEW = 8;

/** What is no part of a table's value. */
interface Workings {
  index: KeyIndex | undefined;
  visits: number;
}

/** The workings of a table that is behind a Proxy, or is a clone, and so has no private field. */
const strays = new WeakMap<object, Workings>();

/** Whether `===` tells this key from every other that is. */
function isSimple(key: unknown): boolean {
  return typeof key === "object" ? key === null : typeof key !== "bigint" && key === key;
}

/**
 * An insertion-ordered hash table: the inside of Hash, Set, `uniq`, `tally` and the set operators.
 *
 * Entries sit in `keys` and `values`, addressed by slot, and a deleted key is `undefined`. Slots stay
 * put while it is being iterated. The index is made when it is first needed, so a clone needs none.
 */
export class Table<K = unknown, V = unknown> {
  size: number;
  frozen = false;
  /** No slot before this one is in use. */
  private head = 0;
  /** Whether all keys are {@link isSimple}. Only then can the index be dropped and made again. */
  private simple = true;
  /** Private, so that a comparison passes over it, and a framework does not take reading for a change. */
  readonly #workings: Workings = { index: undefined, visits: 0 };

  /** It takes over any `keys`, which must be distinct and simple, and their `values`. */
  constructor(
    public rules: KeyRules,
    public keys: (K | undefined)[] = [],
    public values: V[] = [],
  ) {
    this.size = keys.length;
  }

  /** No getter, whose answer a Proxy might wrap. */
  private workings(): Workings {
    if (#workings in this) return this.#workings;
    if (!strays.has(this)) strays.set(this, { index: undefined, visits: 0 });
    return strays.get(this)!;
  }

  get iterating(): number {
    return this.workings().visits;
  }

  /** Notes that an iteration starts or ends, and answers the slot to start from. */
  visit(change: 1 | -1): number {
    this.workings().visits += change;
    return this.head;
  }

  /** Makes room for about `count` keys like `sample`, which saves growing step by step. */
  reserve(count: number, sample: unknown): this {
    if (count > FEW && typeof sample !== "string")
      this.index().refile(Math.min(count, MAX_ENTRIES));
    return this;
  }

  /** The key's slot, or -1. */
  find(key: unknown): number {
    return this.seek(key ?? null, false);
  }

  has(key: unknown): boolean {
    return this.find(key) >= 0;
  }

  /** The key's slot. A new key is added, with `value`. */
  intern(key: K, value: V): number {
    const found = this.seek(key ?? null, this.size < MAX_ENTRIES);
    if (found >= 0) return found;
    if (this.size++ === MAX_ENTRIES) {
      throw new RubyRangeError(`too many keys to hold (the maximum is ${--this.size})`);
    }
    if (!isSimple(key)) this.simple = false;
    else if (this.simple && typeof key === "string" && this.keys.length === LARGE)
      this.workings().index = undefined;
    this.values.push(value ?? (null as V));
    return this.keys.push(key ?? (null as K)) - 1;
  }

  /** Adds a key that is new, and tells whether it was. */
  add(key: K, value: V = null as V): boolean {
    const { size } = this;
    this.intern(key, value);
    return this.size > size;
  }

  set(key: K, value: V): void {
    const slot = this.intern(key, value);
    this.values[slot] = value ?? (null as V);
  }

  keyAt(slot: number): K {
    return this.keys[slot] as K;
  }

  /** The first slot in use from `slot` on, or -1. */
  next(slot = this.head): number {
    const { keys } = this;
    for (let i = slot; i < keys.length; i++) if (keys[i] !== undefined) return i;
    return -1;
  }

  /** An array with one result for each entry. `make` must not change the table. */
  collect<R>(make: (key: K, value: V) => R): R[] {
    const results = blankArray<R>(this.size);
    for (let i = this.next(), count = 0; i >= 0; i = this.next(i + 1)) {
      results[count++] = make(this.keyAt(i), this.values[i]);
    }
    return results;
  }

  every(test: (key: K, value: V) => boolean): boolean {
    for (let i = this.next(); i >= 0; i = this.next(i + 1)) {
      if (!test(this.keyAt(i), this.values[i])) return false;
    }
    return true;
  }

  listKeys(): K[] {
    return this.list(this.keys);
  }

  /** A copy of the slots in use of `keys` or `values`. */
  list<T>(column: readonly (T | undefined)[]): T[] {
    const { keys, size } = this;
    if (size === keys.length) return column.slice() as T[];
    const used = blankArray<T>(size);
    for (let i = 0, count = 0; count < size; i++) {
      if (keys[i] !== undefined) used[count++] = column[i] as T;
    }
    return used;
  }

  /** Deletes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const slot = this.find(key);
    if (slot >= 0) this.deleteAt(slot);
    return slot >= 0;
  }

  deleteAt(slot: number): void {
    const { keys } = this;
    if (keys[slot] === undefined) return;
    this.workings().index?.forget(keys[slot]);
    keys[slot] = undefined;
    this.values[slot] = null as V;
    this.size--;
    if (slot === this.head) this.head++;
    if (keys.length > 2 * this.size + 16 && this.iterating === 0) this.replace(this);
  }

  clear(): void {
    [this.keys, this.values, this.size, this.head, this.simple] = [[], [], 0, 0, true];
    this.workings().index = undefined;
  }

  /** Takes another table's entries and rules, and closes any gaps. */
  replace(other: Table<K, V>): this {
    const { keys, values, size, rules, simple } = other;
    const isKept = !simple || (size === keys.length && other.workings().index?.isCheap);
    const index = isKept ? other.index() : undefined;
    this.values = other.list(values);
    this.keys = other.list(keys);
    this.size = size;
    this.rules = rules;
    this.simple = simple;
    this.head = 0;
    this.workings().index = index?.renumbered(this.keys);
    return this;
  }

  copy(): Table<K, V> {
    const { rules, keys, values, size } = this;
    if (this.simple && size === keys.length && size < LARGE)
      return new Table(rules, keys.slice(), values.slice());
    return new Table<K, V>(rules).replace(this);
  }

  /** Hashes every key again. Keys that have become the same are merged. */
  rehash(rules = this.rules): void {
    const fresh = new Table<K, V>(rules);
    this.collect((key, value) => fresh.set(key, value));
    this.replace(fresh);
  }

  private seek(key: unknown, adding: boolean): number {
    const { keys } = this;
    const { length } = keys;
    if (length <= FEW && this.simple && isSimple(key)) return keys.indexOf(key as K);
    const slot = typeof key === "number" ? (this.workings().index?.guess(key) ?? 0) : -1;
    return slot >= 0 && keys[slot] === key ? slot : this.look(key, adding ? length : -1);
  }

  private look(key: unknown, newSlot: number): number {
    const { rules } = this;
    // Behind a Proxy an object may come wrapped or bare, and the Proxy's `indexOf` knows both.
    const wrapped = isObject(key) && !(#workings in (this as object)) && !rules.codeOf(key);
    if (wrapped && this.keys.includes(key as K)) return this.keys.indexOf(key as K);
    const index = this.index();
    const slot = index.seek(key, rules, newSlot);
    if (slot < 0 && newSlot >= 0) index.count++;
    return slot;
  }

  private index(): KeyIndex {
    const { index } = this.workings();
    return index?.keys === this.keys && index.count === this.keys.length ? index : this.reindex();
  }

  /** Shows the index the keys that came without it: while there were few, or through a Proxy. */
  private reindex(): KeyIndex {
    const [{ keys, rules }, workings] = [this, this.workings()];
    if (workings.index?.keys !== keys) {
      workings.index = new KeyIndex(keys);
      if (typeof keys[0] === "number" || workings.index.isLarge) workings.index.refile(keys.length);
    }
    const { index } = workings;
    for (; index.count < keys.length; index.count++) {
      if (keys[index.count] !== undefined) index.seek(keys[index.count], rules, index.count);
    }
    return index;
  }
}
