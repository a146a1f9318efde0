import { Decimal } from "decimal.js";
import { float, range, rb, sym } from "ruby-enumerable";
import { Temporal } from "temporal-polyfill";
import { derivedInputs } from "../../../../lib/addons/verify/inputs/sources";
import type { Term } from "../../../../lib/addons/verify/values/terms";
import { toTerm } from "../../../../lib/addons/verify/values/to-term";
import { toValue } from "../../../../lib/addons/verify/values/to-value";

type Clues = Partial<Record<"literals" | "walked" | "widths", unknown[]>>;

/** The inputs that are generated from examples, and the first steps of shrinking some of them. */
function termsFrom(examples: unknown[][], { literals = [], walked = [], widths = [] }: Clues = {}) {
  const plan = { runs: 200, seed: 1, exact: false, symbolKeys: false, allows: () => true };
  const clues = [toTerm([literals, [], walked, widths])];
  const source = derivedInputs(clues, { ...plan, examples: examples.map((it) => toTerm(it)) });
  const inputs = [...source.generate()];
  const shrunk = inputs.slice(-3).flatMap((input) => [...input.smaller()]);
  return [...inputs, ...shrunk].map(({ args }) => args);
}

const inputsFrom = <A extends unknown[]>(examples: A[], clues?: Clues) =>
  termsFrom(examples, clues).map((args) => toValue(args) as A);

/** Each way down to a value, with its kinds and JavaScript classes. */
function pathsIn({ kind, items, like }: Term, path: string): string[] {
  const here = `${path} ${kind} ${like?.constructor.name}`;
  if (kind !== "Hash") return [here, ...items.flatMap((item) => pathsIn(item, here))];
  const keys = items.map((pair) => pair.items[0].text);
  return [
    `${here} ${keys.sort()}`,
    ...items.flatMap(({ items: [key, value] }) => pathsIn(value, `${here}.${key.text}`)),
  ];
}

const pathsOf = (all: Term[]) =>
  new Set(all.flatMap(({ items }) => items.flatMap((item, i) => pathsIn(item, `${i}`))));

describe("generated inputs", () => {
  // prettier-ignore
  it.each<[unknown[][]]>([
    [[[100, [1, 2]], [5, [0.5, 2]]]],
    [[[[0.5, 1.25], [3n], [float(2)], [new Decimal("1.5")], 7]]],
    [[[[{ id: 1, note: null, tags: ["a"] }, { id: 2, note: "x", tags: [] }], { id: 3, count: 4 }]]],
    [[[rb([sym("a")]), new Set(["b"]), [true], { deep: { x: 1, y: 2.5 } }], [rb([]), new Set(), []]]],
    [[[range(1, 5), [new Date(0)], Temporal.PlainDate.from("2026-05-06"), [["a", 1], ["b", 2]]]]],
  ])("have at each place the kinds of the examples, and no others", (examples) => {
    expect(pathsOf(termsFrom(examples))).toEqual(pathsOf(examples.map((it) => toTerm(it))));
  });

  it("do not mix kinds that no example mixes", () => {
    for (const [list, item] of inputsFrom<[unknown[], unknown]>([
      [[1, 2], 3],
      [["a"], "b"],
    ]))
      expect(list.filter((it) => typeof it !== typeof item)).toEqual([]);
  });

  it("keep the ends of a Range of strings, which could else be too long to list", () => {
    const ends = inputsFrom([[range("a", "e")]]).flatMap(([it]) => [it.begin(), it.end()]);
    expect(new Set(ends)).toEqual(new Set("ae"));
  });

  it("have the lists and numbers that break ports", () => {
    const lists = inputsFrom([[[40, 25, 31], 7]]) as [number[], number][];
    const wanted: Record<string, (list: number[], n: number) => boolean> = {
      empty: (list) => list.length === 0,
      single: (list) => list.length === 1,
      repeated: (list) => new Set(list).size < list.length,
      reversed: (list) => list.join() === "31,25,40",
      negative: (list) => list.length > 1 && list.every((it) => it < 0),
      longer: (list) => list.some((it) => it >= 1000),
      zero: (_, n) => n === 0,
      recurring: (list, n) => n > 12 && list.includes(n),
      size: (list, n) => n === list.length,
    };
    expect(Object.keys(wanted).filter((name) => !lists.some((it) => wanted[name](...it)))).toEqual(
      [],
    );
  });

  it("have the limits and words in Ruby's code", () => {
    const inputs = inputsFrom([[20, "basic"]], { literals: [86400, "gold"] }).flat();
    expect(inputs).toEqual(expect.arrayContaining([86400, "gold", ""]));
  });

  it("change the keys of a Hash that Ruby goes through, unless it names one", () => {
    const sizes = (clues: Clues) =>
      new Set(inputsFrom([[{ a: 1, b: 2 }]], clues).map(([hash]) => Object.keys(hash).length));
    expect(sizes({})).toEqual(new Set([2]));
    expect(sizes({ walked: ["a"], literals: ["b"] })).toEqual(new Set([2]));
    expect([...sizes({ walked: ["a"] })]).toEqual(expect.arrayContaining([0, 1, 3]));
  });

  it("keep the width of rows, and of what Ruby destructures", () => {
    const inputs = inputsFrom<[number[][], number[]]>([[[[1, 2, 3]], [4, 5]]], { widths: [2] });
    expect(new Set(inputs.flatMap(([rows]) => rows.map((row) => row.length)))).toEqual(
      new Set([3]),
    );
    expect(new Set(inputs.map(([, point]) => point.length))).toEqual(new Set([2]));
  });
});
