import { yieldOne } from "../../core/blocks";
import { STORE, type Fn } from "../../core/kinds";
import { append } from "../../core/limits";
import type { Store } from "../../core/store";
import { truthy } from "../../core/truth";
import { callEnumerable } from "../../enumerable/enumerable";
import { links } from "../../enumerable/links";

function filter(store: Store<unknown>, block: Fn, wanted: boolean): unknown {
  const kept: unknown[] = [];
  for (let i = 0; i < store.length; i++) {
    const element = store.at(i);
    // Ruby's `select` reads the element again, after the block.
    if (truthy(yieldOne(block, element)) === wanted) append(kept, wanted ? store.at(i) : element);
  }
  return links.array(kept);
}

/** Direct loops for the common forms of the hot methods. Any other form goes to Enumerable. */
export abstract class FastPaths {
  declare readonly [STORE]: Store<unknown>;

  map(block?: unknown): unknown {
    if (typeof block !== "function") return callEnumerable(this, "map", block);
    const store = this[STORE];
    const mapped: unknown[] = [];
    for (let i = 0; i < store.length; i++) append(mapped, yieldOne(block as Fn, store.at(i)));
    return links.array(mapped);
  }

  select(block?: unknown): unknown {
    if (typeof block !== "function") return callEnumerable(this, "select", block);
    return filter(this[STORE], block as Fn, true);
  }

  reject(block?: unknown): unknown {
    if (typeof block !== "function") return callEnumerable(this, "reject", block);
    return filter(this[STORE], block as Fn, false);
  }
}
