import { rb, RubyHash } from "ruby-enumerable";
import { across, like } from "../../core/fixtures";
import { describeEnumerators, describeReading, describeWithBlock } from "../behaviours";

describeReading({
  tally: (e) => e.tally(),
});

describeWithBlock({
  "partition(&b)": (e, b) => e.partition(b),
  "group_by(&b)": (e, b) => e.groupBy(b),
});

describeEnumerators({
  partition: (e) => e.partition(),
  group_by: (e) => e.groupBy(),
});

describe("Enumerable#tally", () => {
  it("adds to the counts in a hash, which must be integers", () => {
    across([2, null, "a", 1.5], "[1, 1, 2].tally({1 => x})", (x) =>
      rb([1, 1, 2]).tally(RubyHash.of(1, x)),
    );
  });

  it("refuses a frozen hash, even with nothing to count", () => {
    like("[].tally({}.freeze)", () => rb([]).tally(RubyHash.new().freeze()));
  });

  it("ignores the hash's default", () => {
    like("[1].tally(Hash.new(5))", () => rb([1]).tally(RubyHash.new(5)));
  });
});
