// `npm start`: each stop shows some Ruby, its port, and what the built package answers.
// docs/migration.md is the guide to porting, and examples/ports has whole programs.
import {
  Data,
  Enumerator,
  float,
  inspect,
  loop,
  proc,
  Random,
  range,
  rb,
  RubyHash,
} from "ruby-enumerable";
import { format, split } from "ruby-enumerable/scalars";
import { openRuby, PortMismatch } from "ruby-enumerable/verify";

/** @type {[title: string, ruby: string, port: () => unknown][]} */
// prettier-ignore
const STOPS = [
  ["Keys are compared by value",
    "[[1, 2], [3, 4], [1, 2]].tally",
    () => rb([[1, 2], [3, 4], [1, 2]]).tally()],
  ["A block of two parameters takes a pair apart",
    "[1, 4, 9, 16].each_cons(2).map { |a, b| b - a }",
    () => rb([1, 4, 9, 16]).eachCons(2).map((a, b) => b - a)],
  ["A block's answer flows back through a chain",
    "%w[a b c].group_by.each_with_index { |_, i| i % 2 }",
    () => rb(["a", "b", "c"]).groupBy().eachWithIndex((_, i) => i % 2)],
  ["&:name is proc(name)",
    "(1..6).each_slice(2).map(&:sum)",
    () => range(1, 6).eachSlice(2).map(proc("sum"))],
  ["Integers stay exact",
    "(1..25).inject(:*)",
    () => range(1, 25).inject("*")],
  ["A Float can stay one when it is whole",
    "[7.0, 2, 0.5].inject(:/)",
    () => rb([float(7), 2, 0.5]).inject("/")],
  ["Strings split and format as Ruby's do",
    '"tea,jam,,".split(",").map { |name| format("%-5s|", name) }',
    () => split("tea,jam,,", ",").map((name) => format("%-5s|", name))],
  ["h[k] += 1 is modify",
    'Hash.new(0).tap { |h| h["a"] += 1 }',
    () => RubyHash.new(0).tap((h) => h.modify("a", (n) => n + 1))],
  ["A Struct or a Data is a value",
    "Data.define(:x, :y).new(1, 2).then { |a| [a, a.with(y: 2), a.with(y: 3)].uniq }",
    () => { const a = Data.define("x", "y").new(1, 2); return rb([a, a.with({ y: 2 }), a.with({ y: 3 })]).uniq(); }],
  ["A lazy pipeline reads only what it needs",
    "(1..).lazy.select { |n| n % 7 == 0 }.first(2)",
    () => range(1, null).lazy().select((n) => n % 7 === 0).first(2)],
  ["next pauses, even among 30! permutations",
    "(1..30).to_a.permutation.next.last(3)",
    () => rb(range(1, 30).toA().permutation().next()).last(3)],
  ["feed answers a paused block",
    "[1, 2, 3].map.then { |e| loop { e.feed(e.next * 10) } }",
    () => { const e = rb([1, 2, 3]).map(); return loop(() => e.feed(e.next() * 10)); }],
  ["A product can have an endless operand",
    "Enumerator.product(1.., %w[x y]).first(3)",
    () => Enumerator.product(range(1, null), ["x", "y"]).first(3)],
  ["A seed gives Ruby's order",
    "(1..10).to_a.shuffle(random: Random.new(42))",
    () => range(1, 10).toA().shuffle({ random: Random.new(42) })],
];

for (const [title, ruby, port] of STOPS) {
  console.log(title);
  console.log(`  Ruby        ${ruby}`);
  console.log(`  TypeScript  ${String(port).replace("() => ", "")}`);
  console.log(`  Result      ${inspect(port())}\n`);
}

const original = "->(scores) { scores.sum / scores.size }";
const port = (/** @type {number[]} */ scores) => Math.trunc(rb(scores).sum() / scores.length);

console.log("verify lets Ruby judge a port. This one is right on its example, [[4, 7]]");
console.log(`  Ruby        ${original}`);
console.log(`  TypeScript  ${String(port).replace(/\/\*.*?\*\/ /, "")}\n`);

const ruby = await openRuby({ command: "wasm" });
try {
  await ruby.verify(original, port, { examples: [[[4, 7]]], only: (s) => s.length > 0, seed: 1 });
} catch (error) {
  if (!(error instanceof PortMismatch)) throw error;
  console.log(String(error).replace(/^(?=.)/gm, "  "));
} finally {
  await ruby.close();
}
