import { checkArity } from "../../../core/errors/failures";
import { toStr } from "../../../core/protocols/coercion";
import { widthAt } from "./positions";
import { rewrite } from "./rewriting";
import { listFor, selecting, selectorFor } from "./selectors";

/**
 * `String#tr`: each character of `from` becomes the one in the same place in `to`. Both may hold
 * ranges, and a `^` before `from` means all other characters.
 * @example [tr("hello", "a-y", "b-z"), tr("hello", "^l", "*")] // => ["ifmmp", "**ll*"]
 */
export function tr(text: string, from: string, to: string): string {
  const string = toStr(text);
  const selector = toStr(from);
  const list = toStr(to);
  if (string === "" || list === "") return deleteChars(string, selector);
  const sources = selectorFor(selector);
  const targets = listFor(list);
  return rewrite(string, (point) => {
    if (!sources.has(point)) return null;
    return targets.at(sources.isNegated ? Infinity : sources.placeOf(point));
  });
}

/**
 * `String#squeeze`: one character for each run of the same, of all or only of those selected.
 * @example [squeeze("aaa  bb"), squeeze("aaa  bb", " ")] // => ["a b", "aaa bb"]
 */
export function squeeze(text: string, ...selectors: string[]): string {
  const string = toStr(text);
  const selected = selecting(selectors);
  let previous = -1;
  return rewrite(string, (point) => {
    const repeats = point === previous;
    previous = point;
    return repeats && selected.has(point) ? "" : null;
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
  const selected = selecting(selectors);
  return rewrite(string, (point) => (selected.has(point) ? "" : null));
}

/**
 * `String#count`: how many characters are in all of the selectors.
 * @example countChars("hello world", "a-z", "^aeiou") // => 7
 */
export function countChars(text: string, ...selectors: [string, ...string[]]): number {
  const string = toStr(text);
  checkArity(selectors.length, 1, Infinity);
  const selected = selecting(selectors);
  let count = 0;
  for (let offset = 0; offset < string.length; offset += widthAt(string, offset)) {
    if (selected.has(string.codePointAt(offset)!)) count++;
  }
  return count;
}
