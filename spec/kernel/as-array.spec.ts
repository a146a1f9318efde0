import { expectTypeOf } from "expect-type";
import { asArray, Data, range, rb, RubyArray, Struct } from "ruby-enumerable";
import { twin } from "../support/oracle";

describe("asArray", () => {
  it("is Kernel#Array", () => {
    twin(
      '[nil, false, "a\\nb", [[1]], {"a" => 1}, {1 => 2}, 1..3, Set[1], [1].each, [1].lazy, Struct.new(:a).new(1), Data.define(:a).new(1)].map { Array(it) }',
      () =>
        [
          null,
          false,
          "a\nb",
          [[1]],
          { a: 1 },
          new Map([[1, 2]]),
          range(1, 3),
          new Set([1]),
          [1].values(),
          rb([1]).lazy(),
          new (Struct.new("a"))(1),
          new (Data.define("a"))(1),
        ].map((it) => asArray(it)),
    );
    twin("Array(1..)", () => asArray(range(1, null)));
  });

  it("asks to_ary and then to_a, which may decline but not answer something else", () => {
    const ruby = (ary: string, a: string) =>
      `class Both; def to_ary = ${ary}; def to_a = ${a}; def inspect = "both"; end; Array(Both.new)`;
    class Both {
      constructor(
        readonly toAry: () => unknown,
        readonly toA: () => unknown,
      ) {}
      inspect = () => "both";
    }
    const both = (ary: unknown, a: unknown) =>
      asArray(
        new Both(
          () => ary,
          () => a,
        ),
      );
    twin(ruby("[1]", "[2]"), () => both([1], [2]));
    twin(ruby("nil", "[2]"), () => both(null, [2]));
    twin(ruby("nil", "nil"), () => both(null, null));
    twin(ruby("nil", "1"), () => both(null, 1));
  });

  it("answers an Array itself, and is typed by its elements", () => {
    const [plain, ours] = [[1], rb([1])];
    expect([asArray(plain).toArray() === plain, asArray(ours) === ours]).toEqual([true, true]);
    const tags = null as string | string[] | null;
    expectTypeOf(asArray<typeof tags | string[] | string>(tags)).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(asArray({ a: 1 })).toEqualTypeOf<RubyArray<[string, number]>>();
    expectTypeOf(asArray(new Date())).toEqualTypeOf<RubyArray<Date>>();
  });
});
