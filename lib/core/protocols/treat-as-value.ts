import { ArgumentError, RubyTypeError } from "../errors/errors";
import { isObject, KIND, methodOf } from "../objects/kinds";
import { declareValueType } from "../objects/value-types";
import { keywords } from "./coercion";
import { inspect } from "./inspect";

/**
 * Makes the instances of someone else's class, and of its subclasses, equal, hashed and ordered by a
 * key, wherever they are. The class itself is not changed. Call it before any of them is a Hash key.
 * @throws ArgumentError for one of our classes, `Object` or `Array`, which are values already.
 * @example class Version { constructor(readonly text: string) {} }
 * treatAsValue(Version, { key: (version) => version.text.split(".").map(Number) });
 * rb([new Version("1.10"), new Version("1.9"), new Version("1.09")]).uniq().min()!.text // => "1.9"
 */
export function treatAsValue<T extends object>(
  owner: { readonly prototype: T; readonly name: string },
  options: { key: (value: T) => unknown },
): void;
export function treatAsValue(owner: unknown, options: unknown): void {
  const prototype: unknown = typeof owner === "function" && owner.prototype;
  if (!isObject(prototype)) throw new RubyTypeError(`${inspect(owner)} is not a class`);
  if (KIND in prototype || prototype === Object.prototype || Array.isArray(prototype))
    throw new ArgumentError(`${inspect(owner)} is a value already`);
  const { key } = keywords(options, "key");
  if (typeof key !== "function") throw new ArgumentError("missing keyword: :key");
  declareValueType(prototype, {
    key(value) {
      // A key that was not returned would make all instances one.
      const answer: unknown = key(value);
      if (answer !== undefined && answer !== value && !methodOf(answer, "then")) return answer;
      throw new RubyTypeError(`${inspect(answer)} cannot be the key of ${inspect(owner)}`);
    },
  });
}
