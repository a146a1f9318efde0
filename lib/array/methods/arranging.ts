import { sort } from "../../core/algorithms/sorting";
import type { ArrayView, Block, Comparator } from "../../core/blocks/block-types";
import { FrozenError, RuntimeError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { STORE } from "../../core/objects/kinds";
import { takeKeywords, toAry, toCount, toLong, type Int } from "../../core/protocols/coercion";
import { builtInCompare } from "../../core/protocols/ordering";
import { Store } from "../../core/storage/store";
import { run, runOwn, sourceOfMethod } from "../../enumerable/iteration/doors";
import { define } from "../../enumerable/iteration/method";
import { links } from "../../enumerable/links";
import { orderFor, SORT_BY } from "../../enumerable/methods/ordering";
import type { Enumerator } from "../../enumerator/enumerator";
import { drawFrom, sampleIndexes, type Draw, type RandomOption } from "../../random/drawing";
import type { RubyArray } from "../ruby-array";
import { writable } from "../writable";

/** Ruby sorts with Enumerable's `sort_by`, and so through a subclass's `each`. */
const SORT_IN_PLACE_BY = define<undefined, ArrayView<unknown>>({
  name: "sort_by!",
  answer: "judged",
  *walk(array) {
    if (writable(array).length <= 1) return array;
    return replaceWith(array, yield* sourceOfMethod(array, SORT_BY, undefined).walk());
  },
  loop: (array, block) =>
    writable(array).length <= 1 ? array : replaceWith(array, run(array, SORT_BY, block)),
});

function replaceWith(array: ArrayView<unknown>, sorted: unknown): unknown {
  writable(array).replace(toAry(sorted));
  return array;
}

function toSteps(count: unknown): number {
  return count === undefined ? 1 : toLong(count);
}

function rotate<T>(store: Store<T>, steps: number): Store<T> {
  const { length } = store;
  const moved = store.slice(0, length && ((steps % length) + length) % length);
  store.drop(moved.length);
  for (let i = 0; i < moved.length; i++) store.push(moved[i]);
  return store;
}

/** Takes `random:` from the arguments, of which at most `max` may be left. */
function takeDraw(args: unknown[], max: number): Draw {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  if (args.length === 0) return drawFrom();
  const options = takeKeywords(args, "random");
  checkArity(args.length, 0, max);
  return drawFrom(options.random);
}

function shuffleInPlace<A extends ArrayView<unknown>>(array: A, draw: Draw): A {
  const store = writable(array);
  const { length } = store;
  for (let i = length - 1; i > 0; i--) {
    const other = draw(i + 1);
    if (store.length !== length) throw new RuntimeError("modified during shuffle");
    const { elements } = store;
    const element = elements[i] ?? null;
    elements[i] = elements[other] ?? null;
    elements[other] = element;
  }
  return array;
}

/** Changing the order of the elements. */
export abstract class Arranging<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `<=>`: orders two arrays by their first difference, and then by length.
   * @example rb([1, 2]).compare([1, 3]) // => -1
   */
  compare(other: unknown): number | null {
    return builtInCompare(this, other);
  }

  /**
   * `sort!`: sorts in place. If that fails, the array is as it was.
   * @example rb([3, 1, 2]).sortBang((a, b) => b - a) // => [3, 2, 1]
   */
  sortBang(block?: Comparator<T>): this {
    const sorted = sort(writable(this).elements, orderFor(this, "sort!", block));
    if (this[STORE].frozen) throw new FrozenError("array frozen during sort", { receiver: this });
    this[STORE].replace(sorted);
    return this;
  }

  /**
   * `sort_by!`: sorts in place by the block's answers.
   * @example rb(["bb", "a"]).sortByBang((s) => s.length) // => ["a", "bb"]
   */
  sortByBang(): Enumerator<T, this>;
  sortByBang(block: Block<T>): this;
  sortByBang(block?: unknown): unknown {
    return runOwn(this, SORT_IN_PLACE_BY, block);
  }

  /**
   * `reverse`: the elements, last first.
   * @example rb([1, 2, 3]).reverse() // => [3, 2, 1]
   */
  reverse(): RubyArray<T> {
    return links.array(this[STORE].slice().reverse());
  }

  /**
   * `reverse!`: reverses in place.
   * @example rb([1, 2, 3]).reverseBang() // => [3, 2, 1]
   */
  reverseBang(): this {
    writable(this).elements.reverse();
    return this;
  }

  /**
   * `rotate`: the elements from index `count` on, and then those before it.
   * @example rb([1, 2, 3]).rotate() // => [2, 3, 1]
   */
  rotate(count?: Int): RubyArray<T> {
    const steps = toSteps(count);
    return links.view(rotate(new Store(this[STORE].slice(), true), steps));
  }

  /**
   * `rotate!`: rotates in place.
   * @example rb([1, 2, 3]).rotateBang(-1) // => [3, 1, 2]
   */
  rotateBang(count?: Int): this {
    const steps = toSteps(count);
    rotate(writable(this), steps);
    return this;
  }

  /**
   * `shuffle`: the elements in random order. With a seeded `Random`, that is Ruby's order.
   * @example range(1, 5).toA().shuffle({ random: Random.new(42) }) // => [2, 5, 3, 1, 4]
   */
  shuffle(options?: RandomOption): RubyArray<T>;
  shuffle(...args: unknown[]): unknown {
    return shuffleInPlace(links.array(this[STORE].slice()), takeDraw(args, 0));
  }

  /**
   * `shuffle!`: shuffles in place.
   * @example rb([1, 2, 3, 4, 5]).shuffleBang({ random: Random.new(42) }) // => [2, 5, 3, 1, 4]
   */
  shuffleBang(options?: RandomOption): this;
  shuffleBang(...args: unknown[]): unknown {
    return shuffleInPlace(this, takeDraw(args, 0));
  }

  /**
   * `sample`: a random element, or `count` from different positions.
   * @example range(1, 20).toA().sample(3, { random: Random.new(1) }) // => [6, 13, 15]
   */
  sample(count: Int, options?: RandomOption): RubyArray<T>;
  sample(options?: RandomOption): T | null;
  sample(...args: unknown[]): unknown {
    const store = this[STORE];
    const draw = takeDraw(args, 1);
    const { length } = store;
    if (args.length === 0) return store.at(length < 2 ? 0 : draw(length));
    const count = Math.min(toCount(args[0], "negative sample number"), length);
    return links.array(sampleIndexes(length, count, draw).map((index) => store.at(index)));
  }
}
