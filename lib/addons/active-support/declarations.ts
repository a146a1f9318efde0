import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import type { Truthy } from "../../core/protocols/truth";
import type { Answer, NameOn } from "../../dispatch/proc-types";
import type { Each } from "../../enumerable/types";
import type { RubyHash } from "../../hash/ruby-hash";
import type { ArrayAdditions } from "./methods/array";
import type {
  ConsumingAdditions,
  PluckingAdditions,
  RejectingAdditions,
} from "./methods/enumerable";
import type { HashAdditions } from "./methods/hash";
import type { ObjectAdditions } from "./methods/object";
import type { RangeAdditions } from "./methods/range";
import type {
  Added,
  Plucked,
  PluckedRow,
  PluckKey,
  Several,
  Wrapped,
  Yielding,
  YIELDS,
} from "./types";
import type {} from "../../enumerable/enumerable";
import type {} from "../../enumerator/enumerator";
import type {} from "../../enumerator/lazy";
import type {} from "../../range/range";
import type {} from "../../struct/types";
import type { AsyncEnumerator as Async } from "../async/async-enumerator";

// The types of what `install.ts` adds. A program sees them only if it imports this entry point.

declare module "../../enumerable/enumerable" {
  interface Consuming<T, V> extends ConsumingAdditions<T, V> {}
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Common<T, V> extends PluckingAdditions, ObjectAdditions {}
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Enumerable<T, V> extends RejectingAdditions<T> {}
}

declare module "../../enumerator/enumerator" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Enumerator<T, R, V> extends RejectingAdditions<T> {}
}

declare module "../../range/range" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Range<T> extends Pick<RangeAdditions, "overlaps"> {}
}

declare module "../../struct/types" {
  interface RecordMethods extends ObjectAdditions {}
}

declare module "../../array/ruby-array" {
  interface RubyArray<T> extends ArrayAdditions<T> {}

  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a static method
  namespace RubyArray {
    /**
     * `Array.wrap`: an empty Array for nil, an array as it is, what `toAry` answers, or else the
     * value in an Array.
     * @example [RubyArray.wrap(null), RubyArray.wrap([1]), RubyArray.wrap({ a: 1 })] // => [[], [1], [{"a" => 1}]]
     */
    function wrap<T>(value: T): Wrapped<T>;
  }
}

declare module "../../hash/ruby-hash" {
  interface RubyHash<K, V, D> extends HashAdditions<K, V, D> {
    /** `excluding`: a Hash without some keys, given one by one or in arrays. */
    excluding(...keys: unknown[]): RubyHash<K, V>;
    without: this["excluding"];
  }
}

declare module "../../enumerator/lazy" {
  interface Lazy<T, V> extends ObjectAdditions {
    pluck<E, const K extends PluckKey<E>>(this: Yielding<unknown, E>, key: K): Lazy<Plucked<E, K>>;
    pluck<E, const K extends Several<E>>(
      this: Yielding<unknown, E>,
      ...keys: K
    ): Lazy<PluckedRow<E, K>>;
    excluding(...elements: unknown[]): Lazy<T, V>;
    without: this["excluding"];
    compactBlank(): Lazy<Truthy<T>, Truthy<V>>;
  }
}

declare module "../async/async-enumerator" {
  interface AsyncEnumerator<T, V> extends ObjectAdditions {
    readonly [YIELDS]?: [T, V];
    pluck<E, const K extends PluckKey<E>>(this: Yielding<unknown, E>, key: K): Async<Plucked<E, K>>;
    pluck<E, const K extends Several<E>>(
      this: Yielding<unknown, E>,
      ...keys: K
    ): Async<PluckedRow<E, K>>;
    excluding(...elements: unknown[]): Async<T, V>;
    without: this["excluding"];
    compactBlank(): Async<Truthy<T>, Truthy<V>>;
    indexBy<K>(block: Block<V, K>): Promise<RubyHash<Awaited<K>, V>>;
    indexWith<U>(block: Block<V, U>): Promise<RubyHash<V, Awaited<U>>>;
    indexWith<U>(block: (...values: never[]) => U): Promise<RubyHash<V, Awaited<U>>>;
    indexWith<U>(value: U): Promise<RubyHash<V, Awaited<U>>>;
    pick<E, const K extends PluckKey<E>>(this: Yielding<E>, key: K): Promise<Plucked<E, K> | null>;
    pick<E, const K extends Several<E>>(
      this: Yielding<E>,
      ...keys: K
    ): Promise<PluckedRow<E, K> | null>;
    many(block?: Block<T, unknown, V>): Promise<boolean>;
    exclude(value: unknown): Promise<boolean>;
    including<A extends unknown[]>(...elements: A): Promise<RubyArray<T | Added<A>>>;
    minimum<E, const N extends string | symbol>(
      this: Yielding<unknown, E>,
      key: NameOn<E, N>,
    ): Promise<Awaited<Answer<E, N>> | null>;
    minimum<U>(key: Block<T, U, V>): Promise<Awaited<U> | null>;
    maximum: this["minimum"];
    sole(): Promise<T>;

    inOrderOf<E, const N extends string | symbol>(
      this: Yielding<E>,
      key: NameOn<E, N> | ((element: T) => unknown),
      series: Each,
      options?: { filter?: boolean },
    ): Promise<RubyArray<T>>;
  }
}

declare module "../../dispatch/proc-types" {
  interface AddedAnswers<T> {
    isBlank: boolean;
    isPresent: boolean;
    isIn: boolean;
    presence: Truthy<T> | null;
    presenceIn: T | null;
    deepDup: T;
  }
}
