import type { RubyArray } from "../../array/ruby-array";
import type { Block, Comparator } from "../../core/blocks/block-types";
import { takeBlock } from "../../core/blocks/blocks";
import { isSmall } from "../../core/numbers/integers";
import type { Fn } from "../../core/objects/kinds";
import type { Int } from "../../core/protocols/coercion";
import { order, orderBy, type Order } from "../../core/protocols/ordering";
import { isNil } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { blockOf, consume, iterate, sinkFor } from "../calls";
import { apply, applyOrEnumerate } from "../direct";
import { extreme, type Direction } from "../folds/ordering";
import { EXTREMES_BY, MAX_BY, MIN_BY, MINMAX_BY, SORT, SORT_BY } from "../forms/ordering";

/** The order that a method's comparator block gives, or the natural one. */
export function orderFor(receiver: object, name: string, block: unknown): Order {
  return orderBy(blockOf(receiver, name, block));
}

/** `min_by` or `max_by`, which with no block is `min` or `max`. */
function extremeBy(receiver: object, count: unknown, direction: Direction, block?: Fn): unknown {
  if (isNil(count)) return apply(receiver, direction === 1 ? MIN_BY : MAX_BY, block, order);
  if (isSmall(count) && count > 0) return apply(receiver, EXTREMES_BY, block, count * direction);
  return consume(receiver, extreme(count, direction, order), sinkFor(block));
}

export function findExtreme(receiver: object, args: unknown[], direction: Direction): unknown {
  const block = takeBlock(args);
  if (!block) return extremeBy(receiver, args[0], direction);
  const by = orderFor(receiver, direction === 1 ? "min" : "max", block);
  if (args.length === 0) return apply(receiver, direction === 1 ? MIN_BY : MAX_BY, undefined, by);
  return consume(receiver, extreme(args[0], direction, by));
}

function findExtremeBy(receiver: object, name: string, args: unknown[], direction: Direction) {
  const block = blockOf(receiver, name, takeBlock(args));
  if (block) return extremeBy(receiver, args.length > 0 ? args[0] : null, direction, block);
  return iterate(receiver, { name, args }, block, () => extreme(args[0], direction, order));
}

/** The methods that order elements. They raise `ArgumentError` for two that cannot be compared. */
export abstract class Ordering<T> {
  /**
   * `sort`: the elements in order of `<=>`, or of the block. Equal ones keep their order.
   * @example rb([10, 9, 1]).sort() // => [1, 9, 10]
   */
  sort(block?: Comparator<T>): RubyArray<T>;
  sort(block?: unknown): unknown {
    return apply(this, SORT, undefined, orderFor(this, "sort", block));
  }

  /**
   * `sort_by`: the elements in order of the block's answers, which may be arrays.
   * @example rb(["bb", "c", "a"]).sortBy((s) => [s.length, s]) // => ["a", "c", "bb"]
   */
  sortBy(): Enumerator<T, RubyArray<T>>;
  sortBy(block: Block<T>): RubyArray<T>;
  sortBy(block?: unknown): unknown {
    return applyOrEnumerate(this, SORT_BY, block, undefined);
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
    return apply(this, MINMAX_BY, undefined, orderFor(this, "minmax", block));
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
    return findExtremeBy(this, "min_by", args, 1);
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
    return findExtremeBy(this, "max_by", args, -1);
  }

  /**
   * `minmax_by`: the elements for which the block answers least and most.
   * @example rb(["bb", "a", "ccc"]).minmaxBy((s) => s.length) // => ["a", "ccc"]
   */
  minmaxBy(): Enumerator<T, RubyArray<T | null>>;
  minmaxBy(block: Block<T>): RubyArray<T | null>;
  minmaxBy(block?: unknown): unknown {
    return applyOrEnumerate(this, MINMAX_BY, block, order);
  }
}
