/** Ruby has no rule for a sigma that ends a word. */
export function downcase(text: string): string {
  return (text.includes("\u03a3") ? text.replace(/\u03a3/g, "\u03c3") : text).toLowerCase();
}

export function capitalizeText(text: string): string {
  const first = text.codePointAt(0) ?? 0;
  const width = first > 0xffff ? 2 : 1;
  const isSmall = first >= 97 && first <= 122;
  // A capital may be several letters, as that of ß is.
  const upper = isSmall ? String.fromCharCode(first - 32) : text.slice(0, width).toUpperCase();
  return upper.slice(0, width) + downcase(upper.slice(width) + text.slice(width));
}
