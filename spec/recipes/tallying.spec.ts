import {
  breakable,
  inspect,
  proc,
  rb,
  RubyHash,
  RubySet,
  sym,
  type RubyArray,
} from "ruby-enumerable";
import { differenceCounted } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { LESS } from "./fixtures";

describe("the first element to come twice", () => {
  const list = rb([1, 2, 3, 2, 4, 5, 1]);
  const FIRST = (ruby: string) => `a = ${ruby}; a.find.with_index { |n, i| a.index(n) < i }`;

  it("is found by counting, with a default or with fetch", () =>
    twin(`[(${FIRST(inspect(list))})] * 3`, () => {
      const [zeros, bare, other] = [
        RubyHash.new<number, number>(0),
        RubyHash.new<number, number>(),
        RubyHash.new<number, number>(),
      ];
      return [
        list.find((n) => zeros.set(n, zeros.get(n) + 1) === 2),
        list.find((n) => bare.set(n, bare.fetch(n, 0) + 1) === 2),
        list.find((n) => other.set(n, (other.get(n) ?? 0) + 1) === 2),
      ];
    }));

  it.each([[[1, 2, 3, 2, 4, 5, 4, 1, 4]], [[1, 2, 3, 4, 5]]])(
    "is refused by add?, and leads a counted difference, in %j",
    (a) =>
      twin(`[(${FIRST(inspect(a))})] * 2`, () => {
        const seen = RubySet.new<number>();
        return [
          rb(a).find((n) => seen.tryAdd(n) === null),
          differenceCounted(a, rb(a).uniq()).first(),
        ];
      }),
  );

  it("has the least second index", () =>
    twin(
      FIRST(inspect(list)),
      () =>
        list
          .map()
          .withIndex()
          .groupBy(proc("shift"))
          .minBy((_, places) => rb(places).get(1)?.at(-1) ?? Infinity)?.[0],
    ));

  it("comes first when second indexes are sorted", () =>
    twin(FIRST(inspect(list)), () =>
      list
        .uniq()
        .filterMap((n) => {
          const second = list
            .dup()
            .tap((a) => a.set(list.index(n) ?? 0, 0))
            .index(n);
          return second !== null && [second, n];
        })
        .sortBang()
        .dig(0, 1),
    ));
});

describe("the odd one out", () => {
  const lists: unknown[][] = [
    [1, 1, 1, 2, 1, 1],
    [0, 0, 0.55, 0, 0],
    [..."cccdcccc"],
    ["pig", "pig", "cow", "pig"].map((name) => sym(name)),
    [2, 1, 1, 1, 1, 1],
    [1, 2, 1, 1, 1, 1],
    [1, 1, 2, 1, 1, 1],
  ];

  it.each<[string, (a: RubyArray) => unknown]>([
    ["the key that tally counts once", (a) => a.tally().find((_, n) => n === 1)?.[0]],
    ["under 1 in the inverted tally", (a) => a.tally().invert().get(1)],
    ["the least in the tally", (a) => a.tally().minBy(proc("last"))?.[0]],
    ["the distinct element with a count of one", (a) => a.uniq().find((e) => a.count(e) === 1)],
    [
      "where neighbours first differ",
      (a) =>
        a.get(0) !== a.get(1)
          ? a.get(a.get(1) === a.get(2) ? 0 : 1)
          : breakable((stop) => a.eachCons(2, (x, y) => x !== y && stop(y))),
    ],
    [
      "unlike the majority of the first three",
      (a) => {
        const usual = a
          .take(3)
          .partition((e) => e === a.first())
          .sortBy((part) => -part.length)
          .dig(0, 0);
        return a.find((e) => e !== usual);
      },
    ],
    [
      "known as soon as a tally has two keys and three elements",
      (a) => {
        const counts = RubyHash.new<unknown, number>(0);
        breakable((stop) =>
          a.eachWithIndex((e, i) =>
            counts.size() === 2 && i >= 3 ? stop() : counts.set(e, counts.get(e) + 1),
          ),
        );
        return counts.invert().get(1);
      },
    ],
  ])("is %s", (_, find) =>
    twin(`${inspect(lists)}.map { it.tally.key(1) }`, () => lists.map((list) => find(rb(list)))),
  );
});

describe("a difference that counts", () => {
  it.each([
    [
      [1, 2, 2, 3, 3, 2, 2],
      [2, 2, 3],
    ],
    [
      [1, 2, 3, 2, 4, 5, 4, 1, 4],
      [1, 2, 3, 4, 5],
    ],
    [
      [1, 2, 3, 4, 3, 2, 4, 2],
      [2, 3, 4, 4, 4],
    ],
    [
      [1, 2, 3, 3],
      [1, 2, 3],
    ],
    [
      [1, 2, 3, 3, 4, 4, 4],
      [1, 2, 3, 4, 4],
    ],
    [
      [4, 4, 4, 5, 5, 5, 5],
      [4, 4, 5, 5, 5, 5, 6, 6],
    ],
  ])("is neither - nor difference, for %j and %j", (a, b) =>
    twin(`${LESS}; a, b = [${a}], [${b}]; [a - b, a.difference(b), *[less[a, b]] * 3]`, () => {
      const owed = rb(b).tally();
      return [
        rb(a).minus(b),
        rb(a).difference(b),
        differenceCounted(a, b),
        rb(a).reject((n) => owed.fetch(n, 0) > 0 && owed.set(n, owed.fetch(n) - 1)),
        rb(a)
          .dup()
          .tap((rest) => rb(b).each((n) => rest.sliceBang(rest.index(n) ?? rest.size()))),
      ];
    }),
  );
});
