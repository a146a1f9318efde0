import { Data, Enumerable, rb, respondTo, send, sym } from "ruby-enumerable";
import { twin, untyped } from "../support/oracle";

class Pair extends Data.define("a", "b") {
  swapped() {
    return new Pair(this.b, this.a);
  }
}
class Unit extends Data.define() {}

const make = (...args: unknown[]) => send(Pair, "new", args);

const EXAMPLES: Record<string, (d: Pair) => unknown> = {
  "[d, Pair.new(b: 2, a: 1), Pair[1, nil], Pair.members]": (d) => [
    d,
    Pair.new({ b: 2, a: 1 }),
    Pair.of(1, null),
    Pair.members(),
  ],
  "[Unit.new, Data.define.new, Data.define(:a).new(1)]": () => [
    new Unit(),
    Data.define().new(),
    Data.define("a").new(1),
  ],
  "Data.define(:a, :a)": () => Data.define("a", sym("a")),
  "Data.define(:a=)": () => send(Data, "define", ["a="]),
  "Data.new": () => send(Data, "new"),
  "Pair.new": () => make(),
  "Pair.new(1)": () => make(1),
  "Pair.new(1, 2, 3)": () => make(1, 2, 3),
  "Unit.new(1)": () => send(Unit, "new", [1]),
  "Pair.new(a: 1)": () => make({ a: 1 }),
  "Pair.new(c: 1)": () => make({ c: 1 }),
  "Pair.new(a: 1, c: 2)": () => make({ a: 1, c: 2 }),
  "Pair.new(a: 1, b: 2, c: 3, d: 4)": () => make({ a: 1, b: 2, c: 3, d: 4 }),
  "[d.with(b: 5), d, d.with.equal?(d)]": (d) => [d.with({ b: 5 }), d, d.with() === d],
  "d.with(c: 1)": (d) => d.with(untyped({ c: 1 })),
  "d.with(1)": (d) => d.with(untyped(1)),
  "[d.to_h, d.to_h { |k, v| [v, k] }, d.members, d.deconstruct, d.deconstruct_keys([:b])]": (d) => [
    d.toH(),
    d.toH((k, v) => [v, k]),
    d.members(),
    d.deconstruct(),
    d.deconstructKeys([sym("b")]),
  ],
  "[d.frozen?, d.dup.frozen?, d.clone.frozen?, d.dup.equal?(d)]": (d) => [
    d.isFrozen(),
    d.dup().isFrozen(),
    d.clone().isFrozen(),
    d.dup().isSame(d),
  ],
  "[d, d.dup, d.swapped].tally": (d) => rb([d, d.dup(), send(d, "swapped")]).tally(),
  "list = []; list << d.with(a: list); [list[0], list[0] == list[0].dup]": (d) => {
    const list: Pair[] = [];
    list.push(d.with({ a: list }));
    return [list[0], list[0].equals(list[0].dup())];
  },
  "d.a = 1": (d) => send(d, "a=", [1]),
  "[Enumerable === d, *%i[a each to_a].map { d.respond_to?(it) }]": (d) => [
    d instanceof Enumerable,
    ...["a", "each", "to_a"].map((name) => respondTo(d, name)),
  ],
  "[1].zip(d)": (d) => rb([1]).zip(untyped(d)),
};

describe("Data", () => {
  it.each(Object.entries(EXAMPLES))("%s", (ruby, run) => {
    const classes = `::Pair ||= Data.define(:a, :b) { def swapped = self.class.new(b, a) }; ::Unit ||= Data.define`;
    twin(`${classes}; d = Pair.new(1, 2); ${ruby}`, () => run(new Pair(1, 2)));
  });

  it("refuses an assignment", () => {
    expect(() => Object.assign(new Pair(1, 2), { a: 5 })).toThrow("read only");
  });

  it("is written to JSON as an object", () => {
    expect(JSON.stringify(new Pair(1, rb([2])))).toBe('{"a":1,"b":[2]}');
  });
});

describe("Data#with in a class with a constructor", () => {
  const Length = Data.define("amount", "unit")<[number, string]>;

  it("gives it keywords", () => {
    class Rounded extends Length {
      constructor({ amount, unit = "m" }: { amount: number; unit?: string }) {
        super({ amount: Math.round(amount), unit });
      }
    }
    expect(
      Rounded.new({ amount: 1, unit: "km" }).with({ amount: 2.2 }).deconstruct().toArray(),
    ).toEqual([2, "km"]);
  });

  it("gives it the members in order if it takes them so", () => {
    class Upper extends Length {
      constructor(amount: number, unit: string) {
        super(amount, unit.toUpperCase());
      }
    }
    class Metric extends Length {
      constructor(amount: number, unit = "m") {
        super(amount, unit);
      }
    }
    expect({ ...new Upper(1, "m").with({ unit: "km" }) }).toEqual({ amount: 1, unit: "KM" });
    expect({ ...new Metric(1, "km").with({ amount: 2 }) }).toEqual({ amount: 2, unit: "km" });
  });

  it("fails if the constructor computes with the keywords as if they were a member", () => {
    class Whole extends Length {
      constructor(amount: number, unit = "m") {
        super(Math.round(amount), unit);
      }
    }
    expect(() => new Whole(1).with({ amount: 2 })).toThrow("Cannot convert object");
  });
});
