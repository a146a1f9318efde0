import { className, nameOfClass } from "../objects/class-names";
import {
  inspectLabel,
  inspectNumber,
  inspectString,
  inspectSymbol,
  inspectTime,
  regexpFlags,
  symbolName,
} from "../text/inspect-text";
import {
  elementsOf,
  identityOf,
  isClass,
  isObject,
  kindOf,
  methodOf,
  objectId,
  pairsOf,
} from "../objects/kinds";
import { RecursionGuard } from "./recursion";
import { isNil } from "./truth";

const guard = new RecursionGuard();

/** Inspects the inside of `value` with `body`, or answers `mark` when it is met within itself. */
export function inspectNested(value: object, mark: string, body: () => string): string {
  return guard.run(identityOf(value), null, () => mark, body);
}

/** `#<Name:0x…`, open for more. */
function objectPrefix(value: object): string {
  return `#<${className(value)}:0x${(objectId(value) * 8).toString(16).padStart(16, "0")}`;
}

export function inspectList(values: readonly unknown[]): string {
  return Array.from(values, inspect).join(", ");
}

function inspectPairs(hash: object): string {
  const inspectKey = (key: unknown) =>
    typeof key === "symbol" ? inspectLabel(key) : `${inspect(key)} =>`;
  return pairsOf(hash)
    .map(([key, value]) => `${inspectKey(key)} ${inspect(value)}`)
    .join(", ");
}

function inspectSet(set: object): string {
  const name = className(set);
  const members = () => pairsOf(set).map(([member]) => member);
  return inspectNested(set, `${name}[...]`, () => `${name}[${inspectList(members())}]`);
}

function inspectFields(value: object): string {
  const prefix = objectPrefix(value);
  return inspectNested(value, `${prefix} ...>`, () => {
    const fields = Object.entries(value).map(([name, field]) => ` @${name}=${inspect(field)}`);
    return `${prefix}${fields.join(",")}>`;
  });
}

function inspectObject(value: object): string {
  switch (kindOf(value)) {
    case "Array":
      return inspectNested(value, "[...]", () => `[${inspectList(elementsOf(value)!)}]`);
    case "Hash":
      return inspectNested(value, "{...}", () => `{${inspectPairs(value)}}`);
    case "Set":
      return inspectSet(value);
    case "Time":
      return inspectTime(value as Date, true);
    case "Regexp":
      return `/${(value as RegExp).source}/${regexpFlags(value as RegExp)}`;
  }
  const own = methodOf(value, "inspect");
  if (own) return toS(own.call(value));
  return value instanceof Error ? `#<${value.name}: ${value.message}>` : inspectFields(value);
}

/**
 * Ruby's `inspect`, in the format of Ruby 4.0.
 * @example inspect([1, null, sym("a"), { b: 2 }]) // => "[1, nil, :a, {\"b\" => 2}]"
 */
export function inspect(value: unknown): string {
  if (typeof value === "string") return inspectString(value);
  if (typeof value === "symbol") return inspectSymbol(value);
  if (isObject(value)) return inspectObject(value);
  return isNil(value) ? "nil" : toS(value);
}

/** `Kernel#to_s`, for an object with no better text. */
export function plainToS(value: object): string {
  return `${objectPrefix(value)}>`;
}

function objectToS(value: object): string {
  const kind = kindOf(value);
  if (kind === "Time") return inspectTime(value as Date, false);
  if (kind === "Regexp") {
    const on = regexpFlags(value as RegExp);
    const off = [..."mix"].filter((flag) => !on.includes(flag)).join("");
    return `(?${on}-${off}:${(value as RegExp).source})`;
  }
  if (kind !== "Object") return inspectObject(value);
  const text = methodOf(value, "toS")?.call(value);
  if (typeof text === "string") return text;
  return value instanceof Error ? value.message : plainToS(value);
}

/**
 * Ruby's `to_s`.
 * @example [toS(null), toS(sym("a")), toS([1, "b"])] // => ["", "a", "[1, \"b\"]"]
 */
export function toS(value: unknown): string {
  switch (typeof value) {
    case "string":
      return value;
    case "number":
      return inspectNumber(value);
    case "symbol":
      return symbolName(value);
    case "bigint":
    case "boolean":
      return String(value);
    case "function":
      return isClass(value) ? nameOfClass(value) : plainToS(value);
  }
  return isObject(value) ? objectToS(value) : "";
}
