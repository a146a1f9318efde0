import { Unwind } from "../../core/blocks/unwinding";
import { preview, previewError } from "./preview";

/** A watched collection, or a method that was called on one or on another stage's result. */
export interface TraceStage {
  /** The collection as Ruby inspects it, or the call by Ruby's name: `each_slice(2)`. */
  readonly label: string;
  /** The index of the stage that it was called on, or `null` for a watched collection. */
  readonly receiver: number | null;
}

/**
 * What a stage did.
 *
 * - `call`: its method was called, with `values` as the arguments.
 * - `defer`: its method answered an Enumerator, and ran nothing.
 * - `yield`: it handed `values` on. `reply`: that `yield` evaluated to the value.
 * - `pause`: it was left waiting in that `yield`. `resume`: it went on, with the value.
 * - `block`: its block was given `values`. `answer`: the block answered the value.
 * - `break`: its block was left by a `break`.
 * - `return`: it ended with the value. `stop`: it was ended early. `raise`: it ended with an error.
 */
export type StepKind =
  | "call"
  | "defer"
  | "yield"
  | "reply"
  | "pause"
  | "resume"
  | "block"
  | "answer"
  | "break"
  | "return"
  | "stop"
  | "raise";

/** One thing that happened. */
export interface TraceStep {
  /** The index of the stage. */
  readonly stage: number;
  readonly kind: StepKind;
  /** Each value as Ruby inspected it at that moment, in at most 80 characters. */
  readonly values: readonly string[];
}

/** What a stage is in the middle of. */
type Activity = "call" | "run" | "walk" | "block";

/** The steps at which a run can be ended: each comes before work, and none while unwinding. */
const STOPPABLE: ReadonlySet<StepKind> = new Set(["call", "yield", "block"]);

/** The steps of one trace so far. */
export class Recorder {
  readonly stages: TraceStage[] = [];
  readonly steps: TraceStep[] = [];
  truncated = false;
  /** Thrown to end the run at the limit. */
  readonly signal = new Unwind();
  stopped = false;
  /** The innermost thing that is running. */
  activity: Activity | undefined;
  /** Set while a user's `inspect` may be running, and for good once the trace has ended. */
  idle = false;
  /** How a value becomes text. */
  show: (value: unknown) => string = preview;

  constructor(
    readonly limit: number,
    readonly stopAtLimit: boolean,
  ) {}

  addStage(label: string, receiver: number | null): number {
    return this.stages.push({ label, receiver }) - 1;
  }

  describe(values: readonly unknown[], show = this.show): string[] {
    this.idle = true;
    const texts = values.map((value) => show(value));
    this.idle = false;
    return texts;
  }

  /** Whether one more thing of this kind may be recorded, when there are `count` already. */
  admits(kind: StepKind, count = this.steps.length): boolean {
    if (this.idle) return false;
    this.truncated ||= count >= this.limit;
    if (this.truncated && this.stopAtLimit && STOPPABLE.has(kind)) {
      this.stopped = true;
      throw this.signal;
    }
    return !this.truncated;
  }

  note(stage: number, kind: StepKind, values: readonly unknown[] = []): void {
    if (!this.admits(kind)) return;
    const texts = this.describe(values, kind === "raise" ? previewError : this.show);
    this.keep({ stage, kind, values: texts });
  }

  /** Says of the call that was noted last that it ran nothing. */
  defer(): void {
    this.steps.push({ ...this.steps.pop()!, kind: "defer" });
  }

  /** Runs a piece of a stage's work, and notes an error or a `break` that passes through it. */
  during<R>(stage: number, activity: Activity, work: () => R): R {
    const outer = this.activity;
    this.activity = activity;
    try {
      return work();
    } catch (error) {
      const last = this.steps.at(-1);
      if (error instanceof Unwind) this.note(stage, activity === "block" ? "break" : "stop");
      else if (last?.stage !== stage || last.kind !== "raise") this.note(stage, "raise", [error]);
      throw error;
    } finally {
      this.activity = outer;
    }
  }

  protected keep(step: TraceStep): void {
    this.steps.push(step);
  }
}
