import { RubyFloat } from "../../core/numbers/float";
import { elementsOf } from "../../core/objects/kinds";

// Arithmetic answers a RubyFloat when an operand is one, so that is what a plain Float becomes.

export const isPlainFloat = (value: unknown): value is number =>
  typeof value === "number" && !Number.isInteger(value);

export function boxed<T>(value: T): T | RubyFloat {
  return isPlainFloat(value) ? new RubyFloat(value) : value;
}

/** Whether this is an Array of plain Integers, whose sum and product need no boxing. */
export function hasOnlyIntegers(collection: unknown): boolean {
  const elements = elementsOf(collection);
  if (!elements) return false;
  for (let i = 0; i < elements.length; i++) if (!Number.isInteger(elements[i])) return false;
  return true;
}

/** Ruby's error for what a platform lacks. Like Ruby's, it is no StandardError. */
export function notImplemented(what: string): Error {
  return Object.assign(new Error(`${what} is not supported`), { name: "NotImplementedError" });
}
