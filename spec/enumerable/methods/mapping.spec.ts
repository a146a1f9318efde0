import { rb } from "ruby-enumerable";
import { across, mock } from "../../core/fixtures";
import { describeEnumerators, describeWithBlock } from "../behaviours";

describeWithBlock({
  "map(&b)": (e, b) => e.map(b),
  "collect(&b)": (e, b) => e.collect(b),
  "flat_map(&b)": (e, b) => e.flatMap(b),
  "collect_concat(&b)": (e, b) => e.collectConcat(b),
  "filter_map(&b)": (e, b) => e.filterMap(b),
});

describeEnumerators({
  map: (e) => e.map(),
  collect: (e) => e.collect(),
  flat_map: (e) => e.flatMap(),
  collect_concat: (e) => e.collectConcat(),
  filter_map: (e) => e.filterMap(),
});

describe("Enumerable#flat_map", () => {
  it("converts the block's answer with to_ary", () => {
    across([[1, [2]], null, 1], "[1].flat_map { mock(to_ary: x) }", (x, log) =>
      rb([1]).flatMap(() => mock(log, { toAry: x })),
    );
  });
});
