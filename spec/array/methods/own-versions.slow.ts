import { rb } from "ruby-enumerable";
import { across, attempt, like, mock } from "../../core/fixtures";
import {
  describeBlockless,
  describeCounted,
  describePaired,
  describePlain,
  describeYielding,
} from "../behaviours";
import { Source } from "../../enumerable/behaviours";

describePlain({
  "take(1)": (a) => a.take(1),
  "drop(1)": (a) => a.drop(1),
  compact: (a) => a.compact(),
  uniq: (a) => a.uniq(),
  sort: (a) => a.sort(),
  min: (a) => a.min(),
  max: (a) => a.max(),
  minmax: (a) => a.minmax(),
  "min(2)": (a) => a.min(2),
  "max(2)": (a) => a.max(2),
  sum: (a) => a.sum(),
  count: (a) => a.count(),
  "count(2)": (a) => a.count(2),
  "include?(nil)": (a) => a.include(null),
  "include?([1, 2])": (a) => a.include([1, 2]),
  "all?": (a) => a.all(),
  "any?": (a) => a.any(),
  "none?": (a) => a.none(),
  "one?": (a) => a.one(),
  "any?(2)": (a) => a.any(2),
  "all?(Array)": (a) => a.all(Array),
  to_h: (a) => a.toH(),
  to_a: (a) => a.toA(),
  entries: (a) => a.entries(),
  zip: (a) => a.zip(),
  "zip([1], [2, 3])": (a) => a.zip([1], [2, 3]),
  "cycle(2).to_a": (a) => a.cycle(2).toA(),
  dup: (a) => a.dup(),
  clone: (a) => a.clone(),
  freeze: (a) => a.freeze(),
  "frozen?": (a) => a.isFrozen(),
  "dup.frozen?": (a) => a.dup().isFrozen(),
  "clone.frozen?": (a) => a.clone().isFrozen(),
  inspect: (a) => a.inspect(),
  to_s: (a) => a.toS(),
  tally: (a) => a.tally(),
});

describeCounted({
  "take(x)": (a, x) => a.take(x),
  "drop(x)": (a, x) => a.drop(x),
  "min(x)": (a, x) => a.min(x),
  "max(x)": (a, x) => a.max(x),
  "cycle(x).first(20)": (a, x) => a.cycle(x).first(20),
  "cycle(x).size": (a, x) => a.cycle(x).size(),
});

describePaired({
  "zip(x)": (a, x) => a.zip(x),
});

describeYielding({
  "map(&b)": (a, b) => a.map(b),
  "collect(&b)": (a, b) => a.collect(b),
  "select(&b)": (a, b) => a.select(b),
  "filter(&b)": (a, b) => a.filter(b),
  "reject(&b)": (a, b) => a.reject(b),
  "take_while(&b)": (a, b) => a.takeWhile(b),
  "drop_while(&b)": (a, b) => a.dropWhile(b),
  "reverse_each(&b)": (a, b) => a.reverseEach(b),
  "uniq(&b)": (a, b) => a.uniq(b),
  "count(&b)": (a, b) => a.count(b),
  "all?(&b)": (a, b) => a.all(b),
  "any?(&b)": (a, b) => a.any(b),
  "none?(&b)": (a, b) => a.none(b),
  "one?(&b)": (a, b) => a.one(b),
  "sum(&b)": (a, b) => a.sum(b),
  "flat_map(&b)": (a, b) => a.flatMap(b),
  "each_with_index(&b)": (a, b) => a.eachWithIndex(b),
  "group_by(&b)": (a, b) => a.groupBy(b),
  "partition(&b)": (a, b) => a.partition(b),
  "cycle(2, &b)": (a, b) => a.cycle(2, b),
  "zip([5], &b)": (a, b) => a.zip([5], b),
});

describeBlockless({
  map: (a) => a.map(),
  collect: (a) => a.collect(),
  select: (a) => a.select(),
  filter: (a) => a.filter(),
  reject: (a) => a.reject(),
  take_while: (a) => a.takeWhile(),
  drop_while: (a) => a.dropWhile(),
  reverse_each: (a) => a.reverseEach(),
  "cycle(2)": (a) => a.cycle(2),
});

describe("Array#sum", () => {
  it("compensates for rounding as Ruby does", () => {
    across(
      [
        [0.1, 0.2, 0.3],
        Array<number>(10).fill(0.1),
        [0.5, Infinity, 1],
        [Infinity, -Infinity],
        [NaN, 1],
        [1, 0.1, 3],
        [2n ** 64n, 1],
      ],
      "x.sum",
      (x) => rb<number | bigint>(x).sum(),
    );
  });

  it("adds strings and arrays to the initial value", () => {
    like('[%w[a b].sum(""), [[1], [2]].sum([]), %w[a bc].sum(0.5, &:size)]', () => [
      rb(["a", "b"]).sum(""),
      rb([[1], [2]]).sum([]),
      rb(["a", "bc"]).sum(0.5, (s) => s.length),
    ]);
  });

  it("uses + and coerce", () => {
    like('[[1].sum(mock("+": 5)), [mock(coerce: [1, 2])].sum]', (log) => [
      rb([1]).sum(mock(log, { plus: 5 })),
      rb([mock(log, { coerce: [1, 2] })]).sum(),
    ]);
  });
});

describe("Array#min, #max and #minmax", () => {
  it("give the block its arguments in Ruby's order", () => {
    like(
      "a = [2, 3, 1, 3, 0]; b = proc { |p, q| log(p, q); p <=> q }; [a.min(&b), a.max(&b), a.minmax(&b)]",
      (log) => {
        const a = rb([2, 3, 1, 3, 0]);
        const b = (p: number, q: number) => (log(p, q), p - q);
        return [a.min(b), a.max(b), a.minmax(b)];
      },
    );
  });

  it("ask <=> of the side that Ruby asks", () => {
    like(
      'a = [mock("<=>": 1), 5]; [attempt { a.min }, attempt { a.max }, attempt { a.reverse.max }]',
      (log) => {
        const a = rb([mock(log, { compare: 1 }), 5]);
        return [attempt(() => a.min()), attempt(() => a.max()), attempt(() => a.reverse().max())];
      },
    );
  });
});

describe("Array#to_h", () => {
  it("takes pairs from the block, or from to_ary", () => {
    like("[[[1, 2], [3, 2]].to_h { |a, b| [b, a] }, [mock(to_ary: [1, 2])].to_h]", (log) => [
      rb([
        [1, 2],
        [3, 2],
      ]).toH((a, b) => [b, a]),
      rb([mock(log, { toAry: [1, 2] })]).toH(),
    ]);
  });
});

describe("Array#zip", () => {
  it("pulls no more from an each than it needs", () => {
    like("[1, 2].zip(source([7], [8, 8], [9]))", (log) =>
      rb([1, 2]).zip(new Source(log, [7], [8, 8], [9])),
    );
  });
});
