import { blankArray } from "../core/storage/blank-array";
import type { Layout } from "./layout";

// What Struct and Data do alike. Members are ordinary properties, so that a Proxy, a clone and a
// deep comparison see them. They can shadow any method, so nothing here calls one on the receiver.

/** Where the prototype of a Struct or Data class keeps its {@link Layout}. */
export const LAYOUT: unique symbol = Symbol("layout");

/** Data inherits from this, so that another entry point can add to it without loading it. */
export class DataExtensions {}

export type Fields = Record<string, unknown>;

/** Its class's layout, or `undefined` for anything but a Struct or a Data. */
export function layoutOf(record: object): Layout {
  return (record as { [LAYOUT]: Layout })[LAYOUT];
}

/** The names of the members, or likewise `undefined`. */
export function namesOf(record: object): string[] {
  return layoutOf(record)?.names;
}

export function read(record: object, name: string): unknown {
  return (record as Fields)[name] ?? null;
}

export function valuesOf(record: object, names = namesOf(record)): unknown[] {
  const values = blankArray(names.length);
  for (let i = 0; i < names.length; i++) values[i] = read(record, names[i]);
  return values;
}
