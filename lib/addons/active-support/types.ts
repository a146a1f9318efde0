import type { RubyArray } from "../../array/ruby-array";
import type { ArrayView } from "../../core/blocks/block-types";
import type { Truthy } from "../../core/protocols/truth";
import type { Unnested } from "../../enumerable/types";
import type { HashView } from "../../hash/inside";
import type { RubyHash } from "../../hash/ruby-hash";
import type { IsRecord } from "../../kernel/from-js";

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
export type Wrapped<T> = RubyArray<Unwrapped<NonNullable<T>>>;

type Unwrapped<T> = T extends { toAry(): infer A }
  ? Unnested<Truthy<A>> | (A extends null | undefined | false ? T : never)
  : Unnested<T>;

/** What `extract_options!` finds among elements `E`. */
export type Options<E> = unknown extends E
  ? RubyHash
  : RubyHash<KeysIn<E>, Inside<Exclude<E, Nested>>>;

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

/** An object that is no collection. */
export type PlainRecord = object & { readonly [Symbol.iterator]?: never };

/** One object type, as an editor then shows it. */
type Flat<T> = { -readonly [K in keyof T]: T[K] } & {};

type IsHash<T> = T extends Keyed ? true : T extends Nested ? false : IsRecord<T>;
type HashKeys<T> = T extends Keyed<infer K> ? K : string;
type HashValues<T> = T extends Keyed<infer _, infer V> ? V : T[keyof T];

/** What stands under a key that has an `A` on one side and a `B` on the other. A block answers `U`. */
type Settled<A, B, U> = unknown extends A | B
  ? unknown
  : A extends unknown
    ? B extends unknown
      ? [IsHash<A>, IsHash<B>] extends [true, true]
        ? [Extract<A | B, Keyed>] extends [never]
          ? DeepMerged<A, B, U>
          : [A | B] extends [ReadonlyMap<unknown, unknown>]
            ? Map<HashKeys<A | B>, HashValues<A | B> | U>
            : RubyHash<HashKeys<A | B>, HashValues<A | B> | U>
        : [U] extends [never]
          ? B
          : U
      : never
    : never;

/** Whether a record may lack a key. A field that is `undefined` is as good as absent. */
type MayLack<R, K extends keyof R> = undefined extends R[K]
  ? true
  : string extends keyof R
    ? true
    : false;

type MergedField<A, B, K, U> = K extends keyof B
  ? K extends keyof A
    ? | Settled<A[K], Exclude<B[K], undefined>, U>
      | (MayLack<B, K> extends true ? A[K] : never)
      | (MayLack<A, K> extends true ? Exclude<B[K], undefined> : never)
    : B[K]
  : A[K & keyof A];

/** The keys of a record that are sure to have a value. */
type SureKeys<R> = keyof { [K in keyof R as MayLack<R, K> extends true ? never : K]: unknown };

/** What `deepMerge` makes of the records `A` and `B`. */
export type DeepMerged<A, B, U = never> = A extends unknown
  ? B extends unknown
    ? Flat<
        { [K in keyof A as Exclude<K, SureKeys<B>>]: MergedField<A, B, K, U> } & {
          [K in keyof B as K extends SureKeys<B> ? K : Exclude<K, keyof A>]: MergedField<
            A,
            B,
            K,
            U
          >;
        }
      >
    : never
  : never;

type NeverBlank = number | bigint | true | Date;

/** What `compactBlank` makes of a record: a field that could be blank is optional, and never nil. */
export type Compacted<R> = R extends unknown
  ? Flat<
      { [K in keyof R as R[K] extends NeverBlank ? K : never]: R[K] } & {
        [K in keyof R as R[K] extends NeverBlank ? never : K]?: Truthy<R[K]>;
      }
    >
  : never;
