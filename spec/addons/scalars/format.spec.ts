import { float, KeyError, rb, RubyHash, sym } from "ruby-enumerable";
import { format } from "ruby-enumerable/scalars";
import { likeRuby } from "./tables";

const named = { [sym("a")]: 1.5, [sym("b")]: null };

describe("format", () => {
  describe("of Integers", () => {
    likeRuby(
      "format",
      ["%5d|%-5d|%05d|%+d|% d|%.3d", 1, 2, -3, 4, 5, 6],
      ["%i %u", -3.9, "0x1f"],
      ["%d", 10n ** 30n],
      ["%#x %#X %#o %#b %#B", 255, 255, 8, 5, 0],
      ["%x %#o %08b %.6X %+x", -255, -8, -5, -1, -255],
      ["%d", null],
      ["%d", "a"],
      ["%d", NaN],
    );
  });

  describe("of Floats", () => {
    likeRuby(
      "format",
      ["%f %.0f %.0f %#.0f", 1.5, 0.5, 2.5, 1.5],
      ["%.2f %.2f %.2f", 2.675, 1.005, 0.125],
      ["%.120f", 0.1],
      ["%f", float(1e25)],
      ["%.1f", 10n ** 25n + 1n],
      ["%f", float(-0)],
      ["%e %.0E", 12345.678, 9.5],
      ["%g %g %G %#g", 100000, 1000000, 1e-5, 1.5],
      ["%a %.1A %a", 0.1, 1.99, 5e-324],
      ["%08f|%+e|%-5g|", Infinity, NaN, -Infinity],
    );
  });

  describe("of text", () => {
    likeRuby(
      "format",
      ["%3s|%-3s|%.1s", "😀", null, "😀a"],
      ["%s %p %p", [1, "a"], "a", null],
      ["%c%c%3c", 0x1f600, "ab", "é"],
      ["%c", -1],
      ["100%%"],
    );
  });

  describe("with values by place or name", () => {
    likeRuby(
      "format",
      ["%2$s %1$s %2$s", 1, 2],
      ["%*d|%-*d|%.*f", -3, 1, 3, 2, 1, 0.25],
      ["%1$*2$d", 1, 4],
      ["%<a>05.1f %{a} %5{b}|", named],
      ["%{c}", named],
      ["%<a>s", 1],
      ["%s %1$s", 1],
      ["%<a>s %s", named],
      ["%s %s", 1],
      ["%s", 1, 2],
    );

    it("finds a name as a string too, in any kind of Hash, or else by its default", () => {
      const hashes = [{ a: 1 }, rb({ a: 1 }), new Map([["a", 1]]), RubyHash.new(1)];
      expect(hashes.map((hash) => format("%<a>d", hash))).toEqual(["1", "1", "1", "1"]);
      expect(() => format("%{toString}", {})).toThrow(KeyError);
    });
  });

  describe("of a malformed template", () => {
    likeRuby(
      "format",
      ["%"],
      ["%y", 1],
      ["%5"],
      ["%5%"],
      ["%1 d", 1],
      ["%.1.2f", 1],
      ["%<a", named],
      ["%0$s", 1],
      ["%99999999999d", 1],
    );
  });
});
