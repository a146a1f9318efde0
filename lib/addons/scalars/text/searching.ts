import { fromEnd, readSpan, type IndexRange } from "../../../array/indexes";
import { toLong, toStr, type Int } from "../../../core/protocols/coercion";
import { textLength } from "../../../core/text/reading";
import { isRange } from "../../../range/bounds";
import {
  announce,
  captureAt,
  findLastText,
  findText,
  firstMatch,
  isRegExp,
  lastMatch,
  type TextPattern,
} from "./patterns";
import { advance, indexAt, offsetOf } from "./positions";

/** The offset at which `index` and `rindex` start, or -1 for one before the text. */
function startOffset(text: string, start: unknown, beyond: number): number {
  const length = textLength(text);
  const position = fromEnd(toLong(start), length);
  if (position < 0) return -1;
  return position > length ? beyond : offsetOf(text, position, length);
}

/** The offset of the first match from an offset on, or of the last up to it, or -1. */
function locate(text: string, pattern: unknown, from: number, isLast: boolean): number {
  if (typeof pattern !== "string" && isRegExp(pattern)) {
    const match = from < 0 ? null : (isLast ? lastMatch : firstMatch)(text, pattern, from);
    return announce(match, pattern)?.index ?? -1;
  }
  if (from < 0) return -1;
  return isLast ? findLastText(text, toStr(pattern), from) : findText(text, toStr(pattern), from);
}

/**
 * `String#index`: where the first match starts, looking from `start` on.
 * @example [index("héllo", "l"), index("héllo", /l/, -2), index("héllo", "z")] // => [2, 3, nil]
 */
export function index(text: string, pattern: TextPattern, start: Int = 0): number | null {
  const string = toStr(text);
  const from = start === 0 ? 0 : startOffset(string, start, -1);
  const offset = locate(string, pattern, from, false);
  return offset < 0 ? null : indexAt(string, offset);
}

/**
 * `String#rindex`: where the last match starts, looking back from `start`.
 * @example [rindex("hello", "l"), rindex("hello", /l/, 2)] // => [3, 2]
 */
export function rindex(text: string, pattern: TextPattern, start?: Int): number | null {
  const string = toStr(text);
  const from = start === undefined ? string.length : startOffset(string, start, string.length);
  const offset = locate(string, pattern, from, true);
  return offset < 0 ? null : indexAt(string, offset);
}

/**
 * `String#[]`: the character at an index, a run of characters, a match or one of its groups.
 * @example [slice("héllo", 1), slice("héllo", -3, 2), slice("héllo", range(1, -2))] // => ["é", "ll", "éll"]
 * @example slice("width: 80", /(\w+): (\d+)/, 2) // => "80"
 */
export function slice(text: string, index: Int | IndexRange | string): string | null;
export function slice(text: string, start: Int, length: Int): string | null;
export function slice(text: string, pattern: RegExp, group?: Int | string | symbol): string | null;
export function slice(text: unknown, selector: unknown, second?: unknown): string | null {
  const string = toStr(text);
  const isAlone = second === undefined;
  if (isAlone && typeof selector === "string")
    return findText(string, selector, 0) < 0 ? null : selector;
  if (typeof selector === "object" && isRegExp(selector)) {
    const match = announce(firstMatch(string, selector), selector);
    return match && captureAt(match, isAlone ? 0 : second);
  }
  const length = textLength(string);
  const isCharacter = isAlone && !isRange(selector);
  const span = readSpan(selector, isCharacter ? 1 : second, { length });
  if (!span || (isCharacter && span.start === length)) return null;
  const from = offsetOf(string, span.start, length);
  const end = length === string.length ? from + span.count : advance(string, from, span.count);
  return string.slice(from, end);
}
