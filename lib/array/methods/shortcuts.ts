import { STORE, type Fn } from "../../core/objects/kinds";
import { instanceMethod, isBuiltIn } from "../../core/objects/modules";
import type { Store } from "../../core/storage/store";
import { callEnumerable } from "../../enumerable/enumerable";
import { links } from "../../enumerable/links";
import { NO_ARGS } from "../../enumerable/source-of";
import type { Enumerator } from "../../enumerator/enumerator";
import { ORIGIN } from "../../enumerator/origin";
import type { RubyArray } from "../ruby-array";
import { Overrides } from "./overrides";
import * as fast from "../fast-paths";

function isBlock(block: unknown): block is Fn {
  return typeof block === "function";
}

/** A subclass may have its own `each` or `size`, which Enumerable's methods have to go through. */
function isPlain(array: object): boolean {
  const { each, size } = array as RubyArray;
  return isBuiltIn(each) && isBuiltIn(size);
}

/** Sends the common forms of the hot methods to a fast path, and any other form to Enumerable. */
export abstract class Shortcuts {
  declare readonly [STORE]: Store<unknown>;

  map(block?: unknown): unknown {
    if (!isBlock(block)) return callEnumerable(this, "map", block);
    return links.array(fast.map(this[STORE], block));
  }

  select(block?: unknown): unknown {
    if (!isBlock(block)) return callEnumerable(this, "select", block);
    return links.array(fast.filter(this[STORE], block, true));
  }

  reject(block?: unknown): unknown {
    if (!isBlock(block)) return callEnumerable(this, "reject", block);
    return links.array(fast.filter(this[STORE], block, false));
  }

  sum(...args: unknown[]): unknown {
    return args.length === 0
      ? fast.sum(this[STORE])
      : instanceMethod(Overrides, "sum").apply(this, args);
  }

  sortBy(block?: unknown): unknown {
    if (!isBlock(block) || !isPlain(this)) return callEnumerable(this, "sortBy", block);
    return links.array(fast.sortBy(this[STORE], block));
  }

  groupBy(block?: unknown): unknown {
    if (!isBlock(block) || !isPlain(this)) return callEnumerable(this, "groupBy", block);
    return links.hash(fast.groupBy(this[STORE], block));
  }

  tally(counts?: unknown): unknown {
    if (counts !== undefined || !isPlain(this)) return callEnumerable(this, "tally", counts);
    return links.hash(fast.tally(this[STORE]));
  }

  eachCons(length: unknown, block?: unknown): unknown {
    const pairwise = length === 2 && isBlock(block) && block.length === 2 && isPlain(this);
    if (!pairwise) return callEnumerable(this, "eachCons", length, block);
    fast.eachNeighbours(this[STORE], block);
    return this;
  }

  eachSlice(length: unknown, block?: unknown): unknown {
    const result = callEnumerable(this, "eachSlice", length, block);
    if (result !== this && Number.isInteger(length) && isPlain(this)) {
      const source = (result as Enumerator)[ORIGIN].open(NO_ARGS);
      source.collect = (count) => fast.slices(this[STORE], length as number, count);
    }
    return result;
  }
}
