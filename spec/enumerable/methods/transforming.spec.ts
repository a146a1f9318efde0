import { range, rb } from "ruby-enumerable";
import { across, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import {
  describeCounting,
  describeEnumerators,
  describeReading,
  describeWithBlock,
} from "../behaviours";

describeReading({
  "take(2)": (e) => e.take(2),
  "drop(2)": (e) => e.drop(2),
  uniq: (e) => e.uniq(),
  "grep(Array)": (e) => e.grep(Array),
  "grep(nil)": (e) => e.grep(null),
  "grep_v(1)": (e) => e.grepV(1),
  "grep(/a/)": (e) => e.grep(/a/),
  zip: (e) => e.zip(),
  "zip([1], [2, 3])": (e) => e.zip([1], [2, 3]),
  "zip(1..)": (e) => e.zip(range(1, null)),
  "zip(mock(to_ary: [5]))": (e, log) => e.zip(mock(log, { toAry: [5] })),
  "zip(1)": (e) => e.zip(untyped(1)),
});

describeWithBlock({
  "map(&b)": (e, b) => e.map(b),
  "collect(&b)": (e, b) => e.collect(b),
  "flat_map(&b)": (e, b) => e.flatMap(b),
  "collect_concat(&b)": (e, b) => e.collectConcat(b),
  "filter_map(&b)": (e, b) => e.filterMap(b),
  "find_all(&b)": (e, b) => e.findAll(b),
  "take_while(&b)": (e, b) => e.takeWhile(b),
  "drop_while(&b)": (e, b) => e.dropWhile(b),
  "uniq(&b)": (e, b) => e.uniq(b),
  "grep(Object, &b)": (e, b) => e.grep(Object, b),
  "grep_v(3, &b)": (e, b) => e.grepV(3, b),
  "zip([1], &b)": (e, b) => e.zip([1], b),
});

describeCounting({
  "take(x)": (e, x) => e.take(x),
  "drop(x)": (e, x) => e.drop(x),
});

describeEnumerators({
  map: (e) => e.map(),
  collect: (e) => e.collect(),
  flat_map: (e) => e.flatMap(),
  collect_concat: (e) => e.collectConcat(),
  filter_map: (e) => e.filterMap(),
  find_all: (e) => e.findAll(),
  take_while: (e) => e.takeWhile(),
  drop_while: (e) => e.dropWhile(),
});

describe("Enumerable#flat_map", () => {
  it("converts the block's answer with to_ary", () => {
    across([[1, [2]], null, 1], "[1].flat_map { mock(to_ary: x) }", (x, log) =>
      rb([1]).flatMap(() => mock(log, { toAry: x })),
    );
  });
});
