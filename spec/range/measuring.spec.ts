import { compare, inspect, range, Range, sym } from "ruby-enumerable";
import { INT, int, Version, VERSION } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("every kind of Range", () => {
  const RANGES: Range[] = [
    range(1, 4),
    range(1, 4, true),
    range(4, 1),
    range(1, 1, true),
    range(1, 3.5),
    range(1, 3.5, true),
    range(0.5, 3),
    range(0.5, 3, true),
    range(0.5, 2.5),
    range("a", "d"),
    range("a", "d", true),
    range("d", "a"),
    range(sym("a"), sym("c")),
    range([1], [2]),
  ];

  const OPEN: Range[] = [
    range(1, null),
    range(0.5, null),
    range("a", null),
    range(null, 3),
    range(null, 3, true),
    range(null, 2.5),
    range(null, "c"),
    range(null, "c", true),
    range(null, null),
  ];

  const ALL = [...RANGES, ...OPEN];

  const literal = (ranges: Range[]) => `[${ranges.map((r) => `(${r.inspect()})`).join(", ")}]`;

  /** Compares one call on each of the ranges. */ function twinOn(
    ranges: Range[],
    ruby: string,
    run: (r: Range) => unknown,
  ) {
    twin(
      `${literal(ranges)}.each { |r| log(r, begin; ${ruby}; rescue => e; [e.class.name, e.message]; end) }; nil`,
      (log) => {
        for (const r of ranges) {
          try {
            log(r, run(r));
          } catch (error) {
            log(r, [(error as Error).name, (error as Error).message]);
          }
        }
      },
    );
  }

  const ANYWHERE: [string, (r: Range) => unknown][] = [
    ["size", (r) => r.size()],
    ["count", (r) => r.count()],
    ["first", (r) => r.first()],
    ["first(0)", (r) => r.first(0)],
    ["first(2)", (r) => r.first(2)],
    ["first(-1)", (r) => r.first(-1)],
    ["last", (r) => r.last()],
    ["last(2)", (r) => r.last(2)],
    ["last(-1)", (r) => r.last(-1)],
    ["min", (r) => r.min()],
    ["min(2)", (r) => r.min(2)],
    ["max", (r) => r.max()],
    ["max(2)", (r) => r.max(2)],
    ["minmax", (r) => r.minmax()],
    ["min { |a, b| b <=> a }", (r) => r.min((a, b) => compare(b, a))],
    ["max { |a, b| b <=> a }", (r) => r.max((a, b) => compare(b, a))],
    ["to_a", (r) => r.toA()],
    ["to_set", (r) => r.toSet()],
    ["reverse_each.first(2)", (r) => r.reverseEach().first(2)],
    ["reverse_each.size", (r) => r.reverseEach().size()],
    ["each.size", (r) => r.each().size()],
  ];

  const BOUNDED: typeof ANYWHERE = [
    ["sum", (r) => r.sum()],
    ["sum(0.5)", (r) => r.sum(0.5)],
    ["count(2)", (r) => r.count(2)],
    ["count { it == 1 }", (r) => r.count((x) => x === 1)],
    ["minmax { |a, b| b <=> a }", (r) => r.minmax((a, b) => compare(b, a))],
  ];

  const VALUES = [0, 1, 3.5, 4, "b", "bb", "d", sym("b"), null, [1, 0]];

  for (const [call, run] of ANYWHERE)
    it(`answers ${call}`, () => {
      twinOn(ALL, `r.${call}`, run);
    });

  it.each(BOUNDED)("answers %s if it has both ends", (call, run) => {
    twinOn(RANGES, `r.${call}`, run);
  });

  it.each([
    ["cover?", "cover"],
    ["===", "caseEquals"],
    ["include?", "include"],
    ["member?", "member"],
  ] as const)("answers %s for a value", (ruby, name) => {
    twinOn(ALL, `${inspect(VALUES)}.map { r.${ruby}(it) }`, (r) => VALUES.map((x) => r[name](x)));
  });

  it.each([
    ["cover?", "cover"],
    ["overlap?", "overlap"],
  ] as const)("answers %s for a range", (ruby, name) => {
    twinOn(ALL, `${literal(ALL)}.select { r.${ruby}(it) }`, (r) => ALL.filter((o) => r[name](o)));
  });
});

