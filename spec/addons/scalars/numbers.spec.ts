import { float, rb, StandardError, sym } from "ruby-enumerable";
import {
  add,
  digits,
  div,
  divide,
  DomainError,
  gcd,
  isqrt,
  mod,
  pow,
  round,
  toFloat,
  toI,
  toInteger,
  truncate,
} from "ruby-enumerable/scalars";
import { twin, untyped } from "../../support/oracle";
import { likeRuby } from "./tables";

describe("the operators", () => {
  likeRuby("add", [1, 2], [0.5, 1.5], [2 ** 53, 1], [10n ** 20n, 0.5], [1, null], [null, 1]);
  likeRuby("subtract", [0.5, 0.5], [float(2), 1], [-(2 ** 53), 1], [1.5, "1"]);
  likeRuby("multiply", [0.5, 4], [-0.5, 0], [-1, 0], [3 ** 20, 3 ** 20], [Infinity, 0]);
  likeRuby("divide", [7, 2], [-7, 2], [7, 0], [7, 0.5], [0.5, 0], [7, float(2)], [1, float(-0)]);

  twin("-100 / [0.5, 1.5, 1].sum", () => divide(-100, rb([0.5, 1.5, 1]).inject(0, add)));
});

describe("reading", () => {
  likeRuby(
    "toI",
    [" -1_000x"],
    ["1__0"],
    ["0x1A", 16],
    ["0b11", 0],
    ["z", 36],
    ["12", 2],
    ["9".repeat(30)],
    ["z".repeat(30), 36],
    ["1", 37],
  );
  likeRuby("toF", ["1_0.5e1x"], [".5"], ["1e"], ["0x1"], ["Infinity"], ["1e400"]);
  likeRuby(
    "toInteger",
    [" 42\n"],
    ["0o17"],
    ["017"],
    ["08"],
    ["1_"],
    [""],
    ["1.5"],
    ["ff", 16],
    [-3.9],
    [NaN],
    [null],
    [1, 2],
    ["x", { exception: false }],
  );
  likeRuby(
    "toFloat",
    ["1e3"],
    ["1."],
    ["0x1.8p1"],
    ["1_e3"],
    ["NaN"],
    [" "],
    ["1\0"],
    [null],
    [float(2)],
    [sym("a"), { exception: false }],
  );

  it("takes undefined for no argument", () => {
    expect([
      toInteger("11", 2, undefined),
      toInteger("11", undefined),
      round(1.5, undefined),
    ]).toEqual([3, 11, 2]);
  });

  it("asks an object for its conversion, and a Date for its seconds", () => {
    twin(`o = Object.new; def o.to_i = 3; def o.to_f = 1.5; [Integer(o), Float(o)]`, () => {
      const object = { toI: () => 3, toF: () => 1.5 };
      return [toInteger(object), toFloat(object)];
    });
    twin(`t = Time.at(5.5); [Integer(t), Float(t)]`, () => [
      toInteger(new Date(5500)),
      toFloat(new Date(5500)),
    ]);
  });
});

describe("dividing", () => {
  likeRuby(
    "div",
    [-7, 2],
    [7, -2.5],
    [float(7), 2],
    [1, 0],
    [1.5, 0],
    [NaN, 1],
    [-(10n ** 30n), 7],
    [1, null],
  );
  likeRuby("mod", [-7, 2], [7, -2], [float(-6), 2], [-1, Infinity], [1, 0], [-(10n ** 30n), 7]);
  likeRuby("divmod", [-7, 2], [float(7), -2], [1, 0.1], [Infinity, 2], [1, 0]);
  likeRuby("fdiv", [1, 3], [float(4), 2], [0, 0], [-1, 0], [10n ** 400n, 10n ** 399n], [1, "a"]);
  likeRuby("remainder", [-7, 2], [7, -2], [-7.5, 2], [-5, Infinity], [1, 0]);
});

describe("rounding", () => {
  likeRuby(
    "round",
    [-2.5],
    [0.49999999999999994],
    [2.675, 2],
    [1.005, 2],
    [float(2), 1],
    [float(2)],
    [float(-0.01), 1],
    [0.1, 20],
    [25, -1, { half: "even" }],
    [-2.5, { half: sym("down") }],
    [float(-8352013104172820), { half: "down" }],
    [float(2 ** 60), { half: "down" }],
    [2.5, { half: "odd" }],
    [NaN],
    [NaN, 1],
    [10n ** 25n + 5n, -1],
    [1.5, null],
    [15, -400],
    [2 ** 52 - 0.5, 1, { half: "even" }],
  );
  likeRuby(
    "floor",
    [-0.5],
    [0.29, 2],
    [291.39999999999998, 6],
    [-15, -1],
    [float(1e20)],
    [Infinity],
  );
  likeRuby("ceil", [-0.5], [0.07, 2], [15, -30], [0.5, -1]);
  likeRuby("truncate", [-1.99], [-1.99, 1], [-199, -2]);
});

describe("Integers", () => {
  likeRuby(
    "pow",
    [3, 40],
    [0, 0],
    [float(2), 3],
    [4, 0.5],
    [-3, 101, 7],
    [3, 5, -7],
    [2, 0, 1],
    [2, -1, 7],
    [2, 1, 0],
    [2, 1.5, 7],
    [0, -1],
  );
  likeRuby("digits", [0], [1200], [10n ** 40n], [2n ** 200n, 2n ** 64n], [-1], [1, 1], [1.5]);
  likeRuby("gcd", [0, 0], [-12, 18], [2n ** 70n, 24], [4, 1.5], [float(4), 2]);
  likeRuby("lcm", [0, 3], [-4, 6], [2 ** 40 + 1, 2 ** 40 - 1]);
  likeRuby("isqrt", [0], [24.9], [10n ** 60n - 1n], [10n ** 60n], [-1], [null]);
  likeRuby("bitLength", [0], [-1], [2 ** 32], [-(2n ** 64n)], [-(2n ** 64n) - 1n]);

  it("raise a DomainError that is a StandardError", () => {
    expect(() => digits(-1)).toThrow(DomainError);
    expect(() => isqrt(-1)).toThrow(StandardError);
    expect(() => pow(-8, 0.5)).toThrow("-8 ** 0.5 is a Complex");
  });

  it("are right where Ruby's own big Integers are not", () => {
    expect([
      isqrt(80794386 ** 2 - 1),
      truncate(-(10n ** 30n), -2),
      div(-(2n ** 70n), float(1e30)),
    ]).toEqual([80794385, -(10n ** 30n), -1]);
  });
});

describe("a result", () => {
  it("is a number for numbers wherever that is exact, and never -0", () => {
    expect([
      pow(2, 52),
      pow(3, 34),
      toI("9007199254740993"),
      mod(-4, 2),
      round(-0.2),
      div(0, -1),
    ]).toEqual([2 ** 52, 3n ** 34n, 9007199254740993n, 0, 0, 0]);
  });

  it("is a bigint for bigints", () => {
    expect([
      div(7n, 2n),
      mod(7n, 2),
      gcd(4n, 6n),
      round(15n, -1),
      round(1n, -9),
      isqrt(4n),
      pow(2n, 3n, 5n),
    ]).toEqual([3n, 1n, 2n, 20n, 0n, 2n, 3n]);
  });

  it("is an error for what is no number", () => {
    twin(`nil.round`, () => round(untyped(null)));
    twin(`"4".gcd(2)`, () => gcd(untyped("4"), 2));
  });
});
