import type { RubyArray } from "../array/ruby-array";
import { takeOptionalBlock } from "../core/blocks/blocks";
import { ArgumentError, RubyTypeError } from "../core/errors/errors";
import { checkArity, comparisonFailed, noMethod } from "../core/errors/failures";
import { toDouble } from "../core/numbers/arithmetic";
import type { Decimal } from "../core/numbers/decimal";
import type { RubyFloat } from "../core/numbers/float";
import { isInteger, isReal, type Numeric, type PlainNumber } from "../core/numbers/numeric";
import { takeKeywords, toStr } from "../core/protocols/coercion";
import { isNil } from "../core/protocols/truth";
import { runSource } from "../enumerable/iteration/doors";
import { deferredSource, iterableSource } from "../enumerable/iteration/source";
import { links } from "../enumerable/links";
import type { Widened } from "../enumerable/types";
import { ArithmeticSequence } from "../enumerator/arithmetic-sequence";
import type { Enumerator } from "../enumerator/enumerator";
import { countSteps, stepSource, type Steps } from "../enumerator/stepping";
import { checkStep } from "../range/step";
import { integerSteps } from "../range/succession";

// The iterators of Integer, Numeric and String, as functions that take the receiver first.

/** `steps` is only worked out when it is needed, which is when Ruby would notice a bad limit. */
function countThrough(
  receiver: unknown,
  name: string,
  args: unknown[],
  block: unknown,
  steps: () => Steps,
) {
  const open = () => stepSource(steps(), receiver);
  const source = block || args.every(isInteger) ? open() : deferredSource(open);
  return runSource(receiver, { name, args, size: () => countSteps(steps()) }, block, source);
}

function countTo(start: unknown, limit: unknown, direction: 1 | -1, block: unknown): unknown {
  const name = direction === 1 ? "upto" : "downto";
  if (!isInteger(start)) throw noMethod(start, name);
  return countThrough(start, name, [limit], block, () => {
    if (!isReal(limit)) throw comparisonFailed(start, limit);
    return integerSteps(start, limit, false, direction);
  });
}

/**
 * `Integer#times`: counts from 0 to just below `count`.
 * @example times(3).map((i) => i * i) // => [0, 1, 4]
 */
export function times(count: number): Enumerator<number, number>;
export function times(count: bigint): Enumerator<bigint, bigint>;
export function times(count: number, block: (index: number) => unknown): number;
export function times(count: bigint, block: (index: bigint) => unknown): bigint;
export function times(count: unknown, block?: unknown): unknown {
  if (!isInteger(count)) throw noMethod(count, "times");
  const zero = typeof count === "bigint" ? 0n : 0;
  return countThrough(count, "times", [], block, () => integerSteps(zero, count, true));
}

/**
 * `Integer#upto`: counts up from `start` to `limit`.
 * @example upto(1, 3).toA() // => [1, 2, 3]
 */
export function upto<N extends Numeric>(
  start: N,
  limit: Numeric,
): Enumerator<Widened<N>, Widened<N>>;
export function upto<N extends Numeric>(
  start: N,
  limit: Numeric,
  block: (n: Widened<N>) => unknown,
): N;
export function upto(start: unknown, limit: unknown, block?: unknown): unknown {
  return countTo(start, limit, 1, block);
}

/**
 * `Integer#downto`: counts down from `start` to `limit`.
 * @example downto(3, 1).toA() // => [3, 2, 1]
 */
export function downto<N extends Numeric>(
  start: N,
  limit: Numeric,
): Enumerator<Widened<N>, Widened<N>>;
export function downto<N extends Numeric>(
  start: N,
  limit: Numeric,
  block: (n: Widened<N>) => unknown,
): N;
export function downto(start: unknown, limit: unknown, block?: unknown): unknown {
  return countTo(start, limit, -1, block);
}

type StepKeywords<N = PlainNumber> = { to?: N | null; by?: N };
type StepArguments<N> =
  [limit?: N | null | StepKeywords<N>] | [limit: N | null, by: N | StepKeywords<N>];

/**
 * `Numeric#step`: goes from `start` to a limit, or for ever, by a step or by 1. Both can be given
 * in order or as the keywords `to` and `by`.
 * @example step(1, { by: 0.5 }).first(3) // => [1, 1.5, 2]
 */
export function step<N extends Numeric>(
  start: N,
  ...args: StepArguments<PlainNumber>
): ArithmeticSequence<Widened<N>>;
export function step(
  start: Numeric,
  ...args: StepArguments<Numeric>
): ArithmeticSequence<RubyFloat>;

export function step<N extends Numeric>(
  start: N,
  limit: PlainNumber | null | StepKeywords,
  block: (n: Widened<N>) => unknown,
): N;
export function step<N extends Numeric>(
  start: N,
  limit: PlainNumber | null,
  by: PlainNumber | StepKeywords,
  block: (n: Widened<N>) => unknown,
): N;
export function step<N extends Numeric>(start: N, block: (n: Widened<N>) => unknown): N;
export function step<N extends Numeric>(
  start: N,
  limit: Numeric | null | StepKeywords<Numeric>,
  block: (n: RubyFloat) => unknown,
): N;
export function step<N extends Numeric>(
  start: N,
  limit: Numeric | null,
  by: Numeric | StepKeywords<Numeric>,
  block: (n: RubyFloat) => unknown,
): N;
export function step<D extends Decimal>(
  start: D,
  ...args: StepArguments<PlainNumber | D>
): ArithmeticSequence<D>;
export function step(start: unknown, ...args: unknown[]): unknown {
  if (!isReal(start)) throw noMethod(start, "step");
  const block = takeOptionalBlock(args);
  const options = takeKeywords(args, "to", "by");
  checkArity(args.length, 0, 2);
  if ("to" in options && args.length > 0) throw new ArgumentError("to is given twice");
  if ("by" in options && args.length > 1) throw new ArgumentError("step is given twice");
  if (block && args[1] === null) throw new RubyTypeError("step must be numeric");
  const end = args[0] ?? options.to ?? null;
  const by = args[1] ?? options.by ?? 1;
  checkStep(by);
  const given = Object.entries(options).map(([key, value]) => [Symbol.for(key), value] as const);
  const shown = given.length > 0 ? [...args, new Map(given)] : args;
  const steps = () => {
    if (!isReal(by)) throw comparisonFailed(by, 0);
    if (!isNil(end) && !isReal(end)) throw comparisonFailed(start, end);
    // With a block, Integers stay Integers on their way to Infinity.
    const isEndless = block && toDouble(end ?? 0) === toDouble(by) * Infinity;
    return { begin: start, end: isEndless ? null : end, step: by, excludeEnd: false };
  };
  if (block || !isReal(by) || !isReal(end ?? 0))
    return countThrough(start, "step", [end, by], block, steps);
  return ArithmeticSequence.from(start, { name: "step", args: shown }, steps());
}

/**
 * `String#chars`: the characters of a string, by code point.
 * @example chars("a😀") // => ["a", "😀"]
 */
export function chars(text: string): RubyArray<string> {
  return links.array([...toStr(text)]);
}

/**
 * `String#each_char`: gives the block each character of a string, by code point.
 * @example eachChar("aba").tally() // => {"a" => 2, "b" => 1}
 */
export function eachChar(text: string): Enumerator<string, string>;
export function eachChar(text: string, block: (character: string) => unknown): string;
export function eachChar(text: unknown, block?: unknown): unknown {
  const string = toStr(text);
  const call = { name: "each_char", size: () => [...string].length };
  return runSource(string, call, block, iterableSource(string, string));
}
