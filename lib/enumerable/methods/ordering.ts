import type { RubyArray } from "../../array/ruby-array";
import { Least, sort, sortByKeys } from "../../core/algorithms/sorting";
import type { Block, Comparator } from "../../core/blocks/block-types";
import { pack, takeBlock } from "../../core/blocks/blocks";
import { ArgumentError } from "../../core/errors/errors";
import { append } from "../../core/errors/limits";
import { isSmall } from "../../core/numbers/integers";
import { toLong, type Int } from "../../core/protocols/coercion";
import { order, orderBy, type Order } from "../../core/protocols/ordering";
import { isNil } from "../../core/protocols/truth";
import { cutTo } from "../../core/storage/blank-array";
import type { Enumerator } from "../../enumerator/enumerator";
import { run, runOrEnumerate } from "../iteration/doors";
import { Collect, GatheringFold, SKIP } from "../iteration/fold";
import { define } from "../iteration/method";
import { gatherFrom, place, roomFor } from "../iteration/reader";
import { checkSize } from "../iteration/sizes";
import { give, judgedBlock } from "../iteration/yielding";
import { links } from "../links";

/** The order that a method's comparator block gives, or the natural one. */
export function orderFor(receiver: object, name: string, block: unknown): Order {
  return orderBy(judgedBlock(receiver, name, block));
}

const SORT = define<Order>({
  name: "sort",
  fold: (by, receiver) => (checkSize(receiver), new Collect((all) => sort(all, by))),
  loop: (reader, _block, _manner, by) => links.array(sort(gatherFrom(reader), by)),
});

class SortBy extends GatheringFold {
  readonly #elements: unknown[] = [];
  readonly #keys: unknown[] = [];

