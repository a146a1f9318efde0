import type { ArrayOf } from "../../core/blocks/block-types";
import { asBlock } from "../../core/blocks/blocks";
import type { Fn } from "../../core/objects/kinds";
import { toName, type MethodName } from "../../core/objects/names";
import { toAry } from "../../core/protocols/coercion";
import { procFor } from "../../dispatch/proc";
import type { Arguments } from "./definition";
import { dispatch, responds } from "./dispatch";
import { Site } from "./site";

/** A block, or none. */
export type OptionalBlock = ((...values: never[]) => unknown) | null;

const NONE: Arguments = [];

export function argumentList(args: unknown): Arguments {
  return args === undefined ? NONE : Array.isArray(args) ? args : toAry(args);
}

/**
 * Calls a method by Ruby's own name. Only the fourth argument is a block. Unlike the main entry's,
 * this one makes every Float a `RubyFloat`, and finds the scalars' methods and your own.
 * @throws NoMethodError if the receiver has no such method, nor a `method_missing`.
 * @example send(send(7, "to_f"), "/", [2]) // => 3.5
 * @example send(2.5, "*", [2]) // => 5.0
 */
export function send(
  receiver: unknown,
  name: MethodName,
  args?: ArrayOf<unknown>,
  block?: OptionalBlock,
): unknown {
  const rubyName = typeof name === "string" ? name : toName(name);
  return dispatch(
    receiver,
    rubyName,
    argumentList(args),
    block === undefined ? block : asBlock(block),
  );
}

/**
 * {@link send} for a call that is written with no receiver, which may be of a private method.
 * @example class Safe {}
 * defineMethod(Safe, "code", () => 1234, { private: true });
 * sendToSelf(new Safe(), "code") // => 1234
 */
export function sendToSelf(
  receiver: unknown,
  name: MethodName,
  args?: ArrayOf<unknown>,
  block?: OptionalBlock,
): unknown {
  const rubyName = typeof name === "string" ? name : toName(name);
  return dispatch(receiver, rubyName, argumentList(args), asBlock(block), true);
}

/**
 * `respond_to?`: whether {@link send} would find this method, or `respond_to_missing?` claims it.
 * @example [respondTo(1, "times"), respondTo("a", "upcase!")] // => [true, false]
 */
export function respondTo(receiver: unknown, name: MethodName, includePrivate = false): boolean {
  return responds(receiver, toName(name), includePrivate);
}

/**
 * Ruby's `&:name`: a block that calls a method on its first value, as {@link send} does.
 * @example rb([1, 2]).map(proc("to_f")) // => [1.0, 2.0]
 */
export function proc(name: MethodName): (receiver: unknown, ...args: unknown[]) => unknown {
  return symbolProc(toName(name));
}

const procs = new WeakSet<object>();

export const isSymbolProc = (block: object): boolean => procs.has(block);

export function symbolProc(name: string): Fn {
  const block = procFor(new Site(name, 0));
  procs.add(block);
  return block;
}
