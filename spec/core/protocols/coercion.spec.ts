import { equals, range, rb, RubyHash, sym } from "ruby-enumerable";
import { across, attempt, like, mock, Mock } from "../fixtures";
import { untyped } from "../../support/oracle";
import { Stack } from "../../array/behaviours";

describe("Implicit conversions", () => {
  it("name the value or its class when there is none", () => {
    across(
      [null, true, false, 1, 1.5, "a", sym("a"), [], {}, range(1, 2)],
      "[attempt { [1].first(x) }, attempt { [1] + x }, attempt { [1].pack(x) if x != 'a' }, attempt { [1].tally(x) }]",
      (x) => [
        attempt(() => rb([1]).first(untyped(x))),
        attempt(() => rb([1]).plus(untyped(x))),
        attempt(() => (x === "a" ? null : rb([1]).pack(untyped(x)))),
        attempt(() => rb([1]).tally(untyped(equals(x, {}) ? rb({}) : x))),
      ],
    );
  });

  it("name the class of an object without the method", () => {
    like("m = Mock.new; [attempt { [1][m] }, attempt { [1] + m }, attempt { [1].join(m) }]", () => {
      const m = untyped(new Mock());
      return [
        attempt(() => rb([1]).at(m)),
        attempt(() => rb([1]).plus(m)),
        attempt(() => rb([1]).join(m)),
      ];
    });
  });

  it("check what to_str and to_hash answer", () => {
    across(
      [1, null],
      "[attempt { [1, 2].join(mock(to_str: x)) }, attempt { [1].tally(mock(to_hash: x)) }]",
      (x, log) => [
        attempt(() => rb([1, 2]).join(untyped(mock(log, { toStr: x })))),
        attempt(() => rb([1]).tally(untyped(mock(log, { toHash: x })))),
      ],
    );
  });

  it("do not go through to_a", () => {
    like("[1] + mock(to_a: [2])", (log) => rb([1]).plus(untyped(mock(log, { toA: [2] }))));
  });

  it("do not ask a subclass of Array for to_ary", () => {
    like("s = Stack[2]; def s.to_ary = [9]; [[1] + s, [s].flatten, [2] == s]", () => {
      const s = Object.assign(Stack.of(2), { toAry: () => [9] });
      return [rb([1]).plus(s), rb([s]).flatten(), rb([2]).equals(s)];
    });
  });

  it("use the hash that to_hash answers", () => {
    like("h = {1 => 1}; [[1].tally(mock(to_hash: h)), h]", (log) => {
      const h = RubyHash.of(1, 1);
      return [rb([1]).tally(untyped(mock(log, { toHash: h }))), h];
    });
  });
});
