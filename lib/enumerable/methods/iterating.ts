import type { Block, NotFunction } from "../../core/blocks/block-types";
import { takeBlock, takeOptionalBlock } from "../../core/blocks/blocks";
import { isSmall } from "../../core/numbers/integers";
import { asMethod, elementsOf, type Fn } from "../../core/objects/kinds";
import { toLong, type Int } from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import type { Chain } from "../../enumerator/chain";
import type { Enumerator } from "../../enumerator/enumerator";
import type { Lazy } from "../../enumerator/lazy";
import { iterate, type Call } from "../calls";
import { apply, eachLoop, iterateDerived, readerOf, runLoop } from "../direct";
import type { Fold } from "../fold";
import { Cycle, EachEntry, ReverseEach, WithIndex, WithObject } from "../folds/visiting";
import { CYCLE, EACH_WITH_OBJECT, numbered, reversed } from "../forms/iterating";
import { links } from "../links";
import { countingFrom } from "../reader";
import { cycledSize, sizeFrom, type Sizer } from "../sizes";
import type { Each, ElementOf } from "../types";

function visit(receiver: unknown, name: string, args: unknown[], start: () => Fold): unknown {
  const block = takeOptionalBlock(args);
  return iterate(receiver, { name, args, forwards: true }, block, start);
}

export function cycleCall(receiver: unknown, args: unknown[]): Call {
  const size: Sizer = (certain) => {
    // Array looks at its length first, and Enumerable at the count.
    const times = elementsOf(receiver) || isNil(args[0]) ? args[0] : toLong(args[0]);
    return sizeFrom(receiver, (total) => cycledSize(total, times))(certain);
  };
  return { name: "cycle", args, size };
}

export function toRounds(times: unknown): number {
  return isNil(times) ? Infinity : toLong(times);
}

/** Stands apart from {@link Iterating} because an Enumerator has its own. */
export abstract class Indexing<T> {
  /**
   * `each_with_index`: gives the block each element and its position.
   * @example rb(["a", "b"]).eachWithIndex().map((s, i) => s + i) // => ["a0", "b1"]
   */
  eachWithIndex(block: (element: T, index: number) => unknown): this;
  eachWithIndex(...args: NotFunction[]): Enumerator<[T, number], this, T>;
  eachWithIndex(...args: [...NotFunction[], (element: T, index: number) => unknown]): this;
  eachWithIndex(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    const call = { name: "each_with_index", args, forwards: true };
    if (args.length > 0) return iterate(this, call, block, () => new WithIndex(this));
    const reader = block && block.length <= 2 && readerOf(this, true);
    if (reader) return runLoop(reader, eachLoop, block, countingFrom(0), this, this);
    return iterateDerived(this, call, block, () => new WithIndex(this), numbered(0), this);
  }
}

/** The variations on `each`. Arguments before the block go to the receiver's own `each`. */
export abstract class Iterating<T, V> {
  /**
   * `each_with_object`: gives the block each element and `memo`, and answers `memo`.
   * @example range(1, 3).eachWithObject(new Array<number>(), (n, all) => all.unshift(n)) // => [3, 2, 1]
   */
  eachWithObject<M>(memo: M): Enumerator<[T, M], M, T>;
  eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  eachWithObject(memo: unknown, block?: unknown): unknown {
    if (typeof block === "function")
      return apply(this, EACH_WITH_OBJECT, block as Fn, memo ?? null);
    const call = { name: "each_with_object", args: [memo] };
    return iterate(this, call, block, () => new WithObject(memo ?? null));
  }

  /**
   * `each_entry`: like `each`, but several values come as one array.
   * @example rb(["a"]).eachWithIndex().eachEntry().map((entry) => entry) // => [["a", 0]]
   */
  eachEntry(block: Block<T>): this;
  eachEntry(...args: NotFunction[]): Enumerator<T, this>;
  eachEntry(...args: [...NotFunction[], Block<T>]): this;
  eachEntry(...args: unknown[]): unknown {
    const block = args.length === 1 && asMethod(args[0]);
    const reader = block && readerOf(this, false);
    if (reader) return runLoop(reader, eachLoop, block, block.length || 1, this, this);
    return visit(this, "each_entry", args, () => new EachEntry(this));
  }

  /**
   * `reverse_each`: gives the block the elements, last first.
   * @example rb([1, 2, 3]).reverseEach().toA() // => [3, 2, 1]
   */
  reverseEach(block: Block<T>): this;
  reverseEach(...args: NotFunction[]): Enumerator<T, this>;
  reverseEach(...args: [...NotFunction[], Block<T>]): this;
  reverseEach(...args: unknown[]): unknown {
    const start = () => new ReverseEach(this);
    if (args.length !== 1 || typeof args[0] !== "function")
      return visit(this, "reverse_each", args, start);
    return iterateDerived(this, { name: "reverse_each" }, args[0], start, reversed, this);
  }

  /**
   * `cycle`: gives the block all the elements `times` over, or for ever.
   * @example rb([1, 2]).cycle().first(5) // => [1, 2, 1, 2, 1]
   */
  cycle(block: Block<T>): null;
  cycle(times?: Int | null): Enumerator<T, null>;
  cycle(times: Int | null, block: Block<T>): null;
  cycle(...args: unknown[]): unknown {
    const block = takeBlock(args);
    if (block && isSmall(args[0] ?? 1) && toRounds(args[0]) > 0)
      return apply(this, CYCLE, block, toRounds(args[0]));
    return iterate(this, cycleCall(this, args), block, () => new Cycle(toRounds(args[0])));
  }

  /**
   * `chain`: an Enumerator of these elements and then those of each of the others.
   * @example range(1, 2).chain([7], range(8, 9)).toA() // => [1, 2, 7, 8, 9]
   */
  chain<O extends Each[]>(...others: O): Chain<T | ElementOf<O[number]>, V | ElementOf<O[number]>>;
  chain(...others: unknown[]): unknown {
    return links.chain([this, ...others]);
  }

  /**
   * `lazy`: an Enumerator whose `map`, `select` and the like do their work only as values are needed.
   * @example range(1, null).lazy().map((n) => n * 2).first(2) // => [2, 4]
   */
  lazy(): Lazy<T, V>;
  lazy(): unknown {
    return links.lazy(this);
  }
}
