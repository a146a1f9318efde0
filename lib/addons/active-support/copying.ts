import { isRubyFloat } from "../../core/numbers/float";
import { isObject, methodOf, tagOf } from "../../core/objects/kinds";

// `dup` for the objects that are not ours. JavaScript's own keep their state out of any field.

type Constructor = new (...args: unknown[]) => object;

interface Form {
  forEach(visit: (value: unknown, name: string) => void): void;
  append(name: string, value: unknown): void;
}

/** The classes whose constructor copies an instance. */
const SELF_COPYING = /^(?:Date|RegExp|Set|URL|URLSearchParams|Headers|\w+\d\w*Array)$/;

/** The hidden state of an instance of the built-in class `name`, or `undefined` if it is to be shared. */
function builtInCopy(value: object, name: string): object | undefined {
  const Class = (globalThis as unknown as Record<string, Constructor | undefined>)[name];
  if (!Class) return undefined;
  if (SELF_COPYING.test(name)) return new Class(value);
  switch (name) {
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return (value as ArrayBuffer).slice(0);
    case "DataView": {
      const { buffer, byteOffset, byteLength } = value as DataView;
      return new DataView(buffer.slice(0), byteOffset, byteLength);
    }
    case "FormData": {
      const copy = new Class() as Form;
      (value as Form).forEach((entry, key) => copy.append(key, entry));
      return copy;
    }
    case "Error":
      return new Class();
    default:
      return undefined;
  }
}

/** Gives a copy of a built-in the subclass and the fields of its original. */
export function likeOriginal<T extends object>(copy: T, original: object): T {
  // The elements of a typed array pass for fields.
  for (const name of ArrayBuffer.isView(original) ? [] : Object.getOwnPropertyNames(original)) {
    const { enumerable } = Object.getOwnPropertyDescriptor(original, name)!;
    const value: unknown = Reflect.get(original, name);
    const attributes = Object.hasOwn(copy, name)
      ? {}
      : { enumerable, writable: true, configurable: true };
    Object.defineProperty(copy, name, { ...attributes, value });
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object) as T;
}

/** An object that cannot change, or whose state cannot be read, as a Promise's, is its own copy. */
export function shallowCopy(value: unknown): unknown {
  if (!isObject(value) || isRubyFloat(value)) return value;
  const dup = methodOf(value, "dup");
  if (dup) return dup.call(value);
  const name = tagOf(value).slice("[object ".length, -1);
  if (name === "Object") {
    return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object) as object;
  }
  const copy = builtInCopy(value, name);
  return copy ? likeOriginal(copy, value) : value;
}
