import { compare, range, rb, RubyHash, sym } from "ruby-enumerable";
import { across, like, mock, pairs } from "../fixtures";

const VALUES = [
  null,
  false,
  true,
  0,
  1,
  1n,
  1.5,
  Infinity,
  2n ** 64n,
  "",
  "1",
  "a",
  sym("a"),
  [],
  [1],
  [1, 2],
  [[1]],
  [null],
  {},
  { a: 1 },
  RubyHash.of("a", 1),
  range(1, 2),
  range(1, 2, true),
];

describe("compare", () => {
  it("agrees with Ruby on every pair of values", () => {
    across(pairs(VALUES, VALUES), "x[0] <=> x[1]", ([a, b]) => compare(a, b));
  });

  it("orders strings by code point", () => {
    across([["\uffff", "😀", "z", "é", "Z", "", "zz", "\ue000"]], "x.sort", (x) => rb(x).sort());
  });

  it("orders a Float and a big Integer exactly", () => {
    like("[2**53 + 1 <=> 2.0**53, 10**400 <=> Infinity, -0.5 <=> 0]", () => [
      compare(2n ** 53n + 1n, 2 ** 53),
      compare(10n ** 400n, Infinity),
      compare(-0.5, 0n),
    ]);
  });

  it("orders times", () => {
    like("[Time.at(1) <=> Time.at(2), Time.at(1) <=> Time.at(1), Time.at(1) <=> 1]", () => [
      compare(new Date(1000), new Date(2000)),
      compare(new Date(1000), new Date(1000)),
      compare(new Date(1000), 1),
    ]);
  });

  it("coerces the other side of a number", () => {
    like("1 <=> mock(coerce: [1, 2])", (log) => compare(1, mock(log, { coerce: [1, 2] })));
  });

  it("inverts the answer of the other side of a string", () => {
    like('"a" <=> mock(to_str: "b", "<=>": 1)', (log) =>
      compare("a", mock(log, { toStr: "b", compare: 1 })),
    );
  });
});
