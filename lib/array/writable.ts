import type { ArrayView } from "../core/blocks/block-types";
import { frozenError } from "../core/errors/failures";
import { STORE } from "../core/objects/kinds";
import type { Store } from "../core/storage/store";

/** The store of an array that is about to change. */
export function writable<T>(array: ArrayView<T>): Store<T> {
  const store = array[STORE];
  if (store.frozen) throw frozenError(array);
  return store;
}

/** Stores an element in an array that may be frozen, as by a block that has just run. */
export function putInto<T>(array: ArrayView<T>, store: Store<T>, index: number, value: T): void {
  try {
    store.put(index, value);
  } catch (error) {
    // Asking first would cost more than the store.
    writable(array);
    throw error;
  }
}
