import type { RubyArray } from "../array/ruby-array";
import type { Block } from "../core/blocks/block-types";
import { takeOptionalBlock } from "../core/blocks/blocks";
import { className } from "../core/objects/class-names";
import { toCount, type Int } from "../core/protocols/coercion";
import { sameOrEql, sameOrEquals } from "../core/protocols/equality";
import { ArgumentError, RubyTypeError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { hashOf } from "../core/protocols/hashing";
import { inspect, inspectNested, toS } from "../core/protocols/inspect";
import { alias, isBuiltIn } from "../core/objects/modules";
import { compare } from "../core/protocols/ordering";
import { truthy } from "../core/protocols/truth";
import { generate, perform } from "../enumerable/calls";
import { includeCollection, type Enumerable, type Presented } from "../enumerable/enumerable";
import { unknownSize, type Size } from "../enumerable/sizes";
import type { Source } from "../enumerable/source";
import { SOURCE } from "../enumerable/source-of";
import type { ArithmeticSequence } from "../enumerator/arithmetic-sequence";
import type { Enumerator } from "../enumerator/enumerator";
import { countSteps } from "../enumerator/stepping";
import { bisection } from "./bisect";
import { BOUNDS, covers, coversRange, overlap, type Bounds } from "./bounds";
import { impossible, Overrides, takeSteps } from "./overrides";
import { stepThrough } from "./step";
import { descendingSteps, rangeSize, rangeSource } from "./succession";

export interface Range<T> extends Enumerable<T>, Presented {}

function sameBounds(
  range: Range,
  other: unknown,
  test: (left: unknown, right: unknown) => boolean,
) {
  if (!(other instanceof Range)) return false;
  const [left, right] = [range[BOUNDS], other[BOUNDS]];
  return (
    test(left.begin, right.begin) &&
    test(left.end, right.end) &&
    left.excludeEnd === right.excludeEnd
  );
}

/** Ruby's Range: the values between two ends, either of which may be open. */
export class Range<out T = unknown> {
  /** @internal */
  readonly [BOUNDS]: Bounds<T>;

  /**
   * `Range.new`. See {@link range}.
   * @throws ArgumentError if the ends cannot be compared.
   */
  constructor(begin: T | null, end: T | null, excludeEnd = false) {
    const bounds = { begin: begin ?? null, end: end ?? null, excludeEnd: truthy(excludeEnd) };
    if (bounds.begin !== null && bounds.end !== null && compare(begin, end) === null) {
      throw new ArgumentError("bad value for range");
    }
    this[BOUNDS] = bounds;
    if (new.target === Range) Object.freeze(this);
  }

  /**
   * `begin`: the start, or `null` if that is open.
   * @example range(1, 5).begin() // => 1
   */
  begin(): T | null {
    return this[BOUNDS].begin;
  }

  /**
   * `end`: the end, excluded or not, or `null` if that is open.
   * @example range(1, 5, true).end() // => 5
   */
  end(): T | null {
    return this[BOUNDS].end;
  }

  /**
   * `exclude_end?`: whether this is a `...` range.
   * @example range(1, 5, true).excludeEnd() // => true
   */
  excludeEnd(): boolean {
    return this[BOUNDS].excludeEnd;
  }

  /**
   * `each`: gives the block each element, going from one to the next with `succ`.
   * @throws TypeError if the start has no `succ`, as a Float has not.
   * @example range("ay", "bb").each().toA() // => ["ay", "az", "ba", "bb"]
   */
  each(): Enumerator<T, this>;
  each(block: Block<T>): this;
  each(block?: unknown): unknown {
    return perform(this, { name: "each" }, block, rangeSource(this[BOUNDS], this));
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
    if (!steps || !isBuiltIn(this.each)) return this.toA().last(count);
    if (countSteps(steps) === 0) return this.toA();
    return (takeSteps(steps, toCount(count, "negative array size")) as RubyArray<T>).reverseBang();
  }

  /**
   * `step`, also `%`: every value that adding `step` again and again reaches, or every nth string.
   * @example range(1, 2).step(0.5).toA() // => [1, 1.5, 2]
   */
  step(block: Block<T>): this;
  step<N extends number | bigint>(this: Range<N>, step?: number | bigint): ArithmeticSequence<N>;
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
    return generate(this, { name: "bsearch", size: unknownSize }, block, bisection(this[BOUNDS]));
  }

  /**
   * `cover?`: whether a value, or all of another range, lies between the ends.
   * @example range("a", "z").cover("bb") // => true
   */
  cover(value: unknown): boolean {
    if (!(value instanceof Range)) return covers(this[BOUNDS], value);
    return coversRange(this[BOUNDS], value[BOUNDS], () => value.max());
  }

  /**
   * `===`: whether a value lies between the ends.
   * @example range(1, 5).caseEquals(2.5) // => true
   */
  caseEquals(value: unknown): boolean {
    return covers(this[BOUNDS], value);
  }

  /**
   * `overlap?`: whether two ranges have a value in common.
   * @example range(1, 5, true).overlap(range(5, 9)) // => false
   */
  overlap(other: Range<unknown>): boolean {
    if (!(other instanceof Range))
      throw new RubyTypeError(`wrong argument type ${className(other)} (expected Range)`);
    return overlap(this[BOUNDS], other[BOUNDS]);
  }

  /**
   * `==`: whether the ends are equal, and both ranges include or exclude the end.
   * @example range(1, 2).equals(range(1, 3, true)) // => false
   */
  equals(other: unknown): boolean {
    return sameBounds(this, other, sameOrEquals);
  }

  /**
   * `eql?`: whether both would be the same Hash key.
   * @example range(1, 2).eql(range(1, 2)) // => true
   */
  eql(other: unknown): boolean {
    return sameBounds(this, other, sameOrEql);
  }

  /**
   * `hash`: a code that is the same for ranges that are `eql?`.
   * @example range(1, 2).hash() === range(1, 2).hash() // => true
   */
  hash(): number {
    const { begin, end, excludeEnd } = this[BOUNDS];
    return hashOf([begin, end, excludeEnd]);
  }

  /**
   * `inspect`: the range as it is written in Ruby.
   * @example range("a", null).inspect() // => "\"a\".."
   */
  inspect(): string {
    const { begin, end, excludeEnd } = this[BOUNDS];
    const dots = excludeEnd ? "..." : "..";
    const show = (value: unknown) => (value === null && begin !== end ? "" : inspect(value));
    return inspectNested(this, `(... ${dots} ...)`, () => show(begin) + dots + show(end));
  }

  /**
   * `to_s`: the `to_s` of both ends, with the dots.
   * @example range("a", "c", true).toS() // => "a...c"
   */
  toS(): string {
    const { begin, end, excludeEnd } = this[BOUNDS];
    return toS(begin) + (excludeEnd ? "..." : "..") + toS(end);
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return rangeSource(this[BOUNDS], this);
  }
}

includeCollection(Range, Overrides);
alias(Range, { entries: "toA", member: "include" });

/**
 * Ruby's `begin..end`, or `begin...end` if `excludeEnd`. `null` is an open end.
 * @throws ArgumentError if the ends cannot be compared.
 * @example range(1, 4, true).toA() // => [1, 2, 3]
 */
export function range<T>(begin: T | null, end: T | null, excludeEnd?: boolean): Range<T>;
export function range(
  begin: number | bigint,
  end: number | bigint,
  excludeEnd?: boolean,
): Range<number | bigint>;
export function range(begin: unknown, end: unknown, excludeEnd = false): unknown {
  return new Range(begin, end, excludeEnd);
}
