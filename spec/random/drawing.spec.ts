import { NoMethodError, Random, range, rb } from "ruby-enumerable";
import { across, attempt, like, mock, Mock, pairs } from "../core/fixtures";
import { untyped } from "../support/oracle";
import { Stack } from "../array/behaviours";

const SEEDS = [0, 1, 42, -42, 2 ** 32 + 1, 2n ** 64n, 3n ** 200n];

describe("Array#shuffle and #shuffle!", () => {
  it("give Ruby's order, and leave the generator where Ruby does", () => {
    across(
      pairs(SEEDS, [0, 1, 2, 3, 10, 65, 700]),
      "random = Random.new(x[0]); a = (1..x[1]).to_a; [a.shuffle(random:), a.shuffle!(random:).equal?(a), a, random.rand(1000)]",
      ([seed, size]) => {
        const [random, a] = [new Random(seed), range(1, size).toA()];
        return [a.shuffle({ random }), a.shuffleBang({ random }).isSame(a), a, random.rand(1000)];
      },
    );
  });

  it("ask any object with rand", () => {
    across(
      pairs([0, 1, 2, 3], [0, 1, 0.9, -1, 9]),
      "(1..x[0]).to_a.shuffle(random: mock(rand: x[1]))",
      ([size, rand], log) =>
        range(1, size)
          .toA()
          .shuffle({ random: mock(log, { rand }) }),
    );
  });

  it("refuse what rand must not answer", () => {
    across([null, "a", 2n ** 64n], "[1, 2].shuffle(random: mock(rand: x))", (rand, log) =>
      rb([1, 2]).shuffle({ random: untyped(mock(log, { rand })) }),
    );
  });

  it("refuse an object without rand", () => {
    for (const random of [null, 1, new Mock()])
      expect(() => rb([1, 2]).shuffle({ random: untyped(random) })).toThrow(NoMethodError);
  });

  it("refuse other arguments", () => {
    like("[attempt { [1].shuffle(1) }, attempt { [1].shuffle(seed: 1) }]", () => [
      attempt(() => rb([1]).shuffle(untyped(1))),
      attempt(() => rb([1]).shuffle(untyped({ seed: 1 }))),
    ]);
  });

  it("answer a plain Array, or refuse a frozen one", () => {
    like("s = Stack[1].freeze; [s.shuffle.instance_of?(Stack), attempt { s.shuffle! }]", () => {
      const s = Stack.of(1).freeze();
      return [s.shuffle() instanceof Stack, attempt(() => s.shuffleBang())];
    });
  });

  it("notice a generator that changes the length", () => {
    like(
      "a = [1, 2, 3]; random = Mock.new; random.define_singleton_method(:rand) { |_| a.pop; 0 }; a.shuffle!(random:)",
      () => {
        const a = rb([1, 2, 3]);
        return a.shuffleBang({ random: { rand: () => (a.pop(), 0) } });
      },
    );
  });
});

describe("Array#sample", () => {
  it("picks Ruby's element", () => {
    across(
      pairs(SEEDS, [0, 1, 2, 10, 1000]),
      "random = Random.new(x[0]); [(1..x[1]).to_a.sample(random:), random.rand(1000)]",
      ([seed, size]) => {
        const random = new Random(seed);
        return [range(1, size).toA().sample({ random }), random.rand(1000)];
      },
    );
  });

  it("picks Ruby's elements for every count", () => {
    across(
      pairs(
        [1, 42],
        pairs([0, 1, 2, 3, 11, 40, 3000, 12000], [0, 1, 2, 3, 4, 10, 11, 12, 39, 100]),
      ),
      "seed, (size, n) = x; random = Random.new(seed); [(1..size).to_a.sample(n, random:), random.rand(1000)]",
      ([seed, [size, n]]) => {
        const random = new Random(seed);
        return [range(1, size).toA().sample(n, { random }), random.rand(1000)];
      },
    );
  });

  it("asks any object with rand", () => {
    across(
      pairs([0, 1, 2, 12], [0, 1, 2, 3, 11]),
      "a = (1..x[0]).to_a; random = mock(rand: 0); [a.sample(random:), a.sample(x[1], random:)]",
      ([size, n], log) => {
        const [a, random] = [range(1, size).toA(), mock(log, { rand: 0 })];
        return [a.sample({ random }), a.sample(n, { random })];
      },
    );
  });

  it("converts what rand answers with to_int", () => {
    like("[1, 2].sample(random: mock(rand: mock(to_int: 1)))", (log) =>
      rb([1, 2]).sample({ random: mock(log, { rand: mock(log, { toInt: 1 }) }) }),
    );
  });

  it("refuses a wrong count", () => {
    across([-1, null, "a"], "[1].sample(x)", (x) => rb([1]).sample(untyped(x)));
  });
});
