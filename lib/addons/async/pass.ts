import { pack } from "../../core/blocks/blocks";
import { closeAndRaise, closeEach, ignore } from "./closing";
import type { Resource } from "./resources";

/** An async iteration: it yields items, is sent the block's answers, and returns its result. */
export type AsyncWalk<R = unknown> = AsyncGenerator<unknown, R, unknown>;

/** Starts reading, as a part of `pass`. Nothing is read until the first value is asked for. */
export type Open = (pass: Pass) => AsyncWalk;

/** A way to read something, and all the streams that were handed over to make it. */
export interface Feed {
  readonly open: Open;
  readonly resources: readonly Resource[];
  /** How many walks call one another, on one stack, to get a value from it. */
  readonly depth: number;
}

/** One reading of a pipeline. It answers for the streams in it, even those that it never reaches. */
export class Pass {
  /** Whether it was given up while it waited for a value. */
  interrupted = false;
  readonly #claims = new Set<Set<Resource>>();
  readonly #closings: Promise<unknown>[] = [];

  /** Reads a feed, and closes what is left of it afterwards. */
  over({ resources, open }: Pick<Feed, "resources" | "open">): AsyncWalk {
    return resources.length === 0 ? open(this) : this.#claiming(new Set(resources), open);
  }

  /** The same walk, but when it is left early, only the end of the pass waits for it to close. */
  withoutWaiting(walk: AsyncWalk<void>): AsyncWalk<void> {
    const close = walk.return.bind(walk);
    walk.return = async () => {
      this.#closings.push(close());
      this.#closings.at(-1)!.catch(ignore);
      return { done: true, value: undefined };
    };
    return walk;
  }

  /** Closes the streams under a walk that is waiting, and so cannot be told to return. */
  interrupt(): Promise<void> {
    this.interrupted = true;
    const resources = [...this.#claims].flatMap((claim) => [...claim]);
    return closeEach(resources, (resource) => resource.close());
  }

  async *#claiming(claim: Set<Resource>, open: Open): AsyncWalk {
    const release = async () => {
      if (!this.#claims.delete(claim)) return;
      const closings = this.#claims.size === 0 ? this.#closings.splice(0) : [];
      const released = closeEach(claim, (resource) => resource.release());
      await closeEach([...closings, released], (closing) => closing);
    };
    this.#claims.add(claim);
    for (const resource of claim) resource.claim();
    try {
      return yield* open(this);
    } catch (error) {
      return await closeAndRaise(error, release);
    } finally {
      await release();
    }
  }
}

/** Closes the streams of a feed that no pass has read or is on its way to. */
export function closeUnread({ resources }: Feed): Promise<void> {
  return closeEach(resources, (resource) => resource.closeIfUnwanted());
}

/** Starts a fresh pass, for `for await` and whatever else takes an async iterator. */
export function iteratorOf(feed: Feed): AsyncWalk<void> {
  async function* read(): AsyncWalk<void> {
    for await (const item of new Pass().over(feed)) yield pack(item);
  }
  const iterator = read();
  // A generator that is ended before its first `next` runs none of its code.
  for (const name of ["return", "throw"] as const) {
    const end = iterator[name].bind(iterator);
    iterator[name] = (value: undefined) => end(value).finally(() => closeUnread(feed));
  }
  return iterator;
}
