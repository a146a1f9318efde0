import type { RubyArray } from "../array/ruby-array";
import type { MethodName } from "../core/objects/names";
import type { Data } from "./data";
import type { ByMembers } from "./methods";
import type { Struct } from "./struct";

// How the names of the members, `N`, and a tuple of their types, `T`, become a class.

export type Names = readonly MethodName[];

/** One type for each name. */
type Types<N extends Names> = { -readonly [I in keyof N]: unknown } & unknown[];

type Fields<N extends Names, T extends unknown[]> = {
  -readonly [I in keyof N & `${number}` as N[I] & string]: T[I & keyof T];
};

/** A member takes the place of the method that has its name. */
type Without<Methods, N extends Names> = [N[number] & keyof Methods] extends [never]
  ? Methods
  : Omit<Methods, N[number]>;

/** A member that is left out is nil, so only one that can be nil may be. */
type Shorter<T extends unknown[]> = T extends [...infer Rest, infer Last]
  ? null extends Last
    ? Rest | Shorter<Rest>
    : never
  : never;

type Keywords<F> = Partial<F> & { [K in keyof F as null extends F[K] ? never : K]: F[K] };

type StructArguments<N extends Names, T extends unknown[], KeywordInit> =
  | (KeywordInit extends true ? never : T | Shorter<T>)
  | (KeywordInit extends false ? never : [Keywords<Fields<N, T>>])
  | (T extends { [I in keyof T]: null extends T[I] ? unknown : never } ? [] : never);

/** The methods of a Struct or Data that answer `this`, or that a subclass is likely to override. */
export interface RecordMethods extends ByMembers {
  dup(): this;
  clone(options?: { freeze?: boolean | null }): this;
  freeze(): this;
  tap(block: (receiver: this) => unknown): this;
}

/** {@link RecordMethods} of a Data whose members are `F`. */
export interface DataMethods<F> extends RecordMethods {
  with(changes?: Partial<F>): this;
}

/** `Omit` forgets what `this` is and makes properties of methods, so `Kept` are put back. */
type Shadowed<Methods, Kept, N extends Names> = [N[number] & keyof Methods] extends [never]
  ? Methods
  : Omit<Methods, N[number] | keyof Kept> & Without<Kept, N>;

/** The methods of the classes that `Struct.new` and `Data.define` make. */
interface Defined {
  /**
   * `new`: an instance, from the members in order or from one object literal of keywords.
   * @example const Point = Struct.new("x", "y");
   * [Point.new(1, 2), Point.new({ y: 2 })] // => [#<struct x=1, y=2>, #<struct x=nil, y=2>]
   */
  new: <A extends unknown[], I>(this: new (...args: A) => I, ...args: NoInfer<A>) => I;
  /** `[]`: another name for `new`. */
  of: this["new"];
  /**
   * `members`: the names of the members, as Symbols.
   * @example Struct.new("x", "y").members() // => [:x, :y]
   */
  members(): RubyArray<symbol>;
}

/** What `Struct.new` answers. */
export interface StructClass<N extends Names, KeywordInit = null> extends Defined {
  new <T extends Types<N> = Types<N>>(
    ...args: StructArguments<N, T, KeywordInit>
  ): Shadowed<Struct<T[number], Fields<N, T>>, RecordMethods, N> & Fields<N, T>;
  /**
   * `keyword_init?`: the option that the class was made with, or `null`.
   * @example Struct.new("x", { keywordInit: true }).keywordInit() // => true
   */
  keywordInit(): boolean | null;
}

/** What `Data.define` answers. */
export interface DataClass<N extends Names> extends Defined {
  new <T extends Types<N> = Types<N>>(
    ...args: T | [Fields<N, T>]
  ): Shadowed<Data<T[number], Fields<N, T>>, DataMethods<Fields<N, T>>, N> & Readonly<Fields<N, T>>;
}
