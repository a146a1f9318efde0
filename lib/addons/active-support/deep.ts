import type { RubyArray } from "../../array/ruby-array";
import { yieldOne } from "../../core/blocks/blocks";
import {
  elementsOf,
  identityOf,
  isObject,
  isPlainObject,
  kindOf,
  pairsOf,
  type Fn,
} from "../../core/objects/kinds";
import { RecursionGuard } from "../../core/protocols/recursion";
import type { RubyHash } from "../../hash/ruby-hash";
import { syncBlock } from "../shared/inputs";
import { usersAnswer } from "./blank";
import { likeOriginal, shallowCopy } from "./copying";
import { asHash, inFormOf, keysOf, tooDeep, type PlainObject } from "./nesting";

type Convert = (value: unknown) => unknown;

/** Lets `step` recurse. */
function recursing(step: (value: object, again: Convert) => unknown, leaf: Convert): Convert {
  const guard = new RecursionGuard();
  const again: Convert = (value) => {
    const kind = isObject(value) && kindOf(value);
    if (kind !== "Array" && kind !== "Hash") return leaf(value ?? null);
    return guard.run(identityOf(value), null, tooDeep, () => step(value as object, again));
  };
  return again;
}

function mapFields(record: PlainObject, convert: Convert): PlainObject {
  const copy = { ...record };
  for (const key of keysOf(copy)) copy[key] = convert(copy[key]);
  return copy;
}

function mapElements(array: object, convert: Convert, inPlace: boolean): unknown {
  if (Array.isArray(array)) return [...array].map((element) => convert(element));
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
      // Rails makes every hash of the receiver's class.
      const renamed = new (hash.constructor as new () => RubyHash)();
      const add = (key: unknown, entry: unknown) =>
        renamed.set(yieldOne(rename, key), again(entry));
      if (isPlainObject(value)) for (const pair of pairsOf(value)) add(pair[0], pair[1]);
      else asHash(value).each(add);
      return renamed;
    },
    (leaf) => leaf,
  )(hash);
}

export function transformValuesDeeply(hash: object, block: Fn, inPlace: boolean): unknown {
  return recursing(
    (value, again) => {
      if (elementsOf(value)) return mapElements(value, again, inPlace);
      if (isPlainObject(value)) return mapFields(value, again);
      const own = asHash(value);
      return inFormOf(inPlace ? own.transformValuesBang(again) : own.transformValues(again), value);
    },
    (leaf) => yieldOne(block, leaf),
  )(hash);
}

function copyHash(hash: object, again: Convert): unknown {
  if (isPlainObject(hash)) return mapFields(hash, again);
  const copy = asHash(hash).dup();
  for (const [key, value] of pairsOf(hash)) {
    // As in Rails, any other key is copied too, which moves it to the end.
    if (typeof key !== "string" && typeof key !== "symbol") copy.delete(key);
    copy.set(again(key), again(value));
  }
  const result = inFormOf(copy, hash);
  return result === copy ? copy : likeOriginal(result, hash);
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
