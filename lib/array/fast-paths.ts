import { blankArray } from "../core/storage/blank-array";
import { yieldOne } from "../core/blocks/blocks";
import { newTable } from "../core/protocols/equality";
import type { Fn } from "../core/objects/kinds";
import { checkGrowth } from "../core/errors/limits";
import { order } from "../core/protocols/ordering";
import { Least, sortByKeys } from "../core/algorithms/sorting";
import type { Store } from "../core/storage/store";
import type { Table } from "../core/storage/table";
import { truthy } from "../core/protocols/truth";
import { Summation } from "../enumerable/summation";

// Direct loops for the common forms of the hot methods. Each answers what Enumerable's fold would.

type Elements = Store<unknown>;

export function each(store: Elements, block: Fn): void {
  const arity = block.length;
  for (let i = 0, element; (element = store.read(i)) !== undefined; i++)
    yieldOne(block, element, arity);
}

export function map(store: Elements, block: Fn): unknown[] {
  const { length } = store;
  const arity = block.length;
  const mapped = blankArray(length);
  let i = 0;
  for (let element; (element = store.read(i)) !== undefined; i++) {
    if (i >= length) checkGrowth(i + 1);
    mapped[i] = yieldOne(block, element, arity);
  }
  if (i < length) mapped.length = i;
  return mapped;
}

export function filter(store: Elements, block: Fn, wanted: boolean): unknown[] {
  const arity = block.length;
  const kept: unknown[] = [];
  for (let i = 0, count = 0, element; (element = store.read(i)) !== undefined; i++) {
    // Ruby's `select` reads the element again, after the block.
    if (truthy(yieldOne(block, element, arity)) === wanted)
      kept[count++] = wanted ? store.at(i) : element;
  }
  return kept;
}

/** Adds small Integers by itself, and leaves the rest to a Summation. */
export function sum(store: Elements): unknown {
  const { length } = store;
  let total = 0;
  let i = 0;
  for (; i < length; i++) {
    const element = store.at(i);
    if (typeof element !== "number" || (element | 0) !== element || Math.abs(total) > 2 ** 52)
      break;
    total += element;
  }
  if (i === length) return total;
  const summation = new Summation(total);
  for (; i < store.length; i++) summation.add(store.at(i));
  return summation.result();
}

export function sortBy(store: Elements, block: Fn): unknown[] {
  const { length } = store;
  const arity = block.length;
  const [elements, keys] = [blankArray(length), blankArray(length)];
  let i = 0;
  for (let element; (element = store.read(i)) !== undefined; i++) {
    elements[i] = element;
    keys[i] = yieldOne(block, element, arity);
  }
  elements.length = keys.length = i;
  return sortByKeys(elements, keys);
}

/** `min(count)`, or `max(count)` if `direction` is -1. Most numbers lose to the bar at a glance. */
export function extremes(store: Elements, count: number, direction: number): unknown[] {
  const least = new Least(count, (left, right) => order(left, right) * direction);
  let bar = NaN;
  for (let i = 0, element; (element = store.read(i)) !== undefined; i++) {
    if (typeof element === "number" && element * direction >= bar) continue;
    least.offer(element, element);
    bar = typeof least.bar === "number" ? least.bar * direction : NaN;
  }
  return least.values();
}

/** How many string keys {@link Slots} remembers. */
const REMEMBERED = 4096;

/** Finds the slots of keys that recur. The engine has a string's hash code ready, and we have not. */
class Slots<V> {
  readonly table = newTable<unknown, V>();
  readonly #known = Object.create(null) as Record<string, number>;

  of(key: unknown, initial: V): number {
    const { table } = this;
    if (typeof key !== "string" || table.size > REMEMBERED) return table.intern(key, initial);
    return (this.#known[key] ??= table.intern(key, initial));
  }
}

export function groupBy(store: Elements, block: Fn): Table<unknown, unknown[] | null> {
  const arity = block.length;
  const slots = new Slots<unknown[] | null>();
  const groups = slots.table.values;
  for (let i = 0, element; (element = store.read(i)) !== undefined; i++) {
    const slot = slots.of(yieldOne(block, element, arity), null);
    const group = groups[slot];
    if (group) group.push(element);
    else groups[slot] = [element];
  }
  return slots.table;
}

export function tally(store: Elements): Table<unknown, number> {
  const slots = new Slots<number>();
  const counts = slots.table.values;
  for (let i = 0, element; (element = store.read(i)) !== undefined; i++)
    counts[slots.of(element, 0)]++;
  return slots.table;
}

/** `each_slice(length).to_a`, which has `count` slices. */
export function slices(store: Elements, length: number, count: number): unknown[][] {
  const { elements } = store;
  const all = new Array<unknown[]>(count);
  // Copying a short slice here takes under half the time of a call to `store.slice`.
  const whole = length > 16 ? 0 : Math.floor(elements.length / length);
  for (let i = 0, at = 0; i < whole; i++) {
    const slice = (all[i] = blankArray(length));
    for (let j = 0; j < length; j++) slice[j] = elements[at++] ?? null;
  }
  for (let i = whole; i < count; i++) all[i] = store.slice(i * length, length);
  return all;
}

/** `each_cons(2)` with a block of two parameters, which never sees the pair as an array. */
export function eachNeighbours(store: Elements, block: Fn): void {
  for (let i = 1, before = store.at(0), element; (element = store.read(i)) !== undefined; i++) {
    block(before, element);
    before = element;
  }
}

/** `zip` with one partner. */
export function pairs(store: Elements, partner: readonly unknown[], length: number): unknown[][] {
  const rows = new Array<unknown[]>(length);
  for (let i = 0; i < length; i++) rows[i] = [store.at(i), partner[i] ?? null];
  return rows;
}
