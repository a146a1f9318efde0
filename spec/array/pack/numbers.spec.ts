import { rb, sym } from "ruby-enumerable";
import { across, like, mock, pairs } from "../../core/fixtures";

const INTEGERS = [
  0,
  1,
  -1,
  255,
  256,
  -129,
  0x12345678,
  2 ** 32 + 5,
  2n ** 63n,
  -(2n ** 63n) - 1n,
  2n ** 70n + 3n,
  2.9,
  -2.9,
];

describe("Array#pack with an integer directive", () => {
  it("wraps integers to each width and byte order", () => {
    across(
      [
        ..."cCsSlLqQiInNvV",
        ...pairs([..."sSlLqQiI"], ["<", ">"]).map((parts) => parts.join("")),
        "s!",
        "S_",
        "i!>",
        "I>_",
        "q!",
        "Q_>",
      ],
      `${rb(INTEGERS)}.pack(x + "*").bytes`,
      (x) => [...rb(INTEGERS).pack(`${x}*`)],
    );
  });

  it("gives a long and a pointer 64 bits", () => {
    across(
      [
        ["l!", "q"],
        ["L_", "Q"],
        ["l!>", "q>"],
        ["L<_", "Q<"],
        ["j", "q"],
        ["J", "Q"],
        ["j>", "q>"],
        ["J!", "Q"],
      ],
      `${rb(INTEGERS)}.pack(x[1] + "*").bytes`,
      ([native]) => [...rb(INTEGERS).pack(`${native}*`)],
    );
  });

  it("converts with to_int", () => {
    across([..."CnqUw"], "[mock(to_int: 300)].pack(x).bytes", (x, log) => [
      ...rb([mock(log, { toInt: 300 })]).pack(x),
    ]);
  });

  it("refuses what is no integer", () => {
    across(
      pairs([..."CNqUw"], [null, "1", true, [], NaN, Infinity, 1.9]),
      "[x[1]].pack(x[0]).bytes",
      ([template, value]) => [...rb([value]).pack(template)],
    );
  });

  it("writes UTF-8 and BER of every length", () => {
    across(
      pairs(
        [..."Uw"],
        [
          -1,
          0,
          127,
          128,
          0x7ff,
          0x800,
          0xd800,
          0xffff,
          0x10000,
          0x110000,
          0x200000,
          0x4000000,
          2 ** 30 - 1,
          2n ** 64n,
        ],
      ),
      "[x[1]].pack(x[0]).bytes",
      ([template, value]) => [...rb([value]).pack(template)],
    );
  });
});

describe("Array#pack with a Float directive", () => {
  it("writes each precision and byte order", () => {
    across(
      pairs(
        [..."dDfFeEgG"],
        [
          0,
          1,
          -1.5,
          0.1,
          1e-46,
          2n ** 64n,
          10n ** 39n,
          2n ** 128n - 2n ** 104n + 2n ** 80n,
          Infinity,
          -Infinity,
          NaN,
        ],
      ),
      "[x[1]].pack(x[0]).bytes",
      ([template, value]) => [...rb([value]).pack(template)],
    );
  });

  it("keeps the sign of zero", () => {
    like('[-0.0].pack("G").bytes', () => [...rb([-0]).pack("G")]);
  });

  it("refuses what is no number", () => {
    across([null, "1", true, sym("a"), []], '[x].pack("d")', (x) => rb([x]).pack("d"));
  });

  it("takes an object with toF for a Numeric", () => {
    like('[Class.new(Numeric) { def to_f = 1.5 }.new].pack("d").bytes', () => [
      ...rb([{ toF: () => 1.5 }]).pack("d"),
    ]);
  });
});
