import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { Enumerator, rb } from "../library.mjs";
import { LARGE } from "../targets.mjs";
import { nestedLoops, product } from "./tuples.mjs";

function* counting() {
  for (let n = 0; ; n++) yield n;
}

/** The latest tuple, kept so that the engine has to build them all. */
export let latest = [0];

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { visit, plus, visitTwo, sumPair, visitEnds, visited, size, xs } = kit;
  /** @type {(base: number, depth: number) => Record<string, import("../catalogue.mjs").Calls>} */
  function products(base, depth) {
    const pools = _.times(depth, () => _.range(base));
    const [head, ...rest] = pools;
    const loops = nestedLoops(depth);
    const see = (/** @type {number[]} */ tuple) => visitEnds((latest = tuple));
    return {
      [`product ${base}^${depth}, collected`]: {
        ours: () => rb(head).product(...rest),
        es: () => es.cartesianProduct(...pools),
        native: () => product(pools),
      },
      // No library yields a product without collecting it, so none is a fair peer.
      [`product ${base}^${depth}, yielded`]: {
        ours: () => visited(Enumerator.product(...pools).each(see)),
        loops: () => visited(loops(pools, see)),
      },
    };
  }

  return {
    "next in a loop": {
      ours() {
        const numbers = new Enumerator(counting);
        for (let i = 0; i < size; i++) visit(numbers.next());
        return visited(null);
      },
      native() {
        const numbers = counting();
        for (let i = 0; i < size; i++) visit(Number(numbers.next().value));
        return visited(null);
      },
    },
    "withIndex(1)": {
      ours: () => visited(rb(xs).each().withIndex(1, visitTwo)),
      lodash: () => visited(_.forEach(xs, (n, i) => visitTwo(n, i + 1))),
      native: () => visited(xs.forEach((n, i) => visitTwo(n, i + 1))),
    },
    "map over slices": {
      ours: () => rb(xs).eachSlice(2).map(plus),
      lodash: () => _.chunk(xs, 2).map(sumPair),
      es: () => es.chunk(xs, 2).map(sumPair),
      remeda: () => R.chunk(xs, 2).map(sumPair),
    },
    "map over windows": {
      ours: () => rb(xs).eachCons(2).map(plus),
      es: () => es.windowed(xs, 2).map(sumPair),
      native: () => xs.slice(1).map((n, i) => plus(xs[i], n)),
    },
    ...(size === LARGE && {
      ...products(2, 16),
      ...products(6, 7),
      ...products(25, 4),
      ...products(800, 2),
    }),
  };
};
