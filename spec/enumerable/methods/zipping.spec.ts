import { Enumerator, range, rb, sym } from "ruby-enumerable";
import { across, like, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeReading, describeWithBlock, Source } from "../behaviours";

describeReading({
  zip: (e) => e.zip(),
  "zip([1], [2, 3])": (e) => e.zip([1], [2, 3]),
  "zip(1..)": (e) => e.zip(range(1, null)),
  "zip(mock(to_ary: [5]))": (e, log) => e.zip(mock(log, { toAry: [5] })),
  "zip(1)": (e) => e.zip(untyped(1)),
});

describeWithBlock({
  "zip([1], &b)": (e, b) => e.zip([1], b),
});

describe("Enumerable#zip", () => {
  it("reads an enumerator one value at a time, and not past its end", () => {
    like("e = Enumerator.new { |y| y << log(7); log(8) }; source([1], [2], [3]).zip(e)", (log) =>
      new Source(log, [1], [2], [3]).zip(
        new Enumerator(function* () {
          yield log(7);
          log(8);
        }),
      ),
    );
  });

  it("starts an enumerator afresh, and leaves its position alone", () => {
    like("e = [7, 8].each; e.next; [[1, 2].each.zip(e), [1, 2].zip(e), e.next]", () => {
      const e = rb([7, 8]).each();
      e.next();
      return [rb([1, 2]).each().zip(e), rb([1, 2]).zip(e), e.next()];
    });
  });

  it("packs a partner's several values", () => {
    like('[1, 2].each.zip({"a" => 1}, [7].each_with_index)', () =>
      rb([1, 2])
        .each()
        .zip(rb({ a: 1 }), rb([7]).eachWithIndex()),
    );
  });

  it("names the first partner that has no each", () => {
    across([null, true, 1, "a", sym("a")], "[].each.zip([1], x)", (x) =>
      rb([]).each().zip([1], untyped(x)),
    );
  });
});
