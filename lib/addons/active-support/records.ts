import { asBlock } from "../../core/blocks/blocks";
import { wrongType } from "../../core/errors/failures";
import { isPlainObject } from "../../core/objects/kinds";
import { isBlank } from "./blank";
import { mergeRecordsDeeply } from "./merging";
import { addField, keysOf, type PlainObject } from "./nesting";
import type { Compacted, DeepKeys, DeepMerged, Leaves, PlainRecord } from "./types";

// Two of Hash's additions as functions of a plain object, whose fields so keep their own types.

function toRecord(value: unknown): PlainObject {
  if (isPlainObject(value)) return value;
  throw wrongType(value, "expected a plain object");
}

/**
 * `deep_merge` of plain objects: a new one, in which two objects under one key are merged in their
 * turn. A block settles any other conflict. A field of `other` that is `undefined` counts as absent.
 * @example deepMerge({ db: { host: "a", pool: 5 } }, { db: { pool: 9 } }).db.pool // => 9
 */
export function deepMerge<A extends PlainRecord, B extends PlainRecord>(
  record: A,
  other: B,
): DeepMerged<A, B>;
export function deepMerge<A extends PlainRecord, B extends PlainRecord, U>(
  record: A,
  other: B,
  block: (key: DeepKeys<A>, ours: Leaves<A>, theirs: Leaves<B>) => U,
): DeepMerged<A, B, U>;
export function deepMerge(record: unknown, other: unknown, block: unknown = null): unknown {
  return mergeRecordsDeeply(toRecord(record), toRecord(other), asBlock(block));
}

/**
 * `compact_blank` of a plain object: a new one, without the fields that are blank.
 * @example compactBlank({ name: " ", age: 0, tags: [] }) // => {"age" => 0}
 */
export function compactBlank<R extends PlainRecord>(record: R): Compacted<R>;
export function compactBlank(record: unknown): unknown {
  const copy = { ...toRecord(record) };
  const present: PlainObject = {};
  for (const key of keysOf(copy)) if (!isBlank(copy[key])) addField(present, key, copy[key]);
  return present;
}
