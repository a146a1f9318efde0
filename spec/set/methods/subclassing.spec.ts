import { tableFor } from "../../../lib/dispatch/lookup";
import { range, Range, rb, RubyArray, RubyHash, RubySet, send, type Each } from "ruby-enumerable";
import { transcript, twin } from "../../support/oracle";

// A subclass of Set needs Ruby's standard library, which the oracle lacks. These are its answers.

let calls: string[] = [];

class Noting extends RubySet<number> {}
for (const name of [
  "add",
  "each",
  "size",
  "include",
  "delete",
  "merge",
  "clear",
  "replace",
  "subtract",
  "toA",
] as const) {
  Object.defineProperty(Noting.prototype, name, {
    value(this: Noting, ...args: unknown[]) {
      calls.push(name);
      return Reflect.apply(Reflect.get(Object.getPrototypeOf(Noting.prototype), name), this, args);
    },
  });
}

class Lower extends RubySet<string> {
  override add(text: string) {
    return super.add(text.toLowerCase());
  }
}

describe("a subclass of Set", () => {
  it("has its add used by whatever adds", () => {
    const lower = () => Lower.of("a");
    const made = [
      Lower.new(["A"]),
      Lower.new(["A"], (s) => s),
      Lower.of("A"),
      new Lower(["A"]),
      lower().merge(["A"]),
      lower().or(["A"]),
      lower().plus(new Set("A")),
      lower().replace(["A"]),
      lower().xor(["B"]).xor(["B"]),
    ];
    expect(made.map((set) => [set.constructor, ...set])).toEqual(made.map(() => [Lower, "a"]));
  });

  it.each<[string, unknown[], string, ((member: number) => unknown)?]>([
    ["add?", [3], "include add"],
    ["merge", [[3]], "merge add"],
    ["|", [[3]], "merge add"],
    ["&", [[1]], "include add"],
    ["&", [RubySet.of(1, 2, 3)], "size each add add"],
    ["-", [[1]], "subtract delete"],
    ["^", [[1, 3]], "merge add add each include delete include add"],
    ["replace", [[3]], "replace clear merge add"],
    ["delete?", [1], "include delete"],
    ["flatten", [], "each add add"],
    ["join", [], "toA"],
    ["==", [RubySet.of(1, 2)], "size include include"],
    ["<=", [RubySet.of(1, 2)], "size each"],
    [">=", [RubySet.of(1)], "size"],
    ["===", [1], ""],
    ["length", [], ""],
    ["select!", [], "size each delete delete size", () => false],
    ["delete_if", [], "each delete delete", () => true],
    ["map!", [], "each replace", (n) => n],
    ["classify", [], "each add add", (n) => n],
    ["divide", [], "", (n) => n],
  ])("has %s call the overrides that Ruby's does", (...[name, args, expected, block]) => {
    const set = Noting.of(1, 2);
    calls = [];
    send(set, name, args, block);
    expect(calls.join(" ")).toBe(expected);
  });

  it("answers as a plain Set does, if its overrides change nothing", () => {
    const others: Each<number>[] = [
      [2, 3],
      RubySet.of(2),
      RubySet.of(1, 2, 3),
      Noting.of(2, 5),
      range(0, 1),
    ];
    for (const name of "| & - merge subtract replace == <= >= < > <=> intersect?".split(" ")) {
      const answers = (make: () => RubySet<number>) =>
        others.map((other) =>
          transcript(() => send(make(), name, [other])).replace("Noting", "Set"),
        );
      expect([name, answers(() => Noting.of(1, 2))]).toEqual([
        name,
        answers(() => RubySet.of(1, 2)),
      ]);
    }
  });
});

describe.each([
  [
    "Array",
    RubyArray,
    "each size [] fetch push",
    "K[[1, 2], [3, 4]]",
    (K: typeof RubyArray) => K.of([1, 2], [3, 4]),
  ],
  [
    "Hash",
    RubyHash,
    "each size [] []= default key? fetch dup",
    "K[1, 2, 3, 4]",
    (K: typeof RubyHash) => K.of(1, 2, 3, 4),
  ],
  [
    "Range",
    Range,
    "each size begin end to_a reverse_each",
    "K.new(1, 3)",
    (K: typeof Range) => new K(1, 3),
  ],
] as const)("a subclass of %s", (ruby, Base, hooks, source, make) => {
  it("has the overrides called that Ruby calls, and no others", () => {
    const table = tableFor(make(Base as never));
    // `<<` and `has_key?` are one JavaScript method with `push` and `key?`.
    const names = [...table.keys()].filter(
      (name) =>
        !/^(?:<<|has_key|cycle|shuffle|sample|to_enum|enum_for|lazy|chain|clone|tap|hash)/.test(
          name,
        ) && !hooks.split(" ").includes(name),
    );
    twin(
      `seen = nil; k = Class.new(${ruby}) { %w[${hooks}].each { |n| define_method(n) { |*a, &b| seen&.push(n); super(*a, &b) } } }
       %w[${names.join(" ")}].each { |m| all = []; [[], [1], [9], [{1 => 2}]].each { |a| seen = nil; o = ${source.replace("K", "k")}; seen = []; (o.send(m, *a) { 0 }; all |= seen) rescue nil }; seen = nil; log(m, all.sort) if all.any? }; nil`,
      (log) => {
        let seen: string[] = [];
        class K extends (Base as new () => object) {}
        for (const hook of hooks.split(" ")) {
          const { js } = table.get(hook)!;
          const original = Reflect.get(Base.prototype, js);
          Reflect.set(K.prototype, js, function (this: K, ...args: unknown[]) {
            seen.push(hook);
            return original.apply(this, args);
          });
        }
        for (const name of names) {
          const all = [[], [1], [9], [RubyHash.of(1, 2)]].flatMap((args) => {
            const receiver = make(K as never);
            seen = [];
            return transcript(() => void send(receiver, name, args, () => 0)).startsWith("=>")
              ? seen
              : [];
          });
          if (all.length > 0) log(name, rb(all).uniq().sort());
        }
      },
    );
  });
});

describe("a subclass's own protocols", () => {
  it("are used by the collections that hold it", () => {
    class Pair extends RubyArray<number> {
      override equals = () => true;
      override inspect() {
        return `pair ${super.inspect()}`;
      }
      override toS = () => "text";
    }
    twin(
      'k = Class.new(Array) { def ==(o) = true; def inspect = "pair #{super}"; def to_s = "text" }; [[k[1]].include?(5), [k[1]].inspect, "#{k[1]}"]',
      () => [rb([Pair.of(1)]).include(5), rb([Pair.of(1)]).inspect(), `${Pair.of(1)}`],
    );
  });
});
