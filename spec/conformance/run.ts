// npm run conformance -- [--count 1000000] [--seed N] [--shrinks 50] [--rubies 2] [--ruby PATH] [--sabotage]
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { conform, type Mismatch, type Report } from "./harness";
import { render } from "./render";
import { sabotage } from "./sabotage";
import { conformScalars } from "./scalars/harness";

const { values: options } = parseArgs({
  options: {
    count: { type: "string", default: "1000000" },
    seed: { type: "string", default: String(Date.now() % 1e6) },
    rubies: { type: "string", default: String(Math.min(availableParallelism(), 4)) },
    ruby: { type: "string" },
    sabotage: { type: "boolean" },
    shrinks: { type: "string", default: "50" },
  },
});

function whole(name: "count" | "seed" | "shrinks" | "rubies"): number {
  if (/^\d+$/.test(options[name])) return Number(options[name]);
  throw new Error(`--${name} takes a whole number, not ${options[name]}`);
}

function checkVersion(ruby: string): void {
  const version = execFileSync(ruby, ["-e", "print RUBY_VERSION"], { encoding: "utf8" });
  if (!version.startsWith("4.0.")) throw new Error(`--ruby takes Ruby 4.0, not ${version}`);
}

const told = new Set<string>();
let milestone = 0;

/** A long run tells of each new kind of mismatch as it goes, and of every 50,000 programs. */
function progress({ programs, groups }: Report): void {
  for (const [kind, { example }] of groups) {
    if (!told.has(kind)) console.error(`found ${describe(example)}`);
    told.add(kind);
  }
  if (programs < milestone + 50_000) return;
  milestone += 50_000;
  console.error(`${programs} programs so far, ${groups.size} kinds of mismatch`);
}

const describe = ({ program, ours, ruby }: Mismatch) =>
  `${render(program)}\n  ours: ${ours}\n  Ruby: ${ruby}`;

async function main() {
  // Many programs raise, and nobody reads their stacks.
  Error.stackTraceLimit = 0;
  if (options.ruby) checkVersion(options.ruby);
  if (options.sabotage) sabotage();
  const began = Date.now();
  const { programs, calls, excused, groups, coverage } = await conform({
    count: whole("count"),
    seed: whole("seed"),
    shrinks: whole("shrinks"),
    rubies: whole("rubies"),
    ruby: options.ruby,
    progress,
  });
  let mismatches = 0;
  for (const { count, example } of [...groups.values()].sort((a, b) => b.count - a.count)) {
    mismatches += count;
    console.log(`${count} like ${describe(example)}`);
  }
  const missing = coverage.missing();
  const seconds = Math.round((Date.now() - began) / 1000);
  console.log(`${programs} programs, ${calls} calls, seed ${options.seed}, ${seconds} s`);
  console.log(`${coverage.total - missing.length} of ${coverage.total} methods answered`);
  console.log(`never answered: ${missing.join(" ")}`);
  for (const [heading, count] of excused) console.log(`${count} excused: ${heading}`);
  // A fifth as many calls of ruby-enumerable/scalars.
  mismatches += await conformScalars(Math.ceil(whole("count") / 5), whole("seed"));
  console.log(`${mismatches} mismatches`);
  process.exitCode = mismatches > 0 ? 1 : 0;
}

void main();
