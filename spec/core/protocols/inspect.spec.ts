import {
  ArgumentError,
  KeyError,
  range,
  rb,
  RubyArray,
  RubyHash,
  RubyTypeError,
  sym,
  toS,
} from "ruby-enumerable";
import { across, like, mock, Mock } from "../fixtures";

describe("inspect", () => {
  it("escapes each character as Ruby does", () => {
    across(
      [
        ...range(0, 0xa1),
        0xad,
        0x300,
        0x378,
        0x200b,
        0x2028,
        0x2029,
        0xe000,
        0xfeff,
        0xfffd,
        0xffff,
        0x1f600,
        0x10ffff,
      ],
      '[x].pack("U")',
      (x) => String.fromCodePoint(x),
    );
  });

  it("escapes a # only before an interpolation", () => {
    like(String.raw`'#a #{ #$ #@ #'`, () => "#a #{ #$ #@ #");
  });

  it("quotes a symbol, alone and as a key, only where Ruby does", () => {
    across(
      [
        "a",
        "A",
        "a?",
        "a!",
        "a=",
        "a?b",
        "a b",
        "",
        "1a",
        "_",
        "é",
        "@a",
        "@@a",
        "@",
        "$a",
        "$1",
        "$~",
        "$-w",
        "+",
        "+@",
        "**",
        "[]",
        "[]=",
        "<=>",
        "==",
        "===",
        "=~",
        "!",
        "!=",
        "=",
        "&&",
        "<<",
        "`",
        "a-b",
        "a:",
      ],
      "[x.to_sym, {x.to_sym => 1}]",
      (x) => [sym(x), RubyHash.of(sym(x), 1)],
    );
  });

  it("writes Floats as Ruby does", () => {
    across(
      [
        "0.1",
        "-1.5",
        "0.0001",
        "0.00001",
        "1.25e-7",
        "123456789012345.6",
        "5e-324",
        "0.30000000000000004",
      ],
      "Float(x).then { [it, it.to_s] }",
      (x) => [Number(x), toS(Number(x))],
    );
  });

  it("writes whole numbers in full", () => {
    like("[10**21, 2**64, -2**70]", () => [1e21, 2 ** 64, -(2n ** 70n)]);
  });

  it("writes each kind of collection", () => {
    like(
      '[{"a" => {b: nil}}, {1 => []}, {}, Set[1, "a"], Set[], 1.., ..."a", nil..nil, /a.b/i]',
      () => [
        { a: { [sym("b")]: undefined } },
        new Map([[1, []]]),
        {},
        new Set([1, "a"]),
        new Set(),
        range(1, null),
        range(null, "a", true),
        range(null, null),
        /a.b/i,
      ],
    );
  });

  it("writes a time in UTC", () => {
    like("[Time.at(0).utc, Time.at(1.5).utc, Time.at(1.5).utc.to_s]", () => [
      new Date(0),
      new Date(1500),
      toS(new Date(1500)),
    ]);
  });

  it("writes errors and classes", () => {
    like('[ArgumentError.new("no"), TypeError.new("no"), Mock, Array, KeyError]', () => [
      new ArgumentError("no"),
      new RubyTypeError("no"),
      Mock,
      RubyArray,
      KeyError,
    ]);
  });

  it("marks cycles, but not repeats", () => {
    like('b = [1]; h = {}; s = Set[]; a = [b, b, h, s]; h["a"] = a; h["h"] = h; s << s; a', () => {
      const [b, s] = [[1], new Set()];
      const h: Record<string, unknown> = {};
      const a = [b, b, h, s];
      Object.assign(h, { a, h });
      s.add(s);
      return a;
    });
  });

  it("takes to_s of an inspect that is no string", () => {
    across([1, null, sym("a"), [1, "a"]], "[mock(inspect: x)].inspect", (x, log) =>
      rb([mock(log, { inspect: x })]).inspect(),
    );
  });
});

describe("toS", () => {
  it("agrees with Ruby on each kind of value", () => {
    across(
      [
        null,
        true,
        1,
        1.5,
        NaN,
        "a",
        sym("a b"),
        [null, "a"],
        { a: "b" },
        range("a", "b"),
        range(1, null),
      ],
      "x.to_s",
      (x) => toS(x),
    );
  });
});
