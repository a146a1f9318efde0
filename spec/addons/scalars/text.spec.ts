import { range, rb, RubyHash, sym } from "ruby-enumerable";
import { bytes, capitalize, gsub, split, sub, swapcase } from "ruby-enumerable/scalars";
import { BLOCK } from "../../conformance/scalars/case";
import { twin, untyped } from "../../support/oracle";
import { likeRuby } from "./tables";

describe("taking apart", () => {
  likeRuby(
    "split",
    [" a \t b\n"],
    ["a,b,,", ","],
    [",a,,", ",", -1],
    [" a b c ", " ", 2],
    ["a😀", ""],
    [" a b", / /],
    ["a1b", /(\d)|(x)/],
    ["", ",", -1],
    ["a\u00a0b\0c"],
    ["a b", BLOCK],
    ["a", 1],
  );
  likeRuby(
    "lines",
    ["a\n\nb"],
    ["a\r\nb\r", { chomp: true }],
    ["a\n\n\nb\n", ""],
    ["a;b", ";"],
    ["a\nb", null],
    ["a", { strip: true }],
  );
  likeRuby(
    "scan",
    ["aaa", "aa"],
    ["a😀", /./],
    ["ab", /x*/],
    ["ab", /(a)|(b)/],
    ["ab", /(?<x>a)(b)/],
    ["ab", /(.)/, BLOCK],
  );
  likeRuby("partition", ["a=b=c", /=/], ["abc", "x"], ["abc", ""], ["a", null]);
  likeRuby("rpartition", ["a12b", /\d+/], ["abc", "x"], ["a😀", /./]);
  likeRuby(
    "slice",
    ["a😀c", 1],
    ["abc", 3],
    ["abc", 3, 1],
    ["abc", 4, 1],
    ["abc", 1, -1],
    ["😀bc", range(-2, null)],
    ["abc", "bc"],
    ["abc", /(b)(x)?/, 2],
    ["abc", /(?<x>b)/, "x"],
    ["abc", /b/, "x"],
    ["abc", null],
  );
  likeRuby(
    "index",
    ["😀ab", "b"],
    ["abc", "", 3],
    ["abc", "", 4],
    ["a😀a", /a/, 1],
    ["abc", /a/, -4],
    ["a", 1],
  );
  likeRuby("rindex", ["a😀a", "a"], ["aaa", /a+/], ["abc", "", 9], ["abab", "ab", -3]);
  likeRuby("bytes", ["é😀"], ["ab", BLOCK]);
  likeRuby("codepoints", ["é😀"], [""]);

  it("refuses the bytes of a lone surrogate", () => {
    expect(() => bytes("\ud83d")).toThrow("a lone surrogate has no bytes in UTF-8");
  });

  it("takes an object with toStr, and nothing else, for text", () => {
    expect(split(untyped({ toStr: () => "a b" })).toArray()).toEqual(["a", "b"]);
    expect(() => split(untyped(null))).toThrow("no implicit conversion of nil into String");
  });
});

describe("substituting", () => {
  likeRuby(
    "sub",
    ["abc", /b/, "[\\0|\\&|\\`|\\'|\\\\|\\q]"],
    ["abc", /(b)/, "$1$&\\1\\2"],
    ["a.c", ".", "\\0\\0"],
    ["abc", /(?<x>b)/, "\\k<x>\\1"],
    ["abc", /b/, "\\k<x>"],
    ["abc", /b/],
    ["abc", /b/, 1],
  );
  likeRuby(
    "gsub",
    ["a😀", "", "-"],
    ["abc", /b*/, "-"],
    ["abc", /./, { a: 1, b: null }],
    ["ab", /./, BLOCK],
    ["ab", /./, RubyHash.new("?").update({ a: "\\0" })],
    ["constructor", /\w+/, {}],
    ["ab", /b/],
  );

  it("answers an Enumerator whose block gives the replacements", () => {
    twin(`"a a".gsub("a").with_index { |s, i| s * (i + 2) }`, () =>
      gsub("a a", "a").withIndex((s, i) => s.repeat(i + 2)),
    );
    twin(`e = "ab".gsub(/./); [e.size, e.next, e.next]`, () => {
      const matches = gsub("ab", /./);
      return [matches.size(), matches.next(), matches.next()];
    });
  });

  it("reads a Map, and asks a Hash's default block", () => {
    expect(gsub("ab", /./, new Map([["a", "x"]]))).toBe("x");
    const doubling = RubyHash.new<string, string>((_, key) => key + key);
    twin(`"ab".gsub(/./, Hash.new { |_, key| key + key })`, () => gsub("ab", /./, doubling));
  });

  it("refuses an async block, whose promise is no text", () => {
    expect(() => sub("a", "a", () => "b")).not.toThrow();
    expect(() => sub("a", "a", async () => Promise.resolve("b"))).toThrow("cannot be async");
  });
});

