// npm run transpile -- --out DIR FILE...
import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { join, parse, relative, sep } from "node:path";
import { parseArgs } from "node:util";
import { fromCaller, report, translateFile } from "./files";

function usage(problem: string): never {
  console.error(`${problem}\nusage: npm run transpile -- --out DIR FILE...`);
  process.exit(2);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { out: { type: "string" } },
      allowPositionals: true,
    });
    if (!values.out || positionals.length === 0) usage("a folder and at least one file are needed");
    mkdirSync(fromCaller(values.out), { recursive: true });
    return { folder: realpathSync(fromCaller(values.out)), files: new Set(positionals) };
  } catch (error) {
    return usage((error as Error).message);
  }
}

const { folder, files } = readArguments();
const steps = relative(folder, join(__dirname, "prelude.mjs")).split(sep);
const prelude = [".", ...steps.map(encodeURIComponent)].join("/").replace(/^\.\/(?=\.\.\/)/, "");

/** Which file each module is written from. */
const sources = new Map<string, string>();
for (const file of files) {
  const target = join(folder, `${parse(file).name}.mjs`);
  if (sources.has(target)) {
    console.error(`${file}: skipped, since ${sources.get(target)} has the same name`);
    process.exitCode = 1;
    continue;
  }
  try {
    writeFileSync(target, translateFile(file, prelude));
    sources.set(target, file);
  } catch (error) {
    report(error, file);
  }
}
