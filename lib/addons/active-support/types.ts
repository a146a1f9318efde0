import type { RubyArray } from "../../array/ruby-array";
import type { ArrayView } from "../../core/blocks/block-types";
import type { Unnested } from "../../enumerable/types";
import type { HashView } from "../../hash/inside";
import type { RubyHash } from "../../hash/ruby-hash";

type Nested<E = unknown> = readonly E[] | ArrayView<E>;
type Keyed<K = unknown, V = unknown> = HashView<K, V> | ReadonlyMap<K, V>;

export declare const YIELDS: unique symbol;

/**
 * A receiver whose elements are `T`, and whose blocks get a `V`. A method that looks into those types
 * reads them from its `this`, since doing so with the class's own would cost it its covariance.
 */
export interface Yielding<T, V = unknown> {
  readonly [YIELDS]?: [T, V];
}

/** The fields of a record, a Struct or a model. */
type Fields<T> = {
  [K in keyof T]-?: T[K] extends (...args: never[]) => unknown ? never : K;
}[keyof T];

/** The keys that `pluck` takes on a `T`. A Symbol's name cannot be told when compiling. */
export type PluckKey<T> = unknown extends T
  ? unknown
  : T extends Nested | string
    ? number
    : T extends Keyed<infer K>
      ? K
      : Fields<T> | symbol | (T extends { eachPair(): unknown } ? number : never);

/** What `pluck` finds in a `T` under the key `K`. */
export type Plucked<T, K> = T extends readonly unknown[]
  ? `${K & number}` extends keyof T
    ? T[`${K & number}`]
    : T[number] | null
  : T extends ArrayView<infer E>
    ? E | null
    : T extends string
      ? string | null
      : T extends HashView
        ? T extends { get(key: never): infer V }
          ? V
          : never
        : T extends ReadonlyMap<unknown, infer V>
          ? V | null
          : K extends keyof T
            ? Exclude<T[K], undefined> | (undefined extends T[K] ? null : never)
            : K extends symbol | number
              ? unknown
              : unknown extends T
                ? unknown
                : null;

export type PluckedRow<T, Keys> = { -readonly [I in keyof Keys]: Plucked<T, Keys[I]> };

/** Two keys or more. */
export type Several<T> = readonly [PluckKey<T>, PluckKey<T>, ...PluckKey<T>[]];

/** The elements that `including` adds for the arguments `A`. */
export type Added<A extends readonly unknown[]> = Unnested<A[number]>;

/** What `Array.wrap` makes of a `T`. */
export type Wrapped<T> = RubyArray<Unnested<NonNullable<T>>>;

/** A value in which every hash has become a `RubyHash` with the keys `K`. */
export type Rekeyed<V, K> = V extends readonly unknown[]
  ? { -readonly [I in keyof V]: Rekeyed<V[I], K> }
  : V extends ArrayView<infer E>
    ? RubyArray<Rekeyed<E, K>>
    : V extends Keyed<infer _, infer Inner>
      ? RubyHash<K, Rekeyed<Inner, K>>
      : V extends Record<string, unknown>
        ? RubyHash<K, Rekeyed<V[keyof V], K>>
        : V;

/** A value in which all but the arrays and hashes has become a `U`. */
export type Revalued<V, U> = V extends readonly unknown[]
  ? { -readonly [I in keyof V]: Revalued<V[I], U> }
  : V extends ArrayView<infer E>
    ? RubyArray<Revalued<E, U>>
    : V extends HashView<infer K, infer Inner>
      ? RubyHash<K, Revalued<Inner, U>>
      : V extends ReadonlyMap<infer K, infer Inner>
        ? Map<K, Revalued<Inner, U>>
        : V extends Record<string, unknown>
          ? { -readonly [K in keyof V]: Revalued<V[K], U> }
          : unknown extends V
            ? unknown
            : U;

/** The values directly inside a `V`, if it is an array or a hash. */
type Inside<V> = V extends Nested<infer E> | Keyed<infer _, infer E>
  ? E
  : V extends Record<string, unknown>
    ? V[keyof V]
    : never;

type KeysIn<V> = V extends Keyed<infer K> ? K : V extends Record<string, unknown> ? string : never;

/** A `V` and all that is inside it. A type that holds itself is given up on after eight levels. */
type Everything<V, Level extends unknown[] = []> = [V] extends [never]
  ? never
  : Level["length"] extends 8
    ? V
    : V | Everything<Inside<V>, [...Level, unknown]>;

/** The keys, and the values that are neither arrays nor hashes, at any depth of a `V`. */
export type DeepKeys<V> = unknown extends V ? unknown : KeysIn<Everything<V>>;
export type Leaves<V> = Exclude<Everything<V>, Nested | Keyed | Record<string, unknown>>;

/** A key after `symbolize_keys`, which leaves alone what has no `to_sym`. */
export type Symbolized<K> = K extends string ? symbol : K;
