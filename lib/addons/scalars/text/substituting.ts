import { isAsync, yieldOne } from "../../../core/blocks/blocks";
import { RubyTypeError, RuntimeError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import type { Fn } from "../../../core/objects/kinds";
import { toStr } from "../../../core/protocols/coercion";
import { toS } from "../../../core/protocols/inspect";
import { remembering } from "../../../core/text/remembering";
import { asHash, defaultOf, entryReader, type AnyHash } from "../hashes";
import { TextBuilder } from "./builder";
import {
  announce,
  capturesOf,
  endOf,
  firstMatch,
  namedCapture,
  toPattern,
  type Match,
  type TextPattern,
} from "./patterns";

/** What takes a match's place: a template with `\1`, a Hash by matched text, or a block's answer. */
export type Replacement = string | AnyHash<string> | ((match: string) => unknown);

/** Adds what takes a match's place to the result. */
type Replacer = (match: Match, result: TextBuilder) => void;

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

/** A template's plain text and references, which take turns. */
const partsOf = /* @__PURE__ */ remembering((template) => template.split(REFERENCE));

function templateReplacer(template: string): Replacer {
  if (!template.includes("\\")) return (_, result) => result.add(template);
  const parts = partsOf(template);
  return (match, result) => {
    for (let i = 0; i < parts.length; i++) {
      result.add(i % 2 === 0 ? parts[i] : (referenced(match, parts[i]) ?? ""));
    }
  };
}

export function replacerFor(replacement: unknown): Replacer {
  if (typeof replacement === "function") {
    if (isAsync(replacement)) throw new RubyTypeError("a replacement cannot be async");
    const arity = replacement.length;
    return (match, result) => result.add(toS(yieldOne(replacement as Fn, match[0], arity)));
  }
  const hash = typeof replacement === "string" ? undefined : asHash(replacement);
  if (!hash) return templateReplacer(toStr(replacement));
  const read = entryReader(hash);
  return (match, result) => {
    const entry = read(match[0]);
    result.add(toS(entry === undefined ? defaultOf(hash, match[0]) : entry));
  };
}

/** A text that is copied up to each match, with something else in the match's place. */
export class Substitution {
  private readonly result: TextBuilder;
  private offset = 0;

  constructor(private readonly text: string) {
    this.result = new TextBuilder(text);
  }

  replace(match: Match, replacer: Replacer): void {
    this.result.add(this.text.slice(this.offset, match.index));
    replacer(match, this.result);
    this.offset = endOf(match);
  }

  finish(): string {
    this.result.add(this.text.slice(this.offset));
    return this.result.finish();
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
  const replacer = replacerFor(replacement);
  const sought = toPattern(pattern);
  const match = announce(firstMatch(string, sought), sought);
  if (!match) return string;
  const result = new Substitution(string);
  result.replace(match, replacer);
  announce(match, sought);
  return result.finish();
}
