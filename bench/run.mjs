// `npm run bench`, or `npm run bench -- PATTERN` for some workloads. Prints Markdown.
import { cpus } from "node:os";
import * as R from "remeda";
import { makeData } from "./data.mjs";
import { enumeratorWorkloads, productWorkloads } from "./enumerator-workloads.mjs";
import { addRubyTimes, measure, nativeRuby } from "./measure.mjs";
import { warmUp } from "./warm-up.mjs";
import { collectionWorkloads } from "./workloads.mjs";

/** @typedef {import("./measure.mjs").Measurement} Measurement */

const PEERS = ["lodash", "es-toolkit", "Remeda", "native"];
const pattern = new RegExp(process.argv[2] ?? "");

const row = (/** @type {unknown[]} */ cells) => console.log(`| ${cells.join(" | ")} |`);
const figure = (/** @type {number | undefined} */ value) =>
  value ? String(Number(value.toPrecision(3))) : "";
const ratio = (/** @type {Measurement} */ { ours, peers }) =>
  ours / Math.min(...Object.values(peers));

/** The geometric mean of the ratios of those workloads that have a peer. */
function meanRatio(/** @type {Measurement[]} */ measurements) {
  const logs = measurements.map(ratio).filter(Boolean).map(Math.log);
  return Math.exp(R.sum(logs) / logs.length);
}

/** @type {(title: string, columns: string[]) => void} */
function startTable(title, columns) {
  console.log(`\n### ${title}\n`);
  row(columns);
  row(columns.map((_, i) => (i === 0 ? "---" : "--:")));
}

/** @type {(title: string, workloads: import("./workloads.mjs").Workload[], data: object) => Measurement[]} */
function runGroup(title, workloads, data) {
  const measurements = workloads
    .filter(({ name }) => pattern.test(`${title} ${name}`))
    .map(measure);
  if (measurements.length === 0) return [];
  if (nativeRuby) addRubyTimes(measurements, data);
  startTable(title, ["workload", "ours", ...PEERS, "Ruby", "ratio"]);
  for (const each of measurements) {
    const times = [each.ours, ...PEERS.map((peer) => each.peers[peer]), each.ruby];
    row([
      `\`${each.workload.name}\``,
      ...times.map(figure),
      ratio(each) ? ratio(each).toFixed(2) : "",
    ]);
  }
  return measurements;
}

/** @type {(all: Measurement[]) => void} */
function printTargets(all) {
  /** @type {(name: string, value: number, limit: number) => void} */
  const target = (name, value, limit) =>
    row([name, value.toFixed(2), limit, value <= limit ? "yes" : "**no**"]);
  startTable("Targets", ["our time over that of", "measured", "at most", "met"]);
  target("the fastest peer, geometric mean", meanRatio(all), 0.75);
  // No peer can yield a product without collecting it, which flatters us.
  const evenlyMatched = all.filter(({ workload }) => !workload.name.endsWith("yielded"));
  target("the same, without the yielded products", meanRatio(evenlyMatched), 0.75);
  target("the fastest peer, worst workload", Math.max(...all.map(ratio)), 1.25);
  if (nativeRuby)
    target(
      "native Ruby, worst workload",
      Math.max(...all.map(({ ours, ruby = NaN }) => ours / ruby)),
      1,
    );
  for (const [name, runs] of Object.entries(R.groupBy(all, ({ workload }) => workload.name))) {
    const { baseline } = runs[0].workload;
    const worst = Math.max(...runs.map((run) => run.ours / (run.baseline ?? NaN)));
    if (baseline) target(`${baseline.name}, on \`${name}\``, worst, baseline.limit);
  }
}

console.log(
  `Node ${process.versions.node}, Ruby ${nativeRuby ?? "not installed"}, ${cpus().length} cores of ${cpus()[0].model}.`,
);
warmUp();
printTargets([
  ...[50_000, 500_000].flatMap((size) => {
    const data = makeData(size);
    return runGroup(
      `${size.toLocaleString("en")} elements`,
      [...collectionWorkloads(data), ...enumeratorWorkloads(data)],
      data,
    );
  }),
  ...runGroup("Products", productWorkloads(), {}),
]);
