import { fromEnd } from "../../array/indexes";
import type { RubyArray } from "../../array/ruby-array";
import { writable } from "../../array/writable";
import type { Block, NotFunction } from "../../core/blocks/block-types";
import { pack, takeBlock, yieldOne } from "../../core/blocks/blocks";
import { ArgumentError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { checkCollectable } from "../../core/errors/limits";
import { storeOf } from "../../core/objects/kinds";
import { toLong, type Int } from "../../core/protocols/coercion";
import { sameOrEquals } from "../../core/protocols/equality";
import { inspect } from "../../core/protocols/inspect";
import { truthy } from "../../core/protocols/truth";
import { Store } from "../../core/storage/store";
import { Fold, SKIP } from "../../enumerable/iteration/fold";
import { STOP, type Walk } from "../../enumerable/iteration/source";
import { sourceOf } from "../../enumerable/iteration/source-of";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { isRange } from "../../range/bounds";
import { checkCollection, collect, streamed, syncBlock, viewOf } from "../shared/inputs";

function readIndexes(indexes: Each<Int>): Set<number> {
  // As a slice `1..-1` is all but the first. As a collection it is empty, and nothing would go.
  if (isRange(indexes) && Number(indexes.begin()) >= 0 && Number(indexes.end()) < 0) {
    throw new ArgumentError(`${inspect(indexes)} lists no indexes: give both ends the same sign`);
  }
  return new Set(collect(indexes).map(toLong));
}

function isListed(indexes: Set<number>, index: number, length: number): boolean {
  return indexes.has(index) || indexes.has(index - length);
}

/**
 * `delete_at` for several indexes, which all refer to the array as it was. It answers the removed
 * elements in the array's order, and ignores an index that is outside it.
 * @throws FrozenError if the array is frozen.
 * @example const list = ["a", "b", "c", "d"];
 * [deleteAtIndexes(list, [-1, 1]), list] // => [["b", "d"], ["a", "c"]]
 */
export function deleteAtIndexes<T>(array: T[] | RubyArray<T>, indexes: Each<Int>): RubyArray<T> {
  const [view, unwanted] = [viewOf(array), readIndexes(indexes)];
  const store = writable(view);
  const [kept, removed]: T[][] = [[], []];
  for (let i = 0; i < store.length; i++) {
    (isListed(unwanted, i, store.length) ? removed : kept).push(store.at(i));
  }
  store.replace(kept);
  return links.array(removed);
}

class Omitting extends Fold {
  /** The latest elements, any of which a negative index may turn out to mean. */
  readonly #held = new Store<unknown>([], true);
  #index = 0;

  constructor(
    readonly unwanted: Set<number>,
    readonly lag: number,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    checkCollectable(this.#held.length + 1);
    this.#held.push(pack(item));
    if (this.#held.length <= this.lag) return SKIP;
    const element = this.#held.shift();
    return this.unwanted.has(this.#index++) ? SKIP : element;
  }

  accept(): null {
    return null;
  }

  override *rest(): Walk<void> {
    const length = this.#index + this.#held.length;
    for (let i = this.#index; i < length; i++) {
      if (!isListed(this.unwanted, i, length)) yield this.#held.at(i - this.#index);
    }
  }

  result(): null {
    return null;
  }
}

/**
 * The elements at all but the given indexes, lazily. An index of `-n` makes it read `n` ahead.
 * @example omitIndexes(range(10, null), [0, 2]).first(3) // => [11, 13, 14]
 */
export function omitIndexes<E extends Each>(
  collection: E,
  indexes: Each<Int>,
): Enumerator<ElementOf<E>, null> {
  const unwanted = readIndexes(indexes);
  let lag = 0;
  for (const index of unwanted) lag = Math.max(lag, -index);
  return streamed(collection, () => new Omitting(unwanted, lag));
}

function scan(store: Store<unknown>, offset: number, matches: (element: unknown) => boolean) {
  const start = fromEnd(offset, store.length);
  if (start < 0) return null;
  for (let i = start; i < store.length; i++) if (matches(store.at(i))) return i;
  return null;
}

/**
 * Like `find_index`, with a value or a block, but starts at `offset`. As in `String#index`, a
 * negative one counts from the end, and one that is outside the collection finds nothing.
 * @example findIndexFrom([2, 3, 4, 6], 1, (n) => n % 2 === 0) // => 2
 */
export function findIndexFrom<E extends Each>(
  collection: E,
  offset: Int,
  test: Block<ElementOf<E>> | NotFunction,
): number | null;
export function findIndexFrom<E extends Each>(
  collection: E,
  offset: Int,
  value: ElementOf<E>,
): number | null;
export function findIndexFrom(collection: Each, offset: Int, ...test: unknown[]): number | null {
  checkArity(test.length + 2, 3, 3);
  checkCollection(collection);
  const [start, block] = [toLong(offset), syncBlock("findIndexFrom", takeBlock(test))];
  const matches = (element: unknown) =>
    block ? truthy(yieldOne(block, element)) : sameOrEquals(element, test[0]);
  const store = Array.isArray(collection) ? new Store(collection, false) : storeOf(collection);
  if (store || start < 0)
    return scan(store ?? new Store(collect(collection), true), start, matches);
  let index = -1;
  const ending = sourceOf(collection).run((item) =>
    ++index >= start && matches(pack(item)) ? STOP : null,
  );
  return ending === STOP ? index : null;
}
