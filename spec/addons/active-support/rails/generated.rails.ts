import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { ArgumentError, Enumerator, inspect, range, RubyArray, send, sym } from "ruby-enumerable";
import "ruby-enumerable/active-support";
import * as terms from "./terms";
import type { Block, Term } from "./terms";

// Generated calls, here and on real ActiveSupport. SEED and COUNT in the environment vary them.
// RUBY names another Ruby, such as one whose RUBYLIB has a checkout of today's Rails.

const [seed, count] = [Number(process.env.SEED ?? 1), Number(process.env.COUNT ?? 300)];
const { among, array, enumerable, enumerableOf, hash, hashOf, key, value } = terms;

const ruby = process.env.RUBY ?? "ruby";
const asking = ["-ractive_support/version", "-e", "print ActiveSupport::VERSION::MAJOR"];
const isToday = Number(execFileSync(ruby, asking)) >= 8;

type Terms = fc.Arbitrary<Term>;

interface Calls {
  names: string;
  on: Terms;
  args?: fc.Arbitrary<Term[]>;
  block?: boolean;
}

const some = (of: Terms, minLength = 0, maxLength = 3) => fc.array(of, { minLength, maxLength });
const bangs = (names: string) => names.replace(/\w+/g, "$& $&!");
const filler = among(null, false, 0, "x");
const fraction = among(0.5, 1.5, 2.9, 3.5, "2");
const grouping = (number: Terms) => fc.oneof(fc.tuple(number), fc.tuple(number, filler));
const connector = fc.tuple(
  among(sym("words_connector"), sym("two_words_connector"), sym("last_word_connector"), sym("x")),
  among("-", "", null),
);

const CALLS: Calls[] = [
  { names: "blank? present? presence deep_dup", on: fc.oneof(value, array, hash, enumerable) },
  { names: "in? presence_in", on: value, args: fc.tuple(fc.oneof(enumerable, value)) },
  {
    names: "wrap",
    on: fc.constant({ ruby: "Array", make: () => RubyArray }),
    args: fc.tuple(value),
  },
  { names: "index_by", on: enumerable, block: true },
  // In 6.1, the block gets only the first of several values.
  {
    names: "many?",
    on: enumerable.filter((term) => isToday || !/each_with_index$/.test(term.ruby)),
    block: true,
  },
  { names: "index_with", on: enumerable, args: some(value, 0, 1), block: true },
  { names: "pluck pick", on: enumerableOf(hashOf(value)), args: some(key) },
  { names: "pluck pick", on: enumerableOf(array), args: some(terms.count) },
  { names: "exclude?", on: enumerable, args: fc.tuple(value) },
  { names: "including excluding without", on: enumerable, args: some(value) },
  { names: "compact_blank", on: enumerable },
  {
    names: "second third fourth fifth second_to_last third_to_last compact_blank! extract_options!",
    on: array,
  },
  { names: "from to", on: array, args: fc.tuple(terms.count) },
  {
    names: "in_groups_of",
    on: array,
    args: grouping(fc.oneof(terms.count, fraction)),
    block: true,
  },
  {
    names: "in_groups",
    on: array,
    args: grouping(isToday ? fc.oneof(terms.count, fraction) : among(1, 2, 3, 4, 7)),
    block: true,
  },
  { names: "split", on: array, args: some(value, 0, 1), block: true },
  { names: "extract!", on: array, block: true },
  {
    names: "to_sentence",
    on: array,
    args: some(
      connector.map(([name, text]) => ({
        ruby: `{${name.ruby} => ${text.ruby}}`,
        make: () => new Map([[name.make(), text.make()]]),
      })),
      0,
      1,
    ),
  },
  {
    names: bangs(
      "stringify_keys symbolize_keys deep_stringify_keys deep_symbolize_keys compact_blank",
    ),
    on: hash,
  },
  { names: bangs("deep_transform_keys deep_transform_values"), on: hash, block: true },
  { names: bangs("deep_merge"), on: hash, args: fc.tuple(fc.oneof(hash, value)), block: true },
  {
    names: `${bangs("reverse_merge with_defaults")} reverse_update`,
    on: hash,
    args: fc.tuple(fc.oneof(hash, value)),
  },
  { names: "except! slice! extract!", on: hash, args: some(key) },
  { names: "assert_valid_keys", on: hash, args: some(fc.oneof(key, terms.arrayOf(key)), 0, 6) },
];

