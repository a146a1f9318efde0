import type { ArrayView } from "../core/blocks/block-types";
import { isSmall } from "../core/numbers/integers";
import { STORE, type Fn } from "../core/objects/kinds";
import { toAry } from "../core/protocols/coercion";
import { newTable, sameOrEql } from "../core/protocols/equality";
import type { Store } from "../core/storage/store";
import { run } from "../enumerable/iteration/doors";
import { UNIQ } from "../enumerable/methods/filtering";
import { siftIntegers } from "./integer-sets";

type Elements = readonly unknown[];

/** Up to this length Ruby compares with `eql?` alone, so an element needs no `hash`. */
const SMALL = 16;

function includes(elements: Elements, value: unknown): boolean {
  const isSmallInteger = isSmall(value);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (
      isSmallInteger && typeof element === "number" ? element === value : sameOrEql(value, element)
    )
      return true;
  }
  return false;
}

function tableFrom(elements: Elements) {
  const table = newTable().reserve(elements.length, elements[0]);
  for (let i = 0; i < elements.length; i++) table.add(elements[i]);
  return table;
}

function filter(elements: Elements, test: (element: unknown) => boolean): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i] ?? null;
    if (test(element)) kept.push(element);
  }
  return kept;
}

function distinctByHash(elements: Elements): unknown[] {
  return (
    (elements.length > SMALL && siftIntegers(elements, [], 0, true)) || tableFrom(elements).keys
  );
}

function distinctByScan(elements: Elements): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0; i < elements.length; i++)
    if (!includes(kept, elements[i])) kept.push(elements[i] ?? null);
  return kept;
}

/** The first element for each key, which is the block's answer or else the element. */
export function distinct(array: ArrayView<unknown>, block: Fn | undefined): unknown[] {
  const store = array[STORE];
  if (store.length <= 1) return store.slice();
  return block ? toAry(run(array, UNIQ, block)) : distinctByHash(store.elements);
}

export function withoutNils(store: Store<unknown>): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0, count = 0, element; (element = store.read(i)) !== undefined; i++) {
    if (element !== null) kept[count++] = element;
  }
  return kept;
}

export function union(arrays: readonly Elements[]): unknown[] {
  const all = ([] as unknown[]).concat(...arrays);
  return all.length <= SMALL ? distinctByScan(all) : distinctByHash(all);
}

export function difference(left: Elements, right: Elements): unknown[] {
  if (Math.min(left.length, right.length) <= SMALL) {
    return filter(left, (element) => !includes(right, element));
  }
  const sifted = siftIntegers(left, right, 0, false);
  if (sifted) return sifted;
  const unwanted = tableFrom(right);
  return filter(left, (element) => !unwanted.has(element));
}

export function intersection(left: Elements, right: Elements): unknown[] {
  if (Math.max(left.length, right.length) <= SMALL) {
    return distinctByScan(filter(left, (element) => includes(right, element)));
  }
  const sifted = siftIntegers(left, right, 1, true);
  if (sifted) return sifted;
  const wanted = tableFrom(right);
  return filter(left, (element) => {
    const slot = wanted.find(element);
    if (slot < 0 || wanted.values[slot]) return false;
    return (wanted.values[slot] = true);
  });
}

export function intersects(left: Elements, right: Elements): boolean {
  const shorter = left.length < right.length ? left : right;
  const longer = shorter === left ? right : left;
  if (longer.length <= SMALL) return left.findIndex((element) => includes(right, element)) >= 0;
  const sifted = siftIntegers(left, right, 1, true);
  if (sifted) return sifted.length > 0;
  const wanted = tableFrom(shorter);
  return longer.findIndex((element) => wanted.has(element)) >= 0;
}
