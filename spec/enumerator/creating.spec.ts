import { Enumerator, rb, RubyHash, send, StopIteration, sym, values } from "ruby-enumerable";
import { INT, int, several, SEVERAL } from "./fixtures";
import { twin, untyped } from "../support/oracle";

describe("Enumerator.new", () => {
  it("needs a block", () => {
    twin("Enumerator.new(1)", () => new Enumerator(untyped(1)));
  });

  it("passes the arguments of each on, and answers the block's result", () => {
    twin('Enumerator.new { |y, *a| log(y.yield(*a)); "end" }.each(1, 2) { |a, b| a + b }', (log) =>
      new Enumerator(function* (a: number, b: number) {
        const sum: unknown = yield values(a, b);
        log(sum);
        return "end";
      }).each(1, 2, (a, b) => a + b),
    );
    twin("Enumerator.new { |y, a| y << a }.each(7).to_a", () =>
      new Enumerator((y, a: number) => y.push(a)).each(7).toA(),
    );
  });

  it("shows a generator as its receiver", () => {
    twin("Enumerator.new { }.each(1)", () => new Enumerator(() => null).each(1));
  });

  it("takes nil, Infinity or an Integer as its size", () => {
    twin("[nil, Float::INFINITY, 3, 2**70, 2.5, -1].map { Enumerator.new(it) { }.size }", () =>
      rb([null, Infinity, 3, 2n ** 70n, 2.5, -1]).map((size) =>
        new Enumerator(size, () => null).size(),
      ),
    );
    twin(`${INT}; e = Enumerator.new(int(2)) { }; [e.size, e.size]`, (log) => {
      const e = new Enumerator(untyped(int(log, 2)), () => null);
      return [e.size(), e.size()];
    });
    twin('Enumerator.new("3") { }', () => new Enumerator(untyped("3"), () => null));
  });

  it("asks a callable size each time, and only for size", () => {
    twin(
      "e = Enumerator.new(-> { log(1) }) { |y| y << 0 }; [e.to_a, e.first(1), e.map { it }, e.size, e.size]",
      (log) => {
        const e = new Enumerator(
          () => log(1),
          (y) => y.push(0),
        );
        return [e.toA(), e.first(1), e.map((n) => n), e.size(), e.size()];
      },
    );
    twin("o = Object.new; def o.call = 4; Enumerator.new(o) { }.with_index.size", () =>
      new Enumerator({ call: () => 4 }, () => null).withIndex().size(),
    );
  });

  it("does not ask a callable size for next", () => {
    twin("Enumerator.new(-> { log(1) }) { |y| y << 0 }.next", (log) =>
      new Enumerator(
        () => log(1),
        function* () {
          yield 0;
        },
      ).next(),
    );
  });

  it("can be subclassed", () => {
    twin(
      "class Twice < Enumerator; def initialize(n) = super(2) { |y| y << n << n }; end; e = Twice.new(4); [e, e.size, e.with_index, e.lazy, e.each(1), e.dup, e.next]",
      () => {
        class Twice extends Enumerator<number> {
          constructor(n: number) {
            super(2, function* () {
              yield n;
              yield n;
            });
          }
        }
        const e = new Twice(4);
        return [e, e.size(), e.withIndex(), e.lazy(), e.each(1), e.dup(), e.next()];
      },
    );
  });
});

describe("Enumerator::Yielder", () => {
  it("answers the block's result from yield, and itself from <<", () => {
    twin("Enumerator.new { |y| log(y.yield(1), (y << 2).equal?(y)) }.each { it * 10 }", (log) =>
      new Enumerator<number>((y) => log(y.yield(1), y.push(2) === y)).each((n) => n * 10),
    );
  });

  it("answers from yield what each Enumerable method makes of a value", () => {
    twin(
      "%w[to_a map select first count min sum each_with_index each_entry tally uniq sort to_set].each { |m| Enumerator.new { |y| log(m, y.yield(1)) }.send(m) { 5 } }; 1",
      (log) => (
        "to_a map select first count min sum each_with_index each_entry tally uniq sort to_set"
          .split(" ")
          .forEach((m) => send(new Enumerator((y) => log(m, y.yield(1))), m, [], () => 5)),
        1
      ),
    );
  });

  it("is a block through to_proc", () => {
    twin("Enumerator.new { |y| %w[a b].each_with_index(&y) }.to_a", () =>
      new Enumerator((y) => rb(["a", "b"]).eachWithIndex(y.toProc())).toA(),
    );
  });

  it("can be made from a block", () => {
    twin(
      "y = Enumerator::Yielder.new { |*a| log(a) }; y << [1, 2]; y.yield; y.yield(1, 2)",
      (log) => {
        const y = new Enumerator.Yielder((...a) => log(a));
        y.push([1, 2]);
        y.yield();
        return y.yield(1, 2);
      },
    );
    twin("Enumerator::Yielder.new", () => new Enumerator.Yielder(untyped(undefined)));
  });
});

describe("Enumerator#each", () => {
  it("answers itself without a block or arguments", () => {
    twin("e = [1].each; e.each.equal?(e)", () => {
      const e = rb([1]).each();
      return e.each() === e;
    });
  });

  it("appends arguments to a copy that has no size", () => {
    twin(
      "e = [1, 2, 3].to_enum(:each_slice) { 9 }; more = e.each(2); [e, more, more.size, more.to_a]",
      () => {
        const e = rb([1, 2, 3]).toEnum("each_slice", () => 9);
        const more = e.each(2);
        return [e, more, more.size(), more.toA()];
      },
    );
    twin("[1, 2].cycle.each(2).to_a", () => rb([1, 2]).cycle().each(2).toA());
    twin("[1].each.each(1) { }", () =>
      rb([1])
        .each()
        .each(1, () => null),
    );
  });
});

