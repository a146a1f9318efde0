import { ArgumentError } from "../../../core/errors/errors";
import { checkLength } from "../../../core/errors/limits";
import { toLong, toStr, type Int } from "../../../core/protocols/coercion";
import { textLength } from "../../../core/text/reading";
import { firstCharacters } from "./positions";
import { repeated } from "./repeating";

function filler(padding: string, count: number): string {
  if (padding.length === 1) return repeated(padding, count);
  const length = textLength(padding);
  return padding.repeat(Math.floor(count / length)) + firstCharacters(padding, count % length);
}

/** Pads to a width. `share` is how much of the padding goes on the left. */
function justify(text: unknown, width: unknown, padding: unknown, share: number): string {
  const string = toStr(text);
  const wanted = toLong(width);
  const pad = toStr(padding);
  if (pad === "") throw new ArgumentError("zero width padding");
  const missing = wanted - textLength(string);
  if (missing <= 0) return string;
  checkLength(missing);
  const before = Math.floor(missing * share);
  return filler(pad, before) + string + filler(pad, missing - before);
}

/**
 * `String#ljust`: the text, padded on the right to `width` characters.
 * @example ljust("ab", 5, ".") // => "ab..."
 */
export function ljust(text: string, width: Int, padding = " "): string {
  return justify(text, width, padding, 0);
}

/**
 * `String#rjust`: the text, padded on the left to `width` characters.
 * @example rjust("7", 3, "0") // => "007"
 */
export function rjust(text: string, width: Int, padding = " "): string {
  return justify(text, width, padding, 1);
}

/**
 * `String#center`: the text, padded on both sides to `width` characters. An odd one goes right.
 * @example center("ab", 7, "*") // => "**ab***"
 */
export function center(text: string, width: Int, padding = " "): string {
  return justify(text, width, padding, 0.5);
}
