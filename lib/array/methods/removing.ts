import type { ArrayView, Block } from "../../core/blocks/block-types";
import { asBlock, yieldOne } from "../../core/blocks/blocks";
import { STORE } from "../../core/objects/kinds";
import { toLong, type Int } from "../../core/protocols/coercion";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Store } from "../../core/storage/store";
import { runOwn } from "../../enumerable/iteration/doors";
import { define } from "../../enumerable/iteration/method";
import { holds, judgedBlock } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import type { Enumerator } from "../../enumerator/enumerator";
import { isRange } from "../../range/bounds";
import { fromEnd, readSpan, type IndexRange } from "../indexes";
import type { RubyArray } from "../ruby-array";
import { distinct, withoutNils } from "../set-algebra";
import { putInto, writable } from "../writable";
import { toArrayLength } from "./access";

/**
 * A method that keeps the elements for which the block's truth is `wanted`. As in Ruby, the kept
 * ones move down as it goes, and the gap is closed even if the block leaves early.
 */
const keeping = (name: string, wanted: boolean, ifUnchanged: "itself" | "nil") =>
  define<undefined, ArrayView<unknown>>({
    name,
    answer: "judged",
    counts: true,
    *walk(array) {
      const store = writable(array);
      let read = 0;
      let kept = 0;
      try {
        for (let element; (element = store.read(read)) !== undefined; read++) {
          if (truthy(yield element) !== wanted) continue;
          if (kept !== read) putInto(array, store, kept, element);
          kept++;
        }
        return read === kept && ifUnchanged === "nil" ? null : array;
      } finally {
        closeGap(array, kept, read);
      }
    },
    loop(array, block, manner) {
      const store = writable(array);
      let read = 0;
      let kept = 0;
      try {
        for (let element; (element = store.read(read)) !== undefined; read++) {
          if (holds(block, element, manner, read) !== wanted) continue;
          if (kept !== read) putInto(array, store, kept, element);
          kept++;
        }
        return read === kept && ifUnchanged === "nil" ? null : array;
      } finally {
        closeGap(array, kept, read);
      }
    },
  });

const KEEP_IF = keeping("keep_if", true, "itself");
const DELETE_IF = keeping("delete_if", false, "itself");
const SELECT_BANG = keeping("select!", true, "nil");
const REJECT_BANG = keeping("reject!", false, "nil");

function closeGap(array: ArrayView<unknown>, start: number, end: number): void {
  if (start < end && start < array[STORE].length) writable(array).splice(start, end - start, []);
}

/** Makes `survivors` the elements, and answers as a bang method does. */
function shrinkTo<A extends ArrayView<unknown>>(array: A, survivors: unknown[]): A | null {
  if (survivors.length === array[STORE].length) return null;
  writable(array).replace(survivors);
  return array;
}

