import { expectTypeOf } from "expect-type";
import { Data, proc, rb, Struct, type RubyArray, type RubyHash } from "ruby-enumerable";

class Point extends Struct.new("x", "y")<[number, number]> {}
class Link extends Struct.new("value", "next")<[string, Link | null]> {}
class Money extends Data.define("cents", "currency")<[number, string]> {
  double() {
    return this.with({ cents: this.cents * 2 });
  }
}

describe("the types of a Struct", () => {
  it("are those of its members", () => {
    const point = Point.new(1, 2);
    expectTypeOf(point).toEqualTypeOf<Point>();
    expectTypeOf(point.dup()).toEqualTypeOf<Point>();
    expectTypeOf(point.toA()).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(point.toH()).toEqualTypeOf<RubyHash<symbol, number>>();
    expectTypeOf(new Link("a").get("next")).toEqualTypeOf<Link | null>();
    expectTypeOf(rb([point]).map(proc("x"))).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(point).toExtend<Struct>();
    expect((point.x += 1)).toBe(2);
  });

  it("are inferred where the class has no name", () => {
    const Pair = Struct.new("name", "age");
    expectTypeOf(new Pair("a", 1).age).toEqualTypeOf<number>();
  });

  it("let only a member that can be nil be left out", () => {
    expect([new Link("a").next, new Link({ value: "a" }).next]).toEqual([null, null]);
    // @ts-expect-error y would be nil
    new Point(1);
    // @ts-expect-error y would be nil
    Point.new({ x: 1 });
    // @ts-expect-error x is a number
    new Point(1, 2).set("x", "a");
  });

  it("follow keywordInit", () => {
    class Options extends Struct.new("depth", { keywordInit: true })<[number]> {}
    expect(new Options({ depth: 1 }).depth).toBe(1);
    // @ts-expect-error it takes only keywords
    expect(() => new Options(1)).toThrow("wrong number of arguments");
  });

  it("let a member shadow a method", () => {
    class Entry extends Struct.new("size", "count")<[number, number]> {
      override toS() {
        return `${this.size * this.count}`;
      }
    }
    const entry = new Entry(2, 3).dup();
    expectTypeOf(entry).toEqualTypeOf<Entry>();
    expectTypeOf(rb([entry]).map(proc("count"))).toEqualTypeOf<RubyArray<number>>();
    expect([`${entry}`, entry.sum(), rb([entry]).sum(proc("size"))]).toEqual(["6", 5, 2]);
  });
});

describe("the types of a Data", () => {
  it("are read-only, and all required", () => {
    const money = Money.new({ cents: 5, currency: "EUR" });
    expectTypeOf(money.double()).toEqualTypeOf<Money>();
    expectTypeOf(money.currency).toEqualTypeOf<string>();
    expectTypeOf(money).toExtend<Data>();
    // @ts-expect-error it is read-only
    expect(() => (money.cents = 1)).toThrow();
    // @ts-expect-error the currency is missing
    expect(() => new Money(5)).toThrow("missing keyword: :currency");
    // @ts-expect-error there is no such member
    expect(() => money.with({ euros: 1 })).toThrow("unknown keyword: :euros");
  });

  it("let a member shadow a method", () => {
    class Team extends Data.define("name", "members")<[string, string[]]> {}
    const team = new Team("a", ["b"]).with({ name: "c" });
    expectTypeOf(team).toEqualTypeOf<Team>();
    expect(team.members.length).toBe(1);
  });
});
