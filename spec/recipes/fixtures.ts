import { rb, RubyHash, sym, type RubyArray } from "ruby-enumerable";

/** Ruby's `%i[a b c]`. */
export function syms(names: string): RubyArray<symbol> {
  return words(names).map((name) => sym(name));
}

/** Ruby's `%w[a b c]`. */
export function words(text: string): RubyArray<string> {
  return rb(text.split(" "));
}

/** Ruby's `{a: 1}`, whose keys are Symbols. */
export function symHash<V>(record: Record<string, V>): RubyHash<symbol, V> {
  return RubyHash.of(Object.entries(record)).transformKeys((key) => sym(key));
}

/** `Array#difference` removes every copy. This removes one for each. */
export const LESS =
  "less = ->(a, b) { b.each_with_object(a.dup) { |e, rest| i = rest.index(e) and rest.delete_at(i) } }";
