import { isNumber, withText, type Term } from "../values/terms";
import type { Dice } from "./dice";
import { NUMBERS } from "./numbers";
import type { Clues, Shape } from "./shapes";
import { TEXTS } from "./texts";
import { DATES, TIMES } from "./times";

/** The place of a scalar, and what is known around it. */
export interface Setting {
  term: Term;
  shape: Shape;
  clues: Clues;
  /** Other terms of the input, whose values and sizes may recur. */
  around: readonly Term[];
}

type Value = string | number | bigint;

/** How the scalars of one kind vary. */
export interface Variety {
  /** The values that most often break a port, and then some that do less often. */
  edges(setting: Setting): [Value[], Value[]];
  /** Values that break a port when they stand beside this one. */
  relatives?(setting: Setting): Value[];
  /** Values that break a port when they meet in a list. */
  medleys?: Value[][];
  /** Ways to draw a value, the one with the fewest values first. All the values at one place of an input are mostly drawn in one way. */
  styles: ((setting: Setting, dice: Dice) => Value | undefined)[];
  /** Simpler values, the simplest first. */
  simpler(term: Term): Iterable<Value>;
  /** The value as a term that may stand in the place, if the examples allow it there. */
  fit?(value: Value, term: Term, shape: Shape): Term | undefined;
}

const BOOLEANS: Variety = {
  edges: () => [["true", "false"], []],
  styles: [(_, dice) => String(dice.chance(0.5))],
  simpler: ({ text }) => (text === "true" ? ["false"] : []),
};

/** A nil stays one, and a Symbol is one of a few choices: only other samples replace them. */
export function varietyOf(term: Term): Variety | undefined {
  if (isNumber(term)) return NUMBERS;
  if (typeof term.like === "string") return TEXTS;
  return { Boolean: BOOLEANS, Date: DATES, Time: TIMES }[term.kind as string];
}

export function fit(value: Value | undefined, term: Term, shape: Shape): Term | undefined {
  if (value === undefined) return undefined;
  const variety = varietyOf(term);
  return variety?.fit ? variety.fit(value, term, shape) : variety && withText(term, value);
}
