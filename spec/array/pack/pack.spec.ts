import { rb } from "ruby-enumerable";
import { across, like, mock } from "../../core/fixtures";
import { untyped } from "../../support/oracle";

function packsWith(templates: string[]): void {
  across(templates, "[1, 2, 3].pack(x).bytes", (x) => [...rb([1, 2, 3]).pack(x)]);
}

describe("Array#pack", () => {
  it("reads counts, spaces and comments", () => {
    packsWith([
      "",
      "C",
      "C0",
      "C2",
      "C3",
      "C4",
      "C*",
      "C*C",
      "C*C*",
      "C02",
      " C\tC\n\v\f\rC",
      "C # note\nC",
      "C#C",
      "C 2",
      "C**",
      "C2*",
      "2",
    ]);
  });

  it("moves with x, X and @", () => {
    packsWith([
      "x",
      "x0",
      "x3C",
      "Cx*",
      "X",
      "X0",
      "C3X",
      "C3X2C",
      "CX2",
      "C2X*",
      "@",
      "C2@",
      "@0",
      "@3C",
      "C3@1C",
      "C2@*",
      "C3@1@3",
    ]);
  });

  it("refuses a misplaced modifier", () => {
    packsWith(["C_", "a!", "n<", "d>", "s<>", "s><", "s<<", "s!!", "s2<", "_", "<", "x!"]);
  });

  it("escapes only what is unprintable in the template that it shows", () => {
    packsWith(["\x7f", "\uffff", 'y\x01\\"']);
  });

  it("refuses an unknown directive", () => {
    packsWith(["y", "Cy", "%", "C\0C", "\x01", "é", "😀", "y\n", "y'\"", "C99999999999999999999"]);
  });

  it("converts the template with to_str", () => {
    like('[1].pack(mock(to_str: "C")).bytes', (log) => [
      ...rb([1]).pack(untyped(mock(log, { toStr: "C" }))),
    ]);
  });

  it("starts from the buffer", () => {
    across(["C", "@1C", "@4C", "XC"], '[1].pack(x, buffer: "ab".b).bytes', (x) => [
      ...rb([1]).pack(x, { buffer: Uint8Array.of(97, 98) }),
    ]);
  });

  it("refuses an unknown keyword", () => {
    like('[1].pack("C", bad: 1)', () => rb([1]).pack("C", untyped({ bad: 1 })));
  });

  it("refuses the pointer directives", () => {
    for (const template of "pP") expect(() => rb(["a"]).pack(template)).toThrow(/pointer/);
  });
});
