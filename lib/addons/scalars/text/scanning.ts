import type { RubyArray } from "../../../array/ruby-array";
import type { Block } from "../../../core/blocks/block-types";
import { RubyRangeError } from "../../../core/errors/errors";
import { toStr } from "../../../core/protocols/coercion";
import { isNil } from "../../../core/protocols/truth";
import { links } from "../../../enumerable/links";
import {
  announce,
  capturesOf,
  endOf,
  findLastText,
  findText,
  firstMatch,
  lastMatch,
  successiveMatches,
  toPattern,
  type TextPattern,
} from "./patterns";
import { handOver } from "./pieces";

function around(text: string, start: number, end: number): string[] {
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** The text before, of and after its first or last match. */
function parts(text: string, pattern: TextPattern, isLast: boolean): string[] | null {
  if (typeof pattern === "string") {
    const start = isLast ? findLastText(text, pattern, text.length) : findText(text, pattern, 0);
    return start < 0 ? null : around(text, start, start + pattern.length);
  }
  const match = announce((isLast ? lastMatch : firstMatch)(text, pattern), pattern);
  return match && around(text, match.index, endOf(match));
}

/**
 * `String#partition`: the text before the first match, the match, and the text after it.
 * @example partition("a=b=c", "=") // => ["a", "=", "b=c"]
 */
export function partition(text: string, pattern: TextPattern): RubyArray<string> {
  const string = toStr(text);
  return links.array(parts(string, toPattern(pattern), false) ?? [string, "", ""]);
}

/**
 * `String#rpartition`: the text before the last match, the match, and the text after it.
 * @example rpartition("a=b=c", "=") // => ["a=b", "=", "c"]
 */
export function rpartition(text: string, pattern: TextPattern): RubyArray<string> {
  const string = toStr(text);
  return links.array(parts(string, toPattern(pattern), true) ?? ["", "", string]);
}

/** The most groups that `scan` collects. A lone one counts as two, for its array's own memory. */
const MAX_GROUPS = 2 ** 23;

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
    let groups = 0;
    for (let match = next(); match; match = next()) {
      if (
        match.length > 1 &&
        isNil(block) &&
        (groups += Math.max(match.length - 1, 2)) > MAX_GROUPS
      ) {
        throw new RubyRangeError("too many groups to collect: give scan a block");
      }
      emit(match.length > 1 ? capturesOf(match) : match[0]);
    }
  });
}
