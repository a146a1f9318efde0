import type { ArrayView, Block } from "../../core/blocks/block-types";
import { asBlock } from "../../core/blocks/blocks";
import { STORE } from "../../core/objects/kinds";
import type { Store } from "../../core/storage/store";
import { generate } from "../../enumerable/calls";
import { links } from "../../enumerable/links";
import { StoreSource, type Walk } from "../../enumerable/source";
import type { Enumerator } from "../../enumerator/enumerator";
import { each } from "../fast-paths";
import { writable } from "../writable";

function* eachIndex(array: ArrayView<unknown>): Walk {
  for (let i = 0; i < array[STORE].length; i++) yield i;
  return array;
}

function* mapInPlace(array: ArrayView<unknown>): Walk {
  const store = writable(array);
  for (let i = 0; i < store.length; i++) {
    const answer = yield store.at(i);
    writable(array).put(i, answer);
  }
  return array;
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
    const [store, given] = [this[STORE], asBlock(block)];
    if (!given) return links.enumerator(this, { name: "each" }, new StoreSource(store, this));
    each(store, given);
    return this;
  }

  /**
   * `each_index`: gives the block each position.
   * @example rb(["a", "b"]).eachIndex().toA() // => [0, 1]
   */
  eachIndex(): Enumerator<number, this>;
  eachIndex(block: (index: number) => unknown): this;
  eachIndex(block?: unknown): unknown {
    return generate(this, { name: "each_index" }, block, () => eachIndex(this));
  }

  /**
   * `map!`: replaces each element with the block's answer.
   * @example rb([1, 2]).mapBang((n) => n * 10) // => [10, 20]
   */
  mapBang(): Enumerator<T, this>;
  mapBang<U extends T>(block: Block<T, U>): this;
  mapBang(block?: unknown): unknown {
    return generate(this, { name: "map!" }, block, () => mapInPlace(this));
  }

  /** `collect!`: another name for {@link mapBang}. */
  declare collectBang: this["mapBang"];
}
