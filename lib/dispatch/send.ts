import type { ArrayOf } from "../core/blocks/block-types";
import { asBlock } from "../core/blocks/blocks";
import { noMethod } from "../core/errors/failures";
import type { Fn } from "../core/objects/kinds";
import { toName, type MethodName } from "../core/objects/names";
import { toAry } from "../core/protocols/coercion";
import { Enumerable } from "../enumerable/enumerable";
import { Data } from "../struct/data";
import { callSignature } from "./calling";
import { tableFor } from "./lookup";
import { callUsersMethod, spellingsOf, usersMethod } from "./users-methods";

const NONE: readonly unknown[] = [];

/** Beyond its table, `send` reaches a protocol of any object, and any method of a collection. */
function unlistedMethod(receiver: unknown, name: string): Fn | undefined {
  const spellings = spellingsOf(name);
  const isOurs = receiver instanceof Enumerable || receiver instanceof Data;
  const reached = spellings.isProtocol || (spellings.isSnakeCase && isOurs);
  return reached ? usersMethod(receiver, spellings) : undefined;
}

/**
 * Calls a method by Ruby's own name, for transpilers. Only the fourth argument is a block.
 * @throws NoMethodError if the receiver has no such method.
 * @throws ArgumentError for the wrong number of arguments.
 * @example send([3, 1, 2], "sort!") // => [1, 2, 3]
 */
export function send(
  receiver: unknown,
  name: MethodName,
  args?: ArrayOf<unknown>,
  block?: ((...values: never[]) => unknown) | null,
): unknown;
export function send(receiver: unknown, name: unknown, args?: unknown, block?: unknown): unknown {
  const rubyName = typeof name === "string" ? name : toName(name);
  const list = args === undefined ? NONE : Array.isArray(args) ? args : toAry(args);
  const given = block === undefined ? block : asBlock(block);
  const table = tableFor(receiver);
  const signature = table.get(rubyName);
  if (signature !== undefined) return callSignature(receiver, table, signature, list, given);
  const method = unlistedMethod(receiver, rubyName);
  if (!method) throw noMethod(receiver, rubyName);
  return callUsersMethod(receiver, method, rubyName, list, given);
}

/**
 * `respond_to?`: whether {@link send} would find this method.
 * @example [respondTo([], "each_slice"), respondTo([], "constructor")] // => [true, false]
 */
export function respondTo(receiver: unknown, name: MethodName): boolean {
  const rubyName = toName(name);
  return tableFor(receiver).has(rubyName) || unlistedMethod(receiver, rubyName) !== undefined;
}
