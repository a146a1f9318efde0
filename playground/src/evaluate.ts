import * as library from "ruby-enumerable";
import { trace, type Trace, type Watch } from "ruby-enumerable/trace";
import { transform } from "sucrase";

export type Recording = Pick<Trace, "stages" | "steps" | "truncated">;

export interface Ending {
  failed: boolean;
  /** The result as Ruby inspects it, or the error. */
  text: string;
  /** What `p` and `console.log` wrote. */
  printed: string[];
}

const STEP_LIMIT = 500;
const LINE_LIMIT = 100;
const TEXT_LIMIT = 2000;

/** The name under which the user's code appears in a stack trace. */
const FILE = "your-code.js";

const SOURCES = [
  "range",
  "times",
  "upto",
  "downto",
  "step",
  "chars",
  "eachChar",
  "toEnum",
] as const;

function clip(text: string): string {
  return text.length > TEXT_LIMIT ? `${text.slice(0, TEXT_LIMIT)}…` : text;
}

/** The library's ways to start a chain, each made to watch it, so that a lesson is ordinary code. */
function watchedSources(watch: Watch): object {
  const follow = (made: object) => (made instanceof library.Enumerable ? watch(made) : made);
  const watching = <F extends (...args: never[]) => unknown>(make: F) =>
    new Proxy(make, { apply: (...call) => follow(Reflect.apply(...call)) });
  const Enumerator = new Proxy(library.Enumerator, {
    construct: (...call) => follow(Reflect.construct(...call)),
    get: (target, name) =>
      name === "produce" || name === "product" ? watching(target[name]) : Reflect.get(target, name),
  });
  const sources = SOURCES.map((name) => [name, watching(library[name])]);
  return { ...Object.fromEntries(sources), rb: watch, Enumerator };
}

/** Runs the code with the library in scope, and answers the value of its last statement. */
function execute(code: string, printed: string[], sources: object = {}): unknown {
  const print = (line: string) => {
    if (printed.length <= LINE_LIMIT) printed.push(printed.length < LINE_LIMIT ? clip(line) : "…");
  };
  const p = (...values: unknown[]) => {
    for (const value of values) print(library.inspect(value));
    return values.length > 1 ? library.rb(values) : values[0];
  };
  const log = (...values: unknown[]) =>
    print(values.map((it) => (typeof it === "string" ? it : library.inspect(it))).join(" "));
  const exported = { ...library, ...sources, p };
  const require = (name: string) => {
    if (name === "ruby-enumerable") return exported;
    throw new Error(`only "ruby-enumerable" can be imported here, not "${name}"`);
  };
  const scope = { ...exported, console: { ...console, log }, require, exports: {} };
  const script = transform(code, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  })
    // Left there, the directive would be the value of code that has no other.
    .code.replace(/^"use strict";/, "");
  const run = new Function(...Object.keys(scope), `"use strict"; return eval(this);`);
  return run.apply(`${script}\n//# sourceURL=${FILE}`, Object.values(scope));
}

function explain(error: unknown): string {
  const { name, message, stack, loc } = Object(error) as Partial<Error> & {
    loc?: { line: number };
  };
  if (typeof message !== "string") return `Thrown: ${library.inspect(error)}`;
  const line = loc?.line ?? stack?.split(`${FILE}:`)[1]?.split(":")[0];
  const reason = loc ? message.replace(/ \(\d+:\d+\)$/, "") : message;
  return `${name}: ${reason}${line ? ` (line ${line})` : ""}`;
}

function conclude(printed: string[], finish: () => unknown): Ending {
  try {
    return { failed: false, text: clip(library.inspect(finish())), printed };
  } catch (error) {
    return { failed: true, text: clip(explain(error)), printed };
  }
}

/**
 * Runs TypeScript. The recording is handed over before the ending is known, so that even an endless
 * run has a picture: one that passes the step limit is stopped, and run again untraced.
 */
export function evaluate(code: string, onRecording: (recording: Recording) => void): Ending {
  const printed: string[] = [];
  const { stages, steps, truncated, outcome } = trace(
    (watch) => execute(code, printed, watchedSources(watch)),
    { limit: STEP_LIMIT, stopAtLimit: true },
  );
  onRecording({ stages, steps, truncated });
  return conclude(printed, () => {
    if (outcome.status === "returned") return outcome.result;
    if (outcome.status === "raised") throw outcome.error;
    printed.length = 0;
    return execute(code, printed);
  });
}
