import {
  breakable,
  Enumerator,
  float,
  lambda,
  Random,
  range,
  rb,
  RubyHash,
  RubySet,
  send,
  step,
  sym,
} from "ruby-enumerable";
import { rubyTranscript, transcript, untyped } from "../support/oracle";

type Case = [ruby: string, ours: string, typescript: () => unknown];

const chain = () => rb([1]).chain([2]);

/** By the headings of docs/differences.md. */
const CASES: Record<string, Case[]> = {
  "Numbers have no coerce": [
    [
      "1.coerce(2.5)",
      "NoMethodError: undefined method 'coerce' for an instance of Integer",
      () => send(1, "coerce", [2.5]),
    ],
  ],
  "There is no BasicObject": [
    ["BasicObject.new.nil?", "=> false", () => send(Object.create(null), "nil?")],
  ],
  "A few errors are worded differently": [
    [
      "(1..2).first(1, 2)",
      "ArgumentError: wrong number of arguments (given 2, expected 0..1)",
      () => send(range(1, 2), "first", [1, 2]),
    ],
    [
      '1.5.step("a") {}',
      "ArgumentError: comparison of Float with String failed",
      () => step(1.5, untyped("a"), () => null),
    ],
    [
      '[1, "made_at_#{:run}_time".to_sym].max',
      "ArgumentError: comparison of Integer with :made_at_run_time failed",
      () => rb([1, sym("made_at_run_time")]).max(),
    ],
    [
      "Random.new(1).rand(0.0 / 0)",
      "FloatDomainError: Domain error",
      () => new Random(1).rand(NaN),
    ],
  ],
  "Bad arguments are noticed at another moment": [
    [
      'Enumerator::Lazy.new([1], "a") {}.size',
      "TypeError: no implicit conversion of String into Integer",
      () => new Enumerator.Lazy([1], untyped("a"), () => null),
    ],
    ['[1].chain("ab").size', "=> nil", () => rb([1]).chain(untyped("ab")).size()],
    [
      '[1].chain([2]).cycle("a").size',
      "=> nil",
      () =>
        chain()
          .cycle(untyped("a") as number)
          .size(),
    ],
    [
      "[1].lazy.with_index(2**64).to_a",
      "=> [[1, 18446744073709551616]]",
      () =>
        rb([1])
          .lazy()
          .withIndex(2n ** 64n)
          .toA(),
    ],
  ],
  "Chain and Product are whole Enumerators": [
    ["[1].chain([2]).next", "=> 1", () => chain().next()],
  ],
  "A lambda gets a Hash's pair whole through an Enumerator": [
    [
      "{1 => 2}.chain.map(&->(a, b) { b })",
      "ArgumentError: wrong number of arguments (given 1, expected 2)",
      () =>
        RubyHash.of(1, 2)
          .chain()
          .map(lambda((_key: number, value: number) => value)),
    ],
  ],
  "A stated size is believed": [
    [
      "Enumerator.new(1e100) {}.to_a",
      "RangeError: too many elements to collect (the maximum is 67108864)",
      () => new Enumerator(1e100, () => null).toA(),
    ],
  ],
  "Defects of Ruby 4.0.0 are not copied": [
    [
      "(1..2).sum([])",
      "TypeError: no implicit conversion of Integer into Array",
      () => range(1, 2).sum([]),
    ],
    [
      "(2**64 + 3).step { break it }",
      "=> 18446744073709551619",
      () => breakable((stop) => step(2n ** 64n + 3n, (n) => stop(n))),
    ],
    [
      "Set[1].divide { |a, b| true }.include?(Set[1])",
      "=> true",
      () =>
        RubySet.of(1)
          .divide((_a, _b) => true)
          .include(RubySet.of(1)),
    ],
    ["(1...1).step(1).last", "=> nil", () => range(1, 1, true).step(1).last()],
    [
      "(..4).step(0).next",
      "TypeError: nil can't be coerced into Integer",
      () => range(null, 4).step(0).next(),
    ],
    [
      "(1..).step(2).with_index.size",
      "=> Infinity",
      () => range(1, null).step(2).withIndex().size(),
    ],
    [
      "$exact_floats = true; 7.step(Float::INFINITY).with_index.first",
      "=> [7.0, 0]",
      () => step(7, float(Infinity)).withIndex().first(),
    ],
    [
      "[1, nil].slice_before(nil).to_a",
      "=> [[1], [nil]]",
      () => rb([1, null]).sliceBefore(null).toA(),
    ],
    [
      '[1].to_enum("\\0").with_index.inspect.size',
      "=> 46",
      () => rb([1]).toEnum("\0").withIndex().inspect().length,
    ],
    ["[1].tally({1 => -2})", "=> {1 => -1}", () => rb([1]).tally(RubyHash.of(1, -2))],
    [
      "{1 => 2}.find.map(&->(a, b) { b })",
      "ArgumentError: wrong number of arguments (given 1, expected 2)",
      () =>
        RubyHash.of(1, 2)
          .find()
          .map(lambda((_key: number, value: number) => value)),
    ],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  it.each(cases)("so %s gives %s, unlike Ruby", (ruby, ours, typescript) => {
    expect(transcript(typescript)).toBe(ours);
    expect(rubyTranscript(ruby)).not.toBe(ours);
  });
});
