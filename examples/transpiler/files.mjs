// What the two commands share.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { RubySyntaxError } from "./refusal.mjs";
import { translate } from "./translate.mjs";

// Prism runs on WASI, which Node would announce as experimental on every run.
process.removeAllListeners("warning");
const { loadPrism } = await import("@ruby/prism");
const parse = await loadPrism();

/** npm runs a script in the package's root, but a path is meant from where it was typed. @param {string} path */
export const fromCaller = (path) => resolve(process.env.INIT_CWD ?? "", path);

/** @param {string} file @param {string} [prelude] */
export function translateFile(file, prelude) {
  const bytes = readFileSync(fromCaller(file));
  if (isUtf8(bytes) && !bytes.includes(0))
    return translate(parse, bytes.toString(), { file, prelude });
  const line =
    bytes
      .toString()
      .split("\n")
      .findIndex((text) => /[\0\uFFFD]/.test(text)) + 1;
  throw new RubySyntaxError("the text is not UTF-8: save the file in that encoding", file, line);
}

/** Prints `file:line: message (Class)`, as Ruby does, and makes the command fail. @param {unknown} thrown @param {string} file */
export function report(thrown, file) {
  if (!(thrown instanceof Error && ("line" in thrown || "syscall" in thrown))) throw thrown;
  const line = "line" in thrown && thrown.line ? `:${thrown.line}` : "";
  console.error(`${file}${line}: ${thrown.message}${"line" in thrown ? ` (${thrown.name})` : ""}`);
  process.exitCode = 1;
}
