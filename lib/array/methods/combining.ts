import { join } from "../../core/algorithms/flattening";
import type { ArrayOf } from "../../core/blocks/block-types";
import { checkLength } from "../../core/errors/limits";
import { STORE } from "../../core/objects/kinds";
import { toAry, toCount, tryStr, type Int } from "../../core/protocols/coercion";
import { blankArray } from "../../core/storage/blank-array";
import type { Store } from "../../core/storage/store";
import { links } from "../../enumerable/links";
import type { RubyArray } from "../ruby-array";
import { difference, intersection, intersects, union } from "../set-algebra";

/** `head`, and then `tail` so many times. */
function joined(head: readonly unknown[], tail: readonly unknown[], times: number): unknown[] {
  const all = blankArray(head.length + tail.length * times);
  let count = 0;
  while (count < head.length) all[count] = head[count++] ?? null;
  while (times-- > 0) for (let i = 0; i < tail.length; i++) all[count++] = tail[i] ?? null;
  return all;
}

/** The operators on whole arrays. Those that compare elements do so with `eql?`. */
export abstract class Combining<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `+`: the elements of both arrays.
   * @example rb([1]).plus([2, 3]) // => [1, 2, 3]
   */
  plus<U>(other: ArrayOf<U>): RubyArray<T | U>;
  plus(other: unknown): unknown {
    const added = toAry(other);
    checkLength(this[STORE].length + added.length, "array size too big");
    return links.array(joined(this[STORE].elements, added, 1));
  }

  /**
   * `*`: the elements `count` times over, or joined with a string.
   * @example rb([1, 2]).times(2) // => [1, 2, 1, 2]
   */
  times(count: Int): RubyArray<T>;
  times(separator: string): string;
  times(factor: unknown): unknown {
    const store = this[STORE];
    const separator = tryStr(factor);
    if (separator !== undefined) return join(store.elements, separator, this);
    const count = toCount(factor, "negative argument");
    checkLength(count * store.length);
    return links.array(joined([], store.elements, store.length && count));
  }

  /**
   * `-`: the elements that are not in the other array. Repeated ones stay.
   * @example rb([1, 1, 2, 3]).minus([2]) // => [1, 1, 3]
   */
  minus(other: ArrayOf<unknown>): RubyArray<T>;
  minus(other: unknown): unknown {
    return links.array(difference(this[STORE].elements, toAry(other)));
  }

  /**
   * `difference`: {@link minus} with any number of arrays.
   * @example rb([1, 2, 3]).difference([1], [3]) // => [2]
   */
  difference(...others: ArrayOf<unknown>[]): RubyArray<T>;
  difference(...others: unknown[]): unknown {
    return links.array(others.map(toAry).reduce(difference, this[STORE].slice()));
  }

  /**
   * `&`: the elements that are also in the other array, each once.
   * @example rb([1, 1, 2, 3]).and([3, 1]) // => [1, 3]
   */
  and(other: ArrayOf<unknown>): RubyArray<T>;
  and(other: unknown): unknown {
    return links.array(intersection(this[STORE].elements, toAry(other)));
  }

  /**
   * `intersection`: {@link and} with any number of arrays.
   * @example rb([1, 2, 3]).intersection([2, 3], [3]) // => [3]
   */
  intersection(...others: ArrayOf<unknown>[]): RubyArray<T>;
  intersection(...others: unknown[]): unknown {
    return links.array(others.map(toAry).reduce(intersection, this[STORE].slice()));
  }

  /**
   * `intersect?`: whether the arrays have an element in common.
   * @example rb([1, 2]).intersect([2, 3]) // => true
   */
  intersect(other: ArrayOf<unknown>): boolean {
    return intersects(this[STORE].elements, toAry(other));
  }

  /**
   * `|`: the elements of both arrays, each once.
   * @example rb([1, 1, 2]).or([2, 3]) // => [1, 2, 3]
   */
  or<U>(other: ArrayOf<U>): RubyArray<T | U>;
  or(other: unknown): unknown {
    return links.array(union([this[STORE].elements, toAry(other)]));
  }

  /**
   * `union`: {@link or} with any number of arrays.
   * @example rb([1]).union([2], [1, 3]) // => [1, 2, 3]
   */
  union<U = T>(...others: ArrayOf<U>[]): RubyArray<T | U>;
  union(...others: unknown[]): unknown {
    return links.array(union([this[STORE].elements, ...others.map(toAry)]));
  }
}
