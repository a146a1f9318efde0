import type { RubyArray } from "../../array/ruby-array";
import { writable } from "../../array/writable";
import type { Block, Guard } from "../../core/blocks/block-types";
import { asBlock, needBlock, yieldOne } from "../../core/blocks/blocks";
import { checkGrowth } from "../../core/errors/limits";
import { order } from "../../core/protocols/ordering";
import { sinkFor } from "../../enumerable/iteration/yielding";
import type { ElementOf } from "../../enumerable/types";
import { extraction } from "../shared/extracting";
import { syncBlock, viewOf } from "../shared/inputs";

/**
 * Like `delete_if`, but answers the elements that it removed.
 * @throws FrozenError if the array is frozen.
 * @example const list = [1, 2, 3, 4];
 * [extract(list, (n) => n > 2), list] // => [[3, 4], [1, 2]]
 */
export function extract<A extends unknown[] | RubyArray, S extends ElementOf<A>>(
  array: A,
  block: Guard<ElementOf<A>, S>,
): RubyArray<S>;
export function extract<A extends unknown[] | RubyArray>(
  array: A,
  block: Block<ElementOf<A>>,
): RubyArray<ElementOf<A>>;
export function extract(array: unknown[] | RubyArray, block: unknown): RubyArray {
  const test = syncBlock("extract", needBlock(block, "no block given"));
  return extraction(viewOf(array)).run(sinkFor(test)) as RubyArray;
}

/**
 * Inserts a value into an array that is sorted, by the block's answers if there is one, after any
 * elements that it ties with. It finds the place by binary search, and so trusts the order.
 * @throws ArgumentError if the value cannot be compared, and then leaves the array as it was.
 * @example insertSorted([1, 3, 5], 4) // => [1, 3, 4, 5]
 */
export function insertSorted<T>(
  array: T[] | RubyArray<T>,
  value: NoInfer<T>,
  block?: NoInfer<Block<T>>,
): RubyArray<T> {
  const [view, given] = [viewOf(array), syncBlock("insertSorted", asBlock(block))];
  const keyOf = (element: T) => (given ? yieldOne(given, element) : (element ?? null));
  const store = writable(view);
  const key = keyOf(value);
  let [low, high] = [0, store.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order(key, keyOf(store.at(middle))) < 0) high = middle;
    else low = middle + 1;
  }
  checkGrowth(store.length + 1);
  return view.insert(low, value);
}
