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
