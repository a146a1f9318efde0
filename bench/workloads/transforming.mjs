import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { range } from "../library.mjs";

/** @type {import("../catalogue.mjs").SharedGroup} */
export default (kit, { self, list }) => {
  const { double, isEven, byThree, colour, twice, doubleIfEven, entry, visit } = kit;
  const { plus, visitTwo, visited, half, ys } = kit;

  return {
    each: {
      ours: () => visited(self().each(visit)),
      lodash: () => visited(_.forEach(list(), visit)),
      remeda: () => visited(R.forEach(list(), visit)),
      native: () => visited(list().forEach(visit)),
    },
    eachWithIndex: {
      ours: () => visited(self().eachWithIndex(visitTwo)),
      lodash: () => visited(_.forEach(list(), visitTwo)),
      remeda: () => visited(R.forEach(list(), visitTwo)),
      native: () => visited(list().forEach(visitTwo)),
    },
    eachEntry: {
      ours: () => visited(self().eachEntry(visit)),
      lodash: () => visited(_.forEach(list(), visit)),
      native: () => visited(list().forEach(visit)),
    },
    reverseEach: {
      ours: () => visited(self().reverseEach(visit)),
      lodash: () => visited(_.forEachRight(list(), visit)),
      es: () => visited(es.forEachRight(list(), visit)),
      native: () => visited(list().toReversed().forEach(visit)),
    },
    "cycle(2)": {
      ours: () => visited(self().cycle(2, visit)),
      lodash: () => visited(_.times(2, () => _.forEach(list(), visit))),
      native: () => visited([list(), list()].forEach((all) => all.forEach(visit))),
    },
    map: {
      ours: () => self().map(double),
      lodash: () => _.map(list(), double),
      remeda: () => R.map(list(), double),
      native: () => list().map(double),
    },
    "map.withIndex": {
      ours: () => self().map().withIndex(plus),
      lodash: () => _.map(list(), plus),
      remeda: () => R.map(list(), plus),
      native: () => list().map(plus),
    },
    "map, select, sum": {
      ours: () => self().map(double).select(byThree).sum(),
      lodash: () => _.sum(_.filter(_.map(list(), double), byThree)),
      es: () => es.sum(list().map(double).filter(byThree)),
      remeda: () => R.pipe(list(), R.map(double), R.filter(byThree), R.sum()),
      native: () => list().map(double).filter(byThree).reduce(plus, 0),
    },
    flatMap: {
      ours: () => self().flatMap(twice),
      lodash: () => _.flatMap(list(), twice),
      es: () => es.flatMap(list(), twice),
      remeda: () => R.flatMap(list(), twice),
      native: () => list().flatMap(twice),
    },
    filterMap: {
      ours: () => self().filterMap(doubleIfEven),
      lodash: () => _.reject(_.map(list(), doubleIfEven), _.isNil),
      remeda: () => R.filter(R.map(list(), doubleIfEven), R.isNonNull),
      native: () =>
        list()
          .map(doubleIfEven)
          .filter((n) => n !== null),
    },
    select: {
      ours: () => self().select(isEven),
      lodash: () => _.filter(list(), isEven),
      remeda: () => R.filter(list(), isEven),
      native: () => list().filter(isEven),
    },
    reject: {
      ours: () => self().reject(isEven),
      lodash: () => _.reject(list(), isEven),
      remeda: () => R.filter(list(), R.isNot(isEven)),
      native: () => list().filter((n) => !isEven(n)),
    },
    "grep(range)": {
      ours: () => self().grep(range(2, half)),
      lodash: () => _.filter(list(), (n) => _.inRange(n, 2, half + 1)),
      native: () => list().filter((n) => n >= 2 && n <= half),
    },
    "grepV(range)": {
      ours: () => self().grepV(range(2, half)),
      lodash: () => _.reject(list(), (n) => _.inRange(n, 2, half + 1)),
      native: () => list().filter((n) => n < 2 || n > half),
    },
    "uniq with a block": {
      ours: () => self().uniq(colour),
      lodash: () => _.uniqBy(list(), colour),
      es: () => es.uniqBy(list(), colour),
      remeda: () => R.uniqueBy(list(), colour),
    },
    zip: {
      ours: () => self().zip(ys),
      lodash: () => _.zip(list(), ys),
      es: () => es.zip(list(), ys),
      remeda: () => R.zip(list(), ys),
      native: () => list().map((n, i) => [n, ys[i]]),
    },
    chain: {
      ours: () => self().chain(ys).toA(),
      lodash: () => _.concat(list(), ys),
      remeda: () => R.concat(list(), ys),
      native: () => list().concat(ys),
    },
    toA: { ours: () => self().toA(), native: () => list() },
    toSet: { ours: () => self().toSet(), native: () => new Set(list()) },
    "toH with a block": { ours: () => self().toH(entry), native: () => new Map(list().map(entry)) },
  };
};
