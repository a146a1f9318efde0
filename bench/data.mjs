/** @typedef {{ id: number, score: number, team: string }} Player */
/** @typedef {ReturnType<typeof makeData>} Data */

/** The inputs of all workloads, each of about `size` elements, the same in every run. */
export function makeData(/** @type {number} */ size) {
  let state = 1;
  const below = (/** @type {number} */ bound) => (state = (state * 48271) % 2147483647) % bound;
  /** @type {<T>(length: number, make: (index: number) => T) => T[]} */
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  const word = () => String.fromCharCode(...list(4 + below(8), () => 97 + below(26)));
  const vocabulary = list(1000, word);
  const teams = vocabulary.slice(0, 100);
  const side = Math.round(Math.sqrt(size));

  return {
    size,
    integers: list(size, () => below(size)),
    others: list(size, () => below(size)),
    floats: list(size, () => (below(2e9) + 0.5) / 1024),
    strings: list(size, word),
    words: list(size, () => vocabulary[below(1000)]),
    pairs: list(size, () => [below(side), below(side)]),
    octets: list(size / 8, () => list(8, () => below(1000))),
    nested: list(size / 5, () => [below(99), [below(99), below(99), [below(99)]], below(99)]),
    // The scores are all different, so that Ruby's unstable sort has one answer.
    players: list(size, (id) => ({ id, score: below(2000) * size + id, team: teams[below(100)] })),
    // About `size` triples are chosen from the first, and arranged from the second.
    choices: list(Math.round(Math.cbrt(size * 6)) + 1, (index) => index),
    seats: list(Math.round(Math.cbrt(size)) + 1, (index) => index),
  };
}
