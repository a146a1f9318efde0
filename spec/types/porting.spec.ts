import { expectTypeOf } from "expect-type";
import {
  breakable,
  Comparable,
  Enumerable,
  Enumerator,
  proc,
  range,
  rb,
  RubyArray,
  RubyHash,
} from "ruby-enumerable";

// `tsc` checks the types here, and Jest that the values live up to them.

const isText = (value: unknown): value is string => typeof value === "string";
const mixed = rb(["a", 1]);

describe("a Hash's default", () => {
  it("is no obstacle to passing it, and keeps null out of get", () => {
    const total = (counts: RubyHash<string, number>) => counts.values().sum();
    const counts = RubyHash.new<string, number>(0);
    expectTypeOf(counts.get("a")).toEqualTypeOf<number>();
    expectTypeOf(rb({ a: 1 }).get("a")).toEqualTypeOf<number | null>();
    expect([
      total(counts),
      total(RubyHash.new<string, number>(() => 1)),
      total(rb({ a: 2 })),
    ]).toEqual([0, 0, 2]);
  });
});

describe("a type guard", () => {
  it("narrows both halves of a partition", () => {
    const [texts, numbers] = mixed.partition(isText);
    expectTypeOf(texts).toEqualTypeOf<string[]>();
    expectTypeOf(numbers).toEqualTypeOf<number[]>();
    const halves = mixed.lazy().partition(isText);
    expectTypeOf(halves.last()).toEqualTypeOf<number[]>();
    expectTypeOf(halves).toExtend<RubyArray<(string | number)[]>>();
    expect([texts, numbers, halves[0], halves[1], halves.size()]).toEqual([
      ["a"],
      [1],
      ["a"],
      [1],
      2,
    ]);
  });

  it("narrows whatever else it picks", () => {
    const texts = [
      mixed.takeWhile(isText).toArray(),
      mixed.lazy().takeWhile(isText).toArray(),
      mixed.lazy().grep(isText).toArray(),
    ];
    const numbers = [
      mixed.reject(isText).toArray(),
      mixed.grepV(isText).toArray(),
      mixed.lazy().grepV(isText).toArray(),
    ];
    const hash = rb({ a: "a", b: 1 }).select((_, value): value is string => isText(value));
    expectTypeOf(texts).toEqualTypeOf<string[][]>();
    expectTypeOf(numbers).toEqualTypeOf<number[][]>();
    expectTypeOf(hash).toEqualTypeOf<RubyHash<string, string>>();
    expect([texts.join(), numbers.join(), hash.size()]).toEqual(["a,a,a", "1,1,1", 1]);
  });
});

describe("other answers", () => {
  it("are a tuple's own for first and last", () => {
    const rows = rb([[1, "a"]]);
    expectTypeOf(rows.map(proc("first")).toArray()).toEqualTypeOf<number[]>();
    expect(
      rows
        .map(proc("last"))
        .map((text) => text.toUpperCase())
        .toArray(),
    ).toEqual(["A"]);
  });

  it("are typed Enumerators on a class of the user's", () => {
    class Deck extends Enumerable()<string> {
      override *[Symbol.iterator]() {
        yield "ace";
      }
    }
    expectTypeOf(new Deck().each()).toExtend<Enumerator<string>>();
    expect([new Deck().each().next().length, new Deck().eachSlice(1).next()[0].length]).toEqual([
      3, 3,
    ]);
  });

  it("are what breakable is told", async () => {
    const found = breakable<number>((stop) => range(1, null).each((n) => n > 2 && stop(n)));
    const later = breakable<string>(async (stop) => void stop(await Promise.resolve("a")));
    expectTypeOf(found).toEqualTypeOf<number>();
    expectTypeOf(later).toEqualTypeOf<Promise<string>>();
    expect([found, await later]).toEqual([3, "a"]);
  });
});

describe("a class with a mixin", () => {
  it("shows its toS in a template string", () => {
    class Size extends Comparable() {
      toS = () => "large";
    }
    class Bag extends Enumerable() {
      toS() {
        return "a bag";
      }
    }
    expect(`${new Size()}, ${new Bag()}, ${new (Enumerable())()}`).toBe(
      "large, a bag, [object Object]",
    );
  });
});

describe("rb in a block's place", () => {
  it("gives each element the type that rb gives it", () => {
    const halves = mixed.partition(isText).map(rb);
    expectTypeOf(halves).toEqualTypeOf<RubyArray<RubyArray<string> | RubyArray<number>>>();
    const groups = rb([1, 2]).groupBy(proc("odd?")).transformValues(rb);
    expectTypeOf(groups.fetch(true)).toEqualTypeOf<RubyArray<number>>();
    const slices = range(1, null).lazy().eachSlice(2).map(rb);
    expectTypeOf(slices.next()).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(rb([{ a: 1 }]).map(rb)).toEqualTypeOf<RubyArray<RubyHash<string, number>>>();
    expect([halves.fetch(1).size(), groups.fetch(true).sum()]).toEqual([1, 1]);
  });
});

describe("the halves of a partition", () => {
  it("offer none of the methods that only a JavaScript array has", () => {
    const halves = mixed.partition(isText);
    // @ts-expect-error it is no array
    expect(() => halves.includes(["a"])).toThrow(TypeError);
    // @ts-expect-error nor this
    expect(() => halves.forEach(String)).toThrow(TypeError);
  });
});
