import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { needBlock, pack, yieldOne } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { newTable, sameOrEquals } from "../../core/protocols/equality";
import { order } from "../../core/protocols/ordering";
import { Fold, SKIP } from "../../enumerable/iteration/fold";
import type { Walk } from "../../enumerable/iteration/source";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { collect, readAll, streamed, syncBlock } from "../shared/inputs";

/**
 * Like `-`, but each of `others` cancels only one element: the first that is `eql?` to it.
 * @example differenceCounted([1, 2, 2, 3, 2], [2, 3, 4]) // => [1, 2, 2]
 */
export function differenceCounted<E extends Each>(
  collection: E,
  others: Each,
): RubyArray<ElementOf<E>> {
  const elements = collect(collection);
  const owed = newTable<unknown, number>();
  readAll(others, (other) => {
    const slot = owed.intern(other, 0);
    owed.values[slot]++;
  });
  return links.array(
    elements.filter((element) => {
      const slot = owed.find(element);
      return slot < 0 || owed.values[slot]-- <= 0;
    }),
  );
}

function extremesBy<E extends Each>(
  collection: E,
  block: unknown,
  direction: 1 | -1,
): RubyArray<ElementOf<E>> {
  const keyOf = syncBlock(direction > 0 ? "maxesBy" : "minsBy", needBlock(block, "no block given"));
  let winners: ElementOf<E>[] = [];
  let best: unknown;
  readAll(collection, (element) => {
    const key = yieldOne(keyOf, element);
    const lead = winners.length === 0 ? 1 : direction * order(key, best);
    if (lead > 0) [winners, best] = [[element], key];
    else if (lead === 0) append(winners, element);
  });
  return links.array(winners);
}

/**
 * Like `max_by`, but answers every element that ties for the greatest key.
 * @throws ArgumentError if two keys cannot be compared.
 * @example maxesBy(["fig", "pear", "plum"], (word) => word.length) // => ["pear", "plum"]
 */
export function maxesBy<E extends Each>(
  collection: E,
  block: Block<ElementOf<E>>,
): RubyArray<ElementOf<E>> {
  return extremesBy(collection, block, 1);
}

/**
 * Like `min_by`, but answers every element that ties for the least key.
 * @throws ArgumentError if two keys cannot be compared.
 * @example minsBy([3, -1, 2, 1], Math.abs) // => [-1, 1]
 */
export function minsBy<E extends Each>(
  collection: E,
  block: Block<ElementOf<E>>,
): RubyArray<ElementOf<E>> {
  return extremesBy(collection, block, -1);
}

class RunLengths extends Fold {
  #run: [unknown, number] | undefined;

  override offer(item: unknown): unknown {
    const [run, element] = [this.#run, pack(item)];
    if (run && sameOrEquals(run[0], element)) {
      run[1]++;
      return SKIP;
    }
    this.#run = [element, 1];
    return run ?? SKIP;
  }

  accept(): null {
    return null;
  }

  override *rest(): Walk<void> {
    if (this.#run) yield this.#run;
  }

  result(): null {
    return null;
  }
}

/**
 * The first element and the length of each run of `==` neighbours, lazily. Unlike `chunk`, it
 * counts nils too.
 * @example runLengths(["a", "a", null, "a"]).toA() // => [["a", 2], [nil, 1], ["a", 1]]
 */
export function runLengths<E extends Each>(
  collection: E,
): Enumerator<[ElementOf<E>, number], null> {
  return streamed(collection, () => new RunLengths());
}
