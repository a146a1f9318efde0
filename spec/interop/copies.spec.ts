import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { subjectsOf, type Package } from "./subjects";

// On the built package, as a bundler or a second node_modules gives it to a program.

const [{ text: minified }] = buildSync({
  stdin: {
    contents: 'export * from "ruby-enumerable"; export * from "ruby-enumerable/async";',
    resolveDir: ".",
  },
  format: "cjs",
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;

function load(): Package {
  const module = { exports: {} };
  new Function("module", minified)(module);
  return module.exports as Package;
}

const [a, b] = [load(), load()];

describe("a minified copy", () => {
  const { Enumerator, float, Random, range, rb, rbAsync, RubyHash, RubySet, send, step } = a;

  it("names each class as Ruby does, in errors", () => {
    const values = {
      Array: rb([]),
      Hash: RubyHash.of(),
      Set: RubySet.of(),
      Range: range(1, 2),
      Float: float(1),
      Random: new Random(1),
      Enumerator: rb([]).each(),
      "Enumerator::Lazy": rb([]).lazy(),
      "Enumerator::Chain": rb([]).chain(),
      "Enumerator::Product": Enumerator.product(),
      "Enumerator::ArithmeticSequence": step(1, 2),
      AsyncEnumerator: rbAsync([]),
    };
    for (const [name, value] of Object.entries(values)) {
      expect(() => send(value, "nope")).toThrow(
        `undefined method 'nope' for an instance of ${name}`,
      );
    }
  });

  it("keeps the names in inspect, and those of its errors", () => {
    expect(a.inspect([RubySet.of(1), rb([1]).lazy(), RubyHash, a.RubyTypeError])).toBe(
      "[Set[1], #<Enumerator::Lazy: [1]>, Hash, TypeError]",
    );
    expect(Enumerator.produce(() => 1).inspect()).toContain("Enumerator::Producer");
    for (const name of ["ArgumentError", "KeyError", "StopIteration", "FrozenError"] as const) {
      expect([String(new a[name]("no")), a.inspect(a[name])]).toEqual([`${name}: no`, name]);
    }
  });
});

describe("two copies", () => {
  const theirs = subjectsOf(b);
  // A Struct or a Data equals only one of its own class, and each copy has defined its own.
  const pairs = subjectsOf(a)
    .map((ours, i) => ({ ...ours, other: theirs[i].make }))
    .filter(({ name, byValue }) => byValue && !/Struct|Data|Random/.test(name));

  it.each(pairs)("compare, hash and inspect $name as one does", ({ make, other }) => {
    expect([a.equals(make(1), other(1)), a.eql(other(1), make(1))]).toEqual([true, true]);
    expect([a.equals(make(1), other(2)), a.eql(other(2), make(1))]).toEqual([false, false]);
    expect(
      a
        .rb([make(1), other(1), [other(1)], [make(1)], other(2)])
        .uniq()
        .size(),
    ).toBe(3);
    expect(a.inspect([other(1)])).toBe(a.inspect([make(1)]));
  });

  it("take each other's values as arguments", async () => {
    const results = [
      a
        .rb([b.rb([2]), a.rb([1])])
        .sort()
        .flatten(),
      a.rb({ a: 1 }).merge(b.rb({ b: 2 })),
      a.RubySet.of(1).union(b.RubySet.of(2)),
      a.rb([1, 2, 3]).get(b.range(1, 2)),
      a.rb([1, 5]).grep(b.range(1, 2)),
      a.rb([1]).zip(b.range(7, null)),
      a.rb([b.float(1), 1]).sum(),
      a.rb(b.rb(["a"]).eachWithIndex()).toA(),
      await a
        .rbAsync(b.rbAsync([1]))
        .chain(b.range(2, 3))
        .toA(),
    ];
    expect(a.inspect(results)).toBe(
      '[[1, 2], {"a" => 1, "b" => 2}, Set[1, 2], [2, 3], [1], [[1, 7]], 2.0, [["a", 0]], [1, 2, 3]]',
    );
  });

  it("end on a cycle that runs through both", () => {
    const [ours, other] = [a.rb<unknown>([]), b.rb<unknown>([])];
    ours.push(other.push(ours));
    expect([ours.inspect(), a.equals(ours, other)]).toEqual(["[[[...]]]", true]);
  });
});

describe("Vitest", () => {
  it("tells every class by its value", () => {
    const args = [
      "node_modules/vitest/vitest.mjs",
      "run",
      "--dir",
      __dirname,
      "--no-color",
      ".test.",
    ];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      encoding: "utf8",
      timeout: 60_000,
    });
    expect(status === 0 ? "" : stdout + stderr).toBe("");
    expect(stdout).toMatch(/Tests +\d+ passed/);
  });
});
