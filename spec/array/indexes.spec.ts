import { range, rb, RubyArray } from "ruby-enumerable";
import { across, attempt, like, mock } from "../core/fixtures";

const CALLS: Record<string, (a: RubyArray<number>, i: { toInt(): number }) => unknown> = {
  "a.slice(i)": (a, i) => a.slice(i),
  "a.slice(0, i)": (a, i) => a.slice(0, i),
  "a.slice(i, 1)": (a, i) => a.slice(i, 1),
  "a.first(i)": (a, i) => a.first(i),
  "a.last(i)": (a, i) => a.last(i),
  "a.pop(i)": (a, i) => a.pop(i),
  "a.shift(i)": (a, i) => a.shift(i),
  "a.drop(i)": (a, i) => a.drop(i),
  "a.delete_at(i)": (a, i) => a.deleteAt(i),
  "a.slice!(0, i)": (a, i) => a.sliceBang(0, i),
  "a.insert(i, 9)": (a, i) => a.insert(i, 9),
  "a.rotate(i)": (a, i) => a.rotate(i),
  "a.values_at(i)": (a, i) => a.valuesAt(i),
  "a.fetch(i, 0)": (a, i) => a.fetch(i, 0),
};

describe("A range of objects as an index", () => {
  it("has its ends converted with to_int", () => {
    like(
      'r = Range.new(mock(to_int: 1, "<=>": 0), mock(to_int: -2)); a = [1, 2, 3, 4]; [a[r], a.values_at(r), a.dup.fill(0, r), a.dup.slice!(r), a[r] = 9, a]',
      (log) => {
        const r = range<{ toInt(): number }>(
          mock(log, { toInt: 1, compare: 0 }),
          mock(log, { toInt: -2 }),
        );
        const a = rb([1, 2, 3, 4]);
        return [a.get(r), a.valuesAt(r), a.dup().fill(0, r), a.dup().sliceBang(r), a.set(r, 9), a];
      },
    );
  });
});

describe("An index whose to_int changes the array", () => {
  it("is applied to what is left", () => {
    across(
      Object.keys(CALLS),
      "a = [1, 2, 3, 4]; i = Mock.new; i.define_singleton_method(:to_int) { a.pop(2) if a.size > 2; 3 }; [eval(x), a]",
      (x) => {
        const a = rb([1, 2, 3, 4]);
        return [CALLS[x](a, { toInt: () => (a.size() > 2 && a.pop(2), 3) }), a];
      },
    );
  });
});

describe("A length that no array can have", () => {
  it("is refused with Ruby's kind of error", () => {
    like(
      "n = 2**30 - 1; [-> { Array.new(n) }, -> { [1, 2] * n }, -> { [][n] = 1 }, -> { [].fill(1, 5, n) }, -> { [].insert(n, 1, 2) }, -> { [][n, 0] = 1 }].map { attempt(&it)[/\\w+/] }",
      () => {
        const n = 2 ** 30 - 1;
        const a = rb<number>([]);
        return [
          () => RubyArray.new(n),
          () => rb([1, 2]).times(n),
          () => a.set(n, 1),
          () => a.fill(1, 5, n),
          () => a.insert(n, 1, 2),
          () => a.set(n, 0, 1),
        ].map((call) => String(attempt<unknown>(call)).split(":")[0]);
      },
    );
  });

  it("is fine where nothing that long is made", () => {
    like(
      "n = 2**30 - 1; a = [1, 2]; [a[1, n], a[n], a[0..n], a.first(n), a.last(n), a.rotate(n), [] * n, a.combination(n).to_a, a.permutation(n).to_a, a.dup.slice!(1, n), a.dup.pop(n)]",
      () => {
        const [n, a] = [2 ** 30 - 1, rb([1, 2])];
        return [
          a.get(1, n),
          a.get(n),
          a.get(range(0, n)),
          a.first(n),
          a.last(n),
          a.rotate(n),
          rb([]).times(n),
          a.combination(n).toA(),
          a.permutation(n).toA(),
          a.dup().sliceBang(1, n),
          a.dup().pop(n),
        ];
      },
    );
  });
});
