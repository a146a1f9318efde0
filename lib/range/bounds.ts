import { RubyTypeError } from "../core/errors/errors";
import { isInteger, type PlainNumber } from "../core/numbers/numeric";
import { className } from "../core/objects/class-names";
import { isObject } from "../core/objects/kinds";
import { compare, signOf } from "../core/protocols/ordering";
import type { Range } from "./range";

/** The three facts that make a Range. An open end is `null`. */
export interface Bounds<T = unknown> {
  readonly begin: T | null;
  readonly end: T | null;
  readonly excludeEnd: boolean;
}

/** Where a Range keeps its {@link Bounds}. */
export const BOUNDS: unique symbol = Symbol.for("ruby-enumerable.bounds");

/** What any Range looks like from below the file that defines it. */
export interface RangeView {
  readonly [BOUNDS]: Bounds;
}

/** Whether this is a Range, of any installed copy of the package. */
export function isRange(value: unknown): value is Range<unknown> {
  return isObject(value) && (value as Partial<RangeView>)[BOUNDS] !== undefined;
}

export function areIntegers(
  bounds: Bounds,
): bounds is Bounds & { begin: PlainNumber; end: PlainNumber } {
  return isInteger(bounds.begin) && isInteger(bounds.end);
}

export function cannotIterate(from: unknown): RubyTypeError {
  return new RubyTypeError(`can't iterate from ${className(from)}`);
}

/** `<=>` as -1, 0 or 1, with values that have no order taken for "greater". */
export function relation(left: unknown, right: unknown): number {
  const answer = compare(left, right);
  return answer === null ? Infinity : Math.sign(signOf(answer, left, right));
}

/** Whether `value` is on the near side of a range's end. */
function isBeforeEnd(value: unknown, { end, excludeEnd }: Bounds): boolean {
  return end === null || relation(value, end) <= (excludeEnd ? -1 : 0);
}

export function covers(bounds: Bounds, value: unknown): boolean {
  const { begin, end } = bounds;
  if (typeof value === "number" && typeof begin === "number" && typeof end === "number") {
    return begin <= value && (bounds.excludeEnd ? value < end : value <= end);
  }
  return (
    (bounds.begin === null || relation(bounds.begin, value) <= 0) && isBeforeEnd(value, bounds)
  );
}

function isEmpty(bounds: Bounds): boolean {
  return bounds.begin !== null && !isBeforeEnd(bounds.begin, bounds);
}

/** `maxOf` finds the inner range's greatest element, which is needed only if it excludes its end. */
export function coversRange(outer: Bounds, inner: Bounds, maxOf: () => unknown): boolean {
  if (outer.end !== null && inner.end === null) return false;
  if (outer.begin !== null && inner.begin === null) return false;
  if (isEmpty(inner) || (inner.begin !== null && !covers(outer, inner.begin))) return false;
  const ends = relation(outer.end, inner.end);
  if (ends === Infinity && outer.end !== null) return false;
  if (outer.excludeEnd === inner.excludeEnd) return ends >= 0;
  if (outer.excludeEnd) return ends > 0;
  if (ends >= 0) return true;
  try {
    const max = maxOf();
    return max !== null && relation(outer.end, max) >= 0;
  } catch (error) {
    if (error instanceof RubyTypeError) return false;
    throw error;
  }
}

export function overlap(left: Bounds, right: Bounds): boolean {
  if (isEmpty({ ...right, begin: left.begin }) || isEmpty({ ...left, begin: right.begin }))
    return false;
  if (left.begin !== null && right.begin !== null) {
    if (compare(left.begin, right.begin) === null) return false;
  } else if (left.begin === right.begin && left.end !== null && right.end !== null) {
    return compare(left.end, right.end) !== null;
  }
  return !isEmpty(left) && !isEmpty(right);
}
