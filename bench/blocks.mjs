/** @typedef {import("./data.mjs").Player} Player */

const COLOURS = ["red", "orange", "yellow", "green", "blue", "indigo", "violet"];

/** The blocks of all workloads, for collections whose last element is `last`. */
export function makeBlocks(/** @type {number} */ last) {
  let total = 0;

  /** @satisfies {Record<string, (n: number) => unknown>} */
  const ofNumber = {
    double: (n) => n * 2,
    isEven: (n) => n % 2 === 0,
    byThree: (n) => n % 3 === 0,
    isLast: (n) => n === last,
    notLast: (n) => n !== last,
    isNatural: (n) => n >= 0,
    isNegative: (n) => n < 0,
    // No two numbers get the same key, so that Ruby's unstable sort has one answer.
    scramble: (n) => (n * 7919) % 100003,
    colour: (n) => COLOURS[n % 7],
    twice: (n) => [n, n],
    doubleIfEven: (n) => (n % 2 === 0 ? n * 2 : null),
    entry: (n) => /** @type {[number, number]} */ ([n, n * 2]),
    visit: (n) => void (total = (total * 3 + n) % 1000003),
  };

  /** @satisfies {Record<string, (a: number, b: number) => unknown>} */
  const ofTwo = {
    plus: (a, b) => a + b,
    mix: (a, b) => (a * 3 + b) % 1000003,
    ascending: (a, b) => a - b,
    descending: (a, b) => b - a,
    rises: (a, b) => a < b,
    falls: (a, b) => a >= b,
    visitTwo: (a, b) => void (total = (total + a * 3 + b) % 1000003),
  };

  /** @satisfies {Record<string, (key: string, value: number) => unknown>} */
  const ofEntry = {
    itsValue: (_key, n) => n,
    valueDoubled: (_key, n) => n * 2,
    valueIsEven: (_key, n) => n % 2 === 0,
    valueIsLast: (_key, n) => n === last,
    valueIsNatural: (_key, n) => n >= 0,
    valueIsNegative: (_key, n) => n < 0,
    valueColour: (_key, n) => COLOURS[n % 7],
    valueTwice: (_key, n) => [n, n],
    visitValue: (_key, n) => void (total = (total * 3 + n) % 1000003),
  };

  return {
    ...ofNumber,
    ...ofTwo,
    ...ofEntry,
    score: (/** @type {Player} */ player) => player.score,
    team: (/** @type {Player} */ player) => player.team,
    shout: (/** @type {string} */ text) => text.toUpperCase(),
    visitText: (/** @type {string} */ text) => void (total = (total * 3 + text.length) % 1000003),
    sumPair: (/** @type {number[]} */ [a, b]) => a + b,
    visitEnds: (/** @type {number[]} */ xs) =>
      void (total = (total + xs[0] * 3 + xs[xs.length - 1]) % 1000003),
    keep: (/** @type {number} */ n, /** @type {number[]} */ kept) => (kept.push(n), kept),
    /** What the `visit` blocks have seen since the last call: the answer of a loop that has none. */
    visited(/** @type {unknown} */ _result) {
      const seen = total;
      total = 0;
      return seen;
    },
  };
}
