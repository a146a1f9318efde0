import { verdictOf } from "../../core/algorithms/bisection";
import type { ArrayView, Block, Guard, NotFunction } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { STORE } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Store } from "../../core/storage/store";
import { runOwn } from "../../enumerable/iteration/doors";
import { define } from "../../enumerable/iteration/method";
import { unknownSize } from "../../enumerable/iteration/sizes";
import { give, holds } from "../../enumerable/iteration/yielding";
import { callIfNone } from "../../enumerable/methods/searching";
import type { Enumerator } from "../../enumerator/enumerator";

/** The index before `index`, or the last one if the array has shrunk below that. */
export function previousIndex(store: Store<unknown>, index = store.length): number {
  return Math.min(index, store.length) - 1;
}

/** Makes a search's answer of what it found, or of -1. */
type Finish = (index: number, element: unknown, ifNone: unknown) => unknown;

const toIndex = (index: number) => (index < 0 ? null : index);

/** A method that searches from the end. Its argument is `ifNone`. */
const findingLast = (name: string, finish: Finish) =>
  define<unknown, ArrayView<unknown>>({
    name,
    answer: "judged",
    size: unknownSize,
    *walk({ [STORE]: store }, ifNone) {
      for (let i = previousIndex(store); i >= 0; i = previousIndex(store, i)) {
        const element = store.at(i);
        if (truthy(yield element)) return finish(i, element, ifNone);
      }
      return finish(-1, null, ifNone);
    },
    loop({ [STORE]: store }, block, manner, ifNone) {
      for (let i = store.length - 1; i >= 0; i = previousIndex(store, i)) {
        const element = store.at(i);
        if (holds(block, element, manner, i)) return finish(i, element, ifNone);
      }
      return finish(-1, null, ifNone);
    },
  });

const RINDEX = findingLast("rindex", toIndex);
const RFIND = findingLast("rfind", (index, element, ifNone) =>
  index < 0 ? callIfNone(ifNone) : element,
);

type Wanted = "element" | "index";

/** The state of a binary search. */
class Bisection {
  low = 0;
  isSatisfied = false;

  constructor(public high: number) {}

  get middle(): number {
    return (this.low + this.high) >>> 1;
  }

  narrow(answer: unknown): void {
    const verdict = verdictOf(answer);
    const { middle } = this;
    this.isSatisfied ||= verdict === "candidate" || verdict === "found";
    if (verdict === "above") this.low = middle + 1;
    else this.high = middle;
    if (verdict === "found") this.low = middle;
  }

  result(store: Store<unknown>, wants: Wanted): unknown {
    return !this.isSatisfied ? null : wants === "index" ? this.low : store.at(this.low);
  }
}

const bisecting = (name: string, wants: Wanted) =>
  define<undefined, ArrayView<unknown>>({
    name,
    answer: "judged",
    size: unknownSize,
    *walk({ [STORE]: store }) {
      const search = new Bisection(store.length);
      while (search.low < search.high) search.narrow(yield store.at(search.middle));
      return search.result(store, wants);
    },
    loop({ [STORE]: store }, block, manner) {
      const search = new Bisection(store.length);
      while (search.low < search.high)
        search.narrow(give(block, store.at(search.middle), manner, 0));
      return search.result(store, wants);
    },
  });

const BSEARCH = bisecting("bsearch", "element");
const BSEARCH_INDEX = bisecting("bsearch_index", "index");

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
    if (args.length === 0) return runOwn(this, RINDEX, block);
    const [store, value] = [this[STORE], args[0]];
    let i = previousIndex(store);
    while ((i = store.skipUnlike(value, i, -1)) >= 0 && !sameOrEquals(store.at(i), value))
      i = previousIndex(store, i);
    return toIndex(i);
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
    return runOwn(this, RFIND, block, args[0], args);
  }

  /**
   * `bsearch`: in a sorted array, the first element for which the block answers `true`, or one for
   * which it answers 0.
   * @example rb([1, 4, 7, 10]).bsearch((n) => n >= 5) // => 7
   */
  bsearch(): Enumerator<T, T | null>;
  bsearch(block: Block<T, boolean | number | bigint | null | undefined>): T | null;
  bsearch(block?: unknown): unknown {
    return runOwn(this, BSEARCH, block);
  }

  /**
   * `bsearch_index`: the position of what {@link bsearch} finds.
   * @example rb([1, 4, 7, 10]).bsearchIndex((n) => n >= 5) // => 2
   */
  bsearchIndex(): Enumerator<T, number | null>;
  bsearchIndex(block: Block<T, boolean | number | bigint | null | undefined>): number | null;
  bsearchIndex(block?: unknown): unknown {
    return runOwn(this, BSEARCH_INDEX, block);
  }
}
