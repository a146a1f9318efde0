import type { Decimal } from "../numbers/decimal";
import type { Store } from "../storage/store";
import type { Table } from "../storage/table";

// These keys are shared by all installed copies of the package. Each is a getter on the prototype,
// over an ordinary property such as "@store": deep comparisons, clones and proxies see only those.

/** Where a `RubyArray` keeps its elements. */
export const STORE: unique symbol = Symbol.for("ruby-enumerable.store");
/** Where a `RubyHash` keeps its entries. */
export const ENTRIES: unique symbol = Symbol.for("ruby-enumerable.entries");
/** Where a `RubySet` keeps its members. */
export const MEMBERS: unique symbol = Symbol.for("ruby-enumerable.members");

/** Where the prototype of one of our classes says what {@link Kind} its instances are. */
export const KIND: unique symbol = Symbol.for("ruby-enumerable.kind");

/** Where the prototype of one of our classes keeps the table that `send` looks in. */
export const METHODS: unique symbol = Symbol("methods");

/** Where an object with a `method_missing` or the like keeps its {@link MadeUp}. */
export const MADE_UP: unique symbol = Symbol("made up");

/** The way to an object's conversions, by Ruby's names, where its properties do not tell. */
export interface MadeUp {
  has(receiver: object, name: string): boolean;
  /** Answers `undefined` if there is no such method. */
  attempt(receiver: object, name: string): unknown;
}

export const madeUpBy = (value: unknown): MadeUp | undefined =>
  isObject(value) ? (value as { [MADE_UP]?: MadeUp })[MADE_UP] : undefined;

/** The Ruby class that the protocols read an object as. */
export type Kind = "Array" | "Hash" | "Set" | "Float" | "Time" | "Regexp" | "Bytes" | "Object";

/** Any function, as the library calls it. */
export type Fn = (...values: unknown[]) => unknown;

/** Any class. */
export type Class<T = unknown> = abstract new (...args: never[]) => T;

interface Inside {
  [KIND]?: Kind;
  [STORE]?: Store<unknown>;
  [ENTRIES]?: Table;
  [MEMBERS]?: Table;
}

/** An object literal with one of these methods is a small object of its own, not a record. */
const PROTOCOL = new Set(
  `equals eql hash compare caseEquals inspect toS succ plus coerce toAry toInt toStr toHash toF
   each eachEntry call rand dig`.split(/\s+/),
);

const KINDS_BY_TAG = new Map<string, Kind>([
  ["[object Map]", "Hash"],
  ["[object Set]", "Set"],
  ["[object Date]", "Time"],
  ["[object RegExp]", "Regexp"],
  ["[object Uint8Array]", "Bytes"],
]);

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Unlike `instanceof`, the tag also knows objects from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** Whether this is an object literal, of any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  return isObject(value) && isRoot(Object.getPrototypeOf(value) as object | null);
}

function isRoot(parent: object | null): boolean {
  if (parent === Object.prototype || parent === null) return true;
  return Object.getPrototypeOf(parent) === null && Object.hasOwn(parent, "isPrototypeOf");
}

function isRecord(value: Record<PropertyKey, unknown>): boolean {
  if (value[Symbol.iterator] !== undefined) return false;
  for (const key in value) if (typeof value[key] === "function" && PROTOCOL.has(key)) return false;
  return true;
}

/** The prototype of the last object that was of no kind. Its like are apt to follow. */
let ordinary: unknown;

export function kindOf(value: unknown): Kind {
  if (!isObject(value)) return "Object";
  if (Array.isArray(value)) return "Array";
  const own = (value as Inside)[KIND];
  if (own) return own;
  const parent = Object.getPrototypeOf(value) as object | null;
  if (parent === ordinary) return "Object";
  const isLiteral = isRoot(parent);
  if (isLiteral && isRecord(value as Record<PropertyKey, unknown>)) return "Hash";
  const tag = tagOf(value);
  if (tag !== "[object Object]") return KINDS_BY_TAG.get(tag) ?? "Object";
  // The tag of these two is not their prototype's to give.
  if (!isLiteral && !(value instanceof Date || value instanceof RegExp)) ordinary = parent;
  return "Object";
}

export function isCollection(kind: Kind): boolean {
  return kind === "Array" || kind === "Hash" || kind === "Set";
}

/** Ruby's BigDecimal, known by the shape that decimal.js, big.js and bignumber.js share. */
export function isDecimal(value: unknown): value is Decimal {
  if (!isObject(value) || !asMethod((value as Decimal).toExponential)) return false;
  return "s" in value && "e" in value && ("cmp" in value || "comparedTo" in value);
}

export function isTemporal(value: unknown): boolean {
  return tagOf(value).startsWith("[object Temporal.");
}

/** Ruby's Date, from the engine or from any polyfill. */
export function isPlainDate(value: unknown): boolean {
  return tagOf(value) === "[object Temporal.PlainDate]";
}

export function storeOf(value: unknown): Store<unknown> | undefined {
  return isObject(value) ? (value as Inside)[STORE] : undefined;
}

/** The elements of a plain array or a `RubyArray`, to read. */
export function elementsOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) ? value : storeOf(value)?.elements;
}

/** The table inside a `RubyHash` or a `RubySet`. */
export function ownTableOf(value: object): Table | undefined {
  return (value as Inside)[ENTRIES] ?? (value as Inside)[MEMBERS];
}

/** The entries of anything of the kind Hash or Set. A member's value is nil. */
export function pairsOf(value: object): [unknown, unknown][] {
  const table = ownTableOf(value);
  if (table) return table.collect((key, entry) => [key, entry]);
  if (isPlainObject(value)) {
    const pairs = Object.keys(value).map((key): [unknown, unknown] => [key, value[key]]);
    for (const key of Object.getOwnPropertySymbols(value)) {
      if (Object.prototype.propertyIsEnumerable.call(value, key)) pairs.push([key, value[key]]);
    }
    return pairs;
  }
  if (kindOf(value) === "Hash") return [...(value as Map<unknown, unknown>)];
  return Array.from(value as Set<unknown>, (member) => [member, null]);
}

/** What makes an object the one it is: all views of an array are that array. */
export function identityOf(value: unknown): unknown {
  return storeOf(value)?.items ?? value ?? null;
}

/** An object's method, if it has one by that name. Primitives and plain arrays have none. */
export function methodOf(value: unknown, name: PropertyKey): Fn | undefined {
  if (!isObject(value) || Array.isArray(value)) return undefined;
  return asMethod((value as Record<PropertyKey, unknown>)[name]);
}

/** The methods that the protocols ask every element for. */
export type Asked = Partial<Record<"compare" | "eql" | "equals" | "hash" | "toHash", unknown>>;

/** {@link methodOf} for a caller that has read the property itself, which is several times faster. */
export function asMethod(property: unknown): Fn | undefined {
  return typeof property === "function" ? (property as Fn) : undefined;
}

/** Whether this is a class or a built-in constructor, as opposed to a function to call. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== "function" || !("prototype" in value)) return false;
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** Whether the engine made this function. A bound function is its user's. */
export function isNative(value: unknown): boolean {
  if (typeof value !== "function" || /^bound /.test(value.name)) return false;
  return /\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));
}
