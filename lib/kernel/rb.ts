import { RubyArray } from "../array/ruby-array";
import { RubyTypeError } from "../core/errors/errors";
import { describe } from "../core/objects/class-names";
import { isObject, isPlainObject, kindOf } from "../core/objects/kinds";
import { losslessTableOf } from "../core/protocols/coercion";
import { BY_VALUE } from "../core/protocols/equality";
import { tableOfLiteral } from "../core/storage/records";
import type { Table } from "../core/storage/table";
import { Enumerable, type Consuming } from "../enumerable/enumerable";
import { deferredSource } from "../enumerable/iteration/source";
import { isEnumerable, sourceOf } from "../enumerable/iteration/source-of";
import { links } from "../enumerable/links";
import type { Each, Wrapping } from "../enumerable/types";
import type { Enumerator } from "../enumerator/enumerator";
import type { HashOf, HashView, KeysOf, ValuesOf } from "../hash/inside";
import { RubyHash } from "../hash/ruby-hash";
import { RubySet } from "../set/ruby-set";

type Row = readonly [unknown, unknown, ...unknown[]];

/** Selects the overload that reads rows as tuples only if their columns differ in type. */
type IfMixed<R extends Row> = R[number] extends R[0] ? never : unknown;

/** Selects the overload for a value that is one of our Hashes or a plain one, as `isHash` leaves it. */
type IfAtTimesOurs<H> = [Extract<H, HashView>] extends [never] ? never : unknown;

type Ours = Pick<Consuming<unknown, unknown>, "toArray"> & { minmaxBy: unknown };

function refuse(value: unknown): RubyTypeError {
  let hint = "";
  if (typeof value === "string") hint = ": for its characters, use chars or eachChar";
  else if (isObject(value) && Symbol.asyncIterator in value)
    hint = ": use rbAsync from ruby-enumerable/async";
  return new RubyTypeError(`rb needs a collection, not ${describe(value)}${hint}`);
}

/**
 * Gives a JavaScript value Ruby's methods.
 *
 * - An array gets a `RubyArray` view, which shares its elements.
 * - A plain object or a `Map` is **copied** into a `RubyHash`, and a `Set` into a `RubySet`.
 * - Any other iterable, or object with `each`, gets an Enumerator that reads it when asked.
 * - Our own collections stay as they are.
 * @throws TypeError for anything else, such as `null` or a string.
 * @example rb([3, 1, 2]).sort().first(2) // => [1, 2]
 */
export function rb<C extends Ours>(collection: C): C;
export function rb<T = unknown>(empty: readonly never[]): RubyArray<T>;
export function rb<R extends Row>(rows: readonly R[] & IfMixed<R>): RubyArray<R>;
export function rb<T = unknown>(array: readonly T[]): RubyArray<T>;
export function rb<K, V>(map: ReadonlyMap<K, V>): RubyHash<K, V>;
export function rb<T>(set: ReadonlySet<T>): RubySet<T>;
export function rb<T>(either: readonly T[] | RubyArray<T>): RubyArray<T>;
export function rb<H extends HashOf<unknown, unknown>>(
  either: H & IfAtTimesOurs<H>,
): RubyHash<KeysOf<H>, ValuesOf<H>>;
export function rb<T>(iterable: Each<T>): Enumerator<T>;
export function rb<O extends object>(
  record: O,
): RubyHash<string, keyof O extends never ? unknown : O[keyof O]>;
// No call gets this far. The compiler reads the last two overloads where `rb` is itself a block.
export function rb(passedOn: object): RubyHash<string, unknown> & Wrapping;
export function rb(passedOn: object): RubyHash<string, unknown> & Wrapping;
export function rb(value: unknown): unknown {
  return Array.isArray(value) ? new RubyArray(value) : wrap(value);
}

/** Stands apart so that `rb` leaves the engine room to compile the rest of a chain into its caller. */
function wrap(value: unknown): unknown {
  const literal = tableOfLiteral(value, BY_VALUE);
  if (literal) return new RubyHash(literal);
  if (value instanceof Enumerable) return value;
  const kind = kindOf(value);
  if (kind === "Set") return new RubySet(losslessTableOf(value as object) as Table<unknown, null>);
  if (kind !== "Hash" && isEnumerable(value)) {
    return links.enumerator(
      value,
      { name: "each" },
      deferredSource(() => sourceOf(value)),
    );
  }
  if (kind === "Hash" || (isPlainObject(value) && !(Symbol.asyncIterator in value))) {
    return new RubyHash(losslessTableOf(value as object));
  }
  throw refuse(value);
}
