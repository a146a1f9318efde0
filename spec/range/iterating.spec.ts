import { breakable, compare, inspect, range, rb, send, sym } from "ruby-enumerable";
import { attempt, Version, VERSION } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("Range#each", () => {
  it("counts exactly past 2^53", () => {
    twin("(2**53 - 1..2**53 + 1).to_a", () => range(2 ** 53 - 1, 2n ** 53n + 1n).toA());
    twin("(2**53 - 1..).first(3)", () => range(2 ** 53 - 1, null).first(3));
  });

  it("calls succ and <=> as Ruby does", () => {
    twin(`${VERSION}; (v[1]..v[3]).each { log(it) }`, (log) =>
      range(new Version(log, 1), new Version(log, 3)).each((v) => log(v)),
    );
    twin(`${VERSION}; (v[1]...v[3]).each { log(it) }`, (log) =>
      range(new Version(log, 1), new Version(log, 3), true).each((v) => log(v)),
    );
  });

  it("takes one more step than first needs", () => {
    twin(`${VERSION}; (v[1]..).first(2)`, (log) => range(new Version(log, 1), null).first(2));
  });

  it("goes through symbols", () => {
    twin("[(:y..:ab).to_a, (:a..).first(2), (:A...:D).entries]", () => [
      range(sym("y"), sym("ab")).toA(),
      range(sym("a"), null).first(2),
      range(sym("A"), sym("D"), true).entries(),
    ]);
  });

  it("refuses a Time", () => {
    twin("(Time.at(0)..Time.at(1)).each { }", () =>
      range(new Date(0), new Date(1000)).each(() => null),
    );
  });
});

describe("a Range of strings", () => {
  const STARTS = [
    "",
    "a",
    "Az",
    "zz",
    "Zz9",
    "a9",
    "-9",
    "1.9",
    "1.9.9",
    "a-9",
    "a--9",
    "09",
    "099",
    "-",
    "***",
    "<<z>>",
    "a.z",
    "~",
    "z-z",
    "9a",
    " ",
    "é",
    "aé",
    "é9",
    "あ",
    "😀",
    "1 9",
    "z.9",
  ];

  const ENDS = [
    "",
    "a",
    "e",
    "E",
    "Z",
    "aa",
    "ab",
    "9",
    "11",
    "08",
    "011",
    "25",
    "5",
    "b0",
    "a8",
    "é",
    "ë",
  ];

  it("follows String#succ", () => {
    twin(`${inspect(STARTS)}.each { log((it..).first(3)) }`, (log) =>
      rb(STARTS).each((start) => log(range(start, null).first(3))),
    );
  });

  it("ends where Ruby's does", () => {
    twin(
      `all = ${inspect(ENDS)}; all.product(all, [true, false]) { |a, b, x| r = Range.new(a, b, x); some = r.first(150); log(r, some.size, some.last(2), r.include?("b"), r.include?("10")) }`,
      (log) =>
        rb(ENDS).product(ENDS, [true, false], (a, b, x) => {
          const r = range(a, b, x);
          const some = r.first(150);
          log(r, some.size(), some.last(2), r.include("b"), r.include("10"));
        }),
    );
  });
});

