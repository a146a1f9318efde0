import { KIND, methodOf, type Fn, type Kind } from "./kinds";

interface HasPrototype {
  prototype: object;
}

/** Marks the library's own methods, in every installed copy of it. */
export const BUILT_IN = Symbol.for("ruby-enumerable.builtIn");

type Marked = { [BUILT_IN]?: true };

/** Whether a method is the library's own, rather than a user's or an override. */
export function isBuiltIn(method: object): boolean {
  return (method as Marked)[BUILT_IN] === true;
}

/** A method that a user wrote. */
export function handWritten(receiver: unknown, name: PropertyKey): Fn | undefined {
  const method = methodOf(receiver, name);
  return method && !isBuiltIn(method) ? method : undefined;
}

/** The method by which a subclass of one of our classes replaces a protocol such as `==`. */
export function overriding(value: object, name: string): Fn | undefined {
  return (value as { [KIND]?: Kind })[KIND] ? handWritten(value, name) : undefined;
}

export function defineMethod(target: HasPrototype, name: PropertyKey, method: unknown): void {
  (method as Marked)[BUILT_IN] = true;
  Object.defineProperty(target.prototype, name, {
    value: method,
    writable: true,
    configurable: true,
  });
}

export function instanceMethod(owner: HasPrototype, name: PropertyKey): Fn {
  return (owner.prototype as Record<PropertyKey, Fn>)[name];
}

/**
 * Copies the methods of each group into a class, later groups over earlier ones. This is how one
 * Ruby class is spread over several files. The class's own methods stay.
 */
export function include(target: HasPrototype, ...groups: HasPrototype[]): void {
  const own = Reflect.ownKeys(target.prototype);
  for (const group of [...groups, target]) {
    for (const name of Reflect.ownKeys(group.prototype)) {
      const isMethod =
        typeof Object.getOwnPropertyDescriptor(group.prototype, name)!.value === "function";
      if (name === "constructor" || !isMethod || (group !== target && own.includes(name))) continue;
      defineMethod(target, name, instanceMethod(group, name));
    }
  }
}

/** Gives methods further names, as `{ alias: original }`. */
export function alias(target: HasPrototype, names: Record<string, string>): void {
  for (const [name, original] of Object.entries(names)) {
    defineMethod(target, name, instanceMethod(target, original));
  }
}
