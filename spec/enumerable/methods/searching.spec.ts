import { rb } from "ruby-enumerable";
import { across, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeEnumerators, describeReading, describeWithBlock } from "../behaviours";

describeReading({
  "include?(nil)": (e) => e.include(null),
  "include?([1, 2])": (e) => e.include([1, 2]),
  "member?(1)": (e) => e.member(1),
  count: (e) => e.count(),
  "count(nil)": (e) => e.count(null),
  "count([1, 2])": (e) => e.count([1, 2]),
  "find_index(nil)": (e) => e.findIndex(null),
  "find_index([6, 7, 8])": (e) => e.findIndex([6, 7, 8]),
  "all?": (e) => e.all(),
  "all?(Array)": (e) => e.all(Array),
  'all?(mock("===": nil))': (e, log) => e.all(mock(log, { caseEquals: null })),
  "any?": (e) => e.any(),
  "any?(Array)": (e) => e.any(Array),
  'any?(mock("===": nil))': (e, log) => e.any(mock(log, { caseEquals: null })),
  "none?": (e) => e.none(),
  "none?(Array)": (e) => e.none(Array),
  'none?(mock("===": nil))': (e, log) => e.none(mock(log, { caseEquals: null })),
  "one?": (e) => e.one(),
  "one?(Array)": (e) => e.one(Array),
  'one?(mock("===": nil))': (e, log) => e.one(mock(log, { caseEquals: null })),
});

describeWithBlock({
  "find(&b)": (e, b) => e.find(b),
  "detect(&b)": (e, b) => e.detect(b),
  "find_index(&b)": (e, b) => e.findIndex(b),
  "count(&b)": (e, b) => e.count(b),
  "all?(&b)": (e, b) => e.all(b),
  "any?(&b)": (e, b) => e.any(b),
  "none?(&b)": (e, b) => e.none(b),
  "one?(&b)": (e, b) => e.one(b),
});

describeEnumerators({
  find: (e) => e.find(),
  detect: (e) => e.detect(),
  find_index: (e) => e.findIndex(),
});

describe("Enumerable#find", () => {
  it("calls ifnone only when nothing matches", () => {
    across([1, 2], "[1].each.find(-> { log(9) }) { it == x }", (x, log) =>
      rb([1])
        .each()
        .find(
          () => log(9),
          (n) => n === x,
        ),
    );
  });

  it("refuses an ifnone that cannot be called, once it is needed", () => {
    across([true, false], "[1].each.find(5) { x }", (x) =>
      rb([1])
        .each()
        .find(untyped(5), () => x),
    );
  });
});
