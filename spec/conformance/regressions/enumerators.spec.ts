import { Enumerator, loop, range, rb, send, step, StopIteration, sym } from "ruby-enumerable";
import { twin, untyped } from "../../support/oracle";

describe("Enumerable", () => {
  it("makes one slice of a source that says that it is empty", () => {
    twin("Enumerator.new(0) { |y| y << 1 << 2 << 3 }.each_slice(2).to_a", () =>
      new Enumerator(0, (y) => y.push(1).push(2).push(3)).eachSlice(2).toA(),
    );
  });

  it("shows the keywords of a blockless call with to_s", () => {
    twin('[1].each_with_object({a: "x", "b c": nil})', () =>
      rb([1]).eachWithObject({ [sym("a")]: "x", [sym("b c")]: null }),
    );
  });

  it("takes no class for the size of an Enumerator", () => {
    twin("Enumerator.new(String) {}", () => new Enumerator(untyped(String), () => null));
  });

  it("yields bare elements from zip when there is no partner", () => {
    twin("[1].each.zip { |*a| log(a) }", (log) =>
      rb([1])
        .each()
        .zip((...a: unknown[]) => log(a)),
    );
  });

  it("names nil itself when to_h is given it", () => {
    twin("[nil].each.to_h", () => rb([null]).each().toH());
  });

  it("answers the source with the hash in to_h", () => {
    twin("Enumerator.new { log(it.yield([1, 2])) }.to_h", (log) =>
      new Enumerator((y) => log(y.yield([1, 2]))).toH(),
    );
  });

  it("yields a chunk that stands alone before it reads on", () => {
    twin("[1, 2].chunk { log(it); :_alone }.each { log(it) }", (log) =>
      rb([1, 2])
        .chunk((n) => (log(n), Symbol.for("_alone")))
        .each((chunk) => log(chunk)),
    );
  });

  it("zips with a converted partner beside one that is no array", () => {
    twin("o = Object.new; def o.to_ary = [2]; [1].each.zip(o, 3..4)", () =>
      rb([1])
        .each()
        .zip(untyped({ toAry: () => [2] }), range(3, 4)),
    );
  });

  it("runs an each that is a generator function when send gives it a block", () => {
    twin("o = Object.new; def o.each = yield(1); o.each { log(it) }", (log) =>
      send(
        {
          *each(): Generator<number, unknown> {
            return yield 1;
          },
        },
        "each",
        [],
        (n) => log(n),
      ),
    );
  });

  it("converts the count of cycle for a size that is not known", () => {
    twin('Enumerator.new { }.cycle("a").size', () =>
      new Enumerator(() => null).cycle(untyped("a") as number).size(),
    );
  });

  it("yields a slice again if the source rescued its block's error", () => {
    twin("n = 0; loop.each_slice(1) { raise StopIteration if log(n += 1) == 1 }; n", (log) => {
      let n = 0;
      loop().eachSlice(1, () => {
        if (log(++n) === 1) throw new StopIteration();
      });
      return n;
    });
  });

  it("makes no slice longer than the stated size", () => {
    twin("Enumerator.new(1) { it << 1 << 2 }.each_slice(2).to_a", () =>
      new Enumerator(1, (y) => y.push(1).push(2)).eachSlice(2).toA(),
    );
  });

  it("does not start a source that is too short for each_cons", () => {
    twin("Enumerator.new(1) { log(1) }.each_cons(2).to_a", (log) =>
      new Enumerator(1, () => log(1)).eachCons(2).toA(),
    );
  });
});

describe("Enumerator::Chain", () => {
  it("is lazy if a part is", () => {
    twin("[1].chain([2].lazy)", () => rb([1]).chain(rb([2]).lazy()));
  });

  it("shows the alias that a blockless call used, and has no size then", () => {
    twin("e = [1].chain.filter; [e, e.size]", () => {
      const e = rb([1]).chain().filter();
      return [e, e.size()];
    });
  });
});

describe("Enumerator::Lazy", () => {
  it("answers nil to the source of Lazy.new", () => {
    twin(
      "Enumerator::Lazy.new(Enumerator.new { |y| log(y.yield(1)) }) { |y, n| y << n }.to_a",
      (log) =>
        new Enumerator.Lazy(new Enumerator((y) => log(y.yield(1))), (y, n) => y.push(n)).toA(),
    );
  });

  it("passes no arguments beyond a stage", () => {
    twin("[1, 2].lazy.drop(1).to_a(5)", () => rb([1, 2]).lazy().drop(1).toA(5));
  });

  it("does not rewind what is beyond a stage", () => {
    twin("[1].lazy.freeze.compact.rewind", () => rb([1]).lazy().freeze().compact().rewind());
  });

  it("means the eager method by an alias given to to_enum", () => {
    twin("[1].lazy.to_enum(:find_all)", () => rb([1]).lazy().toEnum("find_all"));
  });

  it("shows the count of take as an Integer", () => {
    twin("[1].lazy.take(2.5)", () => rb([1]).lazy().take(2.5));
  });
});

describe("Enumerator::ArithmeticSequence", () => {
  it("counts up to its last values, with the rounding that this brings", () => {
    twin("s = (0.3..3).step(3); [s.last, s.last(1)]", () => [
      range(0.3, 3).step(3).last(),
      range(0.3, 3).step(3).last(1),
    ]);
  });

  it("answers the receiver of step from with_index", () => {
    twin("2.step(4).with_index { }", () => step(2, 4).withIndex(() => null));
  });

  it("can be fed though it cannot be iterated", () => {
    twin("(..2).step(7).feed(3)", () => range(null, 2).step(7).feed(3));
  });

  it("does not look at the count of last when it is empty", () => {
    twin("(1..0).step(2).last(-7)", () => range(1, 0).step(2).last(-7));
  });

  it("has the to_s of any object", () => {
    twin("2.step(4).to_s", () => step(2, 4).toS());
  });

  it("refuses a nil step when there is a block", () => {
    twin("1.step(3, nil) { }", () => step(1, 3, untyped(null), () => null));
  });
});

describe("the size of a lazy filter", () => {
  it("is nil, once its source has been asked", () => {
    twin("Enumerator.new(-> { log(1) }) {}.lazy.select {}.map {}.size", (log) =>
      new Enumerator(
        () => (log(1), 1),
        () => null,
      )
        .lazy()
        .select(() => null)
        .map(() => null)
        .size(),
    );
  });

  it("raises where its source's does", () => {
    twin("(1.5..2).lazy.select {}.size", () =>
      range(1.5, 2)
        .lazy()
        .select(() => null)
        .size(),
    );
  });
});

describe("each_slice, when the source rescues its block's error", () => {
  it("lets the pending slice grow until the end", () => {
    twin(
      "(loop + [1, 2]).each_slice(1) { |slice| log(slice); raise StopIteration if slice.size == 1 }; nil",
      (log) => {
        loop()
          .plus([1, 2])
          .eachSlice(1, (slice) => {
            if (log(slice).length === 1) throw new StopIteration();
          });
      },
    );
  });
});

describe("each_cons on the cycle of an empty Array", () => {
  it("goes by the size, and never reads the count", () => {
    twin('[].cycle("a").each_cons(1) {}', () =>
      rb([])
        .cycle(untyped("a") as number)
        .eachCons(1, () => null),
    );
  });
});
