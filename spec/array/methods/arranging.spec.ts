import { breakable, compare, inspect, rb, sym } from "ruby-enumerable";
import { across, attempt, like, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import {
  describeBlockless,
  describeCounted,
  describePaired,
  describePlain,
  describeYielding,
} from "../behaviours";

describePlain({
  reverse: (a) => a.reverse(),
  "reverse!": (a) => a.reverseBang(),
  rotate: (a) => a.rotate(),
  "rotate!": (a) => a.rotateBang(),
  "sort!": (a) => a.sortBang(),
  "sort_by! { it.inspect }": (a) => a.sortByBang(inspect),
});

describeCounted({
  "rotate(x)": (a, x) => a.rotate(x),
  "rotate!(x)": (a, x) => a.rotateBang(x),
});

describePaired({
  "<=>(x)": (a, x) => a.compare(x),
});

describeYielding({
  "sort_by!(&b)": (a, b) => a.sortByBang(b),
});

describeBlockless({
  "sort_by!": (a) => a.sortByBang(),
});

describe("Array#sort and #sort!", () => {
  it("read the sign of any number that the block answers", () => {
    across([1, -1, 0.5, -0.5], "[3, 1, 2].sort { |a, b| (a - b) * x }", (x) =>
      rb([3, 1, 2]).sort((a, b) => (a - b) * x),
    );
  });

  it("refuse an answer that has no sign", () => {
    across([null, "a", true, []], "[2, 1].sort! { x }", (x) =>
      rb([2, 1]).sortBang(() => untyped(x)),
    );
  });

  it("name the two values that do not compare", () => {
    across(
      [
        [1, "a"],
        ["a", 1],
        [1, null],
        [null, 1],
        [1.5, NaN],
        [[1], ["a"]],
        [sym("a"), "a"],
        [true, false],
        [1, 2, "a"],
      ],
      "%i[sort min max minmax].map { |m| attempt { x.send(m) } }",
      (x) => {
        const a = rb<unknown>(x);
        return [
          attempt(() => a.sort()),
          attempt(() => a.min()),
          attempt(() => a.max()),
          attempt(() => a.minmax()),
        ];
      },
    );
  });

  it("leave the array whole when the block breaks", () => {
    like("a = [3, 1, 2]; [a.sort! { break 9 }, a.sort]", () => {
      const a = rb([3, 1, 2]);
      return [breakable((stop) => a.sortBang(() => stop(9))), a.sort()];
    });
  });

  it("raise when the block freezes the array", () => {
    like("a = [1, 2]; a.sort! { |p, q| a.freeze; p <=> q }", () => {
      const a = rb([1, 2]);
      return a.sortBang((p, q) => (a.freeze(), compare(p, q)));
    });
  });
});

describe("Array#<=>", () => {
  it("answers the first result that is not 0, whatever it is", () => {
    across([0, -7, "a", null], '[mock("<=>": x), 1] <=> [5, 2]', (x, log) =>
      rb([mock(log, { compare: x }), 1]).compare([5, 2]),
    );
  });
});
