import fc from "fast-check";
import { inspect, range, RubyHash, times } from "ruby-enumerable";
import { invertMulti, overlapMatrix } from "ruby-enumerable/extras";
import { untyped } from "../../support/oracle";
import { agrees, list, value } from "./fixtures";

describe("invertMulti", () => {
  it("groups the keys by each of their values", () =>
    agrees(
      "->(pairs) { pairs.to_h.flat_map { |k, vs| vs.product([k]) }.group_by(&:first).transform_values { it.map(&:last) } }",
      fc.tuple(fc.array(fc.tuple(value, list), { maxLength: 4 })),
      (pairs) => invertMulti(RubyHash.of(pairs)),
    ));

  it("takes a record, a Map or pairs, with any collections for values", () => {
    const record = { a: range(1, 2), b: new Set([2]) };
    const inverses = [
      invertMulti(record),
      invertMulti(new Map(Object.entries(record))),
      invertMulti(Object.entries(record)),
    ];
    expect(inverses.map(inspect)).toEqual(Array(3).fill('{1 => ["a"], 2 => ["a", "b"]}'));
  });

  it.each([
    [{ a: "text" }, "wrong argument type String (must respond to :each)"],
    [[1], "wrong argument type Integer (expected a key and its values)"],
    [[[1, [2], [3]]], "element has wrong array length (expected 2, was 3)"],
  ])("refuses %j", (hash, message) => {
    expect(() => invertMulti(untyped(hash))).toThrow(message);
  });
});

describe("overlapMatrix", () => {
  it("is the transitive closure of intersect?", () =>
    agrees(
      `->(all) { m = all.map { |a| all.map { a.intersect?(it) ? 1 : 0 } }
         all.each_index.to_a.repeated_permutation(3) { |via, i, j| m[i][j] |= m[i][via] & m[via][j] }; m }`,
      fc.tuple(fc.array(fc.array(value, { maxLength: 2 }))),
      overlapMatrix,
    ));

  it("refuses a matrix that is too big", () => {
    expect(() => overlapMatrix(times(10_000).map((n) => [n]))).toThrow(
      "too many elements to collect",
    );
  });
});
