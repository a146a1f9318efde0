// Making objects, and the methods that all of them have.
import { inspect, lambda, NoMethodError, RubyTypeError, sym } from "ruby-enumerable";
import { defineMethod, send, sendSuper, sendToSelf } from "ruby-enumerable/runtime";
import { arity } from "./arguments.mjs";
import { rebind, yieldTo } from "./blocks.mjs";
import { isListed } from "./core-methods.mjs";
import { refuse } from "./host.mjs";
import { findMethod, nameOf, provide, sendAbove } from "./methods.mjs";
import {
  classOf,
  core,
  infoOf,
  isA,
  isModule,
  main,
  nearestClassOf,
  newModule,
  RubyObject,
  singletonOf,
} from "./modules.mjs";
import { fieldOf, ivar, ivarNames, unfrozen } from "./variables.mjs";

/** @import { Block, Module } from "./modules.mjs" */

const COLLECTIONS = [core.Array, core.Hash, core.Set];

/** The nearest of Ruby's own classes. @param {Module} module @returns {Module} */
function baseOf(module) {
  const { isBuiltIn, superclass } = infoOf(module);
  return isBuiltIn || !superclass ? module : baseOf(superclass);
}

/** @param {Module} module */
function allocate(module) {
  const base = baseOf(module);
  if (base === RubyObject || base === core.Data) return Object.create(module.prototype);
  const Maker = base.prototype instanceof Error ? Error : base;
  if (Maker !== Error && base !== core.Struct && !COLLECTIONS.includes(base)) {
    if (infoOf(module).isModule) return sendToSelf(module, "method_missing", [sym("new")]);
    if (!isListed("without new", base.name)) refuse(`${infoOf(base).name}.new`);
    throw new NoMethodError(`undefined method 'new' for class ${base.name}`);
  }
  return Reflect.construct(Maker, base === core.Array ? [[]] : [], module);
}

/** `Class#new`. @this {Module} @param {Block | null} block @param {unknown[]} args */
export function instantiate(block, ...args) {
  const object = allocate(this);
  sendToSelf(object, "initialize", args, block);
  return object;
}

/** @param {Module} parent */
export function subclassOf(parent) {
  const base = baseOf(parent);
  const isOpen = [RubyObject, core.Struct, core.Data, ...COLLECTIONS].includes(base);
  if (!isOpen && !(base.prototype instanceof Error)) refuse(`a subclass of ${infoOf(base).name}`);
  const module = newModule(parent);
  if (COLLECTIONS.includes(parent)) provide(singletonOf(module), { new: instantiate });
  return module;
}

provide(core.Class, {
  new: instantiate,
  /** @this {Module} */
  allocate() {
    return allocate(this);
  },
});

provide(
  RubyObject,
  { initialize: (_, ...args) => arity(args.length, 0), initialize_copy: () => null },
  "private",
);

for (const collection of COLLECTIONS) {
  /** @this {unknown} @param {Block | null} block @param {unknown[]} args */
  const initialize = function (block, ...args) {
    sendAbove(collection, this, "replace", [send(collection, "new", args, block)], null);
  };
  provide(collection, { initialize }, "private");
}

/** @this {unknown} @param {unknown} _ @param {unknown} module */
function isKindOf(_, module) {
  if (!isModule(module)) throw new RubyTypeError("class or module required");
  return isA(this, module);
}

provide(RubyObject, {
  class() {
    return classOf(this);
  },
  singleton_class() {
    return singletonOf(this);
  },
  "is_a?": isKindOf,
  "kind_of?": isKindOf,
  "instance_of?"(_, module) {
    return isKindOf.call(this, _, module) && classOf(this) === module;
  },
  instance_variables() {
    return ivarNames(this).map(sym);
  },
  "instance_variable_defined?"(_, name) {
    return ivarNames(this).includes(nameOf(name));
  },
  instance_variable_get(_, name) {
    return ivar(this, ivarName(name));
  },
  instance_variable_set(_, name, value) {
    return (unfrozen(this)[fieldOf(ivarName(name))] = value);
  },
  instance_eval(block) {
    return yieldTo(rebind(block, this), [this]);
  },
  instance_exec(block, ...args) {
    return yieldTo(rebind(block, this), args);
  },
  method(_, name) {
    const method = /** @type {Block} */ (sendAbove(RubyObject, this, "method", [name], null));
    const defined = findMethod(nearestClassOf(this), nameOf(name));
    return defined ? lambda(method, defined.arity) : method;
  },
});

/** @param {unknown} given */
function ivarName(given) {
  const name = nameOf(given);
  return /^@[^\d@]/.test(name) ? name : refuse(`the instance variable name '${name}'`);
}

/** `#<Point:0x…>`, whatever `to_s` the class has. @param {unknown} object */
export const addressOf = (object) => String(sendSuper(RubyObject, object, "to_s"));

/** @type {Set<object>} */
const inspecting = new Set();

// On the JavaScript class, since `provide` would replace the built-in values' `inspect` too.
defineMethod(
  RubyObject,
  "inspect",
  /** @this {object} */ function () {
    const start = addressOf(this).slice(0, -1);
    if (inspecting.has(this)) return `${start} ...>`;
    inspecting.add(this);
    try {
      return `${start}${ivarNames(this).map((name) => ` ${name}=${inspect(ivar(this, name))}`)}>`;
    } finally {
      inspecting.delete(this);
    }
  },
);

provide(singletonOf(main), { inspect: () => "main", to_s: () => "main" });
