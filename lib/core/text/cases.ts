/** Ruby has no rule for a sigma that ends a word. */
export function downcase(text: string): string {
  return text.replaceAll("Σ", "σ").toLowerCase();
}

export function capitalizeText(text: string): string {
  return text.replace(/^(.)(.*)/su, (_, first: string, rest: string) =>
    first
      .toUpperCase()
      .replace(/(?<=^.).+/su, downcase)
      .concat(downcase(rest)),
  );
}
