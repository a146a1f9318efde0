import { inspect } from "../../core/protocols/inspect";
import { GUARD_FILE, type PortAnswer } from "./port";
import type { Answer } from "./session";
import type { Subject, Trial } from "./trial";
import { framesOf, namesOfError, type RubyException } from "./values/exceptions";
import { brief, inRuby, inTypeScript, rubyCall } from "./values/source-text";
import { toValue } from "./values/to-value";

interface Findings {
  input: unknown[];
  ruby: { call: string; outcome: string };
  port: { call: string; outcome: string };
  path: string;
  seed: number;
}

/** A port and its Ruby differ. The message has all that the properties do. */
export class PortMismatch extends Error {
  /** The smallest arguments found on which they differ. */
  declare readonly input: unknown[];
  /** The call in Ruby, to paste, and what it returned or raised. */
  declare readonly ruby: { readonly call: string; readonly outcome: string };
  /** The call in TypeScript, to paste, and what it returned or threw. */
  declare readonly port: { readonly call: string; readonly outcome: string };
  /** The way to the first difference, such as `result[1]["total"]` or `arguments[0]`. */
  declare readonly path: string;
  /** Give this to `verify` to generate the same inputs again. */
  declare readonly seed: number;

  /** @internal */
  constructor(message: string, findings: Findings) {
    super(message);
    // A runner would print enumerable properties again, and cannot send a bigint between processes.
    for (const [name, value] of Object.entries({ ...findings, name: "PortMismatch" }))
      Object.defineProperty(this, name, { value, configurable: true, writable: true });
  }
}

function thrown(error: unknown): string {
  const { name, message, backtrace } = Object(error) as Partial<RubyException>;
  if (typeof message !== "string") return inspect(error);
  return `${backtrace ? name : (namesOfError(error)[0] ?? name)}: ${message}`;
}

function outcomeOf(answer: Answer | PortAnswer, showsArgs: boolean): string {
  if ("fault" in answer) return answer.fault;
  const outcome =
    "error" in answer ? `raised ${thrown(answer.error)}` : `returned ${inRuby(answer.result)}`;
  const left = answer.args.items.map(inRuby).join(", ");
  return brief(outcome) + (showsArgs ? `, and left the arguments as ${brief(left)}` : "");
}

/** Where an error came from, in a few lines. */
function originOf(answer: Answer | PortAnswer): string[] {
  if (!("error" in answer)) return [];
  const error = Object(answer.error) as Error & Partial<RubyException>;
  const frames =
    error.backtrace?.slice() ?? framesOf(error).map((line) => line.replace(/^ +at /, ""));
  const end = frames.findIndex((frame) => frame.startsWith(GUARD_FILE));
  if (end > 0) frames.length = end - 1;
  // Without "at", a runner does not take these for the frames of the mismatch itself.
  return frames.slice(0, 3).map((frame) => `    from ${frame}`);
}

/** @param found says which input first showed it */
export function mismatchOf(subject: Subject, trial: Trial, seed: number, found: string): Error {
  const { path, reason } = trial.difference!;
  const showsArgs = path.startsWith("arguments");
  const name = /^[\w$]+$/.test(subject.port.name) ? subject.port.name : "port";
  const ruby = {
    call: rubyCall(subject.callable, trial.input, trial.ruby.keywords),
    outcome: outcomeOf(trial.ruby, showsArgs),
  };
  const port = {
    call: `${name}(${trial.input.items.map(inTypeScript).join(", ")})`,
    outcome: outcomeOf(trial.port, showsArgs),
  };
  const message = [
    `The port differs from Ruby at ${path}: ${reason}.`,
    "",
    "In Ruby:",
    `  ${ruby.call}`,
    `  ${ruby.outcome}`,
    ...originOf(trial.ruby),
    "In TypeScript:",
    `  ${port.call}`,
    `  ${port.outcome}`,
    ...originOf(trial.port),
    "",
    `Found on ${found}, with seed: ${seed}`,
  ].join("\n");
  const input = toValue(trial.input) as unknown[];
  return new PortMismatch(message, { input, ruby, port, path, seed });
}
