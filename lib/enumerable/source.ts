import { tagOf } from "../core/objects/kinds";
import type { Store } from "../core/storage/store";
import { Unwind } from "../core/blocks/unwinding";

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
  /** A fast path for `to_a`: the `count` values that `run` would yield. */
  collect?(count: number): unknown[];
  /** Whether answers sent to the walk would go to a callback that has already run. */
  isDeaf?(): boolean;
}

export function isGenerator(value: unknown): value is Walk {
  return tagOf(value) === "[object Generator]";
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

/** A source that is only looked up when it is used. */
export function deferredSource(resolve: () => Source): Source {
  return {
    run: (sink) => resolve().run(sink),
    walk: () => resolve().walk(),
    isDeaf() {
      try {
        return !!resolve().isDeaf?.();
      } catch {
        // A source that cannot be opened says so when it is read, not when it is fed.
        return false;
      }
    },
  };
}

/** `Array#each`, which sees what the block does to the array. */
export class StoreSource implements Source {
  constructor(
    readonly store: Store<unknown>,
    readonly result: unknown,
  ) {}

  run(sink: Sink): unknown {
    const { store } = this;
    for (let i = 0, element; (element = store.read(i)) !== undefined; i++) {
      if (sink(element) === STOP) return STOP;
    }
    return this.result;
  }

  *walk(): Walk {
    const { store } = this;
    for (let i = 0; i < store.length; i++) yield store.at(i);
    return this.result;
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
