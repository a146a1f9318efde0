import type { RubyArray } from "../array/ruby-array";
import { ArgumentError } from "../core/errors/errors";
import { toName } from "../core/objects/names";
import type { Combined, Total, Unnested } from "../enumerable/types";
import { CallSite } from "./by-name";

type CamelCase<N> = N extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : N;

/** What the methods that are most often used this way answer on a `T`. */
interface Answers<T> {
  size: number;
  length: number;
  count: number;
  ord: number;
  toI: number;
  toF: number;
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
  sum: Total<Unnested<T>>;
  first: Unnested<T> | null;
  last: (T extends readonly [...unknown[], infer L] ? L : Unnested<T>) | null;
  min: Unnested<T> | null;
  max: Unnested<T> | null;
  sort: RubyArray<Unnested<T>>;
  uniq: RubyArray<Unnested<T>>;
  reverse: T extends string ? string : RubyArray<Unnested<T>>;
}

type Member<M> = M extends (...args: never[]) => infer R ? R : M;

/** What the method `N` answers on a `T`, where that can be told. */
type Answer<T, N> = N extends `${string}?`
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

/**
 * Ruby's `&:name`: a block that calls a method, named in either spelling, on its first value. On an
 * instance of your own class it can also read a field.
 * @example range(1, 6).eachSlice(2).map(proc("sum")) // => [3, 7, 11]
 */
export function proc<T, const N extends string | symbol = string>(
  name: N,
): (receiver: T, ...args: unknown[]) => NoInfer<Answer<T, N>>;
export function proc(name: unknown): unknown {
  const site = new CallSite(toName(name), 0);
  return (...values: unknown[]) => {
    if (values.length === 0) throw new ArgumentError("no receiver given");
    return site.call(values[0], values.slice(1));
  };
}
