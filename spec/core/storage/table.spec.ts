import fc from "fast-check";
import { float, range, rb, RubyHash, RubySet, sym } from "ruby-enumerable";
import { LARGE } from "../../../lib/core/storage/key-index";

/** Short and long strings are filed apart in a large table, and both apart from Integers. */
const keyOf = (n: number) => [`k${n}`, `a key that is longer than most: ${n}`, n][n % 3];

describe("a Hash that grows large and shrinks again", () => {
  it.each([
    ["short strings", (n: number) => `k${n}`],
    ["keys of several kinds", keyOf],
  ])("finds %s as a Map does, and so do its copies", (_, key) => {
    const bound = fc.nat(3 * LARGE);
    const step = fc.tuple(fc.constantFrom("set", "delete", "dup"), bound, bound);
    const agree = fc.property(fc.array(step, { minLength: 4 }), (steps) => {
      let hash = RubyHash.new<unknown, number>();
      const map = new Map<unknown, number>();
      for (const [action, from, to] of steps) {
        if (action === "dup") {
          const original = hash;
          hash = original.dup();
          original.set("only in the original", 0);
        }
        for (let n = from; n < to; n++) {
          if (action === "set") map.set(key(n), hash.set(key(n), to));
          if (action === "delete" && hash.delete(key(n)) !== null) map.delete(key(n));
        }
      }
      expect(hash.toArray()).toEqual([...map]);
      const keys = range(0, 3 * LARGE)
        .map(key)
        .push("only in the original")
        .toArray();
      expect(keys.map((each) => hash.get(each))).toEqual(keys.map((each) => map.get(each) ?? null));
    });
    fc.assert(agree, { numRuns: 15, seed: 1 });
  });
});

describe("a record as a key", () => {
  it("is one with a Hash or a Map of the same entries, in any order", () => {
    const alike = [
      { a: 1, b: 0.5 },
      { b: float(0.5), a: 1n },
      rb({ a: 1, b: 0.5 }),
      new Map([
        ["b", 0.5],
        ["a", 1],
      ]),
    ];
    expect(RubySet.new<unknown>(alike).size()).toBe(1);
  });

  it("differs by a Symbol key, and by nil from no entry", () => {
    const records = [
      { a: 1 },
      { a: 1, [sym("b")]: 1 },
      { a: 1, [sym("b")]: 2 },
      { a: 1, b: null },
      { a: 1, b: undefined },
    ];
    expect(rb<object>(records).tally().values().toArray()).toEqual([1, 1, 1, 2]);
  });
});

describe("many strings that recur", () => {
  it("are tallied and grouped apart from numbers and from JavaScript's own names", () => {
    const keys = ["__proto__", "constructor", "1", 1];
    const many = rb(keys).times(50);
    expect(many.tally().toArray()).toEqual(keys.map((key) => [key, 50]));
    expect(
      many
        .groupBy((key) => key)
        .keys()
        .toArray(),
    ).toEqual(keys);
  });
});
