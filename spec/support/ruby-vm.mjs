// The child process that hosts real Ruby. It evaluates each message, and sends back the string.
import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/node";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

const wasm = createRequire(import.meta.url).resolve("@ruby/4.0-wasm-wasi/dist/ruby.wasm");
const { vm } = await DefaultRubyVM(await WebAssembly.compile(await readFile(wasm)));
vm.eval(await readFile(new URL("prelude.rb", import.meta.url), "utf8"));

process.on("message", (source) => {
  try {
    process.send?.({ text: vm.eval(String(source)).toString() });
  } catch (error) {
    process.send?.({ failure: String(error) });
  }
});
process.on("disconnect", () => process.exit());
process.send?.({ text: "ready" });
