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
  if (isUtf8(bytes) && !bytes.includes(0))
    return translate(parse, bytes.toString(), { file, prelude });
  const line =
    bytes
      .toString()
      .split("\n")
      .findIndex((text) => /[\0\uFFFD]/.test(text)) + 1;
  throw new RubySyntaxError("the text is not UTF-8: save the file in that encoding", file, line);
}

/** Prints `file:line: message (Class)`, as Ruby does, and makes the command fail. */
export function report(thrown: unknown, file: string) {
  if (!(thrown instanceof Error && ("line" in thrown || "syscall" in thrown))) throw thrown;
  const line = "line" in thrown && thrown.line ? `:${thrown.line}` : "";
  console.error(`${file}${line}: ${thrown.message}${"line" in thrown ? ` (${thrown.name})` : ""}`);
  process.exitCode = 1;
}
