import { ArgumentError } from "../core/errors/errors";
import { wrongType } from "../core/errors/failures";
import { type Class } from "../core/objects/kinds";
import { brandMixin, subclassForMixin } from "../core/objects/mixins";
import { defineMethod, include } from "../core/objects/modules";
import { compare, order, signOf } from "../core/protocols/ordering";
import { RecursionGuard } from "../core/protocols/recursion";
import { isNil } from "../core/protocols/truth";
import { Range } from "../range/range";

const BRAND = Symbol("Comparable");
const guard = new RecursionGuard();

function limitsOf(limits: unknown[]): unknown[] {
  if (limits.length > 1) return limits;
  const [range] = limits;
  if (!(range instanceof Range)) throw wrongType(range, "expected Range");
  if (range.excludeEnd() && range.end() !== null) {
    throw new ArgumentError("cannot clamp with an exclusive range");
  }
  return [range.begin(), range.end()];
}

/** The methods that follow from `<=>`. Those that order raise `ArgumentError` if it answers nil. */
export abstract class ComparableMethods {
  /**
   * `<`.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().lt(2) // => true
   */
  lt(other: unknown): boolean {
    return order(this, other) < 0;
  }

  /**
   * `<=`.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().le(1) // => true
   */
  le(other: unknown): boolean {
    return order(this, other) <= 0;
  }

  /**
   * `>`.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().gt(2) // => false
   */
  gt(other: unknown): boolean {
    return order(this, other) > 0;
  }

  /**
   * `>=`.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().ge(0) // => true
   */
  ge(other: unknown): boolean {
    return order(this, other) >= 0;
  }

  /**
   * `==`: whether `<=>` answers 0.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().equals(1) // => true
   */
  equals(other: unknown): boolean {
    if (this === other) return true;
    const answer = guard.run(
      this,
      other,
      () => null,
      () => compare(this, other),
    );
    return answer !== null && signOf(answer, this, other) === 0;
  }

  /**
   * `between?`: whether this is neither below `min` nor above `max`.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().between(0, 5) // => true
   */
  between(min: unknown, max: unknown): boolean {
    return order(this, min) >= 0 && order(this, max) <= 0;
  }

  /**
   * `clamp`: this, or the limit that it lies beyond. `null` is no limit.
   * @example class One extends Comparable() { compare = (n: number) => 1 - n; }
   * new One().clamp(range(3, 5)) // => 3
   */
  clamp<L>(range: Range<L>): this | L;
  clamp<L>(min: L | null, max: L | null): this | L;
  clamp(...limits: unknown[]): unknown {
    const [min, max] = limitsOf(limits);
    if (!isNil(min) && !isNil(max) && order(min, max) > 0) {
      throw new ArgumentError("min argument must be less than or equal to max argument");
    }
    const position = isNil(min) ? 1 : order(this, min);
    if (position <= 0) return position < 0 ? min : this;
    return !isNil(max) && order(this, max) > 0 ? max : this;
  }
}

/** What the Comparable mixin adds to a class. */
export type Comparable = ComparableMethods;

/**
 * Ruby's `include Comparable`. Extend its result, and write `compare(other)`.
 * @example class Size extends Comparable() {
 *   constructor(readonly n: number) { super(); }
 *   compare(other: Size) { return this.n - other.n; }
 * }
 * new Size(2).between(new Size(1), new Size(3)) // => true
 */
export function Comparable(): new () => Comparable;
export function Comparable<B extends Class>(
  Base: B,
): Omit<B, "prototype"> & (new (...args: ConstructorParameters<B>) => InstanceType<B> & Comparable);
export function Comparable(Base?: unknown): unknown {
  const Mixed = subclassForMixin("Comparable", Base, new.target);
  include(Mixed, ComparableMethods);
  defineMethod(Mixed, BRAND, () => true);
  return Mixed;
}

brandMixin(Comparable, BRAND);
