const KEY = Symbol.for("ruby-enumerable");

/** All installed copies of the package share this, so that they give a value one hash code. */
export const shared = ((globalThis as { [KEY]?: unknown })[KEY] ?? {
  seed: (Math.random() * 2 ** 32) | 0,
  ids: new WeakMap(),
  lastId: 0,
}) as { seed: number; ids: WeakMap<object, number>; lastId: number };

Reflect.defineProperty(globalThis, KEY, { value: shared });

/** Differs in every process, so that nobody can prepare keys that collide. */
export const SEED = shared.seed;

/** A number that no other object has. */
export function objectId(value: object): number {
  let id = shared.ids.get(value);
  if (id === undefined) shared.ids.set(value, (id = ++shared.lastId));
  return id;
}
