import { LocalJumpError } from "../errors/errors";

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
 * @example breakable((stop) => range(1, null).each((n) => n * n > 50 && stop(n))) // => 8
 */
export function breakable<T = unknown, R = T>(body: (stop: Stop<T>) => R): T | R {
  const signal = new Unwind();
  let running = true;
  try {
    const result = body((value) => {
      if (!running) throw new LocalJumpError("break from proc-closure");
      signal.value = value ?? null;
      throw signal;
    });
    return result ?? (null as R);
  } catch (error) {
    if (error !== signal) throw error;
    return signal.value as T;
  } finally {
    running = false;
  }
}
