import { RubyTypeError } from "./errors";
import { inspect } from "./inspect";
import { isObject } from "./kinds";

/** A new subclass of `Base`, or a new class, to receive a mixin's methods. */
export function subclassForMixin(name: string, Base: unknown = class {}, newTarget?: unknown) {
  if (newTarget)
    throw new RubyTypeError(`${name} is a mixin: write "extends ${name}()", with the call`);
  if (typeof Base !== "function") throw new RubyTypeError(`${inspect(Base)} is not a class`);
  return class extends (Base as new () => object) {};
}

/** Makes a mixin function stand for a Ruby module: in `instanceof`, and as a pattern. */
export function brandMixin(mixin: object, brand: symbol): void {
  Object.defineProperties(mixin, {
    [Symbol.hasInstance]: { value: (value: unknown) => isObject(value) && brand in value },
    // This is what tells a class from a block.
    prototype: { writable: false },
  });
}
