import { FrozenError, inspect, NameError, truthy } from "ruby-enumerable";
import { currentError } from "./exceptions.mjs";
import { program, refuse } from "./host.mjs";
import { ancestorsOf, describe, infoOf } from "./modules.mjs";
import { STDERR, STDOUT } from "./output.mjs";

/** @import { Scope } from "./constants.mjs" */

/** @param {string} name such as "@count" */
export const fieldOf = (name) => `$${name.slice(1)}`;

/** @param {unknown} self */
export const ivarNames = (self) =>
  Object.keys(Object(self)).flatMap((field) =>
    field.startsWith("$") ? [`@${field.slice(1)}`] : [],
  );

/** A class must not read its superclass's variable, as a JavaScript class would. @param {unknown} self @param {string} name */
export function ivar(self, name) {
  const [object, field] = [Object(self), fieldOf(name)];
  return Object.hasOwn(object, field) ? object[field] : null;
}

/** `self`, about to have a variable set. @param {unknown} self */
export function unfrozen(self) {
  if (Object.isExtensible(self)) return /** @type {Record<string, unknown>} */ (self);
  if (typeof self === "string") refuse("an instance variable of a String");
  throw new FrozenError(`can't modify frozen ${describe(self)}: ${inspect(self)}`, {
    receiver: self,
  });
}

/** @param {Scope} scope @param {string} name */
function classVariablesOf({ nesting }, name) {
  const module =
    nesting.find((place) => !infoOf(place).attached) ?? refuse("a class variable outside a class");
  const holder = ancestorsOf(module).findLast((place) => infoOf(place).classVariables.has(name));
  return infoOf(holder ?? module);
}

/** @param {Scope} scope @param {string} name */
export function classVariable(scope, name) {
  const { classVariables, name: owner } = classVariablesOf(scope, name);
  if (classVariables.has(name)) return classVariables.get(name);
  throw new NameError(`uninitialized class variable ${name} in ${owner}`);
}

/** @param {Scope} scope @param {string} name @param {unknown} value */
export function setClassVariable(scope, name, value) {
  classVariablesOf(scope, name).classVariables.set(name, value);
  return value;
}

/** @type {Map<string, unknown>} */
const globals = new Map();

const SPECIAL =
  /^\$(?:\W.?|[\d_]|std(?:in|out|err)|DEBUG|FILENAME|LOAD(?:_PATH|ED_FEATURES)|PROGRAM_NAME|VERBOSE)$/;

/** @param {string} name */
export function globalVariable(name) {
  if (!SPECIAL.test(name)) return globals.get(name) ?? null;
  if (name === "$0" || name === "$PROGRAM_NAME") return program.file;
  if (name === "$!") return currentError();
  return name === "$stdout" ? STDOUT : name === "$stderr" ? STDERR : refuse(name);
}

/** @param {string} name @param {unknown} value */
export function setGlobalVariable(name, value) {
  if (SPECIAL.test(name)) refuse(`assigning to ${name}`);
  globals.set(name, value);
  return value;
}

/** Whether a name can be read. @param {() => unknown} read @param {boolean} [mustHold] whether its value has to be true too */
export function defined(read, mustHold = false) {
  try {
    return truthy(read()) || !mustHold;
  } catch (error) {
    if (error instanceof NameError) return false;
    throw error;
  }
}
