import { range, RubyArray, times } from "ruby-enumerable";
import * as extras from "ruby-enumerable/extras";

describe("a million elements", () => {
  const N = 1_000_000;
  const numbers = () => times(N).toA();
  const evens = () => range(0, N, true).step(2);

  it.each<[string, () => unknown, number]>([
    ["combinationsUpTo", () => extras.combinationsUpTo(numbers(), 1).size(), N + 1],
    ["deleteAtIndexes", () => extras.deleteAtIndexes(numbers(), evens()).size(), N / 2],
    ["differenceCounted", () => extras.differenceCounted(numbers(), evens()).size(), N / 2],
    ["expandFactors", () => extras.expandFactors([0, numbers()]).count(), N],
    ["explodeRows", () => extras.explodeRows([[0, numbers()]]).count(), N],
    ["extract", () => extras.extract(numbers(), (n) => n % 2 === 0).size(), N / 2],
    ["fillNils", () => extras.fillNils(RubyArray.new<number>(N).push(7)).count(7), N + 1],
    ["findIndexFrom", () => extras.findIndexFrom(numbers(), 1, N - 1), N - 1],
    ["inOrderOf", () => extras.inOrderOf(numbers(), numbers().reverse()).first(), N - 1],
    ["insertSorted", () => extras.insertSorted(numbers(), 4.5).index(4.5), 5],
    ["interleave", () => extras.interleave(...numbers().eachSlice(1000)).count(), N],
    ["intersperse", () => extras.intersperse(numbers(), 0).size(), 2 * N - 1],
    ["invertMulti", () => extras.invertMulti({ all: numbers() }).size(), N],
    ["maxesBy", () => extras.maxesBy(numbers(), (n) => n % 2).size(), N / 2],
    ["omitIndexes", () => extras.omitIndexes(numbers(), range(-N / 2, -1)).count(), N / 2],
    ["overlapMatrix", () => extras.overlapMatrix(numbers().eachSlice(1000)).flatten().sum(), 1000],
    ["runLengths", () => extras.runLengths(numbers()).count(), N],
  ])("go through %s", (_, call, expected) => {
    expect(call()).toBe(expected);
  });
});
