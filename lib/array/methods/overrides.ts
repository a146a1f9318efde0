import type { ArrayView } from "../../core/blocks/block-types";
import {
  asBlock,
  NO_BLOCK,
  takeBlock,
  takeOptionalBlock,
  yieldOne,
} from "../../core/blocks/blocks";
import { tryAry } from "../../core/protocols/coercion";
import { newTable, sameOrEquals } from "../../core/protocols/equality";
import { checkArity } from "../../core/errors/failures";
import { STORE, type Fn } from "../../core/objects/kinds";
import { defineMethod, isBuiltIn } from "../../core/objects/modules";
import { order, orderBy } from "../../core/protocols/ordering";
import { sort } from "../../core/algorithms/sorting";
import type { Store } from "../../core/storage/store";
import { isNil, truthy } from "../../core/protocols/truth";
import { generate } from "../../enumerable/calls";
import { callEnumerable } from "../../enumerable/enumerable";
import { runFold } from "../../enumerable/fold";
import { CollectStage, toPair } from "../../enumerable/folds/collecting";
import type { Direction } from "../../enumerable/folds/ordering";
import { links } from "../../enumerable/links";
import { cycleCall, toRounds } from "../../enumerable/methods/iterating";
import { findExtreme } from "../../enumerable/methods/ordering";
import { toDropCount, toTakeCount } from "../../enumerable/methods/transforming";
import { checkZippable } from "../../enumerable/partners";
import { unknownSize } from "../../enumerable/sizes";
import type { Walk } from "../../enumerable/source";
import { sourceOf } from "../../enumerable/source-of";
import { Take } from "../../enumerable/stages/filters";
import { extremes, pairs } from "../fast-paths";
import type { RubyArray } from "../ruby-array";
import { distinct } from "../set-algebra";
import { toArrayLength } from "./access";
import { previousIndex } from "./locating";

function* reverseEach(array: ArrayView<unknown>): Walk {
  const store = array[STORE];
  for (let i = previousIndex(store); i >= 0; i = previousIndex(store, i)) yield store.at(i);
  return array;
}

function* cycle(store: Store<unknown>, times: unknown): Walk {
  for (let left = toRounds(times); left > 0 && store.length > 0; left--) {
    for (let i = 0; i < store.length; i++) yield store.at(i);
  }
  return null;
}

/** Cuts the array before the first element that the block refuses. */
function* cutWhile(store: Store<unknown>, part: (count: number) => unknown[]): Walk {
  let count = 0;
  while (count < store.length && truthy(yield store.at(count))) count++;
  return links.array(part(count));
}

/** Unlike Enumerable, Array asks the best so far to compare itself, which shows in errors. */
function best(store: Store<unknown>, direction: Direction): unknown {
  let found = store.at(0);
  for (let i = 1; i < store.length; i++) {
    if (order(found, store.at(i)) * direction > 0) found = store.at(i);
  }
  return found;
}

function extreme(array: ArrayView<unknown>, args: unknown[], direction: Direction): unknown {
  const [count] = args;
  if (args.length === 1 && Number.isSafeInteger(count) && (count as number) > 0) {
    return links.array(extremes(array[STORE], count as number, direction));
  }
  const plain = args.every((arg) => isNil(arg) || arg === NO_BLOCK);
  return plain ? best(array[STORE], direction) : findExtreme(array, args, direction);
}

/** Unlike Enumerable, Array reads each partner in one go, so none needs to pause. */
function zipColumn(other: unknown, length: number): unknown[] {
  const array = length === 0 ? [] : tryAry(other);
  if (array) return array;
  checkZippable(other);
  return tryAry(runFold(sourceOf(other), new CollectStage(new Take(length)), () => null))!;
}

function zipRow(element: unknown, columns: unknown[][], index: number): unknown[] {
  const row = [element];
  for (const column of columns) row.push(column[index] ?? null);
  return row;
}

