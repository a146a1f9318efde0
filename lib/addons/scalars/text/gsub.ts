import { toStr } from "../../../core/protocols/coercion";
import { toS } from "../../../core/protocols/inspect";
import { copyOf } from "../../../core/text/code-point-regexp";
import { SURROGATE } from "../../../core/text/reading";
import { links } from "../../../enumerable/links";
import { walkSource, type Walk } from "../../../enumerable/iteration/source";
import type { Enumerator } from "../../../enumerator/enumerator";
import { isWatched, successiveMatches, toPattern, type TextPattern } from "./patterns";
import { replacerFor, Substitution, type Replacement } from "./substituting";

/** Whether JavaScript's `replace` gives Ruby's answer, and one too short to need any limit. */
function isPlain(text: string, template: string): boolean {
  if (text.length > 2 ** 12 || template.length > 2 ** 12 || isWatched()) return false;
  return !template.includes("\\") && !template.includes("$") && !SURROGATE.test(text);
}

function* substitutions(text: string, pattern: unknown): Walk<string> {
  const [result, next] = [new Substitution(text), successiveMatches(text, toPattern(pattern))];
  for (let match = next(); match; match = next()) {
    const replacement = toS(yield match[0]);
    result.replace(match, (_, builder) => builder.add(replacement));
  }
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
  if (
    pattern instanceof RegExp &&
    typeof replacement === "string" &&
    isPlain(string, replacement)
  ) {
    return string.replace(copyOf(pattern, "g"), replacement);
  }
  const replacer = replacerFor(replacement);
  const result = new Substitution(string);
  const next = successiveMatches(string, toPattern(pattern));
  for (let match = next(); match; match = next()) result.replace(match, replacer);
  return result.finish();
}
