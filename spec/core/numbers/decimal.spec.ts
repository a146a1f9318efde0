import Big from "big.js";
import BigNumber from "bignumber.js";
import Decimal from "decimal.js";
import { expectTypeOf } from "expect-type";
import {
  Comparable,
  compare,
  eql,
  equals,
  float,
  inspect,
  proc,
  range,
  rb,
  RubyArray,
  RubyHash,
  send,
  step,
  Struct,
} from "ruby-enumerable";
import { transcript } from "../../support/oracle";

// The oracle has no `bigdecimal`, so these are the answers of Ruby 4.0 with bigdecimal 4.0 written out.

const StrictBig = Object.assign(Big(), { strict: true });

describe.each<[string, new (text: string) => Decimal | Big | BigNumber]>([
  ["decimal.js", Decimal],
  ["decimal.js with a precision of 2", Decimal.clone({ precision: 2 })],
  ["big.js", Big],
  ["a strict big.js", StrictBig],
  ["bignumber.js", BigNumber],
])("a value of %s", (_, Class) => {
  const d = (text: string) => new Class(text);
  const all = (texts: string) => rb(texts.split(" ").map(d));
  const answer = (receiver: unknown, name: string, ...args: unknown[]) =>
    transcript(() => send(receiver, name, args)).replace("=> ", "");

  it("is one key whatever its scale, at any depth", () => {
    expect(inspect(all("1.5 1.50 2 15e-1").tally())).toBe("{1.5 => 3, 2 => 1}");
    expect(RubyHash.of([{ rate: d("0.2") }], "found").get([{ rate: d("0.20") }])).toBe("found");
    const Line = Struct.new("price");
    expect(eql(new Line(d("1.0")), new Line(d("1")))).toBe(true);
    expect(
      rb([d("1.5"), new Decimal("1.5"), new Big("1.5")])
        .uniq()
        .size(),
    ).toBe(1);
  });

  it("equals a number, but is another key", () => {
    const pairs = [1, 1n, float(1)].flatMap((one) => [equals(d("1"), one), equals(one, d("1"))]);
    expect(pairs).toEqual([true, true, true, true, true, true]);
    expect([equals(d("0.3"), 0.1 + 0.2), equals(d("1"), "1")]).toEqual([true, false]);
    expect([
      eql(d("1"), 1),
      eql(1, d("1")),
      rb([d("1"), 1])
        .uniq()
        .size(),
    ]).toEqual([true, false, 2]);
  });

  it("is ordered among decimals and numbers, beyond a Float's digits", () => {
    expect(
      rb([d("10"), 2.5, d("-1"), 3n, Infinity])
        .sort()
        .join(" "),
    ).toBe("-1 2.5 3 10 Infinity");
    expect(String(all("1.00000000000000000001 1.00000000000000000002 1").max())).toMatch(/2$/);
    expect([compare(d("1"), NaN), compare(2n ** 64n + 1n, d("18446744073709551616"))]).toEqual([
      null,
      1,
    ]);
    expect(answer(d("1"), "<", "1")).toBe(
      "ArgumentError: comparison of BigDecimal with String failed",
    );
    expect([answer(1, "<", d("1.5")), answer(d("5"), "clamp", 1, d("2.5"))]).toEqual([
      "true",
      "2.5",
    ]);
    expect(
      rb<unknown>([d("1"), "a"])
        .grep(Number)
        .all(Comparable),
    ).toBe(true);
  });

  it("is summed exactly from 0, into its own class", () => {
    const total = all("0.1 0.2 123456789012345678901234").sum();
    expect(total).toBeInstanceOf(Class);
    expect(equals(total, d("123456789012345678901234.3"))).toBe(true);
    expect(inspect([rb([0.1, d("0.2"), 1]).sum(), all("1.1 2.2").inject("+")])).toBe("[1.3, 3.3]");
    expect(answer(d("1"), "+", null)).toBe("TypeError: nil can't be coerced into BigDecimal");
  });

  it("has Ruby's operators, on either side", () => {
    expect([
      answer(1, "-", d("0.01")),
      answer(d("19.99"), "*", 3),
      answer(2, "/", d("3")),
      answer(d("-7.5"), "%", 2),
      answer(d("1.05"), "**", 3),
      answer(d("1"), "%", 0),
      answer(2, "**", d("-2")),
    ]).toEqual([
      "0.99",
      "59.97",
      "0.66666666666666666666666666666667",
      "0.5",
      "1.157625",
      "ZeroDivisionError: divided by 0",
      "0.25",
    ]);
  });

  it("divides to 16 digits more than its operands have, and leaves no negative zero", () => {
    const third = send(d("100000000000000001"), "/", [3]);
    expect(equals(third, d("33333333333333333.66666666666666667"))).toBe(true);
    expect(
      rb([send(-9, "%", [d("1")]), d("0")])
        .uniq()
        .size(),
    ).toBe(1);
  });

  it("answers Ruby's names, and its own beside them", () => {
    const values = all("-2.5 0 2.675");
    const named = (name: string) => inspect(values.map(proc(name)));
    expect(["to_f", "to_i", "round", "floor", "ceil", "abs", "zero?"].map(named)).toEqual([
      "[-2.5, 0, 2.675]",
      "[-2, 0, 2]",
      "[-3, 0, 3]",
      "[-3, 0, 2]",
      "[-2, 0, 3]",
      "[2.5, 0, 2.675]",
      "[false, true, false]",
    ]);
    expect([send(d("2.5"), "round"), send(d("25"), "round", [-1])]).toEqual([3, 30]);
    expect(send(d("2.675"), "round", [2])).toEqual(d("2.68"));
    expect(send(d("1e20"), "to_i")).toBe(10n ** 20n);
    expect(named("toFixed")).toBe('["-2.5", "0", "2.675"]');
    expect([rb([5, 6]).get(d("1.9")), inspect(float(d("2")))]).toEqual([6, "2.0"]);
  });

  it("is an end or a step of a range", () => {
    const prices = range(d("1"), d("2"));
    expect([prices.cover(1.5), prices.include(d("1.5")), range(1, 3).include(d("2.5"))]).toEqual([
      true,
      true,
      true,
    ]);
    expect(inspect([prices.step(d("0.5")).toA(), prices.step(d("0.3")).size()])).toBe(
      "[[1, 1.5, 2], 4]",
    );
    expect(answer(range(d("1"), d("2"), true).step(d("0.5")), "last", 1)).toBe("[1.5]");
    expect(inspect(step(d("0.3"), 0, d("-0.1")).toA())).toBe("[0.3, 0.2, 0.1, 0]");
    expect(range<unknown>(1, d("3.5")).size()).toBe(3);
    expect(answer(prices, "to_a")).toBe("TypeError: can't iterate from BigDecimal");
    expect(answer(prices, "step", d("0"))).toBe("ArgumentError: step can't be 0");
  });

  it("refuses to line up digits that are millions of places apart", () => {
    expect(answer(d("1e2000000"), "+", 1)).toBe("RangeError: decimal exponent is too large");
  });
});

describe("a decimal that is not finite", () => {
  it("is as in Ruby, unless its library has none", () => {
    const [infinity, nan] = [1, 0].map((n) => send(new Decimal(n), "/", [0]));
    expect(inspect([infinity, nan, equals(nan, new Decimal(NaN))])).toBe("[Infinity, NaN, false]");
    const message = "Computation results in 'Infinity'";
    expect(() => send(infinity, "to_i")).toThrow(message);
    expect(() => send(new Big(1), "/", [0])).toThrow(message);
  });
});

describe("the types of decimals", () => {
  it("say that an empty sum is 0, and that round is an Integer", () => {
    const prices = rb([new Decimal("1.5")]);
    expectTypeOf(prices.sum()).toEqualTypeOf<number | Decimal>();
    expectTypeOf(prices.sum(new Decimal(0))).toEqualTypeOf<Decimal>();
    expectTypeOf(prices.map(proc("round"))).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(prices.map(proc("to_f"))).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(prices.map(proc("abs"))).toEqualTypeOf<RubyArray<Decimal>>();
    expect(prices.reject(proc("zero?")).clear().sum()).toBe(0);
  });
});
