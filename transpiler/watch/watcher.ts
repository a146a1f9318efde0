import { evaluate } from "../evaluate";
import type { Scope } from "../prelude/constants";
import type { Host } from "../prelude/host";
import type { Block } from "../prelude/modules";
import type { BodySite, CallSite, LineSite, LoopSite, Span } from "./sites";

/** One run of a body. */
export interface Frame {
  readonly site: BodySite;
  /** For a block, the frame that it is written in. */
  readonly outer: Frame | null;
  readonly self: unknown;
  readonly scope: Scope;
  /** Those of the site's variables, as they are now. */
  values(): unknown[];
}

/** One run of a `while` or an `until`. */
export interface LoopWatcher {
  testing(): void;
  /** Answers what it is given. */
  tested(goesOn: boolean): boolean;
  /** However the loop ends. */
  left(): void;
}

export type Perform = (receiver: unknown, args: unknown[], block: Block | null) => unknown;

/** What a program that was translated with `watching` reports to. */
export interface Watcher {
  /** A statement is about to run. */
  line(frame: Frame, site: LineSite): void;
  /** The program, a class, a block or the body of a `for` starts, and its parameters have values. */
  enter(frame: Frame, head: Span): void;
  /** The same for a method. The watcher runs the body, and may give it a stand-in for its block. */
  method(frame: Frame, block: Block | null, run: (block: Block | null) => unknown): unknown;
  /** The watcher performs the call, and may give it a stand-in for its block. */
  call(
    frame: Frame,
    site: CallSite,
    receiver: unknown,
    args: unknown[],
    block: Block | null,
    perform: Perform,
  ): unknown;
  loop(frame: Frame, site: LoopSite): LoopWatcher;
}

export function evaluateWatched(javascript: string, hooks: Partial<Host>, watcher: Watcher) {
  return evaluate(javascript, hooks, { $watch: watcher });
}
