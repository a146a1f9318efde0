import type { RubyArray } from "../../array/ruby-array";
import type { Block, GuardOfWhole } from "../../core/blocks/block-types";
import { gather, pack } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { toCount, type Int } from "../../core/protocols/coercion";
import { truthy } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { run, runOrEnumerate } from "../iteration/doors";
import { Collect, SKIP } from "../iteration/fold";
import { define, withTest } from "../iteration/method";
import { gatherFrom, grow } from "../iteration/reader";
import { checkSize, unknownSize } from "../iteration/sizes";
import { CollectStage, Stage, type Handover } from "../iteration/stage";
import { holds } from "../iteration/yielding";
import { links } from "../links";
import { always, FIND } from "./searching";

export const toTakeCount = (count: unknown) => toCount(count, "attempt to take negative size");
export const toDropCount = (count: unknown) => toCount(count, "attempt to drop negative size");

/** `first(count)`, or with no count `to_a`. */
export class First extends Collect {
  constructor(readonly count = Infinity) {
    super();
    this.done = count === 0;
  }

  override accept(_: unknown, item: unknown): void {
    append(this.elements, pack(item));
    this.done = this.elements.length === this.count;
  }
}

/** The argument is the count. For none, Ruby does not start on the receiver. */
export const TAKE = define<number>({
  name: "take",
  fold: (count, receiver) => (checkSize(receiver, count), new First(count)),
  loopsIf: (count) => count > 0,
  loop: (reader, _block, _manner, count) => links.array(gatherFrom(reader, 0, count)),
});

const FIRST = withTest(FIND);

export class TakeWhile extends Stage {
  accept(answer: unknown, item: unknown): unknown {
    this.done = !truthy(answer);
    return this.done ? SKIP : item;
  }
}

const TAKE_WHILE = define({
  name: "take_while",
  answer: "judged",
  counts: true,
  size: unknownSize,
  fold: () => new CollectStage(new TakeWhile()),
  loop(reader, block, manner) {
    const kept: unknown[] = [];
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (!holds(block, element, manner, i)) break;
      grow(kept, i, element);
    }
    return links.array(kept);
  },
});

export class Drop extends Stage {
  constructor(private left: number) {
    super();
  }

  accept(_: unknown, item: unknown): unknown {
    return this.left-- > 0 ? SKIP : item;
  }
}

const DROP = define<number>({
  name: "drop",
  fold: (count) => new CollectStage(new Drop(count)),
  loop: (reader, _block, _manner, count) => links.array(gatherFrom(reader, count)),
});

export class DropWhile extends Stage {
  #dropping = true;

  constructor(readonly handover: Handover) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.#dropping ? this.handover(item) : SKIP;
  }

  accept(answer: unknown, item: unknown): unknown {
    this.#dropping &&= truthy(answer);
    return this.#dropping ? SKIP : item;
  }
}

const DROP_WHILE = define({
  name: "drop_while",
  answer: "judged",
  counts: true,
  size: unknownSize,
  fold: () => new CollectStage(new DropWhile(gather)),
  loop(reader, block, manner) {
    const kept: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (count > 0 || !holds(block, element, manner, i)) grow(kept, count++, element);
    }
    return links.array(kept);
  },
});

/** Stands apart from {@link Taking} because it runs a Lazy, where those add a stage to it. */
export abstract class Leading<T> {
  /**
   * `first`: the first element, or the first `count`.
   * @example range(1, null).first(2) // => [1, 2]
   */
  first(): T | null;
  first(count: Int): RubyArray<T>;
  first(count?: unknown): unknown {
    if (count === undefined) return run(this, FIRST, always, null);
    return run(this, TAKE, undefined, toTakeCount(count));
  }
}

/** The methods that cut the elements in two, and keep the head or the tail. */
export abstract class Taking<T, V> {
  /**
   * `take`: the first `count` elements.
   * @throws ArgumentError if `count` is negative.
   * @example range(1, null).take(2) // => [1, 2]
   */
  take(count: Int): RubyArray<T>;
  take(count: unknown): unknown {
    return run(this, TAKE, undefined, toTakeCount(count));
  }

  /**
   * `take_while`: the elements before the first that the block refuses.
   * @example rb([1, 2, 3, 1]).takeWhile((n) => n < 3) // => [1, 2]
   */
  takeWhile(): Enumerator<T, RubyArray<T>, V>;
  takeWhile<S extends T>(block: GuardOfWhole<T, V, S>): RubyArray<S>;
  takeWhile(block: Block<T, unknown, V>): RubyArray<T>;
  takeWhile(block?: unknown): unknown {
    return runOrEnumerate(this, TAKE_WHILE, block);
  }

  /**
   * `drop`: all but the first `count` elements.
   * @throws ArgumentError if `count` is negative.
   * @example range(1, 4).drop(2) // => [3, 4]
   */
  drop(count: Int): RubyArray<T>;
  drop(count: unknown): unknown {
    return run(this, DROP, undefined, toDropCount(count));
  }

  /**
   * `drop_while`: the elements from the first that the block refuses.
   * @example rb([1, 2, 3, 1]).dropWhile((n) => n < 3) // => [3, 1]
   */
  dropWhile(): Enumerator<T, RubyArray<T>>;
  dropWhile(block: Block<T>): RubyArray<T>;
  dropWhile(block?: unknown): unknown {
    return runOrEnumerate(this, DROP_WHILE, block);
  }
}
