import type { Block, NotFunction } from "../../core/blocks/block-types";
import { gather, pack, takeBlock, takeOptionalBlock, Values } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { add, multiply, narrow } from "../../core/numbers/arithmetic";
import { isNumeric, type Numeric } from "../../core/numbers/numeric";
import { elementsOf } from "../../core/objects/kinds";
import { toLong, type Int } from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import type { Chain } from "../../enumerator/chain";
import type { Enumerator } from "../../enumerator/enumerator";
import type { Lazy } from "../../enumerator/lazy";
import { runOrEnumerate } from "../iteration/doors";
import { GatheringFold, SKIP } from "../iteration/fold";
import { define } from "../iteration/method";
import { ComputingReader, gatherFrom, type Reader } from "../iteration/reader";
import { sizeOf, type Size } from "../iteration/sizes";
import type { Walk } from "../iteration/source";
import { giveTwo, yieldEach } from "../iteration/yielding";
import { links } from "../links";
import type { Each, ElementOf } from "../types";

/** As a visit's result: whatever the source's own method returned. */
export const ENDING: unique symbol = Symbol("ending");

/** A fold that exists to call the block, and answers `outcome`. */
class Visit extends GatheringFold {
  constructor(readonly outcome: unknown) {
    super();
  }

  accept(_answer: unknown): unknown {
    return null;
  }

  result(ending: unknown): unknown {
    return this.outcome === ENDING ? ending : this.outcome;
  }
}

/** A visit whose block answers the source. That is what makes `map.with_index` map. */
export abstract class EchoingVisit extends Visit {
  override accept(answer: unknown): unknown {
    return answer === SKIP ? null : answer;
  }

  override echoes(): boolean {
    return true;
  }
}

export class WithIndex extends EchoingVisit {
  constructor(
    outcome: unknown,
    private index: Numeric = 0,
  ) {
    super(outcome);
  }

  override offer(item: unknown): unknown {
    const { index } = this;
    this.index = typeof index === "number" && Math.abs(index) < 2 ** 52 ? index + 1 : add(index, 1);
    return new Values([pack(item), index]);
  }
}

/** Each element with a count from `offset`, if a pair may stand for the two. */
export function numbered(reader: Reader, offset: number, whole: boolean): Reader | undefined {
  if (!whole) return undefined;
  const read = (index: number) => {
    const element = reader.read(index);
    return element === undefined ? element : [element, index + offset];
  };
  const pairs = new ComputingReader(reader.length, read, reader.open);
  if (offset >= 0) pairs.counted = [reader, offset];
  return pairs;
}

const EACH_WITH_INDEX = define<unknown[]>({
  name: "each_with_index",
  answer: "echoed",
  forwards: true,
  returns: "receiver",
  fold: (_, receiver) => new WithIndex(receiver),
  derive: (reader, _args, _receiver, whole) => numbered(reader, 0, whole),
  loop(reader, block, manner, _args, receiver) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
      giveTwo(block, element, i, manner);
    return receiver;
  },
});

class WithObject extends EchoingVisit {
  override offer(item: unknown): unknown {
    return new Values([pack(item), this.outcome]);
  }
}

/** The argument is the memo. */
const EACH_WITH_OBJECT = define<unknown>({
  name: "each_with_object",
  answer: "echoed",
  fold: (memo) => new WithObject(memo),
  loop(reader, block, manner, memo) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
      giveTwo(block, element, memo, manner);
    return memo;
  },
});

const EACH_ENTRY = define<unknown[]>({
  name: "each_entry",
  forwards: true,
  fold: (_, receiver) => new Visit(receiver),
  loop: (reader, block, manner, _args, receiver) => yieldEach(reader, block, manner, receiver),
});

export class ReverseEach extends Visit {
  readonly #seen: unknown[] = [];

