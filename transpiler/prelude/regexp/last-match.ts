// Ruby has a `$~` for each call of a method, which its blocks share. The runtime has one. So in a
// program that reads it, each method and block puts its own in place for as long as it runs.
import { lastMatch, send, setLastMatch } from "ruby-enumerable/runtime";
import { refuse } from "../host";

/** Where a `$~` is kept while another is in place. */
interface Frame {
  found?: unknown;
}

/** Shared by the methods that never read theirs. */
const UNREAD: Frame = {};

let current = UNREAD;
const callers: Frame[] = [];

function switchTo(frame: Frame): void {
  if (frame === current) return;
  current.found = lastMatch();
  setLastMatch(frame.found);
  current = frame;
}

export function enterMatch(frame = UNREAD): void {
  callers.push(current);
  switchTo(frame);
}

export const leaveMatch = () => switchTo(callers.pop()!);

function within<T>(frame: Frame | undefined, run: () => T): T {
  enterMatch(frame);
  try {
    return run();
  } finally {
    leaveMatch();
  }
}

/** A generator's `$~` is in place only between its pauses. */
export function withMatch(steps: Generator, frame?: Frame): IterableIterator<unknown> {
  return {
    next: (value: unknown) => within(frame, () => steps.next(value)),
    return: (value: unknown) => within(frame, () => steps.return(value)),
    throw: (error: unknown) => within(frame, () => steps.throw(error)),
    [Symbol.iterator]() {
      return this;
    },
  };
}

/** `$1`, `$&` and the like. */
export function backReference(group: number | string): unknown {
  const found = lastMatch();
  if (found === null) return null;
  if (group === "$`" || group === "$'")
    return send(found, group === "$`" ? "pre_match" : "post_match");
  return group === "$+" ? refuse("$+") : send(found, "[]", [group === "$&" ? 0 : group]);
}
