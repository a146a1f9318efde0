import { RubyArray } from "../array/ruby-array";
import { Comparable } from "../comparable/comparable";
import { isObject, kindOf, type Class } from "../core/kinds";
import { isNil } from "../core/truth";
import { Enumerable } from "../enumerable/enumerable";
import { ArithmeticSequence } from "../enumerator/arithmetic-sequence";
import { Chain } from "../enumerator/chain";
import { Enumerator } from "../enumerator/enumerator";
import { Lazy } from "../enumerator/lazy";
import { Product } from "../enumerator/product";
import { Yielder } from "../enumerator/yielder";
import { RubyHash } from "../hash/ruby-hash";
import { Random } from "../random/random";
import { Range } from "../range/range";
import { RubySet } from "../set/ruby-set";
import * as tables from "./method-tables";
import { FLOAT, INTEGER } from "./number-methods";
import { ANY, BOOLEAN, NIL, TIME } from "./object-methods";
import { methodTable, type MethodTable, type Signature } from "./signatures";
import { STRING, SYMBOL } from "./text-methods";

/** Subclasses come before their parents. */
export const INSTANCE_TABLES = new Map<object, MethodTable>([
  [RubyArray, tables.ARRAY],
  [RubyHash, tables.HASH],
  [RubySet, tables.SET],
  [Range, tables.RANGE],
  [Lazy, tables.LAZY],
  [ArithmeticSequence, tables.SEQUENCE],
  [Product, tables.PRODUCT],
  [Enumerator, tables.ENUMERATOR],
  [Yielder, tables.YIELDER],
  [Random, tables.RANDOM],
  [Enumerable, tables.ENUMERABLE],
  [Comparable, tables.COMPARABLE],
]);

function construct(Target: new (...args: unknown[]) => unknown, ...args: unknown[]): unknown {
  return new Target(...args);
}

const WITH_BLOCK = methodTable({ "0+&": { new: construct } });
const WITH_PARTS = methodTable({ "0+": { new: construct } });
const ENUMERATOR_CLASS = methodTable({ "0+&": "produce product" }, WITH_BLOCK);

export const CLASS_TABLES = new Map<object, MethodTable>([
  [RubyArray, tables.ARRAY_CLASS],
  [RubyHash, tables.HASH_CLASS],
  [RubySet, tables.SET_CLASS],
  [Range, methodTable({ "2-3": { new: construct } })],
  [Chain, WITH_PARTS],
  [Product, WITH_PARTS],
  [ArithmeticSequence, ANY],
  [Enumerator, ENUMERATOR_CLASS],
  [Yielder, methodTable({ "0&": { new: construct } })],
  [Random, tables.RANDOM_CLASS],
]);

function tableOfClass(constructor: object | null): MethodTable {
  if (!constructor) return ANY;
  return (
    CLASS_TABLES.get(constructor) ??
    tableOfClass(Object.getPrototypeOf(constructor) as object | null)
  );
}

export function tablesOf(receiver: unknown): MethodTable[] {
  if (typeof receiver === "number") return [Number.isInteger(receiver) ? INTEGER : FLOAT];
  if (typeof receiver === "bigint") return [INTEGER];
  if (typeof receiver === "string") return [STRING];
  if (typeof receiver === "symbol") return [SYMBOL];
  if (typeof receiver === "function") return [tableOfClass(receiver), ANY];
  if (!isObject(receiver)) return [isNil(receiver) ? NIL : BOOLEAN];
  if (Array.isArray(receiver)) return [tables.ARRAY, ANY];
  const found: MethodTable[] = [];
  for (const [owner, table] of INSTANCE_TABLES)
    if (receiver instanceof (owner as Class)) found.push(table);
  const kind = found.length === 0 && kindOf(receiver);
  if (kind === "Time") return [TIME];
  if (kind === "Hash" || kind === "Set") found.push(kind === "Hash" ? tables.HASH : tables.SET);
  return [...found, ANY];
}

/** The receiver's method by Ruby's name, or if `eitherSpelling` by ours too. */
export function findSignature(
  receiver: unknown,
  name: string,
  eitherSpelling: boolean,
): Signature | undefined {
  const candidates = tablesOf(receiver);
  for (const table of candidates) if (table.has(name)) return table.get(name);
  if (!eitherSpelling) return undefined;
  return candidates.flatMap((table) => [...table.values()]).find(({ js }) => js === name);
}
