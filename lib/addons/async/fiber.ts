import { RubyTypeError, StopIteration } from "../../core/errors/errors";
import { asRubyError } from "../../core/protocols/recursion";
import { ignore } from "./closing";
import { Pass, type AsyncWalk, type Feed } from "./pass";

declare function setTimeout(callback: () => void): unknown;
declare function clearTimeout(timer: unknown): void;

/** Waits for a promise, but only as long as it needs nothing from outside the program. */
function briefly(promise: Promise<unknown>): Promise<unknown> {
  return new Promise<void>((resolve) => {
    const timer = setTimeout(resolve);
    void promise.then(() => resolve(clearTimeout(timer)));
  });
}

/** The position of an async external iteration. Calls that overlap take turns, in order. */
export class AsyncFiber {
  readonly #feed: Feed;
  readonly #pass = new Pass();
  #turn: Promise<unknown>;
  #unanswered = 0;
  #walk: AsyncWalk | undefined;
  /** A step that was peeked at, or the last one, which stays. */
  #held: IteratorResult<unknown, unknown> | undefined;
  #fed: { value: unknown } | undefined;

  /** Its first call waits for `after`, which is the closing of the fiber before it. */
  constructor(feed: Feed, after: Promise<unknown> = Promise.resolve()) {
    this.#feed = feed;
    this.#turn = after.catch(ignore);
  }

  read<R>(consume: boolean, present: (item: unknown) => R): Promise<R> {
    return this.#inTurn(async () => {
      const { done, value } = (this.#held ??= await this.#resume());
      if (done) throw new StopIteration("iteration reached an end", value ?? null);
      if (consume) this.#held = undefined;
      return present(value);
    });
  }

  feed(value: unknown): Promise<null> {
    return this.#inTurn(async () => {
      if (this.#fed) throw new RubyTypeError("feed value already set");
      this.#fed = { value };
      return null;
    });
  }

  /** Ends the pass. If calls are still waiting for the source, the last of them finishes the job. */
  async close(): Promise<void> {
    if (this.#unanswered > 0) await briefly(this.#turn);
    if (this.#unanswered > 0) return this.#pass.interrupt();
    await this.#turn;
    await this.#walk?.return(null);
  }

  #inTurn<R>(action: () => Promise<R>): Promise<R> {
    this.#unanswered++;
    const result = this.#turn.then(action).finally(() => {
      if (--this.#unanswered === 0 && this.#pass.interrupted) return this.#walk?.return(null);
    });
    this.#turn = result.catch(ignore);
    const answer: Promise<R> = result.catch((error: unknown) => {
      // Whoever gave up on a call need not be listening for its end.
      if (this.#pass.interrupted && error instanceof StopIteration) answer.catch(ignore);
      throw error;
    });
    return answer;
  }

  async #resume(): Promise<IteratorResult<unknown, unknown>> {
    const answer = this.#walk && this.#fed;
    if (answer) this.#fed = undefined;
    try {
      return await (this.#walk ??= this.#pass.over(this.#feed)).next(answer?.value ?? null);
    } catch (error) {
      // As in Ruby, the next read starts over.
      this.#walk = undefined;
      throw asRubyError(error);
    }
  }
}
