import { outcomes } from "./running";

/** Each is put on line 3, between output and the widest `rescue` and `ensure`. */
const guarded = (code: string) =>
  `puts "before"\nbegin\n${code}\nrescue Exception\nputs "rescued"\nensure\nputs "ensured"\nend`;

const refusal = (feature: string) =>
  `3: ${feature} is not supported${/^changing/.test(feature) ? ": make a new one with += or join" : ""} (Refusal)`;

const nested = (open: string, close: string, depth: number) =>
  `${open.repeat(depth)}p 1${close.repeat(depth)}`;

const WHEN_TRANSLATING = [
  [`eval("1")`, "eval"],
  ["`ls`", "running a command in backticks"],
  [`File.read("a")`, "File"],
  [`Thread.new {}`, "Thread"],
  [`"a".dup.upcase!`, "changing a string with String#upcase!"],
  [`text = +""; [1].pack("C", buffer: text)`, "changing a string with pack's buffer"],
  [`3r`, "Rational"],
  [`"\\xff"`, "a string that is not UTF-8"],
  [`[1].each { redo }`, "`redo`"],
  [`1 if (1 == 1)..(2 == 2)`, "a flip-flop"],
];

const WHEN_REACHED = [
  [`text = +"a"; text << "b"`, "changing a string with String#<<"],
  [`text = +"a"; text[0] = "b"`, "changing a string with String#[]="],
  [`%w[a].each(&:clear)`, "changing a string with String#clear"],
  [`%w[a b].inject(:concat)`, "changing a string with String#concat"],
  [`"a".send(:encoding)`, "String#encoding"],
  [`1.5.to_r`, "Float#to_r"],
  [`2 ** -1`, "Rational"],
  [`Rational(1, 2)`, "Kernel#Rational"],
  [`Time.now`, "Time"],
  [`defined?(Marshal)`, "Marshal"],
  [`Float::MAX_EXP`, "Float::MAX_EXP"],
  [`Math.gamma(2)`, "Math.gamma"],
  [`require "json"`, `require "json"`],
  [`Class.new(String)`, "a subclass of String"],
  [`Class.new { prepend Comparable }`, "Module#prepend"],
  [`Class.new { def method_missing(*) = 1 }.new.methods`, "Kernel#methods"],
  [`Class.new { def display = super }.new.display`, "Kernel#display"],
  [`Integer.define_method(:+) { 0 }`, "redefining Integer#+"],
  [`"a".frozen?`, "String#frozen?"],
  [`"ab".rindex(/\\Ga/)`, "\\G in a search from the end"],
  [`"ab" =~ /(?~b)/`, "the Regexp /(?~b)/ (it has (?~b))"],
  [`puts [200].pack("C")`, "using a binary string as text"],
  [`format("%s", 200.chr)`, "using a binary string as text"],
  [`"é" + "é".b`, "using a binary string as text"],
  [`[200].pack("C").upcase`, "String#upcase of a binary string"],
  [`$, = "-"`, "assigning to $,"],
  [`def deep(n) = n == 0 ? 0 : 1 + deep(n - 1); deep(10**6)`, "recursion this deep"],
  [`(->{ begin; "a".dup << "b"; ensure; return 1; end }).call`, "changing a string with String#<<"],
];

const READS_AHEAD = `def noisy = block_given? ? (puts 1; yield; puts 2; yield) : to_enum(:noisy); noisy.next`;

const ENDINGS = [
  [`puts 1\ndef broken(\n`, /^2: .*expected a `\)` to close the parameters \(SyntaxError\)$/],
  [`puts "é"\n\nraise "no"`, /^é\n3: no \(RuntimeError\)$/],
  [
    `[1]\n  .map { it }\n  .fetch(5)`,
    /^3: index 5 outside of array bounds: -1...1 \(IndexError\)$/,
  ],
  [`def half(n)\n  n / 0\nend\nhalf(1)`, /^2: divided by 0 \(ZeroDivisionError\)$/],
  [`puts 1\nexit\nputs 2`, /^1\n$/],
  [`# comment\rputs 1\r`, /^1: its lines end in CR alone/],
  [`puts 1\n[1].each do |n|\n  p n\n\nputs 2\n`, /^2: expected a block beginning with `do` to end/],
  [`puts 1\ndef half(n)\n  n / 2\n\nputs 2\n`, /^2: expected an `end` to close the `def`/],
  [nested("1.times { ", " }", 150), /^1\n$/],
  [nested("loop { ", "; break }", 100), /^1\n$/],
  [`\n${nested("1.times { ", " }", 400)}`, /^2: nesting this deep is not supported \(Refusal\)$/],
  [READS_AHEAD, /^1: going past a limit of the library \(.*\) is not supported \(Refusal\)$/],
] as const;

const sources = [
  ...[...WHEN_TRANSLATING, ...WHEN_REACHED].map(([code]) => guarded(code)),
  ...ENDINGS.map(([code]) => code),
];
const results = outcomes(sources);
const outcomeOf = (source: string) => results[sources.indexOf(source)];

test.each(WHEN_TRANSLATING)("%s is refused before anything runs", (code, feature) => {
  expect(outcomeOf(guarded(code))).toBe(refusal(feature));
});

test.each(WHEN_REACHED)("%s is refused when reached, past any rescue", (code, feature) => {
  expect(outcomeOf(guarded(code))).toBe(`before\n${refusal(feature)}`);
});

test.each(ENDINGS)("%j ends at the right line", (code, ending) => {
  expect(outcomeOf(code)).toMatch(ending);
});
