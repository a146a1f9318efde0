import { pack } from "../../core/blocks/blocks";
import { FiberError, RubyTypeError, StopIteration } from "../../core/errors/errors";
import { asRubyError } from "../../core/protocols/recursion";
import { cannotPause, isOverrun } from "./callback-source";
import { ComputingReader, type Reader } from "./reader";
import type { Source, Walk } from "./source";

const NOTHING: unique symbol = Symbol("nothing");

/** The fiber that was resumed last, of those that are running. */
let current: Fiber | undefined;

/** The position of an external iteration: what Ruby keeps in a Fiber, kept in a generator. */
export class Fiber {
  readonly #source: Source;
  #walk: Walk | undefined;
  #running = false;
  #lookahead: unknown = NOTHING;
  #fed: unknown = NOTHING;
  /** Makes the error that every read raises from now on. */
  #ending: (() => unknown) | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  get started(): boolean {
    return this.#walk !== undefined;
  }

  next(): unknown {
    const item = this.#lookahead;
    if (item === NOTHING) return this.#resume();
    this.#lookahead = NOTHING;
    return item;
  }

  peek(): unknown {
    if (this.#lookahead === NOTHING) this.#lookahead = this.#resume();
    return this.#lookahead;
  }

  feed(value: unknown): void {
    if (this.#fed !== NOTHING) throw new RubyTypeError("feed value already set");
    if (this.#source.isDeaf?.()) throw cannotPause("it cannot be fed");
    this.#fed = value ?? null;
  }

  /** Runs the paused source's `finally` blocks. */
  close(): void {
    this.#walk?.return(null);
  }

  #resume(): unknown {
    if (this.#ending) throw this.#ending();
    if (this.#running) {
      const which = current === this ? "the current fiber" : "a resumed fiber (double resume)";
      throw new FiberError(`attempt to resume ${which}`);
    }
    let answer: unknown = null;
    if (this.#walk && this.#fed !== NOTHING) {
      answer = this.#fed;
      this.#fed = NOTHING;
    }
    let step: IteratorResult<unknown, unknown>;
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    this.#running = true;
    try {
      step = (this.#walk ??= this.#source.walk()).next(answer);
    } catch (error) {
      this.#fail(error);
      throw asRubyError(error);
    } finally {
      this.#running = false;
      current = outer;
    }
    if (!step.done) return step.value;
    throw this.#finish(step.value);
  }

  /** After an error Ruby starts over. Doing so after an overrun would quietly repeat values. */
  #fail(error: unknown): void {
    this.#walk = undefined;
    if (isOverrun(error)) this.#ending = () => error;
  }

  #finish(result: unknown): unknown {
    this.#walk = undefined;
    this.#fed = NOTHING;
    this.#ending = () => new StopIteration("iteration reached an end", result ?? null);
    return this.#ending();
  }
}

/** Reads a source that has no reader of its own, by pausing it. */
export function walkingReader(source: Source): Reader {
  const walk = source.walk();
  const read = () => {
    const { done, value } = walk.next(null);
    return done ? undefined : pack(value);
  };
  return new ComputingReader(0, read, { close: () => walk.return(null) });
}

/** A fresh pass as a JavaScript iterator. Leaving it early closes the source. */
export class Pass<T> implements IterableIterator<T> {
  #reader: Reader | undefined;
  #index = 0;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  next(): IteratorResult<T, undefined> {
    let value: unknown;
    try {
      value = this.#reader?.read(this.#index++);
    } catch (error) {
      throw asRubyError(error);
    } finally {
      if (value === undefined) this.return();
    }
    return { done: value === undefined, value } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.#reader?.open?.close();
    this.#reader = undefined;
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
