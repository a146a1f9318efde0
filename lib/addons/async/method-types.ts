import type { RubyArray } from "../../array/ruby-array";
import type {
  ArrayView,
  Block,
  Comparator,
  Guard,
  GuardOfWhole,
  Matching,
  NotFunction,
  NotMatching,
  Pattern,
} from "../../core/blocks/block-types";
import type { ENTRIES } from "../../core/objects/kinds";
import type { MethodName } from "../../core/objects/names";
import type { Int } from "../../core/protocols/coercion";
import type { Truthy } from "../../core/protocols/truth";
import type { Combined, Halves, KeyOf, Pair, Total, ValueOf } from "../../enumerable/types";
import type { RubyHash } from "../../hash/ruby-hash";
import type { RubySet } from "../../set/ruby-set";
import type { AsyncEnumerator } from "./async-enumerator";

// The types of the methods that AsyncEnumerator borrows. Each does what it does on a Lazy.

type Eventually<T> = T | PromiseLike<T>;

/** What `flatMap` makes of an answer `U`: it opens arrays, Lazies and async sources. */
export type Opened<U> = U extends readonly (infer E)[] | ArrayView<infer E> | AsyncIterable<infer E>
  ? E
  : U extends { force(): ArrayView<infer E> }
    ? E
    : U;

/** The methods that answer another AsyncEnumerator, and read nothing yet. */
export interface Transforming<T, V> {
  map<U>(block: Block<T, U, V>): AsyncEnumerator<Awaited<U>>;
  collect: this["map"];
  select<S extends T>(block: Guard<T, S>): AsyncEnumerator<S>;
  select(block: Block<T>): AsyncEnumerator<T, V>;
  filter: this["select"];
  findAll: this["select"];
  reject<S extends T>(block: Guard<T, S>): AsyncEnumerator<Exclude<T, S>>;
  reject(block: Block<T>): AsyncEnumerator<T, V>;
  filterMap<U>(block: Block<T, U, V>): AsyncEnumerator<Truthy<Awaited<U>>>;
  /** A pattern that is a function has to be sync. */
  grep<P>(pattern: P | ((value: T) => boolean)): AsyncEnumerator<Matching<T, P>>;
  grep<P, U>(
    pattern: P | ((value: T) => boolean),
    block: Block<Matching<T, P>, U>,
  ): AsyncEnumerator<Awaited<U>>;
  grepV<P>(pattern: P | ((value: T) => boolean)): AsyncEnumerator<NotMatching<T, P>>;
  grepV<P, U>(
    pattern: P | ((value: T) => boolean),
    block: Block<NotMatching<T, P>, U>,
  ): AsyncEnumerator<Awaited<U>>;
  compact(): AsyncEnumerator<NonNullable<T>, NonNullable<V>>;
  uniq(block?: Block<T>): AsyncEnumerator<T, V>;
  take(count: Int): AsyncEnumerator<T, V>;

  takeWhile<S extends T>(block: GuardOfWhole<T, V, S>): AsyncEnumerator<S>;
  takeWhile(block: Block<T, unknown, V>): AsyncEnumerator<T, V>;
  drop(count: Int): AsyncEnumerator<T, V>;
  dropWhile(block: Block<T, unknown, V>): AsyncEnumerator<T, V>;
  withIndex(block: (element: T, index: number) => unknown): AsyncEnumerator<T>;
  withIndex(offset?: Int | null): AsyncEnumerator<[T, number], T>;
  withIndex(offset: Int | null, block: (element: T, index: number) => unknown): AsyncEnumerator<T>;
  chunk<K>(block: Block<T, K>): AsyncEnumerator<[NonNullable<Awaited<K>>, T[]]>;
  chunkWhile(block: (before: T, after: T) => unknown): AsyncEnumerator<T[]>;
  sliceWhen(block: (before: T, after: T) => unknown): AsyncEnumerator<T[]>;
  sliceBefore(test: Block<T> | Pattern): AsyncEnumerator<T[]>;
  sliceAfter(test: Block<T> | Pattern): AsyncEnumerator<T[]>;
}

