import type { RubyArray } from "../array/ruby-array";
import type { ArrayOf, ArrayView } from "../core/blocks/block-types";
import type { Truthy } from "../core/protocols/truth";
import type { Enumerator } from "../enumerator/enumerator";
import type { RubyHash } from "../hash/ruby-hash";
import type { RubySet } from "../set/ruby-set";

/** Anything with Ruby's `each`: a JavaScript iterable, or an object with such a method. */
export type Each<T = unknown> =
  (Iterable<T> & object) | { each(block: (value: T, ...more: unknown[]) => unknown): unknown };

/** What `each` yields on an `E`. */
export type ElementOf<E> = E extends Iterable<infer T> ? T : E extends Each<infer T> ? T : never;

/** One level of flattening. */
export type Unnested<U> = U extends readonly (infer E)[] | ArrayView<infer E> ? E : U;

/** An Array of two that differ in type. The compiler takes only a tuple apart, so it passes
 * for one, whose methods that it lacks cannot be called. */
export type Halves<A, B> = {
  first(): A;
  last(): B;
  get(index: 0): A;
  get(index: 1): B;
  fetch(index: 0): A;
  fetch(index: 1): B;
} & Settled<RubyArray<A | B>> &
  readonly [A, B] &
  Record<Exclude<keyof (readonly unknown[]), keyof RubyArray | number | symbol>, never>;

/** A type whose `this` is itself. In an intersection with a tuple, `this["select"]` would never end. */
type Settled<T> = { [K in keyof T]: T[K] };

/**
 * Of `rb` in a block's place, the compiler reads only the last overloads. They answer this mark, by
 * which a method that maps knows to work out the type itself.
 */
export interface Wrapping {
  readonly [WRAPS]?: true;
}

declare const WRAPS: unique symbol;

/** As an overload's `this`, selects it only if the block, which answers `U`, is `rb`. */
export type IfWrapping<U> = PropertyKey extends keyof U
  ? never
  : typeof WRAPS extends keyof U
    ? unknown
    : never;

/** What a block that answers `U` makes of a `C`, if that block is `rb`. */
export type Mapped<U, C> = U extends Wrapping ? Wrapped<C> : U;

/** What `rb` makes of a `C`. */
export type Wrapped<C> = C extends { minmaxBy: unknown }
  ? C
  : C extends readonly (infer E)[]
    ? RubyArray<E>
    : C extends ReadonlyMap<infer K, infer V>
      ? RubyHash<K, V>
      : C extends ReadonlySet<infer E>
        ? RubySet<E>
        : C extends Each<infer E>
          ? Enumerator<E>
          : RubyHash<string, keyof C extends never ? unknown : C[keyof C]>;

/** What `zip` takes. */
export type Partner = Each | ArrayOf<unknown>;

type PartnerValue<P> = P extends Each ? ElementOf<P> : P extends ArrayOf<infer E> ? E : never;

/** A row of `zip`: a partner that has ended gives nil. */
export type Row<T, O extends readonly unknown[]> = [
  T,
  ...{ [K in keyof O]: PartnerValue<O[K]> | null },
];

/** The key and the value of a pair `P`. */
export type KeyOf<P> = P extends readonly [infer K, unknown] ? K : Unnested<P>;
export type ValueOf<P> = P extends readonly [unknown, infer V] ? V : Unnested<P>;

/** What a block may answer where a key and a value are wanted. */
export type Pair = readonly [unknown, unknown] | readonly unknown[] | ArrayView<unknown>;

/** A literal type's base, for a value that arithmetic or a block will change. */
export type Widened<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends bigint
      ? bigint
      : T;

/** What an operator makes of two `T`s. Integers become bigints past 2^53. */
export type Combined<T> = T extends number | bigint
  ? Widened<T> | bigint
  : T extends readonly (infer E)[]
    ? T | RubyArray<E>
    : Widened<T>;

/** What `sum` makes of `T`s and an initial `I`. */
export type Total<T, I = number> = I extends readonly unknown[] | ArrayView<unknown>
  ? RubyArray<Unnested<T> | Unnested<I>>
  : I extends number
    ? number | Widened<T>
    : Widened<I>;

/** The results that depend on what a block answers (`U`), for the method's own `T`. */
interface Outcomes<T, U> {
  map: RubyArray<U>;
  flatMap: RubyArray<Unnested<U>>;
  filterMap: RubyArray<Truthy<U>>;
  groupBy: RubyHash<U, T[]>;
  chunk: Enumerator<[NonNullable<U>, T[]], null>;
  classify: RubyHash<U, RubySet<T>>;
  transformKeys: RubyHash<U, T>;
  transformValues: RubyHash<T, U>;
}

declare const PENDING: unique symbol;

/** An Enumerator's result type that waits for the block which `each` or `withIndex` will get. */
export interface Pending<K extends keyof Outcomes<unknown, unknown>, T = unknown> {
  readonly [PENDING]: [K, T];
}

/** An Enumerator's result type `R`, now that the block is known to answer `U`. */
export type Outcome<R, U> = R extends Pending<infer K, infer T> ? Outcomes<T, U>[K] : R;