const span = fc
  .tuple(among(null, 1, 2, 3, 2.5), among(null, 1, 2, 3, 4), fc.boolean())
  .map(([begin, end, isOpen]): Term => ({
    ruby: `(${begin.ruby}${isOpen ? "..." : ".."}${end.ruby})`,
    make: () => range(begin.make(), end.make(), isOpen),
  }));

const TODAYS_CALLS: Calls[] = [
  {
    names: "include? member? === exclude? overlaps?",
    on: span,
    args: fc.tuple(fc.oneof(span, terms.count)),
  },
  { names: "in? presence_in", on: fc.oneof(span, terms.count), args: fc.tuple(span) },
  { names: "sole", on: fc.oneof(enumerable, span) },
  {
    names: "minimum maximum",
    on: enumerableOf(array),
    args: fc.tuple(among(sym("size"), sym("first"))),
  },
  {
    names: "in_order_of",
    on: enumerableOf(key),
    args: fc.tuple(among(sym("itself")), terms.arrayOf(key)),
  },
];

interface Program {
  receiver: Term;
  name: string;
  args: Term[];
  block: Block | null;
}

function programsOf(name: string, { on, args = fc.constant([]), block }: Calls): Program[] {
  const frozen = on.map((term) => ({
    ruby: `${term.ruby}.freeze`,
    make: () => send(term.make(), "freeze"),
  }));
  const receiver = name.endsWith("!") ? fc.oneof({ weight: 9, arbitrary: on }, frozen) : on;
  const blocks = block ? fc.option(terms.block, { freq: 3 }) : fc.constant(null);
  const program = fc.record({ receiver, name: fc.constant(name), args, block: blocks });
  return fc.sample(program, { seed, numRuns: count });
}

function rubyOf({ receiver, name, args, block }: Program): [string, string] {
  const list = args.map(({ ruby }) => ruby).join(", ");
  return [receiver.ruby, `it.${name}(*[${list}]) ${block?.ruby ?? ""}`];
}

function settled(value: unknown): unknown {
  return value instanceof Enumerator ? [sym("enumerator"), value.size(), value.toA()] : value;
}

/** The result, the receiver afterwards and what the block was given. */
function outcomeOf({ receiver, name, args, block }: Program): string[] {
  const [it, log] = [receiver.make(), [] as unknown[]];
  let result: string;
  try {
    const values = args.map((term) => term.make());
    result = inspect(settled(send(it, name, values, block?.make(log))));
  } catch (error) {
    // Ruby has reworded most of its other errors since the host's version.
    result = error instanceof ArgumentError ? String(error) : (error as Error).name;
  }
  return [result, it instanceof Enumerator ? "" : inspect(it), inspect(log)];
}

const GROUPS = [...CALLS, ...(isToday ? TODAYS_CALLS : [])].flatMap((calls) =>
  calls.names.split(" ").map((name) => ({ name, programs: programsOf(name, calls) })),
);

describe("real ActiveSupport", () => {
  let theirs: string[][];

  beforeAll(() => {
    const input = JSON.stringify(GROUPS.flatMap(({ programs }) => programs.map(rubyOf)));
    const options = { input, encoding: "utf8", maxBuffer: 2 ** 29 } as const;
    const args = ["-W0", "-Eutf-8", `${__dirname}/host.rb`];
    theirs = JSON.parse(execFileSync(ruby, args, options)) as string[][];
  });

  it.each(GROUPS.map((group, index) => ({ ...group, index })))(
    "agrees on $name",
    ({ programs, index }) => {
      const mismatches = programs
        .map((program, i) => ({
          program: rubyOf(program).join("; "),
          rails: theirs[index * count + i].join(" | "),
          ours: outcomeOf(program).join(" | "),
        }))
        .filter(({ rails, ours }) => rails !== ours)
        .sort((a, b) => a.program.length - b.program.length);
      expect(mismatches.slice(0, 2)).toEqual([]);
    },
  );
});
