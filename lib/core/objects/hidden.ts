/** What {@link hide} leaves under its key. */
export type Hidden<T> = (() => T) | undefined;

/** The engine makes a function that is assigned to a property long-lived, with all that it holds. */
export function answering<T>(value: T): () => T {
  return () => value;
}

/**
 * Keeps state that is no part of an object's value. A comparison or a clone passes over it, and
 * unlike a private field it is there behind a Proxy, which does not wrap what a function answers.
 */
export function hide<T>(owner: object, key: symbol, state: T): T {
  const value = state === undefined ? state : answering(state);
  Reflect.defineProperty(owner, key, { value, configurable: true });
  return state;
}
