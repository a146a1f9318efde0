import { range, rb, sym } from "ruby-enumerable";
import { across, like, mock, pairs } from "../../core/fixtures";
import { untyped } from "../../support/oracle";
import { describeCounted, describePlain } from "../behaviours";

describePlain({
  flatten: (a) => a.flatten(),
  "flatten(0)": (a) => a.flatten(0),
  "flatten(1)": (a) => a.flatten(1),
  "flatten!": (a) => a.flattenBang(),
  "flatten!(0)": (a) => a.flattenBang(0),
  "flatten!(1)": (a) => a.flattenBang(1),
  transpose: (a) => a.transpose(),
  join: (a) => a.join(),
  "join(nil)": (a) => a.join(null),
  'join("-")': (a) => a.join("-"),
  to_ary: (a) => a.toAry(),
  deconstruct: (a) => a.deconstruct(),
});

describeCounted({
  "flatten(x)": (a, x) => a.flatten(x),
  "flatten!(x)": (a, x) => a.flattenBang(x),
});

describe("Array#flatten and #flatten!", () => {
  it("stop at the depth given", () => {
    across(
      [null, -1, 0, 1, 2, 3],
      "a = [1, [2, [3, [[]]]]]; [a.flatten(x), a.flatten!(x)]",
      (x) => {
        const a = rb([1, [2, [3, [[]]]]]);
        return [a.flatten(x), a.flattenBang(x)];
      },
    );
  });

  it("convert elements with to_ary, down to the depth only", () => {
    across(
      pairs([[1, [2]], null, 1], [0, 1, 2]),
      "[[mock(to_ary: x[0])]].flatten(x[1])",
      ([toAry, depth], log) => rb([[mock(log, { toAry })]]).flatten(depth),
    );
  });

  it("take the same array twice", () => {
    like("b = [1]; [b, [b, b]].flatten", () => {
      const b = [1];
      return rb([b, [b, b]]).flatten();
    });
  });
});

describe("Array#join", () => {
  it("tries to_str, then to_ary, then to_s", () => {
    like(
      '[mock(to_str: "s", to_ary: [1]), mock(to_str: nil, to_ary: [1, 2]), mock(to_ary: nil), :a, nil, [], 1.5, {"a" => 1}, 1..2].join("-")',
      (log) =>
        rb([
          mock(log, { toStr: "s", toAry: [1] }),
          mock(log, { toStr: null, toAry: [1, 2] }),
          mock(log, { toAry: null }),
          sym("a"),
          null,
          [],
          1.5,
          { a: 1 },
          range(1, 2),
        ]).join("-"),
    );
  });

  it("converts the separator with to_str", () => {
    like('[1, [2, 3]].join(mock(to_str: "-"))', (log) =>
      rb([1, [2, 3]]).join(mock(log, { toStr: "-" })),
    );
  });

  it("refuses another separator, unless the array is empty", () => {
    across(pairs([[], [1]], [1, false, sym("a")]), "x[0].join(x[1])", ([a, separator]) =>
      rb(a).join(untyped(separator)),
    );
  });
});

describe("Array#transpose", () => {
  it("converts rows and checks their lengths", () => {
    across([[], [3], [3, 4], [3, 4, 5]], "[[1, 2], mock(to_ary: x)].transpose", (x, log) =>
      rb([[1, 2], mock(log, { toAry: x })]).transpose(),
    );
  });
});
