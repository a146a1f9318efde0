// What a program knows of where it runs.
import { Refusal } from "../refusal.mjs";

/** Whoever runs a program may replace these first. */
export const host = {
  /** @type {(text: string) => void} */
  write: (text) => void globalThis.process.stdout.write(text),
  /** @type {(text: string) => void} */
  warn: (text) => void globalThis.process?.stderr.write(text),
  /** @type {(receiver: unknown) => unknown} */
  watch: (receiver) => receiver,
};

export const program = {
  file: "-",
  /** The line of Ruby that an error was made at. @type {(error: Error) => number | undefined} */
  lineOf: () => undefined,
  /** Kept, so that no `ensure` can print after it or drop it. @type {Refusal | undefined} */
  refusal: undefined,
};

/** @param {string} feature @param {Error} [origin] @returns {never} */
export function refuse(feature, origin = new Error()) {
  throw (program.refusal ??= new Refusal(feature, program.file, program.lineOf(origin)));
}
