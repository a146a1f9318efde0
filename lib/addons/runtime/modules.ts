import { Comparable } from "../../comparable/comparable";
import { ArgumentError, RubyTypeError } from "../../core/errors/errors";
import { frozenError, wrongType } from "../../core/errors/failures";
import { isClass, METHODS, type Class } from "../../core/objects/kinds";
import { keywords } from "../../core/protocols/coercion";
import { inspect } from "../../core/protocols/inspect";
import { truthy } from "../../core/protocols/truth";
import { INSTANCE_TABLES, tableFor } from "../../dispatch/lookup";
import { MethodTable } from "../../dispatch/method-table";
import { Enumerable } from "../../enumerable/enumerable";
import { knownKey } from "./definition";
import { chainOf, holderOf, putHidden } from "./holders";
import { ancestorsOf, layerOf, refine } from "./layers";

// As in CRuby, including a module puts a copy of it into the class's chain, just above the class.

interface ModuleRecord {
  copies: object[];
  /** The modules that it includes itself, oldest first. */
  includes: Class[];
}

const records = new WeakMap<object, ModuleRecord>();
const originals = new WeakMap<object, object>();

function recordOf(holder: object): ModuleRecord {
  if (!records.has(holder)) records.set(holder, { copies: [], includes: [] });
  return records.get(holder)!;
}

export const copiesOf = (holder: object): object[] => records.get(holder)?.copies ?? [];

/** Whether a link of a chain is this holder, or a copy of it. */
export const standsFor = (link: object, holder: object): boolean =>
  link === holder || originals.get(link) === holder;

/** Lets a clone stand for its original, whose singleton methods may call `super`. */
export function noteCopy(clone: object, original: object): void {
  originals.set(clone, originals.get(original) ?? original);
}

const isMixin = (module: unknown) => module === Enumerable || module === Comparable;

function hasModule(value: unknown, holder: object): boolean {
  const isIn = (start: unknown) => chainOf(start).some((link) => standsFor(link, holder));
  const table = refine(tableFor(value), value);
  return (
    isIn(value) || ancestorsOf(table, value).some((ancestor) => isIn(layerOf(ancestor).holder))
  );
}

/** Above a class, a link has to be a class too, since `super(...)` in a constructor calls it. */
function linkAbove(holder: object): object {
  const parent = Object.getPrototypeOf(holder) as object | null;
  if (typeof holder !== "function") return Object.create(parent) as object;
  return isClass(parent) ? class extends (parent as new () => object) {} : class {};
}

function copyOf(module: Class, link: object): object {
  const holder = holderOf(module);
  const properties: Partial<PropertyDescriptorMap> = Object.getOwnPropertyDescriptors(holder);
  for (const key of ["constructor", METHODS]) delete properties[key];
  const copy = Object.defineProperties(link, properties as PropertyDescriptorMap);
  recordOf(holder).copies.push(copy);
  originals.set(copy, holder);
  putHidden(module, Symbol.hasInstance, (value: unknown) => hasModule(value, holder));
  return copy;
}

function mixedInto(mixin: Class, parent: object | null): object {
  const Base = Object.assign(function () {}, { prototype: parent });
  const link = (mixin as unknown as (base: unknown) => Class)(Base).prototype as object;
  Reflect.deleteProperty(link, "constructor");
  originals.set(link, holderOf(mixin));
  // The mixin's methods hide the definitions that the class inherits.
  for (const { name, js } of INSTANCE_TABLES.get(mixin)!.values()) {
    const key = knownKey(name);
    if (key && Object.hasOwn(link, js)) putHidden(link, key, undefined);
  }
  return link;
}

function insert(holder: object, module: Class): void {
  const source = holderOf(module);
  for (const inner of records.get(source)?.includes ?? []) insert(holder, inner);
  if (chainOf(holder).some((link) => standsFor(link, source))) return;
  if (!isMixin(module))
    return void Object.setPrototypeOf(holder, copyOf(module, linkAbove(holder)));
  if (Object.create(holder) instanceof module) return;
  if (!chainOf(holder).at(-1)?.constructor || typeof holder === "function") {
    throw new RubyTypeError(`${inspect(module)} is for the instances of your own classes`);
  }
  Object.setPrototypeOf(holder, mixedInto(module, Object.getPrototypeOf(holder) as object | null));
  // The table that was found for its instances until now lacks the mixin.
  Reflect.deleteProperty(holder, METHODS);
  putHidden(holder, METHODS, tableFor(Object.create(Object.create(holder) as object)));
}

/**
 * `include`, or with `singleton`, `extend`. A module is `Enumerable`, `Comparable`, or a class of
 * yours that has its methods, even those that are defined later.
 * @example class Greeting {}
 * class Person {}
 * defineMethod(Greeting, "hello", () => "hi");
 * includeModule(Person, Greeting);
 * [send(new Person(), "hello"), new Person() instanceof Greeting] // => ["hi", true]
 */
export function includeModule(
  owner: object,
  module: object,
  options?: { singleton?: boolean },
): void {
  const holder = holderOf(owner, truthy(keywords(options, "singleton").singleton));
  const isModule = isMixin(module) || (isClass(module) && holderOf(module) === module.prototype);
  if (!isModule) throw wrongType(module, "expected module");
  const isCyclic = chainOf(holderOf(module)).some((link) => standsFor(link, holder));
  if (isCyclic && !isMixin(module)) throw new ArgumentError("cyclic include detected");
  if (!Object.isExtensible(holder)) throw frozenError(owner);
  for (const place of [holder, ...copiesOf(holder)]) insert(place, module as Class);
  recordOf(holder).includes.push(module as Class);
  MethodTable.revision++;
}
