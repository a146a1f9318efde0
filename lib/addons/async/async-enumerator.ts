import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { asBlock, listOf, needBlock, pack, takeBlock, type Values } from "../../core/blocks/blocks";
import { checkArity } from "../../core/errors/failures";
import { nameClasses } from "../../core/objects/class-names";
import { STORE } from "../../core/objects/kinds";
import { alias, include } from "../../core/objects/modules";
import { DRIVER, sinkFor, sizerOf, type Call, type Driver } from "../../enumerable/calls";
import { links } from "../../enumerable/links";
import { SIZE, sizeOf, unknownSize, type Size } from "../../enumerable/sizes";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { Generator, toSizer, type SizeSpec } from "../../enumerator/generators";
import { inspectOrigin } from "../../enumerator/origin";
import { borrowMethods } from "./borrowing";
import { AsyncExpand, inSequence, zipWith } from "./combining";
import { runWalk, walkFold, walkStage, type AsyncStaged } from "./driving";
import { AsyncExtensions } from "./extensions";
import { AsyncFiber } from "./fiber";
import type { Consuming, Iterating, Opened, Transforming } from "./method-types";
import {
  isAsyncSource,
  OPEN,
  openerOf,
  type AsyncWalk,
  type Open,
  type WebStream,
} from "./sources";
import { walkBlock, type AsyncYielder } from "./yielder";

/** Anything that {@link rbAsync} reads. */
export type AsyncSource<T = unknown> = AsyncIterable<T> | WebStream<T> | Each<T>;

type ValueOf<S> =
  S extends AsyncIterable<infer T> ? T : S extends WebStream<infer T> ? T : Awaited<ElementOf<S>>;
type Row<T, O extends readonly unknown[]> = [T, ...{ [K in keyof O]: ValueOf<O[K]> | null }];

/** An async generator function, or a callback that awaits each `y.yield`. */
type Producing<T, V> = (
  yielder: AsyncYielder<T>,
) => AsyncGenerator<Values<T, V> | T, unknown, unknown> | PromiseLike<unknown> | void;

/** What an AsyncEnumerator is made from. `openApart` does not pack, for a stage that follows. */
class AsyncOrigin {
  constructor(
    readonly receiver: unknown,
    readonly call: Call,
    readonly open: Open,
    readonly openApart = open,
  ) {}
}

export interface AsyncEnumerator<T, V> extends Transforming<T, V>, Iterating<T>, Consuming<T, V> {}

/**
 * A Lazy whose source and blocks may be async. Transforming methods answer another AsyncEnumerator,
 * and consuming ones a promise. Blocks run one at a time, and nothing is read before it is needed.
 */
export class AsyncEnumerator<out T = unknown, out V = T> {
  readonly #origin: AsyncOrigin;
  readonly #fiber = new AsyncFiber(() => this[OPEN]());

  /**
   * An AsyncEnumerator of what an async generator function yields, or of what an async callback
   * gives its yielder.
   * @example await new AsyncEnumerator(async (y) => { await y.yield(1); }).toA() // => [1]
   */
  constructor(block: Producing<T, V>);
  constructor(size: SizeSpec, block: Producing<T, V>);
  /** @internal */
  constructor(origin: AsyncOrigin);
  constructor(...args: unknown[]) {
    if (args[0] instanceof AsyncOrigin) {
      this.#origin = args[0];
      return;
    }
    const block = needBlock(takeBlock(args));
    checkArity(args.length, 0, 1);
    const call = { name: "each", size: toSizer(args[0]) };
    this.#origin = new AsyncOrigin(new Generator(), call, () => walkBlock(block));
  }

  /**
   * `each`: gives the block each element, and waits for it before it reads the next.
   * @example await rbAsync([1, 2]).each(async (n) => n) // => [1, 2]
   */
  each(): this;
  each(block: Block<T>): Promise<unknown>;
  each(block?: unknown): unknown {
    const given = asBlock(block);
    return given ? runWalk(this[OPEN](), sinkFor(given)) : this;
  }

