import { ArgumentError, IndexError, RubyRangeError } from "../core/errors/errors";
import { toLong, type Int } from "../core/protocols/coercion";
import { inspect } from "../core/protocols/inspect";
import { isNil } from "../core/protocols/truth";
import type { Store } from "../core/storage/store";
import type { ArithmeticSequence } from "../enumerator/arithmetic-sequence";
import { isRange } from "../range/bounds";
import type { Range } from "../range/range";

/** A run of positions. It may reach past the end of the array. */
export interface Span {
  start: number;
  count: number;
}

/** A Range that can select from an array. */
export type IndexRange = Range<Int>;

/** A negative index counts from the end. The result is still negative if that is too far. */
export function fromEnd(index: number, length: number): number {
  return index < 0 ? index + length : index;
}

export function elementAt<T>(store: Store<T>, index: number): T | null {
  const position = fromEnd(index, store.length);
  return position < 0 ? null : store.at(position);
}

export function indexTooSmall(index: number, length: number): IndexError {
  return new IndexError(`index ${BigInt(index)} too small for array; minimum: ${-length}`);
}

export function outOfRange(range: unknown): RubyRangeError {
  return new RubyRangeError(`${inspect(range)} out of range`);
}

function spanBetween(first: unknown, last: unknown, excludeLast: boolean, length: number): Span {
  const start = isNil(first) ? 0 : fromEnd(toLong(first), length);
  const end = isNil(last) ? length : fromEnd(toLong(last), length) + (excludeLast ? 0 : 1);
  return { start, count: Math.max(end - start, 0) };
}

export function spanOf(range: Range<unknown>, length: number): Span {
  return spanBetween(range.begin(), range.end(), range.excludeEnd(), length);
}

/** {@link spanOf} where a start before the array is an error. */
export function strictSpanOf(range: Range<unknown>, length: number): Span {
  const span = spanOf(range, length);
  if (span.start < 0) throw outOfRange(range);
  return span;
}

/** The span that `(start, count)` or `(range)` reads, or `null` where Ruby answers nil. */
export function readSpan(index: unknown, count: unknown, within: { length: number }): Span | null {
  const isSpan = count === undefined && isRange(index);
  const span = isSpan
    ? spanOf(index, within.length)
    : { start: toLong(index), count: toLong(count) };
  // A conversion may have changed the length.
  const { length } = within;
  if (!isSpan) span.start = fromEnd(span.start, length);
  // Starting just past the last element is allowed, and gives an empty array.
  return span.start < 0 || span.start > length || span.count < 0 ? null : span;
}

/** `array[(a..b).step(n)]`. */
export function sliceBySteps<T>(
  store: Store<T>,
  sequence: ArithmeticSequence<unknown>,
): T[] | null {
  const { length } = store;
  const step = toLong(sequence.step());
  const begin = sequence.begin();
  const end = sequence.end();
  const excluded = sequence.excludeEnd() && end !== null;
  const { start, count } =
    step < 0
      ? spanBetween(
          excluded ? toLong(end) + 1 : end,
          begin,
          sequence.excludeEnd() && !excluded,
          length,
        )
      : spanBetween(begin, end, excluded, length);
  const outside = start < 0 || start > length;
  if (Math.abs(step) > 1 && (outside || count > length)) throw outOfRange(sequence);
  if (outside) return null;
  const run = store.slice(start, count);
  if (step === 0 && run.length > 0) throw new ArgumentError("slice step cannot be zero");
  return (step < 0 ? run.reverse() : run).filter((_, offset) => offset % step === 0);
}
