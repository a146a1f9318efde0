import { verdictOf } from "../../core/algorithms/bisection";
import type { ArrayView, Block, Guard, NotFunction } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { STORE } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Store } from "../../core/storage/store";
import { applyOwn, type OwnForms } from "../../enumerable/direct";
import { callIfNone } from "../../enumerable/folds/searching";
import { give, holds } from "../../enumerable/reader";
import { unknownSize } from "../../enumerable/sizes";
import type { Enumerator } from "../../enumerator/enumerator";

/** The index before `index`, or the last one if the array has shrunk below that. */
export function previousIndex(store: Store<unknown>, index = store.length): number {
  return Math.min(index, store.length) - 1;
}

/** Makes a search's answer of what it found, or of -1. */
type Finish = (index: number, element?: unknown) => unknown;

const toIndex: Finish = (index) => (index < 0 ? null : index);

const FIND_LAST: OwnForms<ArrayView<unknown>, Finish> = {
  *walk({ [STORE]: store }, finish) {
    for (let i = previousIndex(store); i >= 0; i = previousIndex(store, i)) {
      const element = store.at(i);
      if (truthy(yield element)) return finish(i, element);
    }
    return finish(-1);
  },
  loop({ [STORE]: store }, block, arity, finish) {
    for (let i = store.length - 1; i >= 0; i = previousIndex(store, i)) {
      const element = store.at(i);
      if (holds(block, element, arity, i)) return finish(i, element);
    }
    return finish(-1);
  },
};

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

  result(store: Store<unknown>, wantsIndex: boolean): unknown {
    return !this.isSatisfied ? null : wantsIndex ? this.low : store.at(this.low);
  }
}

const BISECT: OwnForms<ArrayView<unknown>, boolean> = {
  *walk({ [STORE]: store }, wantsIndex) {
    const search = new Bisection(store.length);
    while (search.low < search.high) search.narrow(yield store.at(search.middle));
    return search.result(store, wantsIndex);
  },
  loop({ [STORE]: store }, block, arity, wantsIndex) {
    const search = new Bisection(store.length);
    while (search.low < search.high) search.narrow(give(block, store.at(search.middle), arity, 0));
    return search.result(store, wantsIndex);
  },
};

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
    if (args.length === 0)
      return applyOwn(this, { name: "rindex", size: unknownSize }, FIND_LAST, block, toIndex);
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
    const call = { name: "rfind", args, size: unknownSize };
    const finish: Finish = (index, element) => (index < 0 ? callIfNone(args[0]) : element);
    return applyOwn(this, call, FIND_LAST, block, finish);
  }

  /**
   * `bsearch`: in a sorted array, the first element for which the block answers `true`, or one for
   * which it answers 0.
   * @example rb([1, 4, 7, 10]).bsearch((n) => n >= 5) // => 7
   */
  bsearch(): Enumerator<T, T | null>;
  bsearch(block: Block<T, boolean | number | bigint | null | undefined>): T | null;
  bsearch(block?: unknown): unknown {
    return applyOwn(this, { name: "bsearch", size: unknownSize }, BISECT, block, false);
  }

  /**
   * `bsearch_index`: the position of what {@link bsearch} finds.
   * @example rb([1, 4, 7, 10]).bsearchIndex((n) => n >= 5) // => 2
   */
  bsearchIndex(): Enumerator<T, number | null>;
  bsearchIndex(block: Block<T, boolean | number | bigint | null | undefined>): number | null;
  bsearchIndex(block?: unknown): unknown {
    const call = { name: "bsearch_index", size: unknownSize };
    return applyOwn(this, call, BISECT, block, true);
  }
}
