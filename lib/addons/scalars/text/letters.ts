import { toStr } from "../../../core/protocols/coercion";
import { capitalizeText, downcase } from "../../../core/text/cases";
import { unitAt } from "../../../core/text/reading";
import { succ as successor } from "../../../core/text/strings";
import { rewrite } from "./rewriting";

const IOTA_BELOW = "\u0345";

/** The form that starts a word, for the few letters where that is not the upper case. */
function titleCase(letter: string): string | undefined {
  // The digraphs, such as ǅ, each come as a row of three: upper, title and lower case.
  const digraph = "ǄǅǆǇǈǉǊǋǌǱǲǳ".indexOf(letter);
  if (digraph >= 0) return "ǅǈǋǲ"[Math.floor(digraph / 3)];
  if (letter === "ŉ") return letter.toUpperCase();
  // Georgian has capitals only for writing whole words in.
  if (/[\u10d0-\u10ff\u1c90-\u1cbf]/.test(letter)) return letter.toLowerCase();
  const parts = letter.normalize("NFD");
  if (parts.length === 1 || !parts.endsWith(IOTA_BELOW)) return undefined;
  const title = parts.slice(0, -1).toUpperCase().normalize() + IOTA_BELOW;
  const composed = title.normalize();
  return composed.length === 1 ? composed : title;
}

/**
 * `String#capitalize`: the first character in title case, and the rest in lower case.
 * @example capitalize("éLAN vital") // => "Élan vital"
 */
export function capitalize(text: string): string {
  const string = toStr(text);
  const title = unitAt(string, 0) >= 128 ? titleCase(string[0]) : undefined;
  return title === undefined ? capitalizeText(string) : title + downcase(string.slice(1));
}

function swapLetter(letter: string): string {
  if (/\p{Lt}/u.test(letter)) {
    // A letter in title case is two in one, and each is swapped.
    const parts = letter.normalize("NFKD");
    const second = parts.endsWith(IOTA_BELOW) ? parts.length - 1 : 1;
    return (parts.slice(0, second).toLowerCase() + parts.slice(second).toUpperCase()).normalize();
  }
  const lower = letter.toLowerCase();
  return lower === letter ? letter.toUpperCase() : lower;
}

/**
 * `String#swapcase`: upper case for lower, and lower for upper.
 * @example swapcase("Straße") // => "sTRASSE"
 */
export function swapcase(text: string): string {
  return rewrite(toStr(text), (point) => {
    if (point >= 128) return swapLetter(String.fromCodePoint(point));
    return (point | 32) >= 97 && (point | 32) <= 122 ? String.fromCharCode(point ^ 32) : null;
  });
}

/**
 * `String#succ`: the next string, counting up its rightmost letters and digits with a carry.
 * @example [succ("az"), succ("Zz"), succ("1.9")] // => ["ba", "AAa", "2.0"]
 */
export function succ(text: string): string {
  return successor(toStr(text));
}
