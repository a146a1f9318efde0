import { NO_BLOCK } from "../../core/blocks/blocks";
import { STORE } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Store } from "../../core/storage/store";
import { runOwn } from "../../enumerable/iteration/doors";
import { define } from "../../enumerable/iteration/method";
import { unknownSize } from "../../enumerable/iteration/sizes";
import { holds, judgedBlock } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import { Searching } from "../../enumerable/methods/searching";
import { toDropCount, toTakeCount } from "../../enumerable/methods/taking";
import { distinct, withoutNils } from "../set-algebra";
import { toArrayLength } from "./access";

function indexOf(store: Store<unknown>, value: unknown): number {
  for (let i = 0; (i = store.skipUnlike(value, i, 1)) < store.length; i++) {
    if (sameOrEquals(store.at(i), value)) return i;
  }
  return -1;
}

function cutAt(store: Store<unknown>, count: number, keepsHead: boolean): unknown {
  return links.array(keepsHead ? store.slice(0, count) : store.slice(count));
}

/** A method that cuts the array before the first element that the block refuses. */
const cutting = (name: string, keepsHead: boolean) =>
  define<undefined, Taking>({
    name,
    answer: "judged",
    size: unknownSize,
    counts: true,
    *walk({ [STORE]: store }) {
      let count = 0;
      while (count < store.length && truthy(yield store.at(count))) count++;
      return cutAt(store, count, keepsHead);
    },
    loop({ [STORE]: store }, block, manner) {
      let count = 0;
      for (let element; (element = store.read(count)) !== undefined; count++) {
        if (!holds(block, element, manner, count)) break;
      }
      return cutAt(store, count, keepsHead);
    },
  });

const TAKE_WHILE = cutting("take_while", true);
const DROP_WHILE = cutting("drop_while", false);

/**
 * Array's own versions of the Enumerable methods that pick elements. They differ in an error, or in
 * what they see of an array that changes. Their types and documentation are Enumerable's.
 */
export abstract class Taking {
  declare readonly [STORE]: Store<unknown>;

  first(count?: unknown): unknown {
    const store = this[STORE];
    return count === undefined ? store.at(0) : cutAt(store, toArrayLength(count), true);
  }

  take(count: unknown): unknown {
    return cutAt(this[STORE], toTakeCount(count), true);
  }

  drop(count: unknown): unknown {
    return cutAt(this[STORE], toDropCount(count), false);
  }

  takeWhile(block?: unknown): unknown {
    return runOwn(this, TAKE_WHILE, block);
  }

  dropWhile(block?: unknown): unknown {
    return runOwn(this, DROP_WHILE, block);
  }

  include(value: unknown): boolean {
    return indexOf(this[STORE], value) >= 0;
  }

  findIndex(...args: unknown[]): unknown {
    const isValue = args.length === 1 && typeof args[0] !== "function" && args[0] !== NO_BLOCK;
    if (!isValue) return Searching.prototype.findIndex.apply(this, args as never);
    const index = indexOf(this[STORE], args[0]);
    return index < 0 ? null : index;
  }

  compact(): unknown {
    return links.array(withoutNils(this[STORE]));
  }

  uniq(block?: unknown): unknown {
    return links.array(distinct(this, judgedBlock(this, "uniq", block)));
  }
}
