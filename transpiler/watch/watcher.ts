import { evaluate } from "../evaluate";
import type { Host } from "../prelude/host";

/** What a program that was translated with `WATCHING` reports to. */
export interface Watcher {
  /** Answers what the call is made on: the value itself, or a view of it. */
  receiver(value: unknown): unknown;
}

export function evaluateWatched(javascript: string, hooks: Partial<Host>, watcher: Watcher) {
  return evaluate(javascript, hooks, { $watch: watcher });
}
