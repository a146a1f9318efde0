import { order, orderAmong, type Order } from "../protocols/ordering";
import { blankArray } from "../storage/blank-array";
import { radixOrder, ranksOf } from "./radix-sort";

/** Below this length, preparing a fast path costs more than it saves. */
const FAST_PATH_LENGTH = 128;

function mergeInto<T>(from: T[], into: T[], start: number, end: number, by: Order): void {
  // The longer half is the left one, so that the first two elements meet first, as in Ruby.
  const middle = (start + end + 1) >>> 1;
  if (middle - start > 1) mergeInto(into, from, start, middle, by);
  if (end - middle > 1) mergeInto(into, from, middle, end, by);
  let left = start;
  let right = middle;
  let next = start;
  // Long halves that are in order, or in reverse, only have to be copied.
  if (end - start > 16) {
    if (by(from[middle - 1], from[middle]) <= 0) while (left < middle) into[next++] = from[left++];
    else if (by(from[start], from[end - 1]) > 0) while (right < end) into[next++] = from[right++];
  }
  while (left < middle && right < end) {
    into[next++] = by(from[left], from[right]) > 0 ? from[right++] : from[left++];
  }
  while (left < middle) into[next++] = from[left++];
  while (right < end) into[next++] = from[right++];
}

/**
 * A stable sort. The native one would hand the block its two elements the other way round, which
 * shows in Ruby's error messages. It works on copies, so that it meets one layout of array.
 */
export function mergeSort<T>(elements: readonly T[], by: Order): T[] {
  const { length } = elements;
  const sorted = blankArray<T>(length);
  for (let i = 0; i < length; i++) sorted[i] = elements[i] ?? (null as T);
  mergeInto(sorted.slice(), sorted, 0, length, by);
  return sorted;
}

/** Puts in order each run of indexes whose ranks could not tell their keys apart. */
function settleTies(indexes: Int32Array, ranks: Int32Array, keys: readonly unknown[]): void {
  for (let start = 0, end = 1; start < ranks.length; start = end++) {
    let allSame = true;
    for (; end < ranks.length && ranks[end] === ranks[start]; end++) {
      allSame &&= keys[indexes[end - 1]] === keys[indexes[end]];
    }
    if (allSame) continue;
    const run: number[] = [];
    for (let i = start; i < end; i++) run.push(indexes[i]);
    mergeSort(run, orderOfKeys(keys)).forEach((index, offset) => (indexes[start + offset] = index));
  }
}

const headOf = (key: unknown): unknown => Array.isArray(key) && key[0];

/** The fast path for keys that are, or begin with, all numbers or all strings: their indexes, in order. */
function quickOrder(keys: readonly unknown[]): Int32Array | undefined {
  if (keys.length < FAST_PATH_LENGTH) return undefined;
  const ranks = ranksOf(Array.isArray(keys[0]) ? keys.map(headOf) : keys);
  if (!ranks) return undefined;
  const sorted = radixOrder(ranks);
  settleTies(sorted.indexes, sorted.ranks, keys);
  return sorted.indexes;
}

function orderOfKeys(keys: readonly unknown[]): Order {
  return (left, right) => order(keys[left as number], keys[right as number]);
}

/** Unlike `slice`, this makes a plain array of a subclass's. */
const copyOf = <T>(elements: readonly T[]) => ([] as T[]).concat(elements);

/** Overwrites `into`, an array of the same length. */
function arrange<T>(elements: readonly T[], indexes: ArrayLike<number>, into: unknown[]): T[] {
  for (let i = 0, { length } = indexes; i < length; i++) into[i] = elements[indexes[i]];
  return into as T[];
}

/** A sorted copy, with holes read as nil. An order that changes `elements` has no effect on it. */
export function sort<T>(elements: readonly T[], by: Order): T[] {
  if (by !== order) return mergeSort(elements, by);
  // Of the keys that the fast path takes, only arrays can lead to a `<=>` of the user's.
  if (elements.length >= FAST_PATH_LENGTH && Array.isArray(elements[0]))
    elements = copyOf(elements);
  const indexes = quickOrder(elements);
  return indexes
    ? arrange(elements, indexes, copyOf(elements))
    : mergeSort(elements, orderAmong(elements));
}

/** `elements` in the order of the key that each has at its index in `keys`, which they replace. */
export function sortByKeys<T>(elements: readonly T[], keys: unknown[]): T[] {
  const indexes =
    quickOrder(keys) ??
    mergeSort(
      keys.map((_, i) => i),
      orderOfKeys(keys),
    );
  return arrange(elements, indexes, keys);
}

/** Keeps the `count` least of the entries that it is offered, or for a `direction` of -1 the greatest. The earlier wins a tie. */
export class Least<T> {
  #entries: { key: unknown; value: T }[] = [];
  /** Once `count` entries are known, only a key below the last of them can matter. */
  bar: unknown;

  constructor(
    readonly count: number,
    readonly by: Order,
    readonly direction: 1 | -1,
  ) {}

  offer(key: unknown, value: T): void {
    if (this.bar !== undefined && this.by(key, this.bar) * this.direction >= 0) return;
    if (this.#entries.push({ key, value }) >= this.count * 4) this.#trim();
  }

  values(): T[] {
    this.#trim();
    return this.#entries.map((entry) => entry.value);
  }

  #trim(): void {
    type Entry = { key: unknown };
    const byKey: Order = (left, right) =>
      this.by((left as Entry).key, (right as Entry).key) * this.direction;
    this.#entries = mergeSort(this.#entries, byKey).slice(0, this.count);
    this.bar = this.#entries[this.count - 1]?.key;
  }
}
