import { lambdaArity } from "../../core/blocks/lambda";
import { StandardError } from "../../core/errors/errors";
import { isClass, kindOf, type Fn } from "../../core/objects/kinds";
import { tableFor } from "../../dispatch/lookup";
import { MethodTable, type MethodGroup } from "../../dispatch/method-table";
import { COMPARABLE } from "../../dispatch/tables/collections";
import { FLOAT } from "../../dispatch/tables/numbers";
import { ANY, BOOLEAN, IDENTITY, ORDERED } from "../../dispatch/tables/objects";
import type { Route } from "./routes";

// What the runtime knows of the built-in classes lies beside the main entry's tables, never in them.

export class Layer {
  /** Stands in for the class's prototype, which is JavaScript's or is shared with the main entry. */
  readonly holder = Object.create(null) as object;
  /** The runtime's own methods, which come before the table's. */
  readonly added = new MethodTable([]);
  /** What names have meant for the receivers that have this table. */
  readonly routes = new Map<string, Route>();
  revision = -1;
}

export function layerOf(table: MethodTable): Layer {
  return (table.extension ??= new Layer()) as Layer;
}

/** Gives a class methods that only the runtime finds. */
export function extend(table: MethodTable, ...groups: MethodGroup[]): void {
  layerOf(table).added.add(...groups);
}

/** A function for each of some names, which have spaces between them. */
export function named(names: string, make: (name: string) => (...args: never[]) => unknown) {
  return Object.fromEntries(names.split(" ").map((name) => [name, make(name)]));
}

// The classes that the main entry does not tell apart.

export const FUNCTION = tableFor(() => null);
export const CLASS = new MethodTable([]);
export const PROC = new MethodTable([], [FUNCTION]);
export const INTEGER_CLASS = new MethodTable([], [FUNCTION]);
export const REGEXP_CLASS = new MethodTable([], [FUNCTION]);
export const REGEXP = new MethodTable([], [ANY]);
export const ERROR = new MethodTable([], [ANY]);
export const STANDARD_ERROR = new MethodTable([], [ERROR]);
/** Integer's table inherits Float's, and nil's that of the booleans. These are what they do not. */
export const ONLY_FLOAT = new MethodTable([]);
export const ONLY_BOOLEAN = new MethodTable([]);

for (const table of [PROC, INTEGER_CLASS, REGEXP_CLASS]) table.adopt = FUNCTION.adopt;

/** The table of a receiver to which the main entry gives `table`. */
export function refine(table: MethodTable, receiver: unknown): MethodTable {
  if (table === FUNCTION) {
    if (lambdaArity(receiver as Fn) !== undefined || !isClass(receiver)) return PROC;
    return receiver === RegExp
      ? REGEXP_CLASS
      : receiver === (BigInt as unknown)
        ? INTEGER_CLASS
        : table;
  }
  if (table !== ANY) return table;
  if (receiver instanceof Error) return receiver instanceof StandardError ? STANDARD_ERROR : ERROR;
  return "lastIndex" in (receiver as object) && kindOf(receiver) === "Regexp" ? REGEXP : table;
}

function lineage(table: MethodTable): MethodTable[] {
  if (table === ANY) return [];
  const parents = [...table.parents].reverse().flatMap(lineage);
  return table === ORDERED ? [COMPARABLE, table, ...parents] : [table, ...parents];
}

/** The tables to look in, nearest first. */
export function ancestorsOf(table: MethodTable, receiver: unknown): MethodTable[] {
  const nearest = table === FLOAT ? [ONLY_FLOAT] : table === BOOLEAN ? [ONLY_BOOLEAN] : [];
  return [...nearest, ...lineage(table), ...(isClass(receiver) ? [CLASS] : []), ANY, IDENTITY];
}
