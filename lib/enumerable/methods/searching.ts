import type { RubyArray } from "../../array/ruby-array";
import type { Block, Guard, NotFunction, Pattern } from "../../core/blocks/block-types";
import { takeBlock, takeBlockAfterPattern } from "../../core/blocks/blocks";
import { checkArity } from "../../core/errors/failures";
import { storeOf, type Fn } from "../../core/objects/kinds";
import type { Int } from "../../core/protocols/coercion";
import { sameOrEquals } from "../../core/protocols/equality";
import { matcherFor } from "../../core/protocols/patterns";
import type { Enumerator } from "../../enumerator/enumerator";
import { apply, applyOrEnumerate, applyTest, type Forms } from "../direct";
import { ALL, ANY_OF, COUNT, FIND, FIND_INDEX, INCLUDE, NONE_OF, ONE_OF } from "../forms/searching";
import { take } from "./transforming";

const always = () => true;

export function equalTo(value: unknown): Fn {
  return (element) => sameOrEquals(element, value);
}

/** `all?` and its kin test with a pattern if there is one, else with the block, else for truth. */
function quantify(receiver: object, forms: Forms, args: unknown[]): unknown {
  const block = takeBlockAfterPattern(args);
  if (args.length === 0) return apply(receiver, forms, block, undefined);
  checkArity(args.length, 0, 1);
  return applyTest(receiver, forms, matcherFor(args[0]), undefined);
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
    return count === undefined ? applyTest(this, FIND, always, null) : take(this, count);
  }

  /**
   * `find`: the first element that the block accepts, or else what `ifNone` answers.
   * @example range(1, null).find((n) => n * n > 10) // => 4
   */
  find(): Enumerator<T, T | null>;
  find<S extends T>(block: Guard<T, S>): S | null;
  find(block: Block<T>): T | null;
  find<S extends T, D = null>(ifNone: (() => D) | null, block: Guard<T, S>): S | D;
  find<D = null>(ifNone: (() => D) | null, block: Block<T>): T | D;
  find(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return applyOrEnumerate(this, FIND, block, args.length > 0 ? args[0] : null, args);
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
    if (args.length > 0) return applyTest(this, FIND_INDEX, equalTo(args[0]), undefined);
    return applyOrEnumerate(this, FIND_INDEX, block, undefined);
  }

  /**
   * `include?`: whether an element equals `value`. A Hash looks among its keys.
   * @example rb([[1, 2]]).include([1, 2]) // => true
   */
  include(value: unknown): boolean;
  include(value: unknown): unknown {
    return applyTest(this, INCLUDE, equalTo(value), undefined);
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
    if (args.length === 0 && block) return apply(this, COUNT, block, undefined);
    if (args.length > 0) return applyTest(this, COUNT, equalTo(args[0]), undefined);
    return storeOf(this)?.length ?? applyTest(this, COUNT, always, undefined);
  }

  /**
   * `all?`: whether every element is true, matches a pattern, or is accepted by the block.
   * @example rb([1, 2]).all(Number) // => true
   */
  all(test?: Block<T, unknown, V> | Pattern): boolean;
  all(...args: unknown[]): unknown {
    return quantify(this, ALL, args);
  }

  /**
   * `any?`: whether some element is true, matches a pattern, or is accepted by the block.
   * @example rb(["ab", "cd"]).any(/d/) // => true
   */
  any(test?: Block<T, unknown, V> | Pattern): boolean;
  any(...args: unknown[]): unknown {
    return quantify(this, ANY_OF, args);
  }

  /**
   * `none?`: whether no element is true, matches a pattern, or is accepted by the block.
   * @example rb([null, false]).none() // => true
   */
  none(test?: Block<T, unknown, V> | Pattern): boolean;
  none(...args: unknown[]): unknown {
    return quantify(this, NONE_OF, args);
  }

  /**
   * `one?`: whether exactly one element is true, matches a pattern, or is accepted by the block.
   * @example range(1, 3).one((n) => n > 2) // => true
   */
  one(test?: Block<T, unknown, V> | Pattern): boolean;
  one(...args: unknown[]): unknown {
    return quantify(this, ONE_OF, args);
  }
}
