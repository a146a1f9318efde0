import { TextBuilder } from "./builder";

/** The text with each character for which `change` answers a string replaced by that. */
export function rewrite(text: string, change: (point: number) => string | null): string {
  const result = new TextBuilder(text);
  let copied = 0;
  for (let offset = 0; offset < text.length;) {
    const point = text.codePointAt(offset)!;
    const next = offset + (point > 0xffff ? 2 : 1);
    const replacement = change(point);
    if (replacement !== null) {
      if (copied < offset) result.add(text.slice(copied, offset));
      result.add(replacement);
      copied = next;
    }
    offset = next;
  }
  return copied === 0 ? text : result.finish() + text.slice(copied);
}
