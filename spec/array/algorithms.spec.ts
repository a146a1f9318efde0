import fc from "fast-check";
import { compare, Enumerator, inspect, rb } from "ruby-enumerable";
import { transcript, type Log } from "../support/oracle";

const integers = fc.integer({ min: -50, max: 50 });
const anything = fc.oneof(
  integers,
  fc.constantFrom(null, undefined, false, 0.5, NaN, 2n ** 64n, "a", "__proto__"),
  fc.array(integers, { maxLength: 3 }),
);

/** Elements of one kind each, in arrays that are long enough for every fast path. */
const KINDS: Record<string, fc.Arbitrary<unknown>> = {
  "close Integers": integers,
  "scattered Integers": fc.oneof(fc.integer(), fc.maxSafeInteger()),
  Floats: fc.double({ noNaN: true }),
  "Floats that differ in their last digits": integers.map((n) => 1e9 + n / 1e6),
  strings: fc.string({ unit: "binary", maxLength: 6 }),
  "strings with one prefix": fc
    .string({ unit: fc.constantFrom(..."ab\0\x7fé\uffff😀") })
    .map((s) => `log-${s}`),
  "mixed values": anything,
};

const arraysOf = (element: fc.Arbitrary<unknown>) =>
  fc.oneof(fc.array(element), fc.array(element, { minLength: 130, maxLength: 400 }));

type Run = (left: unknown[], right: unknown[], log: Log) => unknown;

const boxed = (elements: unknown[]) => rb(elements).map((element) => [element]);
const byCompare = (left: unknown, right: unknown) => compare(left, right);
const isShort = (value: unknown) => inspect(value).length % 2 === 0;
const indexed = (elements: unknown[]) => rb(elements).eachWithIndex().toA();

const pipeline = (elements: unknown[], log: Log) =>
  rb(elements)
    .lazy()
    .map((a) => log(a))
    .reject(isShort)
    .map((a, ...more) => [a, more]);

const PATHS: Record<string, [fast: Run, general: Run]> = {
  sort: [(xs) => rb(xs).sort(), (xs) => rb(xs).sort(byCompare)],
  sort_by: [
    (xs) => indexed(xs).sortBy(([key]) => key),
    (xs) => indexed(xs).sort(([left], [right]) => compare(left, right)),
  ],
  "min(n) and max(n)": [
    (xs) => [rb(xs).min(5), rb(xs).max(5)],
    (xs) => [rb(xs).min(5, byCompare), rb(xs).max(5, byCompare)],
  ],
  "uniq, - and &": [
    (xs, ys) => [rb(xs).uniq(), rb(xs).minus(ys), rb(xs).and(ys)],
    (xs, ys) =>
      [boxed(xs).uniq(), boxed(xs).minus(boxed(ys)), boxed(xs).and(boxed(ys))].map((kept) =>
        kept.flatten(1),
      ),
  ],
  "a lazy pipeline": [
    (xs, _, log) => pipeline(xs, log).toA(),
    (xs, _, log) => [...pipeline(xs, log)],
  ],
  "Enumerator.product": [
    (xs, ys) => Enumerator.product(xs, ys).first(50),
    (xs, ys) => Enumerator.product(rb(xs).each(), rb(ys).each()).first(50),
  ],
  "combination(n).to_a": [
    (xs) => rb(xs).first(9).combination(3).toA(),
    (xs) => [...rb(xs).first(9).combination(3)],
  ],
};

/** A failed sort names the pair that it met, which depends on the path. */
const outcome = (run: Run, left: unknown[], right: unknown[]) =>
  transcript((log) => run(left, right, log)).replace(/comparison of .*/, "");

describe.each(Object.entries(PATHS))("the fast path of %s", (_, [fast, general]) => {
  it.each(Object.entries(KINDS))("answers as the general path does for %s", (_, element) => {
    const agree = fc.property(arraysOf(element), arraysOf(element), (left, right) => {
      expect(outcome(fast, left, right)).toBe(outcome(general, left, right));
    });
    fc.assert(agree, { numRuns: 12, seed: 1 });
  });
});
