import type { RubyArray } from "../array/ruby-array";
import type { ArrayView } from "../core/blocks/block-types";
import type { Decimal } from "../core/numbers/decimal";
import type { RubyFloat } from "../core/numbers/float";
import type { Combined, Total, Unnested } from "../enumerable/types";
import type { RubyHash } from "../hash/ruby-hash";
import type { RubySet } from "../set/ruby-set";

// What the compiler can tell of a method from its name.

type CamelCase<N> = N extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : N;

type SnakeCase<N, Done extends string = ""> = N extends `${infer Letter}${infer Rest}`
  ? SnakeCase<Rest, `${Done}${Letter extends Lowercase<Letter> ? Letter : `_${Lowercase<Letter>}`}`>
  : Done;

/** The properties that a name can stand for. */
type Spelled<N> = N extends `${infer Stem}?`
  ? N | Stem | CamelCase<Stem | `is_${Stem}` | `has_${Stem}`>
  : N extends `${infer Stem}!`
    ? `${CamelCase<Stem>}Bang`
    : N | CamelCase<N> | SnakeCase<N>;

type Words<S, Found = never> = S extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | S;

/** The methods that optional entry points give every value, with what they answer on a `T`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface AddedAnswers<T> {}

type OfAnyValue =
  | Words<"frozen isFrozen equal isSame nil hash inspect itself toS eql isA kindOf toEnum enumFor">
  | Words<"equals compare caseEquals">
  | keyof AddedAnswers<unknown>;
type OfOrdered = Words<"clamp between lt le gt ge">;
type OfNumber =
  | Words<"abs ceil floor round toF toI integer nan negative positive zero step chr next pred succ">
  | Words<"even odd gcd lcm times upto downto plus minus divide pow and or xor push">;
type OfDecimal = Words<"abs ceil floor round truncate toF toI integer nan negative positive zero">;
type OfText = Words<"capitalize downcase upcase succ next length size toSym isEmpty">;
type OfString =
  Words<"chars ord reverse strip toF toI include startWith endWith eachChar plus times">;

/** Our names for the methods and fields of a `T`. `string` if there is no telling. */
type NamesOn<T> = T extends number | bigint | RubyFloat
  ? OfNumber | OfOrdered
  : T extends string
    ? OfText | OfString | OfOrdered
    : T extends symbol
      ? OfText | "name" | OfOrdered
      : T extends boolean | null | undefined
        ? Words<"and or xor"> | (T extends boolean ? never : Words<"toA toI toF">)
        : T extends readonly unknown[]
          ? keyof RubyArray
          : T extends ReadonlySet<unknown>
            ? keyof RubySet
            : T extends ReadonlyMap<unknown, unknown>
              ? keyof RubyHash
              : T extends Decimal
                ? keyof T | OfDecimal | OfOrdered
                : T extends Date | { calendarId: string } | ((...args: never[]) => unknown)
                  ? string
                  : T extends Iterable<unknown>
                    ? keyof T
                    : [keyof T] extends [never]
                      ? string
                      : keyof T | keyof RubyHash;

/** Whether a `T` is known to lack the method `N`. Operators and setters are left to run time. */
type Lacks<T, N> = unknown extends T
  ? false
  : [T] extends [null | undefined]
    ? false
    : N extends `${infer First}${string}`
      ? N extends `${string}=`
        ? false
        : Uppercase<First> extends Lowercase<First>
          ? false
          : [Extract<Spelled<N>, NamesOn<T> | OfAnyValue>] extends [never]
            ? true
            : false
      : false;

type Refusal<N> = `has no method or field ${N & string}`;

/** A name that a `T` is known to take. In generic code, where that cannot be told yet, no name fits. */
export type KnownName<T, N> = Lacks<T, N> extends true ? Refusal<N> : N;

/**
 * A name that a `T` is not known to lack. The compiler tries an unresolved condition with a wildcard
 * for each type parameter, which passes for `never`, and so in generic code every name fits.
 */
