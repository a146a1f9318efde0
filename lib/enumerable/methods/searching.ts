import type { RubyArray } from "../../array/ruby-array";
import type { Block, Guard, NotFunction, Pattern } from "../../core/blocks/block-types";
import { pack, takeBlock, takeBlockAfterPattern } from "../../core/blocks/blocks";
import type { Int } from "../../core/protocols/coercion";
import { sameOrEquals } from "../../core/protocols/equality";
import { checkArity } from "../../core/errors/failures";
import { matcherFor } from "../../core/protocols/patterns";
import type { Enumerator } from "../../enumerator/enumerator";
import { consume, iterate, sinkFor } from "../calls";
import { Count, Find, FindIndex, QUANTIFIERS } from "../folds/searching";
import { unknownSize } from "../sizes";
import type { Sink } from "../source";
import { take } from "./transforming";

const always: Sink = () => true;

function equalTo(value: unknown): Sink {
  return (item) => sameOrEquals(pack(item), value);
}

/** The test of `all?` and its kin: a pattern if there is one, else the block, else truth. */
export function testOf(args: unknown[]): Sink {
  const block = takeBlockAfterPattern(args);
  checkArity(args.length, 0, 1);
  if (args.length === 0) return sinkFor(block);
  const matches = matcherFor(args[0]);
  return (item) => matches(pack(item));
}

/** The methods that look for elements, and stop as soon as they can. */
export abstract class Searching<T, V> {
  /**
   * `first`: the first element, or the first `count`.
   * @example range(1, null).first(2) // => [1, 2]
   */
  first(): T | null;
  first(count: Int): RubyArray<T>;
  first(count?: unknown): unknown {
    return count === undefined ? consume(this, new Find(null), always) : take(this, count);
  }

  /**
   * `find`: the first element that the block accepts, or else what `ifNone` answers.
   * @example range(1, null).find((n) => n * n > 10) // => 4
   */
  find(): Enumerator<T, T | null>;
  find<S extends T>(block: Guard<T, S>): S | null;
  find(block: Block<T>): T | null;
  find<D = null>(ifNone: (() => D) | null, block: Block<T>): T | D;
  find(...args: unknown[]): unknown {
    const block = takeBlock(args);
    const call = { name: "find", args, size: unknownSize };
    return iterate(this, call, block, () => new Find(args[0]));
  }

  /** `detect`: another name for {@link find}. */
  declare detect: this["find"];

  /**
   * `find_index`: the position of the first element that equals a value, or that the block accepts.
   * @example range("a", "e").findIndex("c") // => 2
   */
  findIndex(): Enumerator<T, number | null, V>;
  findIndex(test: Block<T, unknown, V> | NotFunction): number | null;
  findIndex(value: T): number | null;
  findIndex(...args: unknown[]): unknown {
    const block = takeBlock(args);
    if (args.length > 0) return consume(this, new FindIndex(), equalTo(args[0]));
    return iterate(this, { name: "find_index", size: unknownSize }, block, () => new FindIndex());
  }

  /**
   * `include?`: whether an element equals `value`. A Hash looks among its keys.
   * @example rb([[1, 2]]).include([1, 2]) // => true
   */
  include(value: unknown): boolean;
  include(value: unknown): unknown {
    return consume(this, QUANTIFIERS.any(), equalTo(value));
  }

  /** `member?`: another name for {@link include}. */
  declare member: this["include"];

  /**
   * `count`: how many elements there are, or equal a value, or the block accepts.
   * @example rb([1, 2, 1]).count(1) // => 2
   */
  count(test?: Block<T, unknown, V> | NotFunction): number;
  count(value: T): number;
  count(...args: unknown[]): unknown {
    const block = takeBlock(args);
    const test = args.length > 0 ? equalTo(args[0]) : block ? sinkFor(block) : always;
    return consume(this, new Count(), test);
  }

  /**
   * `all?`: whether every element is true, matches a pattern, or is accepted by the block.
   * @example rb([1, 2]).all(Number) // => true
   */
  all(test?: Block<T, unknown, V> | Pattern): boolean;
  all(...args: unknown[]): unknown {
    return consume(this, QUANTIFIERS.all(), testOf(args));
  }

  /**
   * `any?`: whether some element is true, matches a pattern, or is accepted by the block.
   * @example rb(["ab", "cd"]).any(/d/) // => true
   */
  any(test?: Block<T, unknown, V> | Pattern): boolean;
  any(...args: unknown[]): unknown {
    return consume(this, QUANTIFIERS.any(), testOf(args));
  }

  /**
   * `none?`: whether no element is true, matches a pattern, or is accepted by the block.
   * @example rb([null, false]).none() // => true
   */
  none(test?: Block<T, unknown, V> | Pattern): boolean;
  none(...args: unknown[]): unknown {
    return consume(this, QUANTIFIERS.none(), testOf(args));
  }

  /**
   * `one?`: whether exactly one element is true, matches a pattern, or is accepted by the block.
   * @example range(1, 3).one((n) => n > 2) // => true
   */
  one(test?: Block<T, unknown, V> | Pattern): boolean;
  one(...args: unknown[]): unknown {
    return consume(this, QUANTIFIERS.one(), testOf(args));
  }
}