describe("translating", () => {
  likeRuby(
    "tr",
    ["hello", "el", "ip"],
    ["hello", "a-y", "b"],
    ["hello", "^l", "*"],
    ["a-b", "a\\-", "12"],
    ["a^", "^", "x"],
    ["aa", "aa", "xy"],
    ["hello", "l", ""],
    ["a😀", "😀a", "é日"],
    ["a", "z-a", "b"],
  );
  likeRuby("squeeze", ["aab😀😀"], ["aabb", "a-z", "^b"]);
  likeRuby("deleteChars", ["hello", "l", "lo"], ["a-b", "a-"], ["a"]);
  likeRuby("countChars", ["hello", "a-z", "^l"], ["a😀", "^a"], ["a", ""], ["a", sym("a")]);
});

describe("trimming", () => {
  likeRuby(
    "chomp",
    ["a\r\n"],
    ["a\r"],
    ["a\n\r"],
    ["a\r\n\n", ""],
    ["a\r", ""],
    ["ab", "b"],
    ["a\n", null],
  );
  likeRuby("chop", [""], ["a😀"], ["a\r\n"], ["a\n\r"]);
  likeRuby("strip", ["\0\t a \0\n"], ["\u00a0a\u3000"], ["12a3", "0-9"]);
  likeRuby("lstrip", [" a "], ["😀a😀", "😀"]);
  likeRuby("rstrip", [" a "], ["😀a😀", "😀"]);
  likeRuby("deletePrefix", ["aab", "a"], ["ab", "b"], ["a", /a/]);
  likeRuby("deleteSuffix", ["abb", "b"], ["ab", ""], ["b", "ab"]);
});

describe("letters", () => {
  likeRuby("succ", [""], ["Az"], ["zz99"], ["a-9"], ["-"], ["1.9.9"]);
  likeRuby("capitalize", ["hELLO wORLD"], ["ΟΔΟΣ"], ["ßa"], ["1A"], [""]);
  likeRuby("swapcase", ["Hello Σ"], ["ΟΔΟΣ"]);

  // Only blocks that Unicode has long since filled, so that the engine's version does not matter.
  const blocks = [
    [0, 0x19a],
    [0x19c, 0x263],
    [0x265, 0x58f],
    [0x10a0, 0x10ff],
    [0x1c90, 0x1cbf],
    [0x1e00, 0x24ff],
    [0xfb00, 0xfb17],
    [0x10400, 0x1044f],
  ];

  it.each(blocks)("change case as in Ruby from code point %d to %d", (first, last) => {
    const letters = rb(range(first, last).toA()).map((point) => String.fromCodePoint(point));
    const source = `(${first}..${last}).map { [_1].pack("U") }`;
    const points = (text: string) => Array.from(text, (letter) => letter.codePointAt(0)).join("+");
    twin(`${source}.map { _1.capitalize.codepoints.join("+") }`, () =>
      letters.map(capitalize).map(points),
    );
    twin(`${source}.map { _1.swapcase.codepoints.join("+") }`, () =>
      letters.map(swapcase).map(points),
    );
  });
});

describe("padding", () => {
  likeRuby("ljust", ["😀", 4, "é😀"], ["abc", -1], ["a", 3, ""]);
  likeRuby("rjust", ["a", 4.9, "12"], ["a", null]);
  likeRuby("center", ["a", 4], ["a", 8, "123"]);
});
