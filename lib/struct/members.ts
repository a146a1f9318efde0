import { ArgumentError } from "../core/errors/errors";
import { isPlainObject, pairsOf, type Class } from "../core/objects/kinds";
import { snakeName, sym, toName, type MethodName } from "../core/objects/names";
import { toLong } from "../core/protocols/coercion";
import { links } from "../enumerable/links";

// What Struct and Data do alike. Members are ordinary properties, so that a Proxy, a clone and a
// deep comparison see them. They can shadow any method, so nothing here calls one on the receiver.

/** Where the prototype of a Struct or Data class keeps the names of its members. */
export const NAMES: unique symbol = Symbol("names");

/** Data inherits from this, so that another entry point can add to it without loading it. */
export class DataExtensions {}

type Fields = Record<string, unknown>;

/** The names of the members, or `undefined` for anything but a Struct or a Data. */
export function namesOf(record: object): string[] {
  return (record as { [NAMES]: string[] })[NAMES];
}

export function read(record: object, name: string): unknown {
  return (record as Fields)[name] ?? null;
}

export function valuesOf(record: object): unknown[] {
  return namesOf(record).map((name) => read(record, name));
}

export function fieldsOf(record: object): Map<symbol, unknown> {
  return new Map(namesOf(record).map((name) => [sym(name), read(record, name)]));
}

export function isName(key: unknown): key is MethodName {
  return typeof key === "string" || typeof key === "symbol";
}

/** The member that a name, in either spelling, or an offset stands for. */
export function memberAt(names: string[], key: unknown): string | undefined {
  if (!isName(key)) return names.at(toLong(key));
  const name = toName(key);
  return names.includes(name) ? name : names.find((own) => snakeName(own) === snakeName(name));
}

/** Gives every member its value, by position and then by keyword. Answers the unknown keywords. */
export function fill(record: object, names: string[], list: unknown[], keywords?: unknown) {
  const unknown: unknown[] = [];
  for (let i = 0; i < names.length; i++) (record as Fields)[names[i]] = list[i] ?? null;
  for (const [key, value] of keywords ? pairsOf(keywords) : []) {
    const name = memberAt(names, key);
    if (name === undefined) unknown.push(key);
    else (record as Fields)[name] = value ?? null;
  }
  return unknown;
}

/** Whether the arguments are keywords. Only an object literal on its own counts as such. */
export function areKeywords(args: unknown[]): boolean {
  return args.length === 1 && isPlainObject(args[0]);
}

/** A new subclass of Struct or of Data. */
export function defineClass(Base: Class, kind: string, members: unknown[]): Class {
  const names = members.map(toName);
  names.forEach((name, i) => {
    if (name.endsWith("=") || name in Object.prototype) {
      throw new ArgumentError(`invalid ${kind} member: ${name}`);
    }
    if (names.indexOf(name) < i) throw new ArgumentError(`duplicate member: ${name}`);
  });
  // Returning it directly leaves it without a name.
  return class extends (Base as new (...args: unknown[]) => object) {
    static new(...args: unknown[]): object {
      return new this(...args);
    }

    static of(...args: unknown[]): object {
      return new this(...args);
    }

    static members(): unknown {
      return links.array(names.map(sym));
    }

    get [NAMES]() {
      return names;
    }
  };
}
