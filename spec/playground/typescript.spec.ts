import { recordTypeScript } from "./support/running";

const run = (code: string) => recordTypeScript(code).ending;

function labels(code: string): string[] {
  return recordTypeScript(code).stages.map(({ label }) => label);
}

describe("evaluate", () => {
  it.each([
    ["the last statement's value", "const n: number = 2;\nrb([n] as number[]).sum()", "2"],
    ["nil for a declaration", "const n = 1;", "nil"],
    ["nil for no code", "", "nil"],
    ["with imports", 'import { range as r } from "ruby-enumerable";\nr(1, 2).toA()', "[1, 2]"],
    ["with a library name redeclared", "const step = 2; step", "2"],
    [
      "with a subclass",
      "class E extends Enumerator {}\nnew E(function* () {}) instanceof E",
      "true",
    ],
  ])("answers %s", (_, code, text) => {
    expect(run(code)).toMatchObject({ failed: false, text });
  });

  it.each([
    ["a syntax error", "1;\nrb([1)", 'SyntaxError: Unexpected token, expected "," (line 2)'],
    ["an unknown name", "1;\n\nnothing", "ReferenceError: nothing is not defined (line 3)"],
    ["a library error", "rb([1])\n.first(-1)", "ArgumentError: negative array size (line 2)"],
    [
      "a misspelt method",
      "rb([1]).each_slice(1)",
      expect.stringMatching(/\nDid you mean\? eachSlice$/),
    ],
    ["a thrown value", 'throw "up"', 'Thrown: "up"'],
    [
      "another import",
      'import x from "x"; x',
      'Error: only "ruby-enumerable" can be imported here, not "x" (line 1)',
    ],
  ])("explains %s", (_, code, text) => {
    expect(run(code)).toMatchObject({ failed: true, text });
  });

  it.each([
    ["range(1, 2).sum()", ["1..2", "sum"]],
    ['chars("a").first()', ['["a"]', "first"]],
    ["times(2, () => null)", []],
    ["Enumerator.produce(1, (n) => n).first()", ["Enumerator.produce", "first"]],
  ])("follows the chain in %s", (code, expected) => {
    expect(labels(code)).toEqual(expected);
  });

  it("finishes a run that is too long to record only when it is unwatched", () => {
    const code = 'p("a"); console.log("b", [null]); range(1, 1000).count(() => true)';
    expect(run(code)).toBeUndefined();
    expect(recordTypeScript(code, false)).toMatchObject({
      ending: { failed: false, text: "1000" },
      printed: '"a"\nb [nil]\n',
    });
  });

  it("cuts a flood of output short", () => {
    const { printed, ending } = recordTypeScript('times(10_000, (n) => p(n)); "x".repeat(1e5)');
    expect([printed.slice(20_000), ending!.text.length]).toEqual(["…\n(no more is kept)", 2001]);
  });
});
