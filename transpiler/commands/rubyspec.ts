// npm run rubyspec -- PATH
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { parseArgs } from "node:util";
import { RunError } from "../rubyspec/examples";
import { reportOf, those, type Result } from "../rubyspec/report";
import { runOnRuby, runTranslated } from "../rubyspec/running";
import { fromCaller } from "./files";

const USAGE =
  "usage: npm run rubyspec -- PATH [--areas A,B] [--verbose] [--need N] [--wrong-at-most N] [--ruby PATH]";
const AREAS = "array,enumerable,enumerator,hash,range,set,struct,data,comparable";

function toCount(text: string | undefined, otherwise: number): number {
  if (text === undefined) return otherwise;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`${text} is not a number of examples`);
}

/** An area is a folder or a file in ruby/spec's `core`. */
function filesIn(root: string, area: string): string[] {
  const path = join(root, "core", area);
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (isFolder === undefined)
    throw new Error(`there is no ${path}: is that a checkout of ruby/spec?`);
  if (!isFolder) return [area];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith("_spec.rb"))
    .map((name) => join(area, name).replaceAll(sep, "/"))
    .sort();
}

function readArguments() {
  try {
    const text = { type: "string" } as const;
    const { values, positionals } = parseArgs({
      options: {
        areas: text,
        need: text,
        "wrong-at-most": text,
        ruby: text,
        verbose: { type: "boolean" },
      },
      allowPositionals: true,
    });
    if (positionals.length !== 1)
      throw new Error("the folder of one checkout of ruby/spec is needed");
    const { areas = AREAS, ruby, verbose = false } = values;
    const root = fromCaller(positionals[0]);
    return {
      root,
      files: [...new Set(areas.split(",").flatMap((area) => filesIn(root, area)))],
      need: toCount(values.need, 0),
      wrongAtMost: toCount(values["wrong-at-most"], Infinity),
      ruby: ruby?.includes(sep) ? fromCaller(ruby) : ruby,
      verbose,
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return process.exit(2);
  }
}

const { root, files, need, wrongAtMost, ruby, verbose } = readArguments();

/** With `--ruby`, whatever fails on that real Ruby is left out. */
async function resultsOf(file: string): Promise<Result[]> {
  const area = file.startsWith("array/pack/") ? "pack" : file.split("/")[0];
  const path = join(root, "core", file);
  const examples = await runTranslated(path);
  const real = ruby ? runOnRuby(ruby, root, path) : undefined;
  if (real && real.length !== examples.length)
    throw new RunError(`${file} has ${real.length} examples on Ruby, not ${examples.length}`);
  return examples.map((example, at): Result => {
    if (!real || real[at].verdict === "pass") return { ...example, area, file };
    return { ...example, area, file, verdict: "left out", reason: `on Ruby, ${real[at].reason}` };
  });
}

async function main() {
  const results: Result[] = [];
  async function drain() {
    for (let file; (file = files.shift());) results.push(...(await resultsOf(file)));
  }
  await Promise.all([drain(), drain()]);
  console.log(reportOf(results, verbose));
  const isMet =
    those(results, "pass").length >= need && those(results, "wrong").length <= wrongAtMost;
  process.exitCode = isMet ? 0 : 1;
}

main().catch((error: unknown) => {
  console.error(error instanceof RunError ? error.message : error);
  process.exit(1);
});
