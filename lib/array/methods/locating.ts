import { verdictOf } from "../../core/algorithms/bisection";
import type { Block, Guard, NotFunction } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { sameOrEquals } from "../../core/protocols/equality";
import { STORE } from "../../core/objects/kinds";
import type { Store } from "../../core/storage/store";
import { truthy } from "../../core/protocols/truth";
import { generate } from "../../enumerable/calls";
import { callIfNone } from "../../enumerable/folds/searching";
import { unknownSize } from "../../enumerable/sizes";
import { runWalk, type Walk } from "../../enumerable/source";
import type { Enumerator } from "../../enumerator/enumerator";

/** The index before `index`, or the last one if the array has shrunk below that. */
export function previousIndex(store: Store<unknown>, index = Infinity): number {
  return Math.min(index, store.length) - 1;
}

function* lastIndex(store: Store<unknown>): Walk {
  for (let i = previousIndex(store); i >= 0; i = previousIndex(store, i)) {
    if (truthy(yield store.at(i))) return i;
  }
  return null;
}

function* lastElement(store: Store<unknown>, ifNone: unknown): Walk {
  for (let i = previousIndex(store); i >= 0; i = previousIndex(store, i)) {
    const element = store.at(i);
    if (truthy(yield element)) return element;
  }
  return callIfNone(ifNone);
}

function* bisect(store: Store<unknown>): Walk<number | null> {
  let [low, high, satisfied] = [0, store.length, false];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const verdict = verdictOf(yield store.at(middle));
    if (verdict === "found") return middle;
    satisfied ||= verdict === "candidate";
    if (verdict === "above") low = middle + 1;
    else high = middle;
  }
  return satisfied ? low : null;
}

/** Finding elements by their value. */
export abstract class Locating<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `index`: the position of the first element that equals a value, or that the block accepts.
   * @example rb(["a", "b", "b"]).index("b") // => 1
   */
  declare index: {
    (): Enumerator<T, number | null>;
    (test: Block<T> | NotFunction): number | null;
    (value: unknown): number | null;
  };

  /**
   * `rindex`: the position of the last element that equals a value, or that the block accepts.
   * @example rb(["a", "b", "b"]).rindex("b") // => 2
   */
  rindex(): Enumerator<T, number | null>;
  rindex(test: Block<T> | NotFunction): number | null;
  rindex(value: T): number | null;
  rindex(...args: unknown[]): unknown {
    const block = takeBlock(args);
    const walk = () => lastIndex(this[STORE]);
    if (args.length > 0) return runWalk(walk(), (element) => sameOrEquals(element, args[0]));
    return generate(this, { name: "rindex", size: unknownSize }, block, walk);
  }

  /**
   * `rfind`: the last element that the block accepts, or else what `ifNone` answers.
   * @example rb([1, 2, 3, 4]).rfind((n) => n % 2 === 1) // => 3
   */
  rfind(): Enumerator<T, T | null>;
  rfind<S extends T>(block: Guard<T, S>): S | null;
  rfind(block: Block<T>): T | null;
  rfind<D = null>(ifNone: (() => D) | null, block: Block<T>): T | D;
  rfind(...args: unknown[]): unknown {
    const block = takeBlock(args);
    const call = { name: "rfind", args, size: unknownSize };
    return generate(this, call, block, () => lastElement(this[STORE], args[0]));
  }

  /**
   * `bsearch`: in a sorted array, the first element for which the block answers `true`, or one for
   * which it answers 0.
   * @example rb([1, 4, 7, 10]).bsearch((n) => n >= 5) // => 7
   */
  bsearch(): Enumerator<T, T | null>;
  bsearch(block: Block<T, boolean | number | bigint | null | undefined>): T | null;
  bsearch(block?: unknown): unknown {
    const store = this[STORE];
    return generate(this, { name: "bsearch", size: unknownSize }, block, function* () {
      const index = yield* bisect(store);
      return index === null ? null : store.at(index);
    });
  }

  /**
   * `bsearch_index`: the position of what {@link bsearch} finds.
   * @example rb([1, 4, 7, 10]).bsearchIndex((n) => n >= 5) // => 2
   */
  bsearchIndex(): Enumerator<T, number | null>;
  bsearchIndex(block: Block<T, boolean | number | bigint | null | undefined>): number | null;
  bsearchIndex(block?: unknown): unknown {
    const call = { name: "bsearch_index", size: unknownSize };
    return generate(this, call, block, () => bisect(this[STORE]));
  }
}
