// Runs the programs in bench/transpiled through the reference transpiler and through ruby.wasm.
// Each run is a program's first in its process, so the engine's warming up is counted. Starting the
// process and translating are not.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { RubyProcess } from "../spec/support/ruby-process.mjs";

/** @typedef {{ output: string, milliseconds: number }} Run */

const RUNS = 3;
const TARGET = 1 / 3;

/** @param {string} file */
async function runHere(file) {
  /** @type {typeof import("../transpiler/index.js")} */
  const { evaluate, translateFile } = createRequire(import.meta.url)(
    "../transpiler/dist/index.cjs",
  );
  const javascript = translateFile(file);
  let output = "";
  const start = performance.now();
  evaluate(javascript, { write: (text) => (output += text) });
  console.log(JSON.stringify({ output, milliseconds: performance.now() - start }));
}

/** @param {string} file @returns {Run} */
function runTranslated(file) {
  const args = [fileURLToPath(import.meta.url), "--child", file];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

/** @param {string} file @returns {Promise<Run>} */
async function runInRuby(file) {
  const ruby = new RubyProcess();
  try {
    await ruby.evaluate(
      `$printed = +""; def p(*values) = values.each { $printed << it.inspect << "\\n" }`,
    );
    const start = performance.now();
    const output = await ruby.evaluate(`${readFileSync(file, "utf8")}\n$printed`);
    return { output, milliseconds: performance.now() - start };
  } finally {
    ruby.stop();
  }
}

async function compare() {
  const folder = fileURLToPath(new URL("transpiled/", import.meta.url));
  console.log("| program | translated, ms | ruby.wasm, ms | share |\n| --- | --: | --: | --: |");
  for (const name of readdirSync(folder)) {
    let [ours, rubys] = [Infinity, Infinity];
    for (let run = 0; run < RUNS; run++) {
      const [translated, real] = [runTranslated(folder + name), await runInRuby(folder + name)];
      if (translated.output !== real.output)
        throw new Error(`${name} prints other text than in Ruby`);
      [ours, rubys] = [Math.min(ours, translated.milliseconds), Math.min(rubys, real.milliseconds)];
    }
    const share = `${(ours / rubys).toFixed(2)}${ours / rubys > TARGET ? " (over a third)" : ""}`;
    console.log(
      `| ${basename(name, ".rb")} | ${ours.toFixed(0)} | ${rubys.toFixed(0)} | ${share} |`,
    );
  }
}

await (process.argv[2] === "--child" ? runHere(process.argv[3]) : compare());
