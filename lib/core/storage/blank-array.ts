/**
 * `new Array(length)`, for an array that is about to be filled. The engine lays an array out for
 * small integers, for doubles or for anything, and copies it when another kind of value arrives,
 * which costs more than filling it. The nil teaches it to make all of these fit for anything.
 */
export function blankArray<T>(length: number): T[] {
  const array = new Array<T>(length);
  if (length > 0) array[0] = null as T;
  return array;
}

/** A copy of a short array. The engine makes a literal faster than a slice. */
export function copyRow(row: readonly unknown[]): unknown[] {
  if (row.length === 2) return [row[0], row[1]];
  if (row.length === 3) return [row[0], row[1], row[2]];
  return row.length === 4 ? [row[0], row[1], row[2], row[3]] : row.slice();
}

/** Shortens an array to at most `length`. Setting `length` costs as much as popping thirty elements. */
export function cutTo<T>(array: T[], length: number): T[] {
  if (array.length > length + 30) array.length = length;
  while (array.length > length) array.pop();
  return array;
}
