import { ArgumentError, NoMethodError } from "../../core/errors/errors";
import {
  elementsOf,
  isObject,
  isPlainObject,
  kindOf,
  ownTableOf,
  pairsOf,
} from "../../core/objects/kinds";
import { handWritten } from "../../core/objects/modules";
import { isNil, truthy, type Truthy } from "../../core/protocols/truth";
import { links } from "../../enumerable/links";
import { isRange } from "../../range/bounds";

/** Ruby's `[[:space:]]`. JavaScript's `\s` lacks U+0085 and adds the byte-order mark. */
const NOT_SPACE = /\P{White_Space}/u;

/** What a method that the user wrote answers, under the first of its spellings that exists. */
export function usersAnswer(value: unknown, name: string, otherName?: string): unknown {
  if (!isObject(value)) return undefined;
  const method = handWritten(value, name) ?? (otherName && handWritten(value, otherName));
  return method ? (method.call(value) ?? null) : undefined;
}

/** `blank?` for a value that has not written its own. */
export function isBlankItself(value: unknown): boolean {
  if (typeof value === "string") return !NOT_SPACE.test(value);
  if (typeof value === "symbol") return !value.description;
  if (!isObject(value)) return isNil(value) || value === false;
  const size = elementsOf(value)?.length ?? ownTableOf(value)?.size;
  if (size !== undefined) return size === 0;
  if (value instanceof Uint8Array)
    return value.every((byte) => byte === 32 || (byte >= 9 && byte <= 13));
  const kind = kindOf(value);
  if (kind === "Hash" || kind === "Set") {
    if (isPlainObject(value)) for (const key in value) if (Object.hasOwn(value, key)) return false;
    return (
      (value instanceof Map || value instanceof Set ? value.size : pairsOf(value).length) === 0
    );
  }
  return truthy(usersAnswer(value, "isEmpty", "empty"));
}

/**
 * `blank?`: whether a value is nil, false, text of nothing but white space, or empty. Your own
 * classes take part with `isBlank` or `isEmpty`.
 * @example [isBlank(" \n"), isBlank({}), isBlank(0)] // => [true, true, false]
 */
export function isBlank(value: unknown): boolean {
  const own = usersAnswer(value, "isBlank", "blank");
  return own === undefined ? isBlankItself(value) : truthy(own);
}

/**
 * `present?`: whether a value is not {@link isBlank}.
 * @example rb(["a", "", null]).select(isPresent) // => ["a"]
 */
export function isPresent<T>(value: T): value is Truthy<T> {
  const own = usersAnswer(value, "isPresent", "present");
  return own === undefined ? !isBlank(value) : truthy(own);
}

/**
 * `presence`: the value, or `null` if it is blank.
 * @example presence(" ") ?? "none" // => "none"
 */
export function presence<T>(value: T): Truthy<T> | null {
  return isPresent(value) ? value : null;
}

/**
 * `in?`: whether a collection or a string includes the value, or a Range covers it.
 * @throws ArgumentError if it has no `include?`.
 * @example [isIn(2, range(1, 3)), isIn("x", ["a"])] // => [true, false]
 */
export function isIn(value: unknown, collection: object | string): boolean {
  try {
    return truthy(links.invoke(collection, isRange(collection) ? "cover?" : "include?", [value]));
  } catch (error) {
    if (!(error instanceof NoMethodError)) throw error;
    throw new ArgumentError("The parameter passed to #in? must respond to #include?");
  }
}

/**
 * `presence_in`: the value if it {@link isIn} a collection, or else `null`.
 * @example [presenceIn("asc", ["asc", "desc"]), presenceIn("up", ["asc", "desc"])] // => ["asc", nil]
 */
export function presenceIn<T>(value: T, collection: object | string): NonNullable<T> | null {
  return isIn(value, collection) ? (value ?? null) : null;
}
