// Constants, and the `class` and `module` keywords.
import { inspect, NameError, RubyTypeError, sym } from "ruby-enumerable";
import { sendToSelf } from "ruby-enumerable/runtime";
import { isListed } from "./core-methods";
import { withDetails } from "./exceptions";
import { refuse } from "./host";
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
  type Module,
} from "./modules";
import { subclassOf } from "./objects";

/** The classes and modules that a piece of code is written in. */
export class Scope {
  /** The constants that were found from here. */
  found = new Map<string, unknown>();
  revision = 0;
  /** The innermost comes first, and the top level is not among them. */
  nesting: Module[] = [];

  constructor(
    readonly module: Module,
    parent?: Scope,
  ) {
    if (parent) this.nesting = [module, ...parent.nesting];
  }
}

let revision = 0;

/** A new constant or mixin may hide what was found before. */
export const forgetConstants = () => void revision++;

const pathOf = (module: Module, name: string) =>
  module === RubyObject ? name : `${infoOf(module).name}::${name}`;

export function holderOf(places: Module[], name: string) {
  return places.find((place) => {
    const { constants, isBuiltIn, name: owner } = infoOf(place);
    if (constants.has(name)) return true;
    const path = pathOf(place, name);
    if (isBuiltIn && Object.hasOwn(core, path)) return constants.set(name, core[path]);
    return isBuiltIn && isListed(`${owner}::`, name) && refuse(path);
  });
}

function lookUp(module: Module, places: Module[], name: string) {
  const holder = holderOf(places, name);
  if (holder) return infoOf(holder).constants.get(name);
  throw withDetails(new NameError(`uninitialized constant ${pathOf(module, name)}`), {
    name: sym(name),
    receiver: module,
  });
}

export function constant(scope: Scope, name: string) {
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

export function asModule(value: unknown) {
  if (isModule(value)) return value;
  throw new RubyTypeError(`${inspect(value)} is not a class/module`);
}

/** `owner::name`. */
export function constantIn(owner: unknown, name: string) {
  const module = asModule(owner);
  if (infoOf(module).privateConstants.has(name))
    throw new NameError(`private constant ${pathOf(module, name)} referenced`);
  const isOwn = infoOf(module).constants.has(name);
  const places = isOwn
    ? [module]
    : ancestorsOf(module).filter((place) => place !== RubyObject || place === module);
  return lookUp(module, places, name);
}

export function setConstant<T>(owner: unknown, name: string, value: T) {
  const module = asModule(owner);
  infoOf(module).constants.set(name, value);
  if (isModule(value) && !infoOf(value).name) christen(value, pathOf(module, name));
  forgetConstants();
  return value;
}

type ClassBody = (this: Module, scope: Scope) => unknown;

/** Runs `body` with `def` public again, as a class body starts. */
export function inBody<T>(module: Module, body: () => T) {
  const info = infoOf(module);
  const { visibility } = info;
  info.visibility = "public";
  try {
    return body();
  } finally {
    info.visibility = visibility;
  }
}

const enter = (scope: Scope, module: Module, body: ClassBody) =>
  inBody(module, () => body.call(module, new Scope(module, scope)));

function existing(owner: unknown, name: string, kind: "class" | "module") {
  const holder = holderOf([asModule(owner)], name);
  if (!holder) return undefined;
  const module = infoOf(holder).constants.get(name);
  if (isModule(module) && infoOf(module).isModule === (kind === "module")) return module;
  throw new RubyTypeError(`${name} is not a ${kind}`);
}

export function openClass(
  scope: Scope,
  owner: unknown,
  name: string,
  superclass: unknown,
  body: ClassBody,
) {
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

export const openModule = (scope: Scope, owner: unknown, name: string, body: ClassBody) =>
  enter(scope, existing(owner, name, "module") ?? setConstant(owner, name, newModule(null)), body);

/** `class << object`. */
export const openSingleton = (scope: Scope, object: unknown, body: ClassBody) =>
  enter(scope, singletonOf(object), body);
