import { ArgumentError } from "../../core/errors/errors";
import { inspect } from "../../core/protocols/inspect";
import { derivedInputs, ownInputs, type Input } from "./inputs/sources";
import { mismatchOf } from "./mismatch";
import { checkOptions, VERIFY_OPTIONS, type CallOptions, type VerifyOptions } from "./options";
import type { Port } from "./port";
import { toArguments, type Session } from "./session";
import { Judge, type Trial } from "./trial";
import { brief, rubyCall } from "./values/source-text";
import { encode, type Term } from "./values/terms";
import { toValue } from "./values/to-value";

/** What a `verify` that found no difference has tried. */
export interface VerifySummary {
  /** How many inputs both sides were given, the examples included. */
  inputs: number;
  /** On how many of them both raised. */
  raised: number;
  seed: number;
}

const MOST_SHRINKS = 3000;

/** The smallest failure that can be reached from this one, a step at a time. */
async function shrink(judge: Judge, input: Input, failure: Trial, limit: number, time: number) {
  const tried = new Set([encode(input.args)]);
  const deadline = Date.now() + time;
  let steps = input.smaller()[Symbol.iterator]();
  while (tried.size < MOST_SHRINKS && Date.now() < deadline) {
    const { done, value: next } = steps.next() as IteratorResult<Input, undefined>;
    if (done) break;
    if (tried.size === tried.add(encode(next.args)).size) continue;
    // An input on which Ruby hangs or dies says nothing of the port.
    const trial = await judge.try(next.args, limit).catch(() => undefined);
    if (trial?.difference) [failure, steps] = [trial, next.smaller()[Symbol.iterator]()];
  }
  return failure;
}

export async function verify<A extends unknown[]>(
  session: Session,
  callable: string,
  port: Port,
  options: VerifyOptions<A>,
  defaults: Required<CallOptions>,
): Promise<VerifySummary> {
  if (typeof port !== "function") throw new ArgumentError(`${inspect(port)} is not a function`);
  checkOptions(options, VERIFY_OPTIONS);
  const { arbitrary, only, runs = 200, exact = false } = options;
  const { symbolKeys = defaults.symbolKeys, timeout = defaults.timeout } = options;
  const { seed = Math.floor(Math.random() * 2 ** 31) } = options;
  const examples = (options.examples ?? []).map((args) => toArguments(args, symbolKeys));
  if (examples.length === 0 && !arbitrary)
    throw new ArgumentError("verify needs at least one of `examples`, or an `arbitrary`");

  const subject = { callable, port, symbolKeys, exact };
  const judge = new Judge(session, subject);
  const allows = (args: Term) => !only || only(...(toValue(args) as A));
  const summary = { inputs: 0, raised: 0, seed };
  let first: Trial | undefined;
  let slowest = 0;

  async function check(input: Input, found: string, wantsClues = false): Promise<void> {
    const start = Date.now();
    const trial = await judge.try(input.args, timeout, wantsClues).catch((error: Error) => {
      error.message += `\nThis was ${found}, with seed: ${seed}`;
      throw error;
    });
    if (wantsClues) clues.push(trial.ruby.clues);
    if (!("fault" in trial.port)) slowest = Math.max(slowest, Date.now() - start);
    if (trial.difference) {
      // Smaller inputs take no longer, so one that hangs need not be waited for in full.
      const limit = Math.min(timeout, 500 + 10 * slowest);
      throw mismatchOf(
        subject,
        await shrink(judge, input, trial, limit, Math.max(2 * timeout, 2000)),
        seed,
        found,
      );
    }
    summary.inputs++;
    if ("error" in trial.ruby) summary.raised++;
    first ??= trial;
  }

  const plan = { examples, runs, seed, exact, symbolKeys, allows };
  const clues: Term[] = [];
  const source = arbitrary ? ownInputs(arbitrary, plan) : derivedInputs(clues, plan);
  for (const [i, args] of examples.entries()) {
    if (allows(args)) await check(source.example(args), `example ${i + 1}`, !arbitrary);
  }
  let count = 0;
  for (const input of source.generate()) await check(input, `generated input ${++count}`);

  if (!first) throw new Error("Nothing was checked: `only` allows none of the examples");
  if (summary.raised === summary.inputs && "error" in first.ruby) {
    const { name, message } = first.ruby.error;
    const call = brief(rubyCall(callable, first.input, first.ruby.keywords));
    const text = `Ruby raised on every input, which shows nothing of the port. ${call} raised`;
    throw new Error(`${text} ${name}: ${message}`, { cause: first.ruby.error });
  }
  return summary;
}
