import { RubyRangeError } from "./errors";

/** How a table tells objects apart. */
export interface KeyRules {
  /** A hash code, or `undefined` for an object that is only ever the same as itself. */
  codeOf(key: object): number | undefined;
  same(key: unknown, stored: unknown): boolean;
}

/** Stands in `keys` where an entry was deleted. */
export const GONE: unique symbol = Symbol("gone");

/** The most entries that a JavaScript `Map` holds. */
export const MAX_ENTRIES = 2 ** 24;

/** Differs in every process, so that nobody can prepare keys that collide. */
export const SEED = (Math.random() * 2 ** 32) | 0;

const UNCODED = -1;
const CODE_BITS = 30;
const NO_BINS = new Int32Array(2);

/** One form for each value that has two: `undefined` is `null`, and `1n` is `1`. */
export function canonical(key: unknown): unknown {
  if (typeof key !== "bigint") return key ?? null;
  const number = Number(key);
  return Number.isFinite(number) && BigInt(number) === key ? number : key;
}

/**
 * An insertion-ordered hash table: the inside of Hash, Set, `uniq`, `tally` and the set operators.
 *
 * Entries sit in `keys` and `values`, addressed by slot. Small Integers and structural keys are
 * found through open-addressed bins; strings and the rest through a native `Map`, which has their
 * hash codes cached. Slots stay put while `iterating` is above zero.
 */
export class Table<K = unknown, V = unknown> {
  keys: (K | typeof GONE)[] = [];
  values: V[] = [];
  size = 0;
  iterating = 0;
  frozen = false;

  #codes: number[] = [];
  /** Slot + 1, or 0 for a free bin. */
  #bins = NO_BINS;
  #binned = 0;
  #shift = CODE_BITS - 1;
  #native: Map<unknown, number> | undefined;
  #head = 0;

  constructor(public rules: KeyRules) {}

  /** The key's slot, or -1. */
  find(key: unknown): number {
    const code = this.#codeOf(key);
    if (code === UNCODED) return this.#native?.get(canonical(key)) ?? -1;
    return this.#probe(key, code);
  }

  has(key: unknown): boolean {
    return this.find(key) >= 0;
  }

  /** The key's slot. A new key is added, with `value`. */
  intern(key: K, value: V): number {
    const code = this.#codeOf(key);
    const slot =
      code === UNCODED ? (this.#native?.get(canonical(key)) ?? -1) : this.#probe(key, code);
    return slot >= 0 ? slot : this.#append(key ?? (null as K), value, code);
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
  next(slot = 0): number {
    const { keys } = this;
    for (let i = Math.max(slot, this.#head); i < keys.length; i++) {
      if (keys[i] !== GONE) return i;
    }
    return -1;
  }

  /** An array with one result for each entry. `make` must not change the table. */
  collect<R>(make: (key: K, value: V) => R): R[] {
    const results: R[] = [];
    for (let i = this.next(); i >= 0; i = this.next(i + 1)) {
      results.push(make(this.keyAt(i), this.values[i]));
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
    return this.size === this.keys.length ? (this.keys.slice() as K[]) : this.collect((key) => key);
  }

  /** Deletes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const slot = this.find(key);
    if (slot >= 0) this.deleteAt(slot);
    return slot >= 0;
  }

  deleteAt(slot: number): void {
    const { keys } = this;
    if (slot >= keys.length || keys[slot] === GONE) return;
    if (this.#codes[slot] === UNCODED) this.#native?.delete(canonical(keys[slot]));
    keys[slot] = GONE;
    this.values[slot] = null as V;
    this.#codes[slot] = UNCODED;
    this.size--;
    while (keys[this.#head] === GONE) this.#head++;
    if (this.iterating === 0 && keys.length > 2 * this.size + 16) this.replace(this);
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.#codes = [];
    this.#bins = NO_BINS;
    this.#shift = CODE_BITS - 1;
    this.#native = undefined;
    this.size = this.#binned = this.#head = 0;
  }

  /** Takes another table's entries and rules. Like Ruby, it keeps their hash codes as they were. */
  replace(other: Table<K, V>): this {
    const { keys, values } = other;
    const codes = other.#codes;
    this.clear();
    this.rules = other.rules;
    for (let i = 0; i < keys.length; i++) {
      if (keys[i] !== GONE) this.#append(keys[i] as K, values[i], codes[i]);
    }
    return this;
  }

  copy(): Table<K, V> {
    return new Table<K, V>(this.rules).replace(this);
  }

  /** Hashes every key again. Keys that have become the same are merged. */
  rehash(rules = this.rules): void {
    const fresh = new Table<K, V>(rules);
    this.collect((key, value) => fresh.set(key, value));
    this.replace(fresh);
  }

  #codeOf(key: unknown): number {
    let code: unknown = key;
    if (typeof key === "object") code = key === null ? key : this.rules.codeOf(key);
    else if (typeof key === "bigint") code = Number(key);
    if (typeof code !== "number" || (code | 0) !== code) return UNCODED;
    return Math.imul(code ^ SEED, 0x9e3779b1) >>> (32 - CODE_BITS);
  }

  #probe(key: unknown, code: number): number {
    const bins = this.#bins;
    for (let bin = code >>> this.#shift; bins[bin] !== 0; bin = (bin + 1) & (bins.length - 1)) {
      const slot = bins[bin] - 1;
      if (this.#codes[slot] !== code) continue;
      if (this.keys[slot] === key || this.rules.same(key, this.keys[slot])) return slot;
    }
    return -1;
  }

  #append(key: K, value: V, code: number): number {
    if (this.size === MAX_ENTRIES) {
      throw new RubyRangeError(`too many keys to hold (the maximum is ${MAX_ENTRIES})`);
    }
    const slot = this.keys.length;
    this.keys.push(key);
    this.values.push(value ?? (null as V));
    this.#codes.push(code);
    this.size++;
    if (code === UNCODED) (this.#native ??= new Map()).set(canonical(key), slot);
    else if (++this.#binned * 2 >= this.#bins.length) this.#growBins();
    else this.#bin(slot, code);
    return slot;
  }

  #bin(slot: number, code: number): void {
    const bins = this.#bins;
    let bin = code >>> this.#shift;
    while (bins[bin] !== 0) bin = (bin + 1) & (bins.length - 1);
    bins[bin] = slot + 1;
  }

  #growBins(): void {
    this.#shift -= this.#bins === NO_BINS ? 3 : 2;
    this.#bins = new Int32Array(1 << (CODE_BITS - this.#shift));
    const codes = this.#codes;
    for (let i = 0; i < codes.length; i++) if (codes[i] !== UNCODED) this.#bin(i, codes[i]);
  }
}
