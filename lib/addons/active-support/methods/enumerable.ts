import type { RubyArray } from "../../../array/ruby-array";
import type { Block } from "../../../core/blocks/block-types";
import { asBlock, takeBlock } from "../../../core/blocks/blocks";
import { checkArity } from "../../../core/errors/failures";
import { isObject, type Fn } from "../../../core/objects/kinds";
import { keywords } from "../../../core/protocols/coercion";
import { truthy, type Truthy } from "../../../core/protocols/truth";
import { proc } from "../../../dispatch/proc";
import type { Answer, NameOn } from "../../../dispatch/proc-types";
import type { Enumerable } from "../../../enumerable/enumerable";
import { run, runOrEnumerate } from "../../../enumerable/iteration/doors";
import { driverOf } from "../../../enumerable/iteration/driver";
import { define } from "../../../enumerable/iteration/method";
import { holds, judgedBlock } from "../../../enumerable/iteration/yielding";
import { links } from "../../../enumerable/links";
import { always } from "../../../enumerable/methods/searching";
import type { Each } from "../../../enumerable/types";
import type { Enumerator } from "../../../enumerator/enumerator";
import type { RubyHash } from "../../../hash/ruby-hash";
import { InOrder } from "../../shared/arranging";
import { collect } from "../../shared/inputs";
import { isBlank } from "../blank";
import { Index, Many, Picking, Sole } from "../folds";
import { plucking } from "../reading";
import type { Added, Plucked, PluckedRow, PluckKey, Several, Yielding, YIELDS } from "../types";

// As in Rails, these are made of the receiver's other methods, so a Lazy's `pluck` is lazy.

const collection = (receiver: unknown) => receiver as Enumerable;

/** Goes on with a method's answer, which on an async receiver has to be waited for. */
function after<A>(receiver: unknown, answer: A, next: (answer: A) => unknown): unknown {
  return driverOf(receiver) ? Promise.resolve(answer).then(next) : next(answer);
}

/** Ruby's `&key`, of a name or of a block. */
function toBlock(key: unknown): Fn {
  return typeof key === "function" ? (key as Fn) : proc<unknown>(key as string);
}

const INDEX_BY = define({ name: "index_by", answer: "judged", fold: () => new Index("keys") });
const INDEX_WITH = define({ name: "index_with", fold: () => new Index("values") });
const PICK = define<unknown[]>({ name: "pick", fold: (keys) => new Picking(plucking(keys)) });
const MANY = define({
  name: "many?",
  answer: "judged",
  fold: () => new Many(),
  loop(reader, block, manner) {
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, manner, i) && ++count > 1) return true;
    }
    return false;
  },
});
const SOLE = define({ name: "sole", fold: () => new Sole() });
const IN_ORDER_OF = define<Each>({
  name: "in_order_of",
  answer: "judged",
  fold: (series) => new InOrder(series, true),
});

/** Arguments that may come one by one or in arrays. */
export function flatArguments(args: unknown[]): RubyArray {
  return args.some(isObject) ? links.array(args).flatten(1) : links.array(args);
}

/** The additions that answer the same on a Lazy as on any other collection. */
export abstract class ConsumingAdditions<T, V> {
  declare readonly [YIELDS]?: [T, V];

  /**
   * `index_by`: a Hash from the block's answer to the last element that got it.
   * @example rb(["ant", "bee"]).indexBy((word) => word[0]) // => {"a" => "ant", "b" => "bee"}
   */
  indexBy(): Enumerator<V, RubyHash<unknown, V>>;
  indexBy<K>(block: Block<V, K>): RubyHash<K, V>;
  indexBy(block?: unknown): unknown {
    return runOrEnumerate(this, INDEX_BY, block);
  }

  /**
   * `index_with`: a Hash from each element to the block's answer, or to one value.
   * @example rb(["a", "b"]).indexWith(0) // => {"a" => 0, "b" => 0}
   */
  indexWith(): Enumerator<V, RubyHash<V, unknown>>;
  indexWith<U>(block: Block<V, U>): RubyHash<V, U>;
  indexWith<U>(block: (...values: never[]) => U): RubyHash<V, U>;
  indexWith<U>(value: U): RubyHash<V, U>;
  indexWith(...args: unknown[]): unknown {
    const block = takeBlock(args);
    checkArity(args.length, 0, 1);
    if (!block && args.length > 0) return run(this, INDEX_WITH, () => args[0] ?? null);
    return runOrEnumerate(this, INDEX_WITH, block);
  }

  /**
   * `pick`: {@link pluck} of the first element alone, or `null`.
   * @example rb([{ id: 1, name: "a" }]).pick("id", "name") // => [1, "a"]
   */
  pick<E, const K extends PluckKey<E>>(this: Yielding<E>, key: K): Plucked<E, K> | null;
  pick<E, const K extends Several<E>>(this: Yielding<E>, ...keys: K): PluckedRow<E, K> | null;
  pick(...keys: unknown[]): unknown {
    return run(this, PICK, undefined, keys);
  }

