import fc from "fast-check";
import { range, rb } from "ruby-enumerable";
import { combinationsUpTo, expandFactors, explodeRows } from "ruby-enumerable/extras";
import { twin, untyped } from "../../support/oracle";
import { agrees, list, watched, WATCHED } from "./fixtures";

const leaf = fc.constantFrom<unknown>(null, false, 0, 1, "ab", { k: 1 });
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });

function nested(depth: number, wrap: (inner: unknown) => unknown[]): unknown[] {
  let array = wrap(0);
  for (let i = 1; i < depth; i++) array = wrap(array);
  return array;
}

describe("combinationsUpTo", () => {
  it("lists the combinations of each length from none", () =>
    agrees(
      "->(a, n) { (0..n).flat_map { a.combination(it).to_a } }",
      fc.tuple(list, fc.integer({ min: -1, max: 4 })),
      combinationsUpTo,
    ));

  it("does not count up to a length that is far too great", () => {
    expect(combinationsUpTo([1], 2 ** 40).toArray()).toEqual([[], [1]]);
  });

  it("refuses too many at once", () => {
    expect(() => combinationsUpTo(range(1, 27), 27)).toThrow("too many elements to collect");
  });

  it("converts its length as combination does", () =>
    twin("[1].combination(nil)", () => combinationsUpTo([1], untyped(null))));
});

describe("expandFactors", () => {
  const pair = (depth: number): fc.Arbitrary<unknown[]> =>
    fc.tuple(leaf, fc.oneof(leaf, few(depth === 0 ? leaf : fc.oneof(leaf, pair(depth - 1)))));

  it("puts each factor before all that follows from it", () =>
    agrees(
      `->((factor, terms)) { (Array.try_convert(terms) || [terms])
         .flat_map { it.is_a?(Array) ? define.(it) : [[it]] }.map { [factor] + it } }`,
      fc.tuple(pair(3)),
      (root) => expandFactors(root).toA(),
    ));

  it("gives the first of 2 ** 60 rows at once", () => {
    expect(expandFactors(nested(60, (inner) => [1, [inner, inner]])).next()).toEqual([
      ...Array(60).fill(1),
      0,
    ]);
  });

  it("goes 100,000 levels down", () => {
    expect(expandFactors(nested(100_000, (inner) => [1, [inner]])).next()).toHaveLength(100_001);
  });

  it("refuses an array that is not a pair", () => {
    expect(() => expandFactors(["a", [[1, 2, 3]]]).toA()).toThrow(
      "wrong array length (expected [factor, terms], was 3)",
    );
  });

  it("refuses a pair that contains itself", () => {
    const terms: unknown[] = [];
    terms.push(["a", terms]);
    expect(() => expandFactors(["a", terms]).toA()).toThrow("tried to expand recursive array");
  });
});

describe("explodeRows", () => {
  const cell = (depth: number): fc.Arbitrary<unknown> =>
    depth === 0 ? leaf : fc.oneof(leaf, few(cell(depth - 1)));

  it("reads a row's arrays side by side, at every depth", () =>
    agrees(
      `->(rows) { rows.flat_map { |row| height = row.grep(Array).map(&:size).max or next [row]
         define.(Array.new(height) { |i| row.map { Array === it ? it[i] : it } }) } }`,
      fc.tuple(few(few(cell(3)))),
      (rows) => explodeRows(rows).toA(),
    ));

  it("reads a row only when next needs it", () =>
    twin(
      `${WATCHED}; e = watched.([0, [1, 2]]).lazy.flat_map { [_1].product(_2) }; (1..3).map { log e.next }`,
      (log) => {
        const e = explodeRows(watched(log, [0, [1, 2]]));
        return range(1, 3).map(() => log(e.next()));
      },
    ));

  it("closes its source on a stop within a row", () =>
    twin(`${WATCHED}; watched.([0, [1, 2]]).lazy.flat_map { [_1].product(_2) }.first(3)`, (log) =>
      explodeRows(watched(log, [0, [1, 2]])).first(3),
    ));

  it("gives a copy of a flat row", () => {
    const row = [1, 2];
    explodeRows([row]).next().pop();
    expect(row).toEqual([1, 2]);
  });

  it("goes 100,000 levels down", () => {
    expect(explodeRows([[1, nested(100_000, (inner) => [inner])]]).toArray()).toEqual([[1, 0]]);
  });

  it("refuses a row that is not an array", () =>
    twin("[] + 1", () => explodeRows(untyped([1, [2]])).toA()));

  it("refuses a cell that contains itself", () => {
    const cycle = rb<unknown>([1]);
    cycle.push(cycle);
    expect(() => explodeRows([[[0], cycle]]).toA()).toThrow("tried to explode recursive array");
  });
});
