import type { Fn } from "../core/objects/kinds";
import { methodOf } from "../core/objects/kinds";
import { defineMethod, instanceMethod } from "../core/objects/modules";
import { snakeName } from "../core/objects/names";

/** The method by which an Enumerator learns the name that its method was called by. */
export const RENAME: unique symbol = Symbol("rename");

function renaming(original: Fn, from: string, to: string): Fn {
  return function (this: unknown, ...args: unknown[]) {
    const result = original.apply(this, args);
    methodOf(result, RENAME)?.call(result, this, from, to);
    return result;
  };
}

/** `alias` for methods that answer Enumerators, whose `inspect` shows the name that was used. */
export function aliasIterators(target: { prototype: object }, names: Record<string, string>): void {
  for (const [name, original] of Object.entries(names)) {
    const method = renaming(instanceMethod(target, original), snakeName(original), snakeName(name));
    defineMethod(target, name, method);
  }
}
