// Constants, and the `class` and `module` keywords.
import { inspect, NameError, RubyTypeError, sym } from "ruby-enumerable";
import { sendToSelf } from "ruby-enumerable/runtime";
import { isListed } from "./core-methods.mjs";
import { withDetails } from "./exceptions.mjs";
import { refuse } from "./host.mjs";
import {
  ancestorsOf,
  christen,
  core,
  describe,
  infoOf,
  isModule,
  newModule,
  RubyObject,
  singletonOf,
} from "./modules.mjs";
import { subclassOf } from "./objects.mjs";

/** @import { Module } from "./modules.mjs" */

/** The classes and modules that a piece of code is written in. */
export class Scope {
  /** The constants that were found from here. @type {Map<string, unknown>} */
  found = new Map();
  revision = 0;
  /** The innermost comes first, and the top level is not among them. @type {Module[]} */
  nesting = [];

  /** @param {Module} module @param {Scope} [parent] */
  constructor(module, parent) {
    this.module = module;
    if (parent) this.nesting = [module, ...parent.nesting];
  }
}

let revision = 0;

/** A new constant or mixin may hide what was found before. */
export const forgetConstants = () => void revision++;

/** @param {Module} module @param {string} name */
const pathOf = (module, name) => (module === RubyObject ? name : `${infoOf(module).name}::${name}`);

/** @param {Module[]} places @param {string} name */
export function holderOf(places, name) {
  return places.find((place) => {
    const { constants, isBuiltIn, name: owner } = infoOf(place);
    if (constants.has(name)) return true;
    const path = pathOf(place, name);
    if (isBuiltIn && Object.hasOwn(core, path)) return constants.set(name, core[path]);
    return isBuiltIn && isListed(`${owner}::`, name) && refuse(path);
  });
}

/** @param {Module} module @param {Module[]} places @param {string} name */
function lookUp(module, places, name) {
  const holder = holderOf(places, name);
  if (holder) return infoOf(holder).constants.get(name);
  throw withDetails(new NameError(`uninitialized constant ${pathOf(module, name)}`), {
    name: sym(name),
    receiver: module,
  });
}

/** @param {Scope} scope @param {string} name */
export function constant(scope, name) {
  if (scope.revision !== revision) scope.found.clear();
  scope.revision = revision;
  let value = scope.found.get(name);
  if (value === undefined) {
    const { attached } = infoOf(scope.module);
    const module = isModule(attached) ? attached : scope.module;
    value = lookUp(module, [...scope.nesting, ...ancestorsOf(module), RubyObject], name);
    scope.found.set(name, value);
  }
  return value;
}

/** @param {unknown} value */
function asModule(value) {
  if (isModule(value)) return value;
  throw new RubyTypeError(`${inspect(value)} is not a class/module`);
}

/** `owner::name`. @param {unknown} owner @param {string} name */
export function constantIn(owner, name) {
  const module = asModule(owner);
  if (infoOf(module).privateConstants.has(name))
    throw new NameError(`private constant ${pathOf(module, name)} referenced`);
  const isOwn = infoOf(module).constants.has(name);
  const places = isOwn
    ? [module]
    : ancestorsOf(module).filter((place) => place !== RubyObject || place === module);
  return lookUp(module, places, name);
}

/** @template T @param {unknown} owner @param {string} name @param {T} value */
export function setConstant(owner, name, value) {
  const module = asModule(owner);
  infoOf(module).constants.set(name, value);
  if (isModule(value) && !infoOf(value).name) christen(value, pathOf(module, name));
  forgetConstants();
  return value;
}

/** @typedef {(this: Module, scope: Scope) => unknown} ClassBody */

/** Runs `body` with `def` public again, as a class body starts. @template T @param {Module} module @param {() => T} body */
export function inBody(module, body) {
  const info = infoOf(module);
  const { visibility } = info;
  info.visibility = "public";
  try {
    return body();
  } finally {
    info.visibility = visibility;
  }
}

/** @param {Scope} scope @param {Module} module @param {ClassBody} body */
const enter = (scope, module, body) =>
  inBody(module, () => body.call(module, new Scope(module, scope)));

/** @param {unknown} owner @param {string} name @param {"class" | "module"} kind */
function existing(owner, name, kind) {
  const holder = holderOf([asModule(owner)], name);
  if (!holder) return undefined;
  const module = infoOf(holder).constants.get(name);
  if (isModule(module) && infoOf(module).isModule === (kind === "module")) return module;
  throw new RubyTypeError(`${name} is not a ${kind}`);
}

/** @param {Scope} scope @param {unknown} owner @param {string} name @param {unknown} superclass @param {ClassBody} body */
export function openClass(scope, owner, name, superclass, body) {
  const parent = superclass === undefined ? RubyObject : superclass;
  if (!isModule(parent) || infoOf(parent).isModule) {
    const given = parent === null ? "nil" : `an instance of ${describe(parent)}`;
    throw new RubyTypeError(`superclass must be an instance of Class (given ${given})`);
  }
  let module = existing(owner, name, "class");
  if (!module) {
    module = setConstant(owner, name, subclassOf(parent));
    sendToSelf(parent, "inherited", [module]);
  } else if (superclass && infoOf(module).superclass !== superclass) {
    throw new RubyTypeError(`superclass mismatch for class ${name}`);
  }
  return enter(scope, module, body);
}

/** @param {Scope} scope @param {unknown} owner @param {string} name @param {ClassBody} body */
export const openModule = (scope, owner, name, body) =>
  enter(scope, existing(owner, name, "module") ?? setConstant(owner, name, newModule(null)), body);

/** `class << object`. @param {Scope} scope @param {unknown} object @param {ClassBody} body */
export const openSingleton = (scope, object, body) => enter(scope, singletonOf(object), body);
