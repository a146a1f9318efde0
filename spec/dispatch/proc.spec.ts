import { expectTypeOf } from "expect-type";
import {
  ArgumentError,
  NoMethodError,
  proc,
  range,
  rb,
  RubyHash,
  send,
  Struct,
  sym,
} from "ruby-enumerable";
import type { RubyArray } from "ruby-enumerable";
import { untyped } from "../support/oracle";

describe("proc on a plain object", () => {
  it("reads its own field", () => {
    const names = rb([{ name: "a" }, { name: "b" }]).map(proc("name"));
    expect(names.toArray()).toEqual(["a", "b"]);
    expectTypeOf(names).toEqualTypeOf<RubyArray<string>>();
  });

  it("prefers the field to Hash's method of that name", () => {
    expect(rb([{ count: 5 }, { count: 2 }]).sum(proc("count"))).toBe(7);
    const sizes = rb([{ size: "L" }]).map(proc("size"));
    expect(sizes.toArray()).toEqual(["L"]);
    expectTypeOf(sizes).toEqualTypeOf<RubyArray<string>>();
  });

  it("finds the field in either spelling, by a string or a Symbol", () => {
    expect(rb([{ unitPrice: 2 }]).sum(proc("unit_price"))).toBe(2);
    expect(rb([{ unit_price: 2 }]).sum(proc("unitPrice"))).toBe(2);
    expect(
      rb([{ unitPrice: 2 }])
        .map(proc(sym("unit_price")))
        .toArray(),
    ).toEqual([2]);
    expect(rb([{ paid: true }, { isPaid: true }, { paid: false }]).count(proc("paid?"))).toBe(2);
  });

  it("reads records of different shapes in turn", () => {
    const rows = [{ size: 7 }, { a: 1 }, { size: undefined }, [1, 2], { size: () => 9 }, "abc"];
    expect(rb<unknown>(rows).map(proc("size")).toArray()).toEqual([7, 1, null, 2, 9, 3]);
  });

  it("reads one without a prototype, and never JavaScript's own names", () => {
    const bare = Object.assign(Object.create(null) as object, { id: 1 });
    expect(rb([bare]).map(proc("id")).toArray()).toEqual([1]);
    const rows = rb<unknown>([JSON.parse('{"__proto__": 1}'), {}]);
    expect(() => rows.map(proc("__proto__"))).toThrow(NoMethodError);
  });

  it("counts the arguments, as a reader does", () => {
    expect(() =>
      rb([{ id: 1 }])
        .eachWithIndex()
        .map(proc("id")),
    ).toThrow(ArgumentError);
  });

  it("still has Hash's other methods", () => {
    expect(
      rb([{ a: 1 }])
        .map(proc("keys"))
        .inspect(),
    ).toBe('[["a"]]');
  });

  it("leaves a RubyHash, a Map and send as they are", () => {
    expect(rb([RubyHash.of("count", 5), new Map([["count", 5]])]).sum(proc("count"))).toBe(2);
    expect(send({ count: 5 }, "count")).toBe(1);
  });
});

describe("proc's types", () => {
  it("refuse a name that the element is known to lack", () => {
    // @ts-expect-error -- no such field
    expect(() => rb([{ name: "a" }]).map(proc("nmae"))).toThrow(NoMethodError);
    // @ts-expect-error -- no such method of Integer
    expect(() => rb([1]).map(proc("upcase"))).toThrow(NoMethodError);
    // @ts-expect-error -- no such method of Array
    expect(() => rb([[1]]).sum(proc("sise"))).toThrow(NoMethodError);
  });

  it("take any name where the element or the name is not known", () => {
    const name: string = "abs";
    expect(rb([-1]).map(proc(name)).toArray()).toEqual([1]);
    expect(rb<unknown>([-1]).map(proc("abs")).toArray()).toEqual([1]);
    expect(proc("abs")(untyped(-1))).toBe(1);
  });

  it("give a tuple's own first and last", () => {
    const pairs = rb({ a: 1 });
    expectTypeOf(pairs.map(proc("first"))).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(pairs.map(proc("last"))).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(rb([[1]]).map(proc("first"))).toEqualTypeOf<RubyArray<number | null>>();
    expectTypeOf(rb([range(1, 2)]).map(proc("first"))).toEqualTypeOf<RubyArray<number | null>>();
    expect(pairs.sum(proc("last"))).toBe(1);
  });
});

describe("one proc on receivers of several kinds", () => {
  class Priced {
    constructor(readonly total: number | undefined) {}
  }
  class Summed {
    total() {
      return "method";
    }
  }
  class Doubled extends Summed {
    override total() {
      return "override";
    }
  }
  class Row extends Struct.new("total") {}

  it("reads each as its own class says", () => {
    const held = () => "held";
    const own = Object.assign(new Summed(), { total: () => "own" });
    const receivers = [
      ...[new Priced(1), new Priced(2), new Priced(undefined), { total: 3 }, { total: held }],
      ...[new Summed(), new Summed(), own, new Doubled(), new Row(4), new Row(held), new Row(held)],
    ];
    expect(rb<unknown>(receivers).map(proc("total")).toArray()).toEqual([
      ...[1, 2, null, 3, "held"],
      ...["method", "method", "own", "override", 4, held, held],
    ]);
  });
});
