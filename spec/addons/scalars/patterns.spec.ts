import { runInNewContext } from "node:vm";
import {
  deletePrefix,
  gsub,
  index,
  partition,
  rindex,
  scan,
  slice,
  split,
  sub,
} from "ruby-enumerable/scalars";
import { watchMatches } from "../../../lib/addons/scalars/text/patterns";

describe("a RegExp", () => {
  const uses = (pattern: RegExp) => [
    split("a1b2", pattern),
    scan("a1b2", pattern),
    partition("a1b2", pattern),
    slice("a1b2", pattern),
    index("a1b2", pattern),
    rindex("a1b2", pattern),
    sub("a1b2", pattern, "-"),
    gsub("a1b2", pattern, "-"),
  ];

  it.each(["g", "y", "gy", "d"])(
    "gives the same answers with the flags %s, and keeps its lastIndex",
    (flags) => {
      const pattern = Object.assign(new RegExp("\\d", flags), { lastIndex: 2 });
      expect(uses(Object.freeze(pattern))).toEqual(uses(/\d/));
      expect(pattern.lastIndex).toBe(2);
    },
  );

  it("may come from another realm", () => {
    expect(uses(runInNewContext("/\\d/") as RegExp)).toEqual(uses(/\d/));
  });

  it("may be used again inside its own block", () => {
    const word = /\w+/g;
    expect(gsub("ab cd", word, (outer) => gsub(`${outer} x`, word, "<\\0>"))).toBe(
      "<ab> <x> <cd> <x>",
    );
  });

  it("keeps the exec of its subclass", () => {
    class Blind extends RegExp {
      override exec = () => null;
    }
    expect([index("a", /a/), index("a", new Blind("a"))]).toEqual([0, null]);
  });

  it.each(["\\-.", "\\_?-.", "[\\w-.].", "[.-\\d].", "[\\#\\-].", "{?-.", "]?-.", "-{1}}?."])(
    "goes by code point even as /%s/, which the u flag refuses",
    (source) => {
      expect(() => new RegExp(source, "u")).toThrow(SyntaxError);
      expect(slice("-😀", new RegExp(source))).toBe("-😀");
    },
  );

  it("makes no range of a hyphen after a set of characters", () => {
    expect(gsub("m-5", /[\d-a-z]/, "_")).toBe("m__");
  });

  it("is refused where it cannot go by code point and would cut a character", () => {
    const repeated = new RegExp("(?=-)+-.");
    expect(slice("-a", repeated)).toBe("-a");
    expect(() => slice("-😀", repeated)).toThrow("matched half of a character");
  });
});

describe("a string pattern", () => {
  it("never matches half of a character", () => {
    expect([index("😀", "\ude00"), rindex("😀", "\ud83d"), deletePrefix("😀", "\ud83d")]).toEqual([
      null,
      null,
      "😀",
    ]);
  });
});

describe("a watcher of matches", () => {
  let last: string | null | undefined;
  beforeEach(() => watchMatches((match) => (last = match?.[0] ?? null)));
  afterEach(() => watchMatches(undefined));

  it("knows each match while the block runs, and the last one afterwards", () => {
    expect(gsub("a1b2", /\d/, () => `<${last}>${index("x", /x/)}`)).toBe("a<1>0b<2>0");
    expect(last).toBe("2");
  });

  it("knows of a failure", () => {
    sub("a", /a/, "");
    expect(last).toBe("a");
    scan("a", /b/);
    expect(last).toBeNull();
  });
});
