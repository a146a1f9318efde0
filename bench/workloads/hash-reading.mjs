import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { rb } from "../library.mjs";

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isLast, plus, shout, last, half, keys, someKeys } = kit;
  const { hash, map, object, otherEntries } = kit;
  const [copy, objectCopy, mapCopy] = [hash.dup(), { ...object }, new Map(map)];
  const [other, otherObject] = [rb(otherEntries).toH(), Object.fromEntries(otherEntries)];
  const few = keys.slice(0, 3);
  const [deep, deepObject] = [rb({ a: hash }), { a: object }];
  const byName = hash.transformValues((n) => `n${n}`);
  const byNameObject = _.mapValues(object, (n) => `n${n}`);
  return {
    size: { ours: () => hash.size(), native: () => map.size },
    isEmpty: { ours: () => hash.isEmpty(), native: () => map.size === 0 },
    "get in a loop": {
      ours: () => keys.map((key) => hash.get(key)),
      lodash: () => keys.map((key) => _.get(object, key)),
      native: () => keys.map((key) => map.get(key)),
    },
    "fetch in a loop": {
      ours: () => keys.map((key) => hash.fetch(key, 0)),
      lodash: () => keys.map((key) => _.get(object, key, 0)),
      native: () => keys.map((key) => map.get(key) ?? 0),
    },
    "hasKey in a loop": {
      ours: () => keys.every((key) => hash.hasKey(key)),
      lodash: () => keys.every((key) => _.has(object, key)),
      native: () => keys.every((key) => map.has(key)),
    },
    "assoc in a loop": {
      ours: () => keys.map((key) => hash.assoc(key)),
      native: () => keys.map((key) => (map.has(key) ? [key, map.get(key)] : null)),
    },
    toProc: {
      ours: () => rb(keys).map(hash.toProc()),
      lodash: () => _.map(keys, _.propertyOf(object)),
      native: () => keys.map((key) => map.get(key)),
    },
    dig: {
      ours: () => deep.dig("a", keys[half]),
      lodash: () => _.get(deepObject, ["a", keys[half]]),
    },
    valuesAt: {
      ours: () => hash.valuesAt(...few),
      lodash: () => _.at(object, few),
      native: () => few.map((key) => map.get(key)),
    },
    fetchValues: {
      ours: () => hash.fetchValues(...few),
      lodash: () => _.at(object, few),
      native: () => few.map((key) => map.get(key)),
    },
    hasValue: {
      ours: () => hash.hasValue(last),
      lodash: () => _.includes(object, last),
      native: () => [...map.values()].includes(last),
    },
    key: {
      ours: () => hash.key(last),
      lodash: () => _.findKey(object, isLast),
      es: () => es.findKey(object, isLast),
      native() {
        for (const [key, n] of map) if (n === last) return key;
      },
    },
    rassoc: {
      ours: () => hash.rassoc(last),
      native() {
        for (const pair of map) if (pair[1] === last) return pair;
      },
    },
    keys: {
      ours: () => hash.keys(),
      lodash: () => _.keys(object),
      remeda: () => R.keys(object),
      native: () => [...map.keys()],
    },
    values: {
      ours: () => hash.values(),
      lodash: () => _.values(object),
      remeda: () => R.values(object),
      native: () => [...map.values()],
    },
    toA: {
      ours: () => hash.toA(),
      lodash: () => _.toPairs(object),
      remeda: () => R.entries(object),
      native: () => [...map],
    },
    flatten: {
      ours: () => hash.flatten(),
      lodash: () => _.flatten(_.toPairs(object)),
      native: () => [...map].flat(),
    },
    dup: {
      ours: () => hash.dup(),
      lodash: () => _.clone(object),
      es: () => es.clone(object),
      native: () => new Map(map),
    },
    equals: {
      ours: () => hash.equals(copy),
      lodash: () => _.isEqual(object, objectCopy),
      es: () => es.isEqual(object, objectCopy),
      remeda: () => R.isDeepEqual(object, objectCopy),
      native: () => keys.every((key) => map.get(key) === mapCopy.get(key)),
    },
    le: {
      ours: () => hash.le(copy),
      lodash: () => _.isMatch(objectCopy, object),
      remeda: () => R.hasSubObject(objectCopy, object),
    },
    ge: {
      ours: () => hash.ge(copy),
      lodash: () => _.isMatch(object, objectCopy),
      remeda: () => R.hasSubObject(object, objectCopy),
    },
    merge: {
      ours: () => hash.merge(other),
      lodash: () => _.assign({}, object, otherObject),
      remeda: () => R.merge(object, otherObject),
      native: () => new Map([...map, ...otherEntries]),
    },
    "merge with a block": {
      ours: () => hash.merge(other, (_key, a, b) => plus(a, b)),
      lodash: () =>
        _.assignWith({ ...object }, otherObject, (a, b) => (a === undefined ? b : plus(a, b))),
    },
    slice: {
      ours: () => hash.slice(...someKeys),
      lodash: () => _.pick(object, someKeys),
      es: () => es.pick(object, someKeys),
      remeda: () => R.pick(object, someKeys),
    },
    except: {
      ours: () => hash.except(...someKeys),
      lodash: () => _.omit(object, someKeys),
      es: () => es.omit(object, someKeys),
      remeda: () => R.omit(object, someKeys),
    },
    invert: {
      ours: () => byName.invert(),
      lodash: () => _.invert(byNameObject),
      es: () => es.invert(byNameObject),
      remeda: () => R.invert(byNameObject),
    },
    compact: {
      ours: () => hash.compact(),
      lodash: () => _.omitBy(object, _.isNil),
      es: () => es.omitBy(object, es.isNil),
      remeda: () => R.omitBy(object, R.isNullish),
    },
    transformValues: {
      ours: () => hash.transformValues(double),
      lodash: () => _.mapValues(object, double),
      es: () => es.mapValues(object, double),
      remeda: () => R.mapValues(object, double),
    },
    transformKeys: {
      ours: () => hash.transformKeys(shout),
      lodash: () => _.mapKeys(object, (_n, key) => shout(key)),
      es: () => es.mapKeys(object, (_n, key) => shout(key)),
      remeda: () => R.mapKeys(object, shout),
    },
    "toH with a block": {
      ours: () => hash.toH((key, n) => [key, double(n)]),
      lodash: () => _.mapValues(object, double),
      native: () => new Map([...map].map(([key, n]) => [key, double(n)])),
    },
  };
};
