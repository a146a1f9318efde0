import {
  ArgumentError,
  breakable,
  Enumerator,
  FiberError,
  loop,
  range,
  rb,
  RuntimeError,
  times,
} from "ruby-enumerable";
import { COUNTED, counted, guarded, GUARDED } from "./fixtures";
import { twin } from "../support/oracle";

describe("next on a chain of enumerators", () => {
  it("calls no block earlier than Ruby does", () => {
    twin("(1..).lazy.map { log(it) }.each_cons(2).next", (log) =>
      range(1, null)
        .lazy()
        .map((n) => log(n))
        .eachCons(2)
        .next(),
    );
    twin(
      `${COUNTED}; e = counted(9).each_slice(2).with_index.each_cons(2).with_object(0); loop { log(e.next) }`,
      (log) => {
        const e = counted(log, 9).eachSlice(2).withIndex().eachCons(2).withObject(0);
        return loop(() => log(e.next()));
      },
    );
    twin(
      `${COUNTED}; e = counted(6).chunk_while { |a, b| log(a, b); b != 3 }.slice_after { log(it).size == 2 }; loop { log(e.next) }`,
      (log) => {
        const e = counted(log, 6)
          .chunkWhile((a, b) => (log(a, b), b !== 3))
          .sliceAfter((run) => log(run).length === 2);
        return loop(() => log(e.next()));
      },
    );
    twin(
      `${COUNTED}; e = counted(5).chunk { log(it / 2) }.slice_when { |a, b| b[0] == 2 }; loop { log(e.next) }`,
      (log) => {
        const e = counted(log, 5)
          .chunk((n) => log(n >> 1))
          .sliceWhen((_, b) => b[0] === 2);
        return loop(() => log(e.next()));
      },
    );
    twin(`${COUNTED}; e = counted(5).slice_before(3).cycle; 5.times { log(e.next) }`, (log) => {
      const e = counted(log, 5).sliceBefore(3).cycle();
      return times(5, () => log(e.next()));
    });
  });

  it("answers at once however many values would follow", () => {
    twin("[*1..30].permutation.tap(&:next).next", () =>
      range(1, 30)
        .toA()
        .permutation()
        .tap((e) => e.next())
        .next(),
    );
    twin("[*1..60].combination(30).each_slice(2).next", () =>
      range(1, 60).toA().combination(30).eachSlice(2).next(),
    );
  });

  it("lets zip read an endless enumerator", () => {
    twin("[1, 2].zip(Enumerator.produce(1) { log(it) * 2 }, [0].cycle)", (log) =>
      rb([1, 2]).zip(
        Enumerator.produce(1, (n) => log(n) * 2),
        rb([0]).cycle(),
      ),
    );
    twin(`${COUNTED}; counted(3).zip(counted(1)) { log(it) }`, (log) =>
      counted(log, 3).zip(counted(log, 1), (row) => log(row)),
    );
  });

  it("leaves a partner of zip open", () => {
    twin(`${GUARDED}; (1..2).zip(guarded)`, (log) => range(1, 2).zip(guarded(log)));
  });
});

