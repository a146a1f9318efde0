import { order, type Order } from "./ordering";
import { radixOrder, radixSort } from "./radix-sort";

/** Below this length, preparing a fast path costs more than it saves. */
const FAST_PATH_LENGTH = 48;

function mergeInto<T>(from: T[], into: T[], start: number, end: number, by: Order): void {
  if (end - start < 2) return;
  // The longer half is the left one, so that the first two elements meet first, as in Ruby.
  const middle = (start + end + 1) >>> 1;
  mergeInto(into, from, start, middle, by);
  mergeInto(into, from, middle, end, by);
  let left = start;
  let right = middle;
  let next = start;
  while (left < middle && right < end) {
    into[next++] = by(from[left], from[right]) > 0 ? from[right++] : from[left++];
  }
  while (left < middle) into[next++] = from[left++];
  while (right < end) into[next++] = from[right++];
}

/**
 * A stable sort, in place. The native one would hand the block its two elements the other way
 * round, which shows in Ruby's error messages.
 */
export function mergeSort<T>(elements: T[], by: Order): T[] {
  mergeInto(elements.slice(), elements, 0, elements.length, by);
  return elements;
}

function areOrderedNumbers(values: readonly unknown[]): values is number[] {
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== "number" || Number.isNaN(values[i])) return false;
  }
  return true;
}

const SURROGATE = /[\ud800-\udfff]/;

/** Without surrogates, JavaScript's order of strings is Ruby's. */
function areBasicStrings(values: readonly unknown[]): values is string[] {
  return values.every((value) => typeof value === "string" && !SURROGATE.test(value));
}

/** Sorts an array that the caller owns. The result may be the same array. */
export function sort<T>(elements: T[], by: Order): T[] {
  if (by === order && elements.length >= FAST_PATH_LENGTH) {
    if (areOrderedNumbers(elements)) return radixSort(elements) as T[];
    if (areBasicStrings(elements)) return elements.sort();
  }
  return mergeSort(elements, by);
}

/** The indexes of `keys`, in the order of the keys. */
function sortedIndexes(keys: readonly unknown[]): ArrayLike<number> {
  if (keys.length >= FAST_PATH_LENGTH && areOrderedNumbers(keys)) return radixOrder(keys);
  const indexes = keys.map((_, index) => index);
  return mergeSort(indexes, (left, right) => order(keys[left as number], keys[right as number]));
}

/** A new array of `elements`, in the order of the key that each has at its index in `keys`. */
export function sortByKeys<T>(elements: readonly T[], keys: readonly unknown[]): T[] {
  const indexes = sortedIndexes(keys);
  const sorted = new Array<T>(indexes.length);
  for (let i = 0; i < sorted.length; i++) sorted[i] = elements[indexes[i]];
  return sorted;
}

/** Keeps the `count` least of the entries that it is offered, the earlier on a tie. */
export class Least<T> {
  #entries: { key: unknown; value: T }[] = [];
  /** Once `count` entries are known, only a key below the last of them can matter. */
  #bar: { key: unknown } | undefined;

  constructor(
    readonly count: number,
    readonly by: Order,
  ) {}

  offer(key: unknown, value: T): void {
    if (this.#bar && this.by(key, this.#bar.key) >= 0) return;
    if (this.#entries.push({ key, value }) >= this.count * 4) this.#trim();
  }

  values(): T[] {
    this.#trim();
    return this.#entries.map((entry) => entry.value);
  }

  #trim(): void {
    type Entry = { key: unknown };
    const byKey: Order = (left, right) => this.by((left as Entry).key, (right as Entry).key);
    this.#entries = mergeSort(this.#entries, byKey).slice(0, this.count);
    this.#bar = this.#entries[this.count - 1];
  }
}
