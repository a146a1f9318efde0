// `npm run bench`. Prints Markdown; `--help` lists the options.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { loadWorkloads } from "./catalogue.mjs";
import { measure } from "./measure.mjs";
import { readOptions, USAGE } from "./options.mjs";
import { printGroup, printSummary } from "./report.mjs";
import { ratioOf, summarize } from "./targets.mjs";

async function main(/** @type {ReturnType<typeof readOptions>} */ options) {
  if (options.help) return console.log(USAGE);
  const { pattern } = options;
  const runs = [];
  for (const size of options.sizes) {
    const all = await loadWorkloads(size);
    const workloads = all.filter(({ group, id }) => pattern.test(group) || pattern.test(id));
    if (workloads.length > 0) runs.push({ size, workloads });
  }
  if (runs.length === 0) throw new Error(`No group or workload matches ${pattern}`);
  if (options.list) {
    const lines = runs.flatMap(({ workloads }) =>
      workloads.map(({ group, id }) => `${group}\t${id}`),
    );
    return console.log([...new Set(lines)].join("\n"));
  }

  const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`${machine}.`);
  const results = [];
  for (const { size, workloads } of runs) {
    for await (const group of measure(workloads, size, options)) {
      printGroup(group);
      results.push(...group);
    }
  }
  printSummary(results, options.misses);

  if (options.json) {
    const rated = results.map((result) => ({ ...result, ratio: ratioOf(result) }));
    const saved = { machine, build: options.build, summary: summarize(results), results: rated };
    writeFileSync(options.json, `${JSON.stringify(saved, null, 2)}\n`);
  }
  for (const { id, size, errors } of results) {
    for (const error of errors) console.error(`${id} at ${size}, ${error}`);
    if (errors.length > 0) process.exitCode = 1;
  }
}

try {
  await main(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
  process.exit(2);
}
