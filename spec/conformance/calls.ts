// Random calls: any method of the receiver's tables, mostly with arguments that suit it.
import {
  Comparable,
  Data,
  Enumerator,
  Range,
  RubyFloat,
  RubyHash,
  RubySet,
  Struct,
} from "ruby-enumerable";
import { isNumeric } from "../../lib/core/numbers/numeric";
import { tableFor } from "../../lib/dispatch/lookup";
import { IDENTITY } from "../../lib/dispatch/tables/objects";
import type { MethodTable, Signature } from "../../lib/dispatch/method-table";
import { array, called, fixture, scalar, type Block, type Call, type Term } from "./program";
import { Terms } from "./terms";
import { ANSWERS, COMPARATORS } from "./vocabulary";

type Maker = (calls: Calls, position: number) => Term;

const index: Maker = (g) =>
  g.weighted(
    [90, () => scalar(g.int(-7, 8))],
    [3, () => scalar(g.int(-70, 70))],
    [4, () => fixture("toInt")],
    [3, g.float],
  );
const count: Maker = (g) => (g.chance(85) ? scalar(g.int(0, 4)) : index(g, 0));
const span: Maker = (g) => ({
  kind: g.pick(["..", "..."]),
  items: [0, 1].map(() => scalar(g.chance(12) ? null : g.int(-7, 8) + (g.chance(4) ? 0.5 : 0))),
});
const selector: Maker = (g, position) =>
  g.weighted(
    [60, () => index(g, 0)],
    [position ? 2 : 30, () => span(g, 0)],
    [position ? 0 : 10, () => called(span(g, 0), "step", [g.among([1, 2, 3, -1, -2, 1.5])])],
  );
const value: Maker = (g) => (g.known.length > 0 && g.chance(50) ? g.pick(g.known) : g.value());
const list: Maker = (g) =>
  g.weighted(
    [65, g.array],
    [20, () => array([...g.known.filter(() => g.chance(70)), ...g.elements(1, 2)])],
    [10, () => fixture("receiver")],
    [5, () => fixture("toAry")],
  );
const hash: Maker = (g) =>
  g.chance(80) ? g.hash() : fixture(g.pick(["receiver", "toHash", "record"]));
const enumerable: Maker = (g) => (g.chance(75) ? g.enumerable() : list(g, 0));
const set: Maker = (g) =>
  g.weighted(
    [30, g.set],
    [30, () => ({ kind: "Set", items: g.known.filter(() => g.chance(80)).reverse() })],
    [5, () => called(g.set(), "compare_by_identity")],
    [35, () => enumerable(g, 0)],
  );
const procedure: Maker = (g) => fixture(g.pick(["proc", "proc", "lambda", "pairLambda"]));
const pattern: Maker = (g) =>
  g.weighted(
    [40, () => fixture(g.pick(["Numeric", "Float", "String", "Symbol", "Array", "Hash", "Set"]))],
    [15, () => fixture(g.pick(["regexp", "Comparable", "Enumerable"]))],
    [8, () => procedure(g, 0)],
    [15, g.range],
    [25, () => value(g, 0)],
  );
const operator: Maker = (g) =>
  g.chance(50)
    ? g.among(["+", "-", "*", "|", "&", "=="].map((name) => Symbol.for(name)))
    : g.value();
const alike: Maker = (g) => (g.chance(70) ? g.like : g.receiver());

const ITERATORS = `each each_with_index each_slice each_cons map find_all flat_map each_with_object
  with_index each_entry group_by take_while find_index cycle inject zip missing`.split(/\s+/);
const iterator: Maker = (g, position) =>
  position ? count(g, 0) : scalar(Symbol.for(g.pick(ITERATORS)));

const template: Maker = (g) => {
  const directive = () =>
    g.pick([..."cCsSiIlLqQnNvVUwfFeEgGdDaAZbBhHmMuxX@y% ", "s>", "S_", "l<", "q>", "i!", "c_"]) +
    g.pick(["", "", "", "*", "*", "0", "2", "5"]);
  return scalar(g.many(1, 2, directive).join(""));
};

function byName(groups: [names: string, maker: Maker][]): Map<string, Maker> {
  return new Map(groups.flatMap(([names, maker]) => names.split(/\s+/).map((n) => [n, maker])));
}

