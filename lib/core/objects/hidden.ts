/** What {@link hide} leaves under its key. */
export type Hidden<T> = (() => T) | undefined;

/**
 * Keeps state that is no part of an object's value. A comparison or a clone passes over it, and
 * unlike a private field it is there behind a Proxy, which does not wrap what a function answers.
 */
export function hide<T>(owner: object, key: symbol, state: T): T {
  const value = state === undefined ? state : () => state;
  Reflect.defineProperty(owner, key, { value, configurable: true });
  return state;
}
