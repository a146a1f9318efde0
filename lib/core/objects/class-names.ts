import { RubyFloat } from "../numbers/float";
import { isClass, isDecimal, isObject, isPlainDate, isTemporal, kindOf, tagOf } from "./kinds";

/** Where a class keeps Ruby's name for it. Every installed copy reads it, and no minifier changes it. */
const NAME = Symbol.for("ruby-enumerable.name");

/** Records the names that Ruby has for our classes. */
export function nameClasses(classes: Record<string, object>): void {
  for (const [name, constructor] of Object.entries(classes)) {
    Object.defineProperty(constructor, NAME, { value: name });
  }
}

nameClasses({ Float: RubyFloat });

export function nameOfClass(constructor: { name: string }): string {
  const name = Object.getOwnPropertyDescriptor(constructor, NAME)?.value as string | undefined;
  return name ?? (constructor.name || "Object");
}

/** The name of a value's class in Ruby. */
export function className(value: unknown): string {
  switch (typeof value) {
    case "number":
      return Number.isInteger(value) ? "Integer" : "Float";
    case "bigint":
      return "Integer";
    case "string":
      return "String";
    case "symbol":
      return "Symbol";
    case "boolean":
      return value ? "TrueClass" : "FalseClass";
    case "function":
      return isClass(value) ? "Class" : "Proc";
  }
  if (!isObject(value)) return "NilClass";
  if (isPlainDate(value)) return "Date";
  if (isTemporal(value)) return tagOf(value).slice(8, -1);
  if (isDecimal(value)) return "BigDecimal";
  const kind = kindOf(value);
  const constructor: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor;
  if (typeof constructor !== "function") return kind;
  const native = ["Object", "Map", "Date", "RegExp"].includes(constructor.name);
  return native ? kind : nameOfClass(constructor);
}

/** How conversion errors name a value: `nil`, `true` and `false` stand for themselves. */
export function describe(value: unknown): string {
  if (typeof value === "boolean") return String(value);
  return value === null || value === undefined ? "nil" : className(value);
}
