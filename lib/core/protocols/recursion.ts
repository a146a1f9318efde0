import { SystemStackError } from "../errors/errors";

/** An error as Ruby would raise it: the engine's own for a full stack is a SystemStackError. */
export function asRubyError(error: unknown): unknown {
  const { name, message } = Object(error) as Partial<Error>;
  const overflowed =
    name === "InternalError" || (name === "RangeError" && message?.includes("call stack"));
  return overflowed ? new SystemStackError("stack level too deep") : error;
}

/** Remembers what a recursive walk is inside of, so that it ends on a structure with a cycle. */
export class RecursionGuard {
  readonly #path: unknown[] = [];

  get depth(): number {
    return this.#path.length / 2;
  }

  /** Runs `body`, or `onCycle` if it is already running for this pair. */
  run<R>(left: unknown, right: unknown, onCycle: () => R, body: () => R): R {
    const path = this.#path;
    const { length } = path;
    for (let i = 0; i < length; i += 2) {
      if (path[i] === left && path[i + 1] === right) return onCycle();
    }
    path.push(left, right);
    try {
      return body();
    } catch (error) {
      throw length === 0 ? asRubyError(error) : error;
    } finally {
      while (path.length > length) path.pop();
    }
  }
}
