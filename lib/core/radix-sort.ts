// The fast path of `sort` and `sort_by` for numbers, none of them NaN. Stable, like the general one.

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** Which half of a double has its sign and exponent, on this machine. */
const HIGH = new Uint32Array(new Float64Array([1]).buffer)[0] === 0 ? 1 : 0;

/** Reorders `indexes` by the low `bits` of the word that each points at, keeping ties in order. */
function orderByWords(indexes: Uint32Array, words: Uint32Array, bits: number): Uint32Array {
  const { length } = indexes;
  const starts = new Uint32Array(DIGIT_MASK + 1);
  let spare: Uint32Array = new Uint32Array(length);
  for (let shift = 0; shift < bits; shift += DIGIT_BITS) {
    starts.fill(0);
    for (let i = 0; i < length; i++) starts[(words[i] >>> shift) & DIGIT_MASK]++;
    if (starts[(words[0] >>> shift) & DIGIT_MASK] === length) continue;
    for (let digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
      const count = starts[digit];
      starts[digit] = total;
      total += count;
    }
    for (let i = 0; i < length; i++) {
      const index = indexes[i];
      spare[starts[(words[index] >>> shift) & DIGIT_MASK]++] = index;
    }
    [indexes, spare] = [spare, indexes];
  }
  return indexes;
}

function orderOfIntegers(keys: readonly number[], indexes: Uint32Array): Uint32Array | undefined {
  let [min, max] = [keys[0], keys[0]];
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if ((key | 0) !== key) return undefined;
    if (key < min) min = key;
    if (key > max) max = key;
  }
  const words = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) words[i] = keys[i] - min;
  return orderByWords(indexes, words, 32 - Math.clz32(max - min));
}

/** A double's bits are in its own order once the sign is flipped, and a negative one's rest too. */
function orderOfFloats(keys: readonly number[], indexes: Uint32Array): Uint32Array {
  const floats = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) floats[i] = keys[i] + 0;
  const halves = new Int32Array(floats.buffer);
  const [low, high] = [new Uint32Array(keys.length), new Uint32Array(keys.length)];
  for (let i = 0; i < keys.length; i++) {
    const negative = halves[2 * i + HIGH] >> 31;
    low[i] = halves[2 * i + 1 - HIGH] ^ negative;
    high[i] = halves[2 * i + HIGH] ^ (negative | 0x80000000);
  }
  return orderByWords(orderByWords(indexes, low, 32), high, 32);
}

/** The indexes of `keys`, in the order of the keys. */
export function radixOrder(keys: readonly number[]): Uint32Array {
  const indexes = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) indexes[i] = i;
  return orderOfIntegers(keys, indexes) ?? orderOfFloats(keys, indexes);
}

export function radixSort(numbers: readonly number[]): number[] {
  const indexes = radixOrder(numbers);
  const sorted = numbers.slice();
  for (let i = 0; i < sorted.length; i++) sorted[i] = numbers[indexes[i]];
  return sorted;
}
