// npm run conformance -- [--count 1000000] [--seed N] [--shrinks 50] [--rubies 2] [--sabotage]
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { conform } from "./harness";
import { render } from "./render";
import { sabotage } from "./sabotage";

const { values: options } = parseArgs({
  options: {
    count: { type: "string", default: "1000000" },
    seed: { type: "string", default: String(Date.now() % 1e6) },
    rubies: { type: "string", default: String(Math.min(availableParallelism(), 4)) },
    sabotage: { type: "boolean" },
    shrinks: { type: "string", default: "50" },
  },
});

function whole(name: "count" | "seed" | "shrinks" | "rubies"): number {
  if (/^\d+$/.test(options[name])) return Number(options[name]);
  throw new Error(`--${name} takes a whole number, not ${options[name]}`);
}

async function main() {
  // Many programs raise, and nobody reads their stacks.
  Error.stackTraceLimit = 0;
  if (options.sabotage) sabotage();
  const began = Date.now();
  const { programs, calls, excused, groups, coverage } = await conform(
    whole("count"),
    whole("seed"),
    whole("shrinks"),
    whole("rubies"),
  );
  let mismatches = 0;
  for (const { count, example } of [...groups.values()].sort((a, b) => b.count - a.count)) {
    mismatches += count;
    console.log(`${count} like ${render(example.program)}`);
    console.log(`  ours: ${example.ours}\n  Ruby: ${example.ruby}`);
  }
  const missing = coverage.missing();
  const seconds = Math.round((Date.now() - began) / 1000);
  console.log(`${programs} programs, ${calls} calls, seed ${options.seed}, ${seconds} s`);
  console.log(`${coverage.total - missing.length} of ${coverage.total} methods answered`);
  console.log(`never answered: ${missing.join(" ")}`);
  for (const [heading, count] of excused) console.log(`${count} excused: ${heading}`);
  console.log(`${mismatches} mismatches`);
  process.exitCode = mismatches > 0 ? 1 : 0;
}

void main();
