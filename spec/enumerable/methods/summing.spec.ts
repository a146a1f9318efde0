import { expectTypeOf } from "expect-type";
import { range, rb, sym } from "ruby-enumerable";
import { across, like, mock, pairs } from "../../core/fixtures";
import { twin, untyped } from "../../support/oracle";
import { describeReading, describeWithBlock } from "../behaviours";

describeReading({
  sum: (e) => e.sum(),
  "sum(0.5)": (e) => e.sum(0.5),
  'inject("+")': (e) => e.inject("+"),
  'reduce(10, "-")': (e) => e.reduce(10, "-"),
});

describeWithBlock({
  "inject(&b)": (e, b) => e.inject(b),
  "reduce(&b)": (e, b) => e.reduce(b),
  "sum(&b)": (e, b) => e.sum(b),
  "inject(nil, &b)": (e, b) => e.inject(null, b),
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

describe("Enumerable#sum", () => {
  it("compensates for rounding, as inject does not", () => {
    across(
      [
        [0.1, 0.2, 0.3],
        [3, 0.1, 0.1, 0.1],
        [2.5e15 + 0.5, 0.1, -2.5e15],
        [0.5, 2n ** 64n, -(2n ** 64n)],
        [0.5, Infinity, NaN],
      ],
      "[x.each.sum, x.each.sum(0.25), x.each.inject(:+)]",
      (x) => {
        const e = rb<number | bigint>(x).each();
        return [e.sum(), e.sum(0.25), e.inject("+")];
      },
    );
  });

  it("refuses what cannot be added", () => {
    across(
      pairs([0, 0.5, "", [], null, sym("a")], [1, "a", null, [1], true, sym("b")]),
      "[x[1]].each.sum(x[0])",
      ([initial, value]) => rb([value]).each().sum(initial),
    );
  });

  it("answers the very initial value when there is nothing to add", () => {
    like("a = [1]; [[].sum(a).equal?(a), [].each.sum(nil), [].inject(a) { 0 }.equal?(a)]", () => {
      const a = rb([1]);
      return [
        a.isSame(rb([]).sum(a)),
        rb([]).each().sum(null),
        a.isSame(rb([]).inject(a, () => rb([0]))),
      ];
    });
  });
});

describe("Enumerable#inject with an operator", () => {
  it("is exact past 2^53", () => {
    like("[(1..25).each.inject(:*), [2**53 - 1, 2].inject(:+), [2, 100].inject(:**)]", () => [
      range(1, 25).each().inject("*"),
      rb([2 ** 53 - 1, 2]).inject("+"),
      rb([2, 100]).inject("**"),
    ]);
  });

  it("works on arrays, hashes and booleans", () => {
    like(
      '[[[1, 2], [2]].inject(:&), [[1], [2]].inject(:concat), [{"a" => 1}, {"b" => 2}].inject(:merge), [true, false].inject(:|), [4, 6].inject(:lcm)]',
      () => [
        rb([[1, 2], [2]]).inject("&"),
        rb([[1], [2]]).inject("concat"),
        rb([rb({ a: 1 }), rb({ b: 2 })]).inject("merge"),
        rb([true, false]).inject("|"),
        rb([4, 6]).inject("lcm"),
      ],
    );
  });

  it("needs an operator or a block", () => {
    across([[], [1, 2]], "x.inject", (x) => Reflect.apply(rb(x).inject, rb(x), []));
  });
});

describe("a sum that leaves plain numbers behind", () => {
  it("keeps what rounding had lost so far", () => {
    twin("[[0.1] * 10 + [2**70, -(2**70)], [0.1, 0.2, 3e16, -3e16]].map(&:sum)", () => [
      rb<number | bigint>([...Array<number>(10).fill(0.1), 2n ** 70n, -(2n ** 70n)]).sum(),
      rb([0.1, 0.2, 3e16, -3e16]).sum(),
    ]);
  });
});

describe("the type of sum", () => {
  it("takes a block of several parameters for the block", () => {
    const totals = [rb([[1, 2]]).sum((x, y) => x + y), rb({ a: 3 }).sum((_, n) => n)];
    expectTypeOf(totals).toEqualTypeOf<number[]>();
    expect(totals).toEqual([3, 3]);
  });
});
