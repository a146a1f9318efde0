import { checkLength } from "../core/errors/limits";
import { narrow } from "../core/numbers/arithmetic";
import type { PlainNumber } from "../core/numbers/numeric";
import { copyRow } from "../core/storage/blank-array";
import { ComputingReader, type Reader } from "../enumerable/iteration/reader";

/** Turns the indexes to the next tuple. Answers the leftmost that changed, or -1 after the last. */
type Advance = (indexes: number[]) => number;

/** Counts through tuples whose element `i` is `pools[i][indexes[i]]`. */
export interface Odometer {
  pools: readonly (readonly unknown[])[];
  indexes: number[];
  advance: Advance;
  /** About how many tuples there are. */
  count: number;
}

/** The product of `length` factors, none below 1, as a Float: the exact one may take long to find. */
function roughly(length: number, factor: (index: number) => number): number {
  let product = 1;
  for (let i = 0; i < length && product < Infinity; i++) product *= factor(i);
  return Math.round(product);
}

function odometer(
  pool: readonly unknown[],
  length: number,
  gap: number,
  count: number,
  advance: Advance,
) {
  checkLength(length);
  const counter = { pools: [] as (readonly unknown[])[], indexes: [] as number[], advance, count };
  for (let i = 0; i < length; i++) {
    counter.pools.push(pool);
    counter.indexes.push(i * gap);
  }
  return counter;
}

/** Tuples whose indexes rise by at least `gap`. */
function choosing(pool: readonly unknown[], length: number, gap: 0 | 1): Odometer {
  const total = gap ? pool.length : pool.length + length - 1;
  const count = roughly(Math.min(length, total - length), (i) => (total - i) / (i + 1));
  return odometer(pool, length, gap, count, (indexes) => {
    let place = length - 1;
    while (place >= 0 && indexes[place] >= pool.length - 1 - gap * (length - 1 - place)) place--;
    if (place < 0) return place;
    for (let i = place, next = indexes[place] + 1; i < length; i++, next += gap) indexes[i] = next;
    return place;
  });
}

/** `undefined` stands for no tuples at all. */
export function combinations(pool: readonly unknown[], length: number): Odometer | undefined {
  return length < 0 || length > pool.length ? undefined : choosing(pool, length, 1);
}

export function repeatedCombinations(
  pool: readonly unknown[],
  length: number,
): Odometer | undefined {
  if (length < 0 || (length > 0 && pool.length === 0)) return undefined;
  return choosing(pool, length, 0);
}

export function permutations(pool: readonly unknown[], length: number): Odometer | undefined {
  if (length < 0 || length > pool.length) return undefined;
  const used = new Uint8Array(pool.length + 1).fill(1, 0, length);
  const count = roughly(length, (i) => pool.length - i);
  return odometer(pool, length, 1, count, (indexes) => {
    for (let place = length - 1; place >= 0; place--) {
      let next = indexes[place];
      used[next++] = 0;
      while (used[next]) next++;
      if (next === pool.length) continue;
      used[(indexes[place] = next)] = 1;
      for (let i = place + 1, free = 0; i < length; i++) {
        while (used[free]) free++;
        used[(indexes[i] = free)] = 1;
      }
      return place;
    }
    return -1;
  });
}

export function products(pools: readonly (readonly unknown[])[]): Odometer | undefined {
  if (pools.some((pool) => pool.length === 0)) return undefined;
  const advance: Advance = (indexes) => {
    let place = pools.length - 1;
    while (place >= 0 && ++indexes[place] === pools[place].length) indexes[place--] = 0;
    return place;
  };
  const count = roughly(pools.length, (i) => pools[i].length);
  return { pools, indexes: pools.map(() => 0), advance, count };
}

export function repeatedPermutations(
  pool: readonly unknown[],
  length: number,
): Odometer | undefined {
  if (length < 0 || (length > 0 && pool.length === 0)) return undefined;
  checkLength(length);
  return products(new Array<readonly unknown[]>(length).fill(pool));
}

/** Reads each tuple of an odometer as a new array. */
export function tupleReader(counter: Odometer | undefined): Reader {
  const tuple: unknown[] = [];
  return new ComputingReader(counter?.count ?? 0, (index) => {
    const changed = !counter ? -1 : index === 0 ? 0 : counter.advance(counter.indexes);
    if (changed < 0) return undefined;
    const { pools, indexes } = counter!;
    for (let i = changed; i < pools.length; i++) tuple[i] = pools[i][indexes[i]] ?? null;
    return copyRow(tuple);
  });
}

/** The product of `low + 1` up to `high`, by halves so that the factors stay alike in size. */
function productBetween(low: number, high: number): bigint {
  if (high - low <= 1) return high > low ? BigInt(high) : 1n;
  const middle = Math.floor((low + high) / 2);
  return productBetween(low, middle) * productBetween(middle, high);
}

export function countPermutations(total: number, length: number): PlainNumber {
  return length < 0 || length > total ? 0 : narrow(productBetween(total - length, total));
}

export function countCombinations(total: number, length: number): PlainNumber {
  if (length < 0 || length > total) return 0;
  const fewer = Math.min(length, total - length);
  return narrow(productBetween(total - fewer, total) / productBetween(0, fewer));
}
