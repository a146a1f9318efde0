import type { Recording } from "../../playground/src/steps/recording";
import { sceneAt } from "../../playground/src/steps/scene";
import { rubyRecorder } from "./support/running";

const record = rubyRecorder();

/** A test of each program's recording. */
function each<T>(title: string, rows: [code: string, expected: T][], read: (run: Recording) => T) {
  for (const [code, expected] of rows) {
    const run = record(code);
    it(`${title}: ${JSON.stringify(code)}`, () => expect(read(run())).toEqual(expected));
  }
}

/** Each chain, as its labels from the receiver on. */
function chains({ stages }: Recording): string[] {
  const path = (at: number | null): string[] =>
    at === null ? [] : [...path(stages[at].receiver), stages[at].label];
  const isLast = (at: number) => !stages.some(({ receiver }) => receiver === at);
  return stages.flatMap((_, at) => (isLast(at) ? [path(at).join(" → ")] : []));
}

/** Each step as its marked code, its variables and what has been printed. */
function story({ code, steps, printed }: Recording): string[] {
  return steps.map(({ kind, span, scopes, printed: length }) => {
    const variables = scopes!.flatMap((scope) => scope.variables.map((pair) => pair.join("=")));
    const parts = [kind, code.slice(...span!), variables.join(" "), printed.slice(0, length)];
    return parts
      .map((part) => part.trim().replace(/\s+/g, " "))
      .join(" | ")
      .replace(/[ |]+$/, "");
  });
}

describe("the picture", () => {
  each(
    "has each receiver as it was at the call",
    [
      ['h = {}; h["x"] = 1; h.select { true }', ['{} → h["x"] = 1', '{"x" => 1} → select']],
      ["a = [1]; a << 3; a.sum", ["[1] → << 3", "[1, 3] → sum"]],
      ["a = [1]; a.each { }.push(a.pop)", ["[1] → each", "[1] → pop", "[] → push(1)"]],
    ],
    chains,
  );

  each(
    "has each call as it was typed",
    [
      ["[1].collect(&:succ).reduce(:+)", ["[1] → collect(&:succ) → reduce(:+)"]],
      ["{ a: 1 }.key?(:a)", ["{a: 1} → key?(:a)"]],
      ["def f(a, b: 1) = a\nalias g f\ng(1, b: 2)", ["g(1, b: 2)"]],
    ],
    chains,
  );

  each(
    "has first programs",
    [
      ["3.times { }", ["3 → times"]],
      ["3.times.map { }", ["3 → times → map"]],
      ["for i in 1..2 do end", ["1..2 → for i"]],
      ["i = 0; i += 1 while i < 2", ["while i < 2"]],
      ["loop { break }", ["loop"]],
      ["def f(a) = a.map { it }\nf([1]).sum", ["[1] → map", "f([1]) → sum"]],
      ["class A; [1].sum; end", ["[1] → sum"]],
      ["[[1], [2]].each { it.sum }", ["[[1], [2]] → each", "[1] → sum", "[2] → sum"]],
      ["class A; include Enumerable; def each = yield(1); end; A.new.to_a", ["#<A> → each → to_a"]],
    ],
    chains,
  );

  each(
    "gives the yields of an each to the chain that reads them",
    [
      [
        "class A; include Enumerable; def each = yield(1); end\na = A.new; b = a.lazy; a.each_slice(2); b.first",
        ["each 1", "lazy 1"],
      ],
    ],
    (run) => {
      const { views } = sceneAt(run, run.steps.length - 1);
      return views
        .slice(0, 3)
        .flatMap(({ output }, at) => output.map((text) => `${run.stages[at].label} ${text}`));
    },
  );

  each(
    "says whether a source ran ahead of next, as it would not in Ruby",
    [
      ["class A; def each; yield 1; yield 2; end; end; A.new.to_enum.next", true],
      ["Enumerator.new { |y| [1, 2].map { y << it } }.next", true],
      ["Enumerator.new { |y| y << 1 << 2 }.next", false],
    ],
    ({ caveat }) => caveat !== undefined,
  );
});

