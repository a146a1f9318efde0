import { RubyArray } from "../array/ruby-array";
import { Comparable } from "../comparable/comparable";
import { RubyTypeError } from "../core/errors/errors";
import { RubyFloat } from "../core/numbers/float";
import {
  isDecimal,
  isPlainDate,
  isPlainObject,
  kindOf,
  methodOf,
  METHODS,
  ownTableOf,
  type Class,
  type Kind,
} from "../core/objects/kinds";
import { isOrderedValue } from "../core/objects/value-types";
import { losslessTableOf } from "../core/protocols/coercion";
import { inspect } from "../core/protocols/inspect";
import type { Table } from "../core/storage/table";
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
import { MethodTable, type Adopt, type Signature } from "./method-table";
import { DECIMAL, FLOAT, INTEGER } from "./tables/numbers";
import { ANY, BOOLEAN, DATE, IDENTITY, NIL, ORDERED, TIME } from "./tables/objects";
import { STRING, SYMBOL } from "./tables/text";
import * as tables from "./tables/collections";

// Which table has a value's methods.

/** Subclasses come after their parents. `tables/structs.ts` adds Struct and Data. */
export const INSTANCE_TABLES = new Map<object, MethodTable>([
  [Comparable, tables.COMPARABLE],
  [Enumerable, tables.ENUMERABLE],
  [Random, tables.RANDOM],
  [Yielder, tables.YIELDER],
  [Enumerator, tables.ENUMERATOR],
  [Product, tables.PRODUCT],
  [ArithmeticSequence, tables.SEQUENCE],
  [Lazy, tables.LAZY],
  [Range, tables.RANGE],
  [RubySet, tables.SET],
  [RubyHash, tables.HASH],
  [RubyArray, tables.ARRAY],
]);

export const CLASS_TABLES = new Map<object, MethodTable>([
  [RubyArray, tables.ARRAY_CLASS],
  [RubyHash, tables.HASH_CLASS],
  [RubySet, tables.SET_CLASS],
  [Range, tables.RANGE_CLASS],
  [Chain, tables.COMPOSITE_CLASS],
  [Product, tables.COMPOSITE_CLASS],
  [ArithmeticSequence, ANY],
  [Enumerator, tables.ENUMERATOR_CLASS],
  [Yielder, tables.YIELDER_CLASS],
  [Random, tables.RANDOM_CLASS],
]);

export const itself: Adopt = (receiver) => receiver;

/** A table of what every value has and of `parents`, for receivers that `adopt` stands in for. */
export function complete(parents: MethodTable[], adopt?: Adopt): MethodTable {
  return Object.assign(new MethodTable([], [ANY, ...parents]), { adopt });
}

/** A plain object, `Map` or `Set` is read through a copy, which must not take a change. */
function copying(wrap: (table: Table<unknown, null>) => object, alsoChanging?: string): Adopt {
  return (receiver, { name }) => {
    if (ownTableOf(receiver as object)) return receiver;
    if (name.endsWith("!") || tables.MUTATORS.has(name) || name === alsoChanging) {
      throw new RubyTypeError(
        `'${name}' would change a copy of ${inspect(receiver)}: call it on rb(...) instead`,
      );
    }
    return wrap(losslessTableOf(receiver as object) as Table<unknown, null>);
  };
}

const viewOf: Adopt = (array) => (Array.isArray(array) ? new RubyArray(array) : array);
const PLAIN_ARRAY = complete([tables.ARRAY], viewOf);

/** For the objects that are read as one of Ruby's classes, but are not ours. */
const KIND_TABLES: Partial<Record<Kind, MethodTable>> = {
  Array: PLAIN_ARRAY,
  Hash: complete(
    [tables.HASH, IDENTITY],
    copying((entries) => new RubyHash(entries)),
  ),
  Set: complete(
    [tables.SET, IDENTITY],
    copying((members) => new RubySet(members), "merge"),
  ),
  Time: TIME,
};

for (const table of [INTEGER, FLOAT, DECIMAL, STRING, SYMBOL, NIL, BOOLEAN, TIME])
  table.adopt = itself;

function attach(holder: object, table: MethodTable): void {
  Object.defineProperty(holder, METHODS, { value: table, configurable: true });
}

attach(RubyFloat.prototype, FLOAT);
for (const [owner, table] of CLASS_TABLES) attach(owner, complete([table], itself));
for (const [owner, table] of INSTANCE_TABLES) attach((owner as Class).prototype, complete([table]));

/** Where a Struct or a Data has the function that makes a table of its members' readers and writers. */
export const ACCESSORS: unique symbol = Symbol("accessors");

const FUNCTION = complete([], itself);
const mixedTables = new Map<string, MethodTable>();
const tablesByPrototype = new WeakMap<object, MethodTable>();

/** The table for an instance of the user's class, which may have our mixins. */
function tableOfInstance(receiver: object): MethodTable {
  if (isPlainDate(receiver)) return DATE;
  if (isDecimal(receiver)) return DECIMAL;
  const owners = [...INSTANCE_TABLES].filter(([owner]) => receiver instanceof (owner as Class));
  if (owners.length === 0) return KIND_TABLES[kindOf(receiver)] ?? ANY;
  const parents = owners.map(([, table]) => table);
  const accessors = methodOf(receiver, ACCESSORS)?.(receiver) as MethodTable | undefined;
  if (accessors) return complete([...parents, accessors]);
  const key = owners.map(([owner]) => inspect(owner)).join();
  if (!mixedTables.has(key)) mixedTables.set(key, complete(parents));
  return mixedTables.get(key)!;
}

function tableOfForeign(receiver: object): MethodTable {
  const prototype = Object.getPrototypeOf(receiver) as object;
  let table = tablesByPrototype.get(prototype);
  if (!table) {
    if (isPlainObject(receiver)) return KIND_TABLES[kindOf(receiver)] ?? ANY;
    tablesByPrototype.set(prototype, (table = tableOfInstance(receiver)));
  }
  // A class may be declared a value after its first use.
  return table === ANY && isOrderedValue(receiver) ? ORDERED : table;
}

type WithTable = { [METHODS]?: MethodTable };

/** The one table that has all of a value's methods, apart from those that the user wrote. */
export function tableFor(receiver: unknown): MethodTable {
  if (typeof receiver === "number") return Number.isInteger(receiver) ? INTEGER : FLOAT;
  if (typeof receiver === "object") {
    if (receiver === null) return NIL;
    if (Array.isArray(receiver)) return PLAIN_ARRAY;
    return (receiver as WithTable)[METHODS] ?? tableOfForeign(receiver);
  }
  if (typeof receiver === "string") return STRING;
  if (typeof receiver === "symbol") return SYMBOL;
  if (typeof receiver === "bigint") return INTEGER;
  if (typeof receiver === "function") return (receiver as WithTable)[METHODS] ?? FUNCTION;
  return receiver === undefined ? NIL : BOOLEAN;
}

/** The receiver's method by Ruby's name, or if `eitherSpelling` by ours too. */
export function findSignature(
  receiver: unknown,
  name: string,
  eitherSpelling: boolean,
): Signature | undefined {
  const table = tableFor(receiver);
  return eitherSpelling ? table.getEither(name) : table.get(name);
}
