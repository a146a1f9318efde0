import { expectTypeOf } from "expect-type";
import {
  breakable,
  Enumerable,
  Enumerator,
  proc,
  range,
  rb,
  RubyArray,
  RubyHash,
  RubySet,
  step,
  toJS,
  values,
  type Range,
} from "ruby-enumerable";

// `tsc` checks the types here, and Jest that the values live up to them.

describe("elements", () => {
  it("come from the array", () => {
    expectTypeOf(rb([1, 2])).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(rb([1, 2]).first()).toEqualTypeOf<number | null>();
    expectTypeOf(range(1, null)).toEqualTypeOf<Range<number>>();
    expectTypeOf(step(1, 5).toArray()).toEqualTypeOf<number[]>();
    expectTypeOf(RubyArray.of(1, "a").toArray()).toEqualTypeOf<(number | string)[]>();
    expect(rb([1, 2]).first()).toBe(1);
  });

  it("are tuples where the columns of a literal differ", () => {
    const rows = rb([[1, "a"]]);
    expectTypeOf(rows.toArray()).toEqualTypeOf<[number, string][]>();
    expectTypeOf(rb([[1, 2]]).toArray()).toEqualTypeOf<number[][]>();
    expectTypeOf(rows.toH()).toEqualTypeOf<RubyHash<number, string>>();
    expect(rows.map((n, s) => s.repeat(n + 1)).toArray()).toEqual(["aa"]);
  });

  it("are exact tuples in zip and product", () => {
    const zipped = rb([1, 2]).zip(["a"]).toArray();
    expectTypeOf(zipped).toEqualTypeOf<[number, string | null][]>();
    expectTypeOf(rb([1]).product(["a"], [true]).toArray()).toEqualTypeOf<
      [number, string, boolean][]
    >();
    expectTypeOf(
      Enumerator.product(range(1, 2), ["x"])
        .map((n, s) => s + n)
        .toArray(),
    ).toEqualTypeOf<string[]>();
    expect(zipped).toEqual([
      [1, "a"],
      [2, null],
    ]);
  });

  it("may be wider than they were made", () => {
    const mixed: RubyArray<number | string> = rb([1]);
    const hash: RubyHash<unknown, unknown> = rb({ a: 1 });
    const set: RubySet<unknown> = RubySet.of(1);
    const all: Enumerable<number>[] = [rb([1]), range(1, 2), RubySet.of(1)];
    expect([mixed.size(), hash.size(), set.size(), all.length]).toEqual([1, 1, 1, 3]);
  });
});

describe("blocks", () => {
  const pairs = rb<[string, number]>([["a", 1]]);

  it("take a pair whole, spread or destructured", () => {
    expectTypeOf(pairs.map((pair) => pair).toArray()).toEqualTypeOf<[string, number][]>();
    expectTypeOf(pairs.map((_, n) => n).toArray()).toEqualTypeOf<number[]>();
    expectTypeOf(pairs.map(([s]) => s).toArray()).toEqualTypeOf<string[]>();
    expect(
      rb({ a: 1 })
        .map((key, n) => key.repeat(n))
        .toArray(),
    ).toEqual(["a"]);
  });

  it("get the first of several values, or all of them packed, as in Ruby", () => {
    const indexed = rb(["a"]).eachWithIndex();
    expectTypeOf(indexed.map((first) => first).toArray()).toEqualTypeOf<string[]>();
    expectTypeOf(indexed.sortBy((pair) => pair[1]).toArray()).toEqualTypeOf<[string, number][]>();
    const own = new Enumerator(function* () {
      yield values(1, "a");
    });
    expectTypeOf(own.next()).toEqualTypeOf<[number, string]>();
    expectTypeOf(own.map((first) => first).toArray()).toEqualTypeOf<number[]>();
    expect(own.map((n, s) => s + n).toArray()).toEqual(["a1"]);
  });

  it("decide the result of a chain", () => {
    const grouped = rb(["a"])
      .groupBy()
      .eachWithIndex((_, i) => i % 2);
    expectTypeOf(grouped).toEqualTypeOf<RubyHash<number, string[]>>();
    expectTypeOf(
      rb(["a"])
        .map()
        .withIndex(1, (_, i) => i > 0),
    ).toEqualTypeOf<RubyArray<boolean>>();
    expectTypeOf(
      rb(["a"])
        .deleteIf()
        .withIndex(() => true),
    ).toEqualTypeOf<RubyArray<string>>();
    expect(grouped.get(0)).toEqual(["a"]);
  });

  it("answer null for undefined", () => {
    const mapped = rb([1])
      .map((n) => (n > 1 ? n : undefined))
      .toArray();
    expectTypeOf(mapped).toEqualTypeOf<(number | null)[]>();
    expect(mapped).toEqual([null]);
  });

  it("can be named with proc", () => {
    const sums = range(1, 4).eachSlice(2).map(proc("sum")).toArray();
    expectTypeOf(sums).toEqualTypeOf<number[]>();
    expectTypeOf(rb([1]).map(proc("to_s")).toArray()).toEqualTypeOf<string[]>();
    expectTypeOf(rb([1]).select(proc("even?")).toArray()).toEqualTypeOf<number[]>();
    expect(sums).toEqual([3, 7]);
    expect(rb([1, 2]).inject(proc("+"))).toBe(3);
  });
});

