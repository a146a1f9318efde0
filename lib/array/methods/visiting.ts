import type { ArrayView, Block } from "../../core/blocks/block-types";
import { takeBlock, takeOptionalBlock } from "../../core/blocks/blocks";
import { checkArity } from "../../core/errors/failures";
import { isSmall } from "../../core/numbers/integers";
import { STORE, type Fn } from "../../core/objects/kinds";
import type { Store } from "../../core/storage/store";
import { isDirect } from "../../enumerable/iteration/direct";
import { runOwn, runSource } from "../../enumerable/iteration/doors";
import { define } from "../../enumerable/iteration/method";
import { ComputingReader, type Reader } from "../../enumerable/iteration/reader";
import { ComputedSource, deferredSource, StoreSource } from "../../enumerable/iteration/source";
import { give, mannerOf, yieldEach, type Manner } from "../../enumerable/iteration/yielding";
import { cycleSize, toRounds } from "../../enumerable/methods/iterating";
import type { Enumerator } from "../../enumerator/enumerator";
import { putInto, writable } from "../writable";
import { previousIndex } from "./locating";

const MAP_IN_PLACE = define<undefined, ArrayView<unknown>>({
  name: "map!",
  counts: true,
  *walk(array) {
    const store = writable(array);
    for (let i = 0; i < store.length; i++) putInto(array, store, i, yield store.at(i));
    return array;
  },
  loop(array, block, manner) {
    const store = writable(array);
    for (let i = 0, element; (element = store.read(i)) !== undefined; i++) {
      putInto(array, store, i, give(block, element, manner, i));
    }
    return array;
  },
});

function rounds(store: Store<unknown>, times: unknown): Reader {
  let left = toRounds(times);
  let index = 0;
  return new ComputingReader(Math.max(store.length * left, 0) || 0, () => {
    if (index >= store.length) {
      left--;
      index = 0;
    }
    return left > 0 ? store.read(index++) : undefined;
  });
}

/** Array's own versions of the Enumerable methods that visit. Their types and documentation are Enumerable's. */
export abstract class Revisiting {
  declare readonly [STORE]: Store<unknown>;

  reverseEach(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    checkArity(args.length, 0, 0);
    if (isDirect(block)) return eachBackwards(this, block, mannerOf(block));
    const source = new ComputedSource(() => backwards(this[STORE]), this);
    return runSource(this, { name: "reverse_each" }, block, source);
  }

  cycle(...args: unknown[]): unknown {
    const block = takeBlock(args);
    if (isDirect(block)) {
      const [store, manner] = [this[STORE], mannerOf(block)];
      for (let left = toRounds(args[0]); left > 0 && store.length > 0; left--)
        yieldEach(store, block, manner, null);
      return null;
    }
    const source = new ComputedSource(() => rounds(this[STORE], args[0]), null);
    // A count that has to be converted may raise, which must wait until the first element is wanted.
    return runSource(
      this,
      { name: "cycle", args, argument: args[0], size: cycleSize },
      block,
      isSmall(args[0] ?? 0) ? source : deferredSource(() => source),
    );
  }
}

function eachBackwards(array: ArrayView<unknown>, block: Fn, manner: Manner): unknown {
  const store = array[STORE];
  for (let i = store.length - 1; i >= 0; i = previousIndex(store, i))
    give(block, store.at(i), manner, i);
  return array;
}

function backwards(store: Store<unknown>): Reader {
  let index = store.length;
  return new ComputingReader(index, () =>
    (index = previousIndex(store, index)) < 0 ? undefined : store.at(index),
  );
}

/** Going through an array. Each of these sees what the block does to it on the way. */
export abstract class Visiting<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `each`: gives the block each element.
   * @example rb([1, 2]).each().next() // => 1
   */
  each(): Enumerator<T, this>;
  each(block: Block<T>): this;
  each(block?: unknown): unknown {
    const store = this[STORE];
    if (isDirect(block)) return yieldEach(store, block, mannerOf(block), this);
    return runSource(this, { name: "each" }, block, new StoreSource(store, this));
  }

  /**
   * `each_index`: gives the block each position.
   * @example rb(["a", "b"]).eachIndex().toA() // => [0, 1]
   */
  eachIndex(): Enumerator<number, this>;
  eachIndex(block: (index: number) => unknown): this;
  eachIndex(block?: unknown): unknown {
    const store = this[STORE];
    const indexes = new ComputingReader(store.length, (index) =>
      index < store.length ? index : undefined,
    );
    return runSource(this, { name: "each_index" }, block, new StoreSource(indexes, this));
  }

  /**
   * `map!`: replaces each element with the block's answer.
   * @example rb([1, 2]).mapBang((n) => n * 10) // => [10, 20]
   */
  mapBang(): Enumerator<T, this>;
  mapBang<U extends T>(block: Block<T, U>): this;
  mapBang(block?: unknown): unknown {
    return runOwn(this, MAP_IN_PLACE, block);
  }

  /** `collect!`: another name for {@link mapBang}. */
  declare collectBang: this["mapBang"];
}
