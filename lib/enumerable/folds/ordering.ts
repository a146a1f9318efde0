import { Least, sort, sortByKeys } from "../../core/algorithms/sorting";
import { pack } from "../../core/blocks/blocks";
import { ArgumentError } from "../../core/errors/errors";
import { append } from "../../core/errors/limits";
import { toLong } from "../../core/protocols/coercion";
import type { Order } from "../../core/protocols/ordering";
import { isNil } from "../../core/protocols/truth";
import { SKIP, type Fold } from "../fold";
import { links } from "../links";
import { Collect, GatheringFold } from "./collecting";

// In the folds that order by a key, the key is the block's answer: the element itself if none.

export class Sort extends Collect {
  constructor(readonly by: Order) {
    super();
  }

  override result(): unknown {
    return links.array(sort(this.elements, this.by));
  }
}

export class SortBy extends GatheringFold {
  readonly #elements: unknown[] = [];
  readonly #keys: unknown[] = [];

  accept(key: unknown, item: unknown): void {
    append(this.#elements, pack(item));
    this.#keys.push(key);
  }

  result(): unknown {
    return links.array(sortByKeys(this.#elements, this.#keys));
  }
}

/** 1 to look for the least, -1 for the greatest. */
export type Direction = 1 | -1;

export class Extreme extends GatheringFold {
  #seen = false;
  #key: unknown;
  #item: unknown;

  constructor(
    readonly direction: Direction,
    readonly by: Order,
  ) {
    super();
  }

  accept(key: unknown, item: unknown): void {
    if (this.#seen && this.by(key, this.#key) * this.direction >= 0) return;
    this.#seen = true;
    this.#key = key;
    this.#item = item;
  }

  result(): unknown {
    return pack(this.#item);
  }
}

class Extremes extends GatheringFold {
  readonly #least: Least<unknown>;

  constructor(count: number, direction: Direction, by: Order) {
    super();
    this.#least = new Least(count, direction === 1 ? by : (left, right) => -by(left, right));
    this.done = count === 0;
  }

  accept(key: unknown, item: unknown): void {
    this.#least.offer(key, pack(item));
  }

  result(): unknown {
    return links.array(this.#least.values());
  }
}

/** The fold of `min`, `max`, `min_by` and `max_by`: for one element, or for `count` of them. */
export function extreme(count: unknown, direction: Direction, by: Order): Fold {
  if (isNil(count)) return new Extreme(direction, by);
  const wanted = toLong(count);
  if (wanted < 0) throw new ArgumentError(`negative size (${BigInt(wanted)})`);
  return new Extremes(wanted, direction, by);
}

/** Like Ruby it takes elements in pairs, so that two cost three comparisons instead of four. */
export class MinMax extends GatheringFold {
  readonly #min: Extreme;
  readonly #max: Extreme;
  /** The first of a pair, or SKIP. */
  #key: unknown = SKIP;
  #item: unknown;

  constructor(readonly by: Order) {
    super();
    this.#min = new Extreme(1, by);
    this.#max = new Extreme(-1, by);
  }

  accept(key: unknown, item: unknown): void {
    const earlier = this.#key;
    this.#key = earlier === SKIP ? key : SKIP;
    if (earlier === SKIP) return void (this.#item = item);
    const sign = this.by(earlier, key);
    this.#min.accept(sign > 0 ? key : earlier, sign > 0 ? item : this.#item);
    this.#max.accept(sign < 0 ? key : earlier, sign < 0 ? item : this.#item);
  }

  result(): unknown {
    const ends = [this.#min, this.#max];
    if (this.#key !== SKIP) for (const end of ends) end.accept(this.#key, this.#item);
    return links.array(ends.map((end) => end.result()));
  }
}
