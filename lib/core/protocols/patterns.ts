import { isAsync, yieldOne } from "../blocks/blocks";
import { asyncRefused } from "../errors/failures";
import { RubyFloat } from "../numbers/float";
import { isFloat, isReal } from "../numbers/numeric";
import { isClass, isNative, KIND, kindOf, methodOf, type Class, type Fn } from "../objects/kinds";
import { overriding } from "../objects/modules";
import { canonical } from "../storage/key-index";
import { copyOf } from "../text/code-point-regexp";
import { symbolName } from "../text/inspect-text";
import { toStr, tryStr } from "./coercion";
import { equals, sameOrEquals, tableOf } from "./equality";
import { truthy } from "./truth";

export type Matcher = (value: unknown) => boolean;

/** JavaScript's constructors stand for Ruby's classes. They are known by name in every realm. */
const NATIVE_CLASSES = new Map<string, Matcher>([
  ["Object", () => true],
  ["Number", isReal],
  ["BigInt", (value) => typeof value === "bigint"],
  ["String", (value) => typeof value === "string"],
  ["Symbol", (value) => typeof value === "symbol"],
  ["Boolean", (value) => typeof value === "boolean"],
  ["Function", (value) => typeof value === "function"],
  ["Array", (value) => kindOf(value) === "Array"],
  ["Map", (value) => kindOf(value) === "Hash"],
  ["Set", (value) => kindOf(value) === "Set"],
  ["Date", (value) => kindOf(value) === "Time"],
  ["RegExp", (value) => kindOf(value) === "Regexp"],
]);

const classMatchers = new WeakMap<object, Matcher>([[RubyFloat, isFloat]]);

/** Lets one of our classes also match the JavaScript values that are read as its instances. */
export function matchClassWith(constructor: object, matcher: Matcher): void {
  classMatchers.set(constructor, matcher);
}

function classMatcher(pattern: Class): Matcher {
  const { caseEquals: own } = pattern as { caseEquals?: unknown };
  if (typeof own === "function") return (value) => truthy(own.call(pattern, value));
  let matcher = classMatchers.get(pattern);
  if (matcher) return matcher;
  const native = isNative(pattern);
  matcher = (native && NATIVE_CLASSES.get(pattern.name)) || ((value) => value instanceof pattern);
  classMatchers.set(pattern, matcher);
  return matcher;
}

function regexpMatcher(given: RegExp): Matcher {
  const pattern = copyOf(given, "");
  return (value) => {
    // Ruby converts twice: to see whether it can, and to match.
    const text = typeof value === "symbol" ? symbolName(value) : tryStr(value) && toStr(value);
    return text !== undefined && pattern.test(text);
  };
}

/** `pattern === value` as a function, with the work that is the same for every value done once. */
export function matcherFor(pattern: unknown): Matcher {
  if (isClass(pattern)) return classMatcher(pattern);
  if (typeof pattern === "function") {
    if (isAsync(pattern)) throw asyncRefused("a pattern");
    const arity = pattern.length;
    return (value) => truthy(yieldOne(pattern as Fn, value, arity));
  }
  const kind = kindOf(pattern);
  if (kind === "Regexp") return regexpMatcher(pattern as RegExp);
  if (kind === "Set" && !overriding(pattern as object, "caseEquals")) {
    const members = tableOf(pattern as object);
    return (value) => members.has(value);
  }
  const own = (kind === "Object" || KIND in (pattern as object)) && methodOf(pattern, "caseEquals");
  if (own) return (value) => truthy(own.call(pattern, value ?? null));
  return Number.isNaN(canonical(pattern)) ? () => false : (value) => sameOrEquals(pattern, value);
}

/**
 * Ruby's `===`: a class matches its instances, a RegExp text, a Range or Set its members, and a
 * function what it accepts. Anything else matches what it equals.
 * @example [caseEquals(String, "a"), caseEquals(range(1, 5), 7)] // => [true, false]
 */
export function caseEquals(pattern: unknown, value: unknown): boolean {
  const isPrimitive = typeof pattern !== "object" && typeof pattern !== "function";
  return isPrimitive ? equals(pattern, value) : matcherFor(pattern)(value);
}
