import type { RubyArray } from "../array/ruby-array";
import { asBlock, takeBlock, Values } from "../core/blocks/blocks";
import { breakable, type Stop } from "../core/blocks/unwinding";
import { checkArity } from "../core/errors/failures";
import { inspect } from "../core/protocols/inspect";
import { walkSource, type Walk } from "../enumerable/iteration/source";
import { links } from "../enumerable/links";
import type { Enumerator } from "../enumerator/enumerator";
import { resultOf } from "../enumerator/generators";

/** The receiver that Ruby shows for a call at the top level. */
const MAIN = {
  inspect: () => "main",
  loop(...args: unknown[]): unknown {
    const block = takeBlock(args);
    checkArity(args.length, 0, 0);
    return block ? loop(block) : loop();
  },
};

function* forever(): Walk {
  try {
    for (;;) yield new Values([]);
  } catch (error) {
    return resultOf(error);
  }
}

/**
 * `loop`: calls the block again and again. It ends with the value given to `stop`, or with the
 * `result` of a `StopIteration`.
 * @example const e = rb([1, 2]).each();
 * loop(() => e.next()) // => [1, 2]
 */
export function loop(): Enumerator<null>;
export function loop<T = unknown>(block: (stop: Stop<T>) => unknown): T;
export function loop(block?: unknown): unknown {
  const given = asBlock(block);
  if (!given)
    return links.enumerator(MAIN, { name: "loop", size: () => Infinity }, walkSource(forever));
  try {
    return breakable((stop) => {
      for (;;) given(stop);
    });
  } catch (error) {
    return resultOf(error);
  }
}

declare const console: { log(text: string): void };

/**
 * `p`: prints the `inspect` of each value on a line of its own, and answers what it was given.
 * @example p() // => nil
 */
export function p(): null;
export function p<T>(value: T): T;
export function p<A extends unknown[]>(...values: A): RubyArray<A[number]>;
export function p(...values: unknown[]): unknown {
  for (const value of values) console.log(inspect(value));
  return values.length > 1 ? links.array(values) : (values[0] ?? null);
}
