import { expectTypeOf } from "expect-type";
import { isArray, isHash, range, rb, RubyArray, RubyHash, Struct } from "ruby-enumerable";
import { twin } from "../../support/oracle";

describe("isHash and isArray", () => {
  it("are is_a?, for plain values and ours", () => {
    twin(
      "[{}, {}, {}, [], [], Set[], 1..2, Struct.new(:a).new, Time.at(0), nil, ''].map { [it.is_a?(Hash), it.is_a?(Array)] }",
      () =>
        [
          {},
          rb({}),
          new Map(),
          [],
          rb([]),
          new Set(),
          range(1, 2),
          new (Struct.new("a"))(),
          new Date(0),
          null,
          "",
        ].map((it) => [isHash(it), isArray(it)]),
    );
  });

  it("narrow to something that rb takes", () => {
    function leaves(value: unknown): number {
      if (isArray(value)) {
        expectTypeOf(rb(value)).toEqualTypeOf<RubyArray<unknown>>();
        return rb(value).sum(0, leaves) as number;
      }
      if (!isHash(value)) return 1;
      expectTypeOf(rb(value)).toEqualTypeOf<RubyHash<unknown, unknown>>();
      return leaves(rb(value).values());
    }
    expect(leaves({ a: [1, rb([2])], b: new Map([[1, rb({ c: 3 })]]) })).toBe(3);
  });
});
