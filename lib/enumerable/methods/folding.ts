import type { RubyArray } from "../../array/ruby-array";
import type { Block, Guard } from "../../core/blocks/block-types";
import { asBlock, takeBlock } from "../../core/blocks/blocks";
import { RubyTypeError } from "../../core/errors/errors";
import { checkArity, frozenError } from "../../core/errors/failures";
import { ENTRIES, STORE } from "../../core/objects/kinds";
import { toName, type MethodName } from "../../core/objects/names";
import { convertToHash, toHash } from "../../core/protocols/coercion";
import type { Answered, IfUndefined } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import type { HashView } from "../../hash/inside";
import type { RubyHash } from "../../hash/ruby-hash";
import type { RubySet } from "../../set/ruby-set";
import { consume, sinkFor } from "../calls";
import { apply, applyOrEnumerate } from "../direct";
import { SKIP } from "../fold";
import { First, ToHash } from "../folds/collecting";
import { GROUP_BY, INJECT, PARTITION, SUM, TALLY, TO_H, TO_SET } from "../forms/folding";
import { links } from "../links";
import type { Combined, Halves, KeyOf, Pair, Pending, Total, ValueOf } from "../types";
import { firstOf } from "./transforming";

function toCounts(target: unknown): HashView {
  const hash = convertToHash(target, true) ?? target;
  const counts = toHash(hash);
  if (!(ENTRIES in (hash as object))) {
    throw new RubyTypeError("tally would count into a copy of this object: pass rb(object)");
  }
  if (counts.frozen) throw frozenError(hash);
  return hash as HashView;
}

/** The methods that make one value, or one collection of another shape, out of all the elements. */
export abstract class Folding<T, V> {
  /**
   * `inject`: combines the elements with a block or a named method, from `initial` or the first.
   * @example range(1, 20).inject("*") // => 2432902008176640000
   */
  inject(block: (memo: T, element: T) => T): T | null;
  inject(operator: MethodName): Combined<T> | null;
  inject(block: (memo: T, element: T) => Combined<T>): Combined<T> | null;
  inject<M>(initial: M, block: (memo: M, element: T) => M): M;
  inject<M>(initial: M, operator: MethodName): Combined<M | T>;
  inject<M>(initial: M, block: (memo: M, element: T) => Combined<M>): Combined<M>;
  inject<M>(block: (memo: M | T, element: T) => M): M | T | null;
  inject(...args: unknown[]): unknown {
    const block = takeBlock(args);
    checkArity(args.length, block ? 0 : 1, 2);
    const combine = block && args.length < 2 ? block : links.operator(toName(args.pop()));
    return apply(this, INJECT, combine, args.length > 0 ? (args[0] ?? null) : SKIP);
  }

  /** `reduce`: another name for {@link inject}. */
  declare reduce: this["inject"];

  /**
   * `sum`: adds the elements, or the block's answers, to `initial` or 0. Floats lose no precision
   * on the way.
   * @example rb([0.1, 0.2, 0.3]).sum() // => 0.6
   */
  sum(): Total<T>;
  sum<U>(block: Block<T, U>): Total<U>;
  sum<I>(initial: I): Total<T, I>;
  sum<I, U>(initial: I, block: Block<T, U>): Total<U, I>;
  sum(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return apply(this, SUM, block, args.length > 0 ? args[0] : 0);
  }

  /**
   * `partition`: the elements that the block accepts, and those that it refuses.
   * @example range(1, 5).partition((n) => n > 3) // => [[4, 5], [1, 2, 3]]
   */
  partition(): Enumerator<T, RubyArray<T[]>>;
  partition<S extends T>(block: Guard<T, S>): Halves<S[], Exclude<T, S>[]>;
  partition(block: Block<T>): RubyArray<T[]>;
  partition(block?: unknown): unknown {
    return applyOrEnumerate(this, PARTITION, block, undefined);
  }

  /**
   * `group_by`: a Hash from each answer of the block to the elements that got it.
   * @example range(1, 4).groupBy((n) => n % 2) // => {1 => [1, 3], 0 => [2, 4]}
   */
  groupBy(): Enumerator<T, Pending<"groupBy", T>>;
  groupBy<K>(this: IfUndefined<K>, block: Block<T, K>): RubyHash<Answered<K>, T[]>;
  groupBy<K>(block: Block<T, K>): RubyHash<K, T[]>;
  groupBy(block?: unknown): unknown {
    return applyOrEnumerate(this, GROUP_BY, block, undefined);
  }

  /**
   * `tally`: a Hash from each element to how often it occurs, counted into `counts` if given.
   * @example rb(["a", "b", "a"]).tally() // => {"a" => 2, "b" => 1}
   */
  tally(): RubyHash<T, number>;
  tally<H extends { readonly [ENTRIES]: unknown }>(counts: H): H;
  tally(target?: unknown): unknown {
    return apply(this, TALLY, undefined, target === undefined ? target : toCounts(target));
  }

  /**
   * `to_a`: the elements as an Array. Any arguments go to `each`.
   * @throws RangeError if there are more than 2^26.
   * @example range("a", "c").toA() // => ["a", "b", "c"]
   */
  toA(...args: unknown[]): RubyArray<T>;
  toA(...args: unknown[]): unknown {
    return args.length === 0
      ? firstOf(this, Infinity)
      : consume(this, new First(), undefined, args);
  }

  /** `entries`: another name for {@link toA}. */
  declare entries: this["toA"];

  /**
   * The elements as a plain JavaScript array. For a `RubyArray` that is the array it is a view of.
   * @example Array.isArray(range(1, 3).toArray()) // => true
   */
  toArray(): T[] {
    return this.toA()[STORE].share();
  }

  /**
   * `to_h`: a Hash of the elements, or of the block's answers, each a key and a value.
   * @example rb(["a", "bb"]).toH((s) => [s, s.length]) // => {"a" => 1, "bb" => 2}
   */
  toH(): RubyHash<KeyOf<T>, ValueOf<T>>;
  toH<P extends Pair>(block: Block<T, P, V>): RubyHash<KeyOf<P>, ValueOf<P>>;
  toH(...args: unknown[]): unknown {
    const block = takeBlock(args);
    if (args.length === 0) return apply(this, TO_H, block, false);
    return consume(this, new ToHash(), sinkFor(block), args);
  }

  /**
   * `to_set`: a Set of the elements, or of the block's answers.
   * @example rb([1, 2, 1]).toSet() // => Set[1, 2]
   */
  toSet(): RubySet<T>;
  toSet<U>(block: Block<T, U>): RubySet<U>;
  toSet(block?: unknown): unknown {
    return apply(this, TO_SET, asBlock(block), undefined);
  }
}
