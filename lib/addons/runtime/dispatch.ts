import { NoMethodError } from "../../core/errors/errors";
import { noMethod } from "../../core/errors/failures";
import { isClass, storeOf, type Fn } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";
import { sym } from "../../core/objects/names";
import { truthy } from "../../core/protocols/truth";
import { callSignature } from "../../dispatch/calling";
import { CLASS_TABLES, tableFor } from "../../dispatch/lookup";
import type { Signature } from "../../dispatch/method-table";
import { ANY } from "../../dispatch/tables/objects";
import { callUsersMethod, overrideOf, spellingsOf } from "../../dispatch/users-methods";
import { isBridge } from "./bridges";
import { Definition, definitionAt, knownKey, type Arguments } from "./definition";
import { chainOf, isNative } from "./holders";
import { forBuiltIn } from "./keywords";
import { FUNCTION, refine } from "./layers";
import { routeFor, type Route } from "./routes";

/** Every object has these two, but privately. */
const HOOKS = new Set(["method_missing", "respond_to_missing?"]);

/** A method that the user wrote in JavaScript: on an object, or as a static method of a class. */
export function ordinaryMethod(receiver: unknown, name: string, holder = receiver): Fn | undefined {
  if (Object(receiver) !== receiver) return undefined;
  for (const spelling of spellingsOf(name).methods) {
    const method = (holder as Record<string, unknown>)[spelling];
    if (typeof method !== "function" || isBuiltIn(method) || isBridge(method)) continue;
    const owner = chainOf(holder).find((link) => Object.hasOwn(link, spelling));
    if (typeof receiver === "function") {
      const isUsers = typeof owner === "function" && isClass(owner) && !isNative(owner);
      if (isUsers && !CLASS_TABLES.has(owner)) return method as Fn;
    } else return overrideOf(receiver, method as Fn);
  }
  return undefined;
}

/** All views of an array are that array, so a singleton method of it is theirs too. */
function viewedDefinition(receiver: unknown, name: string): Definition | undefined {
  const store = storeOf(receiver);
  return store && definitionAt(store.items, knownKey(name));
}

/** What {@link dispatch} would call. */
export function findMethod(
  receiver: unknown,
  name: string,
): Definition | Signature | Fn | undefined {
  const { key, definition, signature } = routeFor(
    refine(tableFor(receiver), receiver),
    receiver,
    name,
  );
  return (
    definitionAt(receiver, key) ??
    signature ??
    ordinaryMethod(receiver, name) ??
    viewedDefinition(receiver, name) ??
    definition
  );
}

/** A hook that is written in JavaScript may have either spelling. */
function callHook(receiver: unknown, hook: string, name: string, args: Arguments, block?: Fn) {
  const method = ordinaryMethod(receiver, hook);
  if (method) return callUsersMethod(receiver, method, hook, [sym(name), ...args], block);
  // JavaScript never frees a Symbol of its registry, and the built-in hooks do with a string.
  const isDefined = findMethod(receiver, hook) instanceof Definition;
  return dispatch(receiver, hook, [isDefined ? sym(name) : name, ...args], block, true);
}

function callMissing(receiver: unknown, name: string, args: Arguments, block?: Fn): unknown {
  return callHook(receiver, "method_missing", name, args, block);
}

function callPrivate(receiver: unknown, name: string, args: Arguments, block: Fn | undefined) {
  const isHandled =
    ordinaryMethod(receiver, "method_missing") ??
    findMethod(receiver, "method_missing") instanceof Definition;
  if (isHandled) return callMissing(receiver, name, args, block);
  const subject = noMethod(receiver, "").message.replace(/^.*? for /, "");
  throw new NoMethodError(`private method '${name}' called for ${subject}`);
}

export function dispatch(
  receiver: unknown,
  name: string,
  args: Arguments,
  block?: Fn,
  reachesPrivate = false,
): unknown {
  let table = tableFor(receiver);
  let route: Route | undefined;
  let definition: Definition | undefined;
  if (table === ANY || table === FUNCTION) {
    // Telling these receivers apart takes time, which their own methods need not wait for.
    definition = definitionAt(receiver, knownKey(name));
    if (definition === undefined)
      route = routeFor((table = refine(table, receiver)), receiver, name);
  } else {
    route = routeFor(table, receiver, name);
    definition = definitionAt(receiver, route.key);
  }
  if (definition === undefined) {
    const { signature } = route!;
    if (signature !== undefined)
      return callSignature(receiver, table, signature, forBuiltIn(receiver, name, args), block);
    const method = ordinaryMethod(receiver, name);
    if (method) return callUsersMethod(receiver, method, name, args, block);
    definition = viewedDefinition(receiver, name) ?? route!.definition;
    if (definition === undefined) return callMissing(receiver, name, args, block);
  }
  if (definition.isPrivate && !reachesPrivate) return callPrivate(receiver, name, args, block);
  return definition.call(receiver, args, block);
}

export function responds(receiver: unknown, name: string, includePrivate: boolean): boolean {
  const method = findMethod(receiver, name);
  const isPrivate = HOOKS.has(name) || (method instanceof Definition && method.isPrivate);
  if (method && (includePrivate || !isPrivate)) return true;
  return truthy(callHook(receiver, "respond_to_missing?", name, [includePrivate]));
}
