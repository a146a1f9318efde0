import {
  Enumerator,
  loop,
  rb,
  RubyHash,
  RuntimeError,
  StopIteration,
  times,
} from "ruby-enumerable";
import {
  attempt,
  COUNTED,
  counted,
  guarded,
  GUARDED,
  Part,
  PART,
  several,
  SEVERAL,
} from "./fixtures";
import { twin } from "../support/oracle";

describe("Enumerator#next", () => {
  it("runs the source only as far as the value asked for", () => {
    twin(`${COUNTED}; e = counted(2); log("made"); loop { log("got", e.next) }`, (log) => {
      const e = counted(log, 2);
      log("made");
      return loop(() => log("got", e.next()));
    });
  });

  it("packs several values, and answers nil for none", () => {
    twin(`${SEVERAL}; loop { log(several.peek, several.next) }`, (log) => {
      const e = several();
      return loop(() => log(e.peek(), e.next()));
    });
  });

  it("keeps raising at the end, without running the source again", () => {
    twin(
      `${COUNTED}; e = counted(0); [loop { e.next }, loop { e.peek }, (e.next rescue $!.message)]`,
      (log) => {
        const e = counted(log, 0);
        return [loop(() => e.next()), loop(() => e.peek()), attempt(() => e.next())];
      },
    );
  });

  it("starts over after an error", () => {
    twin(
      'e = Enumerator.new { |y| y << log(1); raise "bad" }; 4.times.map { e.next rescue $!.message }',
      (log) => {
        const e = new Enumerator(function* () {
          yield log(1);
          throw new RuntimeError("bad");
        });
        return times(4).map(() => attempt(() => e.next()));
      },
    );
  });

  it("starts over after a StopIteration that the source raised", () => {
    twin(
      'e = Enumerator.new { |y| y << 1; raise StopIteration, "mine" }; 3.times.map { e.next rescue $!.message }',
      () => {
        const e = new Enumerator(function* () {
          yield 1;
          throw new StopIteration("mine");
        });
        return times(3).map(() => attempt(() => e.next()));
      },
    );
  });

  it("refuses to be called from its own source", () => {
    twin("e = Enumerator.new { |y| y << e.next }; e.next", () => {
      const e: Enumerator = new Enumerator(function* () {
        yield e.next();
      });
      return e.next();
    });
    twin(
      "e = Enumerator.new { |y| y << (e.peek rescue $!.message); y << 2 }; [e.next, e.next]",
      () => {
        const e: Enumerator = new Enumerator(function* () {
          yield attempt(() => e.peek());
          yield 2;
        });
        return [e.next(), e.next()];
      },
    );
  });

  it("refuses to be called from a source that it is waiting for", () => {
    twin(
      "a = nil; b = Enumerator.new { |y| y << a.next }; a = Enumerator.new { |y| y << b.next }; a.next",
      () => {
        const b: Enumerator = new Enumerator(function* () {
          yield a.next();
        });
        const a: Enumerator = new Enumerator(function* () {
          yield b.next();
        });
        return a.next();
      },
    );
  });

  it("is independent of internal iteration", () => {
    twin("e = [1, 2, 3].each; [e.next, e.to_a, e.first, e.next]", () => {
      const e = rb([1, 2, 3]).each();
      return [e.next(), [...e], e.first(), e.next()];
    });
  });

  it("sees what is added to an array, until it has ended", () => {
    twin(
      "a = [1]; e = a.each; e.next; a << 2; log(e.next); loop { e.next }; a << 3; e.next",
      (log) => {
        const a = rb([1]);
        const e = a.each();
        e.next();
        a.push(2);
        log(e.next());
        loop(() => e.next());
        a.push(3);
        return e.next();
      },
    );
  });

  it("counts as iterating a Hash while it is paused", () => {
    twin("h = {1 => 2}; h.each.next; h[3] = 4", () => {
      const h = RubyHash.of(1, 2);
      h.each().next();
      return h.set(3, 4);
    });
  });

  it("refuses a frozen enumerator", () => {
    twin("[1].each.freeze.next", () => rb([1]).each().freeze().next());
    twin("[1].each.freeze.peek_values", () => rb([1]).each().freeze().peekValues());
    twin("[1].each.freeze.feed(1)", () => rb([1]).each().freeze().feed(1));
    twin("[1].each.freeze.rewind", () => rb([1]).each().freeze().rewind());
  });
});

describe("Enumerator#peek", () => {
  it("answers the element itself", () => {
    twin("a = [1]; e = [a].each; [e.peek.equal?(a), e.next.equal?(a)]", () => {
      const a = [1];
      const e = rb([a]).each();
      return [e.peek() === a, e.next() === a];
    });
  });

  it("answers a fresh array of several values each time", () => {
    twin("e = [5].each_with_index; e.peek << 9; e.peek_values << 9; e.next", () => {
      const e = rb([5]).eachWithIndex();
      e.peek().push(9);
      e.peekValues().push(9);
      return e.next();
    });
  });
});

describe("Enumerator#next_values and #peek_values", () => {
  it("tell no values from nil, and several from an array", () => {
    twin(`${SEVERAL}; loop { log(several.peek_values, several.next_values) }`, (log) => {
      const e = several();
      return loop(() => log(e.peekValues(), e.nextValues()));
    });
  });
});

