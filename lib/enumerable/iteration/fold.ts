import { forgetGathered, gather } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { asRubyError } from "../../core/protocols/recursion";
import { links } from "../links";
import { raiseIn, runWalk, Source, STOP, type Sink, type Walk } from "./source";

/** Offered in place of a value when the block is not to be called, and then accepted as its answer. */
export const SKIP: unique symbol = Symbol("skip");

/** Offered in place of a value when the block is to get everything that a source yields. */
export class Spill {
  constructor(readonly source: Source) {}
}

/**
 * One run of an Enumerable method, as a state object that does no iterating of its own. A driver
 * offers it each item, calls the block with what it says, and hands it the answer. That lets one
 * definition serve `each`, `next` and async sources.
 */
export abstract class Fold {
  /** Set when no more items are wanted. */
  done = false;

  /** Says what the block gets for this item. */
  offer(item: unknown): unknown {
    return item;
  }

  /** Takes the block's answer. What it returns is what the source's `yield` evaluates to. */
  abstract accept(answer: unknown, item: unknown): unknown;

  /** What the block still gets once the source has ended. */
  rest?(): Walk;

  /** Whether `accept` hands the block's answer back to the source. */
  echoes?(): boolean;

  /** The method's result. `ending` is what the source's own `each` returned. */
  abstract result(ending: unknown): unknown;
}

/** A fold whose block gets several values as one array. */
export abstract class GatheringFold extends Fold {
  override offer(item: unknown): unknown {
    return gather(item);
  }
}

/** Gathers the block's answers into an Array, after `arrange` has had them. */
export class Collect extends Fold {
  protected readonly elements: unknown[] = [];

  constructor(readonly arrange = (elements: unknown[]) => elements) {
    super();
  }

  accept(answer: unknown, _item?: unknown): void {
    append(this.elements, answer);
  }

  result(): unknown {
    return links.array(this.arrange(this.elements));
  }
}

/** Drives a fold by internal iteration. */
export function runFold(source: Source, fold: Fold, sink: Sink): unknown {
  let stopped = false;
  const step: Sink = (item) => {
    forgetGathered();
    const given = fold.offer(item);
    const answer =
      given === SKIP ? SKIP : given instanceof Spill ? given.source.run(sink) : sink(given);
    if (answer === STOP) {
      stopped = true;
      return STOP;
    }
    const reply = fold.accept(answer, item);
    return fold.done ? STOP : (reply ?? null);
  };
  const ending = fold.done ? null : source.run(step);
  stopped ||= ending === STOP && !fold.done;
  if (stopped || (fold.rest && runWalk(fold.rest(), sink) === STOP)) return STOP;
  return fold.result(ending === STOP ? null : ending);
}

/** Drives a fold by external iteration: it pauses wherever the block would be called. */
function* walkFold(source: Source, start: () => Fold): Walk {
  const fold = start();
  let ending: unknown = null;
  if (!fold.done) {
    const walk = source.walk();
    try {
      let step = walk.next();
      while (!step.done) {
        let reply: unknown;
        try {
          forgetGathered();
          const given = fold.offer(step.value);
          const answer =
            given === SKIP
              ? SKIP
              : given instanceof Spill
                ? yield* given.source.walk()
                : yield given;
          reply = fold.accept(answer ?? null, step.value);
        } catch (error) {
          step = raiseIn(walk, error);
          continue;
        }
        if (fold.done) break;
        step = walk.next(reply ?? null);
      }
      if (step.done) ending = step.value ?? null;
    } finally {
      walk.return(null);
    }
  }
  if (fold.rest) yield* fold.rest();
  return fold.result(ending);
}

class FoldSource implements Source {
  constructor(
    readonly source: Source,
    readonly start: () => Fold,
    readonly reader: Source["reader"],
    readonly result: unknown,
  ) {}

  run(sink: Sink): unknown {
    try {
      return runFold(this.source, this.start(), sink);
    } catch (error) {
      throw asRubyError(error);
    }
  }

  walk(): Walk {
    return walkFold(this.source, this.start);
  }

  isDeaf(): boolean {
    return !!this.source.isDeaf?.() && !!this.start().echoes?.();
  }
}

/** The iteration that a method performs over `source`. Each pass starts a fold of its own. */
export function foldSource(
  source: Source,
  start: () => Fold,
  reader?: Source["reader"],
  result?: unknown,
): Source {
  return new FoldSource(source, start, reader, result);
}
