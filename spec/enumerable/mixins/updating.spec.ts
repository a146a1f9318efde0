import { expectTypeOf } from "expect-type";
import { rb, RubyHash } from "ruby-enumerable";
import { twin } from "../../support/oracle";

describe("modify", () => {
  it("is += on a Hash, with its default", () => {
    twin('h = Hash.new(5); [h["a"] += 1, h["a"] += 1, h]', () => {
      const hash = RubyHash.new<string, number>(5);
      return [hash.modify("a", (n) => n + 1), hash.modify("a", (n) => n + 1), hash];
    });
  });

  it("is += on an Array, and has no array spread over its block", () => {
    twin("a = [[1], [2]]; [a[-1] += [3], a]", () => {
      const rows = rb([[1], [2]]);
      return [rows.modify(-1, (row) => [...row, 3]), rows];
    });
    twin("[1][-3] &&= 1; [1][-3] ||= 1", () => rb([1]).modify(-3, () => 1));
  });

  it("runs its block before it finds the receiver frozen", () => {
    twin("{1 => 2}.freeze[1] += log(3)", (log) =>
      RubyHash.of(1, 2)
        .freeze()
        .modify(1, (n) => n! + log(3)),
    );
  });
});

describe("orSet", () => {
  it("is ||=, which replaces nil and false but not 0", () => {
    twin("a = [0, false, nil]; [(0..4).map { |i| a[i] ||= log(i) }, a]", (log) => {
      const list = rb<unknown>([0, false, null]);
      return [[0, 1, 2, 3, 4].map((i) => list.orSet(i, () => log(i))), list];
    });
  });

  it("stores nothing where the default is true", () => {
    twin("h = Hash.new(7); [h[1] ||= 2, h, {1 => 2}.freeze[1] ||= 3]", () => {
      const hash = RubyHash.new<number, number>(7);
      return [
        hash.orSet(1, () => 2),
        hash,
        RubyHash.of(1, 2)
          .freeze()
          .orSet(1, () => 3),
      ];
    });
  });

  it("answers a value that is not null", () => {
    const lists = RubyHash.new<string, number[]>();
    expectTypeOf(lists.orSet("a", () => [])).toEqualTypeOf<number[]>();
    expect(lists.inspect()).toBe('{"a" => []}');
  });
});
