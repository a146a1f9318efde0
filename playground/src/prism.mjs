import { parsePrism } from "@ruby/prism/src/parsePrism.js";

/** WASI's error for a file that is not open. */
const BAD_FILE = 8;

/** Prism's `loadPrism` is for Node. Parsing needs no files, and of the system only random bytes. */
export async function loadParser() {
  const response = await fetch("prism.wasm");
  if (!response.ok) throw new Error("The Ruby parser could not be loaded");
  const module = await WebAssembly.compile(await response.arrayBuffer());
  /** @type {WebAssembly.ModuleImports} */
  const system = {};
  for (const { name } of WebAssembly.Module.imports(module)) system[name] = () => BAD_FILE;
  system.random_get = (/** @type {number} */ start, /** @type {number} */ length) => {
    const { buffer } = /** @type {WebAssembly.Memory} */ (exports.memory);
    crypto.getRandomValues(new Uint8Array(buffer, start, length));
    return 0;
  };
  const { exports } = await WebAssembly.instantiate(module, { wasi_snapshot_preview1: system });
  /** @type {() => void} */ (exports._initialize)();
  return (/** @type {Uint8Array} */ source, options = {}) => parsePrism(exports, source, options);
}
