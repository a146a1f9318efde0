import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import type { Parser } from "./parsing";

/** WASI's error for a file that is not open. */
const BAD_FILE = 8;

/** Prism's own loader is for Node. Parsing needs no files, and of the system only random bytes. */
function instantiate(module: WebAssembly.Module): WebAssembly.Exports {
  const system: WebAssembly.ModuleImports = {};
  for (const { name } of WebAssembly.Module.imports(module)) system[name] = () => BAD_FILE;
  system.random_get = (start: number, length: number) => {
    const { buffer } = exports.memory as WebAssembly.Memory;
    crypto.getRandomValues(new Uint8Array(buffer, start, length));
    return 0;
  };
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: system });
  (exports._initialize as () => void)();
  return exports;
}

/** The parser in the bytes of `@ruby/prism/src/prism.wasm`, for Node or a page's worker. */
export function parserFrom(wasm: ArrayBuffer | Uint8Array<ArrayBuffer>): Parser {
  const prism = instantiate(new WebAssembly.Module(wasm));
  return (source, options) => parsePrism(prism, source, options);
}
