// A Ruby class or module is a JavaScript class. What Ruby knows of it besides is in its `Info`.
import * as library from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { refuse } from "./host";

const { Comparable, Enumerable, Enumerator, RubyArray, RubyFloat, RubyHash, RubySet } = library;

export type Module = NewableFunction | CallableFunction;
export type Block = (...values: unknown[]) => unknown;
export type Body = (this: never, block: never, ...args: never[]) => unknown;
export type Visibility = "public" | "protected" | "private" | "module_function";

class Info {
  name: string | null = null;
  isModule = false;
  isBuiltIn = false;
  superclass: Module | null = null;
  /** The last one included comes first. */
  includes: Module[] = [];
  methods = new Map<string, { body: Body; arity: number; visibility: Visibility }>();
  constants = new Map<string, unknown>();
  privateConstants = new Set<string>();
  classVariables = new Map<string, unknown>();
  /** What the next `def` gets. */
  visibility: Visibility = "public";
  /** What the runtime's `defineMethod` takes for it. */
  target: { owner: object | null; singleton: boolean } | undefined;
  /** The object whose singleton class this is. */
  attached: object | undefined;
}

const infos = new WeakMap<object, Info>();

export const isModule = (value: unknown): value is Module =>
  typeof value === "function" && infos.has(value);

export const infoOf = (module: Module) => infos.get(module) as Info;

export function register(module: Module, facts: Partial<Info>) {
  infos.set(
    module,
    Object.assign(new Info(), { target: { owner: module, singleton: false } }, facts),
  );
  // This is what `grep`, `all?` and the like ask a class.
  if (!("caseEquals" in module))
    Object.defineProperty(module, "caseEquals", { value: caseEquals, configurable: true });
  return module;
}

function caseEquals(this: Module, value: unknown) {
  return isA(value, this);
}

/** The library reads a class's name from JavaScript's `name`. */
export function christen(module: Module, name: string) {
  infoOf(module).name = name;
  const property = { value: name, writable: true, configurable: true };
  Object.defineProperty(module, "name", property);
  if (module.prototype instanceof Error)
    Object.defineProperties(module.prototype, { name: property, message: property });
}

/** A class, or without a superclass a module. */
export function newModule(superclass: Module | null) {
  const Parent = superclass as ObjectConstructor;
  return register(Parent ? class extends Parent {} : class {}, {
    superclass,
    isModule: !superclass,
  });
}

/** A bundler may rename a class that is declared by name. */
export const classNamed = (name: string): Module =>
  Object.defineProperty(class {}, "name", { value: name });

/** Ruby's own classes and modules, by name. */
export const core: Record<string, Module> = {};

interface Standing {
  /** The library's class. */
  is?: Module;
  /** JavaScript's class, for values that are not instances of ours. */
  owner?: object | null;
  singleton?: boolean;
  includes?: Module[];
}

export function builtIn(
  name: string,
  superclass: Module | null,
  { is, owner = is, singleton = false, includes = [] }: Standing = {},
) {
  const module = is ?? class {};
  const target = owner === undefined ? undefined : { owner, singleton };
  const isModule = !superclass && name !== "BasicObject";
  register(module, { name, superclass, isModule, isBuiltIn: true, includes, target });
  if (!is) christen(module, name);
  return (core[name] = module);
}

/** The class of an instance that the library makes, but does not export. */
const classBehind = (instance: unknown) => (instance as object).constructor;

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

/** A binary string. The library's messages name a value's class as JavaScript does. */
export class Binary extends Uint8Array {}
Object.defineProperty(Binary, "name", { value: "String" });

/** `self` at the top level. */
export const main: object = Object.create(RubyObject.prototype);

export function classOf(value: unknown): Module {
  if (value === null || value === undefined) return core.NilClass;
  if (typeof value === "number") return Number.isInteger(value) ? core.Integer : core.Float;
  if (typeof value === "bigint") return core.Integer;
  if (typeof value === "string" || value instanceof Binary) return core.String;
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

const singletons = new WeakMap<object, Module>();

export function singletonOf(value: unknown): Module {
  if (Object(value) !== value) refuse(`the singleton class of ${library.inspect(value)}`);
  const attached = value as object;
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

export function ancestorsOf(module: Module | null): Module[] {
  if (!module) return [];
  const { includes, superclass } = infoOf(module);
  const all = [module, ...includes.flatMap(ancestorsOf), ...ancestorsOf(superclass)];
  return all.filter((ancestor, at) => all.lastIndexOf(ancestor) === at);
}

/** Gives a clone what is known of its original's singleton class. The runtime copies the methods. */
export function cloneSingleton(original: object, copy: object): void {
  const known = singletons.get(original);
  if (!known) return;
  const { includes, methods } = infoOf(known);
  Object.assign(infoOf(singletonOf(copy)), { includes: [...includes], methods: new Map(methods) });
}

/** Where the search for a value's methods starts. */
export const nearestClassOf = (value: unknown) =>
  isModule(value) ? singletonOf(value) : (singletons.get(value as object) ?? classOf(value));

export function descends(module: Module | null, ancestor: Module): boolean {
  if (!module || module === ancestor) return module !== null;
  const { includes, superclass } = infoOf(module);
  return includes.some((inner) => descends(inner, ancestor)) || descends(superclass, ancestor);
}

export const isA = (value: unknown, module: Module) => descends(nearestClassOf(value), module);

/** A value as Ruby's messages about conversions name it. */
export const describe = (value: unknown) =>
  value === null || typeof value === "boolean"
    ? library.inspect(value)
    : String(infoOf(classOf(value)).name);
