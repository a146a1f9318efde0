import { createContext, Script } from "node:vm";
import { FOREVER, TOO_LATE, within } from "./process/deadline";
import type { Term } from "./values/terms";
import { toTerm } from "./values/to-term";
import { toValue } from "./values/to-value";

export type Port = (...args: never[]) => unknown;

/** What a port gave and the arguments as it left them, or why it has nothing to compare. */
export type PortAnswer =
  (({ result: Term } | { error: unknown }) & { args: Term }) | { fault: string };

/** In a stack, the port's own frames end one before this file's. */
export const GUARD_FILE = "(verify)";

let guard: { script: Script; context: { work?: () => unknown } } | undefined;

/** Only a script can be stopped in an endless loop, with all that it has called. */
function interruptibly(limit: number, work: () => Promise<unknown>): Promise<unknown> {
  const { script, context } = (guard ??= {
    script: new Script("work()", { filename: GUARD_FILE }),
    context: createContext(),
  });
  context.work = work;
  try {
    const timeout = Math.ceil(Math.min(limit, FOREVER));
    return script.runInContext(context, { timeout }) as Promise<unknown>;
  } catch {
    return Promise.resolve(TOO_LATE);
  }
}

/** Runs a port on a fresh copy of the arguments. */
export async function runPort(
  port: Port,
  input: Term,
  { symbolKeys, timeout }: { symbolKeys: boolean; timeout: number },
): Promise<PortAnswer> {
  const args = toValue(input) as never[];
  const running = interruptibly(timeout, async () => port(...args));
  const outcome = await within(timeout, running).then(
    (value) => ({ value }),
    (error: unknown) => ({ error }),
  );
  if ("value" in outcome && outcome.value === TOO_LATE)
    return { fault: `timed out after ${timeout} ms` };
  try {
    const left = { args: toTerm(args, symbolKeys) };
    return "error" in outcome
      ? { ...outcome, ...left }
      : { result: toTerm(outcome.value, symbolKeys), ...left };
  } catch (error) {
    return { fault: `gave what cannot be compared: ${(error as Error).message}. Convert it first` };
  }
}
