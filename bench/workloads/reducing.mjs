import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";

const empty = () => /** @type {number[]} */ ([]);

/** @type {import("../catalogue.mjs").SharedGroup} */
export default (kit, { self, list }) => {
  const { isEven, scramble, colour, plus, mix, ascending, descending, keep } = kit;

  return {
    inject: {
      ours: () => self().inject(mix),
      lodash: () => _.reduce(list(), mix),
      native: () => list().reduce(mix),
    },
    "inject(initial)": {
      ours: () => self().inject(1, mix),
      lodash: () => _.reduce(list(), mix, 1),
      remeda: () => R.reduce(list(), mix, 1),
      native: () => list().reduce(mix, 1),
    },
    'inject("+")': {
      ours: () => self().inject("+"),
      lodash: () => _.reduce(list(), _.add),
      native: () => list().reduce(plus),
    },
    sum: {
      ours: () => self().sum(),
      lodash: () => _.sum(list()),
      es: () => es.sum(list()),
      remeda: () => R.sum(list()),
      native: () => list().reduce(plus, 0),
    },
    "sum with a block": {
      ours: () => self().sum(scramble),
      lodash: () => _.sumBy(list(), scramble),
      es: () => es.sumBy(list(), scramble),
      remeda: () => R.sumBy(list(), scramble),
      native: () => list().reduce((total, n) => total + scramble(n), 0),
    },
    eachWithObject: {
      ours: () => self().eachWithObject(empty(), keep),
      lodash: () => _.transform(list(), (kept, n) => keep(n, kept), empty()),
      native: () => list().reduce((kept, n) => keep(n, kept), empty()),
    },
    partition: {
      ours: () => self().partition(isEven),
      lodash: () => _.partition(list(), isEven),
      es: () => es.partition(list(), isEven),
      remeda: () => R.partition(list(), isEven),
    },
    groupBy: {
      ours: () => self().groupBy(colour),
      lodash: () => _.groupBy(list(), colour),
      es: () => es.groupBy(list(), colour),
      remeda: () => R.groupBy(list(), colour),
    },
    "tally of a map": {
      ours: () => self().map(colour).tally(),
      lodash: () => _.countBy(list(), colour),
      es: () => es.countBy(list(), colour),
      remeda: () => R.countBy(list(), colour),
    },
    sort: {
      ours: () => self().sort(),
      lodash: () => _.sortBy(list()),
      remeda: () => R.sort(list(), ascending),
      native: () => list().toSorted(ascending),
    },
    "sort with a block": {
      ours: () => self().sort(descending),
      remeda: () => R.sort(list(), descending),
      native: () => list().toSorted(descending),
    },
    sortBy: {
      ours: () => self().sortBy(scramble),
      lodash: () => _.sortBy(list(), scramble),
      native: () => list().toSorted((a, b) => scramble(a) - scramble(b)),
    },
  };
};