describe("a huge Range of Integers", () => {
  it("is measured without being iterated", () => {
    twin(
      "r = 1..10**30; [r.size, r.count, r.sum, r.min, r.max, r.include?(10**29), r.last(2), r.minmax, r.reverse_each.first]",
      () => {
        const r = range(1n, 10n ** 30n);
        return [
          r.size(),
          r.count(),
          r.sum(),
          r.min(),
          r.max(),
          r.include(10n ** 29n),
          r.last(2),
          r.minmax(),
          r.reverseEach().first(),
        ];
      },
    );
    twin("r = 1..Float::INFINITY; [r.size, r.max, r.first(2)]", () => [
      range(1, Infinity).size(),
      range(1, Infinity).max(),
      range(1, Infinity).first(2),
    ]);
  });
});

describe("Range#first and #last", () => {
  it("convert the count", () => {
    twin("(1..5).first(nil)", () => range(1, 5).first(untyped(null)));
    twin('(1..5).last("1")', () => range(1, 5).last(untyped("1")));
  });

  it("call to_int as often as Ruby does", () => {
    twin(`${INT}; [(1..5).first(int(2)), (1..5).last(int(2)), (1..5).first(2.9)]`, (log) => [
      range(1, 5).first(int(log, 2)),
      range(1, 5).last(int(log, 2)),
      range(1, 5).first(2.9),
    ]);
  });
});

describe("a Range of objects", () => {
  it("covers by <=>, and includes by succ", () => {
    twin(
      `${VERSION}; r = v[1]..v[3]; log(r.cover?(v[2])); log(r === v[4]); r.include?(v[2])`,
      (log) => {
        const r = range(new Version(log, 1), new Version(log, 3));
        log(r.cover(new Version(log, 2)));
        log(r.caseEquals(new Version(log, 4)));
        return r.include(new Version(log, 2));
      },
    );
  });

  it("finds its extremes as Ruby does", () => {
    twin(`${VERSION}; r = v[1]...v[3]; [r.min, r.max, r.size, r.last(1)]`, (log) => {
      const r = range(new Version(log, 1), new Version(log, 3), true);
      return [r.min(), r.max(), r.size(), r.last(1)];
    });
  });

  it("is reversed, and compared with another, by the calls that Ruby makes", () => {
    twin(`${VERSION}; (v[1]..v[3]).reverse_each.to_a`, (log) =>
      range(new Version(log, 1), new Version(log, 3)).reverseEach().toA(),
    );
    twin(`${VERSION}; (v[1]..v[3]).minmax`, (log) =>
      range(new Version(log, 1), new Version(log, 3)).minmax(),
    );
    twin(`${VERSION}; (v[1]..v[3]).cover?(v[2]...v[4])`, (log) =>
      range(new Version(log, 1), new Version(log, 3)).cover(
        range(new Version(log, 2), new Version(log, 4), true),
      ),
    );
    twin(`${VERSION}; (v[1]..v[3]).overlap?(v[2]...v[4])`, (log) =>
      range(new Version(log, 1), new Version(log, 3)).overlap(
        range(new Version(log, 2), new Version(log, 4), true),
      ),
    );
  });

  it("includes what converts with to_str, but does not cover it", () => {
    twin(
      'o = Object.new; def o.to_str = "b"; [("a".."c").include?(o), ("a".."c").cover?(o)]',
      () => {
        const o = new (class {
          toStr() {
            return "b";
          }
        })();
        return [range("a", "c").include(o), range("a", "c").cover(o)];
      },
    );
  });

  it("includes a Time between its ends", () => {
    twin("(Time.at(0)..Time.at(9)).include?(Time.at(5))", () =>
      range(new Date(0), new Date(9000)).include(new Date(5000)),
    );
  });
});

describe("Range#overlap?", () => {
  it("needs a Range", () => {
    twin("(1..2).overlap?(1)", () => range(1, 2).overlap(untyped(1)));
  });
});
