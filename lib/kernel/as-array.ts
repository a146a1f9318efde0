import { RubyArray } from "../array/ruby-array";
import type { ArrayOf } from "../core/blocks/block-types";
import { isArray } from "../core/objects/classifying";
import { kindOf, methodOf } from "../core/objects/kinds";
import { badConversion, convertToArray } from "../core/protocols/coercion";
import { respondTo, send } from "../dispatch/send";
import type { IsRecord } from "./from-js";
import { rb } from "./rb";

/** JavaScript's iterables count as Enumerable, but a byte array is a String. */
function toA(value: unknown): unknown {
  if (respondTo(value, "to_a")) return send(value, "to_a");
  const isIterable = kindOf(value) === "Object" && methodOf(value, Symbol.iterator);
  return isIterable ? rb(value as Iterable<unknown>).toA() : null;
}

/** The elements of what {@link asArray} makes of a `T`. */
export type Listed<T> = unknown extends T
  ? T
  : T extends null | undefined
    ? never
    : T extends string
      ? T
      : T extends ArrayOf<infer E>
        ? E
        : T extends Uint8Array
          ? T
          : T extends Iterable<infer E>
            ? E
            : T extends { toA(): ArrayOf<infer E> }
              ? E
              : IsRecord<T> extends true
                ? [string, T[keyof T]]
                : T;

/**
 * `Array(value)`: nothing for nil, an Array itself, what `to_ary` or else `to_a` gives, or else an
 * Array of the one value. So a Hash becomes its pairs, and a string stays whole.
 * @throws TypeError if the value's own conversion gives no array.
 * @example [asArray(null), asArray("a"), asArray([1]), asArray({ a: 1 })] // => [[], ["a"], [1], [["a", 1]]]
 */
export function asArray<T>(value: T): RubyArray<Listed<T>>;
export function asArray(value: unknown): unknown {
  const array = convertToArray(value) ?? toA(value) ?? [value];
  if (!isArray(array)) throw badConversion(value, "Array", "to_a", array);
  return Array.isArray(array) ? new RubyArray(array) : array;
}
