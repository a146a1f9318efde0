// These timers are not the globals, which a test runner may have faked.
import { clearTimeout, setImmediate, setTimeout } from "node:timers";

export const TOO_LATE = Symbol("too late");

/** The longest delay that a timer takes. */
export const FOREVER = 2 ** 31 - 1;

/** What `work` gives, unless that takes more than `limit` milliseconds. */
export function within<T>(limit: number, work: Promise<T>): Promise<T | typeof TOO_LATE> {
  return new Promise((resolve, reject) => {
    // If Node itself was busy, an answer that came in time is still waiting to be read.
    const giveUp = () => setImmediate(() => resolve(TOO_LATE));
    const timer = setTimeout(giveUp, Math.min(limit, FOREVER));
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
