import Decimal from "decimal.js";
import { compare, equals, inspect, rb, RubyHash, RubySet, toS } from "ruby-enumerable";
import { Temporal } from "../support/temporal";

describe("an object with a toString of its own", () => {
  it("is shown by it", () => {
    const values = [
      new URL("file:///a"),
      new Decimal("1.5"),
      new URLSearchParams("a=1"),
      Temporal.PlainDate.from("2024-02-29"),
    ];
    expect(rb(values).join(" ")).toBe("file:///a 1.5 a=1 2024-02-29");
    expect(inspect(values[0])).toBe("#<URL: file:///a>");
  });

  it("is shown by its toS first, and by neither if it has only Object's", () => {
    class Both {
      toS = () => "ruby";
      toString = () => "javascript";
    }
    class Bare {}
    expect(
      rb([new Both(), new Bare()])
        .map((value) => toS(value))
        .join(" "),
    ).toMatch(/^ruby #<Bare:0x/);
  });
});

describe.each<[string, (n: number) => object]>([
  ["Decimal", (n) => new Decimal(n)],
  ["PlainDate", (n) => new Temporal.PlainDate(2024, 1, n)],
  ["PlainTime", (n) => new Temporal.PlainTime(n)],
  ["Instant", (n) => new Temporal.Instant(BigInt(n))],
  ["Duration", (n) => Temporal.Duration.from({ hours: n })],
])("a %s, whose own equals throws at a stranger,", (_name, make) => {
  const strangers = [null, "text", [1], { a: 1 }, rb([]), new URL("file:///a")];

  it("equals its like and no stranger", () => {
    const list = rb<unknown>([make(1), ...strangers]);
    expect(strangers.map((stranger) => list.count(stranger))).toEqual(strangers.map(() => 1));
    expect([list.count(make(1)), list.count(make(2)), list.index(null)]).toEqual([1, 0, 1]);
    expect(strangers.some((it) => equals(make(1), it) || equals(it, make(1)))).toBe(false);
  });

  it("has no order with a stranger, and among its like the one that it defines", () => {
    expect(compare(make(10), make(9))).toBe(1);
    expect(strangers.map((stranger) => compare(make(1), stranger))).toEqual(
      strangers.map(() => null),
    );
    expect(() => rb([make(1), null]).sort()).toThrow(/^comparison of .* failed$/);
  });
});

describe("a byte array", () => {
  const bytes = (...values: number[]) => rb(values).pack("C*");

  it("is equal, and one key, by its bytes", () => {
    expect([equals(bytes(1, 255), bytes(1, 255)), equals(bytes(1), bytes(2))]).toEqual([
      true,
      false,
    ]);
    expect(RubyHash.of<unknown, string>(bytes(1, 255), "found").get(Buffer.from([1, 255]))).toBe(
      "found",
    );
    expect(RubySet.of(bytes(1), bytes(1), bytes(1, 0)).size()).toBe(2);
  });

  it("is sorted and shown as a binary string is", () => {
    expect(inspect(rb([bytes(255), bytes(97, 0), bytes(97)]).sort())).toBe(
      '["a", "a\\x00", "\\xFF"]',
    );
  });
});
