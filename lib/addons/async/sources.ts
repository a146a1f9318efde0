import { describe } from "../../core/objects/class-names";
import { RubyTypeError } from "../../core/errors/errors";
import { isObject, methodOf } from "../../core/objects/kinds";
import { isEnumerable, sourceOf } from "../../enumerable/source-of";

/** An async iteration: it yields items, is sent the block's answers, and returns its result. */
export type AsyncWalk<R = unknown> = AsyncGenerator<unknown, R, unknown>;

/** Starts one pass. Nothing is read until the first value is asked for. */
export type Open = () => AsyncWalk;

/** The method by which an AsyncEnumerator starts a pass. */
export const OPEN: unique symbol = Symbol("open");

/** As much of a web stream as it takes to read one. Not every browser makes them iterable. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export function isAsyncSource(value: unknown): boolean {
  return isObject(value) && (Symbol.asyncIterator in value || !!methodOf(value, "getReader"));
}

async function* readIterable(iterable: AsyncIterable<unknown>): AsyncWalk {
  yield* iterable;
  return iterable;
}

async function* readWebStream(stream: WebStream<unknown>): AsyncWalk {
  const reader = stream.getReader();
  let paused = false;
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      paused = true;
      yield step.value;
      paused = false;
    }
  } finally {
    const cancelled = paused && reader.cancel();
    reader.releaseLock();
    await cancelled;
  }
  return stream;
}

interface LineReader extends AsyncIterable<unknown> {
  close(): void;
}

function isLineReader(source: unknown): source is LineReader {
  return ["question", "close", Symbol.asyncIterator].every((name) => methodOf(source, name));
}

/**
 * A `node:readline` interface drops the lines that come before it has an iterator, and stays open
 * when that is left early. So it gets one at once, and is closed from here.
 */
function openLines(lines: LineReader): Open {
  const iterator = lines[Symbol.asyncIterator]();
  return async function* () {
    try {
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      if (!(lines as { closed?: boolean }).closed) lines.close();
    }
    return lines;
  };
}

/** How to read an AsyncEnumerator, an async iterable, a stream or a sync collection. */
export function openerOf(source: unknown): Open {
  const own = methodOf(source, OPEN);
  if (own) return () => own.call(source) as AsyncWalk;
  if (isLineReader(source)) return openLines(source);
  if (methodOf(source, Symbol.asyncIterator))
    return () => readIterable(source as AsyncIterable<unknown>);
  if (methodOf(source, "getReader")) return () => readWebStream(source as WebStream<unknown>);
  if (isEnumerable(source)) {
    return async function* () {
      return yield* sourceOf(source).walk();
    };
  }
  const hint = methodOf(source, "then") ? ": await it first" : "";
  throw new RubyTypeError(
    `expected a collection, an async iterable or a stream, not ${describe(source)}${hint}`,
  );
}
