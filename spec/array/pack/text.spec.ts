import { rb, sym } from "ruby-enumerable";
import { across, mock, pairs } from "../../core/fixtures";

function packsAll(directives: string, counts: string[], values: unknown[]): void {
  const templates = pairs([...directives], counts).map((parts) => parts.join(""));
  across(pairs(templates, values), "[x[1]].pack(x[0]).bytes", ([template, value]) => [
    ...rb([value]).pack(template),
  ]);
}

describe("Array#pack with a string directive", () => {
  it("pads and cuts strings", () => {
    packsAll("aAZ", ["", "0", "1", "3", "6", "*"], ["", "abc", "é😀", "a\0 ", null]);
  });

  it("writes bits and nibbles", () => {
    packsAll(
      "bBhH",
      ["", "0", "1", "2", "3", "8", "9", "20", "*"],
      ["", "1", "10110", "011000011", "fA9", "xyz!", "é", null],
    );
  });

  it("writes base64 and uuencoding in lines", () => {
    packsAll(
      "mu",
      ["", "0", "1", "2", "3", "4", "7", "63", "64", "100", "*"],
      ["", "a", "ab", "abc", "\0é", "abcdefg".repeat(20)],
    );
  });

  it("writes quoted-printable", () => {
    packsAll(
      "M",
      ["", "0", "1", "2", "5", "*"],
      ["", "a=b", "a \nb\t\n", "é\r\0\x7f", "a ", "ab ".repeat(40), 1, 1.5, null, sym("a"), [1]],
    );
  });

  it("refuses what is no string", () => {
    packsAll("aAZbHmu", [""], [1, null, true, sym("a"), []]);
  });

  it("converts with to_str, or to_s for M", () => {
    across([..."aAZbBhHmuM"], '[mock(to_str: "1")].pack(x).bytes', (x, log) => [
      ...rb([mock(log, { toStr: "1" })]).pack(x),
    ]);
  });
});
