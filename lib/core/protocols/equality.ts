import { isRubyFloat } from "../numbers/float";
import { isFloat, isNumeric, type Numeric } from "../numbers/numeric";
import { objectId } from "../objects/identity";
import {
  asMethod,
  elementsOf,
  identityOf,
  isDecimal,
  isObject,
  isPlainObject,
  kindOf,
  madeUpBy,
  methodOf,
  ownTableOf,
  pairsOf,
  type Asked,
} from "../objects/kinds";
import { overriding } from "../objects/modules";
import { asciiOf, valueTypeOf } from "../objects/value-types";
import { canonical, type KeyRules } from "../storage/key-index";
import { Table } from "../storage/table";
import { ask } from "./foreign";
import { hashOf, structuralHash } from "./hashing";
import { RecursionGuard } from "./recursion";
import { truthy } from "./truth";

type Test = (left: unknown, right: unknown) => boolean;

const equalsGuard = new RecursionGuard();
const eqlGuard = new RecursionGuard();
const assumeEqual = () => true;

/** Keys are the same when they are `eql?`. */
export const BY_VALUE: KeyRules = {
  byIdentity: false,
  codeOf: (key) => asciiOf(key) ?? structuralHash(key),
  same: (key, stored) =>
    Array.isArray(key) && Array.isArray(stored)
      ? sameArrays(key, stored, sameOrEql, eqlGuard)
      : areTwins(key, stored) || sameOrEql(key, stored),
};

/** Keys are the same when they are `equal?`. */
export const BY_IDENTITY: KeyRules = {
  byIdentity: true,
  codeOf: (key) =>
    isRubyFloat(key) ? hashOf(key) : elementsOf(key) && objectId(identityOf(key) as object),
  same: isSame,
};

export function newTable<K = unknown, V = unknown>(): Table<K, V> {
  return new Table(BY_VALUE);
}

/** The table of anything of the kind Hash or Set: its own if it has one, or else a copy. */
export function tableOf(collection: object): Table {
  let table = ownTableOf(collection);
  if (table) return table;
  table = newTable();
  for (const [key, value] of pairsOf(collection)) table.set(key, value);
  return table;
}

/** Ruby's `equal?`. Every `NaN` is taken for the one object `Float::NAN`. */
export function isSame(left: unknown, right: unknown): boolean {
  if (isRubyFloat(left) && isRubyFloat(right)) return Object.is(left.value, right.value);
  return left === right || Object.is(canonical(identityOf(left)), canonical(identityOf(right)));
}

function samePrimitive(left: unknown, right: unknown): boolean {
  return canonical(left) === canonical(right);
}

function sameElements(left: unknown[], right: unknown[], test: Test, from: number): boolean {
  for (let i = from; i < left.length; i++) if (!test(left[i], right[i])) return false;
  return left.length === right.length;
}

function sameArrays(left: unknown[], right: unknown[], test: Test, guard: RecursionGuard): boolean {
  if (left === right) return true;
  const { length } = left;
  if (length !== right.length) return false;
  // No cycle can run through the elements that are identical, so they need no guard.
  let i = 0;
  while (i < length && left[i] === right[i]) i++;
  if (i === length) return true;
  return guard.run(left, right, assumeEqual, () => sameElements(left, right, test, i));
}

function sameTables(left: Table, right: Table, test: Test): boolean {
  if (
    left.size !== right.size ||
    (left.size > 0 && left.rules.byIdentity !== right.rules.byIdentity)
  )
    return false;
  return left.every((key, value) => {
    const slot = right.find(key);
    return slot >= 0 && test(value, right.values[slot]);
  });
}

function sameRecords(left: object, right: Record<PropertyKey, unknown>, test: Test): boolean {
  const pairs = pairsOf(left) as [PropertyKey, unknown][];
  return (
    pairs.length === pairsOf(right).length &&
    pairs.every(([key, value]) => Object.hasOwn(right, key) && test(value, right[key]))
  );
}

/** Whether two records hold the very same values, which is how most keys match. */
function areTwins(left: unknown, right: unknown): boolean {
  if (!isPlainObject(left) || !isPlainObject(right)) return false;
  let count = 0;
  for (const key in left) {
    const value = left[key];
    if (value !== right[key] || value === undefined || typeof value === "function") return false;
    count++;
  }
  const { getOwnPropertySymbols: symbolsOf, keys } = Object;
  return count === keys(right).length && symbolsOf(left).length + symbolsOf(right).length === 0;
}