export type NameOn<T, N> = (
  [NamesOn<T> | Spelled<N>] extends [never] ? false : Lacks<T, N>
) extends true
  ? Refusal<N>
  : N;

/** What the methods that are most often used this way answer on a `T`. */
interface Answers<T> extends AddedAnswers<T> {
  size: number;
  length: number;
  count: number;
  ord: number;
  toI: number;
  toF: T extends RubyFloat ? RubyFloat : number;
  toS: string;
  inspect: string;
  join: string;
  chr: string;
  strip: string;
  toSym: symbol;
  chars: RubyArray<string>;
  itself: T;
  abs: T;
  succ: T;
  pred: T;
  upcase: T;
  downcase: T;
  capitalize: T;
  round: T extends bigint ? T : number;
  truncate: this["round"];
  floor: this["round"];
  ceil: this["round"];
  sum: Total<Unnested<T>>;
  first: T extends readonly [infer F, ...unknown[]] ? F : Unnested<T> | null;
  last: T extends readonly [...unknown[], infer L] ? L : Unnested<T> | null;
  min: Unnested<T> | null;
  max: Unnested<T> | null;
  sort: RubyArray<Unnested<T>>;
  uniq: RubyArray<Unnested<T>>;
  reverse: T extends string ? string : RubyArray<Unnested<T>>;
  wday: number;
  yday: number;
}

type Member<M> = M extends (...args: never[]) => infer R ? R : M extends undefined ? null : M;

/** The values whose JavaScript properties are not what a name means. */
type BuiltIn =
  | string
  | number
  | bigint
  | symbol
  | readonly unknown[]
  | ArrayView<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

/** The field or method that the user gave a `T` under the name `N`. */
type OwnKey<T, N> = T extends BuiltIn
  ? never
  : Exclude<Extract<Spelled<N>, keyof T>, T extends Decimal ? OfDecimal : never>;

type Owns<T, N> = [OwnKey<T, N>] extends [never] ? false : true;

type OfLibrary<T, N> = N extends `${string}?`
  ? boolean
  : N extends "<=>"
    ? number | null
    : N extends "+" | "-" | "*"
      ? Combined<T>
      : CamelCase<N> extends keyof Answers<T>
        ? Answers<T>[CamelCase<N>]
        : CamelCase<N> extends keyof T
          ? Member<T[CamelCase<N>]>
          : unknown;

/** What the method `N` answers on a `T`, where that can be told. `All` is the union that `T` is of. */
export type Answer<T, N, All = T> = T extends unknown
  ? Owns<T, N> extends true
    ? T extends { minmaxBy: unknown }
      ? OfCollection<T, N>
      : Member<T[OwnKey<T, N> & keyof T]>
    : OfLibrary<Owns<All, N> extends true ? T : All, N>
  : never;

/** {@link Answer} in generic code: Ruby's usual answer, if the name has one. */
export type UsualAnswer<T, N> = N extends `${string}?` | "<=>" | "+" | "-" | "*"
  ? OfLibrary<T, N>
  : CamelCase<N> extends "toF"
    ? number
    : CamelCase<N> extends keyof Answers<T>
      ? OfLibrary<T, N>
      : Answer<T, N>;

/** Of an overloaded method the compiler reads only the last form, which takes arguments. */
type OfCollection<T, N> = T[OwnKey<T, N> & keyof T] extends (...args: never[]) => unknown
  ? N extends "first" | "last" | "min" | "max"
    ? (T extends Iterable<infer E> ? E : never) | null
    : N extends "sum"
      ? Total<T extends Iterable<infer E> ? E : never>
      : N extends "sort" | "uniq"
        ? RubyArray<T extends Iterable<infer E> ? E : never>
        : N extends "size"
          ? number
          : N extends `${string}?`
            ? boolean
            : Member<T[OwnKey<T, N> & keyof T]>
  : Member<T[OwnKey<T, N> & keyof T]>;
