import {
  Comparable,
  Enumerable,
  float,
  proc,
  range,
  rb,
  respondTo,
  send,
  Struct,
  sym,
} from "ruby-enumerable";
import { twin, untyped, type Log } from "../support/oracle";

class Point extends Struct.new("x", "y") {}
class Keyed extends Struct.new("x", "y", { keywordInit: true }) {}
class Plain extends Struct.new(sym("x"), sym("y"), { keyword_init: false }) {}
class Box extends Struct.new("size", "count", "first", "members", "values") {}

// Ruby shows the name of a class only if the constant is a global one.
const CLASSES = `::Point ||= Struct.new(:x, :y); ::Keyed ||= Struct.new(:x, :y, keyword_init: true)
  ::Plain ||= Struct.new(:x, :y, keyword_init: false)
  ::Box ||= Struct.new(:size, :count, :first, :members, :values); s = Point.new(1, 2)`;

function examples(title: string, rows: Record<string, (s: Point, log: Log) => unknown>): void {
  describe(title, () => {
    it.each(Object.entries(rows))("%s", (ruby, run) => {
      twin(`${CLASSES}; ${ruby}`, (log) => run(new Point(1, 2), log));
    });
  });
}

const [x, y, z] = ["x", "y", "z"].map(sym);

examples("Struct.new", {
  "[Point.members, Point[1, 2]]": () => [Point.members(), Point.of(1, 2)],
  "[Point, Keyed, Plain].map(&:keyword_init?)": () =>
    [Point, Keyed, Plain].map((made) => made.keywordInit()),
  "Struct.new(:a, :a)": () => Struct.new("a", "a"),
  "Struct.new(:a=)": () => Struct.new("a="),
  "Struct.new(:a, 1)": () => Struct.new("a", untyped(1)),
  "Struct.new(:a, b: 1)": () => Struct.new("a", untyped({ b: 1 })),
  "Struct.new.new": () => Struct.new().new(),
  'Struct.new(:a?, :"a b", :A, :é, :"1").new': () => Struct.new("a?", "a b", "A", "é", "1").new(),
});

examples("making a Struct", {
  "[Point.new, Point.new(1), Point.new(y: 2)]": () => [
    new Point(),
    Point.new(1),
    new Point({ y: 2 }),
  ],
  "Point.new(1, 2, 3)": () => new Point(...(untyped([1, 2, 3]) as [])),
  "Point.new(x: 1, z: 2, w: 3)": () => new Point({ x: 1, z: 2, w: 3 }),
  "Point.new({x: 1})": () => new Point(rb({ [x]: 1 })),
  "Point.new({x: 1}, 2)": () => new Point({ [x]: 1 }, 2),
  "Plain.new(x: 1)": () => new Plain({ [x]: 1 }),
  "[Keyed.new, Keyed.new({y: 1})]": () => [new Keyed(), new Keyed(untyped(rb({ [y]: 1 })))],
  "Keyed.new(1)": () => new Keyed(untyped(1)),
});

examples("members", {
  '[s[0], s[-1], s[1.9], s[:x], s["y"]]': (s) => [0, -1, 1.9, x, "y"].map((key) => s.get(key)),
  "s[2]": (s) => s.get(2),
  "s[-3]": (s) => s.get(-3),
  "s[:z]": (s) => s.get(z),
  "s[nil]": (s) => s.get(untyped(null)),
  "s.x = 5; s[-1] = 6; s": (s) => ((s.x = 5), s.set(-1, 6), s),
  "s[:z] = 1": (s) => s.set("z", 1),
  "[s.dig(:z), s.dig(5), Point.new([s]).dig(:x, 0, :y)]": (s) => [
    s.dig("z"),
    s.dig(5),
    new Point([s]).dig("x", 0, "y"),
  ],
  "s.dig(:x, 1)": (s) => s.dig(x, 1),
  "s.values_at(0, -1, 0..3, 3..4)": (s) => s.valuesAt(0, -1, range(0, 3), range(3, 4)),
  "Point.new([1], 2).values_at(0)": () => new Point([1], 2).valuesAt(0),
  "s.values_at(2)": (s) => s.valuesAt(2),
  "s.values_at(:x)": (s) => s.valuesAt(untyped(x)),
  "s.values_at(-4..1)": (s) => s.valuesAt(range(-4, 1)),
  "[s.to_a, s.values, s.deconstruct, s.members, s.size, s.length]": (s) => [
    s.toA(),
    s.values(),
    s.deconstruct(),
    s.members(),
    s.size(),
    s.length(),
  ],
  "[s.to_h, s.to_h { |k, v| [v, k] }]": (s) => [s.toH(), s.toH((k, v) => [v, k])],
  "s.to_h { 1 }": (s) => s.toH(() => untyped(1)),
  "s.to_h { [1] }": (s) => s.toH(() => [1]),
  '[nil, [:y, :z], [:y, :z, :x], ["y", 0]].map { s.deconstruct_keys(it) }': (s) =>
    [null, [y, z], [y, z, x], ["y", 0]].map((keys) => s.deconstructKeys(untyped(keys))),
  "s.deconstruct_keys(1)": (s) => s.deconstructKeys(untyped(1)),
});

