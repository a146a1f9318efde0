import { ArgumentError, compare, range, rb, RubyArray, sym } from "ruby-enumerable";
import { across, attempt, mock, pairs } from "../fixtures";
import { untyped } from "../../support/oracle";

const KINDS: Record<string, (n: number) => unknown> = {
  n: (n) => n,
  "n % 5": (n) => ((n % 5) + 5) % 5,
  "n / 8.0": (n) => n / 8,
  "n * 2**40": (n) => n * 2 ** 40,
  "n.odd? ? n * 2**70 : n": (n) => (n % 2 ? BigInt(n) * 2n ** 70n : n),
  "n.odd? ? n * Infinity : n": (n) => (n % 2 ? n * Infinity : n),
  "n.to_s": String,
  "n.to_s.to_sym": (n) => sym(String(n)),
  "[n.abs % 3, n.to_s]": (n) => [Math.abs(n) % 3, String(n)],
};

describe("Sorting", () => {
  it("orders long lists of each kind as Ruby does", () => {
    across(
      pairs(Object.keys(KINDS), [7, 70, 1500]),
      "a = Array.new(x[1]) { |i| n = i * 7919 % 1511 - 700; eval(x[0]) }; [a.sort, a.sort_by { it }, a.sort { |p, q| q <=> p }, a.min(5), a.max(5), a.minmax, a.uniq.size]",
      ([kind, size]) => {
        const a = RubyArray.new(size, (i) => KINDS[kind](((i * 7919) % 1511) - 700));
        return [
          a.sort(),
          a.sortBy((v) => v),
          a.sort((p, q) => compare(q, p)),
          a.min(5),
          a.max(5),
          a.minmax(),
          a.uniq().size(),
        ];
      },
    );
  });

  it("is stable, which Ruby does not promise", () => {
    const a = range(0, 999).toA();
    const expected = a
      .partition((n) => n % 2 === 0)
      .flatten()
      .toArray();
    expect(a.sortBy((n) => n % 2).toArray()).toEqual(expected);
    expect(a.sort((p, q) => (p % 2) - (q % 2)).toArray()).toEqual(expected);
  });

  it.each<[string, (n: number) => number]>([
    ["rising", (n) => n >> 2],
    ["falling", (n) => -n],
    ["falling with ties", (n) => -(n >> 2)],
    ["in runs", (n) => (n < 100 ? n : 250 - n) % 70],
  ])("is stable on keys that are %s", (_shape, keyOf) => {
    const numbers = range(0, 199).toArray();
    const byKey = (a: number, b: number) => keyOf(a) - keyOf(b);
    expect(rb(numbers).sort(byKey).toArray()).toEqual(numbers.toSorted(byKey));
  });

  it("needs few comparisons for input that is in order", () => {
    let comparisons = 0;
    range(1, 4096).sort((a, b) => (comparisons++, a - b));
    expect(comparisons).toBeLessThan(3 * 4096);
  });

  it("asks each element for its own <=> where they differ", () => {
    const ranked = (n: number, sign: number) => ({
      n,
      compare: (other: { n: number }) => sign * (n - other.n),
    });
    const sorted = (elements: { n: number }[]) =>
      rb(elements)
        .sort()
        .map(({ n }) => n)
        .toArray();
    expect(sorted([ranked(2, -1), ranked(1, 1)])).toEqual([2, 1]);
    expect(sorted([ranked(3, 1), ranked(2, 1), ranked(1, 1)])).toEqual([1, 2, 3]);
  });

  it("refuses a NaN in a long list", () => {
    const a = range(1, 2000).toA().push(NaN);
    expect(() => a.sort()).toThrow(ArgumentError);
    expect(() => a.sortBy((n) => n)).toThrow(ArgumentError);
  });

  it("asks > and < of an answer that is an object", () => {
    across(
      [
        [true, false],
        [false, true],
        [0, null],
      ],
      "m = mock(gt: x[0], lt: x[1]); def m.>(n) = gt(n); def m.<(n) = lt(n); [1, 2].sort { m }",
      ([gt, lt], log) => rb([1, 2]).sort(() => untyped(mock(log, { gt, lt }))),
    );
  });

  it("uses the elements' <=>", () => {
    across(
      [1, -1, null, 2n ** 64n],
      'a = [mock("<=>": x), 0]; [a.sort, a.each.min, a.each.max, a.each.minmax, a.sort_by { it }, a.min_by { it }, a.minmax_by { it }]',
      (x, log) => {
        const a = rb([mock(log, { compare: x }), 0]);
        return [
          a.sort(),
          a.each().min(),
          a.each().max(),
          a.each().minmax(),
          a.sortBy((v) => v),
          a.minBy((v) => v),
          a.minmaxBy((v) => v),
        ];
      },
    );
  });
});

describe("min and max among NaN", () => {
  it("answer or raise as Ruby does", () => {
    across(
      [[NaN], [NaN, 1.5], [1.5, NaN], [1, NaN], [NaN, 1], [0.5, NaN, 2.5]],
      "[attempt { x.min }, attempt { x.max }, attempt { x.each.max }]",
      (x) => [
        attempt(() => rb(x).min()),
        attempt(() => rb(x).max()),
        attempt(() => rb(x).each().max()),
      ],
    );
  });
});

describe("many keys that are arrays", () => {
  it("are ordered by their later elements where the first are equal", () => {
    const rows = Array.from({ length: 300 }, (_, i) => [(i * 7) % 5, `w${(i * 11) % 13}`] as const);
    const expected = [...rows].sort(([a, x], [b, y]) => a - b || Number(x > y) - Number(x < y));
    expect(rb(rows).sort().toArray()).toEqual(expected);
    expect(() => rb<unknown>([...rows, [0, 1]]).sort()).toThrow(/comparison of Array with Array/);
  });
});
