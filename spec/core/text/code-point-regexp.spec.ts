import { copyOf } from "../../../lib/core/text/code-point-regexp";
import { Dice } from "../../conformance/scalars/dice";

const PIECES = [
  ..."[[]]^---\\\\\\(){}|?+,.abckpuxzB01478",
  ...["\\d", "\\W", "\\s", "\\b", "\\x41", "\\u0061", "\\cJ", "\\055", "(?<a>a)", "\\k<a>", "{1,}"],
];
const TEXTS = ["-^\\{}[],.\n\b\x01\x04\x07\0 !", "aabckpuxzAB01478m", "k<a>a{1,}"];

function compiled(source: string): RegExp | undefined {
  try {
    return new RegExp(source, "g");
  } catch {
    return undefined;
  }
}

describe("a RegExp that is made to go by code point", () => {
  it("matches what it did before, in text without astral characters", () => {
    const dice = new Dice(1);
    const sources = Array.from({ length: 3000 }, () =>
      dice.oneIn(2) ? dice.spell(PIECES, 5) : `[${dice.spell(PIECES, 6)}]`,
    );
    const patterns = sources.flatMap((source) => compiled(source) ?? []);
    const marked = (pattern: RegExp) => TEXTS.map((text) => text.replace(pattern, "<$&>")).join();
    const changed = patterns.filter((pattern) => marked(copyOf(pattern, "g")) !== marked(pattern));
    expect(changed.filter(({ source }) => !/\\u\{/.test(source))).toEqual([]);
  });

  it.each([
    "\\055",
    "[\\55]",
    "\\55",
    "(-)\\1?",
    "\\8?-",
    "\\k?\\x?\\u?\\p?-",
    "[\\B-]",
    "[^]",
    "[]?-",
  ])("takes a whole emoji after /%s/", (source) => {
    expect(copyOf(new RegExp(`${source}.`), "").exec("-😀")?.[0]).toBe("-😀");
  });

  it("reads properties and code points as Ruby does", () => {
    expect(copyOf(new RegExp("^\\p{L}[\\u{1f600}]$"), "").test("é😀")).toBe(true);
  });

  it("stays by unit if it names half of a character", () => {
    expect(copyOf(/[\ud800-\udbff][\udc00-\udfff]/, "").test("😀")).toBe(true);
    // eslint-disable-next-line no-misleading-character-class
    expect(copyOf(new RegExp("[\\ud83d\\ude00]"), "").test("👍")).toBe(false);
  });
});
