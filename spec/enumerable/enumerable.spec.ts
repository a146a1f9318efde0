import { compare, Enumerable, range, rb, RubySet, sym } from "ruby-enumerable";
import { like, Mock } from "../core/fixtures";
import { untyped } from "../support/oracle";
import { Counter, Source } from "./behaviours";

describe("The Enumerable mixin", () => {
  it("keeps the base class, its constructor and its statics", () => {
    class Named {
      static kind = "named";
      constructor(readonly name: string) {}
    }
    class Letters extends Enumerable(Named)<string> {
      override *[Symbol.iterator]() {
        yield* this.name;
      }
    }
    const letters = new Letters("ba");
    expect([letters instanceof Named, Letters.kind, letters.sort().join()]).toEqual([
      true,
      "named",
      "ab",
    ]);
  });

  it("comes before the base class and after the class itself", () => {
    like(
      "base = Class.new { def first = :base; def count = :base }; e = Class.new(base) { include Enumerable; def each = yield(1); def count = 7 }.new; [e.first, e.count]",
      () => {
        class Base {
          first(): unknown {
            return sym("base");
          }
        }
        class One extends Enumerable(Base)<number> {
          override each(block: (n: number) => unknown) {
            return block(1);
          }
          override count() {
            return 7;
          }
        }
        return [new One().first(), new One().count()];
      },
    );
  });

  it("uses the each of the base class", () => {
    class Base {
      each(block: (n: number) => unknown) {
        block(1);
        block(2);
      }
    }
    class Both extends Enumerable(Base)<number> {}
    expect(new Both().sum()).toBe(3);
  });

  it("serves a generic, recursive class", () => {
    class Tree<T> extends Enumerable()<T> {
      constructor(
        readonly value: T,
        readonly children: Tree<T>[] = [],
      ) {
        super();
      }
      override each(block: (value: T) => unknown) {
        block(this.value);
        for (const child of this.children) child.each(block);
      }
    }
    const tree = new Tree("a", [new Tree("bb", [new Tree("c")])]);
    expect(tree.map((s) => s.length).toArray()).toEqual([1, 2, 1]);
    expect([...tree]).toEqual(["a", "bb", "c"]);
  });

  it("gives each to a class with only an iterator", () => {
    const seen: unknown[] = [];
    const counter = new Counter((n) => n!);
    expect(counter.each((n) => seen.push(n))).toBe(counter);
    expect(seen).toEqual([3, 1, 4, 2]);
  });

  it("needs each or an iterator", () => {
    like("class Bare; include Enumerable; end; Bare.new.to_a", () => {
      class Bare extends Enumerable() {}
      return new Bare().toA();
    });
  });

  it("is a kind of every collection, and of nothing else", () => {
    like(
      '[[], {}, Set[], 1..2, [].each, [].lazy, source(), "a", nil, Mock.new].map { Enumerable === it }',
      (log) =>
        [
          rb([]),
          rb({}),
          RubySet.of(),
          range(1, 2),
          rb([]).each(),
          rb([]).lazy(),
          new Source(log),
          untyped("a"),
          untyped(null),
          new Mock(),
        ].map((value) => value instanceof Enumerable),
    );
  });

  it("stops the right each when one runs inside another", () => {
    like("e = source([1], [2]); e.find { |a| e.find { |b| b > a }.nil? }", (log) => {
      const e = new Source(log, [1], [2]);
      return e.find((a) => e.find((b) => compare(b, a) === 1) === null);
    });
  });

  it("counts with each, never with size", () => {
    like("e = source([1]); def e.size = 9; e.count", (log) =>
      Object.assign(new Source(log, [1]), { size: () => 9 }).count(),
    );
  });
});
