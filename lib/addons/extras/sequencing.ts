import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { asBlock } from "../../core/blocks/blocks";
import { checkCollectable } from "../../core/errors/limits";
import { isNil } from "../../core/protocols/truth";
import type { Walk } from "../../enumerable/iteration/source";
import { sinkFor } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { InOrder } from "../shared/arranging";
import { checkCollection, collect, generated, readAll, syncBlock } from "../shared/inputs";

/**
 * The elements with a separator between each two. Nothing is flattened.
 * @example intersperse(["a", "b", "c"], 0) // => ["a", 0, "b", 0, "c"]
 */
export function intersperse<E extends Each, S>(
  collection: E,
  separator: S,
): RubyArray<ElementOf<E> | S> {
  const elements = collect(collection);
  const length = Math.max(2 * elements.length - 1, 0);
  checkCollectable(length);
  const spaced = new Array<ElementOf<E> | S>(length).fill(separator ?? (null as S));
  for (let i = 0; i < elements.length; i++) spaced[2 * i] = elements[i];
  return links.array(spaced);
}

/**
 * The elements with each nil replaced by the nearest value, the earlier on a tie. If all are nil,
 * they stay so.
 * @example fillNils([null, 1, null, null, null, 5]) // => [1, 1, 1, 1, 5, 5]
 */
export function fillNils<E extends Each>(
  collection: E,
): RubyArray<NonNullable<ElementOf<E>> | null> {
  const elements = collect(collection) as (NonNullable<ElementOf<E>> | null)[];
  let previous = -1;
  for (let i = 0; i < elements.length; i++) {
    if (isNil(elements[i])) continue;
    if (i > previous + 1) {
      const border = previous < 0 ? 0 : ((previous + i) >>> 1) + 1;
      elements.fill(elements[previous], previous + 1, border).fill(elements[i], border, i);
    }
    previous = i;
  }
  if (previous >= 0) elements.fill(elements[previous], previous + 1);
  return links.array(elements);
}

/**
 * The elements in the order that their keys have in `series`. A key is the block's answer, or else
 * the element. Elements whose key is not in the series are left out.
 * @example inOrderOf(["ant", "bee", "cat", "cow"], ["c", "a"], (word) => word[0]) // => ["cat", "cow", "ant"]
 */
export function inOrderOf<E extends Each>(
  collection: E,
  series: Each,
  block?: Block<ElementOf<E>>,
): RubyArray<ElementOf<E>> {
  const keyOf = sinkFor(syncBlock("inOrderOf", asBlock(block)));
  const arranging = new InOrder(series, false);
  readAll(collection, (element) => arranging.accept(keyOf(element), element));
  return arranging.result() as RubyArray<ElementOf<E>>;
}

/** A collection that is being dealt out. */
interface Hand {
  elements: unknown[];
  next: number;
  rank: number;
}

/** Each element lies in the middle of its share of the way from 0 to 1. */
function placeOf({ elements, next }: Hand): number {
  return (next + 0.5) / elements.length;
}

function byTurn(a: Hand, b: Hand): number {
  return placeOf(a) - placeOf(b) || a.elements.length - b.elements.length || a.rank - b.rank;
}

/** Moves the top of a binary heap down to its place. */
function sink(heap: Hand[]): void {
  for (let parent = 0, child = 1; child < heap.length; parent = child, child = 2 * child + 1) {
    if (child + 1 < heap.length && byTurn(heap[child + 1], heap[child]) < 0) child++;
    if (byTurn(heap[parent], heap[child]) < 0) return;
    [heap[parent], heap[child]] = [heap[child], heap[parent]];
  }
}

function* deal(collections: readonly Each[]): Walk<void> {
  const heap = collections
    .map((collection, rank) => ({ elements: collect(collection), next: 0, rank }))
    .filter(({ elements }) => elements.length > 0)
    .sort(byTurn);
  while (heap.length > 0) {
    const [hand] = heap;
    yield hand.elements[hand.next++];
    if (hand.next === hand.elements.length) {
      heap[0] = heap[heap.length - 1];
      heap.pop();
    }
    sink(heap);
  }
}

/**
 * The elements of all the collections, each spread evenly over the whole. That takes their lengths,
 * so a pass starts by reading them. On a tie the shorter goes first, and then the earlier.
 * @example interleave([1, 2, 3, 4], ["a", "b"]).toA() // => [1, "a", 2, 3, "b", 4]
 */
export function interleave<O extends Each[]>(
  ...collections: O
): Enumerator<ElementOf<O[number]>, null> {
  collections.forEach(checkCollection);
  return generated(() => deal(collections));
}
