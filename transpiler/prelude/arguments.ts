// Splats, keywords and parameters.
import { ArgumentError, inspect, RubyArray, RubyHash, RubyTypeError, sym } from "ruby-enumerable";
import { keywords as passKeywords, takeKeywords, trySend } from "ruby-enumerable/runtime";
import { classOf, describe, infoOf } from "./modules";

export type Hash = RubyHash<unknown, unknown>;

export const hashOf = (pairs: [unknown, unknown][]): Hash => RubyHash.of(pairs);

let latest: Hash | undefined;

/** A call's last argument, or nothing for `**{}`. */
export const keywords = (hash: Hash) => passKeywords((latest = hash));

/** Runs code between a call's keywords and the call itself. */
export function aside<T>(code: () => T): T {
  const kept = takeKeywords([latest]);
  const result = code();
  if (kept) keywords(kept);
  return result;
}

/** The elements of an Array, or of what converts to one. */
export function elementsOf(value: unknown, conversion = "to_ary"): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof RubyArray) return [...value];
  const converted = typeof value === "object" ? trySend(value, conversion) : null;
  if (converted === null || converted === undefined) return undefined;
  if (Array.isArray(converted) || converted instanceof RubyArray) return [...converted];
  throw badConversion(value, "Array", conversion, converted);
}

export function badConversion(value: unknown, target: string, method: string, result: unknown) {
  const [name, given] = [value, result].map((one) => infoOf(classOf(one)).name);
  return new RubyTypeError(`can't convert ${name} to ${target} (${name}#${method} gives ${given})`);
}

/** `*value`. */
export const splat = (value: unknown) => elementsOf(value, "to_a") ?? [value];

/** `**value`. */
export function pairsOf(value: unknown) {
  if (value === null) return [];
  const hash = value instanceof RubyHash ? value : trySend(value, "to_hash");
  if (hash instanceof RubyHash) return [...(hash as Hash)];
  if (hash !== undefined) throw badConversion(value, "Hash", "to_hash", hash);
  throw new RubyTypeError(`no implicit conversion of ${describe(value)} into Hash`);
}

/** The values for `a, b = value`, or with `after` for `a, *b, c = value`. */
export function destructure(value: unknown, before: number, after?: number) {
  const list = elementsOf(value) ?? [value];
  const parts = [];
  for (let at = 0; at < before; at++) parts.push(list[at] ?? null);
  if (after === undefined) return parts;
  const end = Math.max(before, list.length - after);
  parts.push(list.slice(before, end));
  for (let at = end; at < end + after; at++) parts.push(list[at] ?? null);
  return parts;
}

const NONE: unknown[] = [];

/** Checks the number of arguments. The message also names the keywords that are `needed`. */
export function arity(given: number, least: number, most: number = least, needed?: string[]) {
  // Keywords that a method takes as a Hash are one from here on.
  takeKeywords(NONE);
  if (given >= least && given <= most) return;
  const expected = most === least ? least : most === Infinity ? `${least}+` : `${least}..${most}`;
  const note = needed?.length ? `; required ${listed(needed)}` : "";
  throw new ArgumentError(
    `wrong number of arguments (given ${given}, expected ${expected}${note})`,
  );
}

const listed = (names: string[]) => `keyword${names.length > 1 ? "s" : ""}: ${names.join(", ")}`;

/** How many parameters there are of each kind. */
interface Shape {
  required?: number;
  optional?: number;
  rest?: boolean;
  post?: number;
  keywords?: string[];
  /** The keywords that have no default. */
  needed?: string[];
  /** Whether there is a `**options`. */
  options?: boolean;
  /** Whether they are a block's, which takes any number of arguments. */
  loose?: boolean;
}

/** The value of each parameter in order, with `undefined` where its default is due. */
export function bind(args: unknown[], shape: Shape) {
  const { required = 0, optional = 0, rest = false, post = 0, keywords = [], needed = [] } = shape;
  const takesKeywords = keywords.length > 0 || shape.options;
  const given = takesKeywords ? takeKeywords(args) : undefined;
  const missing = needed.filter((name) => !given?.hasKey(sym(name)));
  const least = required + post;
  if (!shape.loose) arity(args.length, least, rest ? Infinity : least + optional, missing);
  const spreads = shape.loose && args.length === 1 && least + optional + Number(rest) > 1;
  const list = (spreads && elementsOf(args[0])) || args;

  let at = 0;
  const bound = [];
  for (let count = 0; count < required; count++) bound.push(list[at++] ?? null);
  for (let count = 0; count < optional; count++)
    bound.push(at < list.length - post ? list[at++] : undefined);
  if (rest) bound.push(list.slice(at, (at = Math.max(at, list.length - post))));
  for (let count = 0; count < post; count++) bound.push(list[at++] ?? null);
  if (!takesKeywords) return bound;

  if (missing.length > 0)
    throw new ArgumentError(`missing ${listed(missing.map((name) => inspect(sym(name))))}`);
  const others = given?.dup() ?? hashOf([]);
  for (const key of keywords.map(sym))
    bound.push(others.hasKey(key) ? others.delete(key) : undefined);
  if (shape.options || others.isEmpty()) return [...bound, others];
  throw new ArgumentError(`unknown ${listed([...others.keys()].map((key) => inspect(key)))}`);
}
