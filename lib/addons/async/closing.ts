import { Unwind } from "../../core/blocks/unwinding";

export const ignore = (): void => {};

/** Closes all together, since one may wait for another, and then raises the first error. */
export async function closeEach<T>(open: Iterable<T>, close: (one: T) => unknown): Promise<void> {
  const outcomes = await Promise.allSettled(Array.from(open, async (one) => close(one)));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** Cleans up and raises `error`. As in `for await`, a failing clean-up replaces only a `break`. */
export async function closeAndRaise(error: unknown, close: () => Promise<unknown>): Promise<never> {
  await (error instanceof Unwind ? close() : close().catch(ignore));
  throw error;
}
