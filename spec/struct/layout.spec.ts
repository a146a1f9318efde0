import { Data, Struct, sym } from "ruby-enumerable";

const namesOf = (length: number) => Array.from({ length }, (_, i) => `memberNo${i}` as const);

describe("a class of many members", () => {
  it("takes keywords in any order and either spelling", () => {
    const names = namesOf(2000);
    const keywords = Object.fromEntries(names.map((_, i) => [`member_no${i}`, i]).reverse());
    const struct = Struct.new(...names).new(keywords as never);
    const found = [struct.get("member_no77"), struct.get(-1), struct.toH().get(sym("memberNo5"))];
    expect(found).toEqual([77, 1999, 5]);
  });

  it("is copied by with, though its members would not fit on the stack", () => {
    const names = namesOf(40_000);
    const data = Data.define(...names).new(
      Object.fromEntries(names.map((name) => [name, 0])) as never,
    );
    expect(
      data
        .with({ memberNo3: -1 } as never)
        .deconstruct()
        .get(3),
    ).toBe(-1);
  });
});

describe("Data#with", () => {
  it("keeps a record that is the one member", () => {
    const box = Data.define("a").new({ a: 1 });
    expect(box.with({ a: { a: 2 } }).inspect()).toBe('#<data a={"a" => 2}>');
  });

  it("gives keywords to a constructor that is further up", () => {
    const seen: unknown[] = [];
    class Checked extends Data.define("a", "b")<[number, number]> {
      constructor(fields: { a: number; b: number }) {
        super(fields);
        seen.push({ ...fields });
      }
    }
    class Leaf extends Checked {}
    expect(new Leaf({ a: 1, b: 2 }).with({ b: 3 })).toBeInstanceOf(Leaf);
    expect(seen).toEqual([
      { a: 1, b: 2 },
      { a: 1, b: 3 },
    ]);
  });
});
