import { expectTypeOf } from "expect-type";
import { rb, SystemStackError, type RubyHash } from "ruby-enumerable";
import { compactBlank, deepMerge } from "ruby-enumerable/active-support";
import { untyped } from "../../support/oracle";

interface Settings {
  name: string;
  db: { host: string; pool: number };
  tags: string[];
  since?: Date;
}

const DEFAULTS: Settings = Object.freeze({
  name: "shop",
  db: Object.freeze({ host: "a", pool: 5 }),
  tags: ["x"],
});

describe("deepMerge of records", () => {
  it("answers a record whose fields have their own types", () => {
    const merged = deepMerge(DEFAULTS, { db: { pool: "many", ssl: true }, tags: [1], port: 80 });
    expectTypeOf(merged).toEqualTypeOf<{
      name: string;
      db: { host: string; pool: string; ssl: boolean };
      tags: number[];
      since?: Date;
      port: number;
    }>();
    expect(merged).toStrictEqual({
      name: "shop",
      db: { host: "a", pool: "many", ssl: true },
      tags: [1],
      port: 80,
    });
  });

  it("keeps the type of the defaults under optional overrides, and their value under undefined", () => {
    const overrides: { name?: string; db?: { pool?: number } } = {
      name: undefined,
      db: { pool: undefined },
    };
    const merged: Settings = deepMerge(DEFAULTS, overrides);
    expect(merged).toStrictEqual({ ...DEFAULTS });
  });

  it("lets nil replace a record, and a record any other value", () => {
    const merged = deepMerge({ a: { b: 1 }, c: 1 }, { a: null, c: { d: 1 } });
    expectTypeOf(merged).toEqualTypeOf<{ a: null; c: { d: number } }>();
    expect(merged).toEqual({ a: null, c: { d: 1 } });
  });

  it("settles conflicts with a block", () => {
    const merged = deepMerge({ a: { b: 1 }, c: 2 }, { a: { b: 10 } }, (_, ours, theirs) => [
      ours,
      theirs,
    ]);
    expectTypeOf(merged).toEqualTypeOf<{ a: { b: number[] }; c: number }>();
    expect(merged).toEqual({ a: { b: [1, 10] }, c: 2 });
  });

  it("merges a Hash or a Map inside", () => {
    const merged = deepMerge(
      { a: rb({ x: 1 }), b: new Map([[1, 1]]) },
      { a: { y: 2 }, b: new Map([[2, 2]]) },
    );
    expectTypeOf(merged).toEqualTypeOf<{ a: RubyHash<string, number>; b: Map<number, number> }>();
    expect([merged.a.keys().toArray(), [...merged.b.keys()]]).toEqual([
      ["x", "y"],
      [1, 2],
    ]);
  });

  it("takes __proto__ for a key", () => {
    const parsed = JSON.parse('{"__proto__": {"admin": true}, "toString": 1}') as object;
    const merged = compactBlank(deepMerge(deepMerge({}, parsed), parsed));
    expect([JSON.stringify(merged), "admin" in merged, "admin" in {}]).toEqual([
      JSON.stringify(parsed),
      false,
      false,
    ]);
  });

  it("refuses a cycle, and what is no plain object", () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect(() => deepMerge(cycle, cycle)).toThrow(SystemStackError);
    // @ts-expect-error -- a Hash has the method
    expect(() => deepMerge(rb({}), {})).toThrow(
      "wrong argument type Hash (expected a plain object)",
    );
    expect(() => deepMerge({}, untyped(null))).toThrow("wrong argument type nil");
  });
});

describe("compactBlank of a record", () => {
  it("drops the blank fields, which become optional and never nil", () => {
    const form = {
      name: " " as string | null,
      age: 0,
      tags: [] as string[],
      agreed: false as boolean,
      city: "Oslo",
    };
    const present = compactBlank(form);
    expectTypeOf(present).toEqualTypeOf<{
      age: number;
      name?: string;
      tags?: string[];
      agreed?: true;
      city?: string;
    }>();
    expect([present, form.name]).toStrictEqual([{ age: 0, city: "Oslo" }, " "]);
  });
});
