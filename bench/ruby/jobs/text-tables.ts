import { proc, rb, toS } from "ruby-enumerable";
import { center, ljust, rjust } from "ruby-enumerable/scalars";
import { between, list, NAMES, pick, words } from "../samples.js";

export const input = (): (string | number)[][][] =>
  list(150, () => [
    ["item", "owner", "count", "size"],
    ...list(between(3, 12), () => [words(2), pick(NAMES), between(0, 500), between(1, 1e6)]),
  ]);

export function run(tables: ReturnType<typeof input>) {
  return rb(tables).map((rows) => {
    const cells = rb(rows).map((row) => rb(row).map(toS));
    const widths = cells.transpose().map((column) => rb(column).map(proc("size")).max()!);
    const header = cells
      .first()!
      .zip(widths)
      .map((cell, width) => center(cell, width!))
      .join(" | ");
    const body = cells.drop(1).map((row) =>
      row
        .eachWithIndex()
        .map((cell, i) => (i === 0 ? ljust(cell, widths.fetch(i)) : rjust(cell, widths.fetch(i))))
        .join(" | "),
    );
    return rb([header, widths.map((width) => "-".repeat(width)).join("-+-"), ...body]).join("\n");
  });
}
