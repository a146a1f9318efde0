// Reads a JSON list of Ruby programs, runs them in turn, and prints how each one ended.
// With `--real` it is Ruby 4.0 that runs them: a process of its own, since they define classes.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const load = createRequire(import.meta.url);

/** @type {string[]} */
const sources = JSON.parse(readFileSync(0, "utf8"));
const outcomes = [];

if (process.argv[2] === "--real") {
  // Unlike the other specs' Ruby, this one has the standard library.
  const { DefaultRubyVM } = await import("@ruby/wasm-wasi/dist/node");
  const wasm = load.resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");
  const { vm } = await DefaultRubyVM(await WebAssembly.compile(readFileSync(wasm)));
  vm.eval(`def STDOUT.write(*texts) = texts.sum { ($printed << it.to_s).size }`);
  for (const source of sources) {
    const text = `["${Buffer.from(source).toString("hex")}"].pack("H*").force_encoding("UTF-8")`;
    outcomes.push(
      vm.eval(`$printed = +""; eval(${text}, TOPLEVEL_BINDING.dup); $printed`).toString(),
    );
  }
} else {
  /** @type {typeof import("../../transpiler/index.js")} */
  const { evaluate, parse, translate } = load("../../transpiler/dist/index.cjs");
  for (const source of sources) {
    let printed = "";
    try {
      evaluate(translate(parse, source), { write: (text) => (printed += text) });
    } catch (error) {
      const { line, name, message } = /** @type {Error & { line?: number }} */ (error);
      printed += `${line}: ${message} (${name})`;
    }
    outcomes.push(printed);
  }
}
console.log(JSON.stringify(outcomes));
