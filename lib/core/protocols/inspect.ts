import { className, nameOfClass } from "../objects/class-names";
import { objectId } from "../objects/identity";
import {
  elementsOf,
  identityOf,
  isClass,
  isCollection,
  isDecimal,
  isObject,
  isPlainDate,
  kindOf,
  methodOf,
  pairsOf,
} from "../objects/kinds";
import { overriding } from "../objects/modules";
import { bytesText, valueTypeOf } from "../objects/value-types";
import {
  inspectBytes,
  inspectLabel,
  inspectNumber,
  inspectString,
  inspectSymbol,
  inspectTime,
  regexpFlags,
  symbolName,
} from "../text/inspect-text";
import { ownToString } from "./foreign";
import { RecursionGuard } from "./recursion";
import { isNil } from "./truth";

const guard = new RecursionGuard();

/** How many elements of each collection are shown. */
let limit = Infinity;

/** `inspect` for a console, which cuts a long collection short. */
export function inspectUpTo(value: unknown, count: number): string {
  const outer = limit;
  limit = count;
  try {
    return inspect(value);
  } finally {
    limit = outer;
  }
}

function list<T>(items: readonly T[], show: (item: T) => string): string {
  const more = items.length - limit;
  const shown: string[] = [];
  for (let i = 0; i < items.length && i < limit; i++) shown.push(show(items[i]));
  if (more > 0) shown.push(`... ${more} more item${more > 1 ? "s" : ""}`);
  return shown.join(", ");
}

/** Inspects the inside of `value` with `body`, or answers `mark` when it is met within itself. */
export function inspectNested(value: object, mark: string, body: () => string): string {
  return guard.run(identityOf(value), null, () => mark, body);
}

/** `#<Name:0x…`, open for more. */
function objectPrefix(value: object): string {
  return `#<${className(value)}:0x${(objectId(value) * 8).toString(16).padStart(16, "0")}`;
}

export function inspectList(values: readonly unknown[]): string {
  return list(values, inspect);
}

function inspectPairs(hash: object): string {
  const inspectKey = (key: unknown) =>
    typeof key === "symbol" ? inspectLabel(key) : `${inspect(key)} =>`;
  return list(pairsOf(hash), ([key, value]) => `${inspectKey(key)} ${inspect(value)}`);
}

function inspectSet(set: object): string {
  const name = className(set);
  const members = () => pairsOf(set).map(([member]) => member);
  return inspectNested(set, `${name}[...]`, () => `${name}[${inspectList(members())}]`);
}

function inspectFields(value: object): string {
  const prefix = objectPrefix(value);
  return inspectNested(value, `${prefix} ...>`, () => {
    // Our own state is kept under names that begin with "@".
    const fields = Object.entries(value)
      .filter(([name]) => name[0] !== "@")
      .map(([name, field]) => ` @${name}=${inspect(field)}`);
    const isOpaque = (fields.length === 0 || valueTypeOf(value)) && ownToString(value);
    return isOpaque ? `#<${className(value)}: ${toS(value)}>` : `${prefix}${fields.join(",")}>`;
  });
}

/** Ruby also shows the Julian day. */
function inspectDate(date: object): string {
  const day = Date.parse(String(date).split("[")[0]) / 864e5 + 2440588;
  return `#<Date: ${date} ((${day}j,0s,0n),+0s,2299161j)>`;
}

/** {@link inspect}, as the `super` of a subclass that overrides it. */
export function builtInInspect(value: object): string {
  switch (kindOf(value)) {
    case "Array":
      return inspectNested(value, "[...]", () => `[${inspectList(elementsOf(value)!)}]`);
    case "Hash":
      return inspectNested(value, "{...}", () => `{${inspectPairs(value)}}`);
    case "Set":
      return inspectSet(value);
    case "Float":
      return String(value);
    case "Bytes":
      return inspectBytes(bytesText(value));
    case "Time":
      return inspectTime(value as Date, true);
    case "Regexp":
      if (methodOf(value, "inspect")) break;
      return `/${(value as RegExp).source}/${regexpFlags(value as RegExp)}`;
  }
  const own = methodOf(value, "inspect");
  if (own) return toS(own.call(value));
  if (isDecimal(value)) return toS(value);
  if (isPlainDate(value)) return inspectDate(value);
  return value instanceof Error ? `#<${value.name}: ${value.message}>` : inspectFields(value);
}

/**
 * Ruby's `inspect`, in the format of Ruby 4.0.
 * @example inspect([1, null, sym("a"), { b: 2 }]) // => "[1, nil, :a, {\"b\" => 2}]"
 */
export function inspect(value: unknown): string {
  if (typeof value === "string") return inspectString(value);
  if (typeof value === "symbol") return inspectSymbol(value);
  if (!isObject(value)) return isNil(value) ? "nil" : toS(value);
  const own = overriding(value, "inspect");
  return own ? toS(own.call(value)) : builtInInspect(value);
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
  if (isCollection(kind) && !overriding(value, "toS")) return builtInInspect(value);
  if (kind === "Bytes" && className(value) !== "Buffer" && !methodOf(value, "toS"))
    return bytesText(value);
  const text = methodOf(value, "toS")?.call(value);
  if (typeof text === "string") return text;
  if (value instanceof Error) return value.message;
  // A `toString` that is written with `toS` must not come back here.
  const own = ownToString(value);
  const plain = () => plainToS(value);
  return own ? guard.run(value, own, plain, () => String(own.call(value))) : plain();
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
