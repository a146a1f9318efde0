import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";

/** @type {(xs: number[], isCut: (before: number, after: number) => boolean) => number[][]} */
function cut(xs, isCut) {
  let run = [xs[0]];
  const runs = [run];
  for (let i = 1; i < xs.length; i++) {
    if (isCut(xs[i - 1], xs[i])) runs.push((run = [xs[i]]));
    else run.push(xs[i]);
  }
  return runs;
}

/** @type {import("../catalogue.mjs").SharedGroup} */
export default (kit, { self, list }) => {
  const { isEven, byThree, notLast, rises, falls, visitTwo, visitEnds, visited } = kit;
  const { last } = kit;

  return {
    take: {
      ours: () => self().take(last),
      lodash: () => _.take(list(), last),
      es: () => es.take(list(), last),
      remeda: () => R.take(list(), last),
      native: () => list().slice(0, last),
    },
    "first(n)": {
      ours: () => self().first(last),
      lodash: () => _.take(list(), last),
      es: () => es.take(list(), last),
      remeda: () => R.take(list(), last),
      native: () => list().slice(0, last),
    },
    drop: {
      ours: () => self().drop(2),
      lodash: () => _.drop(list(), 2),
      es: () => es.drop(list(), 2),
      remeda: () => R.drop(list(), 2),
      native: () => list().slice(2),
    },
    takeWhile: {
      ours: () => self().takeWhile(notLast),
      lodash: () => _.takeWhile(list(), notLast),
      es: () => es.takeWhile(list(), notLast),
      remeda: () => R.takeWhile(list(), notLast),
    },
    dropWhile: {
      ours: () => self().dropWhile(notLast),
      lodash: () => _.dropWhile(list(), notLast),
      es: () => es.dropWhile(list(), notLast),
      remeda: () => R.dropWhile(list(), notLast),
    },
    "eachSlice(4).toA": {
      ours: () => self().eachSlice(4).toA(),
      lodash: () => _.chunk(list(), 4),
      es: () => es.chunk(list(), 4),
      remeda: () => R.chunk(list(), 4),
    },
    "eachSlice(4) with a block": {
      ours: () => visited(self().eachSlice(4, visitEnds)),
      lodash: () => visited(_.chunk(list(), 4).forEach(visitEnds)),
      es: () => visited(es.chunk(list(), 4).forEach(visitEnds)),
      remeda: () => visited(R.chunk(list(), 4).forEach(visitEnds)),
    },
    "eachCons(3).toA": { ours: () => self().eachCons(3).toA(), es: () => es.windowed(list(), 3) },
    "eachCons(2) with a block": {
      ours: () => visited(self().eachCons(2, visitTwo)),
      es: () => visited(es.windowed(list(), 2).forEach(visitEnds)),
      native: () => visited(list().reduce((a, b) => (visitTwo(a, b), b))),
    },
    chunk: {
      ours: () => self().chunk(isEven).toA(),
      es: () => es.chunkBy(list(), isEven).map((run) => [isEven(run[0]), run]),
    },
    chunkWhile: { ours: () => self().chunkWhile(rises).toA(), native: () => cut(list(), falls) },
    sliceWhen: { ours: () => self().sliceWhen(falls).toA(), native: () => cut(list(), falls) },
    sliceBefore: {
      ours: () => self().sliceBefore(byThree).toA(),
      native: () => cut(list(), (_before, n) => byThree(n)),
    },
    sliceAfter: {
      ours: () => self().sliceAfter(byThree).toA(),
      native: () => cut(list(), byThree),
    },
  };
};