examples("iterating", {
  "s.each { log it; s.y = 9 }": (s, log) => s.each((value) => (log(value), (s.y = 9))),
  "s.each_pair { |k, v| log k, v }": (s, log) => s.eachPair((k, v) => log(k, v)),
  "s.each_pair { |pair| log pair }": (s, log) => s.eachPair((pair: unknown) => log(pair)),
  "[s.each, s.each_pair, s.filter].map { [it, it.size, it.next] }": (s) =>
    [s.each(), s.eachPair(), s.filter()].map((e) => [e, e.size(), e.next()]),
  "[s.sum, s.select { it == 2 }, s.zip(s), [*s], Enumerable === s]": (s) => [
    s.sum(),
    s.select((n) => n === 2),
    s.zip(s),
    [...s],
    s instanceof Enumerable,
  ],
  "[[s].flatten, [s].map { |a, b| b }]": (s) => [
    rb([s]).flatten(),
    rb([s]).map(untyped((_: unknown, b: unknown) => b)),
  ],
});

examples("value", {
  "[s == Point.new(1.0, 2), s.eql?(Point.new(1.0, 2)), s == Plain.new(1, 2), s == nil]": (s) => [
    s.equals(new Point(float(1), 2)),
    s.eql(new Point(float(1), 2)),
    s.equals(new Plain(1, 2)),
    s.equals(null),
  ],
  "[s, s.dup, Point.new(2, 1), Plain.new(1, 2)].tally": (s) =>
    rb([s, s.dup(), new Point(2, 1), new Plain(1, 2)]).tally(),
  "t = s.dup; s.x = s; t.x = t; [s, s == t, s.eql?(t), s.hash == t.hash]": (s) => {
    const t = s.dup();
    [s.x, t.x] = [s, t];
    return [s, s.equals(t), s.eql(t), s.hash() === t.hash()];
  },
  '["#{s}", [s].join]': (s) => [`${s}`, rb([s]).join()],
  "s.freeze.freeze.x = 5": (s) => (s.freeze().freeze().x = 5),
  "s.freeze[0] = 5": (s) => s.freeze().set(0, 5),
  "s.freeze.clone.y = 5": (s) => (s.freeze().clone().y = 5),
  "[s.freeze.dup.tap { it.x = 5 }, s]": (s) => [
    s
      .freeze()
      .dup()
      .tap((copy) => (copy.x = 5)),
    s,
  ],
});

examples("by name", {
  "[s.x, s.send(:y=, 5), s[1], s.max, s.to_h]": (s) => [
    send(s, "x"),
    send(s, "y=", [5]),
    send(s, "[]", [1]),
    send(s, "max"),
    send(s, "to_h"),
  ],
  "s.x(1)": (s) => send(s, "x", [1]),
  "s.z": (s) => send(s, "z"),
  "s.freeze.x = 1": (s) => send(s.freeze(), "x=", [1]),
  "Struct.new(:a)[1]": () => send(send(Struct, "new", [sym("a")]), "[]", [1]),
  "[Struct, Point].map { it.respond_to?(:members) }": () =>
    [Struct, Point].map((owner) => respondTo(owner, "members")),
  "b = Box.new(9, 8, 7, 6, 5); [b.size, b.count, b.first, b.members, b.length, b.to_a, b.each.size, b]":
    () => {
      const b = new Box(9, 8, 7, 6, 5);
      return [
        b.size,
        send(b, "count"),
        proc<Box>("first")(b),
        send(b, "members"),
        b.length(),
        b.toA(),
        b.each().size(),
        b,
      ];
    },
});

describe("a Struct in JavaScript", () => {
  it("has its members as ordinary properties, frozen or not", () => {
    const point = new Point({ y: [2], x: 1 });
    expect(Object.entries(point.freeze())).toEqual([
      ["x", 1],
      ["y", [2]],
    ]);
    expect(structuredClone(point)).toEqual({ x: 1, y: [2] });
    expect(new Proxy(point, {}).equals(new Point(1, [2]))).toBe(true);
  });

  it("is written to JSON as an object", () => {
    expect(JSON.stringify([new Point(x, new Point(float(1)))])).toBe(
      '[{"x":"x","y":{"x":1,"y":null}}]',
    );
  });

  it("gives a member that holds a function without calling it", () => {
    const handler = () => 1;
    expect(send(new Point(handler), "x")).toBe(handler);
  });

  it("knows a member by either spelling", () => {
    const item = Struct.new("unitPrice", "tax_rate").new(1, 2);
    expect([item.get("unit_price"), item.get("taxRate"), send(item, "unit_price")]).toEqual([
      1, 2, 1,
    ]);
  });

  it("refuses a member that JavaScript needs for itself", () => {
    expect(() => Struct.new("__proto__")).toThrow("invalid struct member: __proto__");
    expect(() => Struct.new("constructor")).toThrow("invalid struct member: constructor");
  });

  it("can be Comparable, and show its own text", () => {
    class Version extends Comparable(Struct.new("major", "minor")<[number, number]>) {
      compare(other: Version) {
        return this.toA().compare(other.toA());
      }
      override toS() {
        return `${this.major}.${this.minor}`;
      }
    }
    const [older, newer] = [Version.new(1, 9), new Version(1, 10)];
    expect([
      `${rb([older, newer]).max()}`,
      send(older, "<", [newer]),
      send(older, "minor"),
    ]).toEqual(["1.10", true, 9]);
  });
});
