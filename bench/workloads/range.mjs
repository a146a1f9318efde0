import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { range } from "../library.mjs";

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, visit, visited, size, last, half, xs, sorted } = kit;

  return {
    "each, without a copy": {
      ours: () => visited(range(0, last).each(visit)),
      native() {
        for (let n = 0; n <= last; n++) visit(n);
        return visited(null);
      },
    },
    "map, without a copy": {
      ours: () => range(0, last).map(double),
      lodash: () => _.times(size, double),
      remeda: () => R.times(size, double),
      native: () => Array.from({ length: size }, (_none, n) => double(n)),
    },
    toArray: {
      ours: () => range(0, last).toArray(),
      lodash: () => _.range(0, size),
      es: () => es.range(0, size),
      remeda: () => R.range(0, size),
    },
    "step.toA": {
      ours: () => range(0, last).step(2).toA(),
      lodash: () => _.range(0, size, 2),
      es: () => es.range(0, size, 2),
    },
    "step with a block": {
      ours: () => visited(range(0, last).step(2, visit)),
      lodash: () => visited(_.range(0, size, 2).forEach(visit)),
      es: () => visited(es.range(0, size, 2).forEach(visit)),
      native() {
        for (let n = 0; n <= last; n += 2) visit(n);
        return visited(null);
      },
    },
    "last(n)": {
      ours: () => range(0, last).last(half),
      lodash: () => _.range(half, size),
      es: () => es.range(half, size),
      remeda: () => R.range(half, size),
    },
    "include in a loop": {
      ours() {
        const span = range(2, half);
        return xs.filter((n) => span.include(n));
      },
      lodash: () => xs.filter((n) => _.inRange(n, 2, half + 1)),
      es: () => xs.filter((n) => es.inRange(n, 2, half + 1)),
    },
    "cover in a loop": {
      ours() {
        const span = range(2, half);
        return xs.filter((n) => span.cover(n));
      },
      lodash: () => xs.filter((n) => _.inRange(n, 2, half + 1)),
      es: () => xs.filter((n) => es.inRange(n, 2, half + 1)),
    },
    "caseEquals in a loop": {
      ours() {
        const span = range(2, half);
        return xs.filter((n) => span.caseEquals(n));
      },
      lodash: () => xs.filter((n) => _.inRange(n, 2, half + 1)),
      es: () => xs.filter((n) => es.inRange(n, 2, half + 1)),
    },
    bsearch: {
      ours: () => range(0, last).bsearch((i) => sorted[i] >= half),
      remeda: () => R.sortedIndexWith(sorted, (n) => n < half),
    },
  };
};
