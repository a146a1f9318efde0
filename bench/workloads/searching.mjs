import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";

/** @type {(xs: number[], least: Function, greatest: Function, key?: Function) => unknown[]} */
const ends = (xs, least, greatest, key) => [least(xs, key), greatest(xs, key)];

/** @type {import("../catalogue.mjs").SharedGroup} */
export default (kit, { self, list }) => {
  const { isEven, isLast, isNatural, isNegative, scramble, ascending, descending, last } = kit;

  return {
    find: {
      ours: () => self().find(isLast),
      lodash: () => _.find(list(), isLast),
      remeda: () => R.find(list(), isLast),
      native: () => list().find(isLast),
    },
    findIndex: {
      ours: () => self().findIndex(isLast),
      lodash: () => _.findIndex(list(), isLast),
      remeda: () => R.findIndex(list(), isLast),
      native: () => list().findIndex(isLast),
    },
    "findIndex(value)": {
      ours: () => self().findIndex(last),
      lodash: () => _.indexOf(list(), last),
      native: () => list().indexOf(last),
    },
    all: {
      ours: () => self().all(isNatural),
      lodash: () => _.every(list(), isNatural),
      native: () => list().every(isNatural),
    },
    any: {
      ours: () => self().any(isLast),
      lodash: () => _.some(list(), isLast),
      native: () => list().some(isLast),
    },
    none: {
      ours: () => self().none(isNegative),
      lodash: () => !_.some(list(), isNegative),
      native: () => !list().some(isNegative),
    },
    one: {
      ours: () => self().one(isLast),
      lodash: () => _.filter(list(), isLast).length === 1,
      remeda: () => R.filter(list(), isLast).length === 1,
      native: () => list().filter(isLast).length === 1,
    },
    count: {
      ours: () => self().count(isEven),
      lodash: () => _.sumBy(list(), (n) => (isEven(n) ? 1 : 0)),
      es: () => es.sumBy(list(), (n) => (isEven(n) ? 1 : 0)),
      native: () => list().filter(isEven).length,
    },
    min: {
      ours: () => self().min(),
      lodash: () => _.min(list()),
      native: () => list().reduce((a, b) => (b < a ? b : a)),
    },
    max: {
      ours: () => self().max(),
      lodash: () => _.max(list()),
      native: () => list().reduce((a, b) => (b > a ? b : a)),
    },
    minmax: { ours: () => self().minmax(), lodash: () => ends(list(), _.min, _.max) },
    "min(10)": {
      ours: () => self().min(10),
      lodash: () => _.take(_.sortBy(list()), 10),
      remeda: () => R.takeFirstBy(list(), 10, (n) => n).sort(ascending),
    },
    "max(10)": {
      ours: () => self().max(10),
      remeda: () => R.takeFirstBy(list(), 10, (n) => -n).sort(descending),
    },
    "max with a block": {
      ours: () => self().max(descending),
      native: () => list().reduce((a, b) => (descending(b, a) > 0 ? b : a)),
    },
    minBy: {
      ours: () => self().minBy(scramble),
      lodash: () => _.minBy(list(), scramble),
      es: () => es.minBy(list(), scramble),
      remeda: () => R.firstBy(list(), scramble),
    },
    maxBy: {
      ours: () => self().maxBy(scramble),
      lodash: () => _.maxBy(list(), scramble),
      es: () => es.maxBy(list(), scramble),
      remeda: () => R.firstBy(list(), [scramble, "desc"]),
    },
    minmaxBy: {
      ours: () => self().minmaxBy(scramble),
      lodash: () => ends(list(), _.minBy, _.maxBy, scramble),
      es: () => ends(list(), es.minBy, es.maxBy, scramble),
    },
  };
};
