import { answers, runsBlock, uses, yields } from "./goals";
import type { Chapter } from "./lesson";

export const ENUMERATORS: Chapter = {
  title: "Enumerators",
  lessons: [
    {
      id: "each",
      title: "Writing each",
      text: "A class needs only `each` to become a collection. `include Enumerable` adds `map`, `select`, `first` and the rest, and all of them work by calling your `each`. Every `yield` hands them one value.",
      ruby: `class Countdown
  include Enumerable

  def each
    yield 3
    yield 2
    yield 1
  end
end

Countdown.new.map { |n| n * 10 }`,
      typescript: `class Countdown extends Enumerable()<number> {
  override each(block: (n: number) => void) {
    block(3);
    block(2);
    block(1);
  }
}

rb(new Countdown()).map((n) => n * 10);`,
      exercise:
        "Have `each` count down from 5, perhaps with `downto`. Then ask for `first(2)` to get `[5, 4]`, and see that `each` gets no further.",
      goal: [answers("[5, 4]"), yields("each", "5, 4")],
    },
    {
      id: "yielder",
      title: "A Yielder",
      text: "`Enumerator.new` makes a collection without a class. Its block is given a Yielder, and `y << n` hands one value to whoever is reading. The block may be endless, since it runs only as far as it is read.",
      ruby: `doubles = Enumerator.new do |y|
  n = 1
  loop do
    y << n
    n *= 2
  end
end
doubles.first(3)`,
      typescript: `const doubles = new Enumerator<number>((y) => {
  for (let n = 1; ; n *= 2) y.yield(n);
});
doubles.first(3);`,
      exercise:
        "Yield the Fibonacci numbers, where each is the sum of the two before it, and take six: `[1, 1, 2, 3, 5, 8]`.",
      goal: [answers("[1, 1, 2, 3, 5, 8]"), yields("Enumerator.new", "1, 1, 2, 3, 5, 8")],
    },
    {
      id: "next-and-peek",
      title: "next and peek",
      text: "`next` runs the source as far as its next `yield`, and leaves it paused there. `peek` does the same but keeps the value, so the `next` after it has nothing to run.",
      ruby: `e = Enumerator.new do |y|
  y << "tea"
  y << "milk"
end
[e.next, e.peek, e.next]`,
      typescript: `const e = new Enumerator(function* () {
  yield "tea";
  yield "milk";
});
[e.next(), e.peek(), e.next()];`,
      exercise:
        'Get `["tea", "tea", "tea"]` from three calls on `e`. The source should yield only once, and never get to the milk.',
      goal: [answers('["tea", "tea", "tea"]'), yields("Enumerator.new", '"tea"'), uses("peek")],
    },
    {
      id: "feed",
      title: "feed",
      text: "A paused `map` is still waiting for its block's answer. `feed` leaves one, and the following `next` delivers it. At the end, `loop` catches `StopIteration` and answers what `map` made.",
      ruby: `e = [1, 2].map
loop do
  n = e.next
  e.feed(n * 10)
end`,
      typescript: `const e = rb([1, 2]).map();
loop(() => {
  const n = e.next();
  e.feed(n * 10);
});`,
      exercise:
        "Feed an answer only when `n` is even. Without one, `map` resumes with `nil`, so the result should be `[nil, 20]`.",
      goal: [answers("[nil, 20]"), uses("feed")],
    },
    {
      id: "chain",
      title: "Chain: one after another",
      text: "`chain` joins collections end to end without copying them, as `+` does for Enumerators. The Chain reads a part only when the one before it has run out, so the last part may be endless.",
      ruby: `[1, 2].chain(10..).first(3)`,
      typescript: `rb([1, 2]).chain(range(10, null)).first(3);`,
      exercise:
        "Put a third part between the two, so that the first five values are `[1, 2, 5, 6, 10]`.",
      goal: [answers("[1, 2, 5, 6, 10]"), uses("chain + Enumerator::Chain.new")],
    },
    {
      id: "product",
      title: "Product: every combination",
      text: "`Enumerator.product` stands for loops inside loops, with the last collection as the innermost. Unlike `Array#product`, it makes each combination only when it is asked for.",
      ruby: `Enumerator.product([1, 2], ["a", "b"])
  .map { |n, s| s * n }`,
      typescript: `Enumerator.product([1, 2], ["a", "b"])
  .map((n, s) => s.repeat(n));`,
      exercise:
        "Throw two dice, each `1..6`, and `find` the first throw that adds up to 9: `[3, 6]`. Only 18 of the 36 throws should be tried.",
      goal: [
        answers("[3, 6]"),
        uses("Enumerator.product Enumerator::Product.new"),
        runsBlock("find detect", 18),
      ],
    },
  ],
};
