import _ from "lodash";
import * as R from "remeda";
import { range, rb } from "../library.mjs";

/** @type {<T, U>(xs: Iterable<T>, make: (x: T) => U) => Generator<U>} */
function* mapping(xs, make) {
  for (const x of xs) yield make(x);
}

/** @type {<T>(xs: Iterable<T>, test: (x: T) => boolean) => Generator<T>} */
function* filtering(xs, test) {
  for (const x of xs) if (test(x)) yield x;
}

/** @type {<T>(xs: Iterable<T>, count: number) => Generator<T>} */
function* taking(xs, count) {
  for (const x of xs) {
    yield x;
    if (--count === 0) return;
  }
}

function* counting() {
  for (let n = 0; ; n++) yield n;
}

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isEven, byThree, notLast, isNegative, scramble, twice, doubleIfEven } = kit;
  const { visit, plus, visited, size, half, xs, ys, sparse } = kit;
  const lazy = () => rb(xs).lazy();
  const wanted = size / 4;
  const isInside = (/** @type {number} */ n) => n >= 2 && n <= half;
  return {
    "map, select, first(n)": {
      ours: () => lazy().map(scramble).select(isEven).first(wanted),
      lodash: () => _(xs).map(scramble).filter(isEven).take(wanted).value(),
      remeda: () => R.pipe(xs, R.map(scramble), R.filter(isEven), R.take(wanted)),
      native: () => [...taking(filtering(mapping(xs, scramble), isEven), wanted)],
    },
    "first(n) of an endless range": {
      ours: () => range(0, Infinity).lazy().select(byThree).map(double).first(half),
      native: () => [...taking(mapping(filtering(counting(), byThree), double), half)],
    },
    select: {
      ours: () => lazy().select(isEven).first(wanted),
      lodash: () => _(xs).filter(isEven).take(wanted).value(),
      remeda: () => R.pipe(xs, R.filter(isEven), R.take(wanted)),
    },
    reject: {
      ours: () => lazy().reject(isEven).first(wanted),
      lodash: () => _(xs).reject(isEven).take(wanted).value(),
      remeda: () => R.pipe(xs, R.filter(R.isNot(isEven)), R.take(wanted)),
    },
    filterMap: {
      ours: () => lazy().filterMap(doubleIfEven).first(wanted),
      lodash: () => _(xs).map(doubleIfEven).reject(_.isNil).take(wanted).value(),
      remeda: () => R.pipe(xs, R.map(doubleIfEven), R.filter(R.isNonNull), R.take(wanted)),
    },
    flatMap: {
      ours: () => lazy().flatMap(twice).first(size),
      remeda: () => R.pipe(xs, R.flatMap(twice), R.take(size)),
    },
    grep: {
      ours: () => lazy().grep(range(2, half)).first(wanted),
      lodash: () => _(xs).filter(isInside).take(wanted).value(),
      remeda: () => R.pipe(xs, R.filter(isInside), R.take(wanted)),
    },
    grepV: {
      ours: () => lazy().grepV(range(2, half)).first(wanted),
      lodash: () => _(xs).reject(isInside).take(wanted).value(),
    },
    compact: {
      ours: () => rb(sparse).lazy().compact().first(half),
      lodash: () => _(sparse).compact().take(half).value(),
      remeda: () => R.pipe(sparse, R.filter(R.isNonNull), R.take(half)),
    },
    uniq: {
      ours: () => lazy().uniq().first(wanted),
      remeda: () => R.pipe(xs, R.unique(), R.take(wanted)),
    },
    take: {
      ours: () => lazy().map(double).take(half).force(),
      lodash: () => _(xs).map(double).take(half).value(),
      remeda: () => R.pipe(xs, R.map(double), R.take(half)),
    },
    takeWhile: {
      ours: () => lazy().takeWhile(notLast).force(),
      lodash: () => _(xs).takeWhile(notLast).value(),
      remeda: () => R.pipe(xs, R.takeWhile(notLast)),
    },
    drop: {
      ours: () => lazy().map(double).drop(2).first(half),
      lodash: () => _(xs).map(double).drop(2).take(half).value(),
      remeda: () => R.pipe(xs, R.map(double), R.drop(2), R.take(half)),
    },
    dropWhile: {
      ours: () => lazy().dropWhile(notLast).first(1),
      lodash: () => _(xs).dropWhile(notLast).take(1).value(),
      remeda: () => R.pipe(xs, R.dropWhile(notLast), R.take(1)),
    },
    zip: {
      ours: () => lazy().zip(ys).first(half),
      remeda: () => R.pipe(xs, R.zip(ys), R.take(half)),
    },
    withIndex: {
      ours: () => lazy().withIndex().map(plus).first(half),
      remeda: () => R.pipe(xs, R.map(plus), R.take(half)),
    },
    force: {
      ours: () => lazy().map(double).force(),
      lodash: () => _(xs).map(double).value(),
      remeda: () => R.pipe(xs, R.map(double)),
      native: () => [...mapping(xs, double)],
    },
    find: {
      ours: () => lazy().map(scramble).find(isNegative),
      lodash: () => _(xs).map(scramble).find(isNegative),
      remeda: () => R.pipe(xs, R.map(scramble), R.find(isNegative)),
    },
    each: {
      ours: () => visited(lazy().select(isEven).each(visit)),
      remeda: () => visited(R.pipe(xs, R.filter(isEven), R.forEach(visit))),
    },
  };
};
