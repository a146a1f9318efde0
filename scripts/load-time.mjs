// Reports how long each entry point of the built package takes to load, beside lodash.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const RUNS = 15;

/** @type {{ name: string, exports: object }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const names = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => manifest.name + path.slice(1));

/**
 * The milliseconds that a fresh process spends on the loading alone.
 * @param {string} name
 * @param {"require" | "import"} loader
 */
function timeOf(name, loader) {
  const [type, load] = loader === "import" ? ["module", "await import"] : ["commonjs", "require"];
  const program = `const start = performance.now(); ${load}("${name}"); console.log(performance.now() - start);`;
  const args = [`--input-type=${type}`, "--eval", program];
  return Number(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

const rows = ["lodash", ...names].map((name) => ({ name, require: Infinity, import: Infinity }));
// Taking turns, and the best of each, keeps a busy moment from counting against one of them.
for (let run = 0; run < RUNS; run++) {
  for (const row of rows) {
    row.require = Math.min(row.require, timeOf(row.name, "require"));
    row.import = Math.min(row.import, timeOf(row.name, "import"));
  }
}

/** @param {string[]} cells */
const line = ([name, ...times]) => name.padEnd(32) + times.map((it) => it.padStart(9)).join("");

console.log(line([`ms, best of ${RUNS}`, "require", "import"]));
for (const row of rows)
  console.log(line([row.name, row.require.toFixed(1), row.import.toFixed(1)]));
