import type { RubyFloat } from "../numbers/float";
import type { Class, STORE } from "../objects/kinds";
import type { Store } from "../storage/store";

/** What any `RubyArray` of `T` looks like from below the layer that defines it. */
export interface ArrayView<T> {
  readonly [STORE]: Store<T>;
}

/** A plain array, a `RubyArray`, or an object that converts to one. */
export type ArrayOf<T> = readonly T[] | ArrayView<T> | { toAry(): readonly T[] | ArrayView<T> };

/** The parameters of a block over which a `T` is spread. */
type Spread<T> = T extends readonly unknown[] ? [...T] : T extends ArrayView<infer E> ? E[] : never;

// Overloads cannot type both `(pair) =>` and `(a, b) =>`: the first one tried fixes the parameters.
// In a union, `Hint` lends parameter types only to a block of two or more, and `Check` accepts it.
interface Hint<A extends unknown[], U> {
  (...values: A): U;
  <Z>(value: Z): U;
}
interface Check<A extends unknown[], U> {
  (...values: A): U;
  <Z>(...values: Z[]): U;
}
type Spreading<A extends unknown[], U> = [A] extends [never] ? never : Hint<A, U> | Check<A, U>;

/**
 * A block over elements `T` that answers `U`. With one parameter it gets a `V`, which is the first
 * value where several are passed on. With more, the element is spread over them.
 */
export type Block<T, U = unknown, V = T> = ((value: V) => U) | Spreading<Spread<T>, U>;

/** A type guard. Its overload is tried first, so it has to lend a spreading block its types too. */
export type Guard<T, S extends T> = ((value: T) => value is S) | Spreading<Spread<T>, never>;

/** A {@link Guard} for a method whose block gets a `V`. It narrows only if that is the element. */
export type GuardOfWhole<T, V, S extends T> =
  ((value: V) => value is S & V) | Spreading<Spread<T>, never>;

/** A function typed as loosely as a method, so that a collection of cats stays one of animals. */
export type Method<A, R> = { method(argument: A): R }["method"];

/** A block that orders two elements, like `<=>`. */
export type Comparator<T> = (left: T, right: T) => number | bigint | null;

/** Anything but a function, which in a pattern's place would be the block. */
export type Pattern = Class | Uncallable | NotFunction;

/** `Symbol` and `BigInt` without their call signatures, which would leave a block untyped. */
type Uncallable = Pick<SymbolConstructor, "for"> | Pick<BigIntConstructor, "asIntN">;

/** Any value that cannot be taken for a block. */
export type NotFunction =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | (object & { apply?: never })
  | { [key: string]: unknown; apply?: never };

/** What a class or built-in constructor `P` matches. `never` for any other pattern. */
type Instances<P> = P extends StringConstructor
  ? string
  : P extends NumberConstructor
    ? number | bigint | RubyFloat
    : P extends BooleanConstructor
      ? boolean
      : P extends SymbolConstructor
        ? symbol
        : P extends BigIntConstructor
          ? bigint
          : P extends ArrayConstructor
            ? readonly unknown[] | ArrayView<unknown>
            : P extends ObjectConstructor
              ? unknown
              : P extends Class<infer I>
                ? I
                : never;

/** A value of unknown type is not taken for a RubyFloat, which most programs never make. */
type Narrow<T, M> = T extends M ? T : M extends RubyFloat ? never : M extends T ? M : never;

/** The elements `T` that the pattern `P` can match. */
export type Matching<T, P> = P extends RegExp
  ? Narrow<T, string | symbol>
  : [Instances<P>] extends [never]
    ? T
    : [Instances<P>] extends [RubyFloat]
      ? Extract<T, RubyFloat | number> | (unknown extends T ? RubyFloat | number : never)
      : Narrow<T, Instances<P>>;

/** The elements `T` that the pattern `P` can fail to match. */
export type NotMatching<T, P> = [P] extends [null]
  ? Exclude<T, null | undefined>
  : Exclude<T, Instances<P>>;
