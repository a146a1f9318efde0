import { isPlainObject, kindOf } from "../../core/objects/kinds";
import { keywords } from "../../core/protocols/coercion";

/** Whether this is an object literal with that one field, and so needs no closer look. */
function hasOnly(options: unknown, name: string): options is Record<string, unknown> {
  if ((options as object | null | undefined)?.constructor !== Object) return false;
  let count = 0;
  for (const key in options as object) count += key === name ? 1 : 2;
  return count === 1;
}

/** The value of the one keyword that a function has. */
export function optionIn(options: unknown, name: string): unknown {
  return (hasOnly(options, name) ? options : keywords(options, name))[name];
}

/** Removes that keyword from the end of an argument list, where `undefined` is no argument. */
export function takeOption(args: unknown[], name: string): unknown {
  while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
  const last = args.at(-1);
  const isGiven = hasOnly(last, name) || (isPlainObject(last) && kindOf(last) === "Hash");
  return isGiven ? optionIn(args.pop(), name) : undefined;
}
