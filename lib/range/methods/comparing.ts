import { RubyTypeError } from "../../core/errors/errors";
import { className } from "../../core/objects/class-names";
import { sameOrEql, sameOrEquals } from "../../core/protocols/equality";
import { hashOf } from "../../core/protocols/hashing";
import {
  BOUNDS,
  covers,
  coversRange,
  isRange,
  overlap,
  type Bounds,
  type RangeView,
} from "../bounds";
import type { Range } from "../range";

function sameBounds(
  range: RangeView,
  other: unknown,
  test: (left: unknown, right: unknown) => boolean,
) {
  if (!isRange(other)) return false;
  const left = range[BOUNDS];
  const right = other[BOUNDS];
  return (
    test(left.begin, right.begin) &&
    test(left.end, right.end) &&
    left.excludeEnd === right.excludeEnd
  );
}

/** Comparing a Range with values and with other ranges. */
export abstract class Comparing<T> {
  /** @internal */
  declare readonly [BOUNDS]: Bounds<T>;

  /**
   * `cover?`: whether a value, or all of another range, lies between the ends.
   * @example range("a", "z").cover("bb") // => true
   */
  cover(value: unknown): boolean {
    if (!isRange(value)) return covers(this[BOUNDS], value);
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
    if (!isRange(other))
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
}
