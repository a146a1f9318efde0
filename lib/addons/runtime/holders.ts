import { RubyTypeError, StandardError } from "../../core/errors/errors";
import { frozenError, wrongType } from "../../core/errors/failures";
import { isRubyFloat, RubyFloat } from "../../core/numbers/float";
import { isClass, isObject, type Class } from "../../core/objects/kinds";
import { isNil } from "../../core/protocols/truth";
import { INSTANCE_TABLES } from "../../dispatch/lookup";
import type { MethodTable } from "../../dispatch/method-table";
import { ARRAY, HASH, SET } from "../../dispatch/tables/collections";
import { FLOAT, INTEGER } from "../../dispatch/tables/numbers";
import { ANY, NIL, TIME } from "../../dispatch/tables/objects";
import { STRING, SYMBOL } from "../../dispatch/tables/text";
import {
  CLASS,
  ERROR,
  layerOf,
  ONLY_BOOLEAN,
  ONLY_FLOAT,
  PROC,
  REGEXP,
  STANDARD_ERROR,
} from "./layers";

// Where a class keeps the methods that are defined for it.

/** JavaScript's classes are known by name in every realm. */
const NATIVE_TABLES = new Map<string, MethodTable>([
  ["Object", ANY],
  ["Number", FLOAT],
  ["BigInt", INTEGER],
  ["String", STRING],
  ["Symbol", SYMBOL],
  ["Boolean", ONLY_BOOLEAN],
  ["Function", PROC],
  ["Array", ARRAY],
  ["Map", HASH],
  ["Set", SET],
  ["Date", TIME],
  ["RegExp", REGEXP],
  ["Error", ERROR],
]);

export function isNative(value: unknown): value is Class {
  return (
    isClass(value) && /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value))
  );
}

function instancesHolder(owner: unknown): object {
  if (typeof owner !== "function" || !owner.prototype) throw wrongType(owner, "expected Class");
  if (owner === RubyFloat) return layerOf(ONLY_FLOAT).holder;
  if (owner === StandardError) return layerOf(STANDARD_ERROR).holder;
  const native = isNative(owner);
  const table = native ? NATIVE_TABLES.get(owner.name) : INSTANCE_TABLES.get(owner);
  if (table) return layerOf(table).holder;
  if (native) throw new RubyTypeError(`can't define methods for JavaScript's ${owner.name}`);
  return owner.prototype as object;
}

function singletonHolder(owner: unknown): object {
  if (isNil(owner)) return layerOf(NIL).holder;
  if (isNative(owner) && owner.name === "Object") return layerOf(CLASS).holder;
  if (Object(owner) !== owner || isRubyFloat(owner))
    throw new RubyTypeError("can't define singleton");
  return owner;
}

const known = new WeakMap<object, object>();

/** The object that has the methods of a class's instances, or if `singleton` of the owner itself. */
export function holderOf(owner: unknown, singleton = false): object {
  if (singleton) return singletonHolder(owner);
  let holder = known.get(owner as object);
  if (!holder) known.set(owner as object, (holder = instancesHolder(owner)));
  return holder;
}

/** A holder and what it inherits from, nearest first. */
export function chainOf(holder: unknown): object[] {
  const chain: object[] = [];
  let link = isObject(holder) || typeof holder === "function" ? holder : null;
  for (; link !== null; link = Object.getPrototypeOf(link) as object | null) chain.push(link);
  return chain;
}

export function putHidden(holder: object, key: PropertyKey, value: unknown): void {
  if (!Reflect.defineProperty(holder, key, { value, writable: true, configurable: true })) {
    throw frozenError(holder);
  }
}
