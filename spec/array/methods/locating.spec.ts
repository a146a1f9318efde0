import { rb, sym } from "ruby-enumerable";
import { across, like, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeBlockless, describePlain, describeYielding } from "../behaviours";

describePlain({
  "index(2)": (a) => a.index(2),
  "index(nil)": (a) => a.index(null),
  "find_index([1, 2])": (a) => a.findIndex([1, 2]),
  "rindex(2)": (a) => a.rindex(2),
  "rindex(nil)": (a) => a.rindex(null),
  "rindex([1, 2])": (a) => a.rindex([1, 2]),
  "rfind(-> { 9 }) { false }": (a) =>
    a.rfind(
      () => 9,
      () => false,
    ),
});

describeYielding({
  "index(&b)": (a, b) => a.index(b),
  "find_index(&b)": (a, b) => a.findIndex(b),
  "rindex(&b)": (a, b) => a.rindex(b),
  "rfind(&b)": (a, b) => a.rfind(b),
  "find(&b)": (a, b) => a.find(b),
  "detect(&b)": (a, b) => a.detect(b),
});

describeBlockless({
  index: (a) => a.index(),
  find_index: (a) => a.findIndex(),
  rindex: (a) => a.rindex(),
  rfind: (a) => a.rfind(),
  find: (a) => a.find(),
  detect: (a) => a.detect(),
  bsearch: (a) => a.bsearch(),
  bsearch_index: (a) => a.bsearchIndex(),
});

describe("Array#bsearch and #bsearch_index", () => {
  it("probe as Ruby does for the first match", () => {
    across(
      [0, 1, 4, 7, 11],
      "a = [1, 4, 4, 7, 10]; [a.bsearch { log(it) >= x }, a.bsearch_index { log(it) >= x }]",
      (x, log) => {
        const a = rb([1, 4, 4, 7, 10]);
        return [a.bsearch((n) => log(n) >= x), a.bsearchIndex((n) => log(n) >= x)];
      },
    );
  });

  it("probe as Ruby does for any match", () => {
    across([0, 1, 4, 5, 10], "[1, 4, 4, 7, 10].bsearch_index { (x - log(it)) / 8.0 }", (x, log) =>
      rb([1, 4, 4, 7, 10]).bsearchIndex((n) => (x - log(n)) / 8),
    );
  });

  it("refuse other answers", () => {
    across(["a", [], sym("a"), NaN, 2n ** 64n], "[1, 2].bsearch { x }", (x) =>
      rb([1, 2]).bsearch(() => untyped(x)),
    );
  });
});

describe("Array's searches for a value", () => {
  it("ask the element ==, not the value", () => {
    like(
      'a = [mock("==": false), mock("==": 0)]; v = mock("==": true); [a.index(v), a.rindex(v), a.include?(v), a.count(v), a.delete(v), a]',
      (log) => {
        const a = rb([mock(log, { equals: false }), mock(log, { equals: 0 })]);
        const v = mock(log, { equals: true });
        return [a.index(v), a.rindex(v), a.include(v), a.count(v), a.delete(v), a];
      },
    );
  });
});
