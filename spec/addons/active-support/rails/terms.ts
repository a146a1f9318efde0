import fc from "fast-check";
import { Enumerable, inspect, range, rb, RubyHash, RubySet, sym } from "ruby-enumerable";

/** A value as Ruby source, and a way to make it afresh here. */
export interface Term {
  ruby: string;
  make(): unknown;
}

type Terms = fc.Arbitrary<Term>;

class Bag extends Enumerable() {
  constructor(readonly elements: unknown[]) {
    super();
  }

  override each(block: (element: unknown) => unknown) {
    for (const element of this.elements) block(element);
  }

  inspect() {
    return "Bag";
  }
}

export const among = (...values: unknown[]): Terms =>
  fc.constantFrom(...values.map((value) => ({ ruby: inspect(value), make: () => value })));

const listOf = (terms: Term[]) => terms.map(({ ruby }) => ruby).join(", ");
const made = (terms: Term[]) => terms.map((term) => term.make());

function wrapped(
  elements: Terms,
  ruby: (list: string) => string,
  make: (list: unknown[]) => unknown,
) {
  return fc
    .array(elements, { maxLength: 6 })
    .map((terms): Term => ({ ruby: ruby(listOf(terms)), make: () => make(made(terms)) }));
}

export const key = among("a", "b", "c", sym("a"), sym("b"), 0, 1, null);
export const count = among(-7, -3, -2, -1, 0, 1, 2, 3, 4, 7, null);
const scalar = among(null, false, true, 0, 1, 2, 0.5, "", " ", "\t\u00a0", "\ufeff", "a", sym("a"));

const bracketed = (list: string) => `[${list}]`;
const plainArrayOf = (elements: Terms) => wrapped(elements, bracketed, (list) => list);
export const arrayOf = (elements: Terms) => wrapped(elements, bracketed, (list) => rb(list));

function hashWith(
  keys: Terms,
  values: Terms,
  make: (pairs: [unknown, unknown][]) => unknown,
): Terms {
  return fc.array(fc.tuple(keys, values), { maxLength: 4 }).map((pairs) => ({
    // In a literal, Ruby 3.1 moves a repeated key to the end.
    ruby: `[${pairs.map((pair) => `[${listOf(pair)}]`).join(", ")}].to_h`,
    make: () => make(pairs.map(([k, v]) => [k.make(), v.make()])),
  }));
}

export const hashOf = (values: Terms) => hashWith(key, values, (pairs) => RubyHash.of(pairs));
const recordOf = (values: Terms) =>
  hashWith(among("a", "b", "__proto__"), values, Object.fromEntries);

function nested(depth: number): Terms {
  if (depth === 0) return scalar;
  const inner = nested(depth - 1);
  const makers = [plainArrayOf, arrayOf, hashOf, recordOf];
  return fc.oneof({ weight: 4, arbitrary: scalar }, ...makers.map((make) => make(inner)));
}

export const value = nested(2);
export const array = arrayOf(nested(1));
export const hash = fc.oneof(hashOf(value), hashOf(hashOf(nested(1))));

export function enumerableOf(elements: Terms): Terms {
  return fc.oneof(
    arrayOf(elements),
    wrapped(
      elements,
      (list) => `Set[${list}]`,
      (list) => RubySet.of(...list),
    ),
    wrapped(
      elements,
      (list) => `Bag.new(*[${list}])`,
      (list) => new Bag(list),
    ),
    wrapped(
      elements,
      (list) => `[${list}].each`,
      (list) => rb(list).each(),
    ),
    wrapped(
      elements,
      (list) => `[${list}].each_with_index`,
      (list) => rb(list).eachWithIndex(),
    ),
    wrapped(
      elements,
      (list) => `[${list}].lazy`,
      (list) => rb(list).lazy(),
    ),
  );
}

export const enumerable = fc.oneof(
  { weight: 6, arbitrary: enumerableOf(nested(1)) },
  hash,
  fc.nat(4).map((end): Term => ({ ruby: `(1..${end})`, make: () => range(1, end) })),
);

/** A block that notes what it is given. */
export interface Block {
  ruby: string;
  make(log: unknown[]): (...values: unknown[]) => unknown;
}

const note = (log: unknown[], ...values: unknown[]) => log.push(inspect(values));

export const block = fc.constantFrom<Block>(
  { ruby: "{ |a| log << [a].inspect; a }", make: (log) => (a) => (note(log, a), a) },
  { ruby: "{ |a, b| log << [a, b].inspect; b }", make: (log) => (a, b) => (note(log, a, b), b) },
  { ruby: "{ |a| log << [a].inspect; log.size % 3 }", make: (log) => (a) => note(log, a) % 3 },
  { ruby: "{ |a| log << [a].inspect; log.size.odd? }", make: (log) => (a) => note(log, a) % 2 > 0 },
);
