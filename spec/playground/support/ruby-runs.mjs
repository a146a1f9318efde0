// Reads a JSON list of requests, runs each as the page's worker would, and prints their reports.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: `export { parserFrom } from "./transpiler/prism";
      export { evaluate } from "./playground/src/worker/evaluate";
      export { rubyWith } from "./playground/src/worker/ruby/language";`,
    resolveDir: ".",
  },
  tsconfig: "tsconfig.json",
  bundle: true,
  format: "cjs",
  keepNames: true,
  write: false,
}).outputFiles;
const script = new Script(
  `(function (module) { "use strict"; ${bundle}; return module.exports; })({})`,
);
const wasm = readFileSync(createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm"));

function startWorker() {
  const globals = { crypto, performance, TextDecoder, TextEncoder };
  const { evaluate, parserFrom, rubyWith } = script.runInNewContext(globals);
  return evaluate.bind(undefined, rubyWith(parserFrom(wasm)));
}

/** @type {{ code: string }[]} */
const requests = JSON.parse(readFileSync(0, "utf8"));
let run = startWorker();
const runs = requests.map((request) => {
  /** @type {unknown[]} */
  const reports = [];
  run(request, (/** @type {unknown} */ report) => reports.push(report));
  // The page has a new worker for each program. Here that is paid for only if one defines something.
  if (/\b(?:class|module|def)\b|[$@]\w|^[A-Z]\w* =/m.test(request.code)) run = startWorker();
  return reports;
});
console.log(JSON.stringify(runs));
