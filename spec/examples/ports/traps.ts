export type Step = "compile" | "lint" | "verify";

/** A trap as a port, and all the steps that catch it. */
export interface Trap {
  name: string;
  ruby: string;
  port: string;
  example: string;
  steps: Step[];
  /** The rule of the lint step that flags it. */
  rule?: string;
}

const trap = (
  name: string,
  ruby: string,
  port: string,
  example: string,
  steps: string,
  rule?: string,
): Trap => ({ name, ruby, port, example, steps: steps.split(" ") as Step[], rule });

// prettier-ignore
export const TRAPS = [
  trap("sort on an inner array", "->(a) { a.sort }", "(a: number[]) => a.slice().sort()", "[[2, 1]]",
    "lint verify", "require-array-sort-compare"),
  trap("sort on strings", "->(a) { a.sort }", "(a: string[]) => a.slice().sort()", '[["b", "a"]]',
    "lint verify", "require-array-sort-compare"),
  trap("join on an inner array", "->(a) { a.join }", "(a: string[]) => a.join()", '[["a"]]', "verify"),
  trap("< on objects", "->(a, b) { (a <=> b) < 0 }", "(a: number[], b: number[]) => rb(a) < rb(b)", "[[1], [2]]",
    "verify"),
  trap("+ on objects", "->(a, b) { a + b }", "(a: number[], b: number[]) => rb(a) + rb(b)", "[[1], [2]]",
    "compile lint verify", "restrict-plus-operands"),
  trap("=== on objects", "->(a, b) { a == b }", "(a: number[], b: number[]) => a === b", "[[1], [2]]", "verify"),
  trap("=== on Floats", "->(a, b) { a == b }", "(a: number, b: number) => float(a) === float(b)", "[0.5, 1.5]",
    "verify"),
  trap("if on a number", "->(a) { a.first ? 1 : 2 }", "(a: number[]) => (rb(a).first() ? 1 : 2)", "[[5]]",
    "lint verify", "strict-boolean-expressions"),
  trap("|| on a string", '->(s) { s || "-" }', '(s: string | null) => s || "-"', '["a"]',
    "lint verify", "strict-boolean-expressions"),
  trap("/ on Integers", "->(a) { a / 2 }", "(a: number) => a / 2", "[4]", "verify"),
  trap("% on Integers", "->(a) { a % 2 }", "(a: number) => a % 2", "[3]", "verify"),
  trap("all(Boolean)", "->(a) { a.all? }", "(a: boolean[]) => rb(a).all(Boolean)", "[[true]]", "verify"),
  trap("map(basename)", "->(a) { a.map { File.basename(_1) } }", "(a: string[]) => rb(a).map(basename)", '[["a/b"]]',
    "verify"),
  trap("map(parseInt)", "->(a) { a.map { |row| row.join.to_i } }", "(a: string[][]) => rb(a).map(parseInt)", '[[["1", "2"]]]',
    "compile verify"),
  trap("spreading a Hash", '->(h) { { "id" => 1, **h } }', "(h: { a: number }) => ({ id: 1, ...rb(h) })", "[{ a: 1 }]",
    "lint verify", "no-misused-spread"),
  trap("Object.keys on a Hash", "->(h) { h.keys }", "(h: { a: number }) => Object.keys(rb(h))", "[{ a: 1 }]", "verify"),
  trap("a plain array in a template", '->(a) { "#{a}" }', "(a: number[]) => `${a}`", "[[1]]",
    "lint verify", "restrict-template-expressions"),
  trap("nil in a template", '->(a) { "#{a.max}" }', "(a: number[]) => `${rb(a).max()}`", "[[1]]",
    "lint verify", "restrict-template-expressions"),
  trap("max()! on nothing", "->(a) { a.size + a.max }", "(a: number[]) => a.length + rb(a).max()!", "[[1]]",
    "lint verify", "no-non-null-assertion"),
  trap("a write to rb(record)", '->(h) { h["a"] = 2 }', '(h: { a: number }) => rb(h).set("a", 2)', "[{ a: 2 }]", "verify"),
  trap("sum of objects without a seed", "->(a) { a.sum([]) }", "(a: number[][]) => rb(a).sum()", "[[[1]]]", "verify"),
  trap("for...in on an array", "->(a) { a.last }", "(a: number[]) => { let last; for (last in a); return last; }", "[[1]]",
    "lint verify", "no-for-in-array"),
  trap("delete on an array", "->(a) { a.delete_at(0); nil }", "(a: number[]) => { delete a[0]; }", "[[1]]",
    "lint verify", "no-array-delete"),
  trap("an ActiveSupport import that is dropped", "->(a) { a[1] }", "(a: number[]) => rb(a).second()", "[[1, 2]]", "verify"),
];
