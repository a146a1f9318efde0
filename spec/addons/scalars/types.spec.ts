import { expectTypeOf } from "expect-type";
import { float, rb, type Enumerator, type RubyArray, type RubyFloat } from "ruby-enumerable";
import * as s from "ruby-enumerable/scalars";

// `tsc` checks the types here, and Jest that the values live up to them.

describe("the types of the scalars", () => {
  it("give lists that chain", () => {
    expectTypeOf(s.split("a b")).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(s.split("a,b", ",", -1)).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(s.lines("a", { chomp: true })).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(s.scan("a", /a/)).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(s.digits(10n)).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(s.gsub("a", /a/)).toEqualTypeOf<Enumerator<string, string>>();
    const swapped = s.scan<[string, string]>("a1", /(.)(.)/).map((letter, digit) => digit + letter);
    expectTypeOf(swapped).toEqualTypeOf<RubyArray<string>>();
    expect(swapped.toArray()).toEqual(["1a"]);
  });

  it("type a block's parameter", () => {
    expectTypeOf(s.split("a b", (word) => word.length)).toEqualTypeOf<string>();
    expectTypeOf(s.split("a,b", ",", 2, (word) => word.length)).toEqualTypeOf<string>();
    expectTypeOf(s.lines("a", { chomp: true }, (line) => line.length)).toEqualTypeOf<string>();
    expect(s.gsub("ab", /\w+/, (word) => word.length)).toBe("2");
  });

  it("let a function be a block", () => {
    const lists = [
      s.split("1 2").map(s.toF),
      rb([1.4, 1.5]).map(s.round),
      rb([1.5, 2.5]).map(s.floor),
      rb([1, 2]).map(s.digits).flatten(),
      rb(["\x01", "\x02"]).flatMap(s.bytes),
    ];
    expectTypeOf(lists).toEqualTypeOf<RubyArray<number>[]>();
    expect(lists.map((list) => list.toArray())).toEqual(Array(5).fill([1, 2]));
    expect(rb([" 1 2"]).map(s.strip).flatMap(s.split).map(s.toI).map(s.toInteger).sum()).toBe(3);
  });

  it("follow the kind of number", () => {
    expectTypeOf(s.div(7, 2)).toEqualTypeOf<number>();
    expectTypeOf(s.div(7n, 2n)).toEqualTypeOf<bigint>();
    expectTypeOf(s.div(float(7), 2)).toEqualTypeOf<number>();
    expectTypeOf(s.mod(7, 2)).toEqualTypeOf<number>();
    expectTypeOf(s.mod(7n, 2.5)).toEqualTypeOf<number | bigint>();
    expectTypeOf(s.mod(7, float(2))).toEqualTypeOf<RubyFloat>();
    expectTypeOf(s.divmod(7, 2)).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(s.fdiv(7n, 2)).toEqualTypeOf<number>();
    expectTypeOf(s.round(1.25, 1)).toEqualTypeOf<number>();
    expectTypeOf(s.round(float(1))).toEqualTypeOf<number>();
    expectTypeOf(s.round(float(1), 2, { half: "even" })).toEqualTypeOf<RubyFloat>();
    expectTypeOf(s.floor(float(1), -1)).toEqualTypeOf<number>();
    expectTypeOf(s.ceil(float(1), Number("1"))).toEqualTypeOf<RubyFloat | number>();
    expectTypeOf(s.truncate(15n, -1)).toEqualTypeOf<bigint>();
    expectTypeOf(s.pow(2n, 3n, 5n)).toEqualTypeOf<bigint>();
    expectTypeOf(s.pow(2, 3, 5)).toEqualTypeOf<number>();
  });

  it("let an operator fold, and give its result to any function", () => {
    const total = rb([0.5, 1.5, 1]).inject(0, s.add);
    expectTypeOf(total).toEqualTypeOf<s.Numeric>();
    expectTypeOf(rb([2, 3]).inject(s.multiply)).toEqualTypeOf<s.Numeric | null>();
    expectTypeOf(s.divide(total, float(2))).toEqualTypeOf<RubyFloat>();
    expectTypeOf(s.subtract(2n, 1n)).toEqualTypeOf<bigint>();
    const [two, six] = [s.add(1, 1), s.multiply(2, 3)];
    const answers = [
      [s.div(six, two), s.mod(six, two), s.fdiv(six, two), s.remainder(six, two)],
      [s.round(total), s.floor(total), s.ceil(six, two), s.truncate(six), s.isqrt(six)],
      [s.pow(six, two), s.pow(two, six, six), s.gcd(six, two), s.lcm(six, two), s.bitLength(six)],
      [s.digits(six, two), s.divmod(six, two), s.toInteger(total), s.toI("11", two)],
      [s.rjust("a", two), s.slice("abc", two), s.format("%s", total), s.toFloat(total)],
    ];
    expect(answers.map((row) => rb<unknown>(row).join(" "))).toEqual([
      "3 0 3 0",
      "3 3 6 6 2",
      "36 4 2 6 3",
      "0 1 1 3 0 3 3",
      " a c 3.0 3.0",
    ]);
  });

  it("admit a bigint where small arguments can make one, and nil where Ruby answers it", () => {
    expectTypeOf(s.pow(2, 64)).toEqualTypeOf<number | bigint>();
    expectTypeOf(s.toI("1")).toEqualTypeOf<number | bigint>();
    expectTypeOf(s.toInteger("1", 2)).toEqualTypeOf<number | bigint>();
    expectTypeOf(s.toInteger("1", { exception: true })).toEqualTypeOf<number | bigint | null>();
    expectTypeOf(s.toFloat("1")).toEqualTypeOf<number>();
    expectTypeOf(s.toFloat("1", { exception: false })).toEqualTypeOf<number | null>();
    expectTypeOf(s.index("a", "b")).toEqualTypeOf<number | null>();
    expectTypeOf(s.slice("a", 1)).toEqualTypeOf<string | null>();
  });

  it("refuse what would raise", () => {
    // @ts-expect-error -- no selector
    expect(() => s.countChars("a")).toThrow("wrong number of arguments");
    // @ts-expect-error -- no such mode
    expect(() => s.round(1.5, { half: "odd" })).toThrow("invalid rounding mode");
    // @ts-expect-error -- a Float has no gcd
    expect(() => s.gcd(float(4), 2)).toThrow("undefined method 'gcd'");
    // @ts-expect-error -- a number is no pattern
    expect(() => s.scan("a", 1)).toThrow("expected Regexp");
  });
});
