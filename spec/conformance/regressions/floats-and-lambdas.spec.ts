import {
  breakable,
  Enumerator,
  float,
  lambda,
  proc,
  Random,
  rb,
  RubyHash,
  send,
  step,
  Struct,
  values,
} from "ruby-enumerable";
import { exactTwin, twin, untyped } from "../../support/oracle";

const PAIRS = "Enumerator.new { |y| y.yield(1, 2); y.yield(3, 4) }";
const pairs = () =>
  new Enumerator(function* () {
    yield values(1, 2);
    yield values(3, 4);
  });

describe("A Float that steps", () => {
  it("shows without brackets", () => {
    exactTwin("1.0.step(3)", () => step(float(1), 3));
  });

  it("loses the sign of a zero", () => {
    exactTwin("-0.0.step(0, 0.1).to_a", () => step(float(-0), 0, 0.1).toA());
  });

  it("is no Float where an Integer steps to Infinity with a block", () => {
    exactTwin("7.step(Float::INFINITY) { break it }", () =>
      breakable((stop) => step(7, float(Infinity), (n) => stop(n))),
    );
  });
});

describe("A lambda", () => {
  it("is any other block to Hash#find, Array#to_h and Enumerable#zip", () => {
    twin("{1 => 2}.find(&-> { 1 })", () => RubyHash.of(1, 2).find(lambda(() => 1)));
    twin("[1].to_h(&-> { [2, 3] })", () => rb([1]).toH(lambda(() => [2, 3])));
    twin("{1 => 2}.zip([3], &->(a, b) { log(a, b) })", (log) =>
      send(
        RubyHash.of(1, 2),
        "zip",
        [[3]],
        lambda((a, b) => log(a, b)),
      ),
    );
  });

  it("has several values spread over it in every round of cycle", () => {
    twin(`${PAIRS}.cycle(2, &->(a, b) { log(b) })`, (log) =>
      send(
        pairs(),
        "cycle",
        [2],
        lambda((_, b) => log(b)),
      ),
    );
  });

  it("counts its arguments once those have passed another method", () => {
    twin(`${PAIRS}.cycle(1).each_with_index(&->(a) { a })`, () =>
      send(
        pairs().cycle(1),
        "each_with_index",
        [],
        lambda((a) => a),
      ),
    );
    twin(`${PAIRS}.max(&->(a, b) { log(a, b); 1 })`, (log) =>
      send(
        pairs(),
        "max",
        [],
        lambda((a, b) => (log(a, b), 1)),
      ),
    );
  });
});

describe("An error", () => {
  it("is Hash's when a comparator answers a record", () => {
    twin("[1, 2].max { {} }", () => rb([1, 2]).max(() => untyped({})));
  });

  it("counts arguments as Ruby does", () => {
    twin("[1].pack", () => send([1], "pack"));
    twin("Enumerator.produce(1, 2, other: 0) {}", () =>
      send(Enumerator, "produce", [1, 2, { other: 0 }], () => null),
    );
  });

  it("names Enumerator for a method that a Chain lacks", () => {
    twin("[1].chain([2]).to_enum(:missing).to_a", () => rb([1]).chain([2]).toEnum("missing").toA());
  });

  it("waits for an element where lazy with_index has a bad offset", () => {
    twin('[].lazy.with_index("a").to_a', () =>
      rb([])
        .lazy()
        .withIndex(untyped("a") as number)
        .toA(),
    );
  });
});

describe("a float", () => {
  it("that is NaN is the one object Float::NAN", () => {
    exactTwin("[[Float::NAN] == [Float::NAN], [Float::NAN].eql?([Float::NAN])]", () => [
      rb([float(NaN)]).equals([float(NaN)]),
      rb([float(NaN)]).eql([NaN]),
    ]);
  });

  it("that is infinite is a size", () => {
    exactTwin("Enumerator.new(Float::INFINITY) {}.size", () =>
      new Enumerator(untyped(float(Infinity)), () => null).size(),
    );
  });

  it("may be any count for a sequence's last", () => {
    exactTwin("1.step(2).last(1e19)", () => step(1, 2).last(float(1e19)));
  });
});

describe("a lambda for lazy grep", () => {
  it("gets several values as one", () => {
    twin("[1].each_with_index.lazy.grep(Array, &->(a, b) { a }).first", () =>
      rb([1])
        .eachWithIndex()
        .lazy()
        .grep(
          Array,
          lambda((a: unknown, _b: unknown) => a),
        )
        .first(),
    );
  });
});

describe("a Struct's member", () => {
  it("is not reached by an empty name", () => {
    twin('Struct.new(:a).new(1).enum_for("")', () => new (Struct.new("a"))(1).enumFor(""));
  });

  it("is not reached by its name with a question mark", () => {
    twin("Point = Struct.new(:a); [Point.new(1)].map(&:a?)", () => {
      class Point extends Struct.new("a") {}
      return rb([new Point(1)]).map(proc("a?"));
    });
  });
});

describe("a Chain", () => {
  it("reads a record and refuses a part without each only when it is reached", () => {
    twin('[[1].chain({ "a" => 1 }).to_a, [1].chain(Object.new).first]', () => [
      rb([1])
        .chain(untyped({ a: 1 }))
        .toA(),
      rb([1])
        .chain(untyped(new (class {})()))
        .first(),
    ]);
  });
});

describe("Random", () => {
  it("takes a bound of 0.0 for none", () => {
    exactTwin("Random.new(42).rand(0.0)", () => new Random(42).rand(float(0)));
  });

  it("keeps its state out of inspect", () => {
    twin("Random.new(1)", () => new Random(1));
  });
});

describe("Hash#assoc with keys that are == but not eql?", () => {
  it.each([0, 20])("finds Ruby's entry among %i more", (more) => {
    exactTwin(`h = { 4 => 1, 4.0 => 2 }; ${more}.times { h[it + 10] = 0 }; h.assoc(4.0)`, () => {
      const hash = RubyHash.of<unknown, number>(4, 1, float(4), 2);
      for (let n = 0; n < more; n++) hash.set(n + 10, 0);
      return hash.assoc(float(4));
    });
  });
});

describe("a comparator that answers NaN", () => {
  it("says neither greater nor less", () => {
    exactTwin("[3, 1, 2].minmax { Float::NAN }", () =>
      rb([3, 1, 2]).minmax(() => untyped(float(NaN))),
    );
  });
});