  override offer(item: unknown): unknown {
    append(this.#seen, pack(item));
    return SKIP;
  }

  override *rest(): Walk<void> {
    for (const element of this.#seen.reverse()) yield element;
  }
}

const REVERSE_EACH = define<unknown[]>({
  name: "reverse_each",
  forwards: true,
  returns: "receiver",
  fold: (_, receiver) => new ReverseEach(receiver),
  derive(reader) {
    let all: unknown[] | undefined;
    const read = () => (all ??= gatherFrom(reader)).pop();
    return new ComputingReader(reader.length, read, reader.open);
  },
});

export function toRounds(times: unknown): number {
  return isNil(times) ? Infinity : toLong(times);
}

export function cycleSize(certain: boolean, receiver: unknown, given: unknown): Size {
  // Array looks at its length first, and Enumerable at the count.
  const times = elementsOf(receiver) || isNil(given) ? given : toLong(given);
  const size = sizeOf(receiver, certain);
  if (!isNumeric(size)) return size;
  if (Number(size) === 0) return 0;
  const rounds = toRounds(times);
  return isNil(times) ? rounds : rounds > 0 ? narrow(multiply(size, rounds)) : 0;
}

/** Reads the source once, and from then on repeats what it saw. */
class Cycle extends Visit {
  readonly #seen: unknown[] = [];

  constructor(readonly times: number) {
    super(null);
    this.done = times <= 0;
  }

  override offer(item: unknown): unknown {
    append(this.#seen, item);
    return gather(item);
  }

  override *rest(): Walk<void> {
    for (let round = 1; round < this.times && this.#seen.length > 0; round++) {
      for (const item of this.#seen) yield gather(item);
    }
  }
}

/** The argument is the number of rounds, as it was given. */
const CYCLE = define<unknown>({
  name: "cycle",
  size: cycleSize,
  fold: (times) => new Cycle(toRounds(times)),
});

/** Stands apart from {@link Iterating} because an Enumerator has its own. */
export abstract class Indexing<T> {
  /**
   * `each_with_index`: gives the block each element and its position.
   * @example rb(["a", "b"]).eachWithIndex().map((s, i) => s + i) // => ["a0", "b1"]
   */
  eachWithIndex(block: (element: T, index: number) => unknown): this;
  eachWithIndex(...args: NotFunction[]): Enumerator<[T, number], this, T>;
  eachWithIndex(...args: [...NotFunction[], (element: T, index: number) => unknown]): this;
  eachWithIndex(...args: unknown[]): unknown {
    return runOrEnumerate(this, EACH_WITH_INDEX, takeOptionalBlock(args), args, args);
  }
}

/** The variations on `each`. Arguments before the block go to the receiver's own `each`. */
export abstract class Iterating<T, V> {
  /**
   * `each_with_object`: gives the block each element and `memo`, and answers `memo`.
   * @example range(1, 3).eachWithObject(new Array<number>(), (n, all) => all.unshift(n)) // => [3, 2, 1]
   */
  eachWithObject<M>(memo: M): Enumerator<[T, M], M, T>;
  eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  eachWithObject(memo: unknown, block?: unknown): unknown {
    return runOrEnumerate(this, EACH_WITH_OBJECT, block, memo ?? null, [memo]);
  }

  /**
   * `each_entry`: like `each`, but several values come as one array.
   * @example rb(["a"]).eachWithIndex().eachEntry().map((entry) => entry) // => [["a", 0]]
   */
  eachEntry(block: Block<T>): this;
  eachEntry(...args: NotFunction[]): Enumerator<T, this>;
  eachEntry(...args: [...NotFunction[], Block<T>]): this;
  eachEntry(...args: unknown[]): unknown {
    return runOrEnumerate(this, EACH_ENTRY, takeOptionalBlock(args), args, args);
  }

  /**
   * `reverse_each`: gives the block the elements, last first.
   * @example rb([1, 2, 3]).reverseEach().toA() // => [3, 2, 1]
   */
  reverseEach(block: Block<T>): this;
  reverseEach(...args: NotFunction[]): Enumerator<T, this>;
  reverseEach(...args: [...NotFunction[], Block<T>]): this;
  reverseEach(...args: unknown[]): unknown {
    return runOrEnumerate(this, REVERSE_EACH, takeOptionalBlock(args), args, args);
  }

  /**
   * `cycle`: gives the block all the elements `times` over, or for ever.
   * @example rb([1, 2]).cycle().first(5) // => [1, 2, 1, 2, 1]
   */
  cycle(block: Block<T>): null;
  cycle(times?: Int | null): Enumerator<T, null>;
  cycle(times: Int | null, block: Block<T>): null;
  cycle(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return runOrEnumerate(this, CYCLE, block, args[0], args);
  }

  /**
   * `chain`: an Enumerator of these elements and then those of each of the others.
   * @example range(1, 2).chain([7], range(8, 9)).toA() // => [1, 2, 7, 8, 9]
   */
  chain<O extends Each[]>(...others: O): Chain<T | ElementOf<O[number]>, V | ElementOf<O[number]>>;
  chain(...others: unknown[]): unknown {
    return links.chain([this, ...others]);
  }

  /**
   * `lazy`: an Enumerator whose `map`, `select` and the like do their work only as values are needed.
   * @example range(1, null).lazy().map((n) => n * 2).first(2) // => [2, 4]
   */
  lazy(): Lazy<T, V>;
  lazy(): unknown {
    return links.lazy(this);
  }
}
