import { proc, range, rb } from "ruby-enumerable";
import { across, like } from "../../core/fixtures";
import {
  describeCounting,
  describeEnumerators,
  describeReading,
  describeWithBlock,
} from "../behaviours";

describeReading({
  sort: (e) => e.sort(),
  min: (e) => e.min(),
  max: (e) => e.max(),
  minmax: (e) => e.minmax(),
  "min(2)": (e) => e.min(2),
  "max(2)": (e) => e.max(2),
});

describeWithBlock({
  "sort_by(&b)": (e, b) => e.sortBy(b),
  "min_by(&b)": (e, b) => e.minBy(b),
  "max_by(&b)": (e, b) => e.maxBy(b),
  "minmax_by(&b)": (e, b) => e.minmaxBy(b),
});

describeCounting({
  "min(x)": (e, x) => e.min(x),
  "max(x)": (e, x) => e.max(x),
  "min_by(x) { it }": (e, x) => e.minBy(x, (v) => v),
  "max_by(x) { it }": (e, x) => e.maxBy(x, (v) => v),
});

describeEnumerators({
  sort_by: (e) => e.sortBy(),
  min_by: (e) => e.minBy(),
  max_by: (e) => e.maxBy(),
  minmax_by: (e) => e.minmaxBy(),
  "min_by(2)": (e) => e.minBy(2),
  "max_by(2)": (e) => e.maxBy(2),
});

describe("Enumerable#min, #max and #minmax", () => {
  it("give the block its arguments in Ruby's order", () => {
    across(
      [[], [1], [2, 1], [2, 3, 1, 3, 0], [1, 1, 1, 1]],
      "e = x.each; b = proc { |p, q| log(p, q); p <=> q }; [e.min(&b), e.max(&b), e.minmax(&b)]",
      (x, log) => {
        const e = rb(x).each();
        const b = (p: number, q: number) => (log(p, q), p - q);
        return [e.min(b), e.max(b), e.minmax(b)];
      },
    );
  });

  it("keep the first of equals", () => {
    like(
      "e = %w[a b cc dd].each; [e.min_by(&:size), e.max_by(&:size), e.minmax_by(&:size)]",
      () => {
        const e = rb(["a", "b", "cc", "dd"]).each();
        return [e.minBy(proc("size")), e.maxBy(proc("size")), e.minmaxBy(proc("size"))];
      },
    );
  });

  it("take a count and a block, on many elements", () => {
    across(
      [1, 3, 50, 200],
      "e = (1..100).map { it * 37 % 101 }.each; [e.min(x) { |p, q| q <=> p }, e.max(x), e.max_by(x) { -it }]",
      (x) => {
        const e = range(1, 100)
          .map((n) => (n * 37) % 101)
          .each();
        return [e.min(x, (p, q) => q - p), e.max(x), e.maxBy(x, (n) => -n)];
      },
    );
  });
});
