// A Ruby class or module is a JavaScript class. What Ruby knows of it besides is in its `Info`.
import * as library from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { refuse } from "./host.mjs";

const { Comparable, Enumerable, Enumerator, RubyArray, RubyFloat, RubyHash, RubySet } = library;

/**
 * @typedef {NewableFunction | CallableFunction} Module
 * @typedef {(...values: unknown[]) => unknown} Block
 * @typedef {(this: never, block: never, ...args: never[]) => unknown} Body
 * @typedef {"public" | "protected" | "private" | "module_function"} Visibility
 */

class Info {
  /** @type {string | null} */
  name = null;
  isModule = false;
  isBuiltIn = false;
  /** @type {Module | null} */
  superclass = null;
  /** The last one included comes first. @type {Module[]} */
  includes = [];
  /** @type {Map<string, { body: Body, arity: number, visibility: Visibility }>} */
  methods = new Map();
  /** @type {Map<string, unknown>} */
  constants = new Map();
  /** @type {Set<string>} */
  privateConstants = new Set();
  /** @type {Map<string, unknown>} */
  classVariables = new Map();
  /** What the next `def` gets. @type {Visibility} */
  visibility = "public";
  /** What the runtime's `defineMethod` takes for it. @type {{ owner: object | null, singleton: boolean } | undefined} */
  target;
  /** The object whose singleton class this is. @type {object | undefined} */
  attached;
}

/** @type {WeakMap<object, Info>} */
const infos = new WeakMap();

/** @param {unknown} value @returns {value is Module} */
export const isModule = (value) => typeof value === "function" && infos.has(value);

/** @param {Module} module */
export const infoOf = (module) => /** @type {Info} */ (infos.get(module));

/** @param {Module} module @param {Partial<Info>} facts */
export function register(module, facts) {
  infos.set(
    module,
    Object.assign(new Info(), { target: { owner: module, singleton: false } }, facts),
  );
  // This is what `grep`, `all?` and the like ask a class.
  if (!("caseEquals" in module))
    Object.defineProperty(module, "caseEquals", { value: caseEquals, configurable: true });
  return module;
}

/** @this {Module} @param {unknown} value */
function caseEquals(value) {
  return isA(value, this);
}

/** The library reads a class's name from JavaScript's `name`. @param {Module} module @param {string} name */
export function christen(module, name) {
  infoOf(module).name = name;
  const property = { value: name, writable: true, configurable: true };
  Object.defineProperty(module, "name", property);
  if (module.prototype instanceof Error)
    Object.defineProperties(module.prototype, { name: property, message: property });
}

/** @param {Module | null} superclass null for a module */
export function newModule(superclass) {
  const Parent = /** @type {ObjectConstructor} */ (superclass);
  return register(Parent ? class extends Parent {} : class {}, {
    superclass,
    isModule: !superclass,
  });
}

/** Ruby's own classes and modules, by name. @type {Record<string, Module>} */
export const core = {};

/**
 * @param {string} name @param {Module | null} superclass
 * @param {{ is?: Module, owner?: object | null, singleton?: boolean, includes?: Module[] }} [how]
 * `is`: the library's class. `owner`: JavaScript's, for values that are not instances of ours.
 */
export function builtIn(
  name,
  superclass,
  { is, owner = is, singleton = false, includes = [] } = {},
) {
  const module = is ?? class {};
  const target = owner === undefined ? undefined : { owner, singleton };
  const isModule = !superclass && name !== "BasicObject";
  register(module, { name, superclass, isModule, isBuiltIn: true, includes, target });
  if (!is) christen(module, name);
  return (core[name] = module);
}

/** The class of an instance that the library makes, but does not export. @param {unknown} instance */
const classBehind = (instance) => /** @type {object} */ (instance).constructor;

