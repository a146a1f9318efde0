import { isRubyFloat } from "../numbers/float";
import { SEED } from "../objects/identity";
import { isObject } from "../objects/kinds";

/** How a table tells objects apart. */
export interface KeyRules {
  byIdentity: boolean;
  /** A hash code, the string that it is the same as, or `undefined` if it is only ever itself. */
  codeOf(key: object): number | string | undefined;
  same(key: unknown, stored: unknown): boolean;
}

/** From this many keys on, a `Map` misses the cache so often that hashing a short string pays. */
export const LARGE = 2048;

const UNCODED = 0;
const MULTIPLIER = 0x9e3779b1;
type Bins = Int32Array | number[];

const NO_BINS: Bins = [0, 0, 0, 0];

/** A code for a string that is keyed by `seed`. */
export function hashText(text: string, seed: number): number {
  let code = seed;
  for (let i = 0; i < text.length; i++) {
    code = Math.imul(code ^ text.charCodeAt(i), MULTIPLIER);
    code ^= code >>> 15;
  }
  return code;
}

/** One form for each value that has two: `undefined` is `null`, `1n` is `1`, `float(0.5)` is `0.5`. */
export function canonical(key: unknown): unknown {
  if (typeof key !== "bigint") {
    return isRubyFloat(key) && !Number.isInteger(key.value) ? key.value : (key ?? null);
  }
  const number = Number(key);
  return Number.isFinite(number) && BigInt(number) === key ? number : key;
}

/**
 * Finds a key's slot in a table. Small Integers and structural keys go through open-addressed bins,
 * and so do the short strings of a large table. The rest go through a native `Map`.
 */
export class KeyIndex {
  /** Two words to a bin: a code, or UNCODED if the bin is free, and a slot. */
  #bins = NO_BINS;
  #binned = 0;
  #native: Map<unknown, number> | undefined;
  /** How many of the keys it has been shown. */
  count = 0;

  constructor(
    readonly keys: readonly unknown[],
    readonly isLarge = keys.length >= LARGE,
  ) {}

  /** The slot that the first bin for a small Integer has. Most are there, which spares a search. */
  guess(key: number): number {
    const bins = this.#bins;
    return bins[firstBin(spread(key), bins) + 1];
  }

  /** The key's slot, or else -1, after filing it under `newSlot` unless that is -1 too. */
  seek(key: unknown, rules: KeyRules, newSlot: number): number {
    const { keys } = this;
    let code = key;
    if (typeof key === "string") {
      if (this.isLarge && key.length <= 16) code = hashText(key, SEED);
    } else if (typeof key === "object" || typeof key === "bigint") {
      code = key = canonical(key);
      if (isObject(key)) code = rules.codeOf(key);
      if (typeof code === "string") return this.seek(code, rules, newSlot);
    }
    if (typeof code === "number" && (code | 0) === code) {
      return this.#probe(key, spread(code), keys, rules, newSlot);
    }
    const slot = this.#native?.get(key);
    if (slot !== undefined && keys[slot] !== undefined) return slot;
    if (newSlot >= 0) (this.#native ??= new Map()).set(key, newSlot);
    return -1;
  }

  /** Whether a copy costs far less than filing the keys again. */
  get isCheap(): boolean {
    return this.isLarge && !this.#native;
  }

  /** A bin stays taken, to lead a search on to the ones after it. */
  forget(key: unknown): void {
    this.#native?.delete(canonical(key));
  }

  /** A copy that keeps the codes as they were, like Ruby, for the same keys without their gaps. */
  renumbered(keys: readonly unknown[]): KeyIndex {
    const copy = new KeyIndex(keys, this.isLarge);
    if (keys.length === this.keys.length && !this.#native) {
      [copy.#bins, copy.#binned, copy.count] = [this.#bins.slice(), this.#binned, keys.length];
      if (this.#binned === 0) copy.#bins = NO_BINS;
      return copy;
    }
    const moved = Array.from(this.keys, (key) => (key === undefined ? -1 : copy.count++));
    if (this.#binned > 0) copy.refile(keys.length, this.#bins, moved);
    this.#native?.forEach((slot, key) => {
      if (moved[slot] >= 0) (copy.#native ??= new Map()).set(key, moved[slot]);
    });
    return copy;
  }

  /** Makes bins for `count` entries, and fills them from `old`. */
  refile(count: number, old = this.#bins, moved?: number[]): void {
    const length = 4 << (32 - Math.clz32(count | 8));
    // A typed array takes as long to make as a small table does to fill.
    const bins = (this.#bins = length > 256 ? new Int32Array(length) : zeros(length));
    this.#binned = 0;
    for (let bin = 0; bin < old.length; bin += 2) {
      const slot = old[bin] === UNCODED ? -1 : moved ? moved[old[bin + 1]] : old[bin + 1];
      if (slot >= 0) this.#occupy(firstBin(old[bin], bins), old[bin], slot);
    }
  }

  #probe(key: unknown, code: number, keys: readonly unknown[], rules: KeyRules, newSlot: number) {
    const bins = this.#bins;
    let bin = firstBin(code, bins);
    for (; bins[bin] !== UNCODED; bin = (bin + 2) & (bins.length - 1)) {
      if (bins[bin] !== code) continue;
      const stored = keys[bins[bin + 1]];
      if (stored === key || (stored !== undefined && rules.same(key, stored))) return bins[bin + 1];
    }
    if (newSlot < 0) return -1;
    if (this.#binned * 4 >= bins.length || bins === NO_BINS) {
      this.refile(this.#binned);
      bin = firstBin(code, this.#bins);
    }
    this.#occupy(bin, code, newSlot);
    return -1;
  }

  /** Takes the first free bin from `bin` on. */
  #occupy(bin: number, code: number, slot: number): void {
    const bins = this.#bins;
    while (bins[bin] !== UNCODED) bin = (bin + 2) & (bins.length - 1);
    bins[bin] = code;
    bins[bin + 1] = slot;
    this.#binned++;
  }
}

function spread(code: number): number {
  return Math.imul(code ^ SEED, MULTIPLIER) | 1;
}

/** A code's high bits, which are the well-mixed ones, choose its bin. */
function firstBin(code: number, bins: Bins): number {
  return (code >>> (Math.clz32(bins.length) + 1)) & ~1;
}

function zeros(length: number): number[] {
  const all = new Array<number>(length);
  for (let i = 0; i < length; i++) all[i] = 0;
  return all;
}
