import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { asBlock, listOf, needBlock, pack, takeBlock, type Values } from "../../core/blocks/blocks";
import { checkArity } from "../../core/errors/failures";
import { nameClasses } from "../../core/objects/class-names";
import { answering } from "../../core/objects/hidden";
import { STORE } from "../../core/objects/kinds";
import { alias, defineMethod, include } from "../../core/objects/modules";
import { DRIVER, type Driver } from "../../enumerable/iteration/driver";
import type { Fold } from "../../enumerable/iteration/fold";
import { sizeOfCall, type Call } from "../../enumerable/iteration/method";
import { SIZE, sizeOf, unknownSize, type Size } from "../../enumerable/iteration/sizes";
import { sinkFor } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import { Presentation } from "../../enumerable/mixins/kernel";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { Generator, toSizer, type SizeSpec } from "../../enumerator/generators";
import { inspectOrigin } from "../../enumerator/origin";
import { asyncDispose, type Disposing } from "../shared/disposing";
import { answerAsLazy, borrowMethods } from "./borrowing";
import { closeEach } from "./closing";
import { AsyncExpand, inSequence, zipWith } from "./combining";
import { feedOver, sizeAtAnyDepth } from "./depth";
import { runWalk, walkFold, walkStage, type AsyncStaged } from "./driving";
import { AsyncExtensions } from "./extensions";
import { AsyncFiber } from "./fiber";
import type { Consuming, Iterating, Opened, Transforming } from "./method-types";
import { AsyncOrigin, positionOf } from "./origin";
import { closeUnread, iteratorOf, Pass, type Feed } from "./pass";
import type { WebStream } from "./resources";
import { FEED, feedOf, isAsyncSource } from "./sources";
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

export interface AsyncEnumerator<T, V>
  extends Transforming<T, V>, Iterating<T>, Consuming<T, V>, Disposing {}

/**
 * A Lazy whose source and blocks may be async. Transforming methods answer another AsyncEnumerator,
 * and consuming ones a promise. Blocks run one at a time, and nothing is read before it is needed.
 */