/** The methods that run with a block, and answer another AsyncEnumerator without one. */
export interface Iterating<T> {
  eachWithIndex(): AsyncEnumerator<[T, number], T>;
  eachWithIndex(block: (element: T, index: number) => unknown): Promise<unknown>;
  eachWithObject<M>(memo: M): AsyncEnumerator<[T, M], T>;
  eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): Promise<M>;
  withObject: this["eachWithObject"];
  eachEntry(): AsyncEnumerator<T>;
  eachEntry(block: Block<T>): Promise<this>;
  reverseEach(): AsyncEnumerator<T>;
  reverseEach(block: Block<T>): Promise<this>;
  eachSlice(length: Int): AsyncEnumerator<T[]>;
  eachSlice(length: Int, block: Block<T[]>): Promise<this>;
  eachCons(length: Int): AsyncEnumerator<T[]>;
  eachCons(length: Int, block: Block<T[]>): Promise<this>;
  cycle(block: Block<T>): Promise<null>;
  cycle(times?: Int | null): AsyncEnumerator<T>;
  cycle(times: Int | null, block: Block<T>): Promise<null>;
}

/** The methods that read the source and answer a promise. Comparators have to be sync. */
export interface Consuming<T, V> {
  toA(): Promise<RubyArray<T>>;
  force: this["toA"];
  entries: this["toA"];
  toH(): Promise<RubyHash<KeyOf<T>, ValueOf<T>>>;
  toH<P extends Pair>(block: Block<T, Eventually<P>, V>): Promise<RubyHash<KeyOf<P>, ValueOf<P>>>;
  toSet(): Promise<RubySet<T>>;
  toSet<U>(block: Block<T, U>): Promise<RubySet<Awaited<U>>>;
  first(): Promise<T | null>;
  first(count: Int): Promise<RubyArray<T>>;
  find<S extends T>(block: Guard<T, S>): Promise<S | null>;
  find(block: Block<T>): Promise<T | null>;
  find<S extends T, D = null>(
    ifNone: (() => D) | null,
    block: Guard<T, S>,
  ): Promise<S | Awaited<D>>;
  find<D = null>(ifNone: (() => D) | null, block: Block<T>): Promise<T | Awaited<D>>;
  detect: this["find"];
  findIndex(test: Block<T, unknown, V> | NotFunction): Promise<number | null>;
  include(value: unknown): Promise<boolean>;
  member: this["include"];
  count(test?: Block<T, unknown, V> | NotFunction): Promise<number>;
  all(test?: Block<T, unknown, V> | Pattern): Promise<boolean>;
  any: this["all"];
  none: this["all"];
  one: this["all"];
  inject(block: (memo: T, element: T) => Eventually<T>): Promise<T | null>;
  inject(operator: MethodName): Promise<Combined<T> | null>;
  inject<M>(initial: M, block: (memo: M, element: T) => Eventually<M>): Promise<M>;
  inject<M>(initial: M, operator: MethodName): Promise<Combined<M | T>>;
  reduce: this["inject"];
  sum(): Promise<Total<T>>;
  sum<U>(block: Block<T, U>): Promise<Total<Awaited<U>>>;
  sum<U>(block: (...values: never[]) => U): Promise<Total<Awaited<U>>>;
  sum<I>(initial: I): Promise<Total<T, I>>;
  sum<I, U>(initial: I, block: Block<T, U>): Promise<Total<Awaited<U>, I>>;
  partition<S extends T>(block: Guard<T, S>): Promise<Halves<S[], Exclude<T, S>[]>>;
  partition(block: Block<T>): Promise<RubyArray<T[]>>;
  groupBy<K>(block: Block<T, K>): Promise<RubyHash<Awaited<K>, T[]>>;
  tally(): Promise<RubyHash<T, number>>;
  tally<H extends { readonly [ENTRIES]: unknown }>(counts: H): Promise<H>;
  sort(block?: Comparator<T>): Promise<RubyArray<T>>;
  sortBy(block: Block<T>): Promise<RubyArray<T>>;
  min(block?: Comparator<T> | null): Promise<T | null>;
  min(count: Int, block?: Comparator<T>): Promise<RubyArray<T>>;
  max: this["min"];
  minmax(block?: Comparator<T>): Promise<RubyArray<T | null>>;
  minBy(block: Block<T>): Promise<T | null>;
  minBy(count: Int, block: Block<T>): Promise<RubyArray<T>>;
  maxBy: this["minBy"];
  minmaxBy(block: Block<T>): Promise<RubyArray<T | null>>;
}
