import { ArgumentError } from "../errors/errors";
import { wrongType } from "../errors/failures";
import { isClass, type Fn } from "../objects/kinds";
import { tryAry } from "../protocols/coercion";
import { isNil } from "../protocols/truth";

declare const FIRST_VALUE: unique symbol;

/** Several values, or none, yielded at once. `V` is the first. */
export class Values<T = unknown[], V = unknown> {
  declare readonly [FIRST_VALUE]?: V;

  constructor(readonly list: T) {}
}

/**
 * Several values for one bare `yield`, like Ruby's `yield a, b`.
 * @example new Enumerator(function* () { yield values(1, 2); }).map((first) => first) // => [1]
 */
export function values(): Values<null, null>;
export function values<T>(value: T): T;
export function values<A extends [unknown, unknown, ...unknown[]]>(...list: A): Values<A, A[0]>;
export function values<T>(...list: T[]): Values<T | T[] | null, T | null>;
export function values(...list: unknown[]): unknown {
  return itemOf(list);
}

// An "item" is what one yield hands over: a single value as itself, and any other number as Values.

export function itemOf(list: unknown[]): unknown {
  return list.length === 1 ? list[0] : new Values(list);
}

export function isValues(item: unknown): item is Values {
  return item instanceof Values;
}

export function listOf(item: unknown): unknown[] {
  return isValues(item) ? Array.from(item.list, (value) => value ?? null) : [item ?? null];
}

/** The values that {@link gather} has just made one array of. Ruby spreads those even over a lambda. */
export let gathered: unknown;

/** That lasts only until they reach a block or another method. */
export function forgetGathered(): void {
  gathered = undefined;
}

/** An item as one value: nil for none, and an array for several. */
export function pack(item: unknown): unknown {
  if (!isValues(item)) return item ?? null;
  return item.list.length === 0 ? null : item.list;
}

/** Like {@link pack}, but no values stay none. Most of Enumerable gives its block this. */
export function gather(item: unknown): unknown {
  return isValues(item) && item.list.length > 0 ? (gathered = item.list) : item;
}

/** Nil stands in for each parameter that gets no value. */
function callPadded(block: Fn, list: readonly unknown[], count: number): unknown {
  const args = new Array<unknown>(count);
  for (let i = 0; i < count; i++) args[i] = list[i] ?? null;
  return block(...args);
}

/** A rest parameter is invisible, so it gets its share of any array short enough to be arguments. */
const MAX_SPREAD = 2 ** 15;

/** Ruby's `yield value`: a block of several parameters has an array spread over them. */
export function yieldOne(block: Fn, value: unknown, arity = block.length): unknown {
  if (arity < 2) return block(value ?? null) ?? null;
  const list = tryAry(value) ?? [value];
  if (list.length <= 2 && arity === 2) return block(list[0] ?? null, list[1] ?? null) ?? null;
  return callPadded(block, list, Math.max(arity, Math.min(list.length, MAX_SPREAD))) ?? null;
}

/** Ruby's `yield`, of any number of values. */
export function yieldItem(block: Fn, item: unknown, arity = block.length): unknown {
  if (!isValues(item)) return yieldOne(block, item, arity);
  const { list } = item;
  if (list.length === 2 && arity <= 2) return block(list[0] ?? null, list[1] ?? null) ?? null;
  return callPadded(block, list, Math.max(arity, list.length)) ?? null;
}

/** Ruby's `yield a, b`. */
export function yieldTwo(block: Fn, first: unknown, second: unknown, arity: number): unknown {
  return (arity > 2 ? callPadded(block, [first, second], arity) : block(first, second)) ?? null;
}

export function isAsync(block: object): boolean {
  return (block as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction";
}

/** A block parameter, which may be absent. */
export function asBlock(block: unknown): Fn | undefined {
  if (typeof block === "function") return block as Fn;
  if (isNil(block)) return undefined;
  throw wrongType(block, "expected Proc");
}

export function needBlock(
  block: unknown,
  message = "tried to create Proc object without a block",
): Fn {
  const given = asBlock(block);
  if (!given) throw new ArgumentError(message);
  return given;
}

/** Ends an argument list from `send` that has no block, so that a function before it is a value. */
export const NO_BLOCK: unique symbol = Symbol.for("ruby-enumerable.noBlock");

/** Removes the block from the end of an argument list. */
export function takeBlock(args: unknown[]): Fn | undefined {
  if (args.length === 0) return undefined;
  const last = args[args.length - 1];
  if (last === NO_BLOCK) args.pop();
  return typeof last === "function" ? (args.pop() as Fn) : undefined;
}

/** {@link takeBlock} for the methods that take a pattern or a block: a class is a pattern. */
export function takeBlockAfterPattern(args: unknown[]): Fn | undefined {
  return args.length === 1 && isClass(args[0]) ? undefined : takeBlock(args);
}

/** {@link takeBlock} where an optional block is often passed on: `undefined` is no block. */
export function takeOptionalBlock(args: unknown[]): Fn | undefined {
  const block = takeBlock(args);
  while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
  return block;
}