describe("Enumerator#with_index", () => {
  it("counts from any Integer", () => {
    twin("[nil, -1, 2**64, 1.9].map { %w[a b].each.with_index(it).to_a }", () =>
      rb([null, -1, 2n ** 64n, 1.9]).map((from) => rb(["a", "b"]).each().withIndex(from).toA()),
    );
    twin("%w[a b c].each.with_index(2**53 - 1).to_a", () =>
      rb(["a", "b", "c"])
        .each()
        .withIndex(2 ** 53 - 1)
        .toA(),
    );
  });

  it("converts the offset when it runs", () => {
    twin(`${INT}; e = [7, 8].each.with_index(int(2)); log(e); e.to_a`, (log) =>
      log(rb([7, 8]).each().withIndex(int(log, 2))).toA(),
    );
    twin('[].each.with_index("1") { }', () =>
      rb([])
        .each()
        .withIndex(untyped("1"), () => null),
    );
  });

  it("packs several values before the index", () => {
    twin(`${SEVERAL}; several.with_index { |*a| log(a) }`, (log) =>
      several().withIndex((...a) => log(a)),
    );
  });
});

describe("Enumerator#with_object", () => {
  it("packs several values before the memo, and answers the memo", () => {
    twin(`${SEVERAL}; several.with_object("m") { |*a| log(a) }`, (log) =>
      several().withObject("m", (...a) => log(a)),
    );
  });

  it("hands the block's answer to the method", () => {
    twin("a = [1, 2]; a.map!.with_object(5) { |n, m| n + m }; a", () =>
      rb([1, 2]).tap((a) => a.mapBang().withObject(5, (n, m) => n + m)),
    );
  });
});

describe("Enumerator#inspect", () => {
  it("shows keywords, and a receiver that contains the enumerator", () => {
    twin(
      '[[1].each_with_object({a: 1}), [1].each_with_object({}), [1].each_with_object({"a" => 1})]',
      () => [RubyHash.of(sym("a"), 1), {}, { a: 1 }].map((memo) => rb([1]).eachWithObject(memo)),
    );
    twin("a = []; e = a.each; a << e; e", () => {
      const a = rb<unknown>([]);
      const e = a.each();
      a.push(e);
      return e;
    });
  });
});

describe("Enumerator.produce", () => {
  it("calls the block only when another value is wanted", () => {
    twin(
      "e = Enumerator.produce(1) { log(it) + 1 }; [e.take(2), e.next, e.next, e.size, e]",
      (log) => {
        const e = Enumerator.produce(1, (n) => log(n) + 1);
        return [e.take(2), e.next(), e.next(), e.size(), e];
      },
    );
  });

  it("asks the block for the first value when none is given", () => {
    twin("Enumerator.produce(nil) { [it] }.take(3)", () =>
      Enumerator.produce<unknown>(null, (last) => [last]).take(3),
    );
  });

  it("gives the block nil for a first value", () => {
    twin("Enumerator.produce { |*a| log(a); 1 }.take(2)", (log) =>
      Enumerator.produce((...a) => (log(a), 1)).take(2),
    );
  });

  it("spreads an array over the block's parameters", () => {
    twin("Enumerator.produce([0, 1]) { |a, b| [b, a + b] }.take(5)", () =>
      Enumerator.produce([0, 1], (a, b) => [b, a + b]).take(5),
    );
  });

  it("ends on StopIteration", () => {
    twin("Enumerator.produce { raise StopIteration }.to_a", () =>
      Enumerator.produce(() => {
        throw new StopIteration();
      }).toA(),
    );
  });

  it("answers the result of the StopIteration that ended it", () => {
    twin("src = [2, 3].each; e = Enumerator.produce(1) { src.next }; e.each { log(it) }", (log) => {
      const source = rb([2, 3]).each();
      return Enumerator.produce(1, () => source.next()).each((n) => log(n));
    });
  });

  it("ends on a StopIteration from the consumer too", () => {
    twin('Enumerator.produce(1) { it }.each { raise StopIteration, "mine" }', () =>
      Enumerator.produce(1, (n) => n).each(() => {
        throw new StopIteration("mine");
      }),
    );
  });

  it("takes a size", () => {
    twin("[3, nil, -> { 4 }].map { |size| Enumerator.produce(1, size:) { it }.size }", () =>
      rb([3, null, () => 4]).map((size) => Enumerator.produce(1, { size }, (n) => n).size()),
    );
    twin("Enumerator.produce(size: 2) { 1 }.then { [it.size, it.take(3)] }", () => {
      const e = Enumerator.produce({ size: 2 }, () => 1);
      return [e.size(), e.take(3)];
    });
  });

  it("refuses wrong arguments", () => {
    twin("Enumerator.produce", () => send(Enumerator, "produce"));
    twin("Enumerator.produce(1, 2) { }", () => Enumerator.produce(1, untyped(2), (n) => n));
    twin("Enumerator.produce(1, a: 2, b: 3) { }", () =>
      Enumerator.produce(1, untyped({ a: 2, b: 3 }), (n) => n),
    );
  });
});
