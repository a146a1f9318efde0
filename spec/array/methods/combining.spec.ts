import { rb, RubyArray } from "ruby-enumerable";
import { across, like, mock } from "../../core/fixtures";
import { describeCounted, describePaired, describePlain } from "../behaviours";

describePlain({
  "*(0)": (a) => a.times(0),
  "*(1)": (a) => a.times(1),
  "*(2)": (a) => a.times(2),
  '*(",")': (a) => a.times(","),
  "+([])": (a) => a.plus([]),
  "-([])": (a) => a.minus([]),
  "&([[1, 2]])": (a) => a.and([[1, 2]]),
  "|([])": (a) => a.or([]),
  union: (a) => a.union(),
  difference: (a) => a.difference(),
  intersection: (a) => a.intersection(),
  "union([1], [9])": (a) => a.union([1], [9]),
  "difference([1], [2])": (a) => a.difference([1], [2]),
  "intersection([1, 2], [2])": (a) => a.intersection([1, 2], [2]),
});

describeCounted({
  "*(x)": (a, x) => a.times(x),
});

describePaired({
  "+(x)": (a, x) => a.plus(x),
  "-(x)": (a, x) => a.minus(x),
  "&(x)": (a, x) => a.and(x),
  "|(x)": (a, x) => a.or(x),
  "union(x)": (a, x) => a.union(x),
  "difference(x)": (a, x) => a.difference(x),
  "intersection(x)": (a, x) => a.intersection(x),
  "intersect?(x)": (a, x) => a.intersect(x),
  "==(x)": (a, x) => a.equals(x),
  "eql?(x)": (a, x) => a.eql(x),
});

describe("Array's set operations", () => {
  it("match by eql? and hash, in short and long arrays", () => {
    across(
      [1, 20],
      'a = Array.new(x) { [it, {"k" => it}] }; b = a.map(&:dup).rotate + [0]; [b - a, b & a, (a | b).size, a.intersect?(b)]',
      (x) => {
        const make = () => RubyArray.new(x, (i) => [i, { k: i }]);
        const [a, b] = [make(), make().rotate().plus([0])];
        return [b.minus(a), b.and(a), a.or(b).size(), a.intersect(b)];
      },
    );
  });

  it("ask eql? of the side that Ruby asks", () => {
    like(
      "a, b = [mock(eql?: true, hash: 1)], [mock(eql?: false, hash: 1)]; [a - b, b - a, a & b, b & a, a | b, b | a, a.intersect?(b), b.intersect?(a)]",
      (log) => {
        const [a, b] = [true, false].map((eql) => rb([mock(log, { eql, hash: 1 })]));
        return [
          a.minus(b),
          b.minus(a),
          a.and(b),
          b.and(a),
          a.or(b),
          b.or(a),
          a.intersect(b),
          b.intersect(a),
        ];
      },
    );
  });

  it("find an element that is not eql? to itself", () => {
    like("m = mock(eql?: false); [[m] - [m], [m] & [m], [m] | [m]]", (log) => {
      const m = mock(log, { eql: false });
      return [rb([m]).minus([m]), rb([m]).and([m]), rb([m]).or([m])];
    });
  });
});

describe("Array#*", () => {
  it("prefers to_str to to_int", () => {
    like('[1, 2] * mock(to_str: "-", to_int: 2)', (log) =>
      rb([1, 2]).times(mock(log, { toStr: "-", toInt: 2 })),
    );
  });
});
