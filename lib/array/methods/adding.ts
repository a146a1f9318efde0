import type { ArrayOf } from "../../core/blocks/block-types";
import { takeBlock, yieldOne } from "../../core/blocks/blocks";
import { IndexError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { checkGrowth, checkLength } from "../../core/errors/limits";
import { isSmall } from "../../core/numbers/integers";
import { STORE } from "../../core/objects/kinds";
import { toAry, toLong, tryAry, type Int } from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import { Store } from "../../core/storage/store";
import { isRange } from "../../range/bounds";
import { fromEnd, indexTooSmall, strictSpanOf, type IndexRange, type Span } from "../indexes";
import { putInto, writable } from "../writable";

function positionFor(index: number, length: number): number {
  if (index < -length) throw indexTooSmall(index, length);
  return fromEnd(index, length);
}

function splice(
  store: Store<unknown>,
  index: number,
  count: number,
  values: readonly unknown[],
): void {
  if (count < 0) throw new IndexError(`negative length (${BigInt(count)})`);
  const { length } = store;
  const start = positionFor(index, length);
  const kept = Math.max(length - start - count, 0);
  checkGrowth(start + values.length + kept, start + values.length + kept);
  store.splice(start, count, new Store(values as unknown[], false).slice());
}

function fillSpan(first: unknown, count: unknown, length: number): Span {
  if (isRange(first) && count === undefined) return strictSpanOf(first, length);
  const start = isNil(first) ? 0 : Math.max(fromEnd(toLong(first), length), 0);
  return { start, count: isNil(count) ? length - start : toLong(count) };
}

/** Putting elements into an array. Each of these raises `FrozenError` if it is frozen. */
export abstract class Adding<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `[]=`: stores at an index, or replaces a range or a run with an array's elements. A gap is
   * filled with nil. Answers the value.
   * @example rb([1, 2, 3]).tap((list) => list.set(range(0, 1), [9])) // => [9, 3]
   */
  set<E extends T>(index: Int, value: E): E;
  set<E extends T | ArrayOf<T>>(range: IndexRange, value: E): E;
  set<E extends T | ArrayOf<T>>(start: Int, count: Int, value: E): E;
  set(index: unknown, ...rest: unknown[]): unknown {
    if (rest.length === 1 && isSmall(index) && index >= 0 && index < this[STORE].length) {
      putInto<unknown>(this, writable(this), index, rest[0] ?? null);
      return rest[0] ?? null;
    }
    checkArity(rest.length + 1, 2, 3);
    const store: Store<unknown> = writable(this);
    const value = rest.pop() ?? null;
    if (rest.length === 0 && !isRange(index)) {
      const position = positionFor(toLong(index), store.length);
      checkGrowth(position + 1, position);
      store.put(position, value);
      return value;
    }
    const { start, count } =
      rest.length === 0
        ? strictSpanOf(index as IndexRange, store.length)
        : { start: toLong(index), count: toLong(rest[0]) };
    splice(store, start, count, tryAry(value) ?? [value]);
    return value;
  }

  /**
   * `array[index] += 1` and the like: stores the block's answer to the element, and answers that.
   * @example rb([1, 2]).tap((list) => list.modify(-1, (n) => n * 10)) // => [1, 20]
   */
  declare modify: { method<E extends T>(index: Int, block: (old: T) => E): E }["method"];

  /**
   * `array[index] ||= value`: stores the block's answer if the element is nil or false.
   * @example rb<number[]>([]).tap((rows) => rows.orSet(1, () => []).push(7)) // => [nil, [7]]
   */
  declare orSet: { method(index: Int, block: () => T): NonNullable<T> }["method"];

  /**
   * `push`, also `<<`: adds elements at the end.
   * @example rb([1]).push(2, 3) // => [1, 2, 3]
   */
  push(...values: T[]): this {
    const store = values.length === 0 ? writable(this) : this[STORE];
    const { length } = store;
    checkGrowth(length + values.length);
    for (let i = 0; i < values.length; i++)
      putInto(this, store, length + i, values[i] ?? (null as T));
    return this;
  }

  /** `append`: another name for {@link push}. */
  declare append: this["push"];

  /**
   * `unshift`: adds elements at the start.
   * @example rb([3]).unshift(1, 2) // => [1, 2, 3]
   */
  unshift(...values: T[]): this {
    const store = writable(this);
    checkGrowth(store.length + values.length);
    store.unshift(values.map((value) => value ?? (null as T)));
    return this;
  }

  /** `prepend`: another name for {@link unshift}. */
  declare prepend: this["unshift"];

  /**
   * `insert`: adds elements before an index, or after it if it is negative.
   * @example rb([1, 3]).insert(-2, 2) // => [1, 2, 3]
   */
  insert(index: Int, ...values: T[]): this {
    const store = writable(this);
    const wanted = toLong(index);
    if (values.length > 0) splice(store, positionFor(wanted, store.length + 1), 0, values);
    return this;
  }

  /**
   * `concat`: adds the elements of other arrays at the end.
   * @example rb([1]).concat([2], [3]) // => [1, 2, 3]
   */
  concat(...others: ArrayOf<T>[]): this {
    const store = writable(this);
    const arrays = others.map(toAry) as T[][];
    // The lengths come first because the receiver may be one of the others.
    const lengths = arrays.map((array) => array.length);
    checkGrowth(lengths.reduce((total, length) => total + length, store.length));
    arrays.forEach((array, which) => {
      for (let i = 0; i < lengths[which]; i++) store.push(array[i] ?? (null as T));
    });
    return this;
  }

  /**
   * `replace`: makes the elements those of another array.
   * @example rb([1, 2]).replace([3]) // => [3]
   */
  replace(other: ArrayOf<T>): this {
    writable(this).replace(toAry(other) as T[]);
    return this;
  }

  /**
   * `fill`: stores a value, or the block's answer for each index, everywhere or in a range or run.
   * @example rb([0, 0, 0]).fill(1, (index) => index * 10) // => [0, 10, 20]
   */
  fill(block: (index: number) => T): this;
  fill(from: Int | IndexRange | null, block: (index: number) => T): this;
  fill(start: Int | null, count: Int | null, block: (index: number) => T): this;
  fill(value: T, from?: Int | IndexRange | null): this;
  fill(value: T, start: Int | null, count: Int | null): this;
  fill(...args: unknown[]): this {
    const block = takeBlock(args);
    checkArity(args.length, block ? 0 : 1, block ? 2 : 3);
    const value = block ? null : (args.shift() ?? null);
    const { start, count } = fillSpan(args[0], args[1], this[STORE].length);
    const store: Store<unknown> = writable(this);
    if (count < 0) return this;
    const end = start + count;
    checkLength(end);
    if (end > store.length) store.put(end - 1, null);
    if (!block) store.elements.fill(value, start, end);
    for (let i = start, arity = block?.length; block && i < end; i++) {
      const element = yieldOne(block, i, arity);
      if (i >= store.length) break;
      putInto<unknown>(this, store, i, element);
    }
    return this;
  }
}
