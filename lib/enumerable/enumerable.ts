import type { NotFunction } from "../core/blocks/block-types";
import { takeOptionalBlock } from "../core/blocks/blocks";
import { KIND, type Class } from "../core/objects/kinds";
import { brandMixin, subclassForMixin } from "../core/objects/mixins";
import { alias, defineMethod, include, instanceMethod } from "../core/objects/modules";
import type { Enumerator } from "../enumerator/enumerator";
import { aliasIterators } from "./aliases";
import { runSource } from "./iteration/doors";
import { deferredSource } from "./iteration/source";
import { inheritedSource } from "./iteration/source-of";
import { Chunking } from "./methods/chunking";
import { Converting } from "./methods/converting";
import { Filtering, Selecting } from "./methods/filtering";
import { Grouping } from "./methods/grouping";
import { Indexing, Iterating } from "./methods/iterating";
import { Mapping } from "./methods/mapping";
import { Ordering } from "./methods/ordering";
import { Searching } from "./methods/searching";
import { Slicing } from "./methods/slicing";
import { Summing } from "./methods/summing";
import { Leading, Taking } from "./methods/taking";
import { Zipping } from "./methods/zipping";
import { Kernel, Presentation } from "./mixins/kernel";

/** The methods whose types every collection shares, a Lazy too. */
export interface Consuming<T, V>
  extends Converting<T, V>, Grouping<T>, Leading<T>, Ordering<T>, Searching<T, V>, Summing<T> {}

/** Enumerable without the groups whose types a Hash (Selecting) or an Enumerator (Indexing) changes. */
export interface Common<T, V>
  extends
    Consuming<T, V>,
    Chunking<T>,
    Filtering<T, V>,
    Iterating<T, V>,
    Mapping<T, V>,
    Slicing<T>,
    Taking<T, V>,
    Zipping<T>,
    Kernel<T, V> {}

/**
 * Ruby's Enumerable over elements `T`. Where `each` yields several values, `T` is the tuple of them
 * and `V` is the first.
 */
export interface Enumerable<out T = unknown, out V = T>
  extends Common<T, V>, Indexing<T>, Selecting<T> {}

/** What our own collections show to `JSON.stringify` and `String`. */
export interface Presented {
  toJSON(): unknown;
  toString(): string;
}

/** Loose enough for any hand-written `each` to override. */
export interface WithEach<T> {
  each<E = Enumerator<T, this>>(...none: never[]): NoInfer<E>;
  each(...args: (((element: T) => unknown) | NotFunction | object)[]): unknown;
}

type Mixed<B extends Class> = Omit<B, "prototype"> &
  (new <T = unknown, V = T>(
    ...args: ConstructorParameters<B>
  ) => InstanceType<B> & Enumerable<T, V> & WithEach<T>);

const BRAND = Symbol("Enumerable");

/** Holds Enumerable's own methods, from where every collection gets them. */
export class EnumerableMethods {}

include(
  EnumerableMethods,
  Chunking,
  Converting,
  Filtering,
  Grouping,
  Indexing,
  Iterating,
  Leading,
  Mapping,
  Ordering,
  Searching,
  Selecting,
  Slicing,
  Summing,
  Taking,
  Zipping,
);
aliasIterators(EnumerableMethods, {
  collect: "map",
  collectConcat: "flatMap",
  filter: "select",
  detect: "find",
});
alias(EnumerableMethods, { member: "include", reduce: "inject", entries: "toA" });
defineMethod(EnumerableMethods, BRAND, () => true);
alias(Kernel, { enumFor: "toEnum" });

/** Ruby's `super`, from a collection's own version of an Enumerable method. */
export function callEnumerable(receiver: object, name: string, ...args: unknown[]): unknown {
  return instanceMethod(EnumerableMethods, name).apply(receiver, args);
}

/** What a class gets from the mixin only if it has nothing by that name. */
class Defaults {
  each(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    const source = deferredSource(() => inheritedSource(this, args));
    return runSource(this, { name: "each", args }, block, source);
  }
}

include(Defaults, Kernel);

/** The classes that have a copy of Enumerable's methods, for an entry point that adds more. */
export const includers: WeakRef<Class>[] = [];

/** Makes a class one of our collections. Its groups override Enumerable, and it overrides them. */
export function includeCollection(target: Class, ...groups: Class[]): void {
  include(target, Kernel, EnumerableMethods, Presentation, ...groups);
  includers.push(new WeakRef(target));
  if (!(KIND in target.prototype))
    Object.defineProperty(target.prototype, KIND, { value: "Object" });
}

/**
 * Ruby's `include Enumerable`. Extend its result, and write `each(block)` or `*[Symbol.iterator]()`.
 * `value instanceof Enumerable` holds for such classes and for all our collections.
 * @example new (class extends Enumerable()<number> { *[Symbol.iterator]() { yield 2; yield 1; } })().sort() // => [1, 2]
 */
export function Enumerable(): new <T = unknown, V = T>() => Enumerable<T, V> & WithEach<T>;
export function Enumerable<B extends Class>(Base: B): Mixed<B>;
export function Enumerable(Base?: unknown): unknown {
  const Mixed = subclassForMixin("Enumerable", Base, new.target);
  include(Mixed, EnumerableMethods);
  includers.push(new WeakRef(Mixed));
  for (const name of Reflect.ownKeys(Defaults.prototype)) {
    if (!(name in Mixed.prototype)) defineMethod(Mixed, name, instanceMethod(Defaults, name));
  }
  return Mixed;
}

brandMixin(Enumerable, BRAND);
