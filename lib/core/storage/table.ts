import { RubyRangeError } from "../errors/errors";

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

const UNCODED = 0;
const MULTIPLIER = 0x9e3779b1;
const NO_BINS = new Int32Array(4);

/** Up to this length, hashing a string here beats the two lookups that adding it to a `Map` takes. */
const SHORT_STRING = 16;

/** A code for a string that is keyed by `seed`. */
export function hashText(text: string, seed: number): number {
  let code = seed;
  for (let i = 0; i < text.length; i++) {
    code = Math.imul(code ^ text.charCodeAt(i), MULTIPLIER);
    code ^= code >>> 15;
  }
  return code;
}

/** One form for each value that has two: `undefined` is `null`, and `1n` is `1`. */
export function canonical(key: unknown): unknown {
  if (typeof key !== "bigint") return key ?? null;
  const number = Number(key);
  return Number.isFinite(number) && BigInt(number) === key ? number : key;
}

/**
 * An insertion-ordered hash table: the inside of Hash, Set, `uniq`, `tally` and the set operators.
 *
 * Entries sit in `keys` and `values`, addressed by slot. Small Integers, short strings and
 * structural keys are found through open-addressed bins, and the rest through a native `Map`.
 * Slots stay put while `iterating` is above zero.
 */
export class Table<K = unknown, V = unknown> {
  keys: (K | typeof GONE)[] = [];
  values: V[] = [];
  size = 0;
  iterating = 0;
  frozen = false;

  /** Two words to a bin: a code, or UNCODED if the bin is free, and a slot. */
  #bins = NO_BINS;
  #binned = 0;
  #native: Map<unknown, number> | undefined;
  #head = 0;

  constructor(public rules: KeyRules) {}

  /** Makes room for about `count` keys, which saves growing step by step. */
  reserve(count: number): this {
    this.#refile(this.#bins, Math.min(count, MAX_ENTRIES));
    return this;
  }

  /** The key's slot, or -1. */
  find(key: unknown): number {
    const code = this.#codeOf(key);
    if (code === UNCODED) return this.#native?.get(canonical(key)) ?? -1;
    return Math.max(this.#probe(key, code), -1);
  }

  has(key: unknown): boolean {
    return this.find(key) >= 0;
  }

  /** The key's slot. A new key is added, with `value`. */
  intern(key: K, value: V): number {
    const code = this.#codeOf(key);
    const found =
      code === UNCODED ? (this.#native?.get(canonical(key)) ?? -1) : this.#probe(key, code);
    if (found >= 0) return found;
    if (this.size === MAX_ENTRIES) {
      throw new RubyRangeError(`too many keys to hold (the maximum is ${MAX_ENTRIES})`);
    }
    const slot = this.keys.length;
    this.keys.push(key ?? (null as K));
    this.values.push(value ?? (null as V));
    this.size++;
    if (code === UNCODED) (this.#native ??= new Map()).set(canonical(key), slot);
    else this.#file(code, slot, ~found);
    return slot;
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
    // A bin stays taken, to lead a search on to the ones after it.
    this.#native?.delete(canonical(keys[slot]));
    keys[slot] = GONE;
    this.values[slot] = null as V;
    this.size--;
    while (keys[this.#head] === GONE) this.#head++;
    if (this.iterating === 0 && keys.length > 2 * this.size + 16) this.replace(this);
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.#bins = NO_BINS;
    this.#native = undefined;
    this.size = this.#binned = this.#head = 0;
  }

  /** Takes another table's entries and rules. Like Ruby, it keeps their hash codes as they were. */
  replace(other: Table<K, V>): this {
    const { keys, values, size } = other;
    const [bins, binned, native] = [other.#bins, other.#binned, other.#native];
    this.clear();
    this.rules = other.rules;
    // With no gap to close and no room to give back, every slot and bin stays where it is.
    if (size === keys.length && size > 0 && bins.length <= size * 16) {
      [this.keys, this.values, this.size] = [keys.slice(), values.slice(), size];
      [this.#bins, this.#binned, this.#native] = [bins.slice(), binned, native && new Map(native)];
      return this;
    }
    const moved = new Int32Array(keys.length);
    for (let i = 0; i < keys.length; i++) {
      moved[i] = keys[i] === GONE ? -1 : this.size++;
      if (keys[i] === GONE) continue;
      this.keys.push(keys[i]);
      this.values.push(values[i]);
    }
    this.#refile(bins, this.size, moved);
    native?.forEach((slot, key) => (this.#native ??= new Map()).set(key, moved[slot]));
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
    if (typeof key === "string") code = key.length > SHORT_STRING ? key : hashText(key, SEED);
    else if (typeof key === "object") code = key === null ? key : this.rules.codeOf(key);
    else if (typeof key === "bigint") code = Number(key);
    if (typeof code !== "number" || (code | 0) !== code) return UNCODED;
    return Math.imul(code ^ SEED, MULTIPLIER) | 1;
  }

  /** The key's slot, or else the complement of the free bin at which the search ended. */
  #probe(key: unknown, code: number): number {
    const bins = this.#bins;
    let bin = firstBin(code, bins);
    for (; bins[bin] !== UNCODED; bin = (bin + 2) & (bins.length - 1)) {
      if (bins[bin] !== code) continue;
      const stored = this.keys[bins[bin + 1]];
      if (stored === key || (stored !== GONE && this.rules.same(key, stored))) return bins[bin + 1];
    }
    return ~bin;
  }

  /** Files a slot, first making room if half the bins are taken. */
  #file(code: number, slot: number, bin: number): void {
    if (this.#binned * 4 >= this.#bins.length || this.#bins === NO_BINS) {
      this.#refile(this.#bins, this.#binned);
      bin = firstBin(code, this.#bins);
    }
    this.#binned++;
    occupy(this.#bins, bin, code, slot);
  }

  /** Makes bins for `count` entries, and fills them from `old`. `moved` gives each slot's new number. */
  #refile(old: Int32Array, count: number, moved?: Int32Array): void {
    const bins = (this.#bins = new Int32Array(Math.max(4 << (32 - Math.clz32(count)), 16)));
    this.#binned = 0;
    for (let bin = 0; bin < old.length; bin += 2) {
      if (old[bin] === UNCODED) continue;
      const slot = moved ? moved[old[bin + 1]] : old[bin + 1];
      if (slot < 0) continue;
      this.#binned++;
      occupy(bins, firstBin(old[bin], bins), old[bin], slot);
    }
  }
}

/** A code's high bits, which are the well-mixed ones, choose its bin. */
function firstBin(code: number, bins: Int32Array): number {
  return (code >>> (Math.clz32(bins.length) + 1)) & ~1;
}

/** Takes the first free bin from `bin` on. */
function occupy(bins: Int32Array, bin: number, code: number, slot: number): void {
  while (bins[bin] !== UNCODED) bin = (bin + 2) & (bins.length - 1);
  bins[bin] = code;
  bins[bin + 1] = slot;
}
