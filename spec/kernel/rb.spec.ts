import { ArgumentError, range, rb, RubySet, sym, times } from "ruby-enumerable";
import { COUNTED } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("rb", () => {
  it("wraps an array without copying it", () => {
    const plain = [1];
    rb(plain).push(2);
    expect(plain).toEqual([1, 2]);
    expect(rb(plain).isSame(rb(plain))).toBe(true);
  });

  it("reads a frozen array as frozen, and holes as nil", () => {
    twin("[1].freeze << 2", () => rb(Object.freeze([1])).push(2));
    twin("[nil, nil].map { [it] }", () => rb(new Array<number>(2)).map((x) => [x]));
  });

  it("reads a record, a Map and a Set", () => {
    twin('[{"a" => 1, "b" => nil}, {[1] => 2}, Set[1], {}]', () => [
      rb({ a: 1, b: undefined }),
      rb(new Map([[[1], 2]])),
      rb(new Set([1])),
      rb(Object.create(null) as object),
    ]);
  });

  it("copies a record, a Map and a Set", () => {
    const [record, map, set] = [{ a: 1 }, new Map([[1, 2]]), new Set([1])];
    rb(record).clear();
    rb(map).clear();
    rb(set).clear();
    expect([record, map.size, set.size]).toEqual([{ a: 1 }, 1, 1]);
  });

  it("refuses a Map or a Set whose keys are one to Ruby", () => {
    expect(() => rb(new Set([[1], [1]]))).toThrow(ArgumentError);
    expect(() =>
      rb(
        new Map<unknown, number>([
          [1, 1],
          [1n, 2],
        ]),
      ),
    ).toThrow(ArgumentError);
  });

  it("reads any other iterable only as far as it is asked", () => {
    twin(`${COUNTED}; counted(9).first(2)`, (log) =>
      rb({
        *[Symbol.iterator]() {
          for (let n = 1; ; n++) yield log(n);
        },
      }).first(2),
    );
    twin("[1, 2].sum", () => rb(new Uint8Array([1, 2])).sum());
  });

  it("reads an object that has only each", () => {
    twin("[1, 2]", () =>
      rb(
        new (class {
          each(block: (n: number) => unknown) {
            block(1);
            block(2);
          }
        })(),
      ).toA(),
    );
  });

  it("answers our own collections unchanged", () => {
    for (const ours of [rb([1]), rb({}), RubySet.of(), range(1, 2), times(1), times(1).lazy()])
      expect(rb(ours)).toBe(ours);
  });

  it("refuses what is no collection", () => {
    for (const value of [null, undefined, 1, true, sym("a"), new Date(0), () => 1])
      expect(() => rb(untyped(value))).toThrow(/rb needs a collection/);
  });

  it("names the right door for a string and for an async source", () => {
    expect(() => rb(untyped("text"))).toThrow(/chars or eachChar/);
    expect(() => rb((async function* () {})())).toThrow(/rbAsync/);
  });
});
