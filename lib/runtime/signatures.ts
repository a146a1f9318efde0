import type { Fn } from "../core/kinds";
import { jsName } from "../core/names";

/** What `send` knows of a Ruby method. */
export interface Signature {
  /** Ruby's name. */
  name: string;
  /** Our name. */
  js: string;
  min: number;
  max: number;
  takesBlock: boolean;
  /** Whether it answers an Enumerator when it has no block. */
  enumerates: boolean;
  /** For a receiver that has no methods of ours, the function that takes it first. */
  standalone?: Fn;
}

/** Signatures by Ruby's name. */
export type MethodTable = ReadonlyMap<string, Signature>;

/**
 * How many arguments a method takes (`1`, `0-2`, `1+`), and then `&` if it takes a block, or `E` if
 * it also answers an Enumerator without one.
 */
type Shape = `${number}${"" | "+" | `-${number}`}${"" | "&" | "E"}`;

type Standalone = (...args: never[]) => unknown;

/** Builds a table from names, or from standalone functions, grouped by shape. */
export function methodTable(
  groups: Partial<Record<Shape, string | Record<string, Standalone>>>,
  ...inherited: MethodTable[]
): MethodTable {
  const table = new Map(inherited.flatMap((parent) => [...parent]));
  for (const [shape, group = ""] of Object.entries(groups)) {
    const [, least, more, most = least, block] = /(\d)(\+)?-?(\d)?(.?)/.exec(shape)!;
    const functions = typeof group === "string" ? undefined : group;
    for (const name of functions ? Object.keys(functions) : (group as string).split(/\s+/)) {
      table.set(name, {
        name,
        js: jsName(name),
        min: Number(least),
        max: more ? Infinity : Number(most),
        takesBlock: block !== "",
        enumerates: block === "E",
        standalone: functions?.[name] as Fn | undefined,
      });
    }
  }
  return table;
}

/** The same methods under other names of ours, where the rules give the wrong one. */
export function withNames(table: MethodTable, names: Record<string, string>): MethodTable {
  const renamed = new Map(table);
  for (const [name, js] of Object.entries(names)) renamed.set(name, { ...table.get(name)!, js });
  return renamed;
}