/**
 * Array's own versions of Enumerable's methods, where Ruby's differ: in an error, or in what they
 * see of an array that changes. Their types and documentation are Enumerable's.
 */
export abstract class Overrides {
  declare readonly [STORE]: Store<unknown>;

  first(count?: unknown): unknown {
    const store = this[STORE];
    return count === undefined ? store.at(0) : links.array(store.slice(0, toArrayLength(count)));
  }

  take(count: unknown): unknown {
    return links.array(this[STORE].slice(0, toTakeCount(count)));
  }

  drop(count: unknown): unknown {
    return links.array(this[STORE].slice(toDropCount(count)));
  }

  takeWhile(block?: unknown): unknown {
    const store = this[STORE];
    const walk = () => cutWhile(store, (count) => store.slice(0, count));
    return generate(this, { name: "take_while", size: unknownSize }, block, walk);
  }

  dropWhile(block?: unknown): unknown {
    const store = this[STORE];
    const walk = () => cutWhile(store, (count) => store.slice(count));
    return generate(this, { name: "drop_while", size: unknownSize }, block, walk);
  }

  reverseEach(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    checkArity(args.length, 0, 0);
    return generate(this, { name: "reverse_each" }, block, () => reverseEach(this));
  }

  cycle(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return generate(this, cycleCall(this, args), block, () => cycle(this[STORE], args[0]));
  }

  include(value: unknown): boolean {
    const store = this[STORE];
    for (let i = 0; i < store.length; i++) if (sameOrEquals(store.at(i), value)) return true;
    return false;
  }

  compact(): unknown {
    return links.array(this[STORE].elements.filter((element) => !isNil(element)));
  }

  uniq(block?: unknown): unknown {
    return links.array(distinct(this[STORE], asBlock(block)));
  }

  sort(block?: unknown): unknown {
    return links.array(sort(this[STORE].slice(), orderBy(asBlock(block))));
  }

  min(...args: unknown[]): unknown {
    return extreme(this, args, 1);
  }

  max(...args: unknown[]): unknown {
    return extreme(this, args, -1);
  }

  minmax(block?: Fn): unknown {
    if (asBlock(block)) return callEnumerable(this, "minmax", block);
    return links.array([best(this[STORE], 1), best(this[STORE], -1)]);
  }

  zip(...others: unknown[]): unknown {
    const [store, block] = [this[STORE], takeBlock(others)];
    const { length } = store;
    let columns = others.map((other) => zipColumn(other, length));
    if (block) {
      // The block may change a partner.
      columns = columns.map((column) => column.slice(0, length));
      // A row of one is handed to a block of several parameters as that one value.
      const bare = columns.length === 0 && block.length > 1;
      for (let i = 0; i < store.length; i++)
        yieldOne(block, bare ? store.at(i) : zipRow(store.at(i), columns, i));
      return null;
    }
    if (columns.length === 1) return links.array(pairs(store, columns[0], length));
    const rows = new Array<unknown[]>(length);
    for (let i = 0; i < length; i++) rows[i] = zipRow(store.at(i), columns, i);
    return links.array(rows);
  }

  toH(block?: unknown): unknown {
    const [store, given, entries] = [this[STORE], asBlock(block), newTable()];
    for (let i = 0; i < store.length; i++) {
      const [key, value] = toPair(given ? yieldOne(given, store.at(i)) : store.at(i), i);
      entries.set(key, value);
    }
    return links.hash(entries);
  }

  toArray(): unknown[] {
    return this[STORE].share();
  }
}

// In Ruby these are Array's own methods, so they take no notice of a subclass's `each`.
for (const name of ["all", "any", "none", "one", "count", "sum", "find", "detect", "findIndex"]) {
  defineMethod(Overrides, name, function (this: RubyArray, ...args: unknown[]) {
    const plain = isBuiltIn(this.each) ? this : links.array(this[STORE].share());
    return callEnumerable(plain, name, ...args);
  });
}
