import * as main from "ruby-enumerable";
import {
  Comparable,
  Enumerable,
  float,
  inspect,
  rb,
  RubyArray,
  RubyFloat,
  RubyTypeError,
  StandardError,
  sym,
  toS,
} from "ruby-enumerable";
import {
  defineMethod,
  includeModule,
  proc,
  respondTo,
  send,
  sendSuper,
  sendToSelf,
} from "ruby-enumerable/runtime";
import { exactTwin, untyped } from "../../support/oracle";

type Block = (value: unknown) => unknown;

describe("defineMethod", () => {
  it("gives any name to a class and its subclasses", () => {
    class Parent {}
    class Child extends Parent {}
    const names = ["ok?", "[]=", "constructor", "__proto__", "then", "toString", "größe"];
    for (const name of names) defineMethod(Parent, name, (...args: unknown[]) => [name, ...args]);
    expect(names.map((name) => send(new Child(), name, [1, 2, 3]))).toEqual(
      names.map((name) => [name, 1, 2, 3]),
    );
    expect(Object.getOwnPropertyNames(Parent.prototype)).toEqual(["constructor"]);
  });

  it("passes the block last, or first", () => {
    class Box {}
    const block = () => 1;
    defineMethod(Box, "last", (...args: unknown[]) => args);
    defineMethod(Box, "first", (...args: unknown[]) => args, { blockFirst: true });
    expect(send(new Box(), "last", [undefined], block)).toEqual([null, block]);
    expect(send(new Box(), "first", [1], block)).toEqual([block, 1]);
    expect(send(new Box(), "first", [1, 2, 3])).toEqual([null, 1, 2, 3]);
  });

  it.each<[object, unknown[], unknown[]]>([
    [String, ["a"], [sym("a")]],
    [Number, [1, 1.5, 1n, float(1)], ["1"]],
    [BigInt, [1, 1n], [1.5]],
    [RubyFloat, [1.5, float(1)], [1]],
    [Boolean, [true, false], [null]],
    [Array, [[], rb([])], [{}]],
    [Function, [() => 1], [class {}]],
    [RegExp, [/a/], [new (class {})()]],
    [Date, [new Date(0)], [0]],
    [StandardError, [new RubyTypeError()], [new Error()]],
    [Enumerable, [[], {}, new Set(), main.range(1, 2)], ["a"]],
    [Comparable, [1, "a", new (class extends Comparable() {})()], [[]]],
    [Object, [null, 1, [], class {}, new (class {})()], []],
  ])("reaches the values of %p and patches nothing", (owner, members, others) => {
    const { name, prototype } = owner as typeof Object;
    const before = Reflect.ownKeys(prototype);
    defineMethod(owner, `of_${name}`, () => name);
    expect(members.map((value) => send(value, `of_${name}`))).toEqual(members.map(() => name));
    expect(others.filter((value) => respondTo(value, `of_${name}`))).toEqual([]);
    expect(main.respondTo(members[0], `of_${name}`)).toBe(false);
    expect(Reflect.ownKeys(prototype)).toEqual(before);
  });

  it("replaces a method that has been called already", () => {
    const succ = proc("succ");
    expect([send(sym("a"), "succ"), succ(sym("a"))]).toEqual([sym("b"), sym("b")]);
    defineMethod(Symbol, "succ", function (this: symbol) {
      return [sendSuper(Symbol, this, "succ")];
    });
    expect([send(sym("a"), "succ"), succ(sym("a"))]).toEqual([[sym("b")], [sym("b")]]);
    expect(main.send(sym("a"), "succ")).toBe(sym("b"));
  });

  it("defines singleton methods, which subclasses inherit", () => {
    class Parent {}
    class Child extends Parent {}
    defineMethod(
      Parent,
      "me",
      function (this: unknown) {
        return this;
      },
      { singleton: true },
    );
    defineMethod(Object, "any_class", () => 1, { singleton: true });
    expect(send(Child, "me")).toBe(Child);
    expect(
      [Child, RubyArray, new Child(), () => 1].map((value) => respondTo(value, "any_class")),
    ).toEqual([true, true, false, false]);
  });

  it("finds the singleton method of an array through a view of it", () => {
    const array = [1];
    defineMethod(array, "special", () => 2, { singleton: true });
    expect([
      send(
        send(array, "each", [], () => null),
        "special",
      ),
      respondTo([1], "special"),
    ]).toEqual([2, false]);
  });

  it("keeps a private method from other callers", () => {
    class Safe {}
    defineMethod(Safe, "code", () => 1, { private: true });
    const ruby = "class Safe; private def code = 1; end; s = Safe.new";
    const safe = new Safe();
    exactTwin(
      `${ruby}; log s.respond_to?(:code), s.respond_to?(:code, true), s.send(:code); s.code`,
      (log) => {
        log(
          respondTo(safe, "code"),
          respondTo(safe, "code", true),
          send(safe, "send", [sym("code")]),
        );
        return send(safe, "code");
      },
    );
    expect(sendToSelf(safe, "code")).toBe(1);
  });

  it("refuses what it cannot define", () => {
    expect(() => defineMethod({}, "a", () => 1)).toThrow(
      "wrong argument type Hash (expected Class)",
    );
    expect(() => defineMethod(Promise, "a", () => 1)).toThrow("JavaScript's Promise");
    expect(() => defineMethod(String, "a", untyped(1))).toThrow("expected Proc");
    expect(() => defineMethod(untyped(1), "a", () => 1, { singleton: true })).toThrow(
      "can't define singleton",
    );
    expect(() => defineMethod(String, "a", () => 1, untyped({ static: true }))).toThrow(
      "unknown keyword: :static",
    );
  });
});

