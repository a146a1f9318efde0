import { Least, sort, sortByKeys } from "../../core/algorithms/sorting";
import type { Fn } from "../../core/objects/kinds";
import { order, type Order } from "../../core/protocols/ordering";
import { cutTo } from "../../core/storage/blank-array";
import { bothForms, type Forms } from "../direct";
import { extreme, Extreme, MinMax, Sort, SortBy, type Direction } from "../folds/ordering";
import { links } from "../links";
import { gatherFrom, give, place, roomFor, type Reader } from "../reader";
import { checkSize } from "../sizes";

export const SORT_BY = bothForms({
  name: "sort_by",
  fold: () => new SortBy(),
  loop(reader, block, arity) {
    const elements = roomFor(reader.length);
    const keys = roomFor(reader.length);
    let i = 0;
    for (let element; (element = reader.read(i)) !== undefined; i++) {
      place(elements, i, element);
      keys[i] = give(block, element, arity, i);
    }
    return links.array(sortByKeys(elements, cutTo(keys, i)));
  },
});

function findBest(reader: Reader, block: Fn, arity: number, by: Order, direction: Direction) {
  let found: unknown = null;
  let best: unknown;
  for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
    const key = give(block, element, arity, i);
    // Most numbers lose at a glance.
    if (by === order && typeof key === "number" && typeof best === "number") {
      if (direction > 0 ? key >= best : key <= best) continue;
    }
    if (i > 0 && (by === order ? order(key, best) : by(key, best)) * direction >= 0) continue;
    found = element;
    best = key;
  }
  return found;
}

/** For one element. With no block, these are `min` and `max`. */
function extremeBy(name: string, direction: Direction): Forms<Order> {
  return bothForms({
    name,
    fold: (by) => new Extreme(direction, by),
    loop: (reader, block, arity, by) => findBest(reader, block, arity, by, direction),
  });
}

export const MIN_BY = extremeBy("min_by", 1);
export const MAX_BY = extremeBy("max_by", -1);

const reverseOrder: Order = (left, right) => -order(left, right);

/** For a count above zero, which is negated for the greatest. Most numbers lose to the bar at a glance. */
export const EXTREMES_BY = bothForms<number>({
  name: "min_by",
  fold: (count) => extreme(Math.abs(count), count > 0 ? 1 : -1, order),
  loop(reader, block, arity, count) {
    const least = new Least(Math.abs(count), count > 0 ? order : reverseOrder);
    for (let i = 0, bar = NaN, element; (element = reader.read(i)) !== undefined; i++) {
      const key = give(block, element, arity, i);
      if (typeof key === "number" && (count > 0 ? key >= bar : key <= bar)) continue;
      least.offer(key, element);
      bar = typeof least.bar === "number" ? least.bar : NaN;
    }
    return links.array(least.values());
  },
});

export const SORT = bothForms<Order>({
  name: "sort",
  fold: (by, receiver) => (checkSize(receiver), new Sort(by)),
  loop: (reader, _block, _arity, by) => links.array(sort(gatherFrom(reader), by)),
});

export const MINMAX_BY = bothForms<Order>({
  name: "minmax_by",
  fold: (by) => new MinMax(by),
  loop(reader, block, arity, by) {
    const ends = new MinMax(by);
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      ends.accept(give(block, element, arity, i), element);
    }
    return ends.result();
  },
});
