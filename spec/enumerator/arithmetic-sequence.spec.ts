import { Enumerator, range, rb, RubyHash, send, step } from "ruby-enumerable";
import { attempt, INT, int } from "./fixtures";
import { twin, untyped } from "../support/oracle";

describe("Enumerator::ArithmeticSequence", () => {
  const describeAll = (all: Enumerator.ArithmeticSequence<unknown>[]) =>
    all.map((e) => [
      e,
      e.begin(),
      e.end(),
      e.step(),
      e.excludeEnd(),
      e.size(),
      e.first(),
      e.first(3),
    ]);

  const DESCRIBE =
    "map { [it, it.begin, it.end, it.step, it.exclude_end?, it.size, it.first, it.first(3)] }";

  it("knows its bounds and its size", () => {
    twin(
      `[1.step(10, 3), 1.step, 1.step(by: -2), 9.step(by: -4, to: 0), 5.step(1), 1.step(nil, 2), 1.step(9, by: 2)].${DESCRIBE}`,
      () =>
        describeAll([
          step(1, 10, 3),
          step(1),
          step(1, { by: -2 }),
          step(9, { by: -4, to: 0 }),
          step(5, 1),
          step(1, null, 2),
          step(1, 9, { by: 2 }),
        ]),
    );
    twin(
      `[(1...10).step(3), (1..).step, (1...1).step(2), (9..1).step(-3), (1..9).step(-1), (2**64..2**65).step(2**63)].${DESCRIBE}`,
      () =>
        describeAll([
          range(1, 10, true).step(3),
          range(1, null).step(),
          range(1, 1, true).step(2),
          range(9, 1).step(-3),
          range(1, 9).step(-1),
          range(2n ** 64n, 2n ** 65n).step(2n ** 63n),
        ]),
    );
  });

  it("has the to_s of any object", () => {
    twin("1.step(3).to_s", () => step(1, 3).toS());
  });

  it("shows % when it was made by it", () => {
    twin("(1..9) % 2", () => send(range(1, 9), "%", [2]));
  });

  it("steps through Floats without gathering error", () => {
    twin(
      "[0.1.step(1.1, 0.1), (0...0.9).step(0.3), (1...5.6).step(2.3), 1.step(0, -0.3), (1...6.4).step(1.8), 1.step(3.5)].map { [it.size, it.to_a, it.last, it.last(2)] }",
      () =>
        [
          step(0.1, 1.1, 0.1),
          range(0, 0.9, true).step(0.3),
          range(1, 5.6, true).step(2.3),
          step(1, 0, -0.3),
          range(1, 6.4, true).step(1.8),
          step(1, 3.5),
        ].map((e) => [e.size(), e.toA(), e.last(), e.last(2)]),
    );
  });

  it("takes infinite bounds and steps", () => {
    twin(
      "inf = Float::INFINITY; [1.step(inf, 2), 1.step(5, inf), 1.step(5, -inf), 1.step(-inf), (-inf..0).step(1)].map { [it.size, it.take(2)] }",
      () =>
        [
          step(1, Infinity, 2),
          step(1, 5, Infinity),
          step(1, 5, -Infinity),
          step(1, -Infinity),
          range(-Infinity, 0).step(1),
        ].map((e) => [e.size(), e.take(2)]),
    );
  });

  it("finds its last values", () => {
    twin(
      "[1.step(10, 3), (1...10).step(3), 1.step(0), 9.step(1, -5)].map { [it.last, it.last(0), it.last(2), it.last(9)] }",
      () =>
        [step(1, 10, 3), range(1, 10, true).step(3), step(1, 0), step(9, 1, -5)].map((e) => [
          e.last(),
          e.last(0),
          e.last(2),
          e.last(9),
        ]),
    );
    twin("1.step.last", () => step(1).last());
    twin("1.step(3).last(-1)", () => step(1, 3).last(-1));
  });

  it("converts the count of first", () => {
    twin("1.step(3).first(-1)", () => step(1, 3).first(-1));
    twin("1.step(3).first(nil)", () => step(1, 3).first(untyped(null)));
    twin(`${INT}; [1.step(9).first(int(2)), 1.step(9).last(int(2))]`, (log) => [
      step(1, 9).first(int(log, 2)),
      step(1, 9).last(int(log, 2)),
    ]);
  });

  it("cannot be iterated without a start", () => {
    twin("e = (..5).step(2); log(e, e.begin); e.first", (log) => {
      const e = range(null, 5).step(2);
      log(e, e.begin());
      return e.first();
    });
    twin("(..5).step(2).first(1)", () => range(null, 5).step(2).first(1));
    twin("(..5).step(2).size", () => range(null, 5).step(2).size());
    twin("(..5).step(2).each { break }", () =>
      range(null, 5)
        .step(2)
        .each(() => null),
    );
  });

  it("is equal by its bounds, also as a key", () => {
    twin(
      "a = 1.step(5, 2); [a == (1..5).step(2), a.eql?((1...5).step(2)), a === 3, a == [1, 3, 5], {a => 1}[(1..5).step(2)]]",
      () => {
        const a = step(1, 5, 2);
        return [
          a.equals(range(1, 5).step(2)),
          a.eql(range(1, 5, true).step(2)),
          a.caseEquals(3),
          a.equals([1, 3, 5]),
          RubyHash.of(a, 1).get(range(1, 5).step(2)),
        ];
      },
    );
  });

  it("cannot be made with new", () => {
    twin("Enumerator::ArithmeticSequence.new", () => send(Enumerator.ArithmeticSequence, "new"));
  });

  it("can be copied, which Ruby refuses", () => {
    twin("1.step(3)", () => step(1, 3).dup());
  });

  it("fails without a beginning only once an element is wanted", () => {
    twin("(..3).step(1).first(0)", () => range(null, 3).step(1).first(0));
    twin("(..3).step(1).first(1)", () => range(null, 3).step(1).first(1));
    twin("(..3).step(1.5).first(1)", () => range(null, 3).step(1.5).first(1));
  });

  it("indexes an Array", () => {
    twin(
      "ends = [nil, -8, -6, -2, 0, 2, 5, 6, 8]; ends.product(ends, [true, false], [1, 2, -1, -3]) { |a, b, x, by| log(a, b, x, by, ([*0..4][Range.new(a, b, x).step(by)] rescue $!.message)) if a || b }; nil",
      (log) => {
        const ends = [null, -8, -6, -2, 0, 2, 5, 6, 8];
        for (const [a, b, x, by] of rb(ends).product(ends, [true, false], [1, 2, -1, -3]))
          if (a !== null || b !== null)
            log(
              a,
              b,
              x,
              by,
              attempt(() =>
                range(0, 4)
                  .toA()
                  .get(range(a, b, x).step(by)),
              ),
            );
      },
    );
  });
});
