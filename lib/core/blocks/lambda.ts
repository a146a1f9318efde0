import { checkArity } from "../errors/failures";
import type { Fn } from "../objects/kinds";

/** Where a lambda keeps its arity. */
const ARITY: unique symbol = Symbol.for("ruby-enumerable.arity");

/** A lambda's arity, as in Ruby, or `undefined` for any other function. */
export function lambdaArity(block: object): number | undefined {
  return (block as { [ARITY]?: number })[ARITY];
}

/**
 * Ruby's lambda: as a block, it counts its arguments and has no array spread over them.
 * @example rb([1, 2]).map(lambda((n: number) => n * 2)) // => [2, 4]
 */
export function lambda<F extends (...args: never[]) => unknown>(fn: F, arity = fn.length): F {
  const [least, most] = arity < 0 ? [-arity - 1, Infinity] : [arity, arity];
  // It declares no parameter, so every method hands it exactly the values that are yielded.
  const strict = (...args: unknown[]) => {
    checkArity(args.length, least, most);
    return (fn as unknown as Fn)(...args);
  };
  return Object.assign(strict, { [ARITY]: arity }) as unknown as F;
}
