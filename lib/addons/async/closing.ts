import { Unwind } from "../../core/blocks/unwinding";

export const ignore = (): void => {};

/** Closes each in turn, whatever becomes of the others, and then raises the first error. */
export async function closeEach<T>(open: Iterable<T>, close: (one: T) => unknown): Promise<void> {
  const errors: unknown[] = [];
  for (const one of open) {
    try {
      await close(one);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Cleans up and raises `error`. As in `for await`, a failing clean-up replaces only a `break`. */
export async function closeAndRaise(error: unknown, close: () => Promise<unknown>): Promise<never> {
  await (error instanceof Unwind ? close() : close().catch(ignore));
  throw error;
}
