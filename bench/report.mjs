import { COLUMNS } from "./measure.mjs";
import { geometricMean, ratioOf, summarize } from "./targets.mjs";

/** @typedef {import("./measure.mjs").Result} Result */

/** @type {Record<string, string>} */
const TITLES = { es: "es-toolkit", remeda: "Remeda", opal: "Opal" };

/** @type {(title: string, header: string[], rows: unknown[][]) => void} */
export function printTable(title, header, rows) {
  const rule = header.map((_, i) => (i === 0 ? "---" : "--:"));
  console.log(`\n### ${title}\n`);
  for (const cells of [header, rule, ...rows]) console.log(`| ${cells.join(" | ")} |`);
}

export function duration(/** @type {number | undefined} */ ns) {
  if (ns === undefined) return "";
  const [scale, unit] = ns < 1e3 ? [1, "ns"] : ns < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${Number((ns / scale).toPrecision(3))} ${unit}`;
}

export function printGroup(/** @type {Result[]} */ results) {
  const [{ group, size }] = results;
  const columns = COLUMNS.filter((column) => results.some(({ times }) => times[column]));
  const ratios = results.flatMap((result) => ratioOf(result) ?? []);
  const mean = ratios.length > 0 ? `: ${geometricMean(ratios).toFixed(2)}` : "";
  printTable(
    `${group}, ${size.toLocaleString("en")} elements${mean}`,
    ["workload", ...columns.map((column) => TITLES[column] ?? column), "ratio"],
    results.map((result) => [
      `\`${result.id}\``,
      ...columns.map((column) => duration(result.times[column])),
      ratioOf(result)?.toFixed(2),
    ]),
  );
}

/** @type {(results: Result[], shown: number) => void} */
export function printSummary(results, shown) {
  const summary = summarize(results);
  for (const { target, slowest } of summary) {
    if (slowest.length === 0) continue;
    printTable(
      `Worst of ${slowest.length} over ${target.slow}: ${target.name}`,
      ["workload", "elements", "ratio", ...(slowest[0].profile ? ["where the time goes"] : [])],
      slowest
        .slice(0, shown)
        .map(({ id, size, ratio, profile }) => [
          ...[`\`${id}\``, size, ratio.toFixed(2)],
          ...(profile ? [profile.map(([name, percent]) => `${name} ${percent}%`).join(", ")] : []),
        ]),
    );
  }
  printTable(
    "Guards",
    ["our time over the fastest peer's", "workloads", "mean", "at most", "worst", "met"],
    summary.map(({ target, count, mean, worst, isMet }) => [
      ...[target.name, count, mean.toFixed(2), target.mean, worst.toFixed(2)],
      isMet ? "yes" : "**no**",
    ]),
  );
  const changes = results.flatMap(({ times: { ours, beside } }) =>
    ours && beside ? ours / beside : [],
  );
  if (changes.length > 0) {
    console.log(`\nOur time over the other build's: ${geometricMean(changes).toFixed(2)}.`);
  }
}
