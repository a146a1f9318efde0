import { Enumerator, proc, rb, values } from "ruby-enumerable";
import { across, like, mock } from "../fixtures";
import { untyped } from "../../support/oracle";

describe("A block", () => {
  it("gets no index or receiver", () => {
    like("[7].map { |*v| v }", () => rb([7]).map((...v) => v));
  });

  it("spreads one array over several parameters, padding with nil", () => {
    across([[], [1], [1, 2], [1, 2, 3, 4]], "[x].map { |a, b, c| [a, b, c] }", (x) =>
      rb([x]).map((a, b, c) => [a, b, c]),
    );
  });

  it("spreads over parameters and a rest", () => {
    like("[[1, 2, 3, 4]].map { |a, b, *c| [a, b, c] }", () =>
      rb([[1, 2, 3, 4]]).map((a, b, ...c) => [a, b, c]),
    );
  });

  it("spreads what to_ary answers", () => {
    across([[1, 2], null, 1], "[mock(to_ary: x)].map { |a, b| [a, b || 0] }", (x, log) =>
      rb([mock(log, { toAry: x })]).map(untyped((a: unknown, b: unknown) => [a, b ?? 0])),
    );
  });

  it("gets nil for a second parameter when the element is no array", () => {
    like("[1].map { |a, b| b.nil? }", () =>
      rb<unknown>([1]).map(untyped((_: unknown, b: unknown) => b === null)),
    );
  });

  it("does not spread for one parameter", () => {
    like("[mock(to_ary: [1, 2])].map { |a| a }", (log) =>
      rb([mock(log, { toAry: [1, 2] })]).map((a) => a),
    );
  });

  it("answers nil when it returns nothing", () => {
    expect(
      rb([1])
        .map(() => {})
        .toArray(),
    ).toStrictEqual([null]);
  });

  it("takes several values from a generator", () => {
    like(
      "e = Enumerator.new { it.yield 1, 2 }; [e.map { |a| a }, e.map { |a, b| b }, e.select { true }]",
      () => {
        const e = new Enumerator(function* () {
          yield values(1, 2);
        });
        return [e.map((a) => a), e.map((_, b) => b), e.select(() => true)];
      },
    );
  });

  it("can be a method's name", () => {
    like("[[[1, 2], [3]].map(&:sum), [1, 2].select(&:even?), %w[a].map(&:upcase)]", () => [
      rb([[1, 2], [3]]).map(proc("sum")),
      rb([1, 2]).select(proc("even?")),
      rb(["a"]).map(proc("upcase")),
    ]);
  });
});
