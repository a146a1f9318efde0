import { Random, range, RubyArray } from "ruby-enumerable";
import { across, like, pairs } from "../core/fixtures";
import { untyped } from "../support/oracle";

const SEEDS = [0, 1, 42, -42, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, 2n ** 64n, 3n ** 200n];

describe("Random#rand", () => {
  it("draws Ruby's Floats, past a refill of the state", () => {
    across(
      SEEDS,
      "r = Random.new(x); Array.new(700) { r.rand }.values_at(0, 1, 311, 312, 699)",
      (x) => {
        const r = new Random(x);
        return RubyArray.new(700, () => r.rand()).valuesAt(0, 1, 311, 312, 699);
      },
    );
  });

  it("draws below a number, or within a range", () => {
    across(
      pairs(SEEDS, [
        1,
        2,
        6,
        1000,
        2 ** 30,
        2 ** 32,
        2 ** 32 + 1,
        2 ** 53,
        1.5,
        range(1, 6),
        range(-5, 5, true),
        range(3, 3),
        range(0.5, 2.5),
        range(0.5, 2, true),
        range(1, 2.5),
      ]),
      "r = Random.new(x[0]); Array.new(5) { r.rand(x[1]) }",
      ([seed, bound]) => {
        const r = new Random(seed);
        return RubyArray.new(5, () => r.rand(bound));
      },
    );
  });

  it("draws big integers", () => {
    across(
      pairs(SEEDS, [2n ** 64n, 2n ** 64n + 1n, 10n ** 40n, range(-(2n ** 70n), 2n ** 70n)]),
      "r = Random.new(x[0]); Array.new(5) { r.rand(x[1]) }",
      ([seed, bound]) => {
        const r = new Random(seed);
        return RubyArray.new(5, () => r.rand(bound));
      },
    );
  });

  it("refuses an empty or wrong bound", () => {
    across(
      [
        0,
        -1,
        -1.5,
        null,
        false,
        "a",
        [],
        range(2, 1),
        range(1, 1, true),
        range(1.5, 0.5),
        range("a", "b"),
      ],
      "Random.new(1).rand(x)",
      (x) => new Random(1).rand(untyped(x)),
    );
  });

  it("refuses a bound that is not finite, with FloatDomainError for Errno::EDOM", () => {
    across(
      [NaN, Infinity, range(1, null), range(null, 1), range(0.5, Infinity)],
      "Random.new(1).rand(x) rescue raise FloatDomainError, $!.message",
      (x) => new Random(1).rand(x),
    );
  });
});

describe("Random.new", () => {
  it("converts the seed to an integer", () => {
    across([1.9, -1.9, null, "1", NaN], "Random.new(x).seed", (x) => Random.new(untyped(x)).seed());
  });

  it("picks a new seed each time", () => {
    expect(new Random().seed()).not.toBe(new Random().seed());
  });
});

describe("Random#bytes", () => {
  it("takes a word for every four bytes", () => {
    across([0, 1, 4, 7, -1], "r = Random.new(3); [r.bytes(x).bytes, r.rand(100)]", (x) => {
      const r = new Random(3);
      return [[...r.bytes(x)], r.rand(100)];
    });
  });
});

describe("Random#dup and #==", () => {
  it("copy and compare the state", () => {
    like(
      "a = Random.new(1); a.rand; b = a.dup; [a == b, a.rand, a == b, b.rand, a == b, a == 1]",
      () => {
        const a = new Random(1);
        a.rand();
        const b = a.dup();
        return [a.equals(b), a.rand(), a.equals(b), b.rand(), a.equals(b), a.equals(1)];
      },
    );
  });
});

describe("Random.srand", () => {
  it("seeds what shuffle, sample and rand use by default", () => {
    like(
      "Random.srand(7); a = (1..9).to_a; [a.shuffle, a.sample, Random.rand(10), a.shuffle(random: Random), Random.srand]",
      () => {
        Random.srand(7);
        const a = range(1, 9).toA();
        return [
          a.shuffle(),
          a.sample(),
          Random.rand(10),
          a.shuffle({ random: Random }),
          Random.srand(),
        ];
      },
    );
  });
});
