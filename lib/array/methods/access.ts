import { NO_BLOCK, takeBlock, yieldOne } from "../../core/blocks/blocks";
import { IndexError } from "../../core/errors/errors";
import { checkGrowth } from "../../core/errors/limits";
import { isSmall } from "../../core/numbers/integers";
import { elementsOf, STORE, type Fn } from "../../core/objects/kinds";
import { toCount, toLong, tryAry, type Int } from "../../core/protocols/coercion";
import { digInto, type Dug } from "../../core/protocols/digging";
import { sameOrEquals } from "../../core/protocols/equality";
import type { Store } from "../../core/storage/store";
import { links } from "../../enumerable/links";
import { ArithmeticSequence } from "../../enumerator/arithmetic-sequence";
import { isRange } from "../../range/bounds";
import {
  elementAt,
  fromEnd,
  readSpan,
  sliceBySteps,
  strictSpanOf,
  type IndexRange,
} from "../indexes";
import type { RubyArray } from "../ruby-array";

export const toArrayLength = (count: unknown) => toCount(count, "negative array size");

function fetchFrom(store: Store<unknown>, index: unknown, block?: Fn, fallback: unknown[] = []) {
  const wanted = toLong(index);
  const { length } = store;
  const position = fromEnd(wanted, length);
  if (position >= 0 && position < length) return store.at(position);
  if (block) return yieldOne(block, index);
  if (fallback.length > 0) return fallback[0] ?? null;
  throw new IndexError(`index ${BigInt(wanted)} outside of array bounds: ${-length}...${length}`);
}

function findRow(store: Store<unknown>, column: number, value: unknown): unknown {
  for (let i = 0; i < store.length; i++) {
    const element = store.at(i);
    const row = tryAry(element);
    if (row && row.length > column && sameOrEquals(row[column], value)) {
      return elementsOf(element) ? element : row;
    }
  }
  return null;
}

/** Reading elements by their position. */
export abstract class Access<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `size`: the number of elements.
   * @example rb([1, 2]).size() // => 2
   */
  size(): number {
    return this[STORE].length;
  }

  /** `length`: another name for {@link size}. */
  declare length: this["size"];

  /**
   * `empty?`: whether there are no elements.
   * @example rb([]).isEmpty() // => true
   */
  isEmpty(): boolean {
    return this[STORE].length === 0;
  }

  /**
   * `[]`: the element at an index, or those in a range or from a start. Negative indexes count from
   * the end. Outside the array the answer is `null`.
   * @example rb(["a", "b", "c"]).get(range(1, -1)) // => ["b", "c"]
   */
  get(index: Int): T | null;
  get(start: Int, count: Int): RubyArray<T> | null;
  get(
    range: IndexRange | ArithmeticSequence<number> | ArithmeticSequence<bigint>,
  ): RubyArray<T> | null;
  get(index: unknown, count?: unknown): unknown {
    const store = this[STORE];
    if (count === undefined && isSmall(index)) return elementAt(store, index);
    if (count === undefined && !isRange(index)) {
      if (!(index instanceof ArithmeticSequence)) return elementAt(store, toLong(index));
      const picked = sliceBySteps(store, index);
      return picked && links.array(picked);
    }
    const span = readSpan(index, count, store);
    return span && links.array(store.slice(span.start, span.count));
  }

  /** `slice`: another name for {@link get}. */
  declare slice: this["get"];

  /**
   * `at`: the element at an index.
   * @example rb([1, 2, 3]).at(-1) // => 3
   */
  at(index: Int): T | null {
    return elementAt(this[STORE], toLong(index));
  }

  /**
   * `fetch`: the element at an index, or else the fallback or the block's answer.
   * @throws IndexError outside the array, if there is neither.
   * @example rb([1]).fetch(5, "none") // => "none"
   */
  fetch(index: Int): T;
  fetch<D>(index: Int, block: (index: number) => D): T | D;
  fetch<D>(index: Int, fallback: D): T | D;
  fetch(index: unknown, ...rest: unknown[]): unknown {
    return fetchFrom(this[STORE], index, takeBlock(rest), rest);
  }

  /**
   * `fetch_values`: {@link fetch} for each of several indexes.
   * @example rb(["a", "b"]).fetchValues(-1, 0) // => ["b", "a"]
   */
  fetchValues(...indexes: Int[]): RubyArray<T>;
  fetchValues<D>(...args: [...Int[], (index: number) => D]): RubyArray<T | D>;
  fetchValues(...indexes: unknown[]): unknown {
    const block = takeBlock(indexes);
    return links.array(indexes.map((index) => this.fetch(index as Int, block ?? NO_BLOCK)));
  }

  /**
   * `values_at`: the elements at several indexes or ranges, with `null` for those that are missing.
   * @example rb(["a", "b"]).valuesAt(0, range(1, 2)) // => ["a", "b", nil]
   */
  valuesAt(...selectors: (Int | IndexRange)[]): RubyArray<T | null> {
    const store = this[STORE];
    const found: (T | null)[] = [];
    for (const selector of selectors) {
      if (!isRange(selector)) {
        found.push(elementAt(store, toLong(selector)));
        continue;
      }
      const { start, count } = strictSpanOf(selector, store.length);
      checkGrowth(found.length + count);
      for (let i = 0; i < count; i++) found.push(store.at(start + i));
    }
    return links.array(found);
  }

  /**
   * `last`: the last element, or the last `count`.
   * @example rb([1, 2, 3]).last(2) // => [2, 3]
   */
  last(): T | null;
  last(count: Int): RubyArray<T>;
  last(count?: unknown): unknown {
    const store = this[STORE];
    if (count === undefined) return elementAt(store, -1);
    const wanted = toArrayLength(count);
    return links.array(store.slice(Math.max(store.length - wanted, 0)));
  }

  /**
   * `dig`: follows a path through arrays, hashes and plain objects, as far as the first nil.
   * @example rb([{ tags: ["a", "b"] }]).dig(0, "tags", -1) // => "b"
   */
  dig<const P extends readonly unknown[]>(index: Int, ...path: P): Dug<T, P>;
  dig(index: unknown, ...path: unknown[]): unknown {
    return digInto(elementAt(this[STORE], toLong(index)), path);
  }

  /**
   * `assoc`: the first inner array that starts with `key`.
   * @example rb([["a", 1], ["b", 2]]).assoc("b") // => ["b", 2]
   */
  assoc(key: unknown): T | null {
    return findRow(this[STORE], 0, key) as T | null;
  }

  /**
   * `rassoc`: the first inner array whose second element is `value`.
   * @example rb([["a", 1], ["b", 2]]).rassoc(1) // => ["a", 1]
   */
  rassoc(value: unknown): T | null {
    return findRow(this[STORE], 1, value) as T | null;
  }
}
