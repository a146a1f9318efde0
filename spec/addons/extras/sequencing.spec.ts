import fc from "fast-check";
import { Enumerator } from "ruby-enumerable";
import { fillNils, inOrderOf, interleave, intersperse } from "ruby-enumerable/extras";
import { agrees, list, value } from "./fixtures";

describe("intersperse", () => {
  it("puts the separator between elements, and flattens neither", () =>
    agrees("->(a, s) { a.flat_map { [s, it] }.drop(1) }", fc.tuple(list, value), intersperse));

  it("reads undefined and holes as nil", () => {
    expect(intersperse(new Array(2), undefined).toArray()).toEqual([null, null, null]);
  });
});

describe("fillNils", () => {
  it("takes the nearest value, false included, and the earlier on a tie", () =>
    agrees(
      "->(a) { known = a.each_index.reject { a[it].nil? }; a.each_index.map { |i| known.min_by { (it - i).abs }&.then { a[it] } } }",
      fc.tuple(fc.array(fc.oneof(value, fc.constant(null), fc.constant(null)))),
      fillNils,
    ));

  it("fills undefined too, in a copy", () => {
    const a = [1, undefined];
    expect([fillNils(a).toArray(), a]).toEqual([
      [1, 1],
      [1, undefined],
    ]);
  });
});

describe("inOrderOf", () => {
  it("selects the elements for each distinct key in turn", () =>
    agrees(
      "->(a, keys) { keys.uniq.flat_map { |key| a.select { it == key } } }",
      fc.tuple(list, list),
      (a, keys) => inOrderOf(a, keys),
    ));

  it("keeps the order of elements with one key", () =>
    agrees(
      "->(a, keys) { a.group_by(&:first).slice(*keys).values.flatten(1) }",
      fc.tuple(fc.array(fc.tuple(value, fc.nat(99))), list),
      (a, keys) => inOrderOf(a, keys, (key, _) => key),
    ));
});

describe("interleave", () => {
  it("orders by the middle of each element's share", () =>
    agrees(
      `->(*all) { all.flat_map.with_index { |a, rank| a.map.with_index { |e, i| [Rational(2 * i + 1, a.size), a.size, rank, e] } }
         .sort_by { it.take(3) }.map(&:last) }`,
      fc.array(list, { maxLength: 9 }),
      (...all) => interleave(...all).toA(),
    ));

  it("reads its collections when a pass starts, and once for each pass", () => {
    let passes = 0;
    const e = interleave(new Enumerator<number>((y) => y.push(++passes).push(0)), ["a"]);
    expect(passes).toBe(0);
    expect([e.next(), e.next(), e.toArray()]).toEqual([1, "a", [2, "a", 0]]);
  });
});