describe("the collections", () => {
  class Size {
    constructor(readonly n: number) {}
  }
  includeModule(Size, Comparable);
  defineMethod(Size, "<=>", function (this: Size, other: Size) {
    return this.n - other.n;
  });
  defineMethod(Size, "eql?", function (this: Size, other: Size) {
    return this.n === other.n;
  });
  defineMethod(Size, "hash", function (this: Size) {
    return this.n;
  });
  defineMethod(Size, "inspect", function (this: Size) {
    return `S${this.n}`;
  });
  defineMethod(Size, "succ", function (this: Size) {
    return new Size(this.n + 1);
  });
  defineMethod(Size, "<<", function (this: Size, other: Size) {
    return new Size(this.n * 10 + other.n);
  });
  const sizes = [2, 1, 2].map((n) => new Size(n));

  it("use the protocols that were defined", () => {
    expect(inspect(send(sizes, "sort"))).toBe("[S1, S2, S2]");
    expect(inspect(rb(sizes).tally())).toBe("{S2 => 2, S1 => 1}");
    expect(inspect(main.range(sizes[1], new Size(3)).toA())).toBe("[S1, S2, S3]");
    expect(inspect(send(sizes, "inject", [sym("<<")]))).toBe("S212");
    expect(send(sizes[0], ">", [sizes[1]])).toBe(true);
    expect(respondTo(sizes[0], "compare")).toBe(false);
  });

  it("use an each, in a class that was used before it became Enumerable", () => {
    class Pair {}
    expect(respondTo(new Pair(), "map")).toBe(false);
    includeModule(Pair, Enumerable);
    defineMethod(Pair, "each", (block: Block) => [block(2), block(1)], { blockFirst: true });
    defineMethod(Pair, "twice", (value: unknown, block: Block) => [block(value), block(value)]);
    expect(inspect([send(new Pair(), "sort"), send(new Pair(), "sum")])).toBe("[[1, 2], 3]");
    expect(inspect(send(send(new Pair(), "to_enum", [sym("twice"), 7]), "to_a"))).toBe("[7, 7]");
  });

  it("pause an each that is a generator", () => {
    class Counter extends Enumerable() {}
    let last = 0;
    defineMethod(Counter, "each", function* () {
      for (;;) yield ++last;
    });
    expect([send(send(new Counter(), "each"), "next"), last]).toEqual([1, 1]);
    expect(inspect(send(new Counter(), "first", [2]))).toBe("[2, 3]");
  });
});

