// The questions by which differences.ts recognises a program, or a disagreement about one.
import { isFloat } from "../../lib/core/numbers/numeric";
import type { Execution } from "./execution";
import { contains, type Call, type Term } from "./program";

/** The first line on which two transcripts disagree. */
export interface Disagreement {
  ours: string;
  ruby: string;
  /** Whether Ruby showed a Float without a fraction anywhere. */
  wholeFloat: boolean;
  /** Whether that line is Ruby's once each Float of the program is made with `float`. */
  agreesWithFloats(): boolean;
  /** The method that was running. */
  step: string;
  execution: Execution;
}

export function callsOf({ program }: Execution, ...more: Call[]): Call[] {
  const calls: Call[] = [...program.steps, ...more];
  for (let term = program.receiver; term.kind === "call"; term = term.receiver)
    calls.push(term.call);
  return calls;
}

/** Whether the program calls such a method, directly or through `to_enum`. */
export function reaches(execution: Execution, name: RegExp): boolean {
  return (
    uses(execution, name) || (uses(execution, TO_ENUM) && mentions(execution, namesOneOf(name)))
  );
}

export function uses(execution: Execution, name: RegExp, ...more: Call[]): boolean {
  return callsOf(execution, ...more).some((call) => name.test(call.name));
}

export function mentions(
  execution: Execution,
  test: (term: Term) => boolean,
  ...more: Call[]
): boolean {
  const args = callsOf(execution, ...more).flatMap(({ args, keywords = {}, block }) => {
    const action = block?.effect?.action;
    return [
      ...args,
      ...Object.values(keywords),
      ...(typeof action === "object" ? action.args : []),
    ];
  });
  return [execution.program.receiver, ...args].some((term) => contains(term, test));
}

export const isFixture = (name: string) => (term: Term) =>
  term.kind === "fixture" && term.name === name;
export const isCallback = (term: Term) =>
  term.kind === "source" && /each|callback/.test(term.style);
export const isLoudCallback = (term: Term) => isCallback(term) && "loud" in term && term.loud;
export const isScalar = (test: (value: unknown) => boolean) => (term: Term) =>
  term.kind === "scalar" && test(term.value);
export const namesOneOf = (name: RegExp) =>
  isScalar((value) => typeof value === "symbol" && name.test(value.description!));
export const isExact = (term: Term) => term.kind === "scalar" && !!term.exact;
export const isPlainFloat = (term: Term) => !isExact(term) && isScalar(isFloat)(term);
export const isAnyFloat = (term: Term) => isExact(term) || isPlainFloat(term);
export const isBignum = isScalar((value) => typeof value === "bigint");
export const isBoxed = (term: Term) => isAnyFloat(term) || isBignum(term);

/** Whether the program has a Float that was not made with `float`, and so may come out whole. */
export function hasPlainFloat(execution: Execution): boolean {
  return (
    mentions(execution, isPlainFloat) ||
    execution.answers.some((answer) => typeof answer === "number" && isFloat(answer))
  );
}

export const isUnnumberedRange = (term: Term) =>
  (term.kind === ".." || term.kind === "...") && term.items.some((end) => end.kind !== "scalar");
/** Such a Range makes new strings, which Ruby tells from any literal. */
export const isRangeOfStrings = (term: Term) =>
  (term.kind === ".." || term.kind === "...") &&
  term.items.some(isScalar((end) => typeof end === "string"));
export const isZero = isScalar((value) => value === 0);
export const isInfinite = isScalar((value) => value === Infinity || value === -Infinity);
export const asIntegers = (line: string) => line.replace(/-(?=0\.0\b)|\.0\b/g, "");
export const isNil = isScalar((value) => value === null);
/** The fixture that has `to_str` stands for "b". */
export const namesBinary = (term: Term) =>
  isScalar((value) => value === "b" || value === Symbol.for("b"))(term) || isFixture("toStr")(term);

export const EXTERNAL = /^(?:next|peek|next_values|peek_values|feed)$/;
/** The methods whose Enumerator goes by what its `yield` evaluates to. */
export const HEEDING =
  /^(?:r?find|detect|r?index|find_index|inject|reduce|bsearch\w*|transform_\w+|\w+(?:_by|_while|_if|!))$/;
export const TO_ENUM = /^(?:to_enum|enum_for)$/;
const SORTING = /^(?:sort(?:_by)?!?|m(?:in|ax)(?:_by)?)$/;

export function sorts(execution: Execution): boolean {
  return callsOf(execution).some(
    ({ name, args }) => SORTING.test(name) && (name.startsWith("sort") || args.length > 0),
  );
}

export const isNumber = (line: string) => /^=> -?\d[\d.e+]*$/.test(line);
export const isError = (line: string) => /^\w+Error: /.test(line);
export const rubySays =
  (message: RegExp) =>
  ({ ruby }: Disagreement) =>
    message.test(ruby);

/** Whether Ruby failed to find a set where we did: it denied it, deleted nothing, or kept one more. */
export function rubyMissedASet(ours: string, ruby: string): boolean {
  const setsIn = (line: string) => line.split("Set[").length - 1;
  if (ours === "=> true") return ruby === "=> false";
  return ruby === "=> nil" ? setsIn(ours) > 0 : setsIn(ruby) > Math.max(setsIn(ours), 1);
}

export const FORWARDING =
  /^(?:each|each_entry|each_with_index|reverse_each|to_a|to_h|entries|force)$/;
export const isCount = isScalar((value) => value === null || Number.isInteger(value));
/** Ruby asks an Integer or a string for its size, and a Range that it cannot iterate raises. */
export const hasOddSize = (term: Term) => term.kind === "scalar" || term.kind.startsWith("..");
export const STEPPING = /^(?:step|%|upto|downto)$/;
