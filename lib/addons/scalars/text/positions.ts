import { textLength } from "../../../core/text/reading";

// Ruby counts characters and JavaScript UTF-16 units. Here an "offset" is in units, and an "index"
// in characters.

/** How many units the character at an offset takes. Past the end, one. */
export function widthAt(text: string, offset: number): number {
  return offset + 1 < text.length && text.codePointAt(offset)! > 0xffff ? 2 : 1;
}

/** Whether an offset falls between the two halves of one character. */
export function splitsCharacter(text: string, offset: number): boolean {
  return offset > 0 && widthAt(text, offset - 1) === 2;
}

/** The offset that lies `count` characters after `from`, or the end of the text. */
export function advance(text: string, from: number, count: number): number {
  let offset = from;
  for (let left = count; left > 0 && offset < text.length; left--) offset += widthAt(text, offset);
  return offset;
}

/** The offset of an index in a text of `length` characters. */
export function offsetOf(text: string, index: number, length: number): number {
  return length === text.length ? Math.min(index, length) : advance(text, 0, index);
}

export function indexAt(text: string, offset: number): number {
  return textLength(text.slice(0, offset));
}

export function firstCharacters(text: string, count: number): string {
  return text.slice(0, advance(text, 0, count));
}
