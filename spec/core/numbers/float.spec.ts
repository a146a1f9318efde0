import { expectTypeOf } from "expect-type";
import {
  equals,
  eql,
  float,
  inspect,
  proc,
  Random,
  range,
  rb,
  RubyFloat,
  RubyHash,
  RubySet,
  send,
  step,
  toJS,
  upto,
  compare,
} from "ruby-enumerable";
import { exactTwin, transcript } from "../../support/oracle";

/** Ruby's literal, and ours. */
const NUMBERS: [string, unknown][] = [
  ["1.0", float(1)],
  ["-7.0", float(-7)],
  ["0.0", float(0)],
  ["-0.0", float(-0)],
  ["2.5", float(2.5)],
  ["1e100", float(1e100)],
  ["1e308", float(1e308)],
  ["Float::INFINITY", float(Infinity)],
  ["2", 2],
  ["0", 0],
  ["-3", -3],
  ["(2**70)", 2n ** 70n],
];

describe("float", () => {
  it("inspects as Ruby does", () => {
    const all = [
      1, -0, 0.5, 999999999999999, 1e15, 1e16, 1234567890123456.5, 1.5e300, 1e-4, 1e-5, -1.25e-10,
      5e-324,
    ];
    exactTwin(
      "[1.0, -0.0, 0.5, 999999999999999.0, 1e15, 1e16, 1234567890123456.5, 1.5e300, 1e-4, 1e-5, -1.25e-10, 5e-324]",
      () => all.map(float),
    );
    exactTwin('[1.0, 2].join("-")', () => rb([float(1), 2]).join("-"));
  });

  it.each("+ - * / % <=> < >= == eql?".split(" "))("answers %s with any number", (name) => {
    const list = `[${NUMBERS.map(([ruby]) => ruby)}]`;
    exactTwin(
      `${list}.product(${list}) { |a, b| log(a, b, (a.send(:"${name}", b) rescue $!.class.name)) }; nil`,
      (log) => {
        for (const [, a] of NUMBERS) {
          for (const [, b] of NUMBERS) {
            const failure = /^(\w+Error)/.exec(transcript(() => send(a, name, [b])));
            log(a, b, failure ? failure[1] : send(a, name, [b]));
          }
        }
      },
    );
  });

  it.each("-@ abs round floor ceil to_i to_f zero? negative? integer? to_s frozen?".split(" "))(
    "answers %s",
    (name) => {
      exactTwin(`[2.0, -0.0, -2.5, 1e20].map(&:"${name}")`, () =>
        [2, -0, -2.5, 1e20].map((n) => send(float(n), name)),
      );
    },
  );

  it("is == to its Integer, and another key", () => {
    exactTwin(
      "[[1.0] == [1], [1.0].eql?([1]), [1, 1.0, 1.0, 0.0, -0.0].uniq, {1 => 2}[1.0], [1].include?(1.0), [1] - [1.0], Set[1.0] == Set[1]]",
      () => [
        equals([float(1)], [1]),
        eql([float(1)], [1]),
        rb([1, float(1), float(1), float(0), float(-0)]).uniq(),
        RubyHash.of<unknown, number>(1, 2).get(float(1)),
        rb([1]).include(float(1)),
        rb([1]).minus([float(1)]),
        RubySet.of(float(1)).equals(RubySet.of(1)),
      ],
    );
  });

  it("is the same value as a plain number that is not whole", () => {
    const many = range(1, 40).map((n) => n + 0.5);
    expect([
      equals(0.5, float(0.5)),
      eql(0.5, float(0.5)),
      eql(float(0.5), 0.5),
      rb([0.5]).hash() === rb([float(0.5)]).hash(),
    ]).toEqual([true, true, true, true]);
    expect(RubySet.of<unknown>(0.5, float(0.5), [float(1.5)], [1.5]).size()).toBe(2);
    expect(many.map(float).minus(many).size()).toBe(0);
  });

  it("makes a Float of sums and folds", () => {
    exactTwin(
      "[[1.0, 2].sum, [].sum(0.0), (1..3).sum(0.0), [0.5, 0.5].each.sum, [7.0, 2].inject(:/), [1, 2].sum { 1.0 }, [2**64, 1.0].sum, [2.0, 2].min, 2.0**2, 2**2.0]",
      () => [
        rb([float(1), 2]).sum(),
        rb([]).sum(float(0)),
        range(1, 3).sum(float(0)),
        rb([float(0.5), 0.5])
          .each()
          .sum(),
        rb([float(7), 2]).inject("/"),
        rb([1, 2]).sum(() => float(1)),
        rb([2n ** 64n, float(1)]).sum(),
        rb([float(2), 2]).min(),
        send(float(2), "**", [2]),
        send(2, "**", [float(2)]),
      ],
    );
  });

  it("steps, and ends a range", () => {
    exactTwin(
      "[(1..3).step(1.0).to_a, (1.0..2).step(0.5).to_a, 1.step(3.0).to_a, (1..3.0).to_a, (1...3.0).size, 1.upto(2.0).to_a, (1.0..3).step(1).last, (1..3).step(1.0), (0.0..10).bsearch { it >= 3 }]",
      () => [
        range(1, 3).step(float(1)).toA(),
        range(float(1), 2).step(0.5).toA(),
        step(1, float(3)).toA(),
        range(1, float(3)).toA(),
        range(1, float(3), true).size(),
        upto(1, float(2)).toA(),
        range(float(1), 3).step(1).last(),
        range(1, 3).step(float(1)),
        range(float(0), 10).bsearch((x) => compare(x, 3)! >= 0),
      ],
    );
    exactTwin("(1.0..3).to_a", () => range(float(1), 3).toA());
    exactTwin("(1...3.0).max", () => range(1, float(3), true).max());
  });

  it("is an index, a count, a bound and a Number", () => {
    exactTwin(
      '[[5, 6][1.0], [5, 6].first(1.0), [1.0, 2.0].pack("Cg").bytes, Random.new(1).rand(2.0), Random.new(1).rand(1.0..1.0), [1.0, "a"].grep(Numeric), [1, 1.0, 1.5].grep(Float), [2, 1.0, 1.5].sort, [1, 2].sort { 1.0 }]',
      () => [
        rb([5, 6]).get(float(1)),
        rb([5, 6]).first(float(1)),
        [...rb([float(1), float(2)]).pack("Cg")],
        Random.new(1).rand(float(2)),
        Random.new(1).rand(range(float(1), float(1))),
        rb([float(1), "a"]).grep(Number),
        rb([1, float(1), 1.5]).grep(RubyFloat),
        rb([2, float(1), 1.5]).sort(),
        send([1, 2], "sort", [], () => float(1)),
      ],
    );
    exactTwin("[1][1e100]", () => rb([1]).get(float(1e100)));
    exactTwin("[nil, 1.0].max", () => rb([null, float(1)]).max());
    exactTwin("1.0.times", () => send(float(1), "times"));
  });

  it("gives JavaScript the plain number", () => {
    expect([
      +float(2),
      JSON.stringify(rb([float(2)])),
      toJS(rb({ a: float(2) })),
      `${float(2)}`,
    ]).toEqual([2, "[2]", { a: 2 }, "2.0"]);
    expect(() => float("1" as never)).toThrow("can't convert String into Float");
  });

  it("shows in the types", () => {
    expectTypeOf(rb([1]).sum(float(0))).toEqualTypeOf<RubyFloat>();
    expectTypeOf(rb([float(1)]).sum()).toEqualTypeOf<number | RubyFloat>();
    expectTypeOf(rb([float(1)]).inject("+")).toEqualTypeOf<RubyFloat | null>();
    expectTypeOf(range(1, 3).step(float(1)).toArray()).toEqualTypeOf<RubyFloat[]>();
    expectTypeOf(toJS([float(1)])).toEqualTypeOf<number[]>();
    expectTypeOf(rb<unknown>([1]).grep(Number).toArray()).toEqualTypeOf<(number | bigint)[]>();
    expect(inspect(rb([float(-1)]).map(proc("abs")))).toBe("[1.0]");
  });
});
