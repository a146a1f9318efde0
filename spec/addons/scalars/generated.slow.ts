import { readFileSync } from "node:fs";
import { question } from "../../conformance/scalars/case";
import { generate, mismatchesIn, NAMES } from "../../conformance/scalars/cases";
import { Dice } from "../../conformance/scalars/dice";
import { DIFFERENCES } from "../../conformance/scalars/differences";

declare const evaluateRuby: (source: string) => string;

describe("generated calls", () => {
  it.each(NAMES)("of %s do what they do in Ruby", (name) => {
    const dice = new Dice(1);
    const cases = Array.from({ length: name === "format" ? 1000 : 100 }, () =>
      generate(name, dice),
    );
    const mismatches = mismatchesIn(cases, evaluateRuby(question(cases)));
    expect(mismatches.filter(({ excuse }) => !excuse)).toEqual([]);
  });

  it("show a wrong answer as a mismatch", () => {
    const answer = evaluateRuby(question([{ name: "ceil", args: [1.5] }]));
    expect(mismatchesIn([{ name: "floor", args: [1.5] }], answer)).toEqual([
      { name: "floor", source: "(1.5).floor()", ours: "=> 1", ruby: "=> 2", excuse: undefined },
    ]);
  });

  it("are excused only by differences that are documented", () => {
    const page = readFileSync("docs/scalars.md", "utf8");
    expect(Object.keys(DIFFERENCES).filter((words) => !page.includes(`| ${words} `))).toEqual([]);
  });
});
