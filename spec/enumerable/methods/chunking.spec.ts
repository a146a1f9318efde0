import { rb, sym } from "ruby-enumerable";
import { across, attempt, like } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeEnumerators, describeReading, describeWithBlock } from "../behaviours";

describeReading({
  "slice_before(Array).to_a": (e) => e.sliceBefore(Array).toA(),
  "slice_after(1).to_a": (e) => e.sliceAfter(1).toA(),
  "slice_before(4).first": (e) => e.sliceBefore(4).first(),
  "slice_after(1).size": (e) => e.sliceAfter(1).size(),
  "slice_before(1).inspect": (e) => e.sliceBefore(1).inspect(),
});

describeWithBlock({
  "chunk(&b).to_a": (e, b) => e.chunk(b).toA(),
  "chunk_while(&b).to_a": (e, b) => e.chunkWhile(b).toA(),
  "slice_when(&b).to_a": (e, b) => e.sliceWhen(b).toA(),
  "slice_before(&b).to_a": (e, b) => e.sliceBefore(b).toA(),
  "slice_after(&b).to_a": (e, b) => e.sliceAfter(b).toA(),
});

describeEnumerators({
  chunk: (e) => e.chunk(),
});

describe("Enumerable#chunk", () => {
  it("drops, isolates or refuses the special keys", () => {
    across(
      [null, sym("_separator"), sym("_alone"), sym("_other"), false, "_alone"],
      "[1, 2, 3, 4].chunk { it.between?(2, 3) ? x : 0 }.to_a",
      (x) =>
        rb([1, 2, 3, 4])
          .chunk((n) => (n === 2 || n === 3 ? x : 0))
          .toA(),
    );
  });
});

describe("Enumerable#slice_before, #slice_after, #slice_when and #chunk_while", () => {
  it("refuse a missing block", () => {
    like("[attempt { [1].slice_when }, attempt { [1].chunk_while }]", () => [
      attempt(() => rb([1]).sliceWhen(untyped(undefined))),
      attempt(() => rb([1]).chunkWhile(untyped(undefined))),
    ]);
  });

  it("refuse a pattern together with a block", () => {
    like("a = [1]; [attempt { a.slice_before(1) {} }, attempt { a.slice_after(1) {} }]", () => {
      const a = rb([1]);
      return [a.sliceBefore, a.sliceAfter].map((method) =>
        attempt(() => Reflect.apply(method, a, [1, () => null])),
      );
    });
  });
});
