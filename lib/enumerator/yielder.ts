import { asBlock, itemOf } from "../core/blocks/blocks";
import { LocalJumpError } from "../core/errors/errors";
import { include } from "../core/objects/modules";
import type { Sink } from "../enumerable/iteration/source";
import { sinkFor } from "../enumerable/iteration/yielding";

/** The arguments that yield a `T`: itself, or its parts if it is a tuple. */
type Yielded<T> = unknown extends T ? unknown[] : [T] | (T extends unknown[] ? T : never);

const SINK = Symbol("sink");

/** What the plain callback of `new Enumerator` yields through. */
export class Yielder<T = unknown> {
  /** @internal */
  [SINK]: Sink;

  /**
   * `Enumerator::Yielder.new`: a Yielder that hands what it is given to the block.
   * @example new Enumerator.Yielder((n: number) => n * 2).yield(4) // => 8
   */
  constructor(block: (...values: never[]) => unknown) {
    const given = asBlock(block);
    if (!given) throw new LocalJumpError("no block given");
    this[SINK] = sinkFor(given);
  }

  /**
   * `yield`: hands over values, and answers what the consumer's block does.
   * @example new Enumerator((y) => y.yield(1, 2)).toA() // => [[1, 2]]
   */
  yield(value: T): unknown;
  yield(...values: Yielded<T>): unknown;
  yield(...values: unknown[]): unknown {
    return this[SINK](itemOf(values));
  }

  /**
   * `<<`: hands over one value, and answers the yielder.
   * @example new Enumerator((y) => y.push(1).push(2)).toA() // => [1, 2]
   */
  push(value: T): this {
    this[SINK](value);
    return this;
  }

  /**
   * `to_proc`: {@link Yielder.prototype.yield} as a block.
   * @example new Enumerator((y) => rb([1, 2]).each(y.toProc())).toA() // => [1, 2]
   */
  toProc(): (value: T, ...more: unknown[]) => unknown {
    return (...values: unknown[]) => this[SINK](itemOf(values));
  }
}

include(Yielder);

export function yielderTo(sink: Sink): Yielder {
  const yielder = new Yielder(sink);
  yielder[SINK] = sink;
  return yielder;
}
