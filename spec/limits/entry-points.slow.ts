import { run } from "./small-heap";

// Each call runs in a process of its own with a 512 MB heap. One that took more time than its job
// needs would run for many minutes.

const SET_UP = `
  import { Data, Struct } from "ruby-enumerable";
  import "ruby-enumerable/active-support";
  import * as runtime from "ruby-enumerable/runtime";
  import * as s from "ruby-enumerable/scalars";
  const N = 1e7, text = "a".repeat(N), ones = "1_".repeat(N / 2) + "1";`;

function gives(outcomes: Record<string, string>): void {
  it.each(Object.entries(outcomes))("%s", (call, outcome) =>
    expect(run(`${SET_UP} console.log(attempt(() => ${call}))`, 512, 180_000)).toEqual([outcome]),
  );
}

describe("a huge Integer", () => {
  gives({
    // Fibonacci's numbers take Euclid the most steps, and gcd(F(m), F(n)) is F(gcd(m, n)).
    [`{ const fib = (n) => { if (n === 0) return [0n, 1n]; const [a, b] = fib(n >> 1), c = a * (2n * b - a), d = a * a + b * b; return n & 1 ? [d, c + d] : [c, d]; };
      return s.gcd(fib(1001e3)[0], fib(1000e3)[0]) === fib(1000)[0]; }`]: "true",
    "s.lcm(3n ** 210000n, 7n ** 120000n) === 3n ** 210000n * 7n ** 120000n": "true",
    "s.digits(10n ** BigInt(N) - 1n).tally()": "{9 => 10000000}",
    "s.digits(1n << 3000000n, 2 ** 60).size()": "50001",
    "s.toI(ones) % 1000n": "111",
    "s.toInteger(ones, 2) === (1n << BigInt(N / 2 + 1)) - 1n": "true",
    '[s.toF(ones), s.toFloat(ones), s.toFloat("0x" + ones)]': "[Infinity, Infinity, Infinity]",
    "s.pow(10n ** 1000n, 1e6)": "ArgumentError: exponent is too large",
    "s.multiply(1n << 600000000n, 1n << 600000000n)": "ArgumentError: integer is too large",
  });
});

describe("a text of 10 MB", () => {
  gives({
    's.gsub(text, "", "-") === "-a".repeat(N) + "-"': "true",
    's.gsub(text, /(a)/, "<\\\\1>") === "<a>".repeat(N)': "true",
    's.scan("ab ".repeat(N / 3), /(\\w+)/).size()': "3333333",
    "s.scan(text, /(a)/)": "RangeError: too many groups to collect: give scan a block",
    "{ let count = 0; s.scan(text, /(a)/, () => count++); return count; }": "10000000",
    "s.scan(text, /(a|b)*/)": "SystemStackError: stack level too deep",
    's.tr(text, "ab".repeat(N / 2), "cd".repeat(N / 2)) === "c".repeat(N)': "true",
    's.countChars("a😀", "\\0-\\u{10ffff}".repeat(N / 4))': "2",
    "{ const all = range(0x10000, 0x10ffff).map((n) => String.fromCodePoint(n)).join(); return s.deleteChars(all, all); }":
      '""',
    's.swapcase("éa".repeat(N / 2)) === "ÉA".repeat(N / 2)': "true",
    's.center("😀".repeat(3 * N), 3 * N + 2).length': "60000002",
    's.format("%%".repeat(N / 2)).length': "5000000",
  });
});

describe("a result that is too long", () => {
  const TOO_LONG = "ArgumentError: string size too big";
  gives({
    's.gsub(text, "a", "é😀".repeat(20))': TOO_LONG,
    's.gsub(text, /a/, "\\\\`")': TOO_LONG,
    's.sub(text, /a+/, "\\\\0".repeat(100))': TOO_LONG,
    's.format("%1$s".repeat(100), text)': TOO_LONG,
    's.format("%1$.60000000f".repeat(100), 1.5)': TOO_LONG,
  });
});

describe("grouping", () => {
  gives({
    "rb([1]).inGroups(N)": "ArgumentError: array size too big",
    "rb([1]).inGroups(2 ** 22 + 1).size()": "4194305",
    "rb([1]).inGroupsOf(6e7)": "ArgumentError: array size too big",
    "rb([1]).inGroupsOf(2 ** 22 + 1, 0.5, () => null).size()": "4194305",
    "rb([1]).inGroupsOf(6e7, false)": "[[1]]",
  });
});

describe("many members", () => {
  // Each use took a second when it was quadratic.
  const using = (factory: string, use: string) =>
    `{ const names = range(1, 1e4).map((n) => "m" + n).toArray(), Wide = ${factory}(...names);
      const fields = Object.fromEntries(names.map((name) => [name, 1]));
      return times(500).sum(() => ${use}.toH().size()); }`;
  gives({
    [using("Struct.new", "new Wide(fields)")]: "5000000",
    [using("Data.define", "new Wide(fields).with({ m5: 2 })")]: "5000000",
  });
});

describe("many names", () => {
  // The engine keeps the patterns that it has compiled until the second collection.
  const keptBy = (use: string) =>
    `{ Error.stackTraceLimit = 0; gc(); const before = process.memoryUsage().heapUsed;
      for (let i = 0; i < 1e5; i++) try { ${use}; } catch {}
      gc(); gc(); return process.memoryUsage().heapUsed - before > 4e6 ? "kept" : "freed"; }`;
  gives({
    [keptBy('runtime.respondTo(new Date(), "name" + i)')]: '"freed"',
    [keptBy('runtime.send(1, "name" + i)')]: '"freed"',
    [keptBy('s.format("name" + i + "%s", 1)')]: '"freed"',
    [keptBy('s.tr("a", "name" + i, "b" + i), s.index("a", new RegExp("name" + i))')]: '"freed"',
    [keptBy('Symbol.for("name" + i)')]: '"kept"',
  });
});
