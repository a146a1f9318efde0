import { takeBlock, yieldOne } from "../../../core/blocks/blocks";
import { RubyTypeError } from "../../../core/errors/errors";
import type { Fn } from "../../../core/objects/kinds";
import { toLong, toStr, tryStr } from "../../../core/protocols/coercion";
import { inspect, toS } from "../../../core/protocols/inspect";
import { isNil } from "../../../core/protocols/truth";
import { textLength } from "../../../core/text/reading";
import { ENUMERABLE } from "../../../dispatch/tables/collections";
import { STRING, SYMBOL } from "../../../dispatch/tables/text";
import { Lazy } from "../../../enumerator/lazy";
import { announce, firstMatch, isRegExp, toPattern, type Match } from "../../scalars/text/patterns";
import { indexAt, offsetOf } from "../../scalars/text/positions";
import { callMain } from "../call-main";
import { dispatch } from "../dispatch";
import { notImplemented } from "../floats";
import { lastMatch } from "../last-match";
import { extend, named, REGEXP, REGEXP_CLASS } from "../layers";

// Matching: Regexp's methods, and those of String that lead to them.

function search(pattern: RegExp, subject: unknown, start: unknown = 0): Match | null {
  if (isNil(subject)) return null;
  const text = typeof subject === "symbol" ? toS(subject) : toStr(subject);
  if (start === 0) return firstMatch(text, pattern);
  const [length, index] = [textLength(text), toLong(start)];
  if (index < -length) return null;
  return firstMatch(text, pattern, offsetOf(text, index < 0 ? index + length : index, length));
}

function match(pattern: RegExp, subject: unknown, ...args: unknown[]): unknown {
  const block = takeBlock(args);
  announce(search(pattern, subject, args[0]), pattern);
  const found = lastMatch();
  return block && found ? yieldOne(block, found) : found;
}

const matches = (pattern: RegExp, subject: unknown, start?: unknown) =>
  search(pattern, subject, start) !== null;

function matchIndex(pattern: RegExp, subject: unknown): number | null {
  const found = announce(search(pattern, subject), pattern);
  return found && indexAt(found.input, found.index);
}

function covers(pattern: RegExp, subject: unknown): boolean {
  const text = typeof subject === "symbol" ? subject : tryStr(subject);
  return announce(search(pattern, text), pattern) !== null;
}

/** `match` reads a string as a pattern. Only one that means the same in both syntaxes will do. */
function asRegExp(value: unknown): RegExp {
  const pattern = toPattern(value);
  if (typeof pattern !== "string") return pattern;
  if (/[\\^$]|\(\?|\[.*\[|&&|\{,|[*+?}]\+/s.test(pattern))
    throw notImplemented(`${inspect(pattern)} as a pattern`);
  return new RegExp(pattern.replace(/\[[^\]]*\]|\./g, (part) => (part === "." ? "[^\\n]" : part)));
}

const ESCAPES: Partial<Record<string, string>> = {
  "\t": "t",
  "\n": "n",
  "\v": "v",
  "\f": "f",
  "\r": "r",
};

function escape(_: unknown, text: unknown): string {
  const string = typeof text === "symbol" ? toS(text) : toStr(text);
  return string.replace(
    /[\\^$.*+?()[\]{}|#\t-\r -]/g,
    (character) => `\\${ESCAPES[character] ?? character}`,
  );
}

/** A Regexp in a form whose matches are to be found in `$~`. */
function announcing(pattern: unknown): unknown {
  if (!isRegExp(pattern)) return pattern;
  return {
    caseEquals: (value: unknown) => covers(pattern, value),
    inspect: () => inspect(pattern),
  };
}

/** Without a block, Ruby's eager `grep` only asks `match?`. */
const grepping = (name: string) => (collection: unknown, pattern: unknown, block?: Fn) =>
  callMain(
    collection,
    name,
    [block || collection instanceof Lazy ? announcing(pattern) : pattern],
    block,
  );

const testing =
  (name: string) =>
  (collection: unknown, ...args: unknown[]) => {
    const block = takeBlock(args);
    return callMain(collection, name, args.map(announcing), block);
  };

extend(
  REGEXP,
  {
    arity: 0,
    functions: {
      source: (pattern: RegExp) => pattern.source,
      "casefold?": (pattern: RegExp) => pattern.ignoreCase,
    },
  },
  { arity: 1, functions: { "=~": matchIndex, "===": covers } },
  { arity: [1, 2], functions: { "match?": matches } },
  { arity: [1, 2], block: "optional", functions: { match } },
);

extend(
  REGEXP_CLASS,
  { arity: 1, functions: { escape, quote: escape } },
  {
    arity: [0, 1],
    functions: {
      last_match(_: unknown, group?: unknown) {
        const found = lastMatch();
        return found && group !== undefined ? dispatch(found, "[]", [group]) : found;
      },
    },
  },
);

extend(
  ENUMERABLE,
  { arity: 1, block: "optional", functions: named("grep grep_v", grepping) },
  { arity: [0, 1], block: "optional", functions: named("all? any? none? one?", testing) },
  {
    arity: [0, Infinity],
    block: "optional",
    functions: named("slice_after slice_before", testing),
  },
);

for (const table of [STRING, SYMBOL]) {
  extend(
    table,
    {
      arity: 1,
      functions: {
        "=~"(text: unknown, pattern: unknown) {
          if (typeof pattern === "string") throw new RubyTypeError("type mismatch: String given");
          return dispatch(pattern, "=~", [text]);
        },
      },
    },
    {
      arity: [1, 2],
      functions: {
        "match?": (text: unknown, pattern: unknown, start?: unknown) =>
          matches(asRegExp(pattern), text, start),
      },
    },
    {
      arity: [1, 2],
      block: "optional",
      functions: {
        match: (text: unknown, pattern: unknown, ...args: unknown[]) =>
          match(asRegExp(pattern), text, ...args),
      },
    },
  );
}
