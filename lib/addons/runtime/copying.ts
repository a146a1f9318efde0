import { ArgumentError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { className } from "../../core/objects/class-names";
import {
  identityOf,
  isDecimal,
  isObject,
  isTemporal,
  kindOf,
  MADE_UP,
  METHODS,
} from "../../core/objects/kinds";
import { takeKeywords } from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import { tableFor } from "../../dispatch/lookup";
import { isBridge } from "./bridges";
import { callMain } from "./call-main";
import { Definition, definitionAt, knownKey } from "./definition";
import { dispatch, findMethod } from "./dispatch";
import { chainOf, putHidden } from "./holders";
import { noteCopy } from "./modules";

// `dup` and `clone`. Only a clone has the singleton methods of its original, and its modules.

/** Only a plain instance can be copied field by field. The other objects that come here never change. */
function copyFields(value: unknown): unknown {
  if (!isObject(value) || kindOf(value) !== "Object" || isTemporal(value) || isDecimal(value))
    return value;
  const copy = Object.assign(
    Object.create(Object.getPrototypeOf(value) as object) as object,
    value,
  );
  if (value instanceof Error) putHidden(copy, "message", value.message);
  return copy;
}

const isOfClass = (link: object) => Object.hasOwn(link, "constructor");

/** A copy that nothing has been told of. It may be frozen only if all of its class are. */
function bareCopy(value: unknown): unknown {
  const copy = tableFor(value).has("dup") ? callMain(value, "dup", []) : copyFields(value);
  if (copy === value || isOfClass(Object.getPrototypeOf(copy) ?? Object.prototype)) return copy;
  const ofClass = chainOf(copy).slice(1).find(isOfClass);
  if (ofClass) Reflect.setPrototypeOf(copy as object, ofClass);
  return copy;
}

function copySingleton(original: object, copy: object): void {
  const chain = chainOf(original);
  const links = chain.slice(0, Math.max(1, chain.findIndex(isOfClass)));
  // The modules that extend a plain array cannot be shared with a RubyArray, so they are copied too.
  const isAlike = chain.includes(Object.getPrototypeOf(copy) as object);
  if (isAlike) Object.setPrototypeOf(copy, chain[1]);
  for (const link of isAlike ? [original] : links.reverse()) {
    for (const key of Reflect.ownKeys(link)) {
      const { value } = Object.getOwnPropertyDescriptor(link, key)!;
      const isMethod = value instanceof Definition || isBridge(value as object);
      if (isMethod || key === METHODS || key === MADE_UP) putHidden(copy, key, value);
    }
  }
  noteCopy(copy, original);
}

/** Our own classes have done their own copying, so only a subclass's hook is called. */
function initialize(copy: unknown, original: unknown): void {
  const hook = tableFor(copy).has("dup")
    ? definitionAt(copy, knownKey("initialize_copy"))
    : findMethod(copy, "initialize_copy");
  if (hook) dispatch(copy, "initialize_copy", [original], undefined, true);
}

export function dup(value: unknown): unknown {
  const copy = bareCopy(value);
  if (copy !== value) initialize(copy, value);
  return copy;
}

export function clone(value: unknown, ...args: unknown[]): unknown {
  const { freeze } = takeKeywords(args, "freeze");
  checkArity(args.length, 0, 0);
  if (!isNil(freeze) && typeof freeze !== "boolean")
    throw new ArgumentError(`unexpected value for freeze: ${className(freeze)}`);
  const copy = bareCopy(value);
  if (copy === value) {
    const isImmediate =
      typeof value !== "string" && (Object(value) !== value || kindOf(value) === "Float");
    if (freeze === false && isImmediate)
      throw new ArgumentError(`can't unfreeze ${className(value)}`);
    return copy;
  }
  // All views of an array are that array, so its singleton methods are theirs too.
  const originals = [...new Set([identityOf(value), value])] as object[];
  for (const original of Object.isExtensible(copy) ? originals : [])
    copySingleton(original, copy as object);
  if (findMethod(copy, "initialize_clone") instanceof Definition)
    dispatch(copy, "initialize_clone", [value], undefined, true);
  initialize(copy, value);
  const isOurs = tableFor(value).has("freeze");
  if (!(freeze ?? (isOurs ? callMain(value, "frozen?", []) : Object.isFrozen(value)))) return copy;
  return isOurs ? callMain(copy, "freeze", []) : Object.freeze(copy);
}
