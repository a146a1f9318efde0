import { proc, range, rb, RubyArray, sym, times } from "ruby-enumerable";
import { explodeRows, overlapMatrix } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { symHash, words } from "./fixtures";

describe("a row with lists for cells", () => {
  const [colours, codes] = [words("green blue black"), rb([["1", "2"], ["3"], ["4", "5"]])];
  const CELLS = "colours = %w[green blue black]; codes = [%w[1 2], %w[3], %w[4 5]]";
  const ROWS = `${CELLS}; colours.zip(codes).flat_map { [1].product([_1], _2) }`;
  const DEEP = [
    2,
    [3, 4, 5],
    6,
    [7, 8, 9],
    [[11, 22], [33], [44, 55]],
    [0, 1, 2],
    [[66], [77], [null, 99]],
    4,
  ];
  const DEEP_ROWS = `[[3, 7, 11, 0, 66], [3, 7, 22, 0, nil], [4, 8, 33, 1, 77], [5, 9, 44, 2, nil], [5, 9, 55, 2, 99]]
    .map { |a, *rest| [2, a, 6, *rest, 4] }`;

  it("flattens by zip and product", () =>
    twin(ROWS, () =>
      colours.zip(codes).flatMap((colour, list) => rb([1]).product([colour], list ?? [])),
    ));

  it("can have its first cell put in front afterwards", () =>
    twin(ROWS, () =>
      colours
        .zip(codes)
        .flatMap((colour, list) => rb([colour]).product(list ?? []))
        .map((row) => [1, ...row]),
    ));

  it("flattens by flat_map.with_index", () =>
    twin(ROWS, () =>
      colours.flatMap().withIndex((colour, i) => rb([1]).product([colour], codes.fetch(i))),
    ));

  it("shows the steps of flat_map.with_index", () =>
    twin(`${CELLS}; e = colours.flat_map.with_index; [e, e.to_a, e.next]`, () => {
      const e = colours.flatMap().withIndex();
      return [e, e.toA(), e.next()];
    }));

  it("flattens by shifting from a copy", () =>
    twin(ROWS, () => {
      const queue = codes.dup();
      return colours.flatMap((colour) => rb([1]).product([colour], queue.shift() ?? []));
    }));

  it("flattens at any depth by recursion", () =>
    twin(DEEP_ROWS, () => {
      const flat = (row: RubyArray): RubyArray<RubyArray> => {
        const height = row
          .filterMap((cell) => RubyArray.tryConvert(cell))
          .map(proc("size"))
          .max();
        if (height === null) return rb([row]);
        return times(height).flatMap((i) =>
          flat(row.map((cell) => (Array.isArray(cell) ? rb(cell).get(i) : cell))),
        );
      };
      return flat(rb(DEEP));
    }));

  it("is flattened by explodeRows", () =>
    twin(ROWS, () => explodeRows([[1, colours, codes]]).toA()));

  it("is flattened by explodeRows at any depth", () =>
    twin(DEEP_ROWS, () => explodeRows([DEEP]).toA()));
});

describe("folding a table into two columns", () => {
  const rows = words("blue red yellow green orange black")
    .map()
    .withIndex(1, (s, n): [number, string] => [n, s]);
  const FOLDED = `rows = (1..6).zip(%w[blue red yellow green orange black]); (0..2).map { rows[it] + rows[it + 3] }`;

  it("zips the first half with the last", () =>
    twin(FOLDED, () => rows.first(3).zip(rows.last(3)).map(proc("flatten"))));

  it("transposes the halves", () =>
    twin(FOLDED, () => rows.eachSlice(3).toA().transpose().map(proc("flatten"))));

  it("reduces the halves by zip", () =>
    twin(FOLDED, () =>
      rows
        .eachSlice(3)
        .map((half) => rb<unknown>(half))
        .reduce((a, b) => a.zip(b))
        ?.map(proc("flatten")),
    ));

  it("takes the halves from each_slice", () =>
    twin(FOLDED, () => {
      const [left, right] = rows.eachSlice(3);
      return rb(left).zip(right).map(proc("flatten"));
    }));

  it("adds rows by index", () =>
    twin(FOLDED, () =>
      rows
        .get(range(0, 3, true))
        ?.eachWithIndex()
        .map((row, i) => rb(row).plus(rows.get(range(3, -1))?.get(i) ?? [])),
    ));

  it("groups by remainder", () =>
    twin(FOLDED, () =>
      rows
        .groupBy(([n]) => n % 3)
        .values()
        .map(proc("flatten")),
    ));
});