  accept(key: unknown, item: unknown): void {
    append(this.#elements, pack(item));
    this.#keys.push(key);
  }

  result(): unknown {
    return links.array(sortByKeys(this.#elements, this.#keys));
  }
}

export const SORT_BY = define({
  name: "sort_by",
  answer: "judged",
  counts: true,
  fold: () => new SortBy(),
  loop(reader, block, manner) {
    const elements = roomFor(reader.length);
    const keys = roomFor(reader.length);
    let i = 0;
    for (let element; (element = reader.read(i)) !== undefined; i++) {
      place(elements, i, element);
      keys[i] = give(block, element, manner, i);
    }
    return links.array(sortByKeys(elements, cutTo(keys, i)));
  },
});

// From here on, the key is the block's answer, or with no block the element itself. So `min` is
// `min_by` with none, and its own block gives the order.

/** 1 to look for the least, -1 for the greatest. */
export type Direction = 1 | -1;

class Extreme extends GatheringFold {
  #seen = false;
  #key: unknown;
  #item: unknown;

  constructor(
    readonly direction: Direction,
    readonly by: Order,
  ) {
    super();
  }

  accept(key: unknown, item: unknown): void {
    if (this.#seen && this.by(key, this.#key) * this.direction >= 0) return;
    this.#seen = true;
    this.#key = key;
    this.#item = item;
  }

  result(): unknown {
    return pack(this.#item);
  }
}

class Extremes extends GatheringFold {
  readonly #least: Least<unknown>;

  constructor(count: unknown, direction: Direction, by: Order) {
    super();
    const wanted = toLong(count);
    if (wanted < 0) throw new ArgumentError(`negative size (${BigInt(wanted)})`);
    this.#least = new Least(wanted, by, direction);
    this.done = wanted === 0;
  }

  accept(key: unknown, item: unknown): void {
    this.#least.offer(key, pack(item));
  }

  result(): unknown {
    return links.array(this.#least.values());
  }
}

/** `min_by` or `max_by`, as it is for one element, and as it is for a count of them. */
function extremeBy(name: string, direction: Direction) {
  const one = define<Order>({
    name,
    answer: "judged",
    fold: (by) => new Extreme(direction, by),
    loop(reader, block, manner, by) {
      let found: unknown = null;
      for (let i = 0, best, element; (element = reader.read(i)) !== undefined; i++) {
        const key = give(block, element, manner, i);
        // Most numbers lose at a glance.
        if (by === order && typeof key === "number" && typeof best === "number") {
          if (direction > 0 ? key >= best : key <= best) continue;
        }
        if (i > 0 && (by === order ? order(key, best) : by(key, best)) * direction >= 0) continue;
        found = element;
        best = key;
      }
      return found;
    },
  });
  const several = define<{ count: unknown; by: Order }>({
    name,
    answer: "judged",
    fold: ({ count, by }) => new Extremes(count, direction, by),
    loopsIf: ({ count, by }) => by === order && isSmall(count) && count > 0,
    loop(reader, block, manner, { count }) {
      const least = new Least(count as number, order, direction);
      for (let i = 0, bar = NaN, element; (element = reader.read(i)) !== undefined; i++) {
        const key = give(block, element, manner, i);
        if (typeof key === "number" && (direction > 0 ? key >= bar : key <= bar)) continue;
        least.offer(key, element);
        bar = typeof least.bar === "number" ? least.bar : NaN;
      }
      return links.array(least.values());
    },
  });
  return { one, several };
}

const MIN_BY = extremeBy("min_by", 1);
const MAX_BY = extremeBy("max_by", -1);

/** `min` or `max`. */
export function findExtreme(receiver: object, args: unknown[], direction: Direction): unknown {
  const { one, several } = direction === 1 ? MIN_BY : MAX_BY;
  const by = orderFor(receiver, direction === 1 ? "min" : "max", takeBlock(args));
  const count = args[0];
  if (isNil(count)) return run(receiver, one, undefined, by);
  return run(receiver, several, undefined, { count, by });
}

function findExtremeBy(receiver: object, { one, several }: typeof MIN_BY, args: unknown[]) {
  const block = takeBlock(args);
  const count = args.length > 0 ? args[0] : null;
  if (isNil(count)) return runOrEnumerate(receiver, one, block, order, args);
  return runOrEnumerate(receiver, several, block, { count, by: order }, args);
}

/** Like Ruby it takes elements in pairs, so that two cost three comparisons instead of four. */
class MinMax extends GatheringFold {
  readonly #min: Extreme;
  readonly #max: Extreme;
  /** The first of a pair, or SKIP. */
  #key: unknown = SKIP;
  #item: unknown;

  constructor(readonly by: Order) {
    super();
    this.#min = new Extreme(1, by);
    this.#max = new Extreme(-1, by);
  }

  accept(key: unknown, item: unknown): void {
    const earlier = this.#key;
    this.#key = earlier === SKIP ? key : SKIP;
    if (earlier === SKIP) return void (this.#item = item);
    const sign = this.by(earlier, key);
    this.#min.accept(sign > 0 ? key : earlier, sign > 0 ? item : this.#item);
    this.#max.accept(sign < 0 ? key : earlier, sign < 0 ? item : this.#item);
  }

  result(): unknown {
    const ends = [this.#min, this.#max];
    if (this.#key !== SKIP) for (const end of ends) end.accept(this.#key, this.#item);
    return links.array(ends.map((end) => end.result()));
  }
}

const MINMAX_BY = define<Order>({
  name: "minmax_by",
  answer: "judged",
  counts: true,
  fold: (by) => new MinMax(by),
  loop(reader, block, manner, by) {
    const ends = new MinMax(by);
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      ends.accept(give(block, element, manner, i), element);
    }
    return ends.result();
  },
});

/** The methods that order elements. They raise `ArgumentError` for two that cannot be compared. */
export abstract class Ordering<T> {
  /**
   * `sort`: the elements in order of `<=>`, or of the block. Equal ones keep their order.
   * @example rb([10, 9, 1]).sort() // => [1, 9, 10]
   */
  sort(block?: Comparator<T>): RubyArray<T>;
  sort(block?: unknown): unknown {
    return run(this, SORT, undefined, orderFor(this, "sort", block));
  }

  /**
   * `sort_by`: the elements in order of the block's answers, which may be arrays.
   * @example rb(["bb", "c", "a"]).sortBy((s) => [s.length, s]) // => ["a", "c", "bb"]
   */
  sortBy(): Enumerator<T, RubyArray<T>>;
  sortBy(block: Block<T>): RubyArray<T>;
  sortBy(block?: unknown): unknown {
    return runOrEnumerate(this, SORT_BY, block);
  }

  /**
   * `min`: the least element, or the least `count` in ascending order.
   * @example rb([3, 1, 2]).min(2) // => [1, 2]
   */
  min(block?: Comparator<T> | null): T | null;
  min(count: Int, block?: Comparator<T>): RubyArray<T>;
  min(...args: unknown[]): unknown {
    return findExtreme(this, args, 1);
  }

  /**
   * `max`: the greatest element, or the greatest `count` in descending order.
   * @example rb([3, 1, 2]).max() // => 3
   */
  max(block?: Comparator<T> | null): T | null;
  max(count: Int, block?: Comparator<T>): RubyArray<T>;
  max(...args: unknown[]): unknown {
    return findExtreme(this, args, -1);
  }

  /**
   * `minmax`: the least and the greatest element.
   * @example rb([3, 1, 2]).minmax() // => [1, 3]
   */
  minmax(block?: Comparator<T>): RubyArray<T | null>;
  minmax(block?: unknown): unknown {
    return run(this, MINMAX_BY, undefined, orderFor(this, "minmax", block));
  }

  /**
   * `min_by`: the element, or the `count` elements, for which the block answers least.
   * @example rb(["bb", "a"]).minBy((s) => s.length) // => "a"
   */
  minBy(): Enumerator<T, T | null>;
  minBy(block: Block<T>): T | null;
  minBy(count: Int): Enumerator<T, RubyArray<T>>;
  minBy(count: Int, block: Block<T>): RubyArray<T>;
  minBy(...args: unknown[]): unknown {
    return findExtremeBy(this, MIN_BY, args);
  }

  /**
   * `max_by`: the element, or the `count` elements, for which the block answers most.
   * @example rb(["bb", "a", "ccc"]).maxBy(2, (s) => s.length) // => ["ccc", "bb"]
   */
  maxBy(): Enumerator<T, T | null>;
  maxBy(block: Block<T>): T | null;
  maxBy(count: Int): Enumerator<T, RubyArray<T>>;
  maxBy(count: Int, block: Block<T>): RubyArray<T>;
  maxBy(...args: unknown[]): unknown {
    return findExtremeBy(this, MAX_BY, args);
  }

  /**
   * `minmax_by`: the elements for which the block answers least and most.
   * @example rb(["bb", "a", "ccc"]).minmaxBy((s) => s.length) // => ["a", "ccc"]
   */
  minmaxBy(): Enumerator<T, RubyArray<T | null>>;
  minmaxBy(block: Block<T>): RubyArray<T | null>;
  minmaxBy(block?: unknown): unknown {
    return runOrEnumerate(this, MINMAX_BY, block, order);
  }
}
