import { compareStrings } from "../protocols/ordering";
import { unicodePattern } from "./unicode-pattern";

const DIGIT = unicodePattern("\\p{Nd}");
const LETTER = unicodePattern("\\p{Alphabetic}");
const DECIMAL = /^\d+$/;

/** The last code point of each length in UTF-8. Ruby's `succ` never crosses from one to the next. */
const WIDTH_ENDS = [0x7f, 0x7ff, 0xffff, 0x10ffff];

function isOfClass(point: number, characterClass: RegExp): boolean {
  return point >= 0 && point <= 0x10ffff && characterClass.test(String.fromCodePoint(point));
}

/** The next letter or digit, and what to carry if it wrapped around. `undefined` for any other. */
function nextAlphanumeric(point: number): { next: number; carry?: number } | undefined {
  if (point < 128) {
    const first = point < 58 ? 48 : point < 91 ? 65 : 97;
    const last = first + (first === 48 ? 9 : 25);
    if (point < first || point > last) return undefined;
    return point < last ? { next: point + 1 } : { next: first, carry: Math.max(first, 49) };
  }
  const characterClass = [DIGIT(), LETTER()].find((candidate) => isOfClass(point, candidate));
  if (!characterClass) return undefined;
  // Ruby steps over a single gap, such as the multiplication sign among the Latin letters.
  for (const next of [point + 1, point + 2]) {
    if (WIDTH_ENDS.includes(next - 1)) break;
    if (isOfClass(next, characterClass)) return { next };
  }
  let first = point;
  while (isOfClass(first - 1, characterClass)) first--;
  if (first === point) return undefined;
  return { next: first, carry: characterClass === DIGIT() ? first + 1 : first };
}

/** Counts up the rightmost letters and digits. Answers false if there are none. */
function incrementAlphanumerics(points: number[]): boolean {
  let carried: { index: number; carry: number } | undefined;
  for (let i = points.length - 1; i >= 0; i--) {
    if (carried && carried.index > i + 1) {
      // A carry does not cross punctuation from a digit to a letter, or back.
      const pair = String.fromCodePoint(points[i], points[carried.index]);
      if (/^(?:[a-z]\d|\d[a-z])$/i.test(pair)) break;
    }
    const step = nextAlphanumeric(points[i]);
    if (!step) continue;
    points[i] = step.next;
    if (step.carry === undefined) return true;
    carried = { index: i, carry: step.carry };
  }
  if (carried) points.splice(carried.index, 0, carried.carry);
  return carried !== undefined;
}

function incrementCharacters(points: number[]): void {
  for (let i = points.length - 1; i >= 0; i--) {
    const width = WIDTH_ENDS.indexOf(points[i]);
    if (width < 0) {
      points[i] = points[i] === 0xd7ff ? 0xe000 : points[i] + 1;
      return;
    }
    points[i] = width === 0 ? 0 : WIDTH_ENDS[width - 1] + 1;
  }
  points.unshift(1);
}

/** `String#succ`. */
export function succ(text: string): string {
  if (text === "") return text;
  const last = text.charCodeAt(text.length - 1);
  const step = last < 128 && nextAlphanumeric(last);
  if (step && !step.carry) return text.slice(0, -1) + String.fromCharCode(step.next);
  const points: number[] = [];
  for (const character of text) points.push(character.codePointAt(0)!);
  if (!incrementAlphanumerics(points)) incrementCharacters(points);
  return points.map((point) => String.fromCodePoint(point)).join("");
}

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function isAsciiCharacter(text: unknown): text is string & { length: 1 } {
  return typeof text === "string" && text.length === 1 && text < "\x80";
}

/** `String#upto`, or the endless form of it if `last` is `null`. */
export function* stringsUpTo(first: string, last: string | null, excludeLast: boolean) {
  if (last === null) {
    let text = first;
    do yield text;
    while ((text = succ(text)) !== "");
    return;
  }
  const beyond = excludeLast ? 0 : 1;
  if (isAsciiCharacter(first) && isAsciiCharacter(last)) {
    const end = last.charCodeAt(0) + beyond;
    for (let code = first.charCodeAt(0); code < end; code++) yield String.fromCharCode(code);
  } else if (DECIMAL.test(first) && DECIMAL.test(last)) {
    for (let n = BigInt(first); n < BigInt(last) + BigInt(beyond); n++)
      yield String(n).padStart(first.length, "0");
  } else if (compareStrings(first, last) < beyond) {
    const afterLast = succ(last);
    const width = utf8(last).length;
    for (let text = first; text !== afterLast;) {
      yield text;
      if (text === last) return;
      text = succ(text);
      if ((excludeLast && text === last) || text === "" || utf8(text).length > width) return;
    }
  }
}