describe("Enumerator#feed", () => {
  const ECHO = "e = Enumerator.new { |y| log(y.yield(1)); log(y.yield(2)); nil }";

  function echo(log: (value: unknown) => unknown) {
    return new Enumerator(function* () {
      log(yield 1);
      log(yield 2);
    });
  }

  it("is the value of one yield only", () => {
    twin(`${ECHO}; e.next; log(e.feed("a")); loop { e.next }`, (log) => {
      const e = echo(log);
      e.next();
      log(e.feed("a"));
      return loop(() => e.next());
    });
  });

  it("waits for the first yield when it comes early", () => {
    twin(`${ECHO}; e.feed("a"); loop { e.next }`, (log) => {
      const e = echo(log);
      e.feed("a");
      return loop(() => e.next());
    });
  });

  it("goes to the yield that peek has reached", () => {
    twin(`${ECHO}; e.next; e.peek; e.feed("a"); loop { e.next }`, (log) => {
      const e = echo(log);
      e.next();
      e.peek();
      e.feed("a");
      return loop(() => e.next());
    });
  });

  it("refuses a second value, even after nil", () => {
    twin(`${ECHO}; e.feed(nil); e.feed(1)`, (log) => {
      const e = echo(log);
      e.feed(null);
      return e.feed(1);
    });
  });

  it("is forgotten by rewind", () => {
    twin(`${ECHO}; e.feed("a"); e.rewind; loop { e.next }`, (log) => {
      const e = echo(log);
      e.feed("a");
      e.rewind();
      return loop(() => e.next());
    });
  });

  it("is forgotten at the end", () => {
    twin("e = [].each; e.feed(1); loop { e.next }; log(e.feed(2)); e.feed(3)", (log) => {
      const e = rb([]).each();
      e.feed(1);
      loop(() => e.next());
      log(e.feed(2));
      return e.feed(3);
    });
  });

  it("is kept after an error in the source", () => {
    twin('e = Enumerator.new { raise "bad" }; e.feed(1); (e.next rescue 0); e.feed(2)', () => {
      const e = rb([1])
        .lazy()
        .map(() => {
          throw new RuntimeError("bad");
        });
      e.feed(1);
      attempt(() => e.next());
      return e.feed(2);
    });
  });

  it("reaches through with_index", () => {
    twin("e = %w[a b].map.with_index(1); loop { e.feed(e.next.join) }", () => {
      const e = rb(["a", "b"]).map().withIndex(1);
      return loop(() => e.feed(e.next().join("")));
    });
  });
});

describe("Enumerator#rewind", () => {
  it("drops a peeked value and starts over", () => {
    twin(`${COUNTED}; e = counted(3); e.next; e.peek; [e.rewind.equal?(e), e.next]`, (log) => {
      const e = counted(log, 3);
      e.next();
      e.peek();
      return [e.rewind() === e, e.next()];
    });
  });

  it("revives an enumerator that has ended", () => {
    twin("e = [1].each; loop { e.next }; e.rewind.next", () => {
      const e = rb([1]).each();
      loop(() => e.next());
      return e.rewind().next();
    });
  });

  it("rewinds the receiver, at any depth", () => {
    twin(`${PART}; part.new("a").each_slice(2).with_index.rewind`, (log) =>
      new Part(log, "a").eachSlice(2).withIndex().rewind(),
    );
  });

  it("stops at a lazy stage", () => {
    twin(`${PART}; part.new("a").lazy.map { it }.rewind`, (log) =>
      new Part(log, "a")
        .lazy()
        .map((s) => s)
        .rewind(),
    );
  });

  it("abandons a paused source without closing it", () => {
    twin(`${GUARDED}; guarded.next; guarded.rewind.next`, (log) =>
      guarded(log)
        .tap((e) => e.next())
        .rewind()
        .next(),
    );
  });
});

describe("Enumerator#dup", () => {
  it("refuses one that is under way", () => {
    twin("[1, 2].each.tap(&:next).dup", () =>
      rb([1, 2])
        .each()
        .tap((e) => e.next())
        .dup(),
    );
  });

  it("is not needed to give each arguments after next, which Ruby refuses", () => {
    twin("[1, 2].cycle.each(1)", () =>
      rb([1, 2])
        .cycle()
        .tap((e) => e.next())
        .each(1),
    );
  });

  it("starts afresh from one that has ended", () => {
    twin("e = [1].each; loop { e.next }; e.dup.next", () => {
      const e = rb([1]).each();
      loop(() => e.next());
      return e.dup().next();
    });
  });

  it("has a position of its own", () => {
    twin("e = [1, 2].each; copy = e.dup; [e.next, copy.next, copy]", () => {
      const e = rb([1, 2]).each();
      const copy = e.dup();
      return [e.next(), copy.next(), copy];
    });
  });
});

describe("Symbol.dispose", () => {
  it("closes the pass that next is on, once", () => {
    let closed = 0;
    const numbers = new Enumerator(function* () {
      try {
        yield* [1, 2];
      } finally {
        closed++;
      }
    }).eachSlice(1);
    {
      using open = numbers;
      expect([open.next(), closed]).toEqual([[1], 0]);
    }
    numbers[Symbol.dispose]();
    expect([closed, numbers.next()]).toEqual([1, [1]]);
  });
});
