import { rb, RubySet } from "./library.mjs";

/** @typedef {{ id: number, score: number, team: string }} Player */

/**
 * For a method that changes its receiver: each call gets a new one, made while the clock stands.
 * @template T
 * @param {() => T} prepare
 * @returns {(run: (receiver: T) => unknown) => import("./catalogue.mjs").Call}
 */
const onFresh = (prepare) => (run) => Object.assign(run, { prepare });

/**
 * The inputs of all workloads, each of about `size` elements, the same in every run.
 * @param {number} size
 * @param {(n: number) => unknown} element The warm-up puts other values in place of the integers.
 */
export function makeData(size, element = (n) => n) {
  let state = 1;
  const below = (/** @type {number} */ bound) => (state = (state * 48271) % 2147483647) % bound;
  /** @type {<T>(length: number, make: (index: number) => T) => T[]} */
  const list = (length, make) => {
    const made = [];
    for (let index = 0; index < length; index++) made.push(make(index));
    return made;
  };
  /** @type {(make: (index: number) => number) => number[]} */
  const elements = (make) => list(size, (index) => /** @type {number} */ (element(make(index))));
  const word = () => String.fromCharCode(...list(4 + below(8), () => 97 + below(26)));
  const vocabulary = list(Math.min(1000, size / 2), word);
  const side = Math.round(Math.sqrt(size));

  // The greatest element comes last and only there, so that a search for it goes all the way.
  const last = size - 1;
  const xs = elements((index) => (index === last ? last : below(last)));
  const distinct = elements((index) => (index === last ? last : (index * 7919 + 3) % last));
  const shifted = elements((index) => ((index * 7919) % size) + size / 2);
  const keys = list(size, (index) => word() + index);
  const entries = keys.map((key, i) => /** @type {[string, number]} */ ([key, distinct[i]]));
  const otherEntries = entries.map(
    ([key, n], i) => /** @type {[string, number]} */ ([i % 2 ? key : word() + i, n]),
  );
  const hash = rb(entries).toH();

  return {
    size,
    last,
    half: size / 2,
    xs,
    distinct,
    ys: elements(() => below(size)),
    sorted: elements((index) => index),
    indexes: list(size, () => below(size)),
    floats: list(size, () => (below(2e9) + 0.5) / 1024),
    strings: list(size, word),
    words: list(size, () => vocabulary[below(vocabulary.length)]),
    sparse: xs.map((n, i) => (i % 4 === 0 ? null : n || 1)),
    pairs: list(size, () => /** @type {[number, number]} */ ([below(side), below(side)])),
    points: list(size, () => ({ x: below(side), y: below(side) })),
    nested: list(size / 5, () => [below(99), [below(99), below(99), [below(99)]], below(99)]),
    // The scores are all different, so that Ruby's unstable sort has one answer.
    players: list(size, (id) => ({
      id,
      score: below(2000) * size + id,
      team: vocabulary[below(Math.min(100, vocabulary.length))],
    })),
    // About `size` triples are chosen from the first and arranged from the second, and as many
    // pairs made of the third.
    choices: list(Math.round(Math.cbrt(size * 6)) + 1, (index) => index),
    seats: list(Math.round(Math.cbrt(size)) + 1, (index) => index),
    axis: list(side, (index) => index),

    keys,
    someKeys: keys.filter((_, i) => i % 2 === 0),
    entries,
    hash,
    map: new Map(entries),
    object: Object.fromEntries(entries),
    otherEntries,
    shifted,
    set: new RubySet(distinct),
    jsSet: new Set(distinct),

    onArray: onFresh(() => xs.slice()),
    onHash: onFresh(() => hash.dup()),
    onMap: onFresh(() => new Map(entries)),
    onSet: onFresh(() => new RubySet(distinct)),
    onJsSet: onFresh(() => new Set(distinct)),
    onFresh,
  };
}
