import { rb } from "ruby-enumerable";
import { across, attempt } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeReading, describeWithBlock } from "../behaviours";

describeReading({
  to_a: (e) => e.toA(),
  entries: (e) => e.entries(),
  'to_a(1, "b")': (e) => e.toA(1, "b"),
  to_h: (e) => e.toH(),
  "to_h { |*v| [v, 1] }": (e) => e.toH((...v) => [v, 1]),
  "to_h { |p, q| [q, p] }": (e) => e.toH((p: unknown, q?: unknown) => [q, p]),
  to_set: (e) => e.toSet(),
});

describeWithBlock({
  "to_set(&b)": (e, b) => e.toSet(b),
});

describe("Enumerable#to_h", () => {
  it("refuses what is no pair", () => {
    across(
      [1, null, [], [1, 2, 3]],
      "[attempt { [x].each.to_h }, attempt { [1].each.to_h { x } }, attempt { [1].to_h { x } }]",
      (x) => [
        attempt(() => rb([x]).each().toH()),
        attempt(() =>
          rb([1])
            .each()
            .toH(() => untyped(x)),
        ),
        attempt(() => rb([1]).toH(() => untyped(x))),
      ],
    );
  });
});
