import { rb, RubyHash } from "../library.mjs";

/** @type {<K>(keys: K[]) => number} */
function fillHash(keys) {
  const hash = /** @type {import("ruby-enumerable").RubyHash<unknown, number, number>} */ (
    RubyHash.new(0)
  );
  let total = 0;
  for (let i = 0; i < keys.length; i++) hash.set(keys[i], i);
  for (let i = 0; i < keys.length; i++) total += hash.get(keys[i]);
  return total;
}

/** @type {<K>(keys: K[]) => number} */
function fillMap(keys) {
  const map = new Map();
  let total = 0;
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
  for (let i = 0; i < keys.length; i++) total += map.get(keys[i]);
  return total;
}

/** @type {<K, V>(map: Map<K, V>, isWanted: (value: V) => boolean) => Map<K, V>} */
function prune(map, isWanted) {
  map.forEach((value, key) => isWanted(value) || map.delete(key));
  return map;
}

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isEven, valueIsEven, shout, xs, strings, words, pairs, keys } = kit;
  const { points, someKeys, otherEntries, onHash, onMap } = kit;
  const [other, otherMap] = [rb(otherEntries).toH(), new Map(otherEntries)];
  const isOdd = (/** @type {number} */ n) => !isEven(n);
  return {
    "set and get, integers": { ours: () => fillHash(xs), native: () => fillMap(xs) },
    "set and get, strings": { ours: () => fillHash(strings), native: () => fillMap(strings) },
    "set and get, arrays as keys": {
      ours: () => fillHash(pairs),
      native: () => fillMap(pairs.map(([a, b]) => `${a},${b}`)),
    },
    "set and get, records as keys": {
      ours: () => fillHash(points),
      native: () => fillMap(points.map(({ x, y }) => `${x},${y}`)),
    },
    "set, counting": {
      ours() {
        const counts = /** @type {import("ruby-enumerable").RubyHash<string, number, number>} */ (
          RubyHash.new(0)
        );
        for (const word of words) counts.set(word, counts.get(word) + 1);
        return counts;
      },
      native() {
        const counts = new Map();
        for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
        return counts;
      },
    },
    "modify in a loop": {
      ours: onHash((h) => keys.map((key) => h.modify(key, (n) => double(n ?? 0)))),
      native: onMap((m) =>
        keys.map((key) => {
          const n = double(m.get(key) ?? 0);
          m.set(key, n);
          return n;
        }),
      ),
    },
    "orSet in a loop": {
      ours() {
        const lists = /** @type {import("ruby-enumerable").RubyHash<string, number[]>} */ (
          new RubyHash()
        );
        words.forEach((word, i) => lists.orSet(word, () => []).push(i));
        return lists;
      },
      native() {
        const lists = new Map();
        words.forEach((word, i) => (lists.get(word) ?? lists.set(word, []).get(word)).push(i));
        return lists;
      },
    },
    "delete in a loop": {
      ours: onHash((h) => (someKeys.forEach((key) => h.delete(key)), h)),
      native: onMap((m) => (someKeys.forEach((key) => m.delete(key)), m)),
    },
    shift: {
      ours: onHash((h) => h.shift()),
      native: onMap((m) => {
        const [pair] = m;
        m.delete(pair[0]);
        return pair;
      }),
    },
    clear: { ours: onHash((h) => h.clear()), native: onMap((m) => (m.clear(), m)) },
    replace: {
      ours: onHash((h) => h.replace(other)),
      native: onMap((m) => (m.clear(), otherMap.forEach((n, key) => m.set(key, n)), m)),
    },
    mergeBang: {
      ours: onHash((h) => h.mergeBang(other)),
      native: onMap((m) => (otherMap.forEach((n, key) => m.set(key, n)), m)),
    },
    keepIf: { ours: onHash((h) => h.keepIf(valueIsEven)), native: onMap((m) => prune(m, isEven)) },
    selectBang: {
      ours: onHash((h) => h.selectBang(valueIsEven)),
      native: onMap((m) => prune(m, isEven)),
    },
    deleteIf: {
      ours: onHash((h) => h.deleteIf(valueIsEven)),
      native: onMap((m) => prune(m, isOdd)),
    },
    rejectBang: {
      ours: onHash((h) => h.rejectBang(valueIsEven)),
      native: onMap((m) => prune(m, isOdd)),
    },
    compactBang: {
      ours: onHash((h) => h.compactBang() ?? h),
      native: onMap((m) => prune(m, (n) => n !== null)),
    },
    transformValuesBang: {
      ours: onHash((h) => h.transformValuesBang(double)),
      native: onMap((m) => (m.forEach((n, key) => m.set(key, double(n))), m)),
    },
    transformKeysBang: {
      ours: onHash((h) => h.transformKeysBang(shout)),
      native: onMap((m) => new Map([...m].map(([key, n]) => [shout(key), n]))),
    },
  };
};
