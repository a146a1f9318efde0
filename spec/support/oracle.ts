import { inspect } from "ruby-enumerable";

declare const evaluateRuby: (source: string) => string;

/** Notes its arguments as a side effect, and answers the first. The Ruby side has `log` too. */
export type Log = <T = null>(first?: T, ...more: unknown[]) => T;

const withoutAddresses = (text: string) => text.replace(/0x[0-9a-f]{8,}/g, "0x");

/** What Ruby 4.0 logs, and then `=> result` or `Error: message`, a line each. */
export function rubyTranscript(source: string): string {
  const hex = Buffer.from(source).toString("hex");
  return withoutAddresses(evaluateRuby(`Example.run("${hex}")`));
}

/** The same as {@link rubyTranscript}, for TypeScript. */
export function transcript(run: (log: Log) => unknown): string {
  const lines: string[] = [];
  const log = (...values: unknown[]) => {
    lines.push(`log ${values.map(inspect).join(", ")}`);
    return values[0] ?? null;
  };
  try {
    lines.push(`=> ${inspect(run(log as Log))}`);
  } catch (error) {
    lines.push(`${(error as Error).name}: ${(error as Error).message}`);
  }
  return withoutAddresses(lines.join("\n"));
}

/** Expects the TypeScript to log, answer or raise exactly what the Ruby does. */
export function twin(ruby: string, typescript: (log: Log) => unknown): void {
  expect(`${ruby}\n${transcript(typescript)}`).toBe(`${ruby}\n${rubyTranscript(ruby)}`);
}

/** {@link twin} where the TypeScript uses `float`, so that a whole Float has to show as one. */
export function exactTwin(ruby: string, typescript: (log: Log) => unknown): void {
  twin(`$exact_floats = true; ${ruby}`, typescript);
}

/** The names in an Array of Symbols or strings that Ruby computes. */
export function rubyNames(source: string): string[] {
  return evaluateRuby(`(${source}).join(" ")`).split(" ");
}

/** Lets an argument past the compiler, to see what the library makes of it at run time. */
export function untyped(value: unknown): never {
  return value as never;
}
