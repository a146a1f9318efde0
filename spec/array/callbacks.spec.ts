import { rb, RubyArray, sym } from "ruby-enumerable";
import { across, attempt, like, mock, Mock } from "../core/fixtures";

const BOTH: Record<
  string,
  [
    "count" | "index" | "rindex" | "all" | "any" | "none" | "one" | "fetch" | "inject" | "fill",
    ...unknown[],
  ]
> = {
  "a.count(1, &b)": ["count", 1],
  "a.index(1, &b)": ["index", 1],
  "a.rindex(1, &b)": ["rindex", 1],
  "a.all?(1, &b)": ["all", 1],
  "a.any?(1, &b)": ["any", 1],
  "a.none?(1, &b)": ["none", 1],
  "a.one?(1, &b)": ["one", 1],
  "a.fetch(5, 1, &b)": ["fetch", 5, 1],
  "a.inject(5, :+, &b)": ["inject", 5, sym("+")],
  "a.inject(:+, &b)": ["inject", sym("+")],
  "a.fill(1, 1, 1, &b)": ["fill", 1, 1, 1],
};

const SEARCHES: Record<string, (a: RubyArray<unknown>) => unknown> = {
  "a.include?(3)": (a) => a.include(3),
  "a.index(3)": (a) => a.index(3),
  "a.rindex(1)": (a) => a.rindex(1),
  "a.count(2)": (a) => a.count(2),
  "a.delete(1)": (a) => a.delete(1),
  "a.==([1, 0, 2, 0, 3])": (a) => a.equals([1, 0, 2, 0, 3]),
};

const TUPLES: Record<string, (a: RubyArray<number>, b: (tuple: unknown[]) => unknown) => unknown> =
  {
    "a.each_slice(2, &b)": (a, b) => a.eachSlice(2, b),
    "a.each_cons(2, &b)": (a, b) => a.eachCons(2, b),
    "a.combination(2, &b)": (a, b) => a.combination(2, b),
    "a.permutation(2, &b)": (a, b) => a.permutation(2, b),
    "a.repeated_combination(2, &b)": (a, b) => a.repeatedCombination(2, b),
    "a.repeated_permutation(2, &b)": (a, b) => a.repeatedPermutation(2, b),
    "a.product(a, &b)": (a, b) => a.product(a, b),
    "a.zip(a, &b)": (a, b) => a.zip(a, b),
    "a.each.zip(a, &b)": (a, b) => a.each().zip(a, b),
    "a.slice_before(2).each(&b)": (a, b) => a.sliceBefore(2).each(b),
  };

describe("A method given both a value and a block", () => {
  it("picks the one that Ruby picks", () => {
    across(Object.keys(BOTH), "a = [1, 2]; b = proc { log(2) }; eval(x)", (x, log) => {
      const [name, ...args] = BOTH[x];
      const a = rb([1, 2]);
      return Reflect.apply(a[name], a, [...args, () => log(2)]);
    });
  });
});

describe("An element whose == changes the array", () => {
  it("is followed as in Ruby", () => {
    across(
      Object.keys(SEARCHES),
      "m = Mock.new; a = [1, m, 2, m, 3]; m.define_singleton_method(:==) { |_| log(a.pop); false }; note = method(:log); m.define_singleton_method(:log, &note); [eval(x), a]",
      (x, log) => {
        const m = Object.assign(new Mock(), { equals: () => (log(a.pop()), false) });
        const a: RubyArray<unknown> = rb([1, m, 2, m, 3]);
        return [SEARCHES[x](a), a];
      },
    );
  });
});

describe("An element's to_s and to_ary", () => {
  it("fall back on the default text when to_s is no string", () => {
    like("[mock(to_s: 1)].join", (log) => rb([mock(log, { toS: 1 })]).join());
  });

  it("cannot lead join or flatten round in a circle", () => {
    like(
      "a = []; a << Mock.new; a[0].define_singleton_method(:to_ary) { a }; [attempt { a.flatten }, attempt { a.join }]",
      () => {
        const a: unknown[] = [];
        a.push({ toAry: () => a });
        return [attempt(() => rb(a).flatten()), attempt(() => rb(a).join())];
      },
    );
  });

  it("make flatten! answer nil when nothing converts", () => {
    like("[mock(to_ary: nil)].flatten!", (log) => rb([mock(log, { toAry: null })]).flattenBang());
  });
});

describe("The arrays given to a block", () => {
  it("are new each time, and the block may keep or change them", () => {
    across(
      Object.keys(TUPLES),
      "a = [1, 2, 3]; kept = []; b = proc { |t| kept << log(t); t.reverse! << 0 }; eval(x); [kept, a]",
      (x, log) => {
        const [a, kept] = [rb([1, 2, 3]), rb<unknown>([])];
        TUPLES[x](a, (t) => (kept.push(log(t)), t.reverse().push(0)));
        return [kept, a];
      },
    );
  });

  it("come from a copy of the receiver where Ruby makes one", () => {
    across(
      Object.keys(TUPLES),
      "a = [1, 2, 3]; b = proc { |t| log(t); a.fill(0) }; eval(x)",
      (x, log) => {
        const a = rb([1, 2, 3]);
        return TUPLES[x](a, (t) => (log(t), a.fill(0)));
      },
    );
  });
});

describe("A function as an element", () => {
  it("is stored and found like any other value", () => {
    const f = () => 1;
    const a = RubyArray.of(f).push(f).unshift(f).insert(1, f);
    expect([a.size(), a.include(f), a.uniq().size(), a.delete(f), a.size()]).toEqual([
      4,
      true,
      1,
      f,
      0,
    ]);
  });
});
