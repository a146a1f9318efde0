import type { ArrayOf, ArrayView, Block } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { RubyRangeError } from "../../core/errors/errors";
import { MAX_LENGTH } from "../../core/errors/limits";
import { power } from "../../core/numbers/arithmetic";
import { STORE } from "../../core/objects/kinds";
import { toAry, toLong, type Int } from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import { Store } from "../../core/storage/store";
import { runSource } from "../../enumerable/iteration/doors";
import { gatherFrom } from "../../enumerable/iteration/reader";
import { ComputedSource } from "../../enumerable/iteration/source";
import { mannerOf, yieldEach } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import type { Enumerator } from "../../enumerator/enumerator";
import {
  combinations,
  countCombinations,
  countPermutations,
  permutations,
  products,
  repeatedCombinations,
  repeatedPermutations,
  tupleReader,
} from "../odometers";
import type { RubyArray } from "../ruby-array";

type Tuple<T, O extends readonly unknown[]> = [
  T,
  ...{ [K in keyof O]: O[K] extends ArrayOf<infer E> ? E : never },
];

/** Tuples come from a copy, except that Ruby reads those of one element from the array itself. */
function tuples(array: ArrayView<unknown>, start: typeof combinations, length: () => number) {
  return new ComputedSource(() => {
    const [store, count] = [array[STORE], length()];
    return tupleReader(count === 1 ? combinations(store.share(), 1) : start(store.slice(), count));
  }, array);
}

/** Choosing and arranging elements. */
export abstract class Combinatorics<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `combination`: every choice of `length` elements.
   * @example rb([1, 2, 3]).combination(2).toA() // => [[1, 2], [1, 3], [2, 3]]
   */
  combination(length: Int): Enumerator<T[], this>;
  combination(length: Int, block: Block<T[]>): this;
  combination(length: unknown, block?: unknown): unknown {
    const [store, count] = [this[STORE], toLong(length)];
    const size = () => countCombinations(store.length, toLong(length));
    const source = tuples(this, combinations, () => (block ? count : toLong(length)));
    return runSource(this, { name: "combination", args: [length], size }, block, source);
  }

  /**
   * `repeated_combination`: every choice of `length` elements, where one may be chosen again.
   * @example rb([1, 2]).repeatedCombination(2).toA() // => [[1, 1], [1, 2], [2, 2]]
   */
  repeatedCombination(length: Int): Enumerator<T[], this>;
  repeatedCombination(length: Int, block: Block<T[]>): this;
  repeatedCombination(length: unknown, block?: unknown): unknown {
    const [store, count] = [this[STORE], toLong(length)];
    const size = () => (toLong(length) ? countCombinations(store.length + count - 1, count) : 1);
    const source = tuples(this, repeatedCombinations, () => (block ? count : toLong(length)));
    return runSource(this, { name: "repeated_combination", args: [length], size }, block, source);
  }

  /**
   * `permutation`: every arrangement of `length` elements, or of all.
   * @example rb([1, 2, 3]).permutation(2).first(3) // => [[1, 2], [1, 3], [2, 1]]
   */
  permutation(block: Block<T[]>): this;
  permutation(length?: Int | null): Enumerator<T[], this>;
  permutation(length: Int | null, block: Block<T[]>): this;
  permutation(...args: unknown[]): unknown {
    const [store, block] = [this[STORE], takeBlock(args)];
    const count = () => (isNil(args[0]) ? store.length : toLong(args[0]));
    const size = () =>
      countPermutations(store.length, args.length > 0 ? toLong(args[0]) : store.length);
    const source = tuples(this, permutations, count);
    return runSource(this, { name: "permutation", args, size }, block, source);
  }

  /**
   * `repeated_permutation`: every arrangement of `length` elements, where one may be used again.
   * @example rb([0, 1]).repeatedPermutation(2).toA() // => [[0, 0], [0, 1], [1, 0], [1, 1]]
   */
  repeatedPermutation(length: Int): Enumerator<T[], this>;
  repeatedPermutation(length: Int, block: Block<T[]>): this;
  repeatedPermutation(length: unknown, block?: unknown): unknown {
    const store = this[STORE];
    const size = () => {
      const count = toLong(length);
      return count < 0 ? 0 : power(store.length, count);
    };
    const source = tuples(this, repeatedPermutations, () => toLong(length));
    return runSource(this, { name: "repeated_permutation", args: [length], size }, block, source);
  }

  /**
   * `product`: every tuple with one element from each array. A block gets them instead.
   * @throws RangeError if there are more than 2^26 to collect.
   * @example rb([1, 2]).product(["a", "b"]) // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
   */
  product<O extends ArrayOf<unknown>[]>(...others: O): RubyArray<Tuple<T, O>>;
  product<A>(other: ArrayOf<A>, block: Block<[T, A]>): this;
  product<A, B>(first: ArrayOf<A>, second: ArrayOf<B>, block: Block<[T, A, B]>): this;
  product<O extends ArrayOf<unknown>[]>(...args: [...others: O, block: Block<Tuple<T, O>>]): this;
  product(...others: unknown[]): unknown {
    const block = takeBlock(others);
    const pools = [this, ...others].map((array) => new Store(toAry(array), false).slice());
    const reader = tupleReader(products(pools));
    if (block) return yieldEach(reader, block, mannerOf(block), this);
    if (reader.length > MAX_LENGTH) throw new RubyRangeError("too big to product");
    return links.array(gatherFrom(reader));
  }
}
