import { Enumerable, Enumerator, inspect, range, rb, RubySet } from "ruby-enumerable";
import { rbAsync } from "ruby-enumerable/async";
import * as extras from "ruby-enumerable/extras";
import { untyped } from "../../support/oracle";

type Numbers =
  | Enumerable<number>
  | (Iterable<number> & object)
  | { each(block: (n: number) => unknown): unknown };
type Calls = [name: string, call: (numbers: Numbers) => unknown][];

const WHOLE: Calls = [
  ["combinationsUpTo", (xs) => extras.combinationsUpTo(xs, 1)],
  ["deleteAtIndexes", (xs) => extras.deleteAtIndexes([0, 1, 2, 3], xs)],
  ["differenceCounted", (xs) => extras.differenceCounted(xs, [1])],
  ["differenceCounted's others", (xs) => extras.differenceCounted([1, 3], xs)],
  ["expandFactors", (xs) => extras.expandFactors(xs).toA()],
  ["fillNils", (xs) => extras.fillNils(xs)],
  ["findIndexFrom the end", (xs) => extras.findIndexFrom(xs, -1, 2)],
  ["inOrderOf", (xs) => extras.inOrderOf(xs, [2, 1])],
  ["inOrderOf's series", (xs) => extras.inOrderOf([2, 1], xs)],
  ["interleave", (xs) => extras.interleave(xs, [0]).toA()],
  ["intersperse", (xs) => extras.intersperse(xs, 0)],
  ["invertMulti", (xs) => extras.invertMulti({ xs })],
  ["maxesBy", (xs) => extras.maxesBy(xs, (n) => n)],
  ["minsBy", (xs) => extras.minsBy(xs, (n) => n)],
  ["overlapMatrix", (xs) => extras.overlapMatrix([xs, [2]])],
];
const LAZY: Calls = [
  ["findIndexFrom", (xs) => extras.findIndexFrom(xs, 1, 2)],
  ["omitIndexes", (xs) => extras.omitIndexes(xs, [0]).first(1)],
  ["runLengths", (xs) => extras.runLengths(xs).first(2)],
];

class Pair extends Enumerable()<number> {
  override each(block: (n: number) => unknown) {
    block(1);
    block(2);
  }
}

describe.each([...WHOLE, ...LAZY])("%s", (_, call) => {
  it("reads any collection as it reads an array", () => {
    const collections: Numbers[] = [
      Object.freeze([1, 2]),
      rb([1, 2]),
      range(1, 2),
      range(1, null).lazy().take(2),
      RubySet.of(1, 2),
      new Set([1, 2]),
      new Int8Array([1, 2]),
      [1, 2].values(),
      new Enumerator<number>((y) => y.push(1).push(2)),
      new Pair(),
      { each: (block) => new Pair().each(block) },
    ];
    expect(collections.map((xs) => inspect(call(xs)))).toEqual(
      collections.map(() => inspect(call([1, 2]))),
    );
  });

  it("refuses what is not a collection", () => {
    expect(() => call(untyped("ab"))).toThrow("wrong argument type String (must respond to :each)");
    expect(() => call(untyped(null))).toThrow("wrong argument type nil (must respond to :each)");
    expect(() => call(untyped(rbAsync([1])))).toThrow("is async: await its elements first");
  });
});

describe("an endless collection", () => {
  it.each(WHOLE)("is refused by %s", (_, call) => {
    expect(() => call(range(1, null))).toThrow("cannot read an endless Range to its end");
  });

  it.each(LAZY)("is read only in part by %s", (_, call) => {
    expect(inspect(call(range(1, null)))).toBe(inspect(call([1, 2])));
  });
});

describe("several values yielded at once", () => {
  it("are one element", () => {
    expect(extras.intersperse(rb(["a", "b"]).eachWithIndex(), 0).toArray()).toEqual([
      ["a", 0],
      0,
      ["b", 1],
    ]);
  });
});

describe("a function that changes an array", () => {
  it.each<[string, (array: number[]) => unknown]>([
    ["extract", (array) => extras.extract(array, () => true)],
    ["insertSorted", (array) => extras.insertSorted(array, 1)],
    ["deleteAtIndexes", (array) => extras.deleteAtIndexes(array, [0])],
  ])("takes nothing else, as %s shows", (_, call) => {
    expect(() => call(untyped(new Set([1])))).toThrow("wrong argument type Set (expected Array)");
  });
});

describe("a block", () => {
  it.each([extras.extract, extras.maxesBy, extras.minsBy])(
    "is required by %p, even with no elements",
    (call) => {
      expect(() => Reflect.apply(call, null, [[]])).toThrow("no block given");
      expect(() => Reflect.apply(call, null, [[], "size"])).toThrow(
        "wrong argument type String (expected Proc)",
      );
    },
  );
});

describe("an async block", () => {
  it("is refused, since its promise would be taken for a key or a condition", () => {
    const block = async () => false;
    const calls = [
      () => extras.maxesBy([1], block),
      () => extras.minsBy([1], block),
      () => extras.extract([1], block),
      () => extras.insertSorted([1], 2, block),
      () => extras.findIndexFrom([1], 0, block),
      () => extras.inOrderOf([1], [1], block),
    ];
    for (const call of calls) expect(call).toThrow("cannot be async here: use rbAsync");
  });
});
