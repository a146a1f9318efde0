import { expectTypeOf } from "expect-type";
import {
  equals,
  float,
  fromJS,
  inspect,
  rb,
  RubyArray,
  RubyHash,
  RubySet,
  sym,
  toJS,
} from "ruby-enumerable";

describe("fromJS", () => {
  it("makes every level ours, so that a write stays, and leaves the original alone", () => {
    const plain = { a: { x: [1] } };
    const hash = fromJS(plain);
    hash.fetch("a").fetch("x").push(2);
    hash.fetch("a").set("y", rb([3]));
    expect(inspect(hash)).toBe('{"a" => {"x" => [1, 2], "y" => [3]}}');
    expect(plain).toEqual({ a: { x: [1] } });
  });

  it("is the inverse of toJS", () => {
    const plain = { list: [null, new Set([[1]])], map: new Map([[{ k: 1 }, { v: [] }]]) };
    const ours = fromJS(plain);
    expect(ours.fetch("map").keys().first()).toBeInstanceOf(RubyHash);
    expect(ours.fetch("map").hasKey({ k: 1 })).toBe(true);
    expect(toJS(ours)).toEqual(plain);
  });

  it("leaves other values alone, and reads undefined as nil", () => {
    const others = [
      new Date(0),
      /a/,
      Uint8Array.of(1),
      float(1),
      new (class {})(),
      () => 1,
      sym("a"),
    ];
    fromJS(others).eachWithIndex((value, i) => expect(value).toBe(others[i]));
    expect([fromJS(undefined), fromJS([undefined]).toArray(), fromJS("a")]).toEqual([
      null,
      [null],
      "a",
    ]);
  });

  it("copies our own collections too, with their class, default and rule for keys", () => {
    class Stack extends RubyArray<number[]> {}
    const counts = RubyHash.new<string, number>(0).compareByIdentity().freeze();
    const [stack, copy] = [fromJS(new Stack().push([1])), fromJS(counts)];
    expect([stack instanceof Stack, stack.first() instanceof RubyArray]).toEqual([true, true]);
    expect([copy.get("a"), copy.isCompareByIdentity(), copy.isFrozen()]).toEqual([0, true, false]);
  });

  it("keeps shared parts and cycles, also through the members of a Set", () => {
    const shared = [1];
    const twice = fromJS({ a: shared, b: rb(shared) });
    expect(twice.get("a")).toBe(twice.get("b"));

    const parent = { children: new Set<unknown>() };
    parent.children.add({ name: "a", parent }).add({ name: "b", parent });
    const children = fromJS(parent).fetch("children");
    expect([children.size(), children.all((child) => children.include(child))]).toEqual([2, true]);
  });

  it("takes any depth", () => {
    let deep: unknown = 1;
    for (let i = 0; i < 50_000; i++) deep = { a: [deep] };
    let depth = 0;
    for (let at = fromJS(deep); at instanceof RubyHash; at = at.dig("a", 0)) depth++;
    expect(depth).toBe(50_000);
  });

  it("takes __proto__ for a key", () => {
    const text = '{"__proto__":{"admin":true},"constructor":1}';
    const hash = fromJS(JSON.parse(text) as Record<string, unknown>);
    expect([hash.dig("__proto__", "admin"), JSON.stringify(toJS(hash))]).toEqual([true, text]);
  });

  it("refuses to lose an entry", () => {
    expect(() => fromJS([new Set([[1], [1]])])).toThrow("would merge two of its keys");
    expect(() => fromJS(new Map<unknown, number>().set(1, 1).set(1n, 2))).toThrow("would merge");
  });
});

describe("the type of fromJS", () => {
  it("is ours at every level", () => {
    const ours = fromJS({ a: [new Map([[1, new Set([{ x: "s" }])]])] });
    expectTypeOf(ours).toEqualTypeOf<
      RubyHash<string, RubyArray<RubyHash<number, RubySet<RubyHash<string, string>>>>>
    >();
    expect(ours.fetch("a").size()).toBe(1);
  });

  it("knows each field of a record, and leaves instances as they are", () => {
    interface Settings {
      name: string;
      since: Date;
      db: { pool: number; hosts: string[] };
      port?: number;
    }
    const plain: Settings = { name: "a", since: new Date(0), db: { pool: 5, hosts: ["h"] } };
    const settings = fromJS(plain);
    expectTypeOf(settings.fetch("since")).toEqualTypeOf<Date>();
    expectTypeOf(settings.get("port")).toEqualTypeOf<number | null>();
    expectTypeOf(settings.fetch("db").fetch("hosts")).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(settings.dig("db", "pool")).toEqualTypeOf<number | null>();
    expect(settings.fetch("db").set("pool", 6)).toBe(6);
    expect(
      settings
        .select((key) => key === "db")
        .keys()
        .toArray(),
    ).toEqual(["db"]);
  });

  it("follows a type that holds itself", () => {
    type Json = null | number | string | Json[] | { [key: string]: Json };
    const json = fromJS<Json>({ a: [1] });
    const inner = json instanceof RubyHash ? json.fetch("a") : null;
    expect(inner instanceof RubyArray && equals(inner.first(), 1)).toBe(true);
  });
});