/** Taking elements out of an array. Each of these raises `FrozenError` if it is frozen. */
export abstract class Removing<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `pop`: removes the last element, or the last `count`.
   * @example rb([1, 2, 3]).pop(2) // => [2, 3]
   */
  pop(): T | null;
  pop(count: Int): RubyArray<T>;
  pop(count?: unknown): unknown {
    const store = writable(this);
    if (count === undefined) return store.pop();
    const wanted = toArrayLength(count);
    const start = Math.max(store.length - wanted, 0);
    const removed = store.slice(start);
    store.truncate(start);
    return links.array(removed);
  }

  /**
   * `shift`: removes the first element, or the first `count`.
   * @example rb([1, 2, 3]).shift() // => 1
   */
  shift(): T | null;
  shift(count: Int): RubyArray<T>;
  shift(count?: unknown): unknown {
    const store = writable(this);
    if (count === undefined) return store.shift();
    const removed = store.slice(0, toArrayLength(count));
    store.drop(removed.length);
    return links.array(removed);
  }

  /**
   * `clear`: removes every element.
   * @example rb([1, 2]).clear() // => []
   */
  clear(): this {
    writable(this).replace([]);
    return this;
  }

  /**
   * `delete`: removes every element equal to `value`, and answers the last of them. If there is
   * none, it answers `null` or what the block does.
   * @example rb([1, 2, 1]).tap((list) => list.delete(1)) // => [2]
   */
  delete(value: unknown): T | null;
  delete<A, D>(value: A, block: (value: A) => D): T | D;
  delete(value: unknown, block?: unknown): unknown {
    const store = this[STORE];
    let removed: unknown;
    let kept = 0;
    for (let read = 0; read < store.length; read++) {
      const element = store.at(read);
      if (sameOrEquals(element, value)) removed = element;
      else if (kept++ !== read) putInto(this, store, kept - 1, element);
    }
    const given = asBlock(block);
    if (kept >= store.length) return given ? yieldOne(given, value) : null;
    writable(this).truncate(kept);
    return removed;
  }

  /**
   * `delete_at`: removes the element at an index.
   * @example rb(["a", "b"]).deleteAt(-1) // => "b"
   */
  deleteAt(index: Int): T | null {
    const store = this[STORE];
    const position = fromEnd(toLong(index), store.length);
    if (position < 0 || position >= store.length) return null;
    const removed = store.at(position);
    writable(this).splice(position, 1, []);
    return removed;
  }

  /**
   * `slice!`: removes what `get` would answer.
   * @example rb([1, 2, 3]).sliceBang(1, 5) // => [2, 3]
   */
  sliceBang(index: Int): T | null;
  sliceBang(start: Int, count: Int): RubyArray<T> | null;
  sliceBang(range: IndexRange): RubyArray<T> | null;
  sliceBang(index: unknown, count?: unknown): unknown {
    const store = writable(this);
    if (count === undefined && !isRange(index)) return this.deleteAt(toLong(index));
    const span = readSpan(index, count, store);
    if (!span) return null;
    const removed = store.slice(span.start, span.count);
    store.splice(span.start, removed.length, []);
    return links.array(removed);
  }

  /**
   * `delete_if`: removes the elements that the block accepts.
   * @example rb(["a", "b", "c"]).deleteIf().withIndex((_, i) => i === 1) // => ["a", "c"]
   */
  deleteIf(): Enumerator<T, this>;
  deleteIf(block: Block<T>): this;
  deleteIf(block?: unknown): unknown {
    return runOwn(this, DELETE_IF, block);
  }

  /**
   * `reject!`: like {@link deleteIf}, but answers `null` if nothing was removed.
   * @example rb([1, 2]).rejectBang((n) => n > 5) // => nil
   */
  rejectBang(): Enumerator<T, this | null>;
  rejectBang(block: Block<T>): this | null;
  rejectBang(block?: unknown): unknown {
    return runOwn(this, REJECT_BANG, block);
  }

  /**
   * `keep_if`: removes the elements that the block refuses.
   * @example rb([1, 2, 3]).keepIf((n) => n > 1) // => [2, 3]
   */
  keepIf(): Enumerator<T, this>;
  keepIf(block: Block<T>): this;
  keepIf(block?: unknown): unknown {
    return runOwn(this, KEEP_IF, block);
  }

  /**
   * `select!`: like {@link keepIf}, but answers `null` if nothing was removed.
   * @example rb([1, 2, 3]).selectBang((n) => n > 2) // => [3]
   */
  selectBang(): Enumerator<T, this | null>;
  selectBang(block: Block<T>): this | null;
  selectBang(block?: unknown): unknown {
    return runOwn(this, SELECT_BANG, block);
  }

  /** `filter!`: another name for {@link selectBang}. */
  declare filterBang: this["selectBang"];

  /**
   * `compact!`: removes every nil, or answers `null` if there is none.
   * @example rb([1, null]).compactBang() // => [1]
   */
  compactBang(): this | null {
    return shrinkTo(this, withoutNils(writable(this)));
  }

  /**
   * `uniq!`: removes repeated elements, or answers `null` if there are none.
   * @example rb([1, 1, 2]).uniqBang() // => [1, 2]
   */
  uniqBang(block?: Block<T>): this | null;
  uniqBang(block?: unknown): unknown {
    writable(this);
    return shrinkTo(this, distinct(this, judgedBlock(this, "uniq!", block)));
  }
}
