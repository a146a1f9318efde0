import { NO_BLOCK } from "../core/blocks/blocks";
import { checkArity } from "../core/errors/failures";
import { methodOf, type Fn } from "../core/objects/kinds";
import { isBuiltIn } from "../core/objects/modules";
import { RENAME } from "../enumerable/aliases";
import type { MethodTable, Signature } from "./method-table";
import { callUsersMethod, overrideOf } from "./users-methods";

type Arguments = readonly unknown[];

/** The arguments with the block after them. Where a function could be taken for one, none is said. */
function argumentsFor({ takesBlock, min, max }: Signature, args: Arguments, block?: Fn): unknown[] {
  const list: unknown[] = [];
  for (let i = 0; i < args.length; i++) list.push(args[i] ?? null);
  if (takesBlock && block) list.push(block);
  else if (
    takesBlock &&
    min < max &&
    list.length > 0 &&
    typeof list[list.length - 1] === "function"
  )
    list.push(NO_BLOCK);
  return list;
}

// The usual calls are spelled out, because making a list of arguments costs more than the look-up.

function callFunction(
  fn: Fn,
  receiver: unknown,
  signature: Signature,
  args: Arguments,
  block?: Fn,
) {
  if (!signature.takesBlock) {
    if (args.length === 1) return fn(receiver, args[0] ?? null);
    if (args.length === 0) return fn(receiver);
  }
  return fn(receiver, ...argumentsFor(signature, args, block));
}

function callMethod(fn: Fn, receiver: unknown, signature: Signature, args: Arguments, block?: Fn) {
  const { length } = args;
  if (block && signature.takesBlock) {
    if (length === 0) return fn.call(receiver, block);
    if (length === 1) return fn.call(receiver, args[0] ?? null, block);
  } else if (length === 0) return fn.call(receiver);
  else if (typeof args[length - 1] !== "function") {
    if (length === 1) return fn.call(receiver, args[0] ?? null);
    if (length === 2) return fn.call(receiver, args[0] ?? null, args[1] ?? null);
  }
  return fn.apply(receiver, argumentsFor(signature, args, block));
}

/** Calls the method that the receiver's table has, or the user's override of it. */
export function callSignature(
  receiver: unknown,
  table: MethodTable,
  signature: Signature,
  args: Arguments,
  block?: Fn,
): unknown {
  const { standalone, min, max } = signature;
  let method: Fn | undefined;
  if (table.adopt === undefined && signature.member === undefined) {
    method = (receiver as Record<string, Fn | undefined>)[signature.js];
    const own = typeof method === "function" && !isBuiltIn(method) && overrideOf(receiver, method);
    if (own) return callUsersMethod(receiver, own, signature.name, args, block);
  }
  if (args.length < min || args.length > max) checkArity(args.length, min, max);
  if (standalone !== undefined) {
    return callFunction(standalone, receiver, signature, args, block) ?? null;
  }
  const target = table.adopt === undefined ? receiver : table.adopt(receiver, signature);
  method ??= (target as Record<string, Fn>)[signature.js];
  const result = callMethod(method, target, signature, args, block);
  // Range's `%` is our `step`, and its Enumerator shows the name that was used.
  if (signature.name === "%") methodOf(result, RENAME)?.call(result, target, "step", "%");
  return result ?? null;
}
