import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { takeOptionalBlock } from "../../core/blocks/blocks";
import type { RubyFloat } from "../../core/numbers/float";
import { isSmall } from "../../core/numbers/integers";
import type { Numeric } from "../../core/numbers/numeric";
import { isBuiltIn } from "../../core/objects/modules";
import { toCount, type Int } from "../../core/protocols/coercion";
import { isDirect } from "../../enumerable/iteration/direct";
import { runSource } from "../../enumerable/iteration/doors";
import { unknownSize, type Size } from "../../enumerable/iteration/sizes";
import { walkSource } from "../../enumerable/iteration/source";
import { judgedBlock } from "../../enumerable/iteration/yielding";
import type { ArithmeticSequence } from "../../enumerator/arithmetic-sequence";
import type { Enumerator } from "../../enumerator/enumerator";
import { countSteps } from "../../enumerator/stepping";
import { bisection, searchBetween } from "../bisect";
import { BOUNDS, type Bounds } from "../bounds";
import type { Range } from "../range";
import { stepThrough } from "../step";
import { descendingSteps, rangeSize, rangeSource } from "../succession";
import { impossible, takeSteps } from "./enumerating";

/** Going through a Range. */
export abstract class Stepping<T> {
  /** @internal */
  declare readonly [BOUNDS]: Bounds<T>;
  abstract toA(...args: unknown[]): RubyArray<T>;

  /**
   * `each`: gives the block each element, going from one to the next with `succ`.
   * @throws TypeError if the start has no `succ`, as a Float has not.
   * @example range("ay", "bb").each().toA() // => ["ay", "az", "ba", "bb"]
   */
  each(): Enumerator<T, this>;
  each(block: Block<T>): this;
  each(block?: unknown): unknown {
    return runSource(this, { name: "each" }, block, rangeSource(this[BOUNDS], this));
  }

  /**
   * `size`: how many Integers there are, or `null` for a range of anything else.
   * @example range(1, null).size() // => Infinity
   */
  size(): Size {
    return rangeSize(this[BOUNDS]);
  }

  /**
   * `last`: the end, even if it is excluded, or the last `count` elements.
   * @throws RangeError if the end is open.
   * @example range(1, 10, true).last(2) // => [8, 9]
   */
  last(): T;
  last(count: Int): RubyArray<T>;
  last(count?: Int): unknown {
    const bounds = this[BOUNDS];
    if (bounds.end === null) throw impossible("last element", "endless");
    if (count === undefined) return bounds.end;
    const steps = descendingSteps(bounds);
    if (!steps || !isBuiltIn(this.each) || !isBuiltIn(this.toA)) return this.toA().last(count);
    if (countSteps(steps) === 0) return this.toA();
    return (takeSteps(steps, toCount(count, "negative array size")) as RubyArray<T>).reverseBang();
  }

  /**
   * `step`, also `%`: every value that adding `step` again and again reaches, or every nth string.
   * @example range(1, 2).step(0.5).toA() // => [1, 1.5, 2]
   */
  step(block: Block<T>): this;
  step<N extends number | bigint>(this: Range<N>, step?: number | bigint): ArithmeticSequence<N>;
  step(this: Range<Numeric>, step: RubyFloat): ArithmeticSequence<RubyFloat>;
  step(this: Range<Numeric>, step: RubyFloat, block: (value: RubyFloat) => unknown): this;
  step(this: Range<Numeric>, step?: Numeric): ArithmeticSequence<RubyFloat>;
  step(step: unknown, block: Block<T>): this;
  step(step?: unknown): Enumerator<T, this>;
  step(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    return stepThrough(this, this[BOUNDS], args, block);
  }

  /**
   * `bsearch`: the first number for which the block answers `true`, or one for which it answers 0.
   * @example range(0, null).bsearch((n) => n * n >= 1000) // => 32
   */
  bsearch(): Enumerator<T, T | null>;
  bsearch(block: (value: T) => boolean | number | bigint | null | undefined): T | null;
  bsearch(block?: unknown): unknown {
    const { begin, end, excludeEnd } = this[BOUNDS];
    if (isDirect(block) && isSmall(begin) && isSmall(end))
      return searchBetween(
        begin - 1,
        end + Number(!excludeEnd),
        judgedBlock(this, "bsearch", block)!,
      );
    const source = walkSource(bisection(this[BOUNDS]));
    return runSource(this, { name: "bsearch", answer: "judged", size: unknownSize }, block, source);
  }
}
