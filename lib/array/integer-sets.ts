// The fast path of `uniq`, `-` and `&` for Integers that lie close together: a byte for each
// possible one takes the place of a hash table.

type Elements = readonly unknown[];

/** How many bytes for each element are still cheaper than hashing it. */
const MAX_SPREAD = 32;

interface Marks {
  least: number;
  bytes: Uint8Array;
}

/** Room for a mark on every element, if all are small Integers and that is not too much room. */
function marksFor(...arrays: Elements[]): Marks | undefined {
  let least = 2 ** 31 - 1;
  let greatest = -(2 ** 31);
  let count = 0;
  for (const elements of arrays) {
    count += elements.length;
    for (let i = 0, { length } = elements; i < length; i++) {
      const element = elements[i];
      if (typeof element !== "number" || (element | 0) !== element) return undefined;
      if (element < least) least = element;
      if (element > greatest) greatest = element;
    }
  }
  if (count === 0 || greatest - least > count * MAX_SPREAD) return undefined;
  return { least, bytes: new Uint8Array(greatest - least + 1) };
}

/**
 * The elements of `left` that are in `right` or, if `wanted` is 0, that are not. With `once`, each
 * is kept only the first time. Answers `undefined` where the fast path does not apply.
 */
export function siftIntegers(
  left: Elements,
  right: Elements,
  wanted: 0 | 1,
  once: boolean,
): unknown[] | undefined {
  const marks = marksFor(left, right);
  if (!marks) return undefined;
  const { least, bytes } = marks;
  for (let i = 0, { length } = right; i < length; i++) bytes[(right[i] as number) - least] = 1;
  const kept: unknown[] = [];
  let count = 0;
  for (let i = 0, { length } = left; i < length; i++) {
    const element = left[i] as number;
    if (bytes[element - least] !== wanted) continue;
    kept[count++] = element;
    if (once) bytes[element - least] = 2;
  }
  return kept;
}
