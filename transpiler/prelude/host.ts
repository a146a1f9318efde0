// What a program knows of where it runs.
import { Refusal } from "../refusal";

export interface Host {
  write(text: string): void;
  warn(text: string): void;
}

/** Whoever runs a program may replace these first. */
export const host: Host = {
  write: (text) => void globalThis.process.stdout.write(text),
  warn: (text) => void globalThis.process?.stderr.write(text),
};

interface Running {
  file: string;
  /** The line of Ruby that an error was made at. */
  lineOf(error: Error): number | undefined;
  /** Kept, so that no `ensure` can print after it or drop it. */
  refusal?: Refusal;
}

export const program: Running = { file: "-", lineOf: () => undefined };

export function refuse(feature: string, origin: Error = new Error()): never {
  throw (program.refusal ??= new Refusal(feature, program.file, program.lineOf(origin)));
}
