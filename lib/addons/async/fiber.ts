import { RubyTypeError, StopIteration } from "../../core/errors/errors";
import type { AsyncWalk, Open } from "./sources";

const ignore = () => {};

/** The position of an async external iteration. Calls that overlap take turns, in order. */
export class AsyncFiber {
  readonly #open: Open;
  #turn: Promise<unknown> = Promise.resolve();
  #walk: AsyncWalk | undefined;
  /** A step that was peeked at, or the last one, which stays. */
  #held: IteratorResult<unknown, unknown> | undefined;
  #fed: { value: unknown } | undefined;

  constructor(open: Open) {
    this.#open = open;
  }

  read(consume: boolean): Promise<unknown> {
    return this.#inTurn(async () => {
      const { done, value } = (this.#held ??= await this.#resume());
      if (done) throw new StopIteration("iteration reached an end", value ?? null);
      if (consume) this.#held = undefined;
      return value;
    });
  }

  feed(value: unknown): Promise<null> {
    return this.#inTurn(() => {
      if (this.#fed) throw new RubyTypeError("feed value already set");
      this.#fed = { value };
      return null;
    });
  }

  rewind(): Promise<unknown> {
    return this.#inTurn(() => {
      const walk = this.#walk;
      this.#walk = this.#held = this.#fed = undefined;
      return walk?.return(null);
    });
  }

  #inTurn<R>(action: () => R | Promise<R>): Promise<R> {
    const result = this.#turn.then(action);
    this.#turn = result.catch(ignore);
    return result;
  }

  async #resume(): Promise<IteratorResult<unknown, unknown>> {
    const answer = this.#walk && this.#fed;
    if (answer) this.#fed = undefined;
    try {
      return await (this.#walk ??= this.#open()).next(answer?.value ?? null);
    } catch (error) {
      // As in Ruby, the next read starts over.
      this.#walk = undefined;
      throw error;
    }
  }
}
