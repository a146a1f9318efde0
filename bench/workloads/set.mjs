import * as es from "es-toolkit";
import _ from "lodash";
import { RubySet } from "../library.mjs";

/** @type {<T>(a: Set<T>, b: Set<T>) => boolean} */
function isWithin(a, b) {
  for (const x of a) if (!b.has(x)) return false;
  return true;
}

/** @type {<T>(set: Set<T>, isWanted: (value: T) => boolean) => Set<T>} */
function prune(set, isWanted) {
  set.forEach((x) => isWanted(x) || set.delete(x));
  return set;
}

const inOrder = (/** @type {unknown} */ answer) => _.sortBy(_.castArray(answer));

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isEven, colour, visit, visited, xs, distinct, indexes } = kit;
  const { shifted, set, jsSet, onSet, onJsSet } = kit;
  const negatives = indexes.map((n) => -1 - n);
  const [other, jsOther] = [new RubySet(shifted), new Set(shifted)];
  const [apart, jsApart] = [new RubySet(negatives), new Set(negatives)];
  const [wider, jsWider] = [set.or([-1]), new Set([...distinct, -1])];
  const copy = set.dup();
  const isOdd = (/** @type {number} */ n) => !isEven(n);
  return {
    size: { ours: () => set.size(), native: () => jsSet.size },
    isEmpty: { ours: () => set.isEmpty(), native: () => jsSet.size === 0 },
    first: { ours: () => set.first(), native: () => jsSet.values().next().value },
    "include in a loop": {
      ours: () => shifted.map((n) => set.include(n)),
      native: () => shifted.map((n) => jsSet.has(n)),
    },
    "each, without a copy": {
      ours: () => visited(set.each(visit)),
      native: () => visited(jsSet.forEach(visit)),
    },
    dup: {
      ours: () => set.dup(),
      lodash: () => _.clone(jsSet),
      es: () => es.clone(jsSet),
      native: () => new Set(jsSet),
    },
    join: { ours: () => set.join(","), native: () => [...jsSet].join(",") },
    equals: { ours: () => set.equals(copy), native: () => isWithin(jsSet, jsWider) },
    or: { ours: () => set.or(other), native: () => new Set([...jsSet, ...jsOther]) },
    // Ruby's order depends on which set is smaller.
    and: {
      ours: () => set.and(other),
      native: () => new Set([...jsSet].filter((n) => jsOther.has(n))),
      compareBy: inOrder,
    },
    minus: {
      ours: () => set.minus(other),
      native: () => new Set([...jsSet].filter((n) => !jsOther.has(n))),
    },
    xor: {
      ours: () => set.xor(other),
      lodash: () => new Set(_.xor([...jsSet], [...jsOther])),
      es: () => new Set(es.xor([...jsSet], [...jsOther])),
      native() {
        const result = new Set(jsSet);
        for (const n of jsOther) if (!result.delete(n)) result.add(n);
        return result;
      },
      compareBy: inOrder,
    },
    intersect: {
      ours: () => set.intersect(apart),
      native: () => [...jsApart].some((n) => jsSet.has(n)),
    },
    isDisjoint: {
      ours: () => set.isDisjoint(apart),
      native: () => ![...jsApart].some((n) => jsSet.has(n)),
    },
    isSubset: { ours: () => set.isSubset(wider), native: () => isWithin(jsSet, jsWider) },
    isProperSubset: {
      ours: () => set.isProperSubset(wider),
      native: () => jsSet.size < jsWider.size && isWithin(jsSet, jsWider),
    },
    isSuperset: { ours: () => wider.isSuperset(set), native: () => isWithin(jsSet, jsWider) },
    isProperSuperset: {
      ours: () => wider.isProperSuperset(set),
      native: () => jsSet.size < jsWider.size && isWithin(jsSet, jsWider),
    },
    compare: {
      ours: () => set.compare(wider),
      native: () => (isWithin(jsSet, jsWider) ? Math.sign(jsSet.size - jsWider.size) : null),
    },
    classify: {
      ours: () => set.classify(colour),
      lodash: () => _.mapValues(_.groupBy([...jsSet], colour), (all) => new Set(all)),
      es: () => es.mapValues(es.groupBy([...jsSet], colour), (all) => new Set(all)),
    },
    divide: {
      ours: () => set.divide(colour),
      lodash: () =>
        new Set(Object.values(_.groupBy([...jsSet], colour)).map((all) => new Set(all))),
      es: () => new Set(Object.values(es.groupBy([...jsSet], colour)).map((all) => new Set(all))),
    },
    "add in a loop": {
      ours: () => xs.reduce((s, n) => s.add(n), new RubySet(xs.slice(0, 1))),
      native: () => xs.reduce((s, n) => s.add(n), new Set(xs.slice(0, 1))),
    },
    "tryAdd in a loop": {
      ours: onSet((s) => shifted.filter((n) => s.tryAdd(n))),
      native: onJsSet((s) => shifted.filter((n) => !s.has(n) && s.add(n))),
    },
    "delete in a loop": {
      ours: onSet((s) => (shifted.forEach((n) => s.delete(n)), s)),
      native: onJsSet((s) => (shifted.forEach((n) => s.delete(n)), s)),
    },
    "tryDelete in a loop": {
      ours: onSet((s) => shifted.filter((n) => s.tryDelete(n))),
      native: onJsSet((s) => shifted.filter((n) => s.delete(n))),
    },
    merge: {
      ours: onSet((s) => s.merge(other)),
      native: onJsSet((s) => (jsOther.forEach((n) => s.add(n)), s)),
    },
    subtract: {
      ours: onSet((s) => s.subtract(other)),
      native: onJsSet((s) => (jsOther.forEach((n) => s.delete(n)), s)),
    },
    replace: {
      ours: onSet((s) => s.replace(other)),
      native: onJsSet((s) => (s.clear(), jsOther.forEach((n) => s.add(n)), s)),
    },
    clear: { ours: onSet((s) => s.clear()), native: onJsSet((s) => (s.clear(), s)) },
    keepIf: { ours: onSet((s) => s.keepIf(isEven)), native: onJsSet((s) => prune(s, isEven)) },
    selectBang: {
      ours: onSet((s) => s.selectBang(isEven)),
      native: onJsSet((s) => prune(s, isEven)),
    },
    deleteIf: { ours: onSet((s) => s.deleteIf(isEven)), native: onJsSet((s) => prune(s, isOdd)) },
    rejectBang: {
      ours: onSet((s) => s.rejectBang(isEven)),
      native: onJsSet((s) => prune(s, isOdd)),
    },
    mapBang: {
      ours: onSet((s) => s.mapBang(double)),
      native: onJsSet((s) => new Set([...s].map(double))),
    },
  };
};
