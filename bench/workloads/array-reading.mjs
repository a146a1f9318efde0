import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { range, rb } from "../library.mjs";

/** Of a random answer, only the length can be compared. */
const length = (/** @type {unknown} */ answer) => _.size(_.castArray(answer));

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { isNegative, visit, plus, rises, visited, last, half, xs } = kit;
  const { sorted, indexes, pairs, keys, entries } = kit;
  const copy = xs.slice();
  const middle = sorted[half];
  return {
    size: {
      ours: () => rb(xs).size(),
      lodash: () => _.size(xs),
      remeda: () => R.length(xs),
      native: () => xs.length,
    },
    isEmpty: {
      ours: () => rb(xs).isEmpty(),
      lodash: () => _.isEmpty(xs),
      remeda: () => R.isEmpty(xs),
      native: () => xs.length === 0,
    },
    first: {
      ours: () => rb(xs).first(),
      lodash: () => _.head(xs),
      es: () => es.head(xs),
      remeda: () => R.first(xs),
      native: () => xs.at(0),
    },
    last: {
      ours: () => rb(xs).last(),
      lodash: () => _.last(xs),
      es: () => es.last(xs),
      remeda: () => R.last(xs),
      native: () => xs.at(-1),
    },
    "last(n)": {
      ours: () => rb(xs).last(half),
      lodash: () => _.takeRight(xs, half),
      es: () => es.takeRight(xs, half),
      remeda: () => R.takeLast(xs, half),
      native: () => xs.slice(-half),
    },
    get: { ours: () => rb(xs).get(half), lodash: () => _.nth(xs, half), native: () => xs.at(half) },
    "get(start, length)": {
      ours: () => rb(xs).get(1, half),
      lodash: () => _.slice(xs, 1, half + 1),
      native: () => xs.slice(1, half + 1),
    },
    "get(range)": {
      ours: () => rb(xs).get(range(1, half)),
      lodash: () => _.slice(xs, 1, half + 1),
      native: () => xs.slice(1, half + 1),
    },
    at: { ours: () => rb(xs).at(-2), lodash: () => _.nth(xs, -2), native: () => xs.at(-2) },
    fetch: {
      ours: () => rb(xs).fetch(half, 0),
      lodash: () => _.get(xs, half, 0),
      native: () => xs.at(half) ?? 0,
    },
    dig: {
      ours: () => rb(pairs).dig(half, 1),
      lodash: () => _.get(pairs, [half, 1]),
      native: () => pairs.at(half)?.at(1),
    },
    valuesAt: {
      ours: () => rb(xs).valuesAt(0, 2, half),
      lodash: () => _.at(xs, [0, 2, half]),
      es: () => es.at(xs, [0, 2, half]),
      native: () => [0, 2, half].map((i) => xs.at(i)),
    },
    fetchValues: {
      ours: () => rb(xs).fetchValues(0, 2, half),
      lodash: () => _.at(xs, [0, 2, half]),
      es: () => es.at(xs, [0, 2, half]),
      native: () => [0, 2, half].map((i) => xs.at(i)),
    },
    assoc: {
      ours: () => rb(entries).assoc(keys[last]),
      lodash: () => _.find(entries, (pair) => pair[0] === keys[last]),
      native: () => entries.find((pair) => pair[0] === keys[last]),
    },
    rassoc: {
      ours: () => rb(entries).rassoc(last),
      lodash: () => _.find(entries, (pair) => pair[1] === last),
      native: () => entries.find((pair) => pair[1] === last),
    },
    include: {
      ours: () => rb(xs).include(last),
      lodash: () => _.includes(xs, last),
      remeda: () => R.isIncludedIn(last, xs),
      native: () => xs.includes(last),
    },
    "count(value)": {
      ours: () => rb(xs).count(last),
      lodash: () => _.filter(xs, (n) => n === last).length,
      native: () => xs.filter((n) => n === last).length,
    },
    "rindex(value)": {
      ours: () => rb(sorted).rindex(0),
      lodash: () => _.lastIndexOf(sorted, 0),
      native: () => sorted.lastIndexOf(0),
    },
    rindex: {
      ours: () => rb(xs).rindex(isNegative) ?? -1,
      lodash: () => _.findLastIndex(xs, isNegative),
      remeda: () => R.findLastIndex(xs, isNegative),
      native: () => xs.findLastIndex(isNegative),
    },
    rfind: {
      ours: () => rb(xs).rfind(isNegative),
      lodash: () => _.findLast(xs, isNegative),
      remeda: () => R.findLast(xs, isNegative),
      native: () => xs.findLast(isNegative),
    },
    bsearch: {
      ours: () => rb(sorted).bsearch((n) => n >= middle),
      lodash: () => sorted[_.sortedIndex(sorted, middle)],
      remeda: () => sorted[R.sortedIndexWith(sorted, (n) => n < middle)],
    },
    bsearchIndex: {
      ours: () => rb(sorted).bsearchIndex((n) => n >= middle),
      lodash: () => _.sortedIndex(sorted, middle),
      remeda: () => R.sortedIndexWith(sorted, (n) => n < middle),
    },
    eachIndex: {
      ours: () => visited(rb(xs).eachIndex(visit)),
      native: () => visited(xs.forEach((_n, i) => visit(i))),
    },
    "eachWithIndex.map": {
      ours: () => rb(xs).eachWithIndex().map(plus),
      lodash: () => _.map(xs, plus),
      remeda: () => R.map(xs, plus),
      native: () => xs.map(plus),
    },
    "select.withIndex": {
      ours: () => rb(xs).select().withIndex(rises),
      lodash: () => _.filter(xs, rises),
      remeda: () => R.filter(xs, rises),
      native: () => xs.filter(rises),
    },
    equals: {
      ours: () => rb(xs).equals(copy),
      lodash: () => _.isEqual(xs, copy),
      es: () => es.isEqual(xs, copy),
      remeda: () => R.isDeepEqual(xs, copy),
      native: () => xs.every((n, i) => n === copy[i]),
    },
    eql: {
      ours: () => rb(xs).eql(copy),
      lodash: () => _.isEqual(xs, copy),
      es: () => es.isEqual(xs, copy),
      remeda: () => R.isDeepEqual(xs, copy),
    },
    compare: {
      ours: () => rb(xs).compare(copy),
      native: () => xs.findIndex((n, i) => n !== copy[i]) + 1,
    },
    dup: {
      ours: () => rb(xs).dup(),
      lodash: () => _.clone(xs),
      es: () => es.clone(xs),
      native: () => xs.slice(),
    },
    toArray: {
      ours: () => rb(xs).toArray(),
      lodash: () => _.toArray(xs),
      native: () => xs.slice(),
    },
    reverse: {
      ours: () => rb(xs).reverse(),
      remeda: () => R.reverse(xs),
      native: () => xs.toReversed(),
    },
    rotate: { ours: () => rb(xs).rotate(3), native: () => xs.slice(3).concat(xs.slice(0, 3)) },
    shuffle: {
      ours: () => rb(xs).shuffle(),
      lodash: () => _.shuffle(xs),
      es: () => es.shuffle(xs),
      remeda: () => R.shuffle(xs),
      compareBy: length,
    },
    sample: {
      ours: () => rb(xs).sample(),
      lodash: () => _.sample(xs),
      es: () => es.sample(xs),
      compareBy: length,
    },
    "sample(n)": {
      ours: () => rb(xs).sample(half),
      lodash: () => _.sampleSize(xs, half),
      es: () => es.sampleSize(xs, half),
      compareBy: length,
    },
    join: {
      ours: () => rb(xs).join(","),
      lodash: () => _.join(xs, ","),
      remeda: () => R.join(xs, ","),
      native: () => xs.join(","),
    },
    inspect: { ours: () => rb(xs).inspect(), native: () => `[${xs.join(", ")}]` },
    'pack("C*")': {
      ours: () => rb(indexes).pack("C*"),
      native: () => new Uint8Array(indexes),
    },
  };
};
