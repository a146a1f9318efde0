import {
  ArgumentError,
  equals,
  float,
  inspect,
  range,
  rb,
  RubyArray,
  RubyHash,
  RubySet,
  Struct,
  sym,
  ZeroDivisionError,
} from "ruby-enumerable";
import type { RubyException } from "ruby-enumerable/verify";
import { Temporal } from "temporal-polyfill";
import { rejectionOf, type Asked } from "./support";

/** What `call` does on any Ruby. */
export function calling(ruby: Asked) {
  const answer = async (source: string) => inspect(await ruby.call(`-> { ${source} }`));

  // prettier-ignore
  const VALUES: [string, unknown][] = [
    ["nil", null], ["false", false], ["-7", -7], ["2**80", 2n ** 80n], ["0.1", 0.1], ["1e-7", 1e-7],
    ["2.0", float(2)], ["-Float::INFINITY", -Infinity], ['""', ""], ['"é\\0😀\\n"', "é\0😀\n"],
    ["'#{exit!} \" \\\\'", '#{exit!} " \\'], [':"a b"', sym("a b")], ["[1, [nil]]", [1, [null]]],
    ['{ "__proto__" => 1 }', JSON.parse('{ "__proto__": 1 }')], ["{ [1] => :a }", new Map([[[1], sym("a")]])],
    ["{ nil => {} }", RubyHash.of([[null, {}]])], ["Set[1, [2]]", RubySet.of<unknown>(1, [2])],
    ["1...5", range(1, 5, true)], ['"a"..nil', range("a", null)],
    ["Time.utc(1969, 12, 31, 23, 59, 59, 123_000)", new Date(-877)],
    ["Date.new(2024, 2, 29)", Temporal.PlainDate.from("2024-02-29")],
    ["Date.new(1200, 3, 1, Date::GREGORIAN)", Temporal.PlainDate.from("1200-03-01")],
  ];

  it.each(VALUES)("carries %s both ways", async (source, value) => {
    expect(await ruby.call(`->(given) { given.eql?((${source})) }`, value)).toBe(true);
    expect(inspect(await ruby.call(`->(_) { (${source}) }`, value))).toBe(inspect(value));
  });

  it("keeps NaN and the sign of a zero", async () => {
    expect(inspect(await ruby.call("->(*all) { all }", NaN, float(-0)))).toBe("[NaN, -0.0]");
  });

  it("answers our collections at every level", async () => {
    const list = await ruby.call<RubyArray<RubyHash<string, unknown>>>('-> { [{ "a" => [] }] }');
    expect(list.fetch(0).fetch("a")).toBeInstanceOf(RubyArray);
  });

  it("answers Structs that are equal by value", async () => {
    await ruby.call("-> { Spot = Struct.new(:x, :to_h); nil }");
    expect(await answer("Spot.new(1, [2])")).toBe("#<struct Spot x=1, to_h=[2]>");
    const [one, other] = [
      await ruby.call("Spot.method(:new)", 1),
      await ruby.call("Spot.method(:new)", 1),
    ];
    expect(equals(one, other)).toBe(true);
  });

  it("reads text in any encoding", async () => {
    expect(await answer('["é".encode("UTF-16LE"), "a".b]')).toBe('["é", "a"]');
  });

  it.each([
    ["[Object.new]", "an instance of Object cannot leave Ruby: convert it in the callable"],
    ["BasicObject.new", "an instance of BasicObject"],
    ["{ a: 1r }", "an instance of Rational"],
    ['"\\xff".b', "a String that is not valid text"],
    ["[].tap { _1 << _1 }", "a recursive Array"],
    ['{}.compare_by_identity.tap { _1[+"a"] = _1[+"a"] = 1 }', "two keys of a Hash would merge"],
    ["Date.new(2026, 1, 1)", "openRuby({ date: Temporal.PlainDate })"],
  ])("refuses to answer %s", async (source, message) => {
    await expect(answer(source)).rejects.toThrow(message);
  });

  it("refuses an argument that is not data", async () => {
    class Point extends Struct.new("x")<[number]> {}
    const circle = rb<unknown>([]);
    const refusals: [unknown, string][] = [
      [[new URL("file:///")], "an instance of URL"],
      [new Point(1), "an instance of Point"],
      [() => 1, "an instance of Proc"],
      [circle.push(circle), "a recursive Array"],
      ["\ud83d", "half a surrogate pair"],
      [new Date(NaN), "an invalid Date"],
    ];
    for (const [value, text] of refusals)
      await expect(ruby.call("->(_) {}", value)).rejects.toThrow(
        new RegExp(`${text}.*in the callable`),
      );
  });

  it("raises what Ruby does, with its backtrace", async () => {
    const error = await rejectionOf<RubyException>(ruby.call("->(n) {\n1 / n }", 0));
    expect(error).toBeInstanceOf(ZeroDivisionError);
    expect(error.message).toBe("divided by 0");
    expect(error.backtrace.map((line) => line.split(":in")[0])).toEqual([
      "(callable):2",
      "(callable):2",
    ]);
    expect(error.stack).toContain(error.backtrace[0]);
  });

  it("names an exception by its own class", async () => {
    await ruby.call("-> { module Shop; Empty = Class.new(ArgumentError); end; nil }");
    const error = await rejectionOf(answer('raise Shop::Empty, "é\\xff"'));
    expect(error).toBeInstanceOf(ArgumentError);
    expect([error.name, error.message]).toEqual(["Shop::Empty", "é\ufffd"]);
  });

  it.each([
    ["Missing.method(:x)", "uninitialized constant Missing (NameError)"],
    ["->(", "(SyntaxError)"],
    ["1 + 1", "an instance of Integer is not callable"],
  ])("says what is wrong with the callable %s", async (callable, message) => {
    await expect(ruby.call(callable)).rejects.toThrow(message);
  });

  it("is not upset by what Ruby prints or reads", async () => {
    const noise =
      'STDOUT.print "ruby-enumerable:text:\\n", "x" * 300_000; puts 1; warn 2; [$stdin.read]';
    expect(await answer(noise)).toBe('[""]');
  });

  it("answers calls that are made at once, in one process", async () => {
    const calls = [1, 2, 3].map((n) => ruby.call("->(n) { $total = ($total || 0) + n }", n));
    expect(await Promise.all(calls)).toEqual([1, 3, 6]);
  });
}
