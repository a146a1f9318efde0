import { Unwind } from "../../core/blocks/unwinding";
import { FiberError, RubyTypeError } from "../../core/errors/errors";
import { MAX_LENGTH } from "../../core/errors/limits";
import { isInteger } from "../../core/numbers/numeric";
import { isObject, tagOf } from "../../core/objects/kinds";
import { isGenerator, runWalk, Source, STOP, type Sink, type Walk } from "./source";

export const settings = { readAhead: 65_536, strict: false };

const overruns = new WeakSet<object>();

/** Whether an error says that a reader got past the values that were read ahead. */
export function isOverrun(error: unknown): boolean {
  return overruns.has(error as object);
}

export function cannotPause(consequence: string, otherFix = ""): FiberError {
  return new FiberError(
    `a plain callback cannot pause, so ${consequence}: ` +
      `write the source as a generator (function*)${otherFix}`,
  );
}

function overrun(count: number): FiberError {
  const error = cannotPause(
    `only its first ${count} values were read ahead`,
    ", or raise Enumerator.readAhead",
  );
  overruns.add(error);
  return error;
}

export function refuseAsync(source: unknown): void {
  if (tagOf(source).startsWith("[object Async") || isGenerator(source, Symbol.asyncIterator)) {
    throw new RubyTypeError("an async source needs ruby-enumerable/async");
  }
}

/** An iteration that a hand-written function performs by calling back. */
export class CallbackSource implements Source {
  constructor(
    readonly start: (emit: Sink) => unknown,
    readonly size: () => unknown = () => null,
  ) {}

  run(sink: Sink): unknown {
    const { result, delegate } = this.#call(sink);
    return delegate ? runWalk(delegate, sink) : result;
  }

  /** Runs the callback once, as far as is safe, and then replays what it did. */
  *walk(): Walk {
    if (settings.strict) throw cannotPause("Enumerator.strict refuses to read it ahead");
    const size = this.size();
    const known = isInteger(size) ? Number(size) : 0;
    const limit = Math.min(Math.max(known, settings.readAhead), MAX_LENGTH);
    const kept: unknown[] = [];
    let finish: () => Walk;
    try {
      const keep: Sink = (item) => (kept.length === limit ? STOP : (kept.push(item), null));
      const { result, delegate } = this.#call(keep);
      if (result === STOP) throw overrun(limit);
      finish = function* () {
        return delegate ? yield* delegate : result;
      };
    } catch (error) {
      finish = () => {
        throw error;
      };
    }
    for (const item of kept) yield item;
    return yield* finish();
  }

  isDeaf(): boolean {
    return true;
  }

  /** A callback that yields nothing and answers a generator, like `() => pages()`, means that one. */
  #call(sink: Sink): { result: unknown; delegate?: Walk } {
    const signal = new Unwind();
    let called = false;
    let stopped = false;
    try {
      const result = this.start((item) => {
        called = true;
        const answer = stopped ? STOP : sink(item);
        if (answer !== STOP) return answer ?? null;
        stopped = true;
        throw signal;
      });
      // A `catch` in the callback may have swallowed the signal.
      if (stopped) return { result: STOP };
      if (!called && isObject(result)) refuseAsync(result);
      return {
        result: result ?? null,
        delegate: !called && isGenerator(result) ? result : undefined,
      };
    } catch (error) {
      if (error === signal) return { result: STOP };
      throw error;
    }
  }
}
