import { checkArity } from "../errors/failures";
import type { Fn } from "../objects/kinds";
import { toLong } from "../protocols/coercion";
import { needBlock } from "./blocks";

/** Where a lambda keeps its arity. */
const ARITY: unique symbol = Symbol.for("ruby-enumerable.arity");

const BODY: unique symbol = Symbol.for("ruby-enumerable.body");

/** The block as Ruby calls it where it treats a lambda as any other block. */
export function lenient(block: Fn): Fn {
  return (block as { [BODY]?: Fn })[BODY] ?? block;
}

/** A lambda's arity, as in Ruby, or `undefined` for any other function. */
export function lambdaArity(block: object): number | undefined {
  return (block as { [ARITY]?: number })[ARITY];
}

/** How many values a block declares, or a lambda needs. */
export function parameterCount(block: Fn): number {
  const arity = lambdaArity(block) ?? block.length;
  return arity < 0 ? ~arity : arity;
}

/**
 * Ruby's lambda: as a block, it counts its arguments and has no array spread over them. An `arity`
 * of -1 takes any number, -2 at least one, and so on.
 * @example rb([[1, 2]]).map(lambda((pair: number[]) => pair[1])) // => [2]
 * @example rb([[1, 2]]).map(lambda((a: number, b: number) => a + b)) // !! ArgumentError: wrong number of arguments (given 1, expected 2)
 */
export function lambda<F extends (...args: never[]) => unknown>(fn: F, arity?: number): F;
export function lambda(fn: unknown, given?: unknown): unknown {
  const body = needBlock(fn);
  const arity = toLong(given ?? lambdaArity(body) ?? body.length);
  const [least, most] = arity < 0 ? [~arity, Infinity] : [arity, arity];
  // It declares no parameter, so every method hands it exactly the values that are yielded.
  function strict(this: unknown, ...args: unknown[]) {
    checkArity(args.length, least, most);
    return body.apply(this, args);
  }
  if (Symbol.toStringTag in body)
    Object.setPrototypeOf(strict, Object.getPrototypeOf(body) as object);
  return Object.assign(strict, { [ARITY]: arity, [BODY]: body });
}
