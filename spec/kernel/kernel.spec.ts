import {
  IndexError,
  loop,
  p,
  proc,
  rb,
  RubyHash,
  send,
  StopIteration,
  sym,
  toEnum,
} from "ruby-enumerable";
import { Version, VERSION } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("loop", () => {
  it("refuses arguments from its Enumerator's each", () => {
    twin("loop.each(1) { break }", () => send(loop(), "each", [1], () => null));
  });

  it("answers the value of a break, or the result of a StopIteration", () => {
    twin(
      "[loop { break 1 }, loop { break }, loop { raise StopIteration }, loop { [].each.next }]",
      () => [
        loop((stop) => stop(1)),
        loop((stop) => stop()),
        loop(() => {
          throw new StopIteration();
        }),
        loop(() => rb([]).each().next()),
      ],
    );
  });

  it("ends on a subclass of StopIteration, but not on its parent", () => {
    twin("loop { raise Class.new(StopIteration) }", () =>
      loop(() => {
        throw new (class extends StopIteration {})();
      }),
    );
    twin('loop { raise IndexError, "bad" }', () =>
      loop(() => {
        throw new IndexError("bad");
      }),
    );
  });

  it("can be left from an inner loop", () => {
    twin('catch { |tag| loop { loop { throw tag, 1 }; log("never") } }', (log) =>
      loop((stop) => {
        loop(() => stop(1));
        log("never");
      }),
    );
  });

  it("is an endless Enumerator of no values without a block", () => {
    twin("[loop.size, loop.next_values, loop.with_index.first(2)]", () => [
      loop().size(),
      loop().nextValues(),
      loop().withIndex().first(2),
    ]);
  });
});

describe("p", () => {
  let printed: jest.SpyInstance;

  beforeEach(() => {
    printed = jest.spyOn(console, "log").mockImplementation();
  });

  afterEach(() => {
    printed.mockRestore();
  });

  it("prints each value as Ruby inspects it", () => {
    p("a", [null, sym("b")]);
    expect(printed.mock.calls).toEqual([['"a"'], ["[nil, :b]"]]);
  });

  it("answers nil, its argument, or an Array of several", () => {
    const list = [1];
    expect(p()).toBeNull();
    expect(p(list)).toBe(list);
    expect(p(1, 2).toArray()).toEqual([1, 2]);
  });
});

describe("proc", () => {
  it("calls a method by Ruby's name or by ours", () => {
    twin(
      "[[[1, 2]].map(&:sum), [1, 2].select(&:even?), [[1]].map(&:to_a), [[]].map(&:empty?), %w[a].map(&:upcase)]",
      () => [
        rb([[1, 2]]).map(proc("sum")),
        rb([1, 2]).select(proc("even?")),
        rb([[1]]).map(proc("toA")),
        rb([[]]).map(proc("isEmpty")),
        rb(["a"]).map(proc(sym("upcase"))),
      ],
    );
  });

  it("passes further values as arguments", () => {
    twin("[[5, 6].each_with_index.map(&:+), [1, 2, 3].inject(&:*), [2, 1].sort(&:<=>)]", () => [
      rb([5, 6]).eachWithIndex().map(proc("+")),
      rb([1, 2, 3]).inject(proc("*")),
      rb([2, 1]).sort(proc("<=>")),
    ]);
  });

  it("does not spread an array", () => {
    twin("{1 => 2}.map(&:last)", () => RubyHash.of(1, 2).map(proc("last")));
  });

  it("calls a method or reads a field of the user's class", () => {
    twin(`${VERSION}; [v[1]].map(&:succ).map(&:n)`, (log) =>
      rb([new Version(log, 1)])
        .map(proc("succ"))
        .map(proc("n")),
    );
  });

  it("fails as Ruby does", () => {
    twin("[nil].map(&:size)", () => rb([null]).map(proc("size")));
    twin("[1].map(&:+)", () => rb([1]).map(proc("+")));
    twin("loop.map(&:size)", () => loop().map(proc("size")));
  });
});

describe("toEnum", () => {
  const TREE =
    'class Tree; def inspect = "tree"; def walk_from(n) = (yield n; yield n + 1, 0; "end"); end';

  class Tree {
    inspect() {
      return "tree";
    }
    walkFrom(n: number, block: (...values: number[]) => unknown) {
      block(n);
      block(n + 1, 0);
      return "end";
    }
  }

  it("makes an Enumerator of any method of any object", () => {
    twin(
      `${TREE}; e = Tree.new.to_enum(:walk_from, 1); [e, e.size, e.to_a, loop { log(e.next) }]`,
      (log) => {
        const e = toEnum(new Tree(), "walkFrom", 1);
        return [e, e.size(), e.toA(), loop(() => log(e.next()))];
      },
    );
    twin("3.to_enum(:times).to_a", () => toEnum(3, "times").toA());
  });

  it("gives the size block the arguments, when it is asked", () => {
    twin(
      `${TREE}; s = self; e = Tree.new.to_enum(:walk_from, 1) { |n| s.log(n) + 1 }; log("made"); e.size`,
      (log) => {
        const e = toEnum(new Tree(), "walk_from", 1, (n: number) => log(n) + 1);
        log("made");
        return e.size();
      },
    );
  });

  it("has no size of its own", () => {
    twin("[[1].to_enum.size, [1].enum_for(:each_slice, 1).size]", () => [
      toEnum([1]).size(),
      rb([1]).enumFor("eachSlice", 1).size(),
    ]);
  });

  it("pauses a generator method, and feeds it", () => {
    twin(
      "o = Object.new; def o.pair = [yield(1), yield(2)]; e = o.to_enum(:pair); loop { e.feed(-e.next) }",
      () => {
        const e = toEnum<number>(
          new (class {
            *pair(): Generator<number, unknown[], unknown> {
              return [yield 1, yield 2];
            }
          })(),
          "pair",
        );
        return loop(() => e.feed(-e.next()));
      },
    );
  });

  it("works over methods that answer no Enumerator themselves", () => {
    twin(
      "[[3, 1].to_enum(:inject).to_a, [3, 1].to_enum(:count).each { true }, [3, 1].to_enum(:sum).next, [3].to_enum(:size).to_a]",
      () => [
        toEnum([3, 1], "inject").toA(),
        toEnum([3, 1], "count").each(() => true),
        toEnum([3, 1], "sum").next(),
        toEnum([3], "size").toA(),
      ],
    );
  });

  it("misses a method only when it runs", () => {
    twin("log([1].to_enum(:nope)).to_a", (log) => log(toEnum([1], "nope")).toA());
  });

  it("refuses a name that is no name", () => {
    twin("[1].to_enum(1)", () => toEnum([1], untyped(1)));
  });
});
