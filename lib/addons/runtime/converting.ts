import { NoMethodError } from "../../core/errors/errors";
import { isObject, type MadeUp } from "../../core/objects/kinds";
import { sym, toName, type MethodName } from "../../core/objects/names";
import { truthy } from "../../core/protocols/truth";
import { definitionAt, knownKey } from "./definition";
import { dispatch, findMethod, ordinaryMethod } from "./dispatch";

// How Ruby calls a method that an object need not have, as for an implicit conversion.

/** The methods by which an object has a say in that. */
export const HOOKS = ["method_missing", "respond_to?", "respond_to_missing?"];

/** Whether it is the object's own, or its class's, as against what every Object has. */
const hasHook = (receiver: unknown, hook: string) =>
  isObject(receiver) &&
  !!(definitionAt(receiver, knownKey(hook)) ?? ordinaryMethod(receiver, hook));

/** What a hook says of a name, or `undefined` if the object has none. */
function ask(receiver: unknown, hook: string, name: string): boolean | undefined {
  if (!hasHook(receiver, hook)) return undefined;
  return truthy(dispatch(receiver, hook, [sym(name), true], undefined, true));
}

/**
 * Calls a conversion such as `to_a` as Ruby does by itself, and answers `undefined` if the receiver
 * has none. It may be private, or come from `method_missing`.
 * @example [trySend(range(1, 2), "to_a"), trySend(1, "to_a") === undefined] // => [[1, 2], true]
 */
export function trySend(receiver: unknown, name: MethodName): unknown {
  const rubyName = toName(name);
  const responds = ask(receiver, "respond_to?", rubyName);
  if (responds === false) return undefined;
  const call = () => dispatch(receiver, rubyName, [], undefined, true);
  if (findMethod(receiver, rubyName)) return call();
  const claims = ask(receiver, "respond_to_missing?", rubyName);
  if (claims === false || !hasHook(receiver, "method_missing")) return undefined;
  try {
    return call();
  } catch (error) {
    if (error instanceof NoMethodError && !(claims ?? responds)) return undefined;
    throw error;
  }
}

/** What the library's conversions find on an object that has one of the hooks. */
export const THROUGH_HOOKS: MadeUp = {
  attempt: trySend,
  has: (receiver, name) => truthy(dispatch(receiver, "respond_to?", [sym(name)])),
};
