import { Unwind } from "../../core/blocks/unwinding";
import { methodOf, tagOf } from "../../core/objects/kinds";
import type { Reader } from "./reader";

/** A sink's answer that ends the iteration, and what an iteration ended that way returns. */
export const STOP: unique symbol = Symbol("stop");

/** Takes each item in a block's place, and answers what the `yield` evaluates to, or STOP. */
export type Sink = (item: unknown) => unknown;

/** An iteration that can pause: it yields items, is sent the answers, and returns its result. */
export type Walk<R = unknown> = Generator<unknown, R, unknown>;

/** One of Ruby's iterations, in the two forms in which it can be performed. */
export interface Source {
  /** Internal iteration. Returns the method's result, or STOP if the sink asked for that. */
  run(sink: Sink): unknown;
  /** External iteration. */
  walk(): Walk;
  /** A pass for a direct loop, if there can be one. `whole` says that several values may be an array. */
  reader?(whole: boolean): Reader | undefined;
  /** What the iteration answers, if that is known before it runs. */
  result?: unknown;
  /** Whether answers sent to the walk would go to a callback that has already run. */
  isDeaf?(): boolean;
}

/** A generator that was compiled for an older engine has no tag, so this goes by its methods. */
export function isGenerator(value: unknown, iterator: symbol = Symbol.iterator): value is Walk {
  return ["next", "throw", "return", iterator].every((name) => methodOf(value, name));
}

export function isGeneratorFunction(value: unknown): value is (...args: unknown[]) => Walk {
  return tagOf(value) === "[object GeneratorFunction]";
}

/** An error in a block surfaces at the source's `yield`, as in Ruby. A `break` only unwinds it. */
export function raiseIn(walk: Walk, error: unknown): IteratorResult<unknown> {
  if (!(error instanceof Unwind)) return walk.throw(error);
  walk.return(null);
  throw error;
}

/** Performs a walk without pausing. */
export function runWalk(walk: Walk, sink: Sink): unknown {
  let step = walk.next();
  while (!step.done) {
    let answer: unknown;
    try {
      answer = sink(step.value);
    } catch (error) {
      step = raiseIn(walk, error);
      continue;
    }
    if (answer === STOP) {
      walk.return(null);
      return STOP;
    }
    step = walk.next(answer);
  }
  return step.value ?? null;
}

/** The source of an iteration that is written once, as a generator. */
export function walkSource(walk: () => Walk): Source {
  return { walk, run: (sink) => runWalk(walk(), sink) };
}

class DeferredSource implements Source {
  constructor(readonly resolve: () => Source) {}

  run(sink: Sink): unknown {
    return this.resolve().run(sink);
  }

  walk(): Walk {
    return this.resolve().walk();
  }

  isDeaf(): boolean {
    try {
      return !!this.resolve().isDeaf?.();
    } catch {
      // A source that cannot be opened says so when it is read, not when it is fed.
      return false;
    }
  }
}

/** A source that is only looked up when it is used. */
export function deferredSource(resolve: () => Source): Source {
  return new DeferredSource(resolve);
}

/** Yields what a reader reads, and then answers `result`. */
export abstract class ReadingSource implements Source {
  abstract result: unknown;

  abstract reader(): Reader;

  run(sink: Sink): unknown {
    const reader = this.reader();
    try {
      for (let i = 0, item; (item = reader.read(i)) !== undefined; i++) {
        if (sink(item) === STOP) return STOP;
      }
    } finally {
      reader.open?.close();
    }
    return this.result;
  }

  *walk(): Walk {
    const reader = this.reader();
    try {
      for (let i = 0, item; (item = reader.read(i)) !== undefined; i++) yield item;
    } finally {
      reader.open?.close();
    }
    return this.result;
  }
}

/** The source of a reader that is made for each pass. */
export class ComputedSource extends ReadingSource {
  constructor(
    readonly reader: () => Reader,
    public result: unknown,
  ) {
    super();
  }
}

/** The source of a reader that keeps no position, such as an Array's store. */
export class StoreSource extends ReadingSource {
  constructor(
    readonly store: Reader,
    public result: unknown,
  ) {
    super();
  }

  reader(): Reader {
    return this.store;
  }
}

function* walkIterable(iterable: Iterable<unknown>, result: unknown): Walk {
  const iterator = iterable[Symbol.iterator]();
  if (isGenerator(iterator)) yield* iterator;
  else for (const value of { [Symbol.iterator]: () => iterator }) yield value;
  return result;
}

export function iterableSource(iterable: Iterable<unknown>, result: unknown): Source {
  return walkSource(() => walkIterable(iterable, result));
}
