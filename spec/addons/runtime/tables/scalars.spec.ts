import * as main from "ruby-enumerable";
import { float, range, rb, sym } from "ruby-enumerable";
import { respondTo, send, sendToSelf } from "ruby-enumerable/runtime";
import { exactTwin, rubyNames } from "../../../support/oracle";
import { sameCall } from "../support";

type Call = [name: string, ...args: unknown[]];

const calls = (names: string, ...args: unknown[]) =>
  names.split(/\s+/).map((name): Call => [name, ...args]);
const keyword = (name: string, value: unknown) => rb({ [sym(name)]: value });

function sameCalls(receivers: unknown[], list: Call[]): void {
  for (const receiver of receivers) for (const call of list) sameCall(receiver, ...call);
}

describe("a number", () => {
  it("rounds and divides", () => {
    sameCalls(
      [25, -7, 2.5, 1.999, float(-3)],
      [
        ...calls(
          "round floor ceil truncate abs2 magnitude to_int finite? infinite? nonzero? +@ -@",
        ),
        ...calls("round floor ceil truncate", 2),
        ...calls("round floor", -1),
        ...calls("div divmod fdiv modulo remainder", 2),
        ...calls("div divmod fdiv remainder", 0.5),
        ["round", keyword("half", sym("even"))],
      ],
    );
  });

  it("has Integer's own methods", () => {
    sameCalls(
      [0, 13, -13, 2n ** 70n],
      [
        ...calls("~ bit_length ord numerator"),
        ...calls("[] allbits? anybits? nobits? ceildiv gcdlcm pow", 3),
        ["pow", 5, 7],
      ],
    );
    sameCall(255, "digits", 16);
    exactTwin("Integer.sqrt(99)", () => send(BigInt, "sqrt", [99]));
  });
});

describe("a string", () => {
  it("has the scalars' methods by Ruby's names", () => {
    sameCalls(
      ["", " 0x1F héLlo\nwo😀rld\n", "017"],
      [
        ...calls(`ascii_only? bytes bytesize capitalize chars chomp chop chr codepoints downcase grapheme_clusters
          hex intern lines lstrip oct rstrip split squeeze strip sum swapcase to_f to_i upcase each_line`),
        ...calls("[] center ljust rjust getbyte", 13),
        ...calls(
          `count delete delete_prefix delete_suffix index partition rindex rpartition scan split
          casecmp casecmp? match match? =~`,
          "l",
        ),
        ...calls("gsub sub tr start_with? end_with?", "l", "0"),
        ...calls("capitalize upcase swapcase", sym("ascii")),
        ["slice", range(1, -2)],
        ["start_with?", /\d/],
        ["lines", keyword("chomp", true)],
        ["to_i", 16],
      ],
    );
    sameCall("%d and %.1f", "%", [1, 2]);
    sameCall("%<a>s", "%", keyword("a", float(1)));
    sameCalls([sym("abC")], [["[]", 0], ["swapcase"], ["start_with?", "a"], ["=~", /C/]]);
  });

  it("iterates", () => {
    exactTwin(
      '["a\\nb".each_line.to_a, "é".each_byte.size, "y".upto("ab").to_a, "a".upto("c", true) { log _1 }]',
      (log) => [
        send(send("a\nb", "each_line"), "to_a"),
        send(send("é", "each_byte"), "size"),
        send(send("y", "upto", ["ab"]), "to_a"),
        send("a", "upto", ["c", true], log),
      ],
    );
  });

  it("has no method that would change it", () => {
    const changing = rubyNames(
      "String.instance_methods.grep(/\\w!$/) + %w[<< []= concat insert prepend replace clear]",
    );
    expect(changing.filter((name) => respondTo("a", name))).toEqual([]);
    expect(main.respondTo("a", "split")).toBe(false);
  });

  it("is read and written by Kernel's functions", () => {
    exactTwin(
      '[Integer("ff", 16), Float("2"), Integer("x", exception: false), format("%03d", 7), respond_to?(:format)]',
      () => [
        sendToSelf(null, "Integer", ["ff", 16]),
        sendToSelf(null, "Float", ["2"]),
        sendToSelf(null, "Integer", ["x", keyword("exception", false)]),
        sendToSelf(null, "format", ["%03d", 7]),
        respondTo(null, "format"),
      ],
    );
  });
});

describe("a match", () => {
  it("is asked of a Regexp", () => {
    for (const subject of ["😀 ab", sym("b"), "z", null, 1])
      sameCalls([/(a)?b/], calls("=~ === match match?", subject));
    sameCalls(
      [/a/],
      [
        ["match?", "ab", 1],
        ["match", "aba", -1],
        ["match", "a", -5],
      ],
    );
    expect(() => send("a", "match", ["\\Aa"])).toThrow("as a pattern is not supported");
  });

  it.each([/(\d)(x)?(\d)/, /(?<a>\d)(?<b>x)?\d/])("of %p is a MatchData", (pattern) => {
    const list: Call[] = [
      ...calls("to_a captures names named_captures pre_match post_match size to_s itself"),
      ...[0, 1, 2, 9, "a"].flatMap((group) => calls("[] begin end offset values_at", group)),
      ["[]", range(1, null)],
    ];
    for (const [name, ...args] of list) {
      exactTwin(`"😀 12!".match(${pattern}).send(:${name}, *${main.inspect(args)})`, () =>
        send(send("😀 12!", "match", [pattern]), name, args),
      );
    }
  });

  it("is remembered as Regexp.last_match", () => {
    const group = () => send(RegExp, "last_match", [1]);
    exactTwin(
      '["a1b2".gsub(/[a-z](\\d)/) { $1 }, %w[a1 b].grep(/(\\d)/) { $1 }, "a" =~ /(b)/, $1, Regexp.escape("a.b c\\n")]',
      () => [
        send("a1b2", "gsub", [/[a-z](\d)/], group),
        send(["a1", "b"], "grep", [/(\d)/], group),
        send("a", "=~", [/(b)/]),
        group(),
        send(RegExp, "escape", ["a.b c\n"]),
      ],
    );
  });
});
