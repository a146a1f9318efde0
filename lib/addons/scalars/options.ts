import { isPlainObject } from "../../core/objects/kinds";
import { takeKeywords } from "../../core/protocols/coercion";

/** Removes the one keyword from the end of an argument list, where `undefined` is no argument. */
export function takeOption(args: unknown[], name: string): unknown {
  while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
  const hasKeywords = args.length > 0 && isPlainObject(args[args.length - 1]);
  return hasKeywords ? takeKeywords(args, name)[name] : undefined;
}
