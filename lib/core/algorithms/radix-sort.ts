// A rank is a 31-bit summary of a sort key: of two keys, the lesser never has the greater rank.
// Sorting by rank needs no comparisons, and leaves only the keys of equal rank to be compared.

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** The distance from the least, as a 32-bit float: the bits of those are in their order. */
function numberRanks(keys: readonly unknown[]): Int32Array | undefined {
  const { length } = keys;
  let least = Infinity;
  for (let i = 0; i < length; i++) {
    const key = keys[i];
    if (typeof key !== "number" || !Number.isFinite(key)) return undefined;
    if (key < least) least = key;
  }
  const distances = new Float32Array(length);
  for (let i = 0; i < length; i++) distances[i] = Math.abs((keys[i] as number) - least);
  return new Int32Array(distances.buffer);
}

/** Four ASCII characters after the prefix that all share. Any other character ends the summary. */
function stringRanks(keys: readonly unknown[]): Int32Array | undefined {
  const { length } = keys;
  let prefix = keys[0] as string;
  for (const key of keys) {
    if (typeof key !== "string") return undefined;
    let shared = 0;
    while (shared < prefix.length && prefix[shared] === key[shared]) shared++;
    if (shared < prefix.length) prefix = prefix.slice(0, shared);
  }
  const ranks = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    const key = keys[i] as string;
    for (let at = prefix.length, shift = 21; shift >= 0 && at < key.length; at++, shift -= 7) {
      const unit = Math.min(key.charCodeAt(at), 127);
      ranks[i] |= unit << shift;
      if (unit === 127) break;
    }
  }
  return ranks;
}

/** The ranks of keys that are all finite numbers or all strings. */
export function ranksOf(keys: readonly unknown[]): Int32Array | undefined {
  return typeof keys[0] === "string" ? stringRanks(keys) : numberRanks(keys);
}

/** Ranks in some order, each with the index that it came from. */
interface Ranked {
  ranks: Int32Array;
  indexes: Int32Array;
}

/** Copies `from` to `into` in the order of one digit, keeping ties as they are. */
function sortByDigit(from: Ranked, into: Ranked, shift: number): void {
  const { ranks, indexes } = from;
  const { ranks: newRanks, indexes: newIndexes } = into;
  const { length } = ranks;
  const starts = new Int32Array(DIGIT_MASK + 1);
  for (let i = 0; i < length; i++) starts[(ranks[i] >> shift) & DIGIT_MASK]++;
  for (let digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
    const count = starts[digit];
    starts[digit] = total;
    total += count;
  }
  for (let i = 0; i < length; i++) {
    const rank = ranks[i];
    const place = starts[(rank >> shift) & DIGIT_MASK]++;
    newRanks[place] = rank;
    newIndexes[place] = shift === 0 ? i : indexes[i];
  }
}

/** A stable sort of the ranks, which it overwrites. */
export function radixOrder(ranks: Int32Array): Ranked {
  const blank = () => new Int32Array(ranks.length);
  const first = { ranks, indexes: blank() };
  const second = { ranks: blank(), indexes: blank() };
  sortByDigit(first, second, 0);
  sortByDigit(second, first, DIGIT_BITS);
  sortByDigit(first, second, 2 * DIGIT_BITS);
  return second;
}
