import fc from "fast-check";
import { rb } from "ruby-enumerable";
import { extract, insertSorted } from "ruby-enumerable/extras";
import { twin } from "../../support/oracle";
import { agrees, list } from "./fixtures";

describe("extract", () => {
  it("partitions by Ruby's truth", () =>
    agrees("->(a) { a.partition { it } }", fc.tuple(list), (a) => [extract(a, (e) => e), a]));

  it("calls the block once for each element, spread", () =>
    twin("[[1, 2], [4, 3]].partition { |a, b| log(a, b) > b }", (log) => {
      const pairs = rb([
        [1, 2],
        [4, 3],
      ]);
      return [extract(pairs, (a, b) => log(a, b) > b), pairs];
    }));

  it("leaves the array as delete_if does when the block throws", () =>
    twin("a = [1, 2, 3, 4]; a.delete_if { it == 3 ? raise : it == 1 } rescue a", () => {
      const a = [1, 2, 3, 4];
      expect(() => extract(a, (n) => (n === 3 ? rb(a).fetch(9) : n === 1))).toThrow("index 9");
      return a;
    }));

  it("refuses a frozen array", () =>
    twin("[1].freeze.delete_if { false }", () => extract(rb([1]).freeze(), () => false)));
});

describe("insertSorted", () => {
  it("puts a value after its equals", () =>
    agrees(
      "->(keys) { keys.each_with_index.sort }",
      fc.tuple(fc.array(fc.constantFrom("a", "b", "\uffee", "😀"))),
      (keys) => {
        const sorted: [string, number][] = [];
        keys.forEach((key, i) => insertSorted(sorted, [key, i], (k, _) => k));
        return sorted;
      },
    ));

  it("orders by <=> without a block", () =>
    twin("[[1, 9], [10], [2]].sort", () => insertSorted([[1, 9], [10]], [2])));

  it("looks at a logarithm of the elements", () => {
    let looks = 0;
    insertSorted(
      Array.from({ length: 1023 }, (_, i) => i),
      700,
      (n) => (looks++, n),
    );
    expect(looks).toBe(11);
  });

  it("changes nothing if the value cannot be compared", () => {
    const a = [1, 2];
    expect(() => insertSorted(a, NaN)).toThrow("comparison of Float with 2 failed");
    expect(a).toEqual([1, 2]);
  });

  it("refuses a frozen array", () =>
    twin("[1].freeze.insert(1, 2)", () => insertSorted(rb([1]).freeze(), 2)));
});