describe("a step", () => {
  each(
    "has its code, its variables and the output so far",
    [
      [
        's = "é"\n[1].each do |n|\n  print n\n  s += "!"\nend',
        [
          'line | s = "é"',
          'line | [1].each do |n| | s="é"',
          'call | each | s="é"',
          'block | do |n| print n s += "!" end | n=1 s="é"',
          'line | print n | n=1 s="é"',
          'line | s += "!" | n=1 s="é" | 1',
          'answer | do |n| print n s += "!" end | n=1 s="é!" | 1',
          'return | each | s="é!" | 1',
          'end |  | s="é!" | 1',
        ],
      ],
      [
        "n = 1\nwhile n < 2\n  n += 1\nend",
        [
          "line | n = 1",
          "call | while n < 2 | n=1",
          "again | n < 2 | n=1",
          "line | n += 1 | n=1",
          "exit | n < 2 | n=2",
          "end |  | n=2",
        ],
      ],
      [
        "x = 1\ndef f(y)\n  1 / y\nend\nf(0)",
        [
          "line | x = 1",
          "define | def f(y) | x=1",
          "line | f(0) | x=1",
          "call | def f(y) | y=0",
          "line | 1 / y | y=0",
          "raise | def f(y) | y=0",
          "fail | 1 / y | y=0",
        ],
      ],
      [
        "$g = @i = C = 1; x = 2; ->(x) { x }.(3); z = nil",
        [
          "line | $g = @i = C = 1",
          "line | x = 2 | @i=1 $g=1 C=1",
          "line | ->(x) { x }.(3) | x=2 @i=1 $g=1 C=1",
          "enter | ->(x) { x } | x=3 @i=1 $g=1 C=1",
          "line | z = nil | x=2 @i=1 $g=1 C=1",
          "end |  | x=2 z=nil @i=1 $g=1 C=1",
        ],
      ],
    ],
    story,
  );

  each(
    "shows an object by its fields, without running its inspect",
    [
      [
        'class A; def initialize = (@me = self; @n = 1); def inspect = puts("ran"); end; a = A.new; 1',
        "end |  | a=#<A @me=#<A ...>, @n=1>",
      ],
      [
        'S = Struct.new(:n) { def to_h = puts("ran") }; s = [S.new(1)].each; 1',
        "end |  | s=#<Enumerator: [#<struct S n=1>]:each>",
      ],
    ],
    (run) => story(run).at(-1),
  );
});

describe("a run without end", () => {
  each(
    "is cut, with its first steps and what they printed",
    [
      ['loop { print "a" }', [1000, "aaa", undefined]],
      ['begin; print "a" while true; ensure; print "b" while true; end', [1000, "aaa", undefined]],
      ['def f = (print "a"; f)\nf', [202, "aaa", undefined]],
    ],
    ({ steps, printed, ending }) => [steps.length, printed.slice(-3), ending],
  );
});

describe("a misspelt name", () => {
  each(
    "gets a suggestion",
    [
      ["[1].lenght", "length"],
      ["[1].eachSlice(2)", "each_slice"],
      ["[1].map(&:evn?)", "even?"],
      ["1.even", "even?"],
      ['"a".upcse', "upcase"],
      ["[1].includes?(1)", "include?"],
      ['put "a"', "puts, putc"],
      ["total = 1\n[1].each { totl }", "total"],
      ["class Dog; def speak = 1; end; Dog.new.speek", "speak"],
      ["Enumerater.new", "Enumerator"],
      ["Math.sqroot(4)", undefined],
      ["total = 1\ndef f\n  totl\nend\nf", undefined],
      ["[1].frobnicate", undefined],
    ],
    ({ ending }) => ending!.text.split("\nDid you mean? ")[1],
  );
});