  /**
   * `many?`: whether there is more than one element, or more than one that the block accepts.
   * @example range(1, null).many((n) => n > 5) // => true
   */
  many(block?: Block<T, unknown, V>): boolean;
  many(block?: unknown): unknown {
    return run(this, MANY, asBlock(block) ?? always);
  }

  /**
   * `exclude?`: the opposite of `include?`.
   * @example rb([1, 2]).exclude(3) // => true
   */
  exclude(value: unknown): boolean;
  exclude(value: unknown): unknown {
    return after(this, collection(this).include(value), (found) => !truthy(found));
  }

  /**
   * `including`: an Array of the elements and then the arguments, one by one or in arrays.
   * @example range(1, 2).including(3, [4, 5]) // => [1, 2, 3, 4, 5]
   */
  including<A extends unknown[]>(...elements: A): RubyArray<T | Added<A>>;
  including(...elements: unknown[]): unknown {
    return after(this, collection(this).toA(), (all) => all.plus(flatArguments(elements)));
  }

  /**
   * `minimum`: the least of what a method or field gives for each element, or `null`.
   * @example rb([{ price: 5 }, { price: 2 }]).minimum("price") // => 2
   */
  minimum<E, const N extends string | symbol>(
    this: Yielding<unknown, E>,
    key: NameOn<E, N>,
  ): Answer<E, N> | null;
  minimum<U>(key: Block<T, U, V>): U | null;
  minimum(key: unknown): unknown {
    return collection(this)
      .map(judgedBlock(this, "minimum", toBlock(key))!)
      .min();
  }

  /**
   * `maximum`: the greatest of what a method or field gives for each element, or `null`.
   * @example rb(["a", "ccc"]).maximum("size") // => 3
   */
  maximum<E, const N extends string | symbol>(
    this: Yielding<unknown, E>,
    key: NameOn<E, N>,
  ): Answer<E, N> | null;
  maximum<U>(key: Block<T, U, V>): U | null;
  maximum(key: unknown): unknown {
    return collection(this)
      .map(judgedBlock(this, "maximum", toBlock(key))!)
      .max();
  }

  /**
   * `sole`: the only element. It reads no further than a second one.
   * @throws SoleItemExpectedError if there is none, or more than one.
   * @example rb(["a"]).sole() // => "a"
   */
  sole(): T;
  sole(): unknown {
    return run(this, SOLE);
  }

  /**
   * `in_order_of`: the elements whose `key` is in `series`, in that order. With `filter: false`
   * the others follow.
   * @example rb([{ id: 1 }, { id: 2 }, { id: 3 }]).inOrderOf("id", [3, 1]).pluck("id") // => [3, 1]
   */
  inOrderOf<E, const N extends string | symbol>(
    this: Yielding<E>,
    key: NameOn<E, N> | ((element: T) => unknown),
    series: Each,
    options?: { filter?: boolean },
  ): RubyArray<T>;
  inOrderOf(key: unknown, series: Each, options?: unknown): unknown {
    const keyOf = toBlock(key);
    const { filter = true } = keywords(options, "filter");
    if (!truthy(filter)) return run(this, IN_ORDER_OF, keyOf, series);
    const keys = links.array(collect(series));
    const groups = collection(this).groupBy(judgedBlock(this, "in_order_of", keyOf)!);
    return after(this, groups, (found) => keys.flatMap((each) => found.get(each) ?? []));
  }
}

/** The additions that make an Array here, and another Lazy in a Lazy. */
export abstract class PluckingAdditions {
  /**
   * `pluck`: each element's value for a key, or a row of its values for several.
   * @example rb([{ id: 1, name: "a" }, { id: 2, name: "b" }]).pluck("name") // => ["a", "b"]
   */
  pluck<E, const K extends PluckKey<E>>(
    this: Yielding<unknown, E>,
    key: K,
  ): RubyArray<Plucked<E, K>>;
  pluck<E, const K extends Several<E>>(
    this: Yielding<unknown, E>,
    ...keys: K
  ): RubyArray<PluckedRow<E, K>>;
  pluck(...keys: unknown[]): unknown {
    return collection(this).map(plucking(keys));
  }
}

/** The additions that answer what the receiver's `reject` does. */
export abstract class RejectingAdditions<T> {
  /**
   * `excluding`: the elements that are not among the arguments, given one by one or in arrays.
   * @example range(1, 5).excluding(2, [3, 4]) // => [1, 5]
   */
  excluding(...elements: unknown[]): RubyArray<T>;
  excluding(...elements: unknown[]): unknown {
    const unwanted = flatArguments(elements);
    return collection(this).reject((element) => unwanted.include(element));
  }

  /** `without`: another name for {@link excluding}. */
  without(...elements: unknown[]): RubyArray<T> {
    return this.excluding(...elements);
  }

  /**
   * `compact_blank`: the elements that are not blank.
   * @example rb([1, "", null, " ", [], {}, false]).compactBlank() // => [1]
   */
  compactBlank(): RubyArray<Truthy<T>>;
  compactBlank(): unknown {
    return collection(this).reject(isBlank);
  }
}
