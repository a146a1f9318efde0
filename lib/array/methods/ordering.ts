import { sort } from "../../core/algorithms/sorting";
import { asBlock, NO_BLOCK } from "../../core/blocks/blocks";
import { STORE, type Fn } from "../../core/objects/kinds";
import { order } from "../../core/protocols/ordering";
import { isNil } from "../../core/protocols/truth";
import type { Store } from "../../core/storage/store";
import { callEnumerable } from "../../enumerable/enumerable";
import { links } from "../../enumerable/links";
import { findExtreme, orderFor, type Direction } from "../../enumerable/methods/ordering";

/** Unlike Enumerable, Array asks the best so far to compare itself, which shows in errors. */
function best(store: Store<unknown>, direction: Direction): unknown {
  let found = store.at(0);
  for (let i = 1, element; (element = store.read(i)) !== undefined; i++) {
    // Most numbers lose at a glance.
    if (typeof found === "number" && typeof element === "number") {
      if (direction > 0 ? element >= found : element <= found) continue;
    }
    if (order(found, element) * direction > 0) found = element;
  }
  return found;
}

function extremeOf(array: ArrayOrdering, args: unknown[], direction: Direction): unknown {
  const isPlain = args.length === 0 || args.every((arg) => isNil(arg) || arg === NO_BLOCK);
  // A view of the same store has no subclass's `each`.
  return isPlain
    ? best(array[STORE], direction)
    : findExtreme(links.view(array[STORE]), args, direction);
}

/** Array's own versions of the Enumerable methods that order. Their types and documentation are Enumerable's. */
export abstract class ArrayOrdering {
  declare readonly [STORE]: Store<unknown>;

  sort(block?: unknown): unknown {
    return links.array(sort(this[STORE].elements, orderFor(this, "sort", block)));
  }

  min(...args: unknown[]): unknown {
    return extremeOf(this, args, 1);
  }

  max(...args: unknown[]): unknown {
    return extremeOf(this, args, -1);
  }

  minmax(block?: Fn): unknown {
    if (asBlock(block)) return callEnumerable(this, "minmax", block);
    return links.array([best(this[STORE], 1), best(this[STORE], -1)]);
  }
}
