import { itemOf } from "../../core/blocks/blocks";
import { Unwind } from "../../core/blocks/unwinding";
import { FiberError } from "../../core/errors/errors";
import { methodOf, type Fn } from "../../core/objects/kinds";
import { Store } from "../../core/storage/store";
import { settings } from "../../enumerable/iteration/callback-source";
import type { Yielder } from "../../enumerator/yielder";
import { ignore } from "./closing";
import type { AsyncWalk } from "./pass";

/** What the async callback of `new AsyncEnumerator` yields through. Await each call. */
export interface AsyncYielder<T = unknown> {
  /** Hands over values, and waits until the next are wanted. It rejects if none are. */
  yield(value: T): Promise<unknown>;
  yield(...values: Parameters<Yielder<T>["yield"]>): Promise<unknown>;
  /** `<<`: {@link AsyncYielder.yield} for one value. */
  push(value: T): Promise<unknown>;
}

/** A `yield` that waits for its answer. */
interface Offer {
  item: unknown;
  resolve(answer: unknown): void;
  reject(reason: unknown): void;
}

/** The meeting point of a callback that yields and the walk that reads it. */
class Handover {
  readonly #offers = new Store<Offer>([], true);
  readonly #stop = new Unwind();
  #closed = false;
  #wake: () => void = ignore;

  offer(item: unknown): Promise<unknown> {
    if (this.#offers.length > settings.readAhead) {
      throw new FiberError("the callback runs ahead of its reader: await each y.yield");
    }
    const answer = new Promise((resolve, reject) => {
      if (this.#closed) reject(this.#stop);
      else this.#offers.push({ item, resolve, reject });
    });
    // Stopping is no failure, even where the callback forgot to await.
    answer.catch(ignore);
    this.#wake();
    return answer;
  }

  /** Yields each offer until the callback, which `running` stands for, has ended. */
  async *walk(running: Promise<unknown>): AsyncWalk {
    let ended = false;
    const end = () => {
      ended = true;
      this.#wake();
    };
    running.then(end, end);
    try {
      while (this.#offers.length > 0 || !ended) {
        if (this.#offers.length === 0) {
          await new Promise<void>((resolve) => (this.#wake = resolve));
          continue;
        }
        const answer = yield this.#offers.at(0).item;
        this.#offers.shift()!.resolve(answer ?? null);
      }
      return await running;
    } finally {
      this.#closed = true;
      if (!ended) await this.#unwind(running);
    }
  }

  /** Makes the waiting `yield` throw, and waits for the callback's `finally` blocks. */
  async #unwind(running: Promise<unknown>): Promise<void> {
    for (const offer of this.#offers.elements) offer.reject(this.#stop);
    try {
      await running;
    } catch (error) {
      if (error !== this.#stop) throw error;
    }
  }
}

/** One pass over the block of `new AsyncEnumerator`: a generator function, or a callback. */
export async function* walkBlock(block: Fn): AsyncWalk {
  const handover = new Handover();
  const yielder: AsyncYielder = {
    yield: (...values: unknown[]) => handover.offer(itemOf(values)),
    push: (value) => handover.offer(value),
  };
  let started: unknown;
  const running = new Promise((resolve) => resolve((started = block(yielder))));
  // A compiler's stand-in for a generator has no tag, but it has the methods.
  if (["next", "return", "throw"].every((name) => methodOf(started, name)))
    return yield* started as AsyncWalk;
  return yield* handover.walk(running);
}
