import { ArgumentError } from "ruby-enumerable";
import * as scalars from "ruby-enumerable/scalars";

const { ceil, center, floor, format, ljust, pow, rjust, round, split, tr } = scalars;

describe("an absurd size", () => {
  it.each<[string, () => unknown]>([
    ["ljust", () => ljust("a", 2 ** 40)],
    ["rjust", () => rjust("a", 2 ** 30)],
    ["center", () => center("a", 2 ** 30, "ab")],
    ["a width", () => format("%1000000000d", 1)],
    ["a starred width", () => format("%*s", -(2 ** 40), 1)],
    ["a precision", () => format("%.1000000000f", 1)],
    ["ceil", () => ceil(1, -(10 ** 9))],
    ["pow", () => pow(7, 10 ** 12)],
  ])("is refused by %s", (_, call) => {
    expect(call).toThrow(ArgumentError);
  });

  it("is no trouble where the answer is small", () => {
    const answers = [
      round(15, -(10 ** 9)),
      floor(1.5, 10 ** 9),
      pow(7, 10 ** 15, 10),
      format("%.1000000000s", "a"),
    ];
    expect(answers).toEqual([0, 1.5, 1, "a"]);
    expect(split("a b", " ", 2 ** 30).toArray()).toEqual(["a", "b"]);
    expect(tr("a", "\0-\u{10ffff}", "\x01-\u{10ffff}")).toBe("b");
  });
});