export class AsyncEnumerator<out T = unknown, out V = T> {
  /** A function, which no other equals, which a clone shares, and which a Proxy does not wrap. */
  private readonly "@origin": () => AsyncOrigin;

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
    const origin = args[0] instanceof AsyncOrigin ? args[0] : originOfBlock(args);
    this["@origin"] = answering(origin);
    // Once frozen, it could not be given one.
    positionOf(this, origin.feed);
  }

  /**
   * `each`: gives the block each element, and waits for it before it reads the next.
   * @example await rbAsync([1, 2]).each(async (n) => n) // => [1, 2]
   */
  each(): this;
  each(block: Block<T>): Promise<unknown>;
  each(block?: unknown): unknown {
    const given = asBlock(block);
    return given ? runWalk(new Pass().over(this[FEED]()), sinkFor(given)) : this;
  }

  /**
   * `flat_map`: opens each answer that is an array, a Lazy, an async iterable or a stream.
   * @example await rbAsync([1, 2]).flatMap(async (n) => [n, -n]).toA() // => [1, -1, 2, -2]
   */
  flatMap<U>(block: Block<T, U, V>): AsyncEnumerator<Opened<Awaited<U>>>;
  flatMap(block: unknown): unknown {
    const sink = sinkFor(needBlock(block, "tried to call lazy flat_map without a block"));
    return addStage(this, { name: "flat_map", lazy: true }, () => ({
      stage: new AsyncExpand(),
      block: sink,
    }));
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
    const partners = others.map(feedOf);
    const call = { name: "zip", args: others, size: (certain: boolean) => this[SIZE](certain) };
    // With a block it is Enumerable's `zip`, which like `each_entry` answers the source with nil.
    const rows = addStage(
      block ? this.eachEntry() : this,
      call,
      (pass) => zipWith(partners, pass),
      partners,
    );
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
    return new AsyncEnumerator(new AsyncOrigin(this, call, inSequence(parts.map(feedOf))));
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
  next(): Promise<T> {
    return fiberOf(this).read(true, pack) as Promise<T>;
  }

  /**
   * `peek`: the value that {@link next} will answer.
   * @example await rbAsync([1, 2]).peek() // => 1
   */
  peek(): Promise<T> {
    return fiberOf(this).read(false, pack) as Promise<T>;
  }

  /**
   * `next_values`: the values of the next yield as an array, however many there are.
   * @example await rbAsync(["a"]).eachWithIndex().nextValues() // => ["a", 0]
   */
  nextValues(): Promise<RubyArray<unknown>> {
    return fiberOf(this).read(true, asValues);
  }

  /**
   * `peek_values`: what {@link nextValues} will answer.
   * @example await rbAsync(["a"]).peekValues() // => ["a"]
   */
  peekValues(): Promise<RubyArray<unknown>> {
    return fiberOf(this).read(false, asValues);
  }

  /**
   * `feed`: sets what the paused `yield` will evaluate to.
   * @example const e = new AsyncEnumerator<unknown>(async function* () { yield yield "ask"; });
   * await Promise.all([e.next(), e.feed("answer"), e.next()]) // => ["ask", nil, "answer"]
   */
  feed(value: unknown): Promise<null> {
    return fiberOf(this).feed(value);
  }

  /**
   * `rewind`: closes the pass that {@link next} was on, so that it starts over. It does not wait
   * for a `next` that the source has yet to answer.
   * @example const e = rbAsync([1, 2]);
   * [await e.next(), await (await e.rewind()).next()] // => [1, 1]
   */
  async rewind(): Promise<this> {
    const position = positionOf(this, this[FEED]());
    const closing = position.fiber.close();
    position.fiber = new AsyncFiber(this[FEED](), closing);
    await closing;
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
    return inspectOrigin(this, this["@origin"]());
  }

  /**
   * What `JSON.stringify` and a snapshot show, which cannot wait for elements: the `inspect` text.
   * @example rbAsync([1]).toJSON() // => "#<AsyncEnumerator: [1]>"
   */
  toJSON(): string {
    return this.inspect().replace(/:0x[\da-f]{16}/g, "");
  }

  declare toString: () => string;

  /** `to_s`: another name for {@link inspect}. */
  declare toS: this["inspect"];

  /** Starts a fresh pass, for `for await`. Several values come as one array. */
  [Symbol.asyncIterator](): AsyncGenerator<T, void, undefined> {
    return iteratorOf(this[FEED]()) as AsyncGenerator<T, void, undefined>;
  }

  /** @internal */
  [FEED](): Feed {
    return this["@origin"]().feed;
  }

  /** @internal */
  [SIZE](certain: boolean): Size {
    const origin = this["@origin"]();
    return sizeAtAnyDepth(origin, () => sizeOfCall(origin.receiver, origin.call, certain));
  }

  /** @internal */
  [DRIVER](): Driver {
    const input = this[FEED]();
    const folding = (start: () => Fold) =>
      feedOver([input], (pass) => walkFold(input.open(pass), start));
    return {
      fold: (fold, sink) => runWalk(new Pass().over(folding(() => fold)), sink),
      enumerate: (call, start) => new AsyncEnumerator(new AsyncOrigin(this, call, folding(start))),
      // Unlike a Lazy's own stages, `chunk` and its kin read packed values, like a fold.
      stage: (call, start) => addStage(this, call, start, [], call.lazy ? undefined : input),
    };
  }
}

// These are no private methods, which a Proxy or a clone would not have.

function originOfBlock(args: unknown[]): AsyncOrigin {
  const block = needBlock(takeBlock(args));
  checkArity(args.length, 0, 1);
  const call = { name: "each", size: toSizer(args[0]) };
  return new AsyncOrigin(
    new Generator(),
    call,
    feedOver([], () => walkBlock(block)),
  );
}

function addStage(
  receiver: AsyncEnumerator<unknown, unknown>,
  call: Call,
  start: (pass: Pass) => AsyncStaged,
  partners: readonly Feed[] = [],
  input = receiver["@origin"]().apart,
): AsyncEnumerator {
  const feed = (last: boolean) =>
    feedOver([input, ...partners], (pass) => walkStage(pass, input, start, last));
  return new AsyncEnumerator(new AsyncOrigin(receiver, call, feed(true), feed(false)));
}

function fiberOf(enumerator: AsyncEnumerator<unknown, unknown>): AsyncFiber {
  return positionOf(enumerator, enumerator[FEED]()).fiber;
}

function asValues(item: unknown): RubyArray<unknown> {
  return links.array(listOf(item));
}

/** For `await using`: closes the pass that `next` was on, and any stream that was never read. */
async function dispose(this: AsyncEnumerator): Promise<void> {
  await closeEach([() => this.rewind(), () => closeUnread(this[FEED]())], (close) => close());
}

defineMethod(AsyncEnumerator, asyncDispose, dispose);
Object.setPrototypeOf(AsyncEnumerator.prototype, AsyncExtensions.prototype);
include(AsyncEnumerator, Presentation);
borrowMethods(AsyncEnumerator);
alias(AsyncEnumerator, { collectConcat: "flatMap", plus: "chain", toS: "inspect" });
nameClasses({ AsyncEnumerator });
answerAsLazy(AsyncEnumerator);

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
  return new AsyncEnumerator(new AsyncOrigin(source, call, feedOf(source)));
}