/** Answers `undefined` if `left` is not compared by its structure or its key. */
function sameStructure(left: object, right: unknown, test: Test, guard: RecursionGuard) {
  const elements = elementsOf(left);
  if (elements) {
    const others = elementsOf(right);
    return others !== undefined && sameArrays(elements, others, test, guard);
  }
  const kind = kindOf(left);
  const type = valueTypeOf(left);
  if (type?.same) return type.same(left, right, guard === eqlGuard);
  if (type?.compare) return type.compare(left, right) === 0;
  if (type) {
    const byKeys = () => (guard === eqlGuard ? eql : equals)(type.key(left), type.key(right!));
    return (
      left === right || (valueTypeOf(right) === type && guard.run(left, right, assumeEqual, byKeys))
    );
  }
  if (kind === "Object") return undefined;
  if (kind === "Float") {
    const isComparable = guard === eqlGuard ? isFloat(right) : isNumeric(right);
    return isComparable && Number(left) === canonical((right as Numeric).valueOf());
  }
  if (left === right) return true;
  if (!isObject(right) || kindOf(right) !== kind) return false;
  return guard.run(left, right, assumeEqual, () =>
    isPlainObject(left) && isPlainObject(right)
      ? sameRecords(left, right, test)
      : sameTables(tableOf(left), tableOf(right), test),
  );
}

/** Ruby lets an object that can stand in for a built-in value decide whether it equals one. */
function standsInFor(value: unknown, candidate: Asked): boolean {
  if (isNumeric(value) && isDecimal(candidate)) return true;
  if (!asMethod(candidate.equals) || kindOf(candidate) !== "Object") return false;
  if (isNumeric(value)) return true;
  const has = (name: string, ours: string) =>
    madeUpBy(candidate)?.has(candidate, name) ?? !!methodOf(candidate, ours);
  if (typeof value === "string") return has("to_str", "toStr");
  const kind = kindOf(value);
  return kind === "Array" ? has("to_ary", "toAry") : kind === "Hash" && has("to_hash", "toHash");
}

/**
 * Ruby's `==`: by value for arrays, hashes, sets and dates, and by `equals` for your own classes.
 * @example equals([1, { a: 2 }], [1n, { a: 2 }]) // => true
 */
export function equals(left: unknown, right: unknown): boolean {
  if (!isObject(left) && !isObject(right)) {
    return left === right || (typeof left !== typeof right && samePrimitive(left, right));
  }
  const own = isObject(left) && overriding(left, "equals");
  return own ? truthy(own.call(left, right ?? null)) : builtInEquals(left, right);
}

/** {@link equals}, as the `super` of a subclass that overrides it. */
export function builtInEquals(left: unknown, right: unknown): boolean {
  if (isObject(right) && !Array.isArray(right)) {
    if (standsInFor(left, right) || (!isObject(left) && isRubyFloat(right)))
      return equals(right, left);
  }
  if (!isObject(left)) return typeof left === "string" && asciiOf(right) === left;
  return (
    sameStructure(left, right, sameOrEquals, equalsGuard) ??
    says(left, (left as Asked).equals, right)
  );
}

/** Vue gives out a Proxy for each object that it watches, which a caller may also hold bare. */
function unwatched(value: unknown): unknown {
  return (value as { __v_raw?: object } | null)?.__v_raw ?? value;
}

function says(left: object, method: unknown, right: unknown): boolean {
  const own = asMethod(method);
  return own ? truthy(ask(left, own, right)) : unwatched(left) === unwatched(right);
}

/**
 * Ruby's `eql?`, the equality of Hash keys. Your own classes take part with `eql` and `hash`.
 * @example eql([1, "a"], [1, "a"]) // => true
 */
export function eql(left: unknown, right: unknown): boolean {
  const own = isObject(left) && overriding(left, "eql");
  return own ? truthy(own.call(left, right ?? null)) : builtInEql(left, right);
}

/** {@link eql}, as the `super` of a subclass that overrides it. */
export function builtInEql(left: unknown, right: unknown): boolean {
  if (
    asMethod((right as Asked | null)?.toHash) &&
    kindOf(right) === "Object" &&
    kindOf(left) === "Hash"
  )
    return eql(right, left);
  if (!isObject(left)) return samePrimitive(left, asciiOf(right) ?? right);
  return sameStructure(left, right, sameOrEql, eqlGuard) ?? says(left, (left as Asked).eql, right);
}

const isNaN = (value: unknown) =>
  value !== value || (isRubyFloat(value) && Number.isNaN(value.value));
const areNaN = (left: unknown, right: unknown) => isNaN(left) && isNaN(right);

/** How collections ask `==`: identity first, which is why `[NaN]` includes `NaN`. */
export function sameOrEquals(left: unknown, right: unknown): boolean {
  // The engine compares two values quickest when it is told their type.
  if (typeof left === "number" && typeof right === "number")
    return left === right || (left !== left && right !== right);
  if (typeof left === "string" && typeof right === "string") return left === right;
  return left === right || areNaN(left, right) || equals(left, right);
}

/** How collections ask `eql?`: identity first. */
export function sameOrEql(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== "object")
    return left !== left && right !== right;
  return areNaN(left, right) || eql(left, right);
}

/** Whether every key of one table is in the other. */
export function isContained(inner: Table, outer: Table): boolean {
  return inner.size <= outer.size && inner.every((key) => outer.has(key));
}
