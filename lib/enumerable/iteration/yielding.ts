import {
  asBlock,
  gathered,
  isAsync,
  pack,
  yieldItem,
  yieldOne,
  yieldTwo,
} from "../../core/blocks/blocks";
import { lambdaArity, lenient, parameterCount } from "../../core/blocks/lambda";
import { asyncRefused } from "../../core/errors/failures";
import type { Fn } from "../../core/objects/kinds";
import { truthy } from "../../core/protocols/truth";
import { driverOf } from "./driver";
import { ORIGIN, type Call } from "./method";
import type { Reader } from "./reader";
import type { Sink } from "./source";

// How a method calls its block: a general form through a sink, and a direct loop in a manner.

/** Without a block, each item answers for itself. */
export function sinkFor(block: Fn | undefined): Sink {
  if (!block) return pack;
  if (lambdaArity(block) !== undefined) {
    return (item) =>
      item && item === gathered
        ? yieldOne(lenient(block), item, parameterCount(block))
        : yieldItem(block, item);
  }
  // Reading a function's `length` costs more than calling it, so that is done once.
  const arity = block.length;
  return (item) => yieldItem(block, item, arity);
}

declare const MANNER: unique symbol;

/**
 * How a direct loop hands an element to its block. It is tested for every element, and a small
 * integer is the quickest thing to test, so all manners are packed into one. Only this file knows how.
 */
export type Manner = number & { readonly [MANNER]: true };

/** There is no block, and each element answers for itself. */
export const NO_CALL = 0 as Manner;

/** The block gets the element as it is. */
export const AS_IS = 1 as Manner;

/** The block has two parameters, over which an array is spread. */
export const OVER_TWO = 2 as Manner;

/** An array is spread over so many parameters, if they are several. */
export const spreadOver = (parameters: number) => (parameters || AS_IS) as Manner;

/** The block also gets a count from `offset`, which is not negative, as under `with_index`. */
export const countingFrom = (offset: number) => ~offset as Manner;

export const mannerOf = (block: Fn) => (block.length || AS_IS) as Manner;

/** A loop's `yield` of its element number `index`. */
export function give(block: Fn, element: unknown, manner: Manner, index: number): unknown {
  if (manner === AS_IS) return block(element) ?? null;
  if (manner === NO_CALL) return element;
  // `yieldOne` would do the same, but is too long for the engine to compile into each loop.
  if (manner === OVER_TWO && Array.isArray(element) && element.length === 2)
    return block(element[0] ?? null, element[1] ?? null) ?? null;
  return manner < 0 ? (block(element, index + ~manner) ?? null) : yieldOne(block, element, manner);
}

/** A loop's `yield a, b`. Such a loop cannot count. */
export const giveTwo: (block: Fn, first: unknown, second: unknown, manner: Manner) => unknown =
  yieldTwo;

/** Whether the block accepts the element. Most blocks answer a boolean, which is told at once. */
export function holds(block: Fn, element: unknown, manner: Manner, index: number): boolean {
  const answer = manner === AS_IS ? block(element) : give(block, element, manner, index);
  return answer === true || truthy(answer);
}

/** The direct loop of a method that does no more than yield what it reads. */
export function yieldEach(reader: Reader, block: Fn, manner: Manner, result: unknown): unknown {
  for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
    give(block, element, manner, i);
  return result;
}

/** Refuses an async block where its promise would be taken for its answer. */
export function checkBlock(receiver: unknown, method: Call, block: Fn): void {
  if (isAsync(block)) refuseIfJudged(receiver, method);
}

function refuseIfJudged(receiver: unknown, call: Call): void {
  if (driverOf(receiver)) return;
  while (call.answer === "echoed") {
    const origin = (Object(receiver) as { [ORIGIN]?: { receiver: unknown; call: Call } })[ORIGIN];
    if (!origin || origin.call.lazy) return;
    ({ receiver, call } = origin);
  }
  if (call.answer === "judged") throw asyncRefused(`the block of ${call.name}`);
}

/** The block, if any, of a method that calls it with no door between, and judges its answer. */
export function judgedBlock(receiver: unknown, name: string, block: unknown): Fn | undefined {
  const given = asBlock(block);
  if (given) checkBlock(receiver, { name, answer: "judged" }, given);
  return given;
}
