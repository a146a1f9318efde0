// Making objects, and the methods that all of them have.
import { inspect, lambda, NoMethodError, RubyTypeError, sym } from "ruby-enumerable";
import { defineMethod, sendSuper, sendToSelf } from "ruby-enumerable/runtime";
import { arity } from "./arguments";
import { rebind, yieldTo } from "./blocks";
import { isListed } from "./core-methods";
import { refuse } from "./host";
import { findMethod, nameOf, provide, sendAbove } from "./methods";
import {
  classOf,
  cloneSingleton,
  core,
  infoOf,
  isA,
  isModule,
  main,
  nearestClassOf,
  newModule,
  RubyObject,
  singletonOf,
  type Block,
  type Module,
} from "./modules";
import { fieldOf, ivar, ivarNames, unfrozen } from "./variables";

const COLLECTIONS = [core.Array, core.Hash, core.Set];

/** The nearest of Ruby's own classes. */
function baseOf(module: Module): Module {
  const { isBuiltIn, superclass } = infoOf(module);
  return isBuiltIn || !superclass ? module : baseOf(superclass);
}

function allocate(module: Module) {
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

/** `Class#new`. */
export function instantiate(this: Module, block: Block | null, ...args: unknown[]) {
  const object = allocate(this);
  sendToSelf(object, "initialize", args, block);
  return object;
}

export function subclassOf(parent: Module) {
  const base = baseOf(parent);
  const isOpen = [RubyObject, core.Struct, core.Data, ...COLLECTIONS].includes(base);
  if (!isOpen && !(base.prototype instanceof Error)) refuse(`a subclass of ${infoOf(base).name}`);
  const module = newModule(parent);
  if (COLLECTIONS.includes(parent)) provide(singletonOf(module), { new: instantiate });
  return module;
}

provide(core.Class, {
  new: instantiate,
  allocate(this: Module, _, ...args) {
    arity(args.length, 0);
    return allocate(this);
  },
});

provide(
  RubyObject,
  {
    initialize: (_, ...args) => arity(args.length, 0),
    initialize_copy: () => null,
    initialize_clone(_, original) {
      cloneSingleton(Object(original), Object(this));
    },
  },
  "private",
);

function isKindOf(this: unknown, _: unknown, module: unknown) {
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
    const method = sendAbove(RubyObject, this, "method", [name], null) as Block;
    const defined = findMethod(nearestClassOf(this), nameOf(name));
    return defined ? lambda(method, defined.arity) : method;
  },
});

function ivarName(given: unknown) {
  const name = nameOf(given);
  return /^@[^\d@]/.test(name) ? name : refuse(`the instance variable name '${name}'`);
}

/** `#<Point:0x…>`, whatever `to_s` the class has. */
export const addressOf = (object: unknown) => String(sendSuper(RubyObject, object, "to_s"));

const inspecting = new Set<object>();

// On the JavaScript class, since `provide` would replace the built-in values' `inspect` too.
defineMethod(RubyObject, "inspect", function (this: object) {
  const start = addressOf(this).slice(0, -1);
  if (inspecting.has(this)) return `${start} ...>`;
  inspecting.add(this);
  try {
    return `${start}${ivarNames(this).map((name) => ` ${name}=${inspect(ivar(this, name))}`)}>`;
  } finally {
    inspecting.delete(this);
  }
});

provide(singletonOf(main), { inspect: () => "main", to_s: () => "main" });
