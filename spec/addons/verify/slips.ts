import { chars, rb } from "ruby-enumerable";
import { div, round, split } from "ruby-enumerable/scalars";
import { mismatchOf, type Asked } from "./support";

export const SLIPS_FILE = "./spec/addons/verify/slips.rb";

interface Slip {
  name: string;
  slip: string;
  examples: never[][];
  wrong: (...args: never[]) => unknown;
  mended: (...args: never[]) => unknown;
}

function slip<A extends unknown[]>(
  name: string,
  slip: string,
  examples: A[],
  wrong: (...args: A) => unknown,
  mended: (...args: A) => unknown,
): Slip {
  return { name, slip, examples, wrong, mended } as unknown as Slip;
}

const totalOf = (lines: { cents: number; count: number }[]) =>
  rb(lines).sum((line) => line.cents * line.count);

// prettier-ignore
const SLIPS = [
  slip("podium", "sorts numbers as text", [[[3, 1, 4, 2]]],
    (scores: number[]) => [...scores].sort().slice(-3),
    (scores) => rb(scores).sort().last(3)),
  slip("share", "divides towards zero", [[100, 3]],
    (cents: number, people: number) => (people === 0 ? null : Math.trunc(cents / people)),
    (cents, people) => (people === 0 ? null : div(cents, people))),
  slip("whole_degrees", "rounds a negative half up", [[20.4], [18.5]],
    (reading: number) => Math.round(reading),
    (reading) => round(reading)),
  slip("warmest", "has a maximum of nothing", [[[12, 19]]],
    (readings: number[]) => Math.max(...readings),
    (readings) => rb(readings).max()),
  slip("winner", "gives a tie to the last", [[[{ name: "Ada", score: 31 }, { name: "Ben", score: 74 }]]],
    (players: { name: string; score: number }[]) => [...players].sort((a, b) => a.score - b.score).at(-1)?.name,
    (players) => rb(players).maxBy((player) => player.score)?.name),
  slip("retries", "takes zero for false", [[{ retries: 5 }], [{ retries: null }]],
    (settings: { retries: number | null }) => settings.retries || 3,
    (settings) => settings.retries ?? 3),
  slip("initial", "cuts a character in two", [["Ada"]],
    (name: string) => name[0],
    (name) => chars(name).first()),
  slip("fields", "keeps empty fields at the end", [["tea,jam"]],
    (line: string) => (line === "" ? [] : line.split(",")),
    (line) => split(line, ",")),
  slip("shared", "keeps repeats", [[[10, 20, 30], [20, 40]]],
    (mine: number[], yours: number[]) => mine.filter((id) => yours.includes(id)),
    (mine, yours) => rb(mine).and(yours)),
  slip("counts", "counts in an object that has keys already", [[["to", "be", "to"]]],
    (words: string[]) => words.reduce<Record<string, number>>((all, word) => ({ ...all, [word]: (all[word] ?? 0) + 1 }), {}),
    (words) => rb(words).tally()),
  slip("cheapest", "sorts its argument in place", [[[5, 8]]],
    (prices: number[]) => prices.sort((a, b) => a - b)[0],
    (prices) => rb(prices).min()),
  slip("shipping", "has > for >=", [[[{ cents: 1200, count: 2 }, { cents: 350, count: 1 }]]],
    (lines: { cents: number; count: number }[]) => (totalOf(lines) > 7500 ? 0 : 499),
    (lines) => (totalOf(lines) >= 7500 ? 0 : 499)),
];

/** @param seeds how many to try: on each wrong port, and on each mended one */
export function slips(ruby: Asked, seeds: { wrong: number; mended: number }, runs?: number) {
  describe.each(SLIPS)("a port of $name that $slip", ({ name, examples, wrong, mended }) => {
    const callable = `Slips.method(:${name})`;

    it("is right on its examples, and is caught", async () => {
      await ruby.verify(callable, wrong, { examples, runs: 0 });
      for (let seed = 0; seed < seeds.wrong; seed++)
        await mismatchOf(ruby.verify(callable, wrong, { examples, seed }));
    });

    it("passes once it is mended", async () => {
      for (let seed = 0; seed < seeds.mended; seed++) {
        const summary = await ruby.verify(callable, mended, { examples, seed, runs });
        expect(summary).toEqual({ inputs: examples.length + (runs ?? 200), raised: 0, seed });
      }
    });
  });
}
