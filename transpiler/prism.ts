import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import type { Parser } from "./parsing";

/** WASI's error for a file that is not open. */
const BAD_FILE = 8;

/** Prism comes with 64 kB of stack, which a hundred nested blocks overrun. */
const STACK_BYTES = 16 * 2 ** 20;

const EXPORT_SECTION = 7;
/** Exports the first global, which is the stack pointer, as "stack". */
const STACK_EXPORT = [5, ...new TextEncoder().encode("stack"), 3, 0];

/** A number in WebAssembly's format, seven bits to a byte, and the offset after it. */
function readNumber(bytes: Uint8Array, at: number): [value: number, end: number] {
  if (bytes[at] < 0x80) return [bytes[at], at + 1];
  const [high, end] = readNumber(bytes, at + 1);
  return [high * 0x80 + (bytes[at] & 0x7f), end];
}

const writtenNumber = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...writtenNumber(value >> 7)];

function withStackExported(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  let section = 8;
  let [size, start] = readNumber(wasm, section + 1);
  while (wasm[section] !== EXPORT_SECTION)
    [size, start] = readNumber(wasm, (section = start + size) + 1);
  const [count, entries] = readNumber(wasm, start);
  const body = [
    ...writtenNumber(count + 1),
    ...wasm.subarray(entries, start + size),
    ...STACK_EXPORT,
  ];
  const middle = [EXPORT_SECTION, ...writtenNumber(body.length), ...body];
  const rest = wasm.subarray(start + size);
  const patched = new Uint8Array(section + middle.length + rest.length);
  patched.set(wasm.subarray(0, section));
  patched.set(middle, section);
  patched.set(rest, section + middle.length);
  return patched;
}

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
  const stack = (exports.malloc as (size: number) => number)(STACK_BYTES);
  (exports.stack as WebAssembly.Global).value = stack + STACK_BYTES;
  return exports;
}

/** The parser in the bytes of `@ruby/prism/src/prism.wasm`, for Node or a page's worker. */
export function parserFrom(wasm: ArrayBuffer | Uint8Array): Parser {
  const module = new WebAssembly.Module(withStackExported(new Uint8Array(wasm)));
  let prism = instantiate(module);
  return (source, options) => {
    try {
      return parsePrism(prism, source, options);
    } catch (error) {
      // It was stopped half-way, so its memory is not to be trusted with the next file.
      prism = instantiate(module);
      throw error;
    }
  };
}