const ANYWHERE = byName([
  [
    `first last take drop min max min_by max_by cycle each_slice each_cons pop shift sample flatten
    flatten! combination permutation repeated_combination repeated_permutation with_index bytes`,
    count,
  ],
  ["all? any? none? one? grep grep_v slice_before slice_after is_a? kind_of?", pattern],
  ["zip chain", enumerable],
  ["inject reduce", operator],
  ["== eql? equal? != <=>", alike],
  ["to_enum enum_for", iterator],
  ["join", (g) => g.string()],
  ["find detect rfind", (g) => (g.chance(60) ? procedure(g, 0) : fixture("callable"))],
  ["tally", (g) => ({ kind: "Hash", items: g.chance(50) ? [] : [value(g, 0), g.integer()] })],
  ["sum", (g) => (g.chance(70) ? g.number() : g.pick([scalar(""), array([])]))],
]);

const ON_ARRAY = byName([
  ["at delete_at rotate rotate! fetch_values dig", index],
  ["[] slice slice! values_at", selector],
  [
    "[]=",
    (g, i) => (i === 0 || g.chance(50) ? selector(g, i) : g.chance(50) ? list(g, i) : g.value()),
  ],
  ["insert fetch", (g, i) => (i ? g.value() : index(g, i))],
  ["fill", (g, i) => (g.chance(10) ? scalar(null) : selector(g, i - 1))],
  ["& + - | concat difference intersection union intersect? replace product", list],
  ["*", (g) => (g.chance(70) ? count(g, 0) : g.string())],
  ["pack", template],
]);
const ON_HASH = byName([
  ["< <= > >= merge merge! update replace transform_keys transform_keys!", hash],
  ["default_proc=", (g) => (g.chance(70) ? procedure(g, 0) : scalar(null))],
]);
const ON_SET = byName([
  [
    `& + - < <= <=> > >= ^ | difference disjoint? intersect? intersection merge proper_subset?
    proper_superset? replace subset? subtract superset? union`,
    set,
  ],
]);
const ON_RANGE = byName([
  ["step %", (g) => (g.chance(90) ? g.number() : g.string())],
  ["cover? overlap?", (g) => (g.chance(65) ? g.range() : value(g, 0))],
]);
const member: Maker = (g) => (g.chance(50) ? g.symbol() : g.among([0, 1, -1, 2, -3, "a", "c"]));
const ON_STRUCT = byName([
  ["[] []= dig", member],
  ["values_at", selector],
  ["deconstruct_keys", (g) => (g.chance(85) ? array(g.many(0, 3, g.symbol)) : scalar(null))],
]);
const ON_ENUMERATOR = byName([["+", enumerable]]);
const ON_RANK = byName([["< <= > >= between? clamp", (g) => g.rank()]]);
const ON_CLASS = byName([
  ["new [] try_convert", (g, i) => g.pick([count, count, list, enumerable, hash, value])(g, i)],
  ["product", enumerable],
]);
const ON_SCALAR: Maker = (g) =>
  typeof g.current === "string" && g.chance(70) ? g.string() : g.number();

const isRecord = (receiver: unknown) => receiver instanceof Struct || receiver instanceof Data;

function makersFor(receiver: unknown): Map<string, Maker> | undefined {
  if (receiver instanceof RubyHash) return ON_HASH;
  if (receiver instanceof RubySet) return ON_SET;
  if (isRecord(receiver)) return ON_STRUCT;
  if (receiver instanceof Range) return ON_RANGE;
  if (receiver instanceof Enumerator) return ON_ENUMERATOR;
  if (typeof receiver === "function") return ON_CLASS;
  if (receiver instanceof Comparable) return ON_RANK;
  return tableFor(receiver).has("pack") ? ON_ARRAY : undefined;
}

/** The tables of a receiver's class and mixins, with that of every value last. */
function tablesOf(receiver: unknown): MethodTable[] {
  const table = tableFor(receiver);
  const parents = table.parents.filter((parent) => parent !== IDENTITY).reverse();
  return parents.length > 1 && !isRecord(receiver) ? parents : [table];
}

const signatureLists = new Map<MethodTable, Signature[]>();

function signaturesIn(table: MethodTable): Signature[] {
  if (!signatureLists.has(table)) signatureLists.set(table, [...table.values()]);
  return signatureLists.get(table)!;
}

const PLAIN_ANSWERS = (Object.keys(ANSWERS) as Block["answer"][]).filter(
  (name) => !COMPARATORS.includes(name) && name !== "yielding",
);
const ENUMERATING =
  `next next next next peek peek next_values peek_values feed rewind size each each
  with_index with_index each_with_index with_object to_a to_a first first lazy`.split(/\s+/);
const STAGES = `map select reject filter_map flat_map take take_while drop drop_while zip uniq grep
  compact with_index eager force first`.split(/\s+/);
const CHANGES = "clear shift pop << delete freeze unshift store add rehash".split(" ");

export class Calls extends Terms {
  /** The value that the next call is made on. */
  current: unknown;
  /** The program's first receiver, and the terms that it holds: arguments that will be found. */
  like: Term = scalar(null);
  known: Term[] = [];

