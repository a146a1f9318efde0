import { LocalJumpError } from "../errors/errors";
import { isObject, tagOf } from "../objects/kinds";

/**
 * Thrown to leave a callback that cannot be told to stop. It is no `Error`, because gathering a
 * stack trace would cost many times the jump.
 */
export class Unwind {
  constructor(public value: unknown = null) {}
}

/** Ends the enclosing `breakable` or `loop`, which then answers `value`. */
export type Stop<T> = (value?: T) => never;

/**
 * Ruby's `break`: runs `body`, which can leave at once from any block by calling `stop`.
 * If `body` answers a promise, so does this, and `stop` works until that is settled.
 * @example breakable<number>((stop) => range(1, null).each((n) => n * n > 50 && stop(n))) // => 8
 */
export function breakable<T = unknown, R = T>(body: (stop: Stop<T>) => R): T | R;
export function breakable<T>(body: (stop: Stop<T>) => Promise<unknown>): Promise<T>;
export function breakable<T>(body: (stop: Stop<T>) => unknown): T;
export function breakable(body: (stop: Stop<unknown>) => unknown): unknown {
  const signal = new Unwind();
  let running = true;
  const finish = (result: unknown) => ((running = false), result ?? null);
  const rescue = (error: unknown) => {
    running = false;
    if (error !== signal) throw error;
    return signal.value;
  };
  try {
    const result = body((value) => {
      if (!running) throw new LocalJumpError("break from proc-closure");
      signal.value = value ?? null;
      throw signal;
    });
    const isPromise = isObject(result) && tagOf(result) === "[object Promise]";
    return isPromise ? (result as Promise<unknown>).then(finish, rescue) : finish(result);
  } catch (error) {
    return rescue(error);
  }
}
