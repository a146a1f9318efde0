import { ArgumentError, IndexError } from "../../../core/errors/errors";
import { wrongType } from "../../../core/errors/failures";
import { kindOf } from "../../../core/objects/kinds";
import { toLong, tryStr } from "../../../core/protocols/coercion";
import { toS } from "../../../core/protocols/inspect";
import { asRubyError } from "../../../core/protocols/recursion";
import { copyOf } from "../../../core/text/code-point-regexp";
import { splitsCharacter, widthAt } from "./positions";

/** What text is searched for. A string stands for itself. */
export type TextPattern = string | RegExp;

/** A match of either kind of pattern, as `exec` gives it. Its `index` is in UTF-16 units. */
export interface Match extends RegExpExecArray {
  /** Each group's name, from a RegExp that emulates Ruby's, in which two groups may have the same. */
  names?: string[];
}

/** Is told of each match, or failure, that Ruby would put in `$~`. */
export type MatchWatcher = (match: Match | null, pattern: TextPattern) => void;

let watcher: MatchWatcher | undefined;

export function watchMatches(next: MatchWatcher | undefined): void {
  watcher = next;
}

export const isWatched = (): boolean => watcher !== undefined;

/** Tells the watcher of a match, and answers it. */
export function announce(match: Match | null, pattern: TextPattern): Match | null {
  watcher?.(match, pattern);
  return match;
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || kindOf(value) === "Regexp";
}

export function toPattern(value: unknown): TextPattern {
  const pattern = typeof value === "string" || isRegExp(value) ? value : tryStr(value);
  if (pattern === undefined) throw wrongType(value, "expected Regexp");
  return pattern;
}

export function endOf(match: Match): number {
  return match.index + match[0].length;
}

function exec(copy: RegExp, text: string, offset: number): Match | null {
  copy.lastIndex = offset;
  try {
    return copy.exec(text);
  } catch (error) {
    // The engine keeps the choices of a pattern such as /(a|b)*/ on a stack.
    throw asRubyError(error);
  }
}

function run(copy: RegExp, text: string, offset: number): Match | null {
  let match = exec(copy, text, offset);
  // Even with the `u` flag, V8 tries an assertion between the halves of a character.
  while (match && splitsCharacter(text, match.index)) match = exec(copy, text, match.index + 1);
  if (match && splitsCharacter(text, endOf(match))) {
    throw new ArgumentError(`/${copy.source}/ matched half of a character: give it the u flag`);
  }
  return match;
}

/** Whether `part`, at an offset, would start or end inside a character. */
function cuts(text: string, part: string, offset: number): boolean {
  return splitsCharacter(text, offset) || splitsCharacter(text, offset + part.length);
}

/** Whether `part` lies at an offset as whole characters. */
export function liesAt(text: string, part: string, offset: number): boolean {
  return offset >= 0 && text.startsWith(part, offset) && !cuts(text, part, offset);
}

/** The first offset of `part` from `from` on, or -1. */
export function findText(text: string, part: string, from: number): number {
  let offset = from > text.length ? -1 : text.indexOf(part, from);
  while (offset >= 0 && cuts(text, part, offset)) offset = text.indexOf(part, offset + 1);
  return offset;
}

/** The last offset of `part` up to `from`, or -1. */
export function findLastText(text: string, part: string, from: number): number {
  let offset = from < 0 ? -1 : text.lastIndexOf(part, from);
  while (offset >= 0 && cuts(text, part, offset)) {
    offset = offset === 0 ? -1 : text.lastIndexOf(part, offset - 1);
  }
  return offset;
}

function textMatch(input: string, part: string, index: number): Match | null {
  if (index < 0) return null;
  const match = [part] as unknown as Match;
  match.index = index;
  match.input = input;
  return match;
}

/** Finds the first match that starts at an offset or after it. */
export function searcher(text: string, pattern: TextPattern): (from: number) => Match | null {
  if (typeof pattern !== "string") {
    const copy = copyOf(pattern, "g");
    return (from) => run(copy, text, from);
  }
  return (from) => firstMatch(text, pattern, from);
}

export function firstMatch(text: string, pattern: TextPattern, from = 0): Match | null {
  if (typeof pattern === "string") return textMatch(text, pattern, findText(text, pattern, from));
  return run(copyOf(pattern, "g"), text, from);
}

/** The last match that starts at an offset or before it. */
export function lastMatch(text: string, pattern: TextPattern, from = text.length): Match | null {
  if (typeof pattern === "string")
    return textMatch(text, pattern, findLastText(text, pattern, from));
  const copy = copyOf(pattern, "y");
  for (let offset = from; offset >= 0; offset--) {
    const match = splitsCharacter(text, offset) ? null : run(copy, text, offset);
    if (match) return match;
  }
  return null;
}

/** A function that answers each match in turn, and then `null`. The last stays announced. */
export function successiveMatches(text: string, pattern: TextPattern): () => Match | null {
  const search = searcher(text, pattern);
  let from = 0;
  let last: Match | null = null;
  return () => {
    const match = search(from);
    last = announce(match ?? last, pattern);
    if (match) from = endOf(match) + (match[0] === "" ? widthAt(text, match.index) : 0);
    return match;
  };
}

/** The groups of a match, in order. In Ruby, once a group has a name, only those with one count. */
export function capturesOf(match: Match): (string | null)[] {
  const groups: (string | null)[] =
    match.groups && !match.names ? Object.values(match.groups) : match.slice(1);
  for (let i = 0; i < groups.length; i++) groups[i] ??= null;
  return groups;
}

export function namedCapture({ groups }: Match, name: string): string | null {
  if (groups && Object.hasOwn(groups, name)) return groups[name] ?? null;
  throw new IndexError(`undefined group name reference: ${name}`);
}

/** A group by its name or number. Zero is the whole match, which no negative number reaches. */
export function captureAt(match: Match, group: unknown): string | null {
  if (typeof group === "string" || typeof group === "symbol")
    return namedCapture(match, toS(group));
  const number = toLong(group);
  return number === 0 ? match[0] : (capturesOf(match).at(number > 0 ? number - 1 : number) ?? null);
}
