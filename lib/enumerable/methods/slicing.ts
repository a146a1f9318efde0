import type { Block, Pattern } from "../../core/blocks/block-types";
import { asBlock, isAsync, needBlock, takeBlockAfterPattern } from "../../core/blocks/blocks";
import { ArgumentError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { isInteger, type PlainNumber } from "../../core/numbers/numeric";
import type { Fn } from "../../core/objects/kinds";
import { toLong, type Int } from "../../core/protocols/coercion";
import { matcherFor } from "../../core/protocols/patterns";
import type { Enumerator } from "../../enumerator/enumerator";
import { blockOf, driverOf, sinkFor } from "../calls";
import { derivedSource, iterateDerived, readerOf, runLoop } from "../direct";
import { EachCons, EachSlice } from "../folds/visiting";
import { chunks, EACH_NEIGHBOURS, runs, slices, windows } from "../forms/iterating";
import { links } from "../links";
import type { Reader } from "../reader";
import { remainingAfter, sizeOf, sliceCount } from "../sizes";
import type { Sink, Source } from "../source";
import { PassOn } from "../stage";
import { Chunk, Runs, type Cut } from "../stages/groupers";
import type { Pending } from "../types";

export function toGroupLength(length: unknown, message: string): number {
  const count = toLong(length);
  if (count <= 0) throw new ArgumentError(message);
  return count;
}

/** Ruby takes the receiver's word for its size: no slice is longer, and no longer window is sought. */
function statedSize(receiver: unknown): number {
  const size = sizeOf(receiver);
  return isInteger(size) && size >= 0 ? Number(size) : Infinity;
}

/** Without a `cut`, this is `chunk`. */
function grouped(receiver: object, name: string, test: Fn, cut?: Cut): unknown {
  const block = blockOf(receiver, name, test)!;
  const staged = () => ({
    stage: cut === undefined ? new Chunk() : new Runs(cut),
    block: sinkFor(block),
  });
  const driver = driverOf(receiver);
  if (driver) return driver.stage({ name }, staged);
  const derive = (reader: Reader) =>
    cut === undefined ? chunks(reader, block) : runs(reader, block, cut);
  return links.generated(derivedSource(receiver, () => new PassOn(staged()), derive, null));
}

/** Without a block, `chunk` yields nothing: it answers the chunks for whichever block it gets. */
function awaitingKeys(chunkBy: (block: Sink) => unknown): Source {
  return {
    run: chunkBy,
    // eslint-disable-next-line require-yield
    *walk() {
      return chunkBy(() => null);
    },
  };
}

/** The methods that put neighbouring elements in groups. */
export abstract class Slicing<T> {
  /**
   * `each_slice`: gives the block the elements `length` at a time.
   * @throws ArgumentError if `length` is not positive.
   * @example range(1, 5).eachSlice(2).toA() // => [[1, 2], [3, 4], [5]]
   */
  eachSlice(length: Int): Enumerator<T[], this>;
  eachSlice(length: Int, block: Block<T[]>): this;
  eachSlice(length: unknown, block?: unknown): unknown {
    const count = toGroupLength(length, "invalid slice size");
    const resize = (total: PlainNumber) => sliceCount(total, count);
    const call = { name: "each_slice", args: [length], resize };
    const fitted = () => Math.min(block ? count : toLong(length), statedSize(this)) || Infinity;
    const start = () => new EachSlice(this, fitted());
    return iterateDerived(this, call, block, start, (reader) => slices(reader, fitted()), this);
  }

  /**
   * `each_cons`: gives the block every run of `length` consecutive elements.
   * @throws ArgumentError if `length` is not positive.
   * @example rb([1, 4, 9]).eachCons(2).map((a, b) => b - a) // => [3, 5]
   */
  eachCons(length: Int): Enumerator<T[], this>;
  eachCons(length: Int, block: Block<T[]>): this;
  eachCons(length: unknown, block?: unknown): unknown {
    const count = toGroupLength(length, "invalid size");
    const resize = (total: PlainNumber) => remainingAfter(total, count - 1);
    const call = { name: "each_cons", args: [length], resize };
    const isShort = () => statedSize(this) < (block ? count : toLong(length));
    const isPairwise = count === 2 && typeof block === "function" && block.length === 2;
    const reader = isPairwise && !isAsync(block) && readerOf(this, true);
    if (reader && !isShort()) return runLoop(reader, EACH_NEIGHBOURS, block as Fn, 2, this, this);
    const derive = (reader: Reader) => (isShort() ? undefined : windows(reader, count));
    return iterateDerived(
      this,
      call,
      block,
      () => new EachCons(this, count, isShort()),
      derive,
      this,
    );
  }

  /**
   * `chunk`: each run of elements that get one answer from the block, with that answer. `null` and
   * `:_separator` drop an element, and `:_alone` sets it apart.
   * @example rb([1, 3, 2]).chunk((n) => n % 2).toA() // => [[1, [1, 3]], [0, [2]]]
   */
  chunk(): Enumerator<T, Pending<"chunk", T>>;
  chunk<K>(block: Block<T, K>): Enumerator<[NonNullable<K>, T[]], null>;
  chunk(block?: unknown): unknown {
    const given = asBlock(block);
    if (given) return grouped(this, "chunk", given);
    const chunkBy = (sink: Sink) => this.chunk((element: T) => sink(element));
    return links.enumerator(this, { name: "chunk" }, awaitingKeys(chunkBy));
  }

  /**
   * `chunk_while`: runs of elements in which the block accepts each two neighbours.
   * @example rb([1, 2, 4]).chunkWhile((a, b) => a + 1 === b).toA() // => [[1, 2], [4]]
   */
  chunkWhile(block: (before: T, after: T) => unknown): Enumerator<T[], null>;
  chunkWhile(block: unknown): unknown {
    return grouped(this, "chunk_while", needBlock(block), false);
  }

  /**
   * `slice_when`: runs of elements, cut between each two neighbours that the block accepts.
   * @example rb([1, 2, 1]).sliceWhen((a, b) => b < a).toA() // => [[1, 2], [1]]
   */
  sliceWhen(block: (before: T, after: T) => unknown): Enumerator<T[], null>;
  sliceWhen(block: unknown): unknown {
    return grouped(this, "slice_when", needBlock(block), true);
  }

  /**
   * `slice_before`: runs of elements, each begun by one that a pattern or the block accepts.
   * @example rb(["#a", "b", "#c"]).sliceBefore(/^#/).toA() // => [["#a", "b"], ["#c"]]
   */
  sliceBefore(test: Block<T> | Pattern): Enumerator<T[], null>;
  sliceBefore(...args: unknown[]): unknown {
    const block = takeBlockAfterPattern(args);
    checkArity(args.length, block ? 0 : 1, block ? 0 : 1);
    const test = block ?? matcherFor(args[0]);
    return grouped(this, "slice_before", test, "before");
  }

  /**
   * `slice_after`: runs of elements, each ended by one that a pattern or the block accepts.
   * @example rb([1, 0, 2]).sliceAfter(0).toA() // => [[1, 0], [2]]
   */
  sliceAfter(test: Block<T> | Pattern): Enumerator<T[], null>;
  sliceAfter(...args: unknown[]): unknown {
    const block = takeBlockAfterPattern(args);
    if (!block) checkArity(args.length, 1, 1);
    else if (args.length > 0) throw new ArgumentError("both pattern and block are given");
    const test = block ?? matcherFor(args[0]);
    return grouped(this, "slice_after", test, "after");
  }
}
