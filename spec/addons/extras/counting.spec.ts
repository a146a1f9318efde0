import fc from "fast-check";
import { range, rb } from "ruby-enumerable";
import { differenceCounted, maxesBy, minsBy, runLengths } from "ruby-enumerable/extras";
import { twin } from "../../support/oracle";
import { agrees, list, watched, WATCHED } from "./fixtures";

describe("differenceCounted", () => {
  it("deletes the first match of each", () =>
    agrees(
      "->(a, b) { b.each_with_object(a.dup) { |e, rest| i = rest.index(e) and rest.delete_at(i) } }",
      fc.tuple(list, list),
      differenceCounted,
    ));

  it("goes by an object's eql and hash", () => {
    class Coin {
      constructor(readonly worth: number) {}
      eql = (other: Coin) => this.worth === other.worth;
      hash = () => this.worth;
    }
    const purse = [new Coin(1), new Coin(2), new Coin(1)];
    expect(
      differenceCounted(purse, [new Coin(1)])
        .map((coin) => purse.indexOf(coin))
        .toArray(),
    ).toEqual([1, 2]);
  });
});

describe.each([
  ["max", maxesBy],
  ["min", minsBy],
])("the elements that tie for %s", (name, extremes) => {
  it("are those whose key equals it", () =>
    agrees(
      `->(a) { a.select { |key, _| key == a.map(&:first).${name} } }`,
      fc.tuple(fc.array(fc.tuple(fc.array(fc.nat(1), { maxLength: 2 }), fc.nat(99)))),
      (rows) => extremes(rows, (key, _) => key),
    ));

  it("have their keys computed once, in order", () =>
    twin(`[[3, 1, 2].${name}_by { log it }]`, (log) => extremes([3, 1, 2], (n) => log(n))));

  it("may have nil for a key", () =>
    twin(`[nil, nil].${name}(2)`, () => extremes([null, undefined], (e) => e)));

  it("need keys that can be compared", () =>
    twin(`[1, "a"].${name}_by { it }`, () => extremes([1, "a"], (e) => e)));
});

describe("runLengths", () => {
  const RUNS = "->(a) { a.lazy.slice_when { _1 != _2 }.map { [it[0], it.size] }.eager }";

  it("measures the runs of equal neighbours", () =>
    agrees(`${RUNS} >> :to_a.to_proc`, fc.tuple(list), (a) => runLengths(a).toA()));

  it("reads one element past each run under next", () =>
    twin(`${WATCHED}; e = ${RUNS}.(watched.(1, 1, 2)); 3.times { log e.next }; nil`, (log) => {
      const e = runLengths(watched(log, 1, 1, 2));
      range(1, 3).each(() => log(e.next()));
    }));

  it("closes its source on an early stop, and starts afresh", () =>
    twin(`${WATCHED}; e = ${RUNS}.(watched.(1, 1, 2)); [e.first(1), e.first(2)]`, (log) => {
      const e = runLengths(watched(log, 1, 1, 2));
      return [e.first(1), e.first(2)];
    }));

  it("gives the last run to next, and then stops", () => {
    const e = runLengths(rb([7, 7]));
    expect(e.next()).toEqual([7, 2]);
    expect(() => e.next()).toThrow("iteration reached an end");
  });
});
