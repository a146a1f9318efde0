import { checkArity } from "../../../core/errors/failures";
import { toStr } from "../../../core/protocols/coercion";
import { widthAt } from "./positions";
import { isNegated, remembering, runsOf, selecting, type Run } from "./selectors";

/** The text with each character for which `change` answers a string replaced by that. */
function rewrite(text: string, change: (point: number) => string | null): string {
  let [result, copied] = ["", 0];
  for (let offset = 0; offset < text.length;) {
    const point = text.codePointAt(offset)!;
    const next = offset + (point > 0xffff ? 2 : 1);
    const replacement = change(point);
    if (replacement !== null) {
      result += text.slice(copied, offset) + replacement;
      copied = next;
    }
    offset = next;
  }
  return result + text.slice(copied);
}

/** A character's place in a list of runs, or -1. If it is there twice, the later place counts. */
function placeIn(runs: readonly Run[], point: number): number {
  let [place, passed] = [-1, 0];
  for (const { first, last } of runs) {
    if (first <= point && point <= last) place = passed + point - first;
    passed += last - first + 1;
  }
  return place;
}

/** The character at a place in a list of runs. The last one fills every place after its own. */
function characterAt(runs: readonly Run[], place: number): string {
  let left = place;
  for (const { first, last } of runs) {
    if (left <= last - first) return String.fromCodePoint(first + left);
    left -= last - first + 1;
  }
  return String.fromCodePoint(runs.at(-1)!.last);
}

/**
 * `String#tr`: each character of `from` becomes the one in the same place in `to`. Both may hold
 * ranges, and a `^` before `from` means all other characters.
 * @example [tr("hello", "a-y", "b-z"), tr("hello", "^l", "*")] // => ["ifmmp", "**ll*"]
 */
export function tr(text: string, from: string, to: string): string {
  const [string, selector, list] = [toStr(text), toStr(from), toStr(to)];
  if (string === "" || list === "") return deleteChars(string, selector);
  const negated = isNegated(selector);
  const [sources, targets] = [runsOf(negated ? selector.slice(1) : selector), runsOf(list)];
  return rewrite(
    string,
    remembering((point) => {
      const place = placeIn(sources, point);
      if (place >= 0 === negated) return null;
      return characterAt(targets, negated ? Infinity : place);
    }),
  );
}

/**
 * `String#squeeze`: one character for each run of the same, of all or only of those selected.
 * @example [squeeze("aaa  bb"), squeeze("aaa  bb", " ")] // => ["a b", "aaa bb"]
 */
export function squeeze(text: string, ...selectors: string[]): string {
  const [string, isSelected] = [toStr(text), selecting(selectors)];
  let previous = -1;
  return rewrite(string, (point) => {
    const repeats = point === previous;
    previous = point;
    return repeats && isSelected(point) ? "" : null;
  });
}

/**
 * `String#delete`: the text without the characters that are in all of the selectors.
 * @example deleteChars("(555) 010-99", "^0-9") // => "55501099"
 */
export function deleteChars(text: string, ...selectors: [string, ...string[]]): string {
  const string = toStr(text);
  checkArity(selectors.length, 1, Infinity);
  if (string === "") return string;
  const isSelected = selecting(selectors);
  return rewrite(string, (point) => (isSelected(point) ? "" : null));
}

/**
 * `String#count`: how many characters are in all of the selectors.
 * @example countChars("hello world", "a-z", "^aeiou") // => 7
 */
export function countChars(text: string, ...selectors: [string, ...string[]]): number {
  const string = toStr(text);
  checkArity(selectors.length, 1, Infinity);
  const isSelected = selecting(selectors);
  let count = 0;
  for (let offset = 0; offset < string.length; offset += widthAt(string, offset)) {
    if (isSelected(string.codePointAt(offset)!)) count++;
  }
  return count;
}
