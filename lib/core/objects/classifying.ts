import type { RubyArray } from "../../array/ruby-array";
import type { RubyHash } from "../../hash/ruby-hash";
import { kindOf } from "./kinds";

/** Whatever is read as a Hash. */
type AnyHash =
  RubyHash<unknown, unknown> | ReadonlyMap<unknown, unknown> | { [key: string]: unknown };

/**
 * `is_a?(Hash)`: whether this is a `RubyHash`, a plain object or a `Map`.
 * @example [isHash({ a: 1 }), isHash(rb({})), isHash([]), isHash(new Date())] // => [true, true, false, false]
 */
export function isHash(value: unknown): value is AnyHash {
  return kindOf(value) === "Hash";
}

/**
 * `is_a?(Array)`: whether this is a `RubyArray` or a plain array.
 * @example [isArray([1]), isArray(rb([1])), isArray(range(1, 2))] // => [true, true, false]
 */
export function isArray(value: unknown): value is RubyArray<unknown> | readonly unknown[] {
  return kindOf(value) === "Array";
}
