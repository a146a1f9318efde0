import { rb, RubyHash, sym } from "ruby-enumerable";

describe("a literal as a Hash", () => {
  it("has its own enumerable keys, Symbols too, with undefined read as nil", () => {
    const record = Object.defineProperty({ a: undefined, 1: 2 }, "hidden", { value: 3 });
    expect(rb(record).inspect()).toBe('{"1" => 2, "a" => nil}');
    expect(rb({ a: 1, [sym("b")]: 2 }).inspect()).toBe('{"a" => 1, b: 2}');
    expect(
      rb({})
        .merge({ a: 1, [sym("b")]: 2 })
        .inspect(),
    ).toBe('{"a" => 1, b: 2}');
  });

  it("is a copy, which finds and takes keys at any size", () => {
    for (const size of [3, 9, 3000]) {
      const record = Object.fromEntries(Array.from({ length: size }, (_, i) => [`k${i}`, i]));
      const hash = rb(record);
      hash.set("k0", -1);
      hash.set("new", -2);
      const copy = hash.except("k1");
      expect([hash.size(), hash.get("k1"), copy.get("k2"), record.k0]).toEqual([size + 1, 1, 2, 0]);
    }
  });

  it("is none if it has each, and converts if it has toHash", () => {
    expect(
      rb({ each: (block: (n: number) => unknown) => block(1) })
        .toA()
        .inspect(),
    ).toBe("[1]");
    expect(
      rb({})
        .merge({ toHash: () => RubyHash.of(1, 2) })
        .inspect(),
    ).toBe("{1 => 2}");
  });
});