describe("stopping early", () => {
  it("closes the source once", () => {
    twin(
      `${GUARDED}; [guarded.first, guarded.take(2), guarded.find { it == 2 }, guarded.include?(1), guarded.first(0)]`,
      (log) => {
        const e = guarded(log);
        return [e.first(), e.take(2), e.find((n) => n === 2), e.include(1), e.first(0)];
      },
    );
    twin(`${GUARDED}; guarded.lazy.map { -it }.each_slice(2).with_index.first(1)`, (log) =>
      guarded(log)
        .lazy()
        .map((n) => -n)
        .eachSlice(2)
        .withIndex()
        .first(1),
    );
    twin(`${GUARDED}; Enumerator.product(guarded, guarded.chain([1])).first(2)`, (log) =>
      Enumerator.product(guarded(log), guarded(log).chain([1])).first(2),
    );
  });

  it("closes it on a break from for...of", () => {
    twin(`${GUARDED}; guarded.each_cons(2) { log(it); break }`, (log) => {
      for (const pair of guarded(log).eachCons(2)) {
        log(pair);
        break;
      }
    });
    twin(`${GUARDED}; (1..).lazy.flat_map { guarded.lazy }.each { log(it); break }`, (log) => {
      for (const n of range(1, null)
        .lazy()
        .flatMap(() => guarded(log).lazy())) {
        log(n);
        break;
      }
    });
  });

  it("closes it on an error in the block", () => {
    twin(`${GUARDED}; guarded.with_index { raise "bad" }`, (log) =>
      guarded(log).withIndex(() => {
        throw new RuntimeError("bad");
      }),
    );
    twin(`${GUARDED}; guarded.lazy.map { raise "bad" }.next`, (log) =>
      guarded(log)
        .lazy()
        .map(() => {
          throw new RuntimeError("bad");
        })
        .next(),
    );
  });

  it("closes it on a break", () => {
    twin(`${GUARDED}; guarded.each { break it }`, (log) =>
      breakable((stop) => guarded(log).each((n) => stop(n))),
    );
  });

  it("closes it when a lazy take has had enough under next", () => {
    twin(`${GUARDED}; e = guarded.lazy.take(2); loop { log(e.next) }`, (log) => {
      const e = guarded(log).lazy().take(2);
      return loop(() => log(e.next()));
    });
  });

  it("unwinds a plain callback", () => {
    twin(
      'Enumerator.new { |y| begin; loop { y << 1 }; ensure; log("closed"); end }.first(2)',
      (log) =>
        new Enumerator((y) => {
          try {
            for (;;) y.push(1);
          } finally {
            log("closed");
          }
        }).first(2),
    );
  });

  it("lets a generator rescue an error of the block", () => {
    twin(
      'Enumerator.new { |y| begin; y << 1; rescue; y << 2; end; nil }.each { raise "bad" if log(it) == 1 }',
      (log) =>
        new Enumerator(function* () {
          try {
            yield 1;
          } catch {
            yield 2;
          }
        }).each((n) => {
          if (log(n) === 1) throw new RuntimeError("bad");
        }),
    );
  });
});

describe("next on a plain callback", () => {
  const limit = Enumerator.readAhead;

  beforeEach(() => {
    Enumerator.readAhead = 3;
  });

  afterEach(() => {
    Enumerator.readAhead = limit;
  });

  const endless = () =>
    new Enumerator<number>((y) => {
      for (let n = 1; ; n++) y.push(n);
    });

  it("reads 65,536 values ahead unless told otherwise", () => {
    expect(limit).toBe(65_536);
  });

  it("runs it once", () => {
    const start = jest.fn();
    const e = new Enumerator((y) => {
      start();
      y.push(1).push(2);
    });
    expect([e.next(), e.peek(), e.next()]).toEqual([1, 2, 2]);
    expect(start).toHaveBeenCalledTimes(1);
  });

  it("gives Ruby's values and result", () => {
    twin(
      'e = Enumerator.new { |y| y.yield(1, 2); y.yield; y << 3; "end" }; loop { log(e.next_values) }',
      (log) => {
        const e = new Enumerator((y) => {
          y.yield(1, 2);
          y.yield();
          y.push(3);
          return "end";
        });
        return loop(() => log(e.nextValues()));
      },
    );
  });

  it("raises its error only when the reader gets there", () => {
    twin('e = Enumerator.new { |y| y << 1; raise "bad" }; log(e.next); e.next', (log) => {
      const e = new Enumerator((y) => {
        y.push(1);
        throw new RuntimeError("bad");
      });
      log(e.next());
      return e.next();
    });
  });

  it("names the fix each time it is read past the limit", () => {
    const e = endless();
    expect([e.next(), e.next(), e.next()]).toEqual([1, 2, 3]);
    expect(() => e.next()).toThrow(FiberError);
    expect(() => e.next()).toThrow(/function\*.*Enumerator\.readAhead/);
  });

  it("reads to the end when the size is known", () => {
    twin("e = Enumerator.new(5) { |y| 5.times { y << it } }; loop { log(e.next) }", (log) => {
      const e = new Enumerator(5, (y) => times(5, (n) => y.push(n)));
      return loop(() => log(e.next()));
    });
  });

  it("has no limit under internal iteration", () => {
    expect(endless().lazy().drop(9).first()).toBe(10);
  });

  it("cannot be fed, at any depth", () => {
    expect(() => endless().feed(1)).toThrow(FiberError);
    expect(() => endless().withIndex().feed(1)).toThrow(/function\*/);
  });

  it("refuses a negative limit", () => {
    expect(() => (Enumerator.readAhead = -1)).toThrow(ArgumentError);
  });
});
