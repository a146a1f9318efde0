import { tryStr } from "../protocols/coercion";
import { RubyTypeError } from "../errors/errors";
import { inspect } from "../protocols/inspect";
import { symbolName } from "../text/inspect-text";

/** A method's name as an argument, in Ruby's spelling or ours. */
export type MethodName = string | symbol;

/** The names that no rule gives. */
const IRREGULAR = new Map(
  `[] get, []= set, << push, + plus, - minus, * times, / divide, ** pow, & and, | or, ^ xor, % step,
   <=> compare, == equals, === caseEquals, < lt, <= le, > gt, >= ge, key? hasKey, value? hasValue,
   add? tryAdd, delete? tryDelete, equal? isSame`
    .split(/,\s+/)
    .map((pair) => pair.split(" ") as [string, string]),
);

const ADJECTIVE = /^(?:empty|frozen|disjoint|compare_by_identity|(?:proper_)?su(?:b|per)set)\?$/;

/** Our name for a Ruby method: `each_slice` is `eachSlice`, and `sort!` is `sortBang`. */
export function jsName(rubyName: string): string {
  return (
    IRREGULAR.get(rubyName) ??
    rubyName
      .replace(ADJECTIVE, "is_$&")
      .replace(/^(\w+)=$/, "set_$1")
      .replace(/(?<=\w)!$/, "_bang")
      .replace(/(?<=\w)\?$/, "")
      .replace(/(?<=[^_])_([a-z])/g, (_, letter: string) => letter.toUpperCase())
  );
}

/** Ruby's spelling of a name that follows the rules for case and for `!`. */
export function snakeName(name: string): string {
  return name.replace(/Bang$/, "!").replace(/(?<=.)[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function toName(value: unknown): string {
  const name = typeof value === "symbol" ? symbolName(value) : tryStr(value);
  if (name === undefined) throw new RubyTypeError(`${inspect(value)} is not a symbol nor a string`);
  return name;
}

/**
 * A Ruby Symbol, which is `Symbol.for(name)`.
 * @example sym("a") // => :a
 */
export function sym(name: string): symbol {
  return Symbol.for(name);
}
