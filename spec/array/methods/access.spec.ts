import { range, rb } from "ruby-enumerable";
import { across, like, mock, pairs } from "../../core/fixtures";
import { describeCounted, describePlain, describeRanged, describeSpanned } from "../behaviours";

describePlain({
  size: (a) => a.size(),
  length: (a) => a.length(),
  "empty?": (a) => a.isEmpty(),
  first: (a) => a.first(),
  last: (a) => a.last(),
  "first(2)": (a) => a.first(2),
  "last(2)": (a) => a.last(2),
  "at(0)": (a) => a.at(0),
  "[](0, 2)": (a) => a.get(0, 2),
  "slice(-1)": (a) => a.slice(-1),
  values_at: (a) => a.valuesAt(),
  "values_at(0, 9, -1)": (a) => a.valuesAt(0, 9, -1),
  fetch_values: (a) => a.fetchValues(),
  "dig(0, 1)": (a) => a.dig(0, 1),
  "dig(1, 1, 0)": (a) => a.dig(1, 1, 0),
  'dig(0, "a")': (a) => a.dig(0, "a"),
  "assoc(1)": (a) => a.assoc(1),
  "assoc(nil)": (a) => a.assoc(null),
  "rassoc(2)": (a) => a.rassoc(2),
  "rassoc([4])": (a) => a.rassoc([4]),
  "fetch(5, nil)": (a) => a.fetch(5, null),
});

describeCounted({
  "[](x)": (a, x) => a.get(x),
  "slice(x)": (a, x) => a.slice(x),
  "at(x)": (a, x) => a.at(x),
  "fetch(x)": (a, x) => a.fetch(x),
  "fetch(x, 0)": (a, x) => a.fetch(x, 0),
  "fetch(x) { [it] }": (a, x) => a.fetch(x, (i) => [i]),
  "fetch_values(0, x)": (a, x) => a.fetchValues(0, x),
  "fetch_values(x) { [it] }": (a, x) => a.fetchValues(x, (i) => [i]),
  "values_at(x, 0)": (a, x) => a.valuesAt(x, 0),
  "first(x)": (a, x) => a.first(x),
  "last(x)": (a, x) => a.last(x),
  "dig(x)": (a, x) => a.dig(x),
});

describeSpanned({
  "[](i, n)": (a, i, n) => a.get(i, n),
  "slice(i, n)": (a, i, n) => a.slice(i, n),
});

describeRanged({
  "[](x)": (a, x) => a.get(x),
  "values_at(0, x)": (a, x) => a.valuesAt(0, x),
});

describe("Array#[] with an arithmetic sequence", () => {
  it("picks every nth element, either way", () => {
    across(
      pairs(
        pairs([null, -6, -4, -1, 0, 2, 4, 5], [null, -6, -1, 0, 3, 4, 6]),
        pairs([1, 2, -1, -2, 9], [false, true]),
      ).filter(([[from, to]]) => (from ?? to) !== null),
      "(from, to), (by, open) = x; [1, 2, 3, 4][Range.new(from, to, open).step(by)]",
      ([[from, to], [by, open]]) => rb([1, 2, 3, 4]).get(range<number>(from, to, open).step(by)),
    );
  });
});

describe("Array#dig", () => {
  it("goes through hashes and objects with dig", () => {
    like('[{"a" => mock(dig: 5)}].dig(0, "a", 1, 2)', (log) =>
      rb([{ a: mock(log, { dig: 5 }) }]).dig(0, "a", 1, 2),
    );
  });
});

describe("Array#assoc and #rassoc", () => {
  it("convert rows, and ask the row's element ==", () => {
    like('a = [1, mock(to_ary: [mock("==": true), 2])]; [a.assoc(7), a.rassoc(2)]', (log) => {
      const a = rb([1, mock(log, { toAry: [mock(log, { equals: true }), 2] })]);
      return [a.assoc(7), a.rassoc(2)];
    });
  });
});
