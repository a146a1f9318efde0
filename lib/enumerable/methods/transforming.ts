import type { RubyArray } from "../../array/ruby-array";
import type {
  Block,
  Guard,
  GuardOfWhole,
  Matching,
  NotMatching,
} from "../../core/blocks/block-types";
import { asBlock, takeBlock } from "../../core/blocks/blocks";
import { toCount, type Int } from "../../core/protocols/coercion";
import { matcherFor } from "../../core/protocols/patterns";
import { isNil, type Answered, type IfUndefined, type Truthy } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { consume, sinkFor } from "../calls";
import { apply, applyOrEnumerate, applyTest, readerOf, runLoop } from "../direct";
import { CollectStage, First, Zip } from "../folds/collecting";
import {
  DROP,
  DROP_WHILE,
  FILTER_MAP,
  FIRST,
  FLAT_MAP,
  MAP,
  selecting,
  TAKE_WHILE,
  UNIQ,
  ZIP,
} from "../forms/transforming";
import { partnersOf } from "../partners";
import { NO_CALL } from "../reader";
import { Grep } from "../stages/filters";
import type { Partner, Pending, Row, Unnested } from "../types";

export const toTakeCount = (count: unknown) => toCount(count, "attempt to take negative size");
export const toDropCount = (count: unknown) => toCount(count, "attempt to drop negative size");

/** The first `count` elements, which is all for Infinity. */
export function firstOf(receiver: object, count: number): unknown {
  return count > 0 ? apply(receiver, FIRST, undefined, count) : consume(receiver, new First(0));
}

export function take(receiver: object, count: unknown): unknown {
  return firstOf(receiver, toTakeCount(count));
}

const FIND_ALL = selecting("find_all", false);

function grep(receiver: object, pattern: unknown, wanted: boolean, block: unknown): unknown {
  const given = asBlock(block);
  const matches = matcherFor(pattern);
  if (!given) return applyTest(receiver, FIND_ALL, matches, wanted);
  return consume(receiver, new CollectStage(new Grep(matches, wanted, true)), sinkFor(given));
}

/** The methods that make an Array here, and another Lazy in a Lazy. */
export abstract class Transforming<T, V> {
  /**
   * `map`: the block's answer for each element.
   * @example range(1, 3).map((n) => n * n) // => [1, 4, 9]
   */
  map(): Enumerator<T, Pending<"map">, V>;
  map<U>(this: IfUndefined<U>, block: Block<T, U, V>): RubyArray<Answered<U>>;
  map<U>(block: Block<T, U, V>): RubyArray<U>;
  map(block?: unknown): unknown {
    return applyOrEnumerate(this, MAP, block, undefined);
  }

  /** `collect`: another name for {@link map}. */
  declare collect: this["map"];

  /**
   * `flat_map`: the block's answers, with those that are arrays joined end to end.
   * @example rb([1, 2]).flatMap((n) => [n, -n]) // => [1, -1, 2, -2]
   */
  flatMap(): Enumerator<T, Pending<"flatMap">, V>;
  flatMap<U>(block: Block<T, U, V>): RubyArray<Unnested<U>>;
  flatMap(block?: unknown): unknown {
    return applyOrEnumerate(this, FLAT_MAP, block, undefined);
  }

  /** `collect_concat`: another name for {@link flatMap}. */
  declare collectConcat: this["flatMap"];

  /**
   * `filter_map`: the block's answers, without `null` and `false`.
   * @example rb([1, 2, 3]).filterMap((n) => n !== 2 && n - 1) // => [0, 2]
   */
  filterMap(): Enumerator<T, Pending<"filterMap">, V>;
  filterMap<U>(block: Block<T, U, V>): RubyArray<Truthy<U>>;
  filterMap(block?: unknown): unknown {
    return applyOrEnumerate(this, FILTER_MAP, block, undefined);
  }

  /**
   * `find_all`: the elements that the block accepts, as an Array even from a Hash.
   * @example rb({ a: 1, b: 2 }).findAll((_, n) => n > 1) // => [["b", 2]]
   */
  findAll(): Enumerator<T, RubyArray<T>>;
  findAll<S extends T>(block: Guard<T, S>): RubyArray<S>;
  findAll(block: Block<T>): RubyArray<T>;
  findAll(block?: unknown): unknown {
    return applyOrEnumerate(this, FIND_ALL, block, true);
  }

