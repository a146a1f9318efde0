import { needBlock } from "../../core/blocks/blocks";
import { keywords, toCount } from "../../core/protocols/coercion";
import { RubyTypeError } from "../../core/errors/errors";
import { wrongType } from "../../core/errors/failures";
import { tagOf } from "../../core/objects/kinds";
import { Unwind } from "../../core/blocks/unwinding";
import { rb } from "../../kernel/rb";
import { preview, previewError } from "./preview";
import { Recorder, type TraceStage, type TraceStep } from "./recorder";
import { tabulate } from "./table";
import { Watcher } from "./watcher";

/** `rb`, which also has the trace follow the collection and everything that is chained on it. */
export type Watch = typeof rb;

export interface TraceOptions {
  /** How many steps are kept: 1,000 unless given. */
  limit?: number;
  /** Whether to end the run there, as a `break` would. Otherwise it goes on unrecorded. */
  stopAtLimit?: boolean;
}

/** How the traced code ended. It is `stopped` only by `stopAtLimit`. */
export type TraceOutcome<R> =
  | { readonly status: "returned"; readonly result: R }
  | { readonly status: "raised"; readonly error: unknown }
  | { readonly status: "stopped" };

/** The record of one run. */
export interface Trace<R = unknown> {
  readonly stages: readonly TraceStage[];
  /** In the order in which they happened. */
  readonly steps: readonly TraceStep[];
  /** Whether more happened than the limit let it keep. */
  readonly truncated: boolean;
  readonly outcome: TraceOutcome<R>;
  /**
   * The steps as text, with a column to a stage, and then the outcome.
   * @example trace((watch) => watch([1, 2]).sum()).table().split("\n").slice(2) // => ["1 | starts", "2 | returns 3", "=> 3"]
   */
  table(): string;
}

function recorderFor(options: unknown): Recorder {
  const { limit = 1000, stopAtLimit = false } = keywords(options, "limit", "stopAtLimit");
  if (typeof stopAtLimit !== "boolean") throw wrongType(stopAtLimit, "expected true or false");
  return new Recorder(toCount(limit, "limit cannot be negative"), stopAtLimit);
}

/** Runs `body` with a `watch` that reports to the recorder. */
export function record(body: (watch: Watch) => unknown, recorder: Recorder): TraceOutcome<unknown> {
  const watcher = new Watcher(recorder);
  try {
    const result = body(((value: object) => watcher.watch(rb(value))) as Watch);
    // A `catch` may have swallowed the signal, and then the result is not the chain's.
    return recorder.stopped ? { status: "stopped" } : { status: "returned", result };
  } catch (error) {
    if (error instanceof Unwind && error !== recorder.signal) throw error;
    return recorder.stopped ? { status: "stopped" } : { status: "raised", error };
  } finally {
    watcher.release();
  }
}

function ending(outcome: TraceOutcome<unknown>): string {
  if (outcome.status === "returned") return `=> ${preview(outcome.result)}`;
  return outcome.status === "raised" ? previewError(outcome.error) : "stopped at the limit";
}

/**
 * Runs `body`, and records what the chains that start with `watch` do: what each stage yields, what
 * each block answers, and where they pause or stop. An error ends up in the trace's `outcome`.
 * @example trace((watch) => watch([1]).map((n) => -n)).steps.map(({ kind }) => kind) // => ["call", "block", "answer", "return"]
 */
export function trace<R>(body: (watch: Watch) => R, options?: TraceOptions): Trace<R>;
export function trace(body: unknown, options?: unknown): Trace {
  const given = needBlock(body, "no block given");
  if (tagOf(given) !== "[object Function]") {
    throw new RubyTypeError("trace needs a plain function, not an async or a generator function");
  }
  const recorder = recorderFor(options);
  const outcome = record(given, recorder);
  const { stages, steps, truncated } = recorder;
  const cut = truncated ? [`… only the first ${steps.length} steps were kept`] : [];
  const table = () => [...tabulate(stages, steps), ...cut, ending(outcome)].join("\n");
  return { stages, steps, truncated, outcome, table };
}
