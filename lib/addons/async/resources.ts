import { StopIteration } from "../../core/errors/errors";
import { methodOf, tagOf } from "../../core/objects/kinds";
import { ignore } from "./closing";
import type { AsyncWalk, Pass } from "./pass";

/** A source that is open already when it is handed over, and has to be closed even if unread. */
export abstract class Resource<S = unknown> {
  #state: "unread" | "reading" | "closed" = "unread";
  #claims = 0;

  constructor(protected readonly source: S) {}

  /** Yields the elements, and closes the source if it is left early. */
  protected abstract elements(): AsyncWalk<void>;

  /** Closes the source from outside. A read that is waiting for it then ends. */
  protected abstract shut(isBeingRead: boolean): unknown;

  async *read(pass: Pass): AsyncWalk<void> {
    if (this.#state === "unread") this.#state = "reading";
    try {
      // A branch of `tee()` is cancelled only once the other is, which the pass may yet have to read.
      const isWeb = tagOf(this.source).startsWith("[object ReadableStream");
      yield* isWeb ? pass.withoutWaiting(this.elements()) : this.elements();
    } catch (error) {
      if (!pass.interrupted) throw error;
    } finally {
      this.#state = "closed";
    }
    // The stages that follow must not take what came so far for all there is.
    if (pass.interrupted) throw new StopIteration("iteration reached an end", null);
  }

  /** Notes a pass that may yet come to read it. */
  claim(): void {
    this.#claims++;
  }

  release(): unknown {
    this.#claims--;
    return this.closeIfUnwanted();
  }

  closeIfUnwanted(): unknown {
    return this.#claims === 0 && this.close();
  }

  close(): unknown {
    const state = this.#state;
    this.#state = "closed";
    return state !== "closed" && this.shut(state === "reading");
  }
}

interface Emitter {
  on(event: "error", listener: (error: unknown) => void): unknown;
}

interface NodeReadable extends Emitter, AsyncIterable<unknown> {
  destroy(): void;
}

/** An error that nothing listens for ends the process, so it is kept from the start for its turn. */
class NodeStream extends Resource<NodeReadable> {
  readonly #errors: unknown[] = [];

  constructor(stream: NodeReadable) {
    super(stream);
    stream.on("error", (error) => this.#errors.push(error));
  }

  protected async *elements(): AsyncWalk<void> {
    if (this.#errors.length === 0) return yield* this.source;
    this.shut();
    throw this.#errors[0];
  }

  protected shut(): void {
    this.source.destroy();
  }
}

interface LineReader extends AsyncIterable<unknown> {
  input?: Partial<Emitter>;
  closed?: boolean;
  close(): void;
}

/**
 * A `node:readline` interface drops the lines that come before it has an iterator, and stays open
 * when that is left early. So it gets one at once, and is closed from here.
 */
class Lines extends Resource<LineReader> {
  readonly #iterator = this.source[Symbol.asyncIterator]();

  protected async *elements(): AsyncWalk<void> {
    try {
      yield* { [Symbol.asyncIterator]: () => this.#iterator };
    } finally {
      this.shut();
    }
  }

  protected shut(): void {
    if (this.source.closed) return;
    // It stops listening to its input, which may still fail at what it was asked to do.
    this.source.input?.on?.("error", ignore);
    this.source.close();
  }
}

/** As much of a web stream as it takes to read one. Not every browser makes them iterable. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

type Reader = ReturnType<WebStream<unknown>["getReader"]> & { closed?: Promise<unknown> };

class WebReadable extends Resource<WebStream<unknown> & { locked?: boolean }> {
  #reader: Reader | undefined;

  protected async *elements(): AsyncWalk<void> {
    const reader = (this.#reader = this.source.getReader());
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
  }

  protected async shut(isBeingRead: boolean): Promise<void> {
    if (isBeingRead) return this.#reader?.cancel();
    if (this.source.locked) return;
    const reader: Reader = this.source.getReader();
    const [cancelled, closed] = await Promise.allSettled([reader.cancel(), reader.closed]);
    reader.releaseLock();
    // A stream that has failed refuses to be cancelled, but nobody asked for what it had.
    if (cancelled.status === "rejected" && closed.status === "fulfilled") throw cancelled.reason;
  }
}

/** An iterator, such as that of `events.on`, has begun its one pass by the time it exists. */
class OpenIterator extends Resource<AsyncIterableIterator<unknown>> {
  protected async *elements(): AsyncWalk<void> {
    yield* this.source;
  }

  protected shut(isBeingRead: boolean): unknown {
    const returned = this.source.return!();
    // A generator answers only after the `next` that it is busy with.
    return isBeingRead ? void Promise.resolve(returned).catch(ignore) : returned;
  }
}

function resourceClassOf(source: object): (new (source: never) => Resource) | undefined {
  const has = (...names: string[]) => names.every((name) => methodOf(source, name));
  const iterate = methodOf(source, Symbol.asyncIterator);
  if (has("getReader") && (!iterate || iterate === methodOf(source, "values"))) return WebReadable;
  if (!iterate) return undefined;
  if (has("question", "close")) return Lines;
  if (has("on", "destroy")) return NodeStream;
  return has("next", "return") ? OpenIterator : undefined;
}

const known = new WeakMap<object, Resource>();

/** The one Resource of a stream or an iterator, however often it is handed over. */
export function resourceOf(source: object): Resource | undefined {
  const Kind = known.has(source) ? undefined : resourceClassOf(source);
  if (Kind) known.set(source, new Kind(source as never));
  return known.get(source);
}
