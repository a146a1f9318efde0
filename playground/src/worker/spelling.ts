/** How many letters have to be added, dropped, changed or swapped with their neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(changed, swapped, rows[i - 1][j] + 1, row[j - 1] + 1));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** `isEmpty` for `empty?` is a slip of spelling too, as is `eachSlice` for `each_slice`. */
const bare = (name: string) => name.toLowerCase().replace(/^is_?|[_?!]/g, "");

/** The few names that a misspelt one most likely stands for. */
export function nearest(typed: string, names: Iterable<string>): string[] {
  const allowed = Math.floor((bare(typed).length + 1) / 4);
  const near = [...new Set(names)]
    .filter((name) => name !== typed && /^\w/.test(name))
    .filter((name) => !name.endsWith("!") || typed.endsWith("!"))
    .map((name) => ({ name, slips: distance(bare(typed), bare(name)) }))
    .filter(({ slips }) => slips <= allowed);
  const fewest = Math.min(...near.map(({ slips }) => slips));
  return near
    .filter(({ slips }) => slips === fewest)
    .map(({ name }) => name)
    .sort((a, b) => distance(typed, a) - distance(typed, b))
    .slice(0, 3);
}
