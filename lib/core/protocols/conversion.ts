import type { ArrayView } from "../blocks/block-types";
import { ArgumentError } from "../errors/errors";
import { isRubyFloat, type RubyFloat } from "../numbers/float";
import {
  elementsOf,
  identityOf,
  isCollection,
  isObject,
  kindOf,
  pairsOf,
  type ENTRIES,
  type MEMBERS,
} from "../objects/kinds";
import type { Table } from "../storage/table";
import { inspect, toS } from "./inspect";
import { RecursionGuard } from "./recursion";

type HashToJS<K, V> = [K] extends [string]
  ? Record<K, ToJS<V>>
  : [Extract<K, string>] extends [never]
    ? Map<ToJS<K>, ToJS<V>>
    : Map<ToJS<K>, ToJS<V>> | Record<string, ToJS<V>>;

/** What {@link toJS} makes of a `T`. */
export type ToJS<T> = T extends undefined
  ? null
  : T extends RubyFloat
    ? number
    : T extends ArrayView<infer E>
      ? ToJS<E>[]
      : T extends { readonly [ENTRIES]: Table<infer K, infer V> }
        ? HashToJS<K, V>
        : T extends ReadonlyMap<infer K, infer V>
          ? Map<ToJS<K>, ToJS<V>>
          : T extends { readonly [MEMBERS]: Table<infer E, null> } | ReadonlySet<infer E>
            ? Set<ToJS<E>>
            : T extends readonly unknown[] | Record<string, unknown>
              ? { -readonly [K in keyof T]: ToJS<T[K]> }
              : T;

export function keysMerge(collection: object): ArgumentError {
  return new ArgumentError(`converting ${inspect(collection)} would merge two of its keys`);
}

/** Defining, unlike assigning, makes `__proto__` a key like any other. */
function defineEntry(record: object, key: PropertyKey, value: unknown, origin: object): void {
  if (!(key in record)) return void ((record as Record<PropertyKey, unknown>)[key] = value);
  if (Object.hasOwn(record, key)) throw keysMerge(origin);
  Object.defineProperty(record, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** The empty JavaScript container for a collection. */
function shellFor(collection: object): object {
  const kind = kindOf(collection);
  if (kind === "Array") return [];
  if (kind === "Set") return new Set();
  if (!(Symbol.iterator in collection)) return {};
  const isMap = Symbol.toStringTag in collection;
  return !isMap && pairsOf(collection).every(([key]) => typeof key === "string") ? {} : new Map();
}

type Convert = (value: unknown) => unknown;

/** Copies each collection within a value once: first an empty shell, and later what is in it. */
export function copyDeeply(
  root: unknown,
  shellFor: (origin: object) => object,
  fill: (shell: object, origin: object, convert: Convert) => void,
): unknown {
  const shells = new Map<unknown, { shell: object; origin: object }>();
  function convert(value: unknown): unknown {
    if (!isObject(value) || !isCollection(kindOf(value))) return value ?? null;
    const identity = identityOf(value);
    if (!shells.has(identity)) shells.set(identity, { shell: shellFor(value), origin: value });
    return shells.get(identity)!.shell;
  }
  const result = convert(root);
  // A Map's iterator also visits what is added on the way, so no depth needs recursion.
  for (const { shell, origin } of shells.values()) fill(shell, origin, convert);
  return result;
}

const unboxed = (value: unknown) => (isRubyFloat(value) ? value.value : value);

function fill(shell: object, origin: object, copy: Convert): void {
  const convert = (value: unknown) => copy(unboxed(value));
  if (Array.isArray(shell)) {
    for (const element of elementsOf(origin)!) shell.push(convert(element));
    return;
  }
  for (const [key, value] of pairsOf(origin)) {
    if (shell instanceof Map || shell instanceof Set) {
      const converted = convert(key);
      if (shell.has(converted)) throw keysMerge(origin);
      if (shell instanceof Set) shell.add(converted);
      else shell.set(converted, convert(value));
    } else defineEntry(shell, key as PropertyKey, convert(value), origin);
  }
}

/**
 * Copies a value deeply into plain JavaScript. An Array becomes an array and a Set a `Set`. A Hash
 * becomes an object if all its keys are strings, and a `Map` otherwise. Cycles are kept.
 * @example JSON.stringify(toJS(rb(["a", "b", "a"]).tally())) // => "{\"a\":2,\"b\":1}"
 */
export function toJS<T>(value: T): ToJS<T>;
export function toJS(root: unknown): unknown {
  return copyDeeply(unboxed(root), shellFor, fill);
}

const jsonGuard = new RecursionGuard();

function circular(): never {
  throw new ArgumentError("cannot convert a recursive structure to JSON");
}

/** What `JSON.stringify` should write: as in Ruby, keys and Symbols by their `to_s`. */
export function toJSONValue(value: unknown): unknown {
  if (typeof value === "symbol") return toS(value);
  const kind = kindOf(value);
  if (kind === "Float") return Number(value);
  if (!isObject(value) || !isCollection(kind)) return value ?? null;
  return jsonGuard.run(identityOf(value), null, circular, () => {
    if (kind === "Array") return Array.from(elementsOf(value)!, toJSONValue);
    if (kind === "Set") return pairsOf(value).map(([member]) => toJSONValue(member));
    const record = {};
    for (const [key, entry] of pairsOf(value))
      defineEntry(record, toS(key), toJSONValue(entry), value);
    return record;
  });
}
