import * as es from "es-toolkit";
import _ from "lodash";
import { rb } from "../library.mjs";

/** @type {<T>(changed: T, result: unknown) => T} */
const after = (changed) => changed;

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isEven, scramble, ascending, size, last, half, ys } = kit;
  const { indexes, sparse, nested, onArray, onFresh } = kit;
  const onSparse = onFresh(() => sparse.slice());
  const onNested = onFresh(() => nested.slice());
  return {
    "set in a loop": {
      ours: onArray((a) => {
        const array = rb(a);
        for (let i = 0; i < size; i++) array.set(indexes[i], i);
        return a;
      }),
      native: onArray((a) => {
        for (let i = 0; i < size; i++) a[indexes[i]] = i;
        return a;
      }),
    },
    "modify in a loop": {
      ours: onArray((a) => {
        const array = rb(a);
        for (let i = 0; i < size; i++) array.modify(i, double);
        return a;
      }),
      native: onArray((a) => {
        for (let i = 0; i < size; i++) a[i] = double(a[i]);
        return a;
      }),
    },
    "orSet in a loop": {
      ours: onSparse((a) => {
        const array = rb(a);
        for (let i = 0; i < size; i++) array.orSet(i, () => double(i));
        return a;
      }),
      native: onSparse((a) => {
        for (let i = 0; i < size; i++) a[i] ??= double(i);
        return a;
      }),
    },
    "push in a loop": {
      ours() {
        const array = rb(/** @type {number[]} */ ([]));
        for (let i = 0; i < size; i++) array.push(i);
        return array;
      },
      native() {
        const array = [];
        for (let i = 0; i < size; i++) array.push(i);
        return array;
      },
    },
    "pop in a loop": {
      ours: onArray((a) => {
        const array = rb(a);
        for (let i = 0; i < half; i++) array.pop();
        return a;
      }),
      native: onArray((a) => {
        for (let i = 0; i < half; i++) a.pop();
        return a;
      }),
    },
    shift: { ours: onArray((a) => rb(a).shift()), native: onArray((a) => a.shift()) },
    unshift: {
      ours: onArray((a) => rb(a).unshift(1)),
      native: onArray((a) => after(a, a.unshift(1))),
    },
    insert: {
      ours: onArray((a) => rb(a).insert(half, 1)),
      native: onArray((a) => after(a, a.splice(half, 0, 1))),
    },
    concat: {
      ours: onArray((a) => rb(a).concat(ys)),
      native: onArray((a) => after(a, a.push(...ys))),
    },
    replace: {
      ours: onArray((a) => rb(a).replace(ys)),
      native: onArray((a) => after(a, a.splice(0, size, ...ys))),
    },
    fill: {
      ours: onArray((a) => rb(a).fill(1)),
      lodash: onArray((a) => _.fill(a, 1)),
      es: onArray((a) => es.fill(a, 1)),
      native: onArray((a) => a.fill(1)),
    },
    clear: {
      ours: onArray((a) => rb(a).clear()),
      native: onArray((a) => after(a, (a.length = 0))),
    },
    delete: {
      ours: onArray((a) => after(a, rb(a).delete(last))),
      lodash: onArray((a) => _.pull(a, last)),
      es: onArray((a) => es.pull(a, [last])),
    },
    deleteAt: {
      ours: onArray((a) => rb(a).deleteAt(half)),
      lodash: onArray((a) => _.pullAt(a, half)[0]),
      es: onArray((a) => es.pullAt(a, [half])[0]),
      native: onArray((a) => a.splice(half, 1)[0]),
    },
    sliceBang: {
      ours: onArray((a) => rb(a).sliceBang(1, half)),
      native: onArray((a) => a.splice(1, half)),
    },
    // lodash's `remove` splices once for each element, which is quadratic.
    deleteIf: {
      ours: onArray((a) => rb(a).deleteIf(isEven)),
      es: onArray((a) => after(a, es.remove(a, isEven))),
      native: onArray((a) => a.filter((n) => !isEven(n))),
    },
    rejectBang: {
      ours: onArray((a) => after(a, rb(a).rejectBang(isEven))),
      es: onArray((a) => after(a, es.remove(a, isEven))),
    },
    keepIf: {
      ours: onArray((a) => rb(a).keepIf(isEven)),
      lodash: onArray((a) => _.filter(a, isEven)),
      native: onArray((a) => a.filter(isEven)),
    },
    selectBang: {
      ours: onArray((a) => after(a, rb(a).selectBang(isEven))),
      lodash: onArray((a) => _.filter(a, isEven)),
      native: onArray((a) => a.filter(isEven)),
    },
    mapBang: {
      ours: onArray((a) => rb(a).mapBang(double)),
      lodash: onArray((a) => _.map(a, double)),
      native: onArray((a) => a.map(double)),
    },
    compactBang: {
      ours: onSparse((a) => rb(a).compactBang()),
      lodash: onSparse((a) => _.compact(a)),
      es: onSparse((a) => es.compact(a)),
    },
    uniqBang: {
      ours: onArray((a) => after(a, rb(a).uniqBang())),
      lodash: onArray((a) => _.uniq(a)),
      es: onArray((a) => es.uniq(a)),
      native: onArray((a) => [...new Set(a)]),
    },
    flattenBang: {
      ours: onNested((a) => rb(a).flattenBang()),
      lodash: onNested((a) => _.flattenDeep(a)),
      es: onNested((a) => es.flattenDeep(a)),
    },
    reverseBang: {
      ours: onArray((a) => rb(a).reverseBang()),
      lodash: onArray((a) => _.reverse(a)),
      native: onArray((a) => a.reverse()),
    },
    rotateBang: {
      ours: onArray((a) => rb(a).rotateBang(3)),
      native: onArray((a) => after(a, a.push(...a.splice(0, 3)))),
    },
    shuffleBang: {
      ours: onArray((a) => rb(a).shuffleBang().size()),
      lodash: onArray((a) => _.shuffle(a).length),
      es: onArray((a) => es.shuffle(a).length),
    },
    sortBang: { ours: onArray((a) => rb(a).sortBang()), native: onArray((a) => a.sort(ascending)) },
    sortByBang: {
      ours: onArray((a) => rb(a).sortByBang(scramble)),
      lodash: onArray((a) => _.sortBy(a, scramble)),
      native: onArray((a) => a.sort((x, y) => scramble(x) - scramble(y))),
    },
  };
};
