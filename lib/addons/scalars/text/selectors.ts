import { ArgumentError } from "../../../core/errors/errors";
import { toStr } from "../../../core/protocols/coercion";

// Ruby's way of naming characters, as in "a-z" and "^aeiou". A range is never spelled out, so the
// widest costs no more than a single character.

/** The code points from `first` to `last`. */
export interface Run {
  first: number;
  last: number;
}

export type PointTest = (point: number) => boolean;

const RUN = /\\?(.)(?:-(.))?/gsu;

export function runsOf(list: string): Run[] {
  return Array.from(list.matchAll(RUN), ([, start, end]) => {
    const [first, last] = [start.codePointAt(0)!, (end ?? start).codePointAt(0)!];
    if (first <= last) return { first, last };
    const shown = first < 0x80 ? ` "${start}-${end}"` : "";
    throw new ArgumentError(`invalid range${shown} in string transliteration`);
  });
}

export function isNegated(selector: string): boolean {
  return selector.length > 1 && selector[0] === "^";
}

/** Works an answer out once for each different character. */
export function remembering<T>(answer: (point: number) => T): (point: number) => T {
  const known = new Map<number, T>();
  return (point) => {
    let result = known.get(point);
    if (result === undefined) known.set(point, (result = answer(point)));
    return result;
  };
}

function selectorTest(selector: string): PointTest {
  const negated = isNegated(selector);
  const runs = runsOf(negated ? selector.slice(1) : selector);
  return (point) => runs.some(({ first, last }) => first <= point && point <= last) !== negated;
}

/** Whether a character is in all of the selectors. */
export function selecting(selectors: readonly unknown[]): PointTest {
  const tests = selectors.map((selector) => selectorTest(toStr(selector)));
  return remembering((point) => tests.every((test) => test(point)));
}