  /**
   * `grep`: the elements that a pattern matches with `===`, or the block's answers for them.
   * @example rb([1, "a", 2]).grep(String) // => ["a"]
   */
  grep<S extends T>(pattern: (value: T) => value is S): RubyArray<S>;
  grep<P>(pattern: P | ((value: T) => unknown)): RubyArray<Matching<T, P>>;
  grep<P, U>(pattern: P | ((value: T) => unknown), block: Block<Matching<T, P>, U>): RubyArray<U>;
  grep(pattern: unknown, block?: unknown): unknown {
    return grep(this, pattern, true, block);
  }

  /**
   * `grep_v`: the elements that a pattern does not match, or the block's answers for them.
   * @example range(1, 5).grepV(range(2, 4)) // => [1, 5]
   */
  grepV<S extends T>(pattern: (value: T) => value is S): RubyArray<Exclude<T, S>>;
  grepV<P>(pattern: P | ((value: T) => unknown)): RubyArray<NotMatching<T, P>>;
  grepV<P, U>(
    pattern: P | ((value: T) => unknown),
    block: Block<NotMatching<T, P>, U>,
  ): RubyArray<U>;
  grepV(pattern: unknown, block?: unknown): unknown {
    return grep(this, pattern, false, block);
  }

  /**
   * `take`: the first `count` elements.
   * @throws ArgumentError if `count` is negative.
   * @example range(1, null).take(2) // => [1, 2]
   */
  take(count: Int): RubyArray<T>;
  take(count: unknown): unknown {
    return take(this, count);
  }

  /**
   * `take_while`: the elements before the first that the block refuses.
   * @example rb([1, 2, 3, 1]).takeWhile((n) => n < 3) // => [1, 2]
   */
  takeWhile(): Enumerator<T, RubyArray<T>, V>;
  takeWhile<S extends T>(block: GuardOfWhole<T, V, S>): RubyArray<S>;
  takeWhile(block: Block<T, unknown, V>): RubyArray<T>;
  takeWhile(block?: unknown): unknown {
    return applyOrEnumerate(this, TAKE_WHILE, block, undefined);
  }

  /**
   * `drop`: all but the first `count` elements.
   * @throws ArgumentError if `count` is negative.
   * @example range(1, 4).drop(2) // => [3, 4]
   */
  drop(count: Int): RubyArray<T>;
  drop(count: unknown): unknown {
    return apply(this, DROP, undefined, toDropCount(count));
  }

  /**
   * `drop_while`: the elements from the first that the block refuses.
   * @example rb([1, 2, 3, 1]).dropWhile((n) => n < 3) // => [3, 1]
   */
  dropWhile(): Enumerator<T, RubyArray<T>>;
  dropWhile(block: Block<T>): RubyArray<T>;
  dropWhile(block?: unknown): unknown {
    return applyOrEnumerate(this, DROP_WHILE, block, undefined);
  }

  /**
   * `uniq`: the first of each set of elements that are `eql?`, or for which the block's answers are.
   * @example rb([[1], [2], [1]]).uniq() // => [[1], [2]]
   */
  uniq(block?: Block<T, unknown, V>): RubyArray<T>;
  uniq(block?: unknown): unknown {
    return apply(this, UNIQ, asBlock(block), undefined);
  }

  /**
   * `zip`: each element in a row with its counterparts in the others. A block gets the rows instead.
   * @example rb([1, 2]).zip(["a"], range(7, null)) // => [[1, "a", 7], [2, nil, 8]]
   */
  zip<O extends Partner[]>(...others: O): RubyArray<Row<T, O>>;
  zip<A extends Partner>(other: A, block: Block<Row<T, [A]>>): null;
  zip<A extends Partner, B extends Partner>(
    first: A,
    second: B,
    block: Block<Row<T, [A, B]>>,
  ): null;
  zip<O extends Partner[]>(...args: [...others: O, block: Block<Row<T, O>>]): null;
  zip(...args: unknown[]): unknown {
    const block = takeBlock(args);
    const reader = !block && args.every(Array.isArray) && readerOf(this, true);
    if (reader) return runLoop(reader, ZIP, isNil, NO_CALL, args as unknown[][], this);
    return consume(this, new Zip(partnersOf(args)(), block !== undefined), sinkFor(block));
  }
}
