import { caseEquals, Enumerable, range, rb, RubyArray, RubyHash, sym } from "ruby-enumerable";
import { twin } from "../../support/oracle";
import { across, like, mock, pairs } from "../fixtures";

const SUBJECTS = [
  null,
  true,
  1,
  1.5,
  2,
  2n ** 64n,
  "a",
  "bb",
  "1",
  sym("a"),
  [1],
  { a: 1 },
  range(1, 2),
];

describe("caseEquals", () => {
  it("matches values and ranges as Ruby does", () => {
    across(
      pairs(
        [null, 1, "a", [1], range(1, 2), range(1, 2, true), range(null, 1), range("a", "z")],
        SUBJECTS,
      ),
      "x[0] === x[1]",
      ([pattern, value]) => caseEquals(pattern, value),
    );
  });

  it("matches classes", () => {
    across(
      SUBJECTS,
      "[Numeric, String, Symbol, Array, Array, Hash, Range, Enumerable, Object].map { it === x }",
      (x) =>
        [
          Number,
          String,
          Symbol,
          Array,
          RubyArray,
          RubyHash,
          range(1, 2).constructor,
          Enumerable,
          Object,
        ].map((pattern) => caseEquals(pattern, x)),
    );
  });

  it("matches strings and symbols with a regular expression, whatever its flags", () => {
    across(SUBJECTS, "[/a|1/ === x] * 2", (x) => {
      const pattern = /a|1/g;
      return [caseEquals(pattern, x), caseEquals(pattern, x)];
    });
  });

  it("matches the members of a set", () => {
    across(SUBJECTS, "Set[1, [1]] === x", (x) => caseEquals(new Set([1, [1]]), x));
  });

  it("calls a function", () => {
    like("[1, 2].grep(-> { log(it) > 1 })", (log) => rb([1, 2]).grep((n) => log(n) > 1));
  });

  it("converts with to_str for a regular expression", () => {
    like('[mock(to_str: "a")].grep(/a/)', (log) => rb([mock(log, { toStr: "a" })]).grep(/a/));
  });
});

describe("a RegExp as a pattern", () => {
  it("matches by code point, with or without the u flag", () => {
    twin("%w[😀 👍 ab].then { [it.grep(/[😀]/), it.grep(/^.$/), it.all?(/[^😀]/)] }", () => {
      const texts = rb(["😀", "👍", "ab"]);
      // eslint-disable-next-line no-misleading-character-class
      return [texts.grep(/[😀]/), texts.grep(/^.$/), texts.all(/[^😀]/)];
    });
  });
});
