import type { RubyArray } from "../../array/ruby-array";
import { yieldOne } from "../../core/blocks/blocks";
import { SystemStackError } from "../../core/errors/errors";
import { isRubyFloat } from "../../core/numbers/float";
import {
  elementsOf,
  identityOf,
  isObject,
  isPlainObject,
  kindOf,
  methodOf,
  ownTableOf,
  pairsOf,
  tagOf,
  type Fn,
} from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { RecursionGuard } from "../../core/protocols/recursion";
import { links } from "../../enumerable/links";
import { RubyHash } from "../../hash/ruby-hash";
import { syncBlock } from "../shared/inputs";
import { usersAnswer } from "./blank";

// The walks through nested hashes and arrays. A plain object, `Map` or array is never changed: it
// is replaced by a copy, which is of its own kind wherever that can hold the result.

type Convert = (value: unknown) => unknown;

function tooDeep(): never {
  throw new SystemStackError("stack level too deep");
}

/** Lets `step` recurse. Ruby runs out of stack on a cycle, and this says so without doing it. */
function recursing(step: (value: object, again: Convert) => unknown, leaf: Convert): Convert {
  const guard = new RecursionGuard();
  const again: Convert = (value) =>
    isObject(value) && (kindOf(value) === "Array" || kindOf(value) === "Hash")
      ? guard.run(identityOf(value), null, tooDeep, () => step(value, again))
      : leaf(value ?? null);
  return again;
}

export const isHash = (value: unknown): value is object => kindOf(value) === "Hash";

/** A Hash of ours as it is, and a copy of any other. */
export function asHash(hash: object): RubyHash {
  return ownTableOf(hash) ? (hash as RubyHash) : RubyHash.tryConvert(hash)!;
}

/** `result` in the form that all of `originals` have, if that is a plain object's or a `Map`'s. */
function inFormOf(result: RubyHash, ...originals: object[]): unknown {
  if (originals.some(ownTableOf)) return result;
  const pairs = pairsOf(result);
  if (originals.every(isPlainObject)) return Object.fromEntries(pairs);
  return originals.some(isPlainObject) ? result : new Map(pairs);
}

function mapElements(array: object, convert: Convert, inPlace: boolean): unknown {
  if (Array.isArray(array)) return Array.from(array, (element) => convert(element));
  return inPlace ? (array as RubyArray).mapBang(convert) : (array as RubyArray).map(convert);
}

export function transformKeysDeeply(hash: object, rename: Fn, inPlace: boolean): unknown {
  syncBlock("deep_transform_keys", rename);
  return recursing(
    (value, again) => {
      if (elementsOf(value)) return mapElements(value, again, inPlace);
      if (inPlace) {
        const changed = asHash(value);
        for (const key of changed.keys()) {
          const entry = changed.delete(key);
          changed.set(yieldOne(rename, key), again(entry));
        }
        return changed;
      }
      const renamed = newTable();
      asHash(value).each((key, entry) => renamed.set(yieldOne(rename, key), again(entry)));
      return links.hash(renamed);
    },
    (leaf) => leaf,
  )(hash);
}

export function transformValuesDeeply(hash: object, block: Fn, inPlace: boolean): unknown {
  return recursing(
    (value, again) => {
      if (elementsOf(value)) return mapElements(value, again, inPlace);
      const own = asHash(value);
      return inFormOf(inPlace ? own.transformValuesBang(again) : own.transformValues(again), value);
    },
    (leaf) => yieldOne(block, leaf),
  )(hash);
}

/** Merges `other` into `hash`. The hashes inside are merged into copies. */
export function mergeDeeply(hash: RubyHash, other: unknown, block: Fn | undefined): RubyHash {
  const guard = new RecursionGuard();
  const merge = (into: RubyHash, from: unknown): RubyHash =>
    into.mergeBang(from as RubyHash, (key, ours, theirs) => {
      if (!isHash(ours) || !isHash(theirs)) return block ? block(key, ours, theirs) : theirs;
      const merged = guard.run(ours, theirs, tooDeep, () => merge(asHash(ours).dup(), theirs));
      return inFormOf(merged, ours, theirs);
    });
  return merge(hash, other);
}

/** `dup`. An object of one of JavaScript's other classes has state that no copy would get. */
function shallowCopy(value: unknown): unknown {
  if (!isObject(value) || isRubyFloat(value)) return value;
  const dup = methodOf(value, "dup");
  if (dup) return dup.call(value);
  if (kindOf(value) === "Time") return new Date(Number(value));
  if (kindOf(value) === "Set") return new Set(value as Set<unknown>);
  if (tagOf(value) === "[object Uint8Array]") return Uint8Array.prototype.slice.call(value);
  if (tagOf(value) !== "[object Object]") return value;
  return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object) as object;
}

function copyHash(hash: object, again: Convert): unknown {
  const copy = asHash(hash).dup();
  for (const [key, value] of pairsOf(hash)) {
    // As in Rails, any other key is copied too, which moves it to the end.
    if (typeof key !== "string" && typeof key !== "symbol") copy.delete(key);
    copy.set(again(key), again(value));
  }
  return inFormOf(copy, hash);
}

/** `deep_dup` for a value that has not written its own. */
export function deepDupItself(root: unknown): unknown {
  return recursing(
    (value, again) => {
      const own = value === root ? undefined : usersAnswer(value, "deepDup");
      if (own !== undefined) return own;
      return elementsOf(value) ? mapElements(value, again, false) : copyHash(value, again);
    },
    (leaf) => (leaf === root ? undefined : usersAnswer(leaf, "deepDup")) ?? shallowCopy(leaf),
  )(root);
}

/**
 * `deep_dup`: a copy of a value, and of all that is in its arrays and hashes. Any other object is
 * copied with its own `deepDup` or `dup`, or else field by field.
 * @example const row = { tags: ["a"] };
 * deepDup(row).tags.push("b");
 * row.tags // => ["a"]
 */
export function deepDup<T>(value: T): T {
  return (usersAnswer(value, "deepDup") ?? deepDupItself(value)) as T;
}
