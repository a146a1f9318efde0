// `npm run bench:ruby`. Prints Markdown; `--help` lists the options.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger } from "../options.mjs";
import type { Profile } from "../profiling.mjs";
import { printTable } from "../report.mjs";
import { bundleSide, HERE } from "./bundle.js";
import { check, measure, passesPerRound, type Result } from "./measure.js";
import { printGroup, printSummary } from "./report.js";
import { startSide, type Side } from "./sides.js";
import type { Description } from "./workload.js";

const USAGE = `npm run bench:ruby -- --ruby PATH [PATTERN...] [options]

PATTERN        a regular expression for a group or a workload. The groups are jobs, text, numbers,
               structs, hashes and active-support
--ruby PATH    a native Ruby 4.0 with YJIT
--rails PATH   a Ruby with ActiveSupport, for that group (ruby)
--rounds N     how often each side is timed (5)
--source       time lib/ as it is, without waiting for a build
--build DIR    time the build in this dist folder
--check        only see that the answers agree
--profile      time nothing, but list the functions that our time goes to
--list         name the workloads`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ruby: { type: "string" },
      rails: { type: "string", default: "ruby" },
      rounds: { type: "string", default: "5" },
      source: { type: "boolean" },
      build: { type: "string" },
      check: { type: "boolean" },
      profile: { type: "boolean" },
      list: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const pattern = new RegExp(positionals.join("|"));
  return { ...values, pattern, rounds: positiveInteger("rounds", values.rounds) };
}

type Options = ReturnType<typeof readOptions>;

async function startOurs({ source, build }: Options): Promise<Side> {
  const root = join(HERE, "../..");
  if (!source && !build) {
    execFileSync(process.execPath, ["scripts/build-if-stale.mjs"], { cwd: root, stdio: "inherit" });
  }
  const folder = mkdtempSync(join(tmpdir(), "ruby-enumerable-"));
  try {
    const file = join(folder, "side.cjs");
    await bundleSide(file, source ? undefined : (build ?? join(root, "dist")));
    // On a busy machine a compiler in the background may not finish before the timing does.
    return await startSide(process.execPath, ["--no-concurrent-recompilation", file]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function startRuby(group: string, { ruby, rails }: Options): Promise<Side> {
  const args = ["--yjit", join(HERE, "side.rb")];
  if (group === "active-support") return startSide(rails, [...args, "rails"]);
  if (!ruby) throw new Error("--ruby is missing");
  return startSide(ruby, args);
}

async function printProfile(workload: Description, ours: Side): Promise<void> {
  const { id } = workload;
  const count = await passesPerRound(workload, ours);
  printTable(id, ["function", "%"], await ours.ask<Profile>({ verb: "profile", id, count }));
}

async function compareGroup(workloads: Description[], ours: Side, options: Options) {
  const ruby = await startRuby(workloads[0].group, options);
  const results: Result[] = [];
  for (const workload of workloads) {
    try {
      await check(workload, ours, ruby);
      if (!options.check) results.push(await measure(workload, [ours, ruby], options.rounds));
    } catch (error) {
      console.error(`${workload.id}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  ruby.stop();
  if (results.length > 0) printGroup(results, ruby.name);
  return results;
}

async function main(): Promise<void> {
  const options = readOptions();
  if (options.help) return console.log(USAGE);
  const { pattern } = options;
  const ours = await startOurs(options);
  const all = await ours.ask<Description[]>({ verb: "list" });
  const workloads = all.filter(({ group, id }) => pattern.test(group) || pattern.test(id));
  if (workloads.length === 0) throw new Error(`No group or workload matches ${pattern}`);

  if (options.list) console.log(workloads.map(({ id }) => id).join("\n"));
  else if (options.profile) for (const workload of workloads) await printProfile(workload, ours);
  else {
    console.log(`${workloads.length} workloads on ${ours.name}.`);
    const results: Result[] = [];
    for (const name of new Set(workloads.map(({ group }) => group))) {
      const members = workloads.filter(({ group }) => group === name);
      results.push(...(await compareGroup(members, ours, options)));
    }
    printSummary(results);
  }
  ours.stop();
}

main().catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
});
