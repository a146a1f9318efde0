import { fromEnd, readSpan, type IndexRange } from "../../../array/indexes";
import type { RubyArray } from "../../../array/ruby-array";
import type { Block } from "../../../core/blocks/block-types";
import { toLong, toStr, type Int } from "../../../core/protocols/coercion";
import { textLength } from "../../../core/text/reading";
import { links } from "../../../enumerable/links";
import { isRange } from "../../../range/bounds";
import {
  announce,
  captureAt,
  capturesOf,
  endOf,
  firstMatch,
  isRegExp,
  lastMatch,
  successiveMatches,
  toPattern,
  type Match,
  type TextPattern,
} from "./patterns";
import { handOver } from "./pieces";
import { advance, indexAt, offsetOf } from "./positions";

type Three = RubyArray<string>;

/** The offset at which `index` and `rindex` start, or -1 for one before the text. */
function startOffset(text: string, start: unknown, beyond: number): number {
  const length = textLength(text);
  const position = fromEnd(toLong(start), length);
  if (position < 0) return -1;
  return position > length ? beyond : offsetOf(text, position, length);
}

function locate(text: string, pattern: unknown, from: number, find: typeof lastMatch) {
  if (isRegExp(pattern)) return announce(from < 0 ? null : find(text, pattern, from), pattern);
  return from < 0 ? null : find(text, toStr(pattern), from);
}

/**
 * `String#index`: where the first match starts, looking from `start` on.
 * @example [index("héllo", "l"), index("héllo", /l/, -2), index("héllo", "z")] // => [2, 3, nil]
 */
export function index(text: string, pattern: TextPattern, start: Int = 0): number | null {
  const string = toStr(text);
  const from = start === 0 ? 0 : startOffset(string, start, -1);
  const match = locate(string, pattern, from, firstMatch);
  return match && indexAt(string, match.index);
}

/**
 * `String#rindex`: where the last match starts, looking back from `start`.
 * @example [rindex("hello", "l"), rindex("hello", /l/, 2)] // => [3, 2]
 */
export function rindex(text: string, pattern: TextPattern, start?: Int): number | null {
  const string = toStr(text);
  const from = start === undefined ? string.length : startOffset(string, start, string.length);
  const match = locate(string, pattern, from, lastMatch);
  return match && indexAt(string, match.index);
}

function around(match: Match): string[] {
  return [match.input.slice(0, match.index), match[0], match.input.slice(endOf(match))];
}

/**
 * `String#partition`: the text before the first match, the match, and the text after it.
 * @example partition("a=b=c", "=") // => ["a", "=", "b=c"]
 */
export function partition(text: string, pattern: TextPattern): Three {
  const string = toStr(text);
  const match = locate(string, toPattern(pattern), 0, firstMatch);
  return links.array(match ? around(match) : [string, "", ""]);
}

/**
 * `String#rpartition`: the text before the last match, the match, and the text after it.
 * @example rpartition("a=b=c", "=") // => ["a=b", "=", "c"]
 */
export function rpartition(text: string, pattern: TextPattern): Three {
  const string = toStr(text);
  const match = locate(string, toPattern(pattern), string.length, lastMatch);
  return links.array(match ? around(match) : ["", "", string]);
}

/** What `scan` finds: a match's text, or its groups if the RegExp has any. */
export type Scanned = string | (string | null)[];

/**
 * `String#scan`: every match, or the groups of each if the pattern has any. A RegExp's type does not
 * say which, so write `scan<[string, string]>(…)` for a pattern with two groups.
 * @example scan("a1 b22", /\d+/) // => ["1", "22"]
 * @example scan<[string, string]>("a1 b22", /(\w)(\d+)/).toH() // => {"a" => "1", "b" => "22"}
 */
export function scan<T extends Scanned = string>(
  text: string,
  pattern: TextPattern,
): RubyArray<NoInfer<T>>;
export function scan<T extends Scanned = string>(
  text: string,
  pattern: TextPattern,
  block: Block<NoInfer<T>>,
): string;
export function scan(text: unknown, pattern: unknown, block?: unknown): unknown {
  const string = toStr(text);
  const next = successiveMatches(string, toPattern(pattern));
  return handOver<Scanned>(string, block, (emit) => {
    for (let match = next(); match; match = next()) {
      emit(match.length > 1 ? capturesOf(match) : match[0]);
    }
  });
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
  if (isRegExp(selector) || (isAlone && typeof selector === "string")) {
    const match = locate(string, selector, 0, firstMatch);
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