  /**
   * `flat_map`: opens each answer that is an array, a Lazy, an async iterable or a stream.
   * @example await rbAsync([1, 2]).flatMap(async (n) => [n, -n]).toA() // => [1, -1, 2, -2]
   */
  flatMap<U>(block: Block<T, U, V>): AsyncEnumerator<Opened<Awaited<U>>>;
  flatMap(block: unknown): unknown {
    const sink = sinkFor(needBlock(block, "tried to call lazy flat_map without a block"));
    return this.#addStage({ name: "flat_map" }, () => ({ stage: new AsyncExpand(), block: sink }));
  }

  /** `collect_concat`: another name for {@link flatMap}. */
  declare collectConcat: this["flatMap"];

  /**
   * `zip`: each element in a row with its counterparts in the others, which may be async too.
   * @example await rbAsync(["a", "b"]).zip(range(1, null)).toA() // => [["a", 1], ["b", 2]]
   */
  zip<O extends AsyncSource[]>(...others: O): AsyncEnumerator<Row<T, O>>;
  zip<O extends AsyncSource[]>(...args: [...others: O, block: Block<Row<T, O>>]): Promise<null>;
  zip(...others: unknown[]): unknown {
    const block = takeBlock(others);
    const partners = others.map(openerOf);
    const call = { name: "zip", args: others, size: (certain: boolean) => this[SIZE](certain) };
    // With a block it is Enumerable's `zip`, which like `each_entry` answers the source with nil.
    const rows = (block ? this.eachEntry() : this).#addStage(call, () => zipWith(partners));
    return block ? rows.each(block) : rows;
  }

  /**
   * `chain`: these elements and then those of each of the others, each opened when it is reached.
   * @example await rbAsync([1]).chain([2], range(3, null)).first(4) // => [1, 2, 3, 4]
   */
  chain<O extends AsyncSource[]>(
    ...others: O
  ): AsyncEnumerator<T | ValueOf<O[number]>, V | ValueOf<O[number]>>;
  chain(...others: unknown[]): unknown {
    const parts = [this, ...others];
    const call = {
      name: "chain",
      args: others,
      size: (certain: boolean) => sizeOf(links.chain(parts), certain),
    };
    return new AsyncEnumerator(new AsyncOrigin(this, call, inSequence(parts.map(openerOf))));
  }

  /** `+`: another name for {@link chain}. */
  declare plus: this["chain"];

  /**
   * `lazy`: the AsyncEnumerator itself, which is lazy already.
   * @example await rbAsync([1]).lazy().first() // => 1
   */
  lazy(): this {
    return this;
  }

  /**
   * The elements as a plain JavaScript array.
   * @example Array.isArray(await rbAsync([1]).toArray()) // => true
   */
  async toArray(): Promise<T[]> {
    return (await this.toA())[STORE].share();
  }

