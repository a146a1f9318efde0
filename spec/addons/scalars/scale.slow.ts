import * as s from "ruby-enumerable/scalars";

// A function that was quadratic in its text would need hours for each of these.

const N = 2_000_000;
const blanks = `a${" ".repeat(N)}b`;
const breaks = `a${"\r\n".repeat(N)}`;
const faces = "😀,".repeat(N);
const nines = "9".repeat(N / 10);

describe("a long text", () => {
  it.each<[string, () => unknown, unknown]>([
    ["split", () => s.split(faces, ",").size(), N],
    ["split into nothing", () => s.split(",".repeat(N), ",").size(), 0],
    ["split at blanks", () => s.split(blanks).size(), 2],
    ["lines", () => s.lines(breaks, { chomp: true }).size(), N],
    ["paragraphs", () => s.lines(breaks, "").size(), 1],
    ["scan", () => s.scan(faces, /./).size(), 2 * N],
    ["gsub", () => s.gsub(faces, /(,)/, "\\1\\1").length, 4 * N],
    ["rindex", () => s.rindex(faces, /x/), null],
    ["slice", () => s.slice(faces, -2), "😀"],
    ["tr", () => s.tr(faces, "^,", "x").length, 2 * N],
    ["squeeze", () => s.squeeze(blanks), "a b"],
    ["strip", () => s.strip(blanks).length, N + 2],
    ["chomp", () => s.chomp(breaks, ""), "a"],
    ["swapcase", () => s.swapcase("a".repeat(N)).length, N],
    ["capitalize", () => s.capitalize("a".repeat(N)).length, N],
    ["succ", () => s.succ(nines).length, nines.length + 1],
    ["format", () => s.format("%1$s".repeat(N / 4), "a").length, N / 4],
    ["format with many flags", () => s.format(`%${"-".repeat(N)}d`, 1), "1"],
    ["toF", () => s.toF(`0.${"1_".repeat(N)}1`), 1 / 9],
    ["toFloat", () => s.toFloat(`${" ".repeat(N)}1${blanks}`, { exception: false }), null],
    ["toI", () => s.toI("6".repeat(N), 7) === 7n ** BigInt(N) - 1n, true],
    ["digits", () => s.digits(BigInt(nines)).sum(), 9 * nines.length],
    ["isqrt", () => s.isqrt(10n ** BigInt(N)) === 10n ** BigInt(N / 2), true],
  ])("is no trouble for %s", (_, call, answer) => {
    expect(call()).toBe(answer);
  });
});
