/** Ruby has no rule for a sigma that ends a word. */
export function downcase(text: string): string {
  return text.replaceAll("\u03a3", "\u03c3").toLowerCase();
}

export function capitalizeText(text: string): string {
  return text.replace(/^(.)(.*)/su, (_, first: string, rest: string) =>
    first
      .toUpperCase()
      .replace(/(?<=^.).+/su, downcase)
      .concat(downcase(rest)),
  );
}
