import { ArgumentError, IndexError, RubyRangeError } from "./errors";

/** The longest array that the library makes. V8 aborts the process not far beyond it. */
export const MAX_LENGTH = 2 ** 26;

/** Refuses a result of `length` elements, in the words of the method that would make it. */
export function checkLength(length: number, message = "argument too big"): void {
  if (length > MAX_LENGTH) throw new ArgumentError(message);
}

/** Refuses to grow an array to `length` elements. */
export function checkGrowth(length: number, index = length - 1): void {
  if (length > MAX_LENGTH) throw new IndexError(`index ${BigInt(index)} too big`);
}

/** Refuses to gather `count` values from a source. */
export function checkCollectable(count: number | bigint): void {
  if (count > MAX_LENGTH) {
    throw new RubyRangeError(`too many elements to collect (the maximum is ${MAX_LENGTH})`);
  }
}

/** `push` for an array that is filled from a source which may never end. */
export function append<T>(array: T[], value: T): void {
  const { length } = array;
  if (length === MAX_LENGTH) checkCollectable(length + 1);
  array[length] = value;
}
