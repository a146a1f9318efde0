// How one would enumerate tuples without a library.

/** @typedef {(tuple: number[]) => void} Visit */

/** @type {(xs: number[], length: number) => number[][]} */
export const combinations = (xs, length) =>
  length === 0
    ? [[]]
    : xs.flatMap((x, i) => combinations(xs.slice(i + 1), length - 1).map((rest) => [x, ...rest]));

/** @type {(xs: number[], length: number) => number[][]} */
export const permutations = (xs, length) =>
  length === 0
    ? [[]]
    : xs.flatMap((x, i) =>
        permutations(xs.toSpliced(i, 1), length - 1).map((rest) => [x, ...rest]),
      );

/** @type {(pools: number[][]) => number[][]} */
export const product = (pools) =>
  pools.reduce(
    (rows, pool) => rows.flatMap((row) => pool.map((x) => [...row, x])),
    /** @type {number[][]} */ ([[]]),
  );

/** The source text of nested loops, compiled: what someone would write by hand for this depth. */
export function nestedLoops(/** @type {number} */ depth) {
  const places = Array.from({ length: depth }, (_, i) => i);
  const loops = places.map((i) => `for (const x${i} of pools[${i}])`).join(" ");
  const body = `${loops} visit([${places.map((i) => `x${i}`).join()}]);`;
  return /** @type {(pools: number[][], visit: Visit) => void} */ (
    new Function("pools", "visit", body)
  );
}
