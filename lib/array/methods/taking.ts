import { isSmall } from "../../core/numbers/integers";
import { STORE } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Store } from "../../core/storage/store";
import { blockOf } from "../../enumerable/calls";
import { applyOwn, type OwnForms } from "../../enumerable/direct";
import { links } from "../../enumerable/links";
import { toDropCount, toTakeCount } from "../../enumerable/methods/transforming";
import { give } from "../../enumerable/reader";
import { unknownSize } from "../../enumerable/sizes";
import { distinct, withoutNils } from "../set-algebra";
import { toArrayLength } from "./access";

function cutAt(store: Store<unknown>, count: number, keepsHead: boolean): unknown {
  return links.array(keepsHead ? store.slice(0, count) : store.slice(count));
}

/** Cuts the array before the first element that the block refuses. */
const CUT_WHILE: OwnForms<Taking, boolean> = {
  counts: true,
  *walk({ [STORE]: store }, keepsHead) {
    let count = 0;
    while (count < store.length && truthy(yield store.at(count))) count++;
    return cutAt(store, count, keepsHead);
  },
  loop({ [STORE]: store }, block, arity, keepsHead) {
    let count = 0;
    for (let element; (element = store.read(count)) !== undefined; count++) {
      if (!truthy(give(block, element, arity, count))) break;
    }
    return cutAt(store, count, keepsHead);
  },
};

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
    return applyOwn(this, { name: "take_while", size: unknownSize }, CUT_WHILE, block, true);
  }

  dropWhile(block?: unknown): unknown {
    return applyOwn(this, { name: "drop_while", size: unknownSize }, CUT_WHILE, block, false);
  }

  include(value: unknown): boolean {
    const store = this[STORE];
    const isText = typeof value === "string";
    const isInteger = isSmall(value);
    for (let i = 0, element; (element = store.read(i)) !== undefined; i++) {
      // Each kind has a comparison of its own, which the engine then compiles for that kind.
      if (isInteger && typeof element === "number") {
        if (element === value) return true;
      } else if (
        isText && typeof element === "string" ? element === value : sameOrEquals(element, value)
      )
        return true;
    }
    return false;
  }

  compact(): unknown {
    return links.array(withoutNils(this[STORE]));
  }

  uniq(block?: unknown): unknown {
    return links.array(distinct(this, blockOf(this, "uniq", block)));
  }
}
