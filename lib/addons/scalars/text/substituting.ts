import { isAsync } from "../../../core/blocks/blocks";
import { RubyTypeError, RuntimeError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { isObject, type Fn } from "../../../core/objects/kinds";
import { convertToHash, toStr } from "../../../core/protocols/coercion";
import { toS } from "../../../core/protocols/inspect";
import { walkSource, type Walk } from "../../../enumerable/iteration/source";
import { sinkFor } from "../../../enumerable/iteration/yielding";
import { links } from "../../../enumerable/links";
import type { Enumerator } from "../../../enumerator/enumerator";
import { defaultOf, entryReader, type AnyHash } from "../hashes";
import {
  announce,
  capturesOf,
  endOf,
  firstMatch,
  namedCapture,
  successiveMatches,
  toPattern,
  type Match,
  type TextPattern,
} from "./patterns";

/** What takes a match's place: a template with `\1`, a Hash by matched text, or a block's answer. */
export type Replacement = string | AnyHash<string> | ((match: string) => unknown);

type Replacer = (match: Match) => string;

const REFERENCE = /\\(k<[^>]*>?|[\d&`'+\\])/;

function referenced(match: Match, reference: string): string | null | undefined {
  switch (reference[0]) {
    case "\\":
      return "\\";
    case "0":
    case "&":
      return match[0];
    case "`":
      return match.input.slice(0, match.index);
    case "'":
      return match.input.slice(endOf(match));
    case "+":
      return capturesOf(match)
        .filter((group) => group !== null)
        .at(-1);
    case "k":
      if (!reference.endsWith(">")) throw new RuntimeError("invalid group name reference format");
      return namedCapture(match, reference.slice(2, -1));
    default:
      // Where groups have names, Ruby does not let a template number them.
      return match.groups ? null : match[Number(reference)];
  }
}

function templateReplacer(template: string): Replacer {
  if (!template.includes("\\")) return () => template;
  // Plain text and references take turns.
  const parts = template.split(REFERENCE);
  return (match) => {
    let text = parts[0];
    for (let i = 1; i < parts.length; i += 2) {
      text += (referenced(match, parts[i]) ?? "") + parts[i + 1];
    }
    return text;
  };
}

function replacerFor(replacement: unknown): Replacer {
  if (typeof replacement === "function") {
    if (isAsync(replacement)) throw new RubyTypeError("a replacement cannot be async");
    const block = sinkFor(replacement as Fn);
    return (match) => toS(block(match[0]));
  }
  const hash = typeof replacement === "string" ? undefined : convertToHash(replacement);
  if (!isObject(hash)) return templateReplacer(toStr(replacement));
  const read = entryReader(hash);
  return ([key]) => {
    const entry = read(key);
    return toS(entry === undefined ? defaultOf(hash, key) : entry);
  };
}

/** A text that is copied up to each match, with something else in the match's place. */
class Rewriting {
  private done = "";
  private offset = 0;

  constructor(private readonly text: string) {}

  replace(match: Match, replacement: string): void {
    this.done += this.text.slice(this.offset, match.index) + replacement;
    this.offset = endOf(match);
  }

  finish(): string {
    return this.done + this.text.slice(this.offset);
  }
}

/**
 * `String#sub`: the text with its first match replaced. A template may hold `\0` to `\9`, `\k<name>`,
 * `` \` `` and `\'`; a `$` in it is only a dollar sign.
 * @example sub("john smith", /(\w+) (\w+)/, "\\2, \\1") // => "smith, john"
 */
export function sub(text: string, pattern: TextPattern, replacement: Replacement): string {
  const string = toStr(text);
  if (replacement === undefined) checkArity(1, 2, 2);
  const [replacer, sought] = [replacerFor(replacement), toPattern(pattern)];
  const match = announce(firstMatch(string, sought), sought);
  if (!match) return string;
  const result = string.slice(0, match.index) + replacer(match) + string.slice(endOf(match));
  announce(match, sought);
  return result;
}

function* substitutions(text: string, pattern: unknown): Walk<string> {
  const [result, next] = [new Rewriting(text), successiveMatches(text, toPattern(pattern))];
  for (let match = next(); match; match = next()) result.replace(match, toS(yield match[0]));
  return result.finish();
}

/**
 * `String#gsub`: the text with every match replaced, as in {@link sub}. Without a replacement, an
 * Enumerator of the matches, whose block gives one.
 * @example gsub("cat hat", /[ch]/, { c: "b", h: "m" }) // => "bat mat"
 * @example gsub("a b", /\w/, (word) => word.toUpperCase()) // => "A B"
 * @example gsub("a a", "a").withIndex(1, (word, i) => word + i) // => "a1 a2"
 */
export function gsub(text: string, pattern: TextPattern, replacement: Replacement): string;
export function gsub(text: string, pattern: TextPattern): Enumerator<string, string>;
export function gsub(text: unknown, pattern: unknown, replacement?: unknown): unknown {
  const string = toStr(text);
  if (replacement === undefined) {
    const source = walkSource(() => substitutions(string, pattern));
    return links.enumerator(string, { name: "gsub", args: [pattern], size: () => null }, source);
  }
  const replacer = replacerFor(replacement);
  const [result, next] = [new Rewriting(string), successiveMatches(string, toPattern(pattern))];
  for (let match = next(); match; match = next()) result.replace(match, replacer(match));
  return result.finish();
}
