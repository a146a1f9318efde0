import type { ArrayOf } from "../core/blocks/block-types";
import { asBlock } from "../core/blocks/blocks";
import { checkArity, noMethod } from "../core/errors/failures";
import {
  isNative,
  isPlainObject,
  methodOf,
  tagOf,
  type Class,
  type Fn,
} from "../core/objects/kinds";
import { toName, type MethodName } from "../core/objects/names";
import { toAry } from "../core/protocols/coercion";
import { callSignature } from "./calling";
import { tableFor } from "./lookup";
import { ownField } from "./proc";
import { callUsersMethod, spellingsOf, usersField, usersMethod } from "./users-methods";

const NONE: readonly unknown[] = [];

/** Whether an object has this property from the engine or the platform, as a Promise has `then`. */
function isJavaScripts(receiver: object, key: string): boolean {
  let holder: object | null = receiver;
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder) as object;
  if (!holder || holder === receiver) return false;
  const { value, get = value } = Object.getOwnPropertyDescriptor(holder, key)!;
  const global = Reflect.get(globalThis, tagOf(holder).slice(8, -1)) as Class | undefined;
  return global?.prototype === holder || isNative(get);
}

/** Beyond its table, a name reaches what it does in `proc`: the user's methods, and fields as readers. */
function unlistedMethod(receiver: unknown, name: string): Fn | undefined {
  const spellings = spellingsOf(name);
  const method = usersMethod(receiver, spellings);
  const key = method
    ? spellings.methods.find((spelling) => methodOf(receiver, spelling) === method)
    : usersField(receiver, spellings);
  // A record is a Hash here, whose entries are no methods unless they are functions.
  if (key === undefined && isPlainObject(receiver))
    return methodOf(receiver, ownField(receiver, name) ?? "");
  if (key === undefined || key[0] === "@" || isJavaScripts(receiver as object, key))
    return undefined;
  if (method) return method;
  return (...args) => {
    checkArity(args.length, 0, 0);
    return Reflect.get(receiver as object, key);
  };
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
