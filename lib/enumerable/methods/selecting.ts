import type { RubyArray } from "../../array/ruby-array";
import type { Block, Guard } from "../../core/blocks/block-types";
import { isNil } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { applyOrEnumerate, applyTest } from "../direct";
import { selecting } from "../forms/transforming";

const SELECT = selecting("select", true);
const REJECT = selecting("reject", true);

/** The methods that make an Array here, but a Hash in a Hash. */
export abstract class Selecting<T> {
  /**
   * `select`: the elements that the block accepts. Only `null`, `undefined` and `false` refuse.
   * @example range(1, 6).select((n) => n % 2 === 0) // => [2, 4, 6]
   */
  select(): Enumerator<T, RubyArray<T>>;
  select<S extends T>(block: Guard<T, S>): RubyArray<S>;
  select(block: Block<T>): RubyArray<T>;
  select(block?: unknown): unknown {
    return applyOrEnumerate(this, SELECT, block, true);
  }

  /** `filter`: another name for {@link select}. */
  declare filter: this["select"];

  /**
   * `reject`: the elements that the block refuses.
   * @example range(1, 6).reject((n) => n % 2 === 0) // => [1, 3, 5]
   */
  reject(): Enumerator<T, RubyArray<T>>;
  reject<S extends T>(block: Guard<T, S>): RubyArray<Exclude<T, S>>;
  reject(block: Block<T>): RubyArray<T>;
  reject(block?: unknown): unknown {
    return applyOrEnumerate(this, REJECT, block, false);
  }

  /**
   * `compact`: the elements that are not nil.
   * @example rb([1, null, false, undefined]).compact() // => [1, false]
   */
  compact(): RubyArray<NonNullable<T>>;
  compact(): unknown {
    return applyTest(this, REJECT, isNil, false);
  }
}
