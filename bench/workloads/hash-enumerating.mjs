import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";

const empty = () => /** @type {number[]} */ ([]);

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isEven, isLast, isNatural, isNegative, colour, twice, doubleIfEven } = kit;
  const { visit, plus, mix, visitTwo, itsValue, valueDoubled, valueIsEven, valueIsLast } = kit;
  const {
    valueIsNatural,
    valueIsNegative,
    valueColour,
    valueTwice,
    visitValue,
    visitText,
    keep,
    visited,
  } = kit;
  const { hash, map, object } = kit;
  const values = () => [...map.values()];
  /** @type {<T>(block: (n: number) => T) => (pair: [string, number]) => T} */
  const ofPair = (block) => (pair) => block(pair[1]);
  return {
    each: {
      ours: () => visited(hash.each(visitValue)),
      lodash: () => visited(_.forOwn(object, visit)),
      remeda: () => visited(R.forEachObj(object, visit)),
      native: () => visited(map.forEach(visit)),
    },
    eachKey: {
      ours: () => visited(hash.eachKey(visitText)),
      lodash: () => visited(_.keys(object).forEach(visitText)),
      native: () => visited(map.forEach((_n, key) => visitText(key))),
    },
    eachValue: {
      ours: () => visited(hash.eachValue(visit)),
      lodash: () => visited(_.forOwn(object, visit)),
      native: () => visited(map.forEach(visit)),
    },
    eachWithIndex: {
      ours: () => visited(hash.eachWithIndex(([, n], i) => visitTwo(n, i))),
      native: () => visited(values().forEach(visitTwo)),
    },
    map: {
      ours: () => hash.map(valueDoubled),
      lodash: () => _.map(object, double),
      native: () => values().map(double),
    },
    "map, whole pairs": {
      ours: () => hash.map(ofPair(double)),
      lodash: () => _.map(_.toPairs(object), ofPair(double)),
      native: () => [...map].map(ofPair(double)),
    },
    flatMap: {
      ours: () => hash.flatMap(valueTwice),
      lodash: () => _.flatMap(object, twice),
      native: () => values().flatMap(twice),
    },
    filterMap: {
      ours: () => hash.filterMap((_key, n) => doubleIfEven(n)),
      lodash: () => _.reject(_.map(object, doubleIfEven), _.isNil),
      native: () =>
        values()
          .map(doubleIfEven)
          .filter((n) => n !== null),
    },
    select: {
      ours: () => hash.select(valueIsEven),
      lodash: () => _.pickBy(object, isEven),
      es: () => es.pickBy(object, isEven),
      remeda: () => R.pickBy(object, isEven),
      native: () => new Map([...map].filter(ofPair(isEven))),
    },
    reject: {
      ours: () => hash.reject(valueIsEven),
      lodash: () => _.omitBy(object, isEven),
      es: () => es.omitBy(object, isEven),
      remeda: () => R.omitBy(object, isEven),
      native: () => new Map([...map].filter(([, n]) => !isEven(n))),
    },
    find: {
      ours: () => hash.find(valueIsLast)?.[0],
      lodash: () => _.findKey(object, isLast),
      es: () => es.findKey(object, isLast),
      native() {
        for (const [key, n] of map) if (isLast(n)) return key;
      },
    },
    all: {
      ours: () => hash.all(valueIsNatural),
      lodash: () => _.every(object, isNatural),
      native: () => values().every(isNatural),
    },
    any: {
      ours: () => hash.any(valueIsLast),
      lodash: () => _.some(object, isLast),
      native: () => values().some(isLast),
    },
    none: {
      ours: () => hash.none(valueIsNegative),
      lodash: () => !_.some(object, isNegative),
      native: () => !values().some(isNegative),
    },
    count: {
      ours: () => hash.count(valueIsEven),
      lodash: () => _.filter(object, isEven).length,
      native: () => values().filter(isEven).length,
    },
    sum: {
      ours: () => hash.sum(itsValue),
      lodash: () => _.sum(_.values(object)),
      remeda: () => R.sum(R.values(object)),
      native: () => values().reduce(plus, 0),
    },
    inject: {
      ours: () => hash.inject(1, (total, [, n]) => mix(total, n)),
      lodash: () => _.reduce(object, mix, 1),
      native: () => values().reduce(mix, 1),
    },
    eachWithObject: {
      ours: () => hash.eachWithObject(empty(), ([, n], kept) => keep(n, kept)),
      lodash: () => _.transform(object, (kept, n) => keep(n, kept), empty()),
      native: () => values().reduce((kept, n) => keep(n, kept), empty()),
    },
    minBy: {
      ours: () => hash.minBy(valueDoubled),
      lodash: () => _.minBy([...map], ofPair(double)),
      es: () => es.minBy([...map], ofPair(double)),
    },
    maxBy: {
      ours: () => hash.maxBy(valueDoubled),
      lodash: () => _.maxBy([...map], ofPair(double)),
      es: () => es.maxBy([...map], ofPair(double)),
    },
    sortBy: {
      ours: () => hash.sortBy(itsValue),
      lodash: () => _.sortBy([...map], 1),
      native: () => [...map].sort((a, b) => a[1] - b[1]),
    },
    groupBy: {
      ours: () => hash.groupBy(valueColour),
      lodash: () => _.groupBy([...map], ofPair(colour)),
      es: () => es.groupBy([...map], ofPair(colour)),
      remeda: () => R.groupBy([...map], ofPair(colour)),
    },
    partition: {
      ours: () => hash.partition(valueIsEven),
      lodash: () => _.partition([...map], ofPair(isEven)),
      es: () => es.partition([...map], ofPair(isEven)),
      remeda: () => R.partition([...map], ofPair(isEven)),
    },
    first: { ours: () => hash.first(), native: () => map.entries().next().value },
  };
};
