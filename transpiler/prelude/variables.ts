import { FrozenError, inspect, NameError, truthy } from "ruby-enumerable";
import { currentError } from "./exceptions";
import { program, refuse } from "./host";
import { ancestorsOf, describe, infoOf } from "./modules";
import { STDERR, STDOUT } from "./output";
import type { Scope } from "./constants";

/** The property that holds an instance variable such as "@count". */
export const fieldOf = (name: string) => `$${name.slice(1)}`;

export const ivarNames = (self: unknown) =>
  Object.keys(Object(self)).flatMap((field) =>
    field.startsWith("$") ? [`@${field.slice(1)}`] : [],
  );

/** A class must not read its superclass's variable, as a JavaScript class would. */
export function ivar(self: unknown, name: string) {
  const [object, field] = [Object(self), fieldOf(name)];
  return Object.hasOwn(object, field) ? object[field] : null;
}

/** `self`, about to have a variable set. */
export function unfrozen(self: unknown) {
  if (Object.isExtensible(self)) return self as Record<string, unknown>;
  if (typeof self === "string") refuse("an instance variable of a String");
  throw new FrozenError(`can't modify frozen ${describe(self)}: ${inspect(self)}`, {
    receiver: self,
  });
}

function classVariablesOf({ nesting }: Scope, name: string) {
  const module =
    nesting.find((place) => !infoOf(place).attached) ?? refuse("a class variable outside a class");
  const holder = ancestorsOf(module).findLast((place) => infoOf(place).classVariables.has(name));
  return infoOf(holder ?? module);
}

export function classVariable(scope: Scope, name: string) {
  const { classVariables, name: owner } = classVariablesOf(scope, name);
  if (classVariables.has(name)) return classVariables.get(name);
  throw new NameError(`uninitialized class variable ${name} in ${owner}`);
}

export function setClassVariable(scope: Scope, name: string, value: unknown) {
  classVariablesOf(scope, name).classVariables.set(name, value);
  return value;
}

const globals = new Map<string, unknown>();

const SPECIAL =
  /^\$(?:\W.?|[\d_]|std(?:in|out|err)|DEBUG|FILENAME|LOAD(?:_PATH|ED_FEATURES)|PROGRAM_NAME|VERBOSE)$/;

export function globalVariable(name: string) {
  if (!SPECIAL.test(name)) return globals.get(name) ?? null;
  if (name === "$0" || name === "$PROGRAM_NAME") return program.file;
  if (name === "$!") return currentError();
  return name === "$stdout" ? STDOUT : name === "$stderr" ? STDERR : refuse(name);
}

export function setGlobalVariable(name: string, value: unknown) {
  if (SPECIAL.test(name)) refuse(`assigning to ${name}`);
  globals.set(name, value);
  return value;
}

/**
 * Whether a name can be read.
 * @param mustHold whether its value has to be true too
 */
export function defined(read: () => unknown, mustHold: boolean = false) {
  try {
    return truthy(read()) || !mustHold;
  } catch (error) {
    if (error instanceof NameError) return false;
    throw error;
  }
}
