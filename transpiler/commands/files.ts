// What the commands share.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parserFrom } from "../prism";
import { RubySyntaxError } from "../refusal";
import { translate } from "../translate";

export const parse = parserFrom(readFileSync(require.resolve("@ruby/prism/src/prism.wasm")));

/** npm runs a script in the package's root, but a path is meant from where it was typed. */
export const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? "", path);

export function translateFile(file: string, prelude?: string) {
  const bytes = readFileSync(fromCaller(file));
  const text = bytes.toString();
  // UTF-16 without its mark may pass for UTF-8, but Ruby would end the program at its first NUL.
  const isWide = bytes.subarray(0, 2).includes(0);
  if (isUtf8(bytes) && !isWide) return translate(parse, text, { file, prelude });
  const line = isWide ? 1 : text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  throw new RubySyntaxError("the text is not UTF-8: save the file in that encoding", file, line);
}

/** Prints `file:line: message (Class)`, as Ruby does, and makes the command fail. */
export function report(thrown: unknown, file: string) {
  if (!(thrown instanceof Error && ("line" in thrown || "syscall" in thrown))) throw thrown;
  const line = "line" in thrown && thrown.line ? `:${thrown.line}` : "";
  console.error(`${file}${line}: ${thrown.message}${"line" in thrown ? ` (${thrown.name})` : ""}`);
  process.exitCode = 1;
}