describe("yielding one pair of a Hash twice", () => {
  const [hash, b] = [symHash({ a: 1, b: 2, c: 3 }), sym("b")];

  it("cannot be flattened out of a ragged map", () =>
    twin(
      "m = {a: 1, b: 2, c: 3}.map { |e| e[0] == :b ? [e, e] : e }; [m, m.flatten, m.flatten(1)]",
      () => {
        const m = hash.map((e) => (e[0] === b ? [e, e] : e));
        return [m, m.flatten(), m.flatten(1)];
      },
    ));

  it("works when every pair is wrapped", () =>
    twin("{a: 1, b: 2, c: 3}.map { |e| e[0] == :b ? [e, e] : [e] }.flatten(1)", () =>
      hash.map((e) => (e[0] === b ? [e, e] : [e])).flatten(1),
    ));

  it("works by pushing twice", () =>
    twin("{a: 1, b: 2, c: 3}.reduce([]) { |all, e| e[0] == :b ? all << e << e : all << e }", () =>
      hash.reduce(rb<unknown>([]), (all, e) => (e[0] === b ? all.push(e).push(e) : all.push(e))),
    ));
});

describe("flatten written by hand", () => {
  const nested = [1, 2, [3, [4, 5]]];
  const byReduce = (list: unknown[], depth: number): RubyArray =>
    rb(list).reduce(rb<unknown>([]), (all, e) =>
      Array.isArray(e) && depth !== 0 ? all.plus(byReduce(e, depth - 1)) : all.push(e),
    );
  const byEach = (list: unknown[], depth: number, all = rb<unknown>([])): RubyArray =>
    all.tap(() =>
      rb(list).each((e) =>
        Array.isArray(e) && depth !== 0 ? byEach(e, depth - 1, all) : all.push(e),
      ),
    );

  it.each([-1, 0, 1, 2])("agrees with the built-in one at depth %i", (depth) =>
    twin(`[[1, 2, [3, [4, 5]]].flatten(${depth})] * 3`, () => [
      rb(nested).flatten(depth),
      byReduce(nested, depth),
      byEach(nested, depth),
    ]),
  );
});

describe("which arrays overlap", () => {
  const blanks = rb([
    ["AAA", "", ""],
    ["", "", "CCC"],
    ["AAA", "BBB", "CCC"],
  ]).map((row) => rb(row));
  const chained = rb([words("A B C"), words("A D E"), words("D E F")]);
  const BLANKS = "[['AAA', '', ''], ['', '', 'CCC'], %w[AAA BBB CCC]]";
  const CHAINED = "[%w[A B C], %w[A D E], %w[D E F]]";

  it("is told directly by &", () =>
    twin(
      `[${BLANKS}, ${CHAINED}].map { |all| all.map { |a| all.map { |b| (a & b).any? ? 1 : 0 } } }`,
      () =>
        [blanks, chained].map((all) => all.map((a) => all.map((b) => (a.and(b).any() ? 1 : 0)))),
    ));

  it("can follow neighbours round, keeping pairs in a Set", () =>
    twin(
      `all = ${CHAINED}
       found = 3.times.with_object(Set.new) { |i, set| set << [i, i]
         (i + 1..i + 2).take_while { all[(it - 1) % 3].intersect?(all[it % 3]) }.each { set << [i, it % 3] } }
       [found, Array.new(3) { |i| Array.new(3) { |j| found.include?([i, j]) ? 1 : 0 } }]`,
      () => {
        const found = times(3).withObject(rb(new Set<number[]>()), (i, set) => {
          set.add([i, i]);
          range(i + 1, i + 2)
            .takeWhile((j) => chained.fetch((j - 1) % 3).intersect(chained.fetch(j % 3)))
            .each((j) => set.add([i, j % 3]));
        });
        return [
          found,
          RubyArray.new(3, (i) => RubyArray.new(3, (j) => (found.include([i, j]) ? 1 : 0))),
        ];
      },
    ));

  it("is told through third arrays by overlapMatrix", () =>
    twin("[Array.new(3) { [1] * 3 }] * 2", () => [overlapMatrix(blanks), overlapMatrix(chained)]));
});

