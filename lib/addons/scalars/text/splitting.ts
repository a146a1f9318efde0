import type { RubyArray } from "../../../array/ruby-array";
import type { Block } from "../../../core/blocks/block-types";
import { takeOptionalBlock } from "../../../core/blocks/blocks";
import { ArgumentError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { toLong, toStr, type Int } from "../../../core/protocols/coercion";
import { truthy } from "../../../core/protocols/truth";
import { afterBlanks, isBlank } from "../../../core/text/reading";
import { utf8 } from "../../../core/text/strings";
import { takeOption } from "../options";
import {
  announce,
  capturesOf,
  endOf,
  findText,
  searcher,
  toPattern,
  type TextPattern,
} from "./patterns";
import { handOver } from "./pieces";
import { widthAt } from "./positions";

type Emit = (piece: string) => void;

/** Fields between runs of whitespace. What ends the text is an empty field if there is a limit. */
function eachWord(text: string, limit: number, emit: Emit): void {
  let start = afterBlanks(text, 0);
  for (let count = 1; count !== limit; count++) {
    let end = start;
    while (end < text.length && !isBlank(text.charCodeAt(end))) end++;
    if (end === text.length) break;
    emit(text.slice(start, end));
    start = afterBlanks(text, end);
  }
  if (start < text.length || limit !== 0) emit(text.slice(start));
}

function eachBetween(text: string, separator: string, limit: number, emit: Emit): void {
  let start = 0;
  for (let count = 1; count !== limit; count++) {
    const end = findText(text, separator, separator === "" ? start + 1 : start);
    if (end < 0) break;
    emit(text.slice(start, end));
    start = end + separator.length;
  }
  emit(text.slice(start));
}

function eachField(text: string, pattern: RegExp, limit: number, emit: Emit): void {
  const search = searcher(text, pattern);
  let start = 0;
  for (let count = 1; count !== limit; count++) {
    let match = search(start);
    // An empty match where a field starts would never get further.
    if (match && endOf(match) === start) match = search(start + widthAt(text, start));
    announce(match, pattern);
    if (!match) break;
    emit(text.slice(start, match.index));
    if (match.length > 1) for (const group of capturesOf(match)) if (group !== null) emit(group);
    start = endOf(match);
  }
  emit(text.slice(start));
}

/** Holds empty fields back until one that is not empty follows. */
function withoutTrailingEmpties(emit: Emit): Emit {
  let held = 0;
  return (field) => {
    if (field === "") return void held++;
    for (; held > 0; held--) emit("");
    emit(field);
  };
}

/**
 * `String#split`: the fields between matches, or between runs of whitespace. Empty fields at the end
 * are dropped unless there is a `limit`: the most fields to make, or -1 for all.
 * @example split(" a  b ") // => ["a", "b"]
 * @example [split("a,b,,", ","), split("a,b,,", ",", -1)] // => [["a", "b"], ["a", "b", "", ""]]
 */
export function split(
  text: string,
  ...args: [...([] | [pattern: TextPattern | null, limit?: Int]), block: Block<string>]
): string;
export function split(text: string, pattern?: TextPattern | null, limit?: Int): RubyArray<string>;
export function split(text: unknown, ...args: unknown[]): unknown {
  const block = takeOptionalBlock(args);
  checkArity(args.length, 0, 2);
  const string = toStr(text);
  const limit = args.length > 1 ? toLong(args[1]) : 0;
  // Ruby does not look at the pattern when one field is all that is wanted.
  const pattern = limit === 1 ? "" : toPattern(args[0] ?? " ");
  return handOver<string>(string, block, (emit) => {
    if (string === "") return;
    if (pattern === " ") return eachWord(string, limit, emit);
    const take = limit === 0 ? withoutTrailingEmpties(emit) : emit;
    if (typeof pattern === "string") eachBetween(string, pattern, limit, take);
    else eachField(string, pattern, limit, take);
  });
}

const PARAGRAPH_END = /\r?\n\r?\n/;

/** Where the line breaks that start at an offset end. */
function afterBreaks(text: string, offset: number): number {
  let end = offset;
  while (text[end] === "\n" || text.startsWith("\r\n", end)) end++;
  return end;
}

function eachParagraph(text: string, chomp: boolean, emit: Emit): void {
  const search = searcher(text, PARAGRAPH_END);
  let start = 0;
  for (let match = search(0); match; match = search(start)) {
    emit(text.slice(start, chomp ? match.index : endOf(match)));
    start = afterBreaks(text, endOf(match));
  }
  if (start < text.length) emit(text.slice(start));
}

function eachLine(text: string, separator: string, chomp: boolean, emit: Emit): void {
  if (separator === "") return eachParagraph(text, chomp, emit);
  let start = 0;
  for (let end; (end = findText(text, separator, start)) >= 0; start = end + separator.length) {
    const hasReturn = separator === "\n" && end > 0 && text[end - 1] === "\r";
    emit(text.slice(start, chomp ? end - Number(hasReturn) : end + separator.length));
  }
  if (start < text.length) emit(text.slice(start));
}

type LineArguments =
  [separator?: string | null, options?: { chomp?: boolean }] | [options: { chomp?: boolean }];

/**
 * `String#lines`: the lines, each with its separator unless `chomp` is set. The separator `""` gives
 * paragraphs.
 * @example [lines("a\nb\n"), lines("a\r\nb", { chomp: true })] // => [["a\n", "b\n"], ["a", "b"]]
 */
export function lines(text: string, ...args: [...LineArguments, block: Block<string>]): string;
export function lines(text: string, ...args: LineArguments): RubyArray<string>;
export function lines(text: unknown, ...args: unknown[]): unknown {
  const block = takeOptionalBlock(args);
  const chomp = truthy(takeOption(args, "chomp"));
  checkArity(args.length, 0, 1);
  const string = toStr(text);
  const separator = args.length > 0 ? args[0] : "\n";
  return handOver<string>(string, block, (emit) =>
    separator === null ? emit(string) : eachLine(string, toStr(separator), chomp, emit),
  );
}

/**
 * `String#bytes`: the text in UTF-8.
 * @example bytes("aé") // => [97, 195, 169]
 */
export function bytes(text: string, block: Block<number>): string;
export function bytes(text: string): RubyArray<number>;
export function bytes(text: unknown, block: unknown = null): unknown {
  const string = toStr(text);
  if (!/[^\0-\x7f]/.test(string)) return codepoints(string, block as never);
  if (/\p{Cs}/u.test(string)) throw new ArgumentError("a lone surrogate has no bytes in UTF-8");
  return handOver<number>(string, block, (emit) => {
    for (const byte of utf8(string)) emit(byte);
  });
}

/**
 * `String#codepoints`: the number of each character.
 * @example codepoints("a😀") // => [97, 128512]
 */
export function codepoints(text: string, block: Block<number>): string;
export function codepoints(text: string): RubyArray<number>;
export function codepoints(text: unknown, block: unknown = null): unknown {
  const string = toStr(text);
  return handOver<number>(string, block, (emit) => {
    for (let i = 0; i < string.length; i += widthAt(string, i)) emit(string.codePointAt(i)!);
  });
}
