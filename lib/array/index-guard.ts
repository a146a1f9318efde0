import { RubyTypeError } from "../core/errors/errors";
import { RENAME } from "../enumerable/aliases";
import { DRIVER } from "../enumerable/iteration/driver";
import type { RubyArray } from "./ruby-array";

// JavaScript's `list[2]` would be undefined on a RubyArray, and `list[0] = 1` would be lost.

function check(key: PropertyKey): void {
  if (typeof key === "string" && /^-?\d+$/.test(key))
    throw new RubyTypeError(`a RubyArray has no [${key}]: use get(${key}) and set(${key}, value)`);
}

/** Makes every index an error, apart from reading the two that `partition`'s type promises. */
export function guardIndexes(prototype: RubyArray): void {
  for (const index of [0, 1]) {
    Object.defineProperty(prototype, index, {
      get(this: RubyArray) {
        return this.at(index);
      },
      set: () => check(String(index)),
    });
  }
  const guard: ProxyHandler<object> = {
    get: (target, key, receiver) => (check(key), Reflect.get(target, key, receiver)),
    set: (target, key, value, receiver) => (check(key), Reflect.set(target, key, value, receiver)),
  };
  // Only what a RubyArray lacks gets as far as the Proxy, which is slow. So its one field, and what
  // every blockless call and every alias asks for, are stopped just short of it.
  const stop = { writable: true };
  const stops = { "@store": stop, [DRIVER]: stop, [RENAME]: stop };
  Object.setPrototypeOf(prototype, Object.create(new Proxy({}, guard), stops) as object);
}
