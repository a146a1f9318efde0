import { RubyTypeError } from "../errors/errors";
import { inspect, toS } from "../protocols/inspect";
import { isObject, methodOf, METHODS, tagOf } from "./kinds";
import { defineMethod } from "./modules";

/** A template string shows the class's own `to_s`. */
function show(this: object): string {
  return methodOf(this, "toS") ? toS(this) : tagOf(this);
}

/** A new subclass of `Base`, or a new class, to receive a mixin's methods. */
export function subclassForMixin(name: string, Base: unknown = class {}, newTarget?: unknown) {
  if (newTarget)
    throw new RubyTypeError(`${name} is a mixin: write "extends ${name}()", with the call`);
  if (typeof Base !== "function") throw new RubyTypeError(`${inspect(Base)} is not a class`);
  class Mixed extends (Base as new () => object) {}
  // It has more methods than the table of a class of ours that it may extend.
  Object.defineProperty(Mixed.prototype, METHODS, { value: undefined });
  if (Mixed.prototype.toString === Object.prototype.toString) defineMethod(Mixed, "toString", show);
  return Object.defineProperty(Mixed, "name", { value: "" });
}

/** Makes a mixin function stand for a Ruby module: in `instanceof`, and as a pattern. */
export function brandMixin(mixin: object, brand: symbol): void {
  Object.defineProperties(mixin, {
    [Symbol.hasInstance]: { value: (value: unknown) => isObject(value) && brand in value },
    // This is what tells a class from a block.
    prototype: { writable: false },
  });
}
