import fc from "fast-check";
import { Enumerator, range, rb } from "ruby-enumerable";
import { deleteAtIndexes, findIndexFrom, omitIndexes } from "ruby-enumerable/extras";
import { twin, untyped } from "../../support/oracle";
import { agrees, list, value, watched, WATCHED } from "./fixtures";

const index = fc.integer({ min: -7, max: 7 });
const listAndIndexes = fc.tuple(list, fc.array(index, { maxLength: 5 }));
const SPLIT =
  "->(a, at) { gone = [*0...a.size].values_at(*at); a.partition.with_index { gone.include?(_2) } }";

describe("deleteAtIndexes", () => {
  it("removes what values_at would read, once each", () =>
    agrees(SPLIT, listAndIndexes, (a, at) => [deleteAtIndexes(a, at), a]));

  it("takes its indexes from a range, or from the array itself", () => {
    const a = [0, 2, 9, 9, 7];
    expect(deleteAtIndexes(a, a).toArray()).toEqual([0, 9]);
    expect(deleteAtIndexes(a, range(-2, -1)).toArray()).toEqual([9, 7]);
  });

  it("changes nothing if an index is not a number", () => {
    const a = [1, 2];
    twin("[1, 2].delete_at('1')", () => deleteAtIndexes(a, untyped([0, "1"])));
    expect(a).toEqual([1, 2]);
  });

  it("refuses a range that only a slice would understand", () => {
    expect(() => deleteAtIndexes([1, 2], range(1, -1))).toThrow("1..-1 lists no indexes");
  });

  it("refuses a frozen array", () =>
    twin("[1].freeze.delete_at(0)", () => deleteAtIndexes(rb([1]).freeze(), [0])));
});

describe("omitIndexes", () => {
  it("keeps the rest", () =>
    agrees(`${SPLIT} >> :last.to_proc`, listAndIndexes, (a, at) => omitIndexes(a, at).toA()));

  it("reads no further than it must under next", () =>
    twin(
      `${WATCHED}; e = watched.(7, 8, 9).lazy.zip(0..).filter_map { |n, i| n if i != 1 }; [log(e.next), log(e.next)]`,
      (log) => {
        const e = omitIndexes(watched(log, 7, 8, 9), [1]);
        return [log(e.next()), log(e.next())];
      },
    ));

  it("reads as far ahead as a negative index reaches back", () =>
    twin(`${WATCHED}; watched.(7, 8, 9).each_cons(3).lazy.map(&:first).first(2)`, (log) =>
      omitIndexes(watched(log, 7, 8, 9), [-2]).first(2),
    ));

  it("reads all of a plain callback that is longer than next would", () => {
    const source = new Enumerator<number>((y) => range(1, 100_000).each((n) => y.yield(n)));
    expect(omitIndexes(source, [0, -1]).count()).toBe(99_998);
  });
});

describe("findIndexFrom", () => {
  const FROM = "->(a, from, &test) { (a.each_index.to_a[from..] || []).find { test.(a[it]) } }";

  it("finds an equal value, in an array or any other collection", () =>
    agrees(
      `->(a, from, v) { [${FROM}.(a, from) { it == v }] * 2 }`,
      fc.tuple(list, index, value),
      (a, from, v) => [a, rb(a).each()].map((collection) => findIndexFrom(collection, from, v)),
    ));

  it("goes by Ruby's truth in a block", () =>
    agrees(`->(a, from) { ${FROM}.(a, from, &:itself) }`, fc.tuple(list, index), (a, from) =>
      findIndexFrom(a, from, (e) => e),
    ));

  it("tests nothing before the offset, and stops an endless source at the match", () =>
    twin(
      `${WATCHED}; watched.(1, 2, 3).each_with_index { |n, i| break i if i >= 2 && log(-n) == -2 }`,
      (log) => findIndexFrom(watched(log, 1, 2, 3), 2, (n) => log(-n) === -2),
    ));

  it("needs something to look for", () => {
    expect(() => Reflect.apply(findIndexFrom, null, [[null], 0])).toThrow(
      "wrong number of arguments (given 2, expected 3)",
    );
  });
});
