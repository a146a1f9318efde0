import { toStr } from "../../../core/protocols/coercion";
import { stripEnd, stripStart } from "../../../core/text/reading";
import { liesAt } from "./patterns";
import { splitsCharacter, widthAt } from "./positions";
import { selecting } from "./selectors";

/** Where the character that ends at an offset starts. */
function previousOffset(text: string, offset: number): number {
  return offset - (splitsCharacter(text, offset - 1) ? 2 : 1);
}

/** How long the `\n` or `\r\n` that ends at an offset is, or 0. */
function breakBefore(text: string, offset: number): number {
  if (text[offset - 1] !== "\n") return 0;
  return text[offset - 2] === "\r" ? 2 : 1;
}

/**
 * `String#chomp`: the text without one line ending, or without `suffix`. The suffix `""` removes
 * all line breaks at the end.
 * @example [chomp("a\r\n"), chomp("a\n\n"), chomp("a;", ";")] // => ["a", "a\n", "a"]
 */
export function chomp(text: string, suffix: string | null = "\n"): string {
  const string = toStr(text);
  if (suffix === null) return string;
  const ending = toStr(suffix);
  let end = string.length;
  if (ending === "") while (breakBefore(string, end) > 0) end -= breakBefore(string, end);
  else if (ending === "\n") end -= string.endsWith("\r") ? 1 : breakBefore(string, end);
  else return deleteSuffix(string, ending);
  return string.slice(0, end);
}

/**
 * `String#chop`: the text without its last character, or without `\r\n`.
 * @example [chop("ab😀"), chop("ab\r\n")] // => ["ab", "ab"]
 */
export function chop(text: string): string {
  const string = toStr(text);
  return string.slice(0, string.endsWith("\r\n") ? -2 : previousOffset(string, string.length));
}

/**
 * `String#lstrip`: the text without the ASCII whitespace and NULs at its start, or without the
 * selected characters there.
 * @example [lstrip("  a "), lstrip("007", "0")] // => ["a ", "7"]
 */
export function lstrip(text: string, ...selectors: string[]): string {
  const string = toStr(text);
  if (selectors.length === 0) return stripStart(string);
  const selected = selecting(selectors);
  let start = 0;
  while (start < string.length && selected.has(string.codePointAt(start)!)) {
    start += widthAt(string, start);
  }
  return string.slice(start);
}

/**
 * `String#rstrip`: {@link lstrip} at the end of the text.
 * @example [rstrip(" a \n"), rstrip("1.500", "0")] // => [" a", "1.5"]
 */
export function rstrip(text: string, ...selectors: string[]): string {
  const string = toStr(text);
  if (selectors.length === 0) return stripEnd(string);
  const selected = selecting(selectors);
  let end = string.length;
  while (end > 0 && selected.has(string.codePointAt(previousOffset(string, end))!)) {
    end = previousOffset(string, end);
  }
  return string.slice(0, end);
}

/**
 * `String#strip`: {@link lstrip} at both ends. Unlike `trim`, it leaves Unicode's other spaces.
 * @example [strip("\t a \n"), strip("--a-b--", "-")] // => ["a", "a-b"]
 */
export function strip(text: string, ...selectors: string[]): string {
  if (selectors.length === 0) return stripStart(stripEnd(toStr(text)));
  return lstrip(rstrip(text, ...selectors), ...selectors);
}

/**
 * `String#delete_prefix`: the text without `prefix`, if it starts with that.
 * @example deletePrefix("v1.2", "v") // => "1.2"
 */
export function deletePrefix(text: string, prefix: string): string {
  const [string, part] = [toStr(text), toStr(prefix)];
  return liesAt(string, part, 0) ? string.slice(part.length) : string;
}

/**
 * `String#delete_suffix`: the text without `suffix`, if it ends with that.
 * @example deleteSuffix("notes.md", ".md") // => "notes"
 */
export function deleteSuffix(text: string, suffix: string): string {
  const [string, part] = [toStr(text), toStr(suffix)];
  const offset = string.length - part.length;
  return liesAt(string, part, offset) ? string.slice(0, offset) : string;
}