describe("narrowing", () => {
  const mixed = rb([1, "a", null]);

  it("follows compact, filterMap, grep and select", () => {
    expectTypeOf(mixed.compact().toArray()).toEqualTypeOf<(number | string)[]>();
    expectTypeOf(mixed.filterMap((x) => typeof x === "number" && x).toArray()).toEqualTypeOf<
      number[]
    >();
    expectTypeOf(mixed.grep(String).toArray()).toEqualTypeOf<string[]>();
    expectTypeOf(mixed.grep(Number).toArray()).toEqualTypeOf<number[]>();
    expectTypeOf(mixed.grepV(String).toArray()).toEqualTypeOf<(number | null)[]>();
    expectTypeOf(mixed.select((x) => typeof x === "string").toArray()).toEqualTypeOf<string[]>();
    expect(mixed.grep(/a/, (s) => s.toUpperCase()).toArray()).toEqual(["A"]);
  });

  it("follows the depth of flatten", () => {
    const nested = rb([[[1]]]);
    expectTypeOf(nested.flatten().toArray()).toEqualTypeOf<number[]>();
    expectTypeOf(nested.flatten(1).toArray()).toEqualTypeOf<number[][]>();
    expectTypeOf(nested.flatten(0).toArray()).toEqualTypeOf<number[][][]>();
    expect(nested.flatten(1).toArray()).toEqual([[1]]);
  });
});

describe("results", () => {
  it("admit a bigint where arithmetic can make one", () => {
    expectTypeOf(rb([1]).inject("*")).toEqualTypeOf<number | bigint | null>();
    expectTypeOf(rb([1]).sum()).toEqualTypeOf<number>();
    expectTypeOf(rb(["a"]).sum("")).toEqualTypeOf<string>();
    expectTypeOf(rb([1]).inject(0, (total, n) => total + n)).toEqualTypeOf<number>();
    expect(typeof range(1, 25).inject("*")).toBe("bigint");
  });

  it("know a Hash's default", () => {
    const counts = RubyHash.new<string, number>(0);
    counts.set("a", counts.get("a") + 1);
    expectTypeOf(rb({ a: 1 }).get("a")).toEqualTypeOf<number | null>();
    expectTypeOf(toJS(counts)).toEqualTypeOf<Record<string, number>>();
    expectTypeOf(rb({ a: [{ b: 1 }] }).dig("a", 0, "b")).toEqualTypeOf<number | null>();
    expect(toJS(counts)).toEqual({ a: 1 });
  });

  it("follow produce and breakable", () => {
    const fibonacci = Enumerator.produce([0, 1], (a, b) => [b, a + b]);
    expect(
      fibonacci
        .lazy()
        .map(([a]) => a)
        .first(5)
        .toArray(),
    ).toEqual([0, 1, 1, 2, 3]);
    expectTypeOf(Enumerator.produce(1, (n) => n + 1).next()).toEqualTypeOf<number>();
    expect(breakable((stop) => rb([1]).each((n) => stop(n)))).toBe(1);
  });
});

describe("the mixin", () => {
  it("serves a generic class", () => {
    class Tree<T> extends Enumerable()<T> {
      constructor(
        readonly value: T,
        readonly children: Tree<T>[] = [],
      ) {
        super();
      }
      override *[Symbol.iterator](): Generator<T> {
        yield this.value;
        for (const child of this.children) yield* child;
      }
      copy(): RubyArray<T> {
        return this.map((value) => value);
      }
    }
    const tree = new Tree("a", [new Tree("b")]);
    expectTypeOf(tree.min()).toEqualTypeOf<string | null>();
    expect(tree.copy().toArray()).toEqual(["a", "b"]);
  });

  it("keeps a base class, and accepts any each", () => {
    class Named {
      constructor(readonly name: string) {}
    }
    class Letters extends Enumerable(Named)<string> {
      override each(block: (letter: string) => void) {
        for (const letter of this.name) block(letter);
      }
    }
    class Repeats extends Enumerable()<[number, string], number> {
      override each(count: number, block: (n: number, s: string) => void) {
        block(count, "a");
      }
    }
    expect(new Letters("ba").sort().join()).toBe("ab");
    expect(new Repeats().toA(2).toArray()).toEqual([[2, "a"]]);
  });

  it("has a counterpart in subclassing Enumerator", () => {
    class Ones extends Enumerator<number> {
      constructor() {
        super((y) => y.push(1));
      }
    }
    expect(new Ones().sum()).toBe(1);
  });
});

describe("mistakes", () => {
  it("do not compile", () => {
    // @ts-expect-error the element type is number
    rb([1]).push("a");
    // @ts-expect-error a block gets no index
    rb([1]).map((n: number, index: number) => n + index);
    // @ts-expect-error the second of the pair is a number
    rb({ a: 1 }).map((_, n) => n.length);
    // @ts-expect-error there may be no first element
    rb([1]).first().toFixed();
    // @ts-expect-error a comparator answers a number
    expect(() => rb([1, 2]).sort((a, b) => a < b)).toThrow("undefined method '>' for true");
    // @ts-expect-error a string is no collection
    expect(() => rb("text")).toThrow(TypeError);
    // @ts-expect-error nil is no collection
    expect(() => rb(null)).toThrow(TypeError);
    // @ts-expect-error a lazy map needs a block
    expect(() => range(1, 2).lazy().map()).toThrow("without a block");
    // @ts-expect-error the ends of a range are of one type
    expect(() => range(1, "a")).toThrow("bad value for range");
  });
});