describe("send", () => {
  it("reaches the ordinary methods of a class, and none of JavaScript's", () => {
    class Cart {
      items = 0;
      static emptyOne = () => new Cart();
      unitPrice = (count: number) => count * 2;
      isEmpty() {
        return true;
      }
    }
    const cart = send(Cart, "empty_one");
    expect([send(cart, "unit_price", [2]), send(cart, "empty?"), proc("items")(cart)]).toEqual([
      4,
      true,
      0,
    ]);
    const calls = [
      [cart, "items"],
      [cart, "constructor"],
      [Cart, "bind"],
      [Cart, "call"],
      [/a/, "exec"],
      [[], "splice"],
      [Object, "keys"],
      [rb([]), "eachSlice"],
    ] as const;
    expect(calls.filter(([value, name]) => respondTo(value, name))).toEqual([]);
  });

  it.each(["method_missing", "methodMissing"])("honours an ordinary method named %s", (hook) => {
    const echo = new (class {
      [hook](...args: unknown[]) {
        return args;
      }
    })();
    expect(send(echo, "anything", [1])).toEqual([sym("anything"), 1]);
  });

  it("honours method_missing and respond_to_missing?", () => {
    class Ghost {}
    defineMethod(Ghost, "respond_to_missing?", (name: symbol) => toS(name).startsWith("boo"));
    defineMethod(Ghost, "method_missing", function (this: Ghost, name: symbol, ...args: unknown[]) {
      return toS(name).startsWith("boo")
        ? [name, args]
        : sendSuper(Ghost, this, "method_missing", [name]);
    });
    const ghost = new Ghost();
    exactTwin(
      `class Ghost
         def respond_to_missing?(name, _) = name.start_with?("boo")
         def method_missing(name, *args) = name.start_with?("boo") ? [name, args] : super
       end
       g = Ghost.new
       log g.respond_to?(:boo), g.respond_to?(:hi), g.boo(1), [g].map(&:boom); g.hi`,
      (log) => {
        log(
          respondTo(ghost, "boo"),
          respondTo(ghost, "hi"),
          send(ghost, "boo", [1]),
          rb([ghost]).map(proc("boom")),
        );
        return send(ghost, "hi");
      },
    );
  });
});

describe("modules and super", () => {
  const chain = (owner: new () => object) =>
    defineMethod(owner, "chain", function (this: object) {
      return [owner.name, ...(sendSuper(owner, this, "chain") as string[])];
    });

  it("follow Ruby's order of ancestors", () => {
    class Inner {}
    class Outer {}
    class Late {}
    class Base {}
    class Leaf extends Base {}
    defineMethod(Base, "chain", () => ["Base"]);
    [Inner, Outer, Leaf].forEach(chain);
    includeModule(Outer, Inner);
    for (const module of [Outer, Late, Outer]) includeModule(Leaf, module);
    chain(Late);
    exactTwin(
      `module Inner; def chain = ["Inner", *super]; end
       module Outer; include Inner; def chain = ["Outer", *super]; end
       module Late; def chain = ["Late", *super]; end
       class Base; def chain = ["Base"]; end
       class Leaf < Base; include Outer; include Late; include Outer; def chain = ["Leaf", *super]; end
       [Leaf.new.chain, Leaf.new.is_a?(Inner), Base.new.is_a?(Inner)]`,
      () => [
        send(new Leaf(), "chain"),
        send(new Leaf(), "is_a?", [Inner]),
        send(new Base(), "is_a?", [Inner]),
      ],
    );
    expect(() => includeModule(Inner, Outer)).toThrow("cyclic include detected");
  });

  it("extend one object or class, and a built-in class", () => {
    class Loud {}
    class Host extends RubyArray {}
    defineMethod(Loud, "loud?", () => true);
    includeModule(Host, Loud, { singleton: true });
    includeModule(String, Loud);
    expect([Host, new Host([]), "a"].map((value) => respondTo(value, "loud?"))).toEqual([
      true,
      false,
      true,
    ]);
    expect(send("a", "is_a?", [Loud])).toBe(true);
  });

  it("reach the built-in method that was overridden", () => {
    class Plain {}
    class List extends RubyArray {}
    for (const owner of [Plain, List]) {
      for (const name of ["==", "inspect", "sum", "size"]) {
        defineMethod(owner, name, function (this: object, ...args: unknown[]) {
          return sendSuper(owner, this, name, args);
        });
      }
    }
    const [plain, list] = [new Plain(), new List([1, 2])];
    expect([
      send(plain, "==", [plain]),
      send(plain, "==", [1]),
      send(list, "sum"),
      send(list, "size"),
      inspect(list),
    ]).toEqual([true, false, 3, 2, "[1, 2]"]);
    expect(inspect(plain)).toMatch(/^#<Plain:0x\w+>$/);
    exactTwin("class Plain; def size = super; end; Plain.new.size", () => send(plain, "size"));
  });
});
