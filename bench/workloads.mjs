import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { rb, RubyHash } from "ruby-enumerable";

/**
 * @typedef {object} Workload
 * @property {string} name
 * @property {string} ruby The same work in Ruby, with the data as local variables.
 * @property {() => unknown} ours
 * @property {Record<string, () => unknown>} peers The libraries and native methods that can do it.
 * @property {{ name: string, run: () => unknown, limit: number }} [baseline] Code that we have a
 *   target of its own against: at most `limit` times its time.
 */

const double = (/** @type {number} */ n) => n * 2;
const byThree = (/** @type {number} */ n) => n % 3 === 0;
const plus = (/** @type {number} */ a, /** @type {number} */ b) => a + b;
const ascending = (/** @type {number} */ a, /** @type {number} */ b) => a - b;
const score = (/** @type {import("./data.mjs").Player} */ player) => player.score;
const team = (/** @type {import("./data.mjs").Player} */ player) => player.team;

/** @type {Record<"ours" | "lodash" | "es-toolkit" | "Remeda" | "native", (xs: number[]) => number>} */
const CHAIN = {
  ours: (xs) => rb(xs).map(double).select(byThree).sum(),
  lodash: (xs) => _.sum(_.filter(_.map(xs, double), byThree)),
  "es-toolkit": (xs) => es.sum(xs.map(double).filter(byThree)),
  Remeda: (xs) => R.pipe(xs, R.map(double), R.filter(byThree), R.sum()),
  native: (xs) => xs.map(double).filter(byThree).reduce(plus, 0),
};

/** @param {(chain: (xs: number[]) => number) => number} use */
function chainContenders(use) {
  const { ours, ...peers } = R.mapValues(CHAIN, (chain) => () => use(chain));
  return { ours, peers };
}

/** @type {(name: string, numbers: number[]) => Workload} */
const sortNumbers = (name, numbers) => ({
  name: `sort, ${name}`,
  ruby: `${name}.sort`,
  ours: () => rb(numbers).sort(),
  peers: {
    lodash: () => _.sortBy(numbers),
    Remeda: () => R.sort(numbers, ascending),
    native: () => numbers.toSorted(ascending),
  },
  baseline: {
    name: "native sort with a comparator",
    run: () => numbers.toSorted(ascending),
    limit: 0.33,
  },
});

/** @type {<K>(name: string, keys: K[]) => Workload} */
const readAndWrite = (name, keys) => ({
  name: `Hash reads and writes, ${name}`,
  ruby: `hash = {}; ${name}.each_with_index { |key, i| hash[key] = i }; ${name}.sum { |key| hash[key] }`,
  ours() {
    const hash = /** @type {RubyHash<unknown, number, number>} */ (RubyHash.new(0));
    let total = 0;
    for (let i = 0; i < keys.length; i++) hash.set(keys[i], i);
    for (let i = 0; i < keys.length; i++) total += hash.get(keys[i]);
    return total;
  },
  peers: {
    native() {
      const map = new Map();
      let total = 0;
      for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
      for (let i = 0; i < keys.length; i++) total += map.get(keys[i]);
      return total;
    },
  },
});

