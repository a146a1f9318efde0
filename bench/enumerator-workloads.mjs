import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { Enumerator, rb } from "ruby-enumerable";

/** @typedef {import("./workloads.mjs").Workload} Workload */
/** @typedef {(tuple: number[]) => void} Visit */

/** @type {(xs: number[], length: number) => number[][]} */
const combinations = (xs, length) =>
  length === 0
    ? [[]]
    : xs.flatMap((x, i) => combinations(xs.slice(i + 1), length - 1).map((rest) => [x, ...rest]));

/** @type {(xs: number[], length: number) => number[][]} */
const permutations = (xs, length) =>
  length === 0
    ? [[]]
    : xs.flatMap((x, i) =>
        permutations(xs.toSpliced(i, 1), length - 1).map((rest) => [x, ...rest]),
      );

/** @type {(pools: number[][]) => number[][]} */
const product = (pools) =>
  pools.reduce(
    (rows, pool) => rows.flatMap((row) => pool.map((x) => [...row, x])),
    /** @type {number[][]} */ ([[]]),
  );

/** The source text of nested loops, compiled: what someone would write by hand for this depth. */
function nestedLoops(/** @type {number} */ depth) {
  const places = _.range(depth);
  const loops = places.map((i) => `for (const x${i} of pools[${i}])`).join(" ");
  const body = `${loops} visit([${places.map((i) => `x${i}`).join()}]);`;
  return /** @type {(pools: number[][], visit: Visit) => void} */ (
    new Function("pools", "visit", body)
  );
}

/** Adds up the ends of each tuple. It keeps the latest, so that the engine has to build them. */
function sumEnds(/** @type {(visit: Visit) => unknown} */ each) {
  let total = 0;
  let latest = [0];
  each((tuple) => {
    latest = tuple;
    total += tuple[0] + tuple[tuple.length - 1];
  });
  return total + latest.length;
}

/** @type {(base: number, depth: number) => Workload[]} */
function productShape(base, depth) {
  const pools = _.times(depth, () => _.range(base));
  const [first, ...rest] = pools;
  const loops = nestedLoops(depth);
  const setUp = `pools = Array.new(${depth}) { (0...${base}).to_a }`;
  return [
    {
      name: `product ${base}^${depth}, collected`,
      ruby: `${setUp}; pools[0].product(*pools.drop(1))`,
      ours: () => rb(first).product(...rest),
      peers: { "es-toolkit": () => es.cartesianProduct(...pools), native: () => product(pools) },
    },
    {
      name: `product ${base}^${depth}, yielded`,
      ruby: `${setUp}; total = ${depth}; pools[0].product(*pools.drop(1)) { |t| total += t[0] + t[-1] }; total`,
      ours: () => sumEnds((visit) => Enumerator.product(...pools).each(visit)),
      peers: {
        "es-toolkit": () => sumEnds((visit) => es.cartesianProduct(...pools).forEach(visit)),
        native: () => sumEnds((visit) => product(pools).forEach(visit)),
      },
      baseline: {
        name: "nested loops",
        run: () => sumEnds((visit) => loops(pools, visit)),
        limit: 2,
      },
    },
  ];
}

export const productWorkloads = () =>
  [
    [2, 16],
    [6, 7],
    [25, 4],
    [800, 2],
  ].flatMap(([base, depth]) => productShape(base, depth));

/** @type {(xs: Iterable<number>, make: (n: number) => number) => Generator<number>} */
function* mapping(xs, make) {
  for (const x of xs) yield make(x);
}

/** @type {(xs: Iterable<number>, test: (n: number) => boolean) => Generator<number>} */
function* filtering(xs, test) {
  for (const x of xs) if (test(x)) yield x;
}

/** @type {(xs: Iterable<number>, count: number) => Generator<number>} */
function* taking(xs, count) {
  for (const x of xs) {
    yield x;
    if (--count === 0) return;
  }
}

const triple = (/** @type {number} */ n) => n * 3;
const isEven = (/** @type {number} */ n) => n % 2 === 0;

/** @type {(data: import("./data.mjs").Data) => Workload[]} */
export function enumeratorWorkloads({ size, integers, choices, seats }) {
  const wanted = size * 0.4;
  function* counting() {
    for (let n = 0; ; n++) yield n;
  }
  return [
    {
      name: "combination(3).to_a",
      ruby: "choices.combination(3).to_a",
      ours: () => rb(choices).combination(3).toA(),
      peers: {
        "es-toolkit": () => es.combinations(choices, 3),
        native: () => combinations(choices, 3),
      },
    },
    {
      name: "permutation(3).to_a",
      ruby: "seats.permutation(3).to_a",
      ours: () => rb(seats).permutation(3).toA(),
      peers: { native: () => permutations(seats, 3) },
    },
    {
      name: "lazy map, select, first(n)",
      ruby: `integers.lazy.map { |n| n * 3 }.select { |n| n.even? }.first(${wanted})`,
      ours: () => rb(integers).lazy().map(triple).select(isEven).first(wanted),
      peers: {
        lodash: () => _(integers).map(triple).filter(isEven).take(wanted).value(),
        Remeda: () => R.pipe(integers, R.map(triple), R.filter(isEven), R.take(wanted)),
      },
      baseline: {
        name: "chained generators",
        run: () => [...taking(filtering(mapping(integers, triple), isEven), wanted)],
        limit: 1,
      },
    },
    {
      name: "next in a loop",
      ruby: "e = Enumerator.new { |y| n = -1; loop { y << (n += 1) } }; total = 0; size.times { total += e.next }; total",
      ours() {
        const numbers = new Enumerator(counting);
        let total = 0;
        for (let i = 0; i < size; i++) total += numbers.next();
        return total;
      },
      peers: {},
      baseline: {
        name: "a bare generator",
        run() {
          const numbers = counting();
          let total = 0;
          for (let i = 0; i < size; i++) total += /** @type {number} */ (numbers.next().value);
          return total;
        },
        limit: 2,
      },
    },
  ];
}