const Kernel = builtIn("Kernel", null, { owner: Object });
export const RubyObject = builtIn("Object", builtIn("BasicObject", null), {
  owner: Object,
  includes: [Kernel],
});
const ordered = [builtIn("Comparable", null, { is: Comparable })];
const enumerable = [builtIn("Enumerable", null, { is: Enumerable })];
builtIn("Module", RubyObject, { owner: Object, singleton: true });
builtIn("Class", core.Module, { owner: Object, singleton: true });
builtIn("Numeric", RubyObject, { owner: Number, includes: ordered });
builtIn("Integer", core.Numeric, { owner: BigInt });
builtIn("Float", core.Numeric, { owner: RubyFloat });
builtIn("String", RubyObject, { owner: String, includes: ordered });
builtIn("Symbol", RubyObject, { owner: Symbol, includes: ordered });
builtIn("NilClass", RubyObject, { owner: null, singleton: true });
builtIn("TrueClass", RubyObject);
builtIn("FalseClass", RubyObject);
builtIn("Proc", RubyObject, { owner: Function });
builtIn("Regexp", RubyObject, { owner: RegExp });
builtIn("MatchData", RubyObject, { is: classBehind(send(/./, "match", ["."])) });
builtIn("Random", RubyObject, { is: library.Random });
builtIn("Data", RubyObject, { is: library.Data });
const collections = {
  Array: RubyArray,
  Hash: RubyHash,
  Set: RubySet,
  Range: library.Range,
  Struct: library.Struct,
  Enumerator,
};
for (const [name, is] of Object.entries(collections))
  builtIn(name, RubyObject, { is, includes: enumerable });
const enumerators = {
  Lazy: send([], "lazy"),
  Chain: send([], "chain"),
  ArithmeticSequence: send(1, "step"),
  Product: Enumerator.product([]),
};
for (const [name, instance] of Object.entries(enumerators))
  builtIn(`Enumerator::${name}`, Enumerator, { is: classBehind(instance) });
builtIn("Enumerator::Yielder", RubyObject, {
  is: classBehind(new Enumerator((y) => y.yield(y)).first()),
});

/** `self` at the top level. @type {object} */
export const main = Object.create(RubyObject.prototype);

/** @param {unknown} value @returns {Module} */
export function classOf(value) {
  if (value === null || value === undefined) return core.NilClass;
  if (typeof value === "number") return Number.isInteger(value) ? core.Integer : core.Float;
  if (typeof value === "bigint") return core.Integer;
  if (typeof value === "string") return core.String;
  if (typeof value === "symbol") return core.Symbol;
  if (typeof value === "boolean") return value ? core.TrueClass : core.FalseClass;
  if (isModule(value)) return infoOf(value).isModule ? core.Module : core.Class;
  if (typeof value === "function") return core.Proc;
  if (Array.isArray(value)) return core.Array;
  if (value instanceof RubyFloat) return core.Float;
  if (value instanceof RegExp) return core.Regexp;
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) {
    if (isModule(link.constructor)) return link.constructor;
  }
  return refuse(`the class of ${library.inspect(value)}`);
}

/** @type {WeakMap<object, Module>} */
const singletons = new WeakMap();

/** @param {unknown} value @returns {Module} */
export function singletonOf(value) {
  if (Object(value) !== value) refuse(`the singleton class of ${library.inspect(value)}`);
  const attached = /** @type {object} */ (value);
  const known = singletons.get(attached);
  if (known) return known;
  const parent = isModule(value) && infoOf(value).superclass;
  const superclass = parent ? singletonOf(parent) : classOf(value);
  const module = register(class {}, {
    superclass,
    attached,
    target: { owner: attached, singleton: true },
  });
  singletons.set(attached, module);
  return module;
}

/** @param {Module | null} module @returns {Module[]} */
export function ancestorsOf(module) {
  if (!module) return [];
  const { includes, superclass } = infoOf(module);
  const all = [module, ...includes.flatMap(ancestorsOf), ...ancestorsOf(superclass)];
  return all.filter((ancestor, at) => all.lastIndexOf(ancestor) === at);
}

/** Where the search for a value's methods starts. @param {unknown} value */
export const nearestClassOf = (value) =>
  isModule(value)
    ? singletonOf(value)
    : (singletons.get(/** @type {object} */ (value)) ?? classOf(value));

/** @param {Module | null} module @param {Module} ancestor @returns {boolean} */
export function descends(module, ancestor) {
  if (!module || module === ancestor) return module !== null;
  const { includes, superclass } = infoOf(module);
  return includes.some((inner) => descends(inner, ancestor)) || descends(superclass, ancestor);
}

/** @param {unknown} value @param {Module} module */
export const isA = (value, module) => descends(nearestClassOf(value), module);

/** A value as Ruby's messages about conversions name it. @param {unknown} value */
export const describe = (value) =>
  value === null || typeof value === "boolean"
    ? library.inspect(value)
    : String(infoOf(classOf(value)).name);
