import fc from "fast-check";
import {
  ArgumentError,
  float,
  IndexError,
  range,
  rb,
  RubyHash,
  RubySet,
  RubyTypeError,
  StandardError,
  Struct,
  sym,
} from "ruby-enumerable";
import * as library from "ruby-enumerable";
import { PortMismatch, type VerifyOptions } from "ruby-enumerable/verify";
import { Temporal } from "temporal-polyfill";
import { untyped } from "../../support/oracle";
import { mismatchOf, rejectionOf, type Asked } from "./support";

class Point extends Struct.new("x", "unitPrice")<[number, number]> {}
class Overdrawn extends StandardError {}

const fail = (error: unknown) => () => {
  throw error;
};

/** What `verify` does on any Ruby. */
export function checking(ruby: Asked) {
  /** Where the two differ, if they do. An input on which both answer comes first. */
  async function pathTo(
    source: string,
    port: () => unknown,
    options: VerifyOptions<[boolean]> = {},
  ) {
    const work = ruby.verify(
      `->(go) { (${source}) if go }`,
      (go: boolean) => (go ? port() : null),
      {
        examples: [[false], [true]],
        runs: 0,
        ...options,
      },
    );
    return work.then(
      () => "none",
      (error: Error) => (error instanceof PortMismatch ? error.path : Promise.reject(error)),
    );
  }

  beforeAll(() =>
    ruby.call(
      "-> { Point = Struct.new(:x, :unit_price); Overdrawn = Class.new(StandardError); nil }",
    ),
  );

  describe("the comparison", () => {
    // prettier-ignore
    it.each<[string, unknown, string, string]>([
      ["[1, 2]", rb([1, 2n]), "none", "none"],
      ["nil", undefined, "none", "none"],
      ["Float::NAN", NaN, "none", "none"],
      ["Set[1, [2]]", new Set([[2], 1]), "none", "none"],
      ["Point.new(1, 2)", new Point(1, 2), "none", "none"],
      ["Time.at(1.0005)", new Date(1000), "none", "none"],
      ["[:a]", ["a"], "none", "result[0]"],
      ["{ a: 1 }", { a: 1 }, "none", "result[:a]"],
      ["2.0", 2, "none", "result"],
      ["2", float(2), "none", "result"],
      ["1e22", 1e22, "none", "result"],
      ["-0.0", float(0), "none", "result"],
      ["Point.new(1, 2)", { x: 1, unit_price: 2 }, "none", "result"],
      ["Point.new(1, 2)", Struct.new("x", "unit_price").new(1, 3), "result.unit_price", "result.unit_price"],
      ['{ "a" => 1, "b" => 2 }', { b: 2, a: 1 }, "none", "result"],
      ['{ a: 1, "a" => 2 }', RubyHash.of<unknown>([["a", 2], [sym("a"), 1]]), "none", "result"],
      ['{ a: 1, "a" => 1 }', { a: 1 }, 'result["a"]', "result[:a]"],
      ['{ "a" => nil }', {}, 'result["a"]', 'result["a"]'],
      ["{}", { a: undefined }, 'result["a"]', 'result["a"]'],
      ['{ "unit_price" => 1 }', { unitPrice: 1 }, 'result["unit_price"]', 'result["unit_price"]'],
      ["{ 1 => 2 }", { 1: 2 }, "result[1]", "result[1]"],
      ["[[1], [2, 3]]", [[1], [2]], "result[1][1]", "result[1][1]"],
      ["[1]", [1, null], "result[1]", "result[1]"],
      ["0.3", 0.1 + 0.2, "result", "result"],
      ["2**53 + 1", 2 ** 53, "result", "result"],
      ['"1"', 1, "result", "result"],
      ["false", null, "result", "result"],
      ["Set[1]", [1], "result", "result"],
      ["Set[1]", RubySet.of(1, 2), "result", "result"],
      ["1..2", range(1, 2, true), "result", "result"],
      ["1..2", range(1, 3), "result.end", "result.end"],
      ["Time.at(1)", new Date(1001), "result", "result"],
      ["[1]", rb([1]).each(), "result", "result"],
    ])("of %s, in row %#, finds the first difference", async (source, value, path, exactPath) => {
      expect(await pathTo(source, () => value)).toBe(path);
      expect(await pathTo(source, () => value, { exact: true })).toBe(exactPath);
    });

    it.each<[string, unknown, string]>([
      ["ArgumentError", new ArgumentError("other words"), "none"],
      ["ArgumentError", new Error("no Ruby name"), "none"],
      ["ArgumentError", "a string", "none"],
      ["NoMethodError", new TypeError("JavaScript's own"), "none"],
      ["Overdrawn", new Overdrawn(), "none"],
      ["NoMethodError", new RubyTypeError(), "result"],
      ["KeyError", new IndexError(), "result"],
      ["StandardError", new Overdrawn(), "result"],
      ["Overdrawn", Object.assign(new Error(), { name: "IOError" }), "result"],
    ])("of a raised %s with %s differs at %s", async (name, error, path) => {
      expect(await pathTo(`raise ${name}`, fail(error))).toBe(path);
    });

    it("needs both sides to raise, or neither", async () => {
      expect(await pathTo("raise", () => null)).toBe("result");
      expect(await pathTo("nil", fail(new Error()))).toBe("result");
      expect(await pathTo("nil", () => Promise.reject(new Error()))).toBe("result");
    });

    it("covers the arguments as each side left them", async () => {
      const examples: [number[]][] = [[[1]]];
      await ruby.verify("->(a) { a.pop }", async (a: number[]) => a.pop(), { examples, runs: 10 });
      const error = await mismatchOf(
        ruby.verify("->(a) { a.pop }", (a: number[]) => a.at(-1), { examples }),
      );
      expect(error.path).toBe("arguments[0][0]");
      expect(error.ruby.outcome).toBe("returned 0, and left the arguments as []");
      expect(examples).toEqual([[[1]]]);
    });
  });

  describe("symbolKeys", () => {
    it.each([
      ["->(a, b:) { [a, b] }", [1, { b: { c: 2 } }], [1, { c: 2 }]],
      ["->(a, b: 0) { [a, b] }", [{ b: 2 }], [{ b: 2 }, 0]],
      ["->(a, b: 0) { [a, b] }", [1, {}], [1, 0]],
      ["->(a) { a[:b] }", [{ b: 2 }], 2],
      ["Struct.new(:b, keyword_init: true).method(:new) >> :b.to_proc", [{ b: 2 }], 2],
      ["Class.new { def call(b:) = b }.new", [{ b: 2 }], 2],
    ])("lets %s take %j", async (callable, args, result) => {
      const options = { examples: [args], runs: 0, symbolKeys: true, exact: true };
      expect((await ruby.verify(callable, (..._: unknown[]) => result, options)).raised).toBe(0);
    });
  });

  describe("a mismatch", () => {
    it("shows the smallest input, both outcomes, the path and the seed", async () => {
      const halves = (all: number[]) => all.map((n) => Math.trunc(n / 2));
      const options = { examples: [[[40, -75, 12]]] as [number[]][], seed: 7 };
      const error = await mismatchOf(
        ruby.verify("->(all) { all.map { _1 / 2 } }", halves, options),
      );
      expect([error.name, error.input, error.seed]).toEqual(["PortMismatch", [[-1]], 7]);
      expect(error.message).toBe(`\
The port differs from Ruby at result[0]: Ruby has -1, and the port has 0.

In Ruby:
  (->(all) { all.map { _1 / 2 } }).call([-1])
  returned [-1]
In TypeScript:
  halves([-1])
  returned [0]

Found on example 1, with seed: 7`);
    });

    it("has calls that give the same input when pasted", async () => {
      const args = [
        [null, undefined, true, 2n ** 70n, 0.5, float(2), NaN, -Infinity],
        rb(["é\u00a0\n#{a}😀", sym("a b")]),
        { a: new Map([[[1], new Set([2])]]), "b c": RubyHash.of([[1, RubySet.of(2)]]) },
        [range(-2, null), range(1, 2, true), new Date(-877), Temporal.PlainDate.from("2026-01-02")],
        JSON.parse('{ "__proto__": 1 }') as object,
      ];
      const options = { arbitrary: fc.constant(args), symbolKeys: true };
      const error = await mismatchOf(
        ruby.verify("->(*all, **last) { [*all, last] }", (..._: unknown[]) => null, options),
      );
      const pasted = () =>
        new Function("Temporal", ...Object.keys(library), "port", `return ${error.port.call}`)(
          Temporal,
          ...Object.values(library),
          (...all: unknown[]) => all,
        ) as unknown;
      expect(library.inspect(pasted())).toBe(library.inspect(args));
      expect(await pathTo(error.ruby.call, pasted, { symbolKeys: true, exact: true })).toBe("none");
    });

    it.each<[string, (...args: never[]) => unknown, unknown[], unknown[]]>([
      [
        "->(a, n) { a.sum < n }",
        (a: number[], n: number) => rb(a).sum() <= n,
        [[120, 450], 570],
        [[], 0],
      ],
      [
        "->(s, n) { s.size < n }",
        (s: string, n: number) => [...s].length <= n,
        ["hello", 5],
        ["", 0],
      ],
      ["->(a) { a.uniq.size }", (a: string[]) => a.length, [["fig", "pear", "fig"]], [["", ""]]],
      ["->(x) { x.round }", Math.round, [-1234.5], [-0.5]],
      ["->(n) { n > 4321 }", () => false, [99999], [4322]],
    ])("of %s is shrunk", async (callable, port, example, smallest) => {
      const error = await mismatchOf(ruby.verify(callable, port, { examples: untyped([example]) }));
      expect(error.input).toEqual(smallest);
    });
  });

  describe("the inputs", () => {
    async function inputsOf(options: VerifyOptions<[number]>) {
      const seen: number[] = [];
      await ruby.verify("->(_) {}", (n: number) => void seen.push(n), { runs: 20, ...options });
      return seen;
    }

    it("are the examples, and then those of the seed", async () => {
      const [one, same, other] = await Promise.all(
        [1, 1, 2].map((seed) => inputsOf({ examples: [[5]], seed })),
      );
      expect([one[0], one.length, new Set(one).size]).toEqual([5, 21, 21]);
      expect(same).toEqual(one);
      expect(other).not.toEqual(one);
    });

    it("keep within `only`, also while they shrink", async () => {
      const options = { examples: [[70]] as [number][], only: (n: number) => n > 6 };
      expect(Math.min(...(await inputsOf(options)))).toBeGreaterThan(6);
      expect(
        (await mismatchOf(ruby.verify("->(n) { n }", (n: number) => -n, options))).input,
      ).toEqual([7]);
    });

    it("may come from an arbitrary, which shrinks them", async () => {
      const arbitrary = fc.tuple(fc.integer({ min: 10, max: 500 }).map((n) => 2 * n));
      const work = ruby.verify("->(n) { n < 101 }", (_: number) => true, { arbitrary });
      expect((await mismatchOf(work)).input).toEqual([102]);
    });
  });

  describe("a check that shows nothing", () => {
    it("is one where Ruby always raised", async () => {
      const work = ruby.verify("->(n) { n.nope }", fail(new Error()), {
        examples: untyped([[1]]),
        runs: 5,
      });
      expect((await rejectionOf(work)).message).toMatch(
        /raised on every input.*call\(1\).*NoMethodError/,
      );
    });

    it.each<[object, string]>([
      [{}, "needs at least one of `examples`"],
      [{ examples: [1, 2] }, "examples has to be an array of argument lists"],
      [{ examples: [[1]], run: 5 }, "unknown option run"],
      [{ examples: [[1]], runs: -1 }, "runs has to be a count"],
      [{ examples: [[1]], runs: 0, only: () => false }, "Nothing was checked"],
      [{ examples: [["a"]], only: () => false }, "`only` refused"],
      [{ arbitrary: fc.integer() }, "arbitrary has to give argument lists"],
    ])("is one with the options %p", async (options, message) => {
      await expect(ruby.verify("->(_) {}", () => null, options)).rejects.toThrow(message);
    });
  });
}
