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
