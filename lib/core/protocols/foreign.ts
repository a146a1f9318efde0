import { Unwind } from "../blocks/unwinding";
import { StandardError } from "../errors/errors";
import { isNumeric } from "../numbers/numeric";
import { className } from "../objects/class-names";
import { isObject, type Fn } from "../objects/kinds";
import { handWritten } from "../objects/modules";
import { isNil } from "./truth";

// Other people's objects, whose `equals` and `compare` were not written to be asked about anything.

/** An object's own `toString`, if it has one that says more than its class. */
export function ownToString(value: object): Fn | undefined {
  const method = handWritten(value, "toString");
  // `Object.prototype`, of whichever realm, is at the root.
  let root = value;
  for (let parent; (parent = Object.getPrototypeOf(root) as object | null);) root = parent;
  return method === root.toString && "isPrototypeOf" in root ? undefined : method;
}

/** What an object's `equals`, `eql` or `compare` says of `other`: nil if it will not hear of it. */
export function ask(value: object, method: Fn, other: unknown): unknown {
  // A class with a tag is a library's, and would parse a string where Ruby's answers no.
  if (!isObject(other) && !isNumeric(other) && Symbol.toStringTag in value) return null;
  try {
    return method.call(value, other ?? null) ?? null;
  } catch (error) {
    const isOurs = error instanceof StandardError || error instanceof Unwind;
    const isRefusal = ownToString(value) || (isNil(other) && error instanceof TypeError);
    if (isOurs || !isRefusal || className(other) === className(value)) throw error;
    return null;
  }
}