  remember(receiver: Term): void {
    this.like = receiver;
    let inner = receiver;
    while (inner.kind === "call") inner = inner.receiver;
    this.known = "items" in inner ? inner.items : [];
  }

  call(receiver: unknown, first: unknown): Call {
    this.current = receiver;
    const tables = tablesOf(receiver);
    const signature = this.#signature(tables);
    const { name } = signature;
    const call: Call = { name, args: this.#arguments(signature), keywords: this.#keywords(name) };
    const odds = !signature.takesBlock ? 0 : signature.enumerates ? 60 : 70;
    if (this.chance(call.args.length > 0 && signature.min === 0 ? odds * 0.7 : odds)) {
      call.block = this.#block(call, first);
      // A `break` in a lambda only ends the lambda.
      call.block.strict = call.block.effect?.action !== "break" && this.chance(12);
    }
    return call;
  }

  #signature(tables: MethodTable[]): Signature {
    if (this.current instanceof Enumerator && this.chance(60)) {
      const lazy = this.current instanceof Enumerator.Lazy && this.chance(55);
      return tables[0].get(this.pick(lazy ? STAGES : ENUMERATING))!;
    }
    const { name } = this.pick(signaturesIn(this.chance(96) ? tables[0] : tables.at(-1)!));
    return tables.find((table) => table.has(name))!.get(name)!;
  }

  #arguments({ name, min, max }: Signature): Term[] {
    const rarely =
      /^(?:each(?:_entry|_with_index)?|reverse_each|to_a|to_h|entries|force|with|clone|shuffle!?)$/;
    let most = Math.min(max, min + (/^(?:sample|slice_.*|pack)$/.test(name) ? 1 - min : 3));
    if (/^(?:inject|reduce|step|new|produce)$/.test(name)) most = Math.min(most, min + 2);
    if (rarely.test(name) && this.chance(93)) most = min;
    const length = this.chance(3) ? this.int(0, Math.min(max, 3) + 1) : this.int(min, most);
    const scalars =
      typeof this.current === "object" &&
      !(this.current instanceof Date || this.current instanceof RubyFloat);
    const make =
      makersFor(this.current)?.get(name) ?? ANYWHERE.get(name) ?? (scalars ? value : ON_SCALAR);
    return Array.from({ length }, (_, i) => (this.chance(8) ? this.value() : make(this, i)));
  }

  #keywords(name: string): Call["keywords"] {
    if (/^(?:shuffle!?|sample)$/.test(name)) {
      return { random: fixture(this.pick(["random", "bigRandom"])) };
    }
    if (this.chance(60)) return undefined;
    if (name === "with") return { [this.pick(["a", "b", "c"])]: this.value(0) };
    if (name === "clone") return { freeze: this.among([true, false, null, 1]) };
    if (name === "produce") return { [this.chance(90) ? "size" : "other"]: this.value(0) };
    if (name !== "step" || !isNumeric(this.current)) return undefined;
    const keys = this.pick([["by"], ["to"], ["by", "to"], ["to", "by"]]);
    return Object.fromEntries(keys.map((key) => [key, this.number()]));
  }

  #block({ name, args }: Call, first: unknown): Block {
    const sorts = /^sort!?$/.test(name) || (/^m(?:in|ax)$/.test(name) && args.length > 0);
    if (sorts || (/^(?:min|max|minmax)$/.test(name) && this.chance(50))) {
      return { parameters: "a, b", answer: this.pick(["ascending", "descending"]) };
    }
    if (name === "new" && [Enumerator, Enumerator.Lazy].some((made) => made === this.current)) {
      return { parameters: this.pick(["a", "a, b"]), answer: "yielding" };
    }
    if (name === "to_enum" || name === "enum_for")
      return { parameters: "*a", answer: this.pick(["zero", "nil", "scattered"]) };
    const block: Block = {
      parameters: this.pick(["", "a", "a", "a", "a, b", "a, b", "a, b, c", "*a", "*a"]),
      answer: this.chance(15) ? "first" : this.pick(PLAIN_ANSWERS),
    };
    if (this.chance(20)) {
      const action = this.chance(50) ? this.#change(first) : undefined;
      block.effect = {
        turn: this.int(1, 3),
        action: action ?? this.pick(["break", "raise", "stop"]),
      };
    }
    return block;
  }

  #change(receiver: unknown): Call | undefined {
    const table = tableFor(receiver);
    const possible = CHANGES.filter((name) => table.has(name));
    if (!table.has("clear")) return undefined;
    const { name, min } = table.get(this.pick(possible))!;
    const length = name === "unshift" ? 1 : min;
    return { name, args: Array.from({ length }, () => value(this, 0)) };
  }
}
