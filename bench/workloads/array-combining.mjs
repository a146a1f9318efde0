import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { rb } from "../library.mjs";
import { combinations, permutations, product } from "./tuples.mjs";

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { xs, ys, pairs, nested, choices, seats, axis, shifted } = kit;
  const negatives = ys.map((n) => -1 - n);
  return {
    plus: {
      ours: () => rb(xs).plus(ys),
      lodash: () => _.concat(xs, ys),
      remeda: () => R.concat(xs, ys),
      native: () => xs.concat(ys),
    },
    times: { ours: () => rb(xs).times(3), native: () => xs.concat(xs, xs) },
    // Remeda's difference and intersection count duplicates, so they give other answers.
    minus: {
      ours: () => rb(xs).minus(ys),
      lodash: () => _.difference(xs, ys),
      es: () => es.difference(xs, ys),
    },
    difference: {
      ours: () => rb(xs).difference(ys, shifted),
      lodash: () => _.difference(xs, ys, shifted),
      es: () => es.difference(es.difference(xs, ys), shifted),
    },
    and: {
      ours: () => rb(xs).and(ys),
      lodash: () => _.intersection(xs, ys),
      es: () => es.uniq(es.intersection(xs, ys)),
      native() {
        const wanted = new Set(ys);
        return xs.filter((n) => wanted.delete(n));
      },
    },
    intersection: {
      ours: () => rb(xs).intersection(ys, shifted),
      lodash: () => _.intersection(xs, ys, shifted),
    },
    intersect: {
      ours: () => rb(xs).intersect(negatives),
      lodash: () => _.intersection(xs, negatives).length > 0,
      es: () => es.intersection(xs, negatives).length > 0,
      native() {
        const wanted = new Set(negatives);
        return xs.some((n) => wanted.has(n));
      },
    },
    or: {
      ours: () => rb(xs).or(ys),
      lodash: () => _.union(xs, ys),
      es: () => es.union(xs, ys),
      native: () => [...new Set(xs.concat(ys))],
    },
    union: {
      ours: () => rb(xs).union(ys, shifted),
      lodash: () => _.union(xs, ys, shifted),
      native: () => [...new Set(xs.concat(ys, shifted))],
    },
    flatten: {
      ours: () => rb(nested).flatten(),
      lodash: () => _.flattenDeep(nested),
      es: () => es.flattenDeep(nested),
      remeda: () => R.flat(nested, 3),
      native: () => nested.flat(3),
    },
    "flatten(1)": {
      ours: () => rb(pairs).flatten(1),
      lodash: () => _.flatten(pairs),
      es: () => es.flatten(pairs),
      remeda: () => R.flat(pairs),
      native: () => pairs.flat(),
    },
    transpose: {
      ours: () => rb(pairs).transpose(),
      lodash: () => _.unzip(pairs),
      es: () => es.unzip(pairs),
      native: () => pairs[0].map((_n, i) => pairs.map((row) => row[i])),
    },
    product: {
      ours: () => rb(axis).product(axis),
      es: () => es.cartesianProduct(axis, axis),
      native: () => product([axis, axis]),
    },
    "combination(3)": {
      ours: () => rb(choices).combination(3).toA(),
      es: () => es.combinations(choices, 3),
      native: () => combinations(choices, 3),
    },
    "permutation(3)": {
      ours: () => rb(seats).permutation(3).toA(),
      native: () => permutations(seats, 3),
    },
    "repeatedCombination(2)": {
      ours: () => rb(axis).repeatedCombination(2).toA(),
      native: () => axis.flatMap((a, i) => axis.slice(i).map((b) => [a, b])),
    },
    "repeatedPermutation(3)": {
      ours: () => rb(seats).repeatedPermutation(3).toA(),
      es: () => es.cartesianProduct(seats, seats, seats),
      native: () => product([seats, seats, seats]),
    },
  };
};