describe("Range#step", () => {
  it("steps through numbers, and answers the range", () => {
    twin("(1..7).step(3) { log(it) }", (log) => range(1, 7).step(3, (n) => log(n)));
    twin("(1...2).step(0.25) { log(it) }", (log) => range(1, 2, true).step(0.25, (n) => log(n)));
    twin("(3..1).step(-1) { log(it) }", (log) => range(3, 1).step(-1, (n) => log(n)));
    twin("(0.5..2).step { log(it) }", (log) => range(0.5, 2).step((n) => log(n)));
  });

  it("takes every nth string or symbol", () => {
    twin(
      '[("a".."e").step(2), ("a"..).step(2), (:a...:e).step(2), ("a".."c").step].map { [it, it.size, it.first(3)] }',
      () =>
        [
          range("a", "e").step(2),
          range("a", null).step(2),
          range(sym("a"), sym("e"), true).step(2),
          range("a", "c").step(),
        ].map((e) => [e, e.size(), e.first(3)]),
    );
  });

  it("adds any other step with +", () => {
    twin('("a".."aaa").step("a").to_a', () => range("a", "aaa").step("a").toA());
    twin("([1]..).step([2]).first(3)", () => range([1], null).step([2]).first(3));
    twin(`${VERSION}; (v[1]..v[5]).step(2) { log(it) }`, (log) =>
      range(new Version(log, 1), new Version(log, 5)).step(2, (v) => log(v)),
    );
    twin(`${VERSION}; (v[5]...v[1]).step(-2) { log(it) }`, (log) =>
      range(new Version(log, 5), new Version(log, 1), true).step(-2, (v) => log(v)),
    );
    twin("(Time.at(0)..Time.at(120)).step(60).map(&:to_i)", () =>
      range(new Date(0), new Date(120_000))
        .step(60)
        .map((time) => time.getTime() / 1000),
    );
  });

  it("compares no more often than Ruby on an empty or a single step", () => {
    twin(`${VERSION}; [(v[1]..v[5]).step(-1).to_a, (v[1]..v[1]).step(1).to_a]`, (log) => [
      range(new Version(log, 1), new Version(log, 5)).step(-1).toA(),
      range(new Version(log, 1), new Version(log, 1)).step(1).toA(),
    ]);
  });

  it("meets odd steps as Ruby does", () => {
    twin(
      '[1..3, 1.., ..3, "a".."c", .."c", [1]..[2]].product([[], [0], [-1], [nil], ["a"], [1.5]]) { |r, a| log(r, a, (r.step(*a) rescue $!.message), (r.step(*a) { break [it] } rescue $!.message)) }; nil',
      (log) =>
        void rb([
          range(1, 3),
          range(1, null),
          range(null, 3),
          range("a", "c"),
          range(null, "c"),
          range([1], [2]),
        ]).product([[], [0], [-1], [null], ["a"], [1.5]], (r, args) =>
          log(
            r,
            args,
            attempt(() => send(r, "step", args)),
            attempt(() => breakable((stop) => send(r, "step", args, (x) => stop([x])))),
          ),
        ),
    );
  });
});

describe("Range#bsearch", () => {
  it("probes the Integers that Ruby does", () => {
    twin(
      "[0..20, 0...7, -9..9, 3..2, 0.., ..20].each { |r| log(r.bsearch { log(it) >= 7 }, r.bsearch { 5 <=> log(it) }) }",
      (log) =>
        rb([
          range(0, 20),
          range(0, 7, true),
          range(-9, 9),
          range(3, 2),
          range(0, null),
          range(null, 20),
        ]).each((r) =>
          log(
            r.bsearch((n) => log(n) >= 7),
            r.bsearch((n) => compare(5, log(n))),
          ),
        ),
    );
    twin("(0..2**70).bsearch { it >= 2**65 + 1 }", () =>
      range(0n, 2n ** 70n).bsearch((n) => n >= 2n ** 65n + 1n),
    );
  });

  it("finds the least Float", () => {
    twin(
      "[0.5..9, 0.5.., ..9.5, -Float::INFINITY..Float::INFINITY, 0.5...2.5].map { |r| r.bsearch { it >= 2.5 } }",
      () =>
        [
          range(0.5, 9),
          range(0.5, null),
          range(null, 9.5),
          range(-Infinity, Infinity),
          range(0.5, 2.5, true),
        ].map((r) => r.bsearch((x) => x >= 2.5)),
    );
  });

  it("refuses other ranges and other answers", () => {
    twin('("a".."b").bsearch { true }', () => range("a", "b").bsearch(() => true));
    twin('("a".."b").bsearch', () => range("a", "b").bsearch());
    twin('(1..2).bsearch { "a" }', () => range(1, 2).bsearch(() => untyped("a")));
  });
});
