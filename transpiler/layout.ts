// Code is put together without indentation, and with a mark wherever a line of Ruby may be blamed.

const MARK = "\0";

export const mark = (location: { startLine(): number }) => `${MARK}${location.startLine()}${MARK}`;

/**
 * Indents the code, and turns its marks into a list of `row:column:line`, with one entry for each
 * place where the line of Ruby changes.
 */
export function layOut(marked: string) {
  const rows: string[] = [];
  const lines: string[] = [];
  let depth = 0;
  let current = "";
  for (const row of marked.split("\n")) {
    const pieces = row.split(MARK);
    const bare = pieces.filter((_, index) => index % 2 === 0).join("");
    if (bare === "") continue;
    if (bare.startsWith("}")) depth--;
    let text = "  ".repeat(depth);
    pieces.forEach((piece, index) => {
      if (index % 2 === 0) text += piece;
      else if (piece !== current) lines.push(`${rows.length}:${text.length}:${(current = piece)}`);
    });
    rows.push(text);
    if (bare.endsWith("{")) depth++;
  }
  return { code: rows.join("\n"), lines: lines.join(" ") };
}
