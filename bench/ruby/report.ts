import { duration, printTable } from "../report.mjs";
import { geometricMean } from "../targets.mjs";
import type { Result } from "./measure.js";

/** Limits on our time over Ruby's. ActiveSupport has none. */
const TARGETS = [
  { name: "whole jobs", groups: ["jobs"], mean: 0.4, worst: 1 },
  { name: "single calls", groups: ["text", "numbers", "structs", "hashes"], mean: 0.8, worst: 2 },
];

const ratioOf = ({ ours, ruby }: Result) => ours / ruby;

export function printGroup(results: Result[], peer: string): void {
  const [{ group }] = results;
  printTable(
    `${group}, against ${peer}: ${geometricMean(results.map(ratioOf)).toFixed(2)}`,
    ["workload", "ours", "Ruby", "ratio"],
    results.map((result) => [
      `\`${result.id.replace(`${group}: `, "").replaceAll("|", "\\|")}\``,
      ...[duration(result.ours), duration(result.ruby), ratioOf(result).toFixed(2)],
    ]),
  );
}

export function printSummary(results: Result[]): void {
  const rows = TARGETS.flatMap(({ name, groups, mean, worst }) => {
    const ratios = results.filter(({ group }) => groups.includes(group)).map(ratioOf);
    if (ratios.length === 0) return [];
    const [ourMean, ourWorst] = [geometricMean(ratios), Math.max(...ratios)];
    const isMet = ourMean <= mean && ourWorst <= worst ? "yes" : "**no**";
    return [[name, ratios.length, ourMean.toFixed(2), mean, ourWorst.toFixed(2), worst, isMet]];
  });
  const header = [
    "our time over Ruby's",
    "workloads",
    "mean",
    "at most",
    "worst",
    "at most",
    "met",
  ];
  if (rows.length > 0) printTable("Targets", header, rows);
}