/** @type {(data: import("./data.mjs").Data) => Workload[]} */
export const collectionWorkloads = ({
  integers,
  others,
  floats,
  strings,
  words,
  pairs,
  octets,
  nested,
  players,
}) => [
  {
    name: "map, select, sum",
    ruby: "integers.map { |n| n * 2 }.select { |n| n % 3 == 0 }.sum",
    ...chainContenders((chain) => chain(integers)),
  },
  {
    name: "the same on 8 elements",
    ruby: "octets.sum { |xs| xs.map { |n| n * 2 }.select { |n| n % 3 == 0 }.sum }",
    ...chainContenders((chain) => octets.reduce((total, xs) => total + chain(xs), 0)),
  },
  sortNumbers("integers", integers),
  sortNumbers("floats", floats),
  {
    name: "sort, strings",
    ruby: "strings.sort",
    ours: () => rb(strings).sort(),
    peers: {
      lodash: () => _.sortBy(strings),
      Remeda: () => R.sortBy(strings, R.identity()),
      native: () => strings.toSorted(),
    },
  },
  {
    name: "sort_by",
    ruby: "players.sort_by { |player| player.score }",
    ours: () => rb(players).sortBy(score),
    peers: {
      lodash: () => _.sortBy(players, score),
      "es-toolkit": () => es.sortBy(players, [score]),
      Remeda: () => R.sortBy(players, score),
      native: () => players.toSorted((a, b) => a.score - b.score),
    },
    baseline: {
      name: "native sort with a comparator",
      run: () => players.toSorted((a, b) => a.score - b.score),
      limit: 0.33,
    },
  },
  {
    name: "min(10)",
    ruby: "integers.min(10)",
    ours: () => rb(integers).min(10),
    peers: {
      lodash: () => _.take(_.sortBy(integers), 10),
      Remeda: () => R.takeFirstBy(integers, 10, (n) => n).sort(ascending),
      native: () => integers.toSorted(ascending).slice(0, 10),
    },
  },
  {
    name: "group_by",
    ruby: "players.group_by { |player| player.team }",
    ours: () => rb(players).groupBy(team),
    peers: {
      lodash: () => _.groupBy(players, team),
      "es-toolkit": () => es.groupBy(players, team),
      Remeda: () => R.groupBy(players, team),
    },
  },
  {
    name: "tally",
    ruby: "words.tally",
    ours: () => rb(words).tally(),
    peers: {
      lodash: () => _.countBy(words),
      "es-toolkit": () => es.countBy(words, (word) => word),
      Remeda: () => R.countBy(words, (word) => word),
    },
  },
  {
    name: "uniq, integers",
    ruby: "integers.uniq",
    ours: () => rb(integers).uniq(),
    peers: {
      lodash: () => _.uniq(integers),
      "es-toolkit": () => es.uniq(integers),
      Remeda: () => R.unique(integers),
      native: () => [...new Set(integers)],
    },
  },
  {
    name: "uniq, pairs",
    ruby: "pairs.uniq",
    ours: () => rb(pairs).uniq(),
    peers: {
      lodash: () => _.uniqBy(pairs, ([a, b]) => `${a},${b}`),
      "es-toolkit": () => es.uniqBy(pairs, ([a, b]) => `${a},${b}`),
      Remeda: () => R.uniqueBy(pairs, ([a, b]) => `${a},${b}`),
    },
    baseline: {
      name: "a Set of string keys",
      run() {
        const seen = new Set();
        return pairs.filter(([a, b]) => seen.size < seen.add(`${a},${b}`).size);
      },
      limit: 0.5,
    },
  },
  {
    // Remeda's difference and intersection count duplicates, so they give other answers.
    name: "-",
    ruby: "integers - others",
    ours: () => rb(integers).minus(others),
    peers: {
      lodash: () => _.difference(integers, others),
      "es-toolkit": () => es.difference(integers, others),
    },
  },
  {
    name: "&",
    ruby: "integers & others",
    ours: () => rb(integers).and(others),
    peers: {
      lodash: () => _.intersection(integers, others),
      "es-toolkit": () => es.uniq(es.intersection(integers, others)),
      native() {
        const wanted = new Set(others);
        return integers.filter((n) => wanted.delete(n));
      },
    },
  },
  {
    name: "flatten",
    ruby: "nested.flatten",
    ours: () => rb(nested).flatten(),
    peers: {
      lodash: () => _.flattenDeep(nested),
      "es-toolkit": () => es.flattenDeep(nested),
      Remeda: () => R.flat(nested, 3),
      native: () => nested.flat(3),
    },
  },
  {
    name: "zip",
    ruby: "integers.zip(others)",
    ours: () => rb(integers).zip(others),
    peers: {
      lodash: () => _.zip(integers, others),
      "es-toolkit": () => es.zip(integers, others),
      Remeda: () => R.zip(integers, others),
      native: () => integers.map((n, i) => [n, others[i]]),
    },
  },
  {
    name: "each_slice(4).to_a",
    ruby: "integers.each_slice(4).to_a",
    ours: () => rb(integers).eachSlice(4).toA(),
    peers: {
      lodash: () => _.chunk(integers, 4),
      "es-toolkit": () => es.chunk(integers, 4),
      Remeda: () => R.chunk(integers, 4),
    },
  },
  {
    name: "each_cons(2) with a block",
    ruby: "rises = 0; integers.each_cons(2) { |a, b| rises += 1 if a < b }; rises",
    ours: () => countRises((visit) => rb(integers).eachCons(2, visit)),
    peers: {
      lodash: () => countRises((visit) => _.zipWith(_.initial(integers), _.tail(integers), visit)),
      "es-toolkit": () =>
        countRises((visit) => es.windowed(integers, 2).forEach(([a, b]) => visit(a, b))),
      Remeda: () => countRises((visit) => R.zipWith(integers, integers.slice(1), visit)),
      native: () =>
        countRises((visit) => integers.slice(1).forEach((b, i) => visit(integers[i], b))),
    },
  },
  readAndWrite("integers", integers),
  readAndWrite("strings", strings),
];

/** @param {(visit: (a: number, b: number) => void) => unknown} eachPair */
function countRises(eachPair) {
  let rises = 0;
  eachPair((a, b) => {
    if (a < b) rises++;
  });
  return rises;
}
