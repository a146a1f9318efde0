import type { ArrayView } from "../core/block-types";
import { frozenError } from "../core/failures";
import { STORE } from "../core/kinds";
import type { Store } from "../core/store";

/** The store of an array that is about to change. */
export function writable<T>(array: ArrayView<T>): Store<T> {
  const store = array[STORE];
  if (store.frozen) throw frozenError(array);
  return store;
}