describe("a grid of empty arrays", () => {
  const grid = (cell: () => RubyArray<RubyArray>) =>
    RubyArray.new(2, () => RubyArray.new(2, cell)).tap((all) => all.dig(0, 0, 0)?.push("x"));
  const GRID = (cell: string) =>
    `Array.new(2) { Array.new(2) { ${cell} } }.tap { it[0][0][0] << "x" }`;

  it("shares an array that is given as a value", () =>
    twin(GRID("Array.new(2, [])"), () => grid(() => RubyArray.new(2, rb<unknown>([])))));

  it("has separate arrays from a block", () =>
    twin(GRID("Array.new(2) { [] }"), () => grid(() => RubyArray.new(2, () => rb<unknown>([])))));

  it("has separate arrays from map!", () =>
    twin(`Array.new(2).map! { [] }.tap { it[0] << "x" }`, () =>
      RubyArray.new<RubyArray>(2)
        .mapBang(() => rb<unknown>([]))
        .tap((all) => all.first()?.push("x")),
    ));
});

describe("one array in every place", () => {
  const shared = () => RubyArray.new(3, rb<string>([]));
  const things = words("apple orange frog");

  it("is replaced by +=", () =>
    twin("a = Array.new(3, []); %w[apple orange frog].each_with_index { a[_2] += [_1] }; a", () =>
      shared().tap((a) => things.eachWithIndex((s, i) => a.set(i, a.fetch(i).plus([s])))),
    ));

  it("is changed everywhere by push", () =>
    twin("a = Array.new(3, []); %w[apple orange frog].each_with_index { a[_2].push(_1) }; a", () =>
      shared().tap((a) => things.eachWithIndex((s, i) => a.fetch(i).push(s))),
    ));

  it("stays shared where += has not been", () =>
    twin(
      "a = Array.new(3, []); a[0].push('test'); a[0] += ['foo']; [a, a.map { it.equal?(a[2]) }]",
      () => {
        const a = shared();
        a.set(0, a.fetch(0).push("test").plus(["foo"]));
        return [a, a.map((e) => e.isSame(a.get(2)))];
      },
    ));

  it("stays in front of rows that are pushed", () =>
    twin("Array.new(3, []).push(['apple']).push(['orange']).push(['frog'])", () =>
      things.inject(shared(), (a, s) => a.push(rb([s]))),
    ));

  it("is safe from +, which makes a new array", () =>
    twin("a = %w[a b c]; [[1, 2, 3] + [4, 5], a + %w[d e f], a]", () => {
      const a = words("a b c");
      return [rb([1, 2, 3]).plus([4, 5]), a.plus(words("d e f")), a];
    }));
});

describe("joining without stray separators", () => {
  const mixed = rb(["", null, "test word", 5, 7, null, "", null, "", 7, 6, ""]);
  const MIXED = "['', nil, 'test word', 5, 7, nil, '', nil, '', 7, 6, '']";

  it("rejects what is blank", () =>
    twin(`[${MIXED}.compact, ${MIXED}.reject { it.to_s.empty? }.join(', ')]`, () => [
      mixed.compact(),
      mixed.reject((e) => e === null || e === "").join(", "),
    ]));

  it("compacts", () =>
    twin("[1, nil, 2, 3].compact.join(', ')", () => rb([1, null, 2, 3]).compact().join(", ")));

  it("flattens before it compacts", () =>
    twin("[1, nil, 3, [:a, nil, :c], 5, nil, 7].flatten.compact.join(',')", () =>
      rb([1, null, 3, [sym("a"), null, sym("c")], 5, null, 7])
        .flatten()
        .compact()
        .join(","),
    ));
});
