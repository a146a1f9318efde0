import { expectTypeOf } from "expect-type";
import { range, rb, type Enumerator, type RubyArray, type RubyHash } from "ruby-enumerable";
import * as extras from "ruby-enumerable/extras";

// `tsc` checks the types here, and Jest that the values live up to them.

describe("the types of the extras", () => {
  it("carry the element through", () => {
    expectTypeOf(extras.combinationsUpTo(range(1, 2), 1)).toEqualTypeOf<RubyArray<number[]>>();
    expectTypeOf(extras.differenceCounted(new Set(["a"]), [1])).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(extras.inOrderOf(rb(["a"]), [1], (s) => s.length)).toEqualTypeOf<
      RubyArray<string>
    >();
    expectTypeOf(extras.omitIndexes(["a"], [0])).toEqualTypeOf<Enumerator<string, null>>();
    expectTypeOf(extras.deleteAtIndexes(rb(["a"]), [0])).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(extras.findIndexFrom(["a"], 0, (s) => s.length)).toEqualTypeOf<number | null>();
    expectTypeOf(extras.fillNils([1, undefined])).toEqualTypeOf<RubyArray<number | null>>();
    expect(
      extras
        .runLengths(["a", "a"])
        .map((s, n) => s.repeat(n))
        .toArray(),
    ).toEqual(["aa"]);
  });

  it("unite what is mixed", () => {
    expectTypeOf(extras.intersperse([1], "a")).toEqualTypeOf<RubyArray<number | string>>();
    const mixed = extras.interleave(range(1, 1), ["a"]).toArray();
    expectTypeOf(mixed).toEqualTypeOf<(number | string)[]>();
    expect(mixed).toEqual([1, "a"]);
  });

  it("give a block a pair whole or spread", () => {
    const top = extras.maxesBy(rb({ a: 1 }), (key, n) => key.repeat(n));
    expectTypeOf(top).toEqualTypeOf<RubyArray<[string, number]>>();
    expectTypeOf(extras.insertSorted(top.dup(), ["b", 2], ([, n]) => n.toFixed())).toEqualTypeOf<
      typeof top
    >();
    expectTypeOf(extras.extract(top.dup(), (key, n) => key.length > n)).toEqualTypeOf<typeof top>();
    expect(extras.minsBy(top, ([, n]) => n.toFixed()).toArray()).toEqual([["a", 1]]);
  });

  it("narrow what a type guard extracts", () => {
    const texts = extras.extract([1, "a"], (e) => typeof e === "string");
    expectTypeOf(texts).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(extras.extract([1, 2], (n) => n > 1)).toEqualTypeOf<RubyArray<number>>();
    expect(texts.toArray()).toEqual(["a"]);
  });

  it("find the leaves of nested arrays", () => {
    const rows = extras.expandFactors(["a", [1, ["b", [2]]]]).toArray();
    expectTypeOf(rows).toEqualTypeOf<(string | number)[][]>();
    expectTypeOf(extras.explodeRows([[1, rb([["a"]])]]).next()).toEqualTypeOf<
      (string | number | null)[]
    >();
    expect(rows).toEqual([
      ["a", 1],
      ["a", "b", 2],
    ]);
  });

  it("swap keys and values", () => {
    expectTypeOf(extras.invertMulti({ a: [1] })).toEqualTypeOf<RubyHash<number, string[]>>();
    expectTypeOf(extras.invertMulti(rb({ a: rb([1]) }))).toEqualTypeOf<
      RubyHash<number, string[]>
    >();
    expect(
      extras
        .invertMulti(new Map([[1, ["a"]]]))
        .fetch("a")[0]
        .toFixed(),
    ).toBe("1");
  });

  it("work in generic code", () => {
    const longest = <T>(lists: T[][]): RubyArray<T[]> =>
      extras.maxesBy(lists, (list) => list.length);
    expect(longest([[1], []]).toArray()).toEqual([[1]]);
  });

  it("refuse what would fail", () => {
    // @ts-expect-error -- a string is not a collection
    expect(() => extras.runLengths("aab")).toThrow(TypeError);
    // @ts-expect-error -- a readonly array is not to be changed
    expect(() => extras.extract(Object.freeze([1]), () => true)).toThrow("frozen");
    // @ts-expect-error -- the value has to fit the array
    expect(() => extras.insertSorted([1], "a")).toThrow("comparison");
    // @ts-expect-error -- an index is a number
    expect(() => extras.omitIndexes([1], ["0"])).toThrow(TypeError);
    // @ts-expect-error -- the values are collections
    expect(() => extras.invertMulti({ a: 1 })).toThrow(TypeError);
    // @ts-expect-error -- a row is an array
    expect(() => extras.explodeRows([1]).toA()).toThrow(TypeError);
  });
});
