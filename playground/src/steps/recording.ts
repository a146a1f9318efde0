// What a run leaves for the page. It is plain data, and comes from the worker piece by piece.
import type { StepKind, TraceStage } from "ruby-enumerable/trace";

/** A stretch of the code, as offsets into its text. */
export type Span = readonly [from: number, to: number];

export interface Stage extends TraceStage {
  /** Whether it is a `for`, `while` or `until`, which has a body in place of a block. */
  readonly isLoop?: boolean;
}

/**
 * The kinds of a trace, and these.
 *
 * - `escape`: an error came out of a stage's block.
 * - `line`: a statement is about to run. `test`: it is a condition. `define`: it is a `def`.
 * - `enter`: a block or a method starts, in no step of a stage.
 * - `again`, `exit`: the condition of a loop had the value, so that it goes on or ends.
 * - `end`, `fail`: the program is over, with the result or the error.
 */
export type Kind =
  StepKind | "escape" | "line" | "test" | "define" | "enter" | "again" | "exit" | "end" | "fail";

/** The variables of one block, method or class, each with its value as Ruby inspects it. */
export interface Scope {
  readonly title: string;
  readonly variables: readonly (readonly [name: string, value: string])[];
}

/** Where a program is. Only Ruby tells. */
export interface Whereabouts {
  readonly span?: Span;
  /** The innermost comes first. */
  readonly scopes?: readonly Scope[];
}

export interface Step extends Whereabouts {
  readonly kind: Kind;
  readonly stage?: number;
  readonly values: readonly string[];
  /** How many characters have been printed so far. */
  readonly printed: number;
}

export interface Ending {
  readonly failed: boolean;
  /** The result as Ruby inspects it, or the error. */
  readonly text: string;
  /** The line that the error is on, if that is known. */
  readonly line?: number;
}

/** A step may be reported again, when more is known of it. */
export type Report =
  | { type: "started"; javascript?: string }
  | { type: "stage"; stage: Stage }
  | { type: "step"; index: number; step: Step }
  | { type: "printed"; text: string }
  | { type: "caveat"; text: string }
  | { type: "cut" }
  | { type: "ended"; ending: Ending };

/** The reports of one run, put together. */
export class Recording {
  readonly stages: Stage[] = [];
  readonly steps: Step[] = [];
  printed = "";
  javascript: string | undefined;
  /** A way in which these steps are not the ones that Ruby would take. */
  caveat: string | undefined;
  /** A run that is cut at the limit of steps, or stopped from outside, has none. */
  ending: Ending | undefined;

  constructor(readonly code: string) {}

  add(report: Report): void {
    if (report.type === "started") this.javascript = report.javascript;
    if (report.type === "stage") this.stages.push(report.stage);
    if (report.type === "step") this.steps[report.index] = report.step;
    if (report.type === "printed") this.printed += report.text;
    if (report.type === "caveat") this.caveat = report.text;
    if (report.type === "ended") this.ending = report.ending;
  }

  /** The number of the line that a span starts on. */
  lineOf([from]: Span): number {
    return this.code.slice(0, from).split("\n").length;
  }
}

/** The steps of a run, and how it ended, which may be long after the last of them. */
export interface Outcome {
  recording: Recording;
  printed: string;
  ending: Ending;
}
