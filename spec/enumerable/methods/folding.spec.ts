import { rb, RubyHash, sym } from "ruby-enumerable";
import { across, attempt, like, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeEnumerators, describeReading, describeWithBlock } from "../behaviours";

describeReading({
  to_a: (e) => e.toA(),
  entries: (e) => e.entries(),
  'to_a(1, "b")': (e) => e.toA(1, "b"),
  to_h: (e) => e.toH(),
  "to_h { |*v| [v, 1] }": (e) => e.toH((...v) => [v, 1]),
  "to_h { |p, q| [q, p] }": (e) => e.toH((p: unknown, q?: unknown) => [q, p]),
  to_set: (e) => e.toSet(),
  tally: (e) => e.tally(),
  sum: (e) => e.sum(),
  "sum(0.5)": (e) => e.sum(0.5),
  'inject("+")': (e) => e.inject("+"),
  'reduce(10, "-")': (e) => e.reduce(10, "-"),
});

describeWithBlock({
  "inject(&b)": (e, b) => e.inject(b),
  "reduce(&b)": (e, b) => e.reduce(b),
  "sum(&b)": (e, b) => e.sum(b),
  "partition(&b)": (e, b) => e.partition(b),
  "group_by(&b)": (e, b) => e.groupBy(b),
  "to_set(&b)": (e, b) => e.toSet(b),
  "inject(nil, &b)": (e, b) => e.inject(null, b),
});

describeEnumerators({
  partition: (e) => e.partition(),
  group_by: (e) => e.groupBy(),
});

describe("Enumerable#inject", () => {
  it("takes an operator as a symbol or a string", () => {
    across(
      ["+", sym("-"), "*", "/", "%", "**", "&", "<<", "nope"],
      "[[7, 2, 3].each.inject(x), [2].each.inject(-7, x)]",
      (x) => [rb([7, 2, 3]).each().inject(x), rb([2]).each().inject(-7, x)],
    );
  });

  it("refuses an operator that is no name", () => {
    across([1, null], "[1, 2].inject(0, x)", (x) => rb([1, 2]).inject(0, untyped(x)));
  });

  it("converts an operator with to_str", () => {
    like('[1, 2].inject(0, mock(to_str: "+"))', (log) =>
      rb([1, 2]).inject(0, untyped(mock(log, { toStr: "+" }))),
    );
  });
});

describe("Enumerable#tally", () => {
  it("adds to the counts in a hash, which must be integers", () => {
    across([2, null, "a", 1.5], "[1, 1, 2].tally({1 => x})", (x) =>
      rb([1, 1, 2]).tally(RubyHash.of(1, x)),
    );
  });

  it("refuses a frozen hash, even with nothing to count", () => {
    like("[].tally({}.freeze)", () => rb([]).tally(RubyHash.new().freeze()));
  });

  it("ignores the hash's default", () => {
    like("[1].tally(Hash.new(5))", () => rb([1]).tally(RubyHash.new(5)));
  });
});

describe("Enumerable#to_h", () => {
  it("refuses what is no pair", () => {
    across(
      [1, null, [], [1, 2, 3]],
      "[attempt { [x].each.to_h }, attempt { [1].each.to_h { x } }, attempt { [1].to_h { x } }]",
      (x) => [
        attempt(() => rb([x]).each().toH()),
        attempt(() =>
          rb([1])
            .each()
            .toH(() => untyped(x)),
        ),
        attempt(() => rb([1]).toH(() => untyped(x))),
      ],
    );
  });
});