  /**
   * `next`: the next value. Calls that overlap are answered in order.
   * @throws StopIteration at the end.
   * @example const e = rbAsync([1, 2]);
   * await Promise.all([e.next(), e.next()]) // => [1, 2]
   */
  async next(): Promise<T> {
    return pack(await this.#fiber.read(true)) as T;
  }

  /**
   * `peek`: the value that {@link next} will answer.
   * @example await rbAsync([1, 2]).peek() // => 1
   */
  async peek(): Promise<T> {
    return pack(await this.#fiber.read(false)) as T;
  }

  /**
   * `next_values`: the values of the next yield as an array, however many there are.
   * @example await rbAsync(["a"]).eachWithIndex().nextValues() // => ["a", 0]
   */
  async nextValues(): Promise<RubyArray<unknown>> {
    return links.array(listOf(await this.#fiber.read(true)));
  }

  /**
   * `peek_values`: what {@link nextValues} will answer.
   * @example await rbAsync(["a"]).peekValues() // => ["a"]
   */
  async peekValues(): Promise<RubyArray<unknown>> {
    return links.array(listOf(await this.#fiber.read(false)));
  }

  /**
   * `feed`: sets what the paused `yield` will evaluate to.
   * @example const e = new AsyncEnumerator<unknown>(async function* () { yield yield "ask"; });
   * await Promise.all([e.next(), e.feed("answer"), e.next()]) // => ["ask", nil, "answer"]
   */
  feed(value: unknown): Promise<null> {
    return this.#fiber.feed(value);
  }

  /**
   * `rewind`: closes the pass that {@link next} was on, so that it starts over.
   * @example const e = rbAsync([1, 2]);
   * [await e.next(), await (await e.rewind()).next()] // => [1, 1]
   */
  async rewind(): Promise<this> {
    await this.#fiber.rewind();
    return this;
  }

  /**
   * `size`: how many values there will be, if that can be told without reading any.
   * @example rbAsync([1, 2, 3]).eachSlice(2).size() // => 2
   */
  size(): Size {
    return this[SIZE](false);
  }

  /**
   * `inspect`: the source and the calls.
   * @example rbAsync([1]).take(2).inspect() // => "#<AsyncEnumerator: #<AsyncEnumerator: [1]>:take(2)>"
   */
  inspect(): string {
    return inspectOrigin(this, this.#origin);
  }

  /** Starts a fresh pass, for `for await`. Several values come as one array. */
  async *[Symbol.asyncIterator](): AsyncGenerator<T, void, undefined> {
    for await (const item of this[OPEN]()) yield pack(item) as T;
  }

  /** @internal */
  [OPEN](): AsyncWalk {
    return this.#origin.open();
  }

  /** @internal */
  [SIZE](certain: boolean): Size {
    return sizerOf(this.#origin.receiver, this.#origin.call)(certain);
  }

  /** @internal */
  [DRIVER](): Driver {
    const { open } = this.#origin;
    return {
      fold: (fold, sink) =>
        runWalk(
          walkFold(open, () => fold),
          sink,
        ),
      enumerate: (call, start) =>
        new AsyncEnumerator(new AsyncOrigin(this, call, () => walkFold(open, start))),
      // Only a Lazy's own stages state a size. `chunk` and its kin read packed values, like a fold.
      stage: (call, start) => this.#addStage(call, start, call.size ? undefined : open),
    };
  }

  #addStage(call: Call, start: () => AsyncStaged, open = this.#origin.openApart): AsyncEnumerator {
    const opener = (last: boolean) => () => walkStage(open, start, last);
    return new AsyncEnumerator(
      new AsyncOrigin(this, { size: unknownSize, ...call }, opener(true), opener(false)),
    );
  }
}

Object.setPrototypeOf(AsyncEnumerator.prototype, AsyncExtensions.prototype);
include(AsyncEnumerator);
borrowMethods(AsyncEnumerator);
alias(AsyncEnumerator, { collectConcat: "flatMap", plus: "chain" });
nameClasses({ AsyncEnumerator });

/**
 * Gives Ruby's methods to an async iterable, a Node or web stream, or any sync collection.
 * @throws TypeError for anything else.
 * @example await rbAsync(range(1, null)).map(async (n) => n * n).first(3) // => [1, 4, 9]
 */
export function rbAsync<E extends AsyncEnumerator<unknown, unknown>>(enumerator: E): E;
export function rbAsync<T>(source: AsyncIterable<T>): AsyncEnumerator<T>;
export function rbAsync<T>(stream: WebStream<T>): AsyncEnumerator<T>;
export function rbAsync<T, V>(
  enumerator: Enumerator<T, unknown, V>,
): AsyncEnumerator<Awaited<T>, Awaited<V>>;
export function rbAsync<T>(collection: Each<T>): AsyncEnumerator<Awaited<T>>;
export function rbAsync<V>(record: Readonly<Record<string, V>>): AsyncEnumerator<[string, V]>;
export function rbAsync(source: unknown): unknown {
  if (source instanceof AsyncEnumerator) return source;
  // A stream's `size` or `length`, if it has one, does not count its chunks.
  const call = { name: "", size: isAsyncSource(source) ? unknownSize : undefined };
  return new AsyncEnumerator(new AsyncOrigin(source, call, openerOf(source)));
}
