import type { RubyArray } from "../array/ruby-array";
import type { Block, NotFunction } from "../core/blocks/block-types";
import {
  isAsync,
  isValues,
  itemOf,
  listOf,
  needBlock,
  pack,
  takeBlock,
  takeOptionalBlock,
  type Values,
} from "../core/blocks/blocks";
import { RubyTypeError } from "../core/errors/errors";
import { checkArity, frozenError, wrongType } from "../core/errors/failures";
import { isSmall } from "../core/numbers/integers";
import { answering, hide, type Hidden } from "../core/objects/hidden";
import { isPlainObject, methodOf, type Fn } from "../core/objects/kinds";
import { defineMethod } from "../core/objects/modules";
import { takeKeywords, toCount, toInteger, type Int } from "../core/protocols/coercion";
import { plainToS } from "../core/protocols/inspect";
import { asRubyError } from "../core/protocols/recursion";
import { aliasIterators, RENAME } from "../enumerable/aliases";
import { includeCollection, type Common, type Presented } from "../enumerable/enumerable";
import { settings } from "../enumerable/iteration/callback-source";
import { countDirectly, yieldDirectly } from "../enumerable/iteration/direct";
import { runOrEnumerate, runSource } from "../enumerable/iteration/doors";
import { Fiber } from "../enumerable/iteration/fiber";
import {
  define,
  ORIGIN,
  resized,
  sizeOfCall,
  type Call,
  type Method,
} from "../enumerable/iteration/method";
import { SIZE, unknownSize, type Size } from "../enumerable/iteration/sizes";
import { deferredSource, type Source } from "../enumerable/iteration/source";
import { SOURCE, sourceOf } from "../enumerable/iteration/source-of";
import { countingFrom } from "../enumerable/iteration/yielding";
import { links } from "../enumerable/links";
import type { Selecting } from "../enumerable/methods/filtering";
import { ENDING, numbered, WithIndex } from "../enumerable/methods/iterating";
import { copyOf } from "../enumerable/mixins/kernel";
import type { Each, ElementOf, Outcome } from "../enumerable/types";
import { generatorOrigin, producerOrigin, type SizeSpec } from "./generators";
import { inspectOrigin, Origin, originOf, outcomeOf } from "./origin";
import type * as sequence from "./arithmetic-sequence";
import type * as chain from "./chain";
import type * as lazy from "./lazy";
import type * as product from "./product";
import * as yielder from "./yielder";

/** A generator function whose `yield` is Ruby's. It gets the arguments of `each`. */
type Yielding<T, R, V> = (...args: never[]) => Generator<Values<T, V> | T, R, unknown>;

/** A plain callback that yields through a Yielder, or a generator function with no parameters. */
type Producing<T, R, V> = (
  yielder: yielder.Yielder<T>,
  ...args: never[]
) => Generator<Values<T, V> | T, R, unknown> | R;

const FIBER = Symbol("fiber");

/** An engine without `using` lacks this Symbol, and compilers then agree on the other. */
const DISPOSE = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");

/** `Disposable`, for a program whose compiler knows of that. */
type MaybeDisposable = SymbolConstructor extends { dispose: infer K extends symbol }
  ? { [_ in K]: () => void }
  : object;

type Indexed<T, U> = (element: T, index: number) => U;

export interface Enumerator<T, R, V>
  extends Common<T, V>, Selecting<T>, Presented, MaybeDisposable {
  /**
   * `each_with_index`: {@link withIndex} from 0.
   * @example rb(["a", "b", "c"]).groupBy().eachWithIndex((_, i) => i % 2) // => {0 => ["a", "c"], 1 => ["b"]}
   */
  eachWithIndex(): Enumerator<[T, number], R, T>;
  eachWithIndex<U>(block: Indexed<T, U>): Outcome<R, U>;
}

/**
 * Ruby's Enumerator: a method call that has not had its block yet. It yields `T`s, and its method
 * returns an `R`. Where it yields several values, `T` is their tuple and `V` is the first.
 */
export class Enumerator<out T = unknown, out R = unknown, out V = T> {
  declare static readonly ArithmeticSequence: typeof sequence.ArithmeticSequence;
  declare static readonly Chain: typeof chain.Chain;
  declare static readonly Lazy: typeof lazy.Lazy;
  declare static readonly Product: typeof product.Product;
  static readonly Yielder = yielder.Yielder;

  /** @internal A function equals no other, so neither does an Enumerator in a deep comparison. */
  declare readonly "@origin": () => Origin;
  /** @internal The position of `next`, or null once it is frozen. */
  declare readonly [FIBER]: Hidden<Fiber | null>;

  /**
   * `Enumerator.new`: an Enumerator of what a generator function yields, or of what a plain
   * callback gives its Yielder. Only a generator can pause for `next`: a callback is read ahead.
   * @example new Enumerator(function* () { yield 1; yield 2; }).next() // => 1
   */
  constructor(block: Producing<T, R, V>);
  constructor(size: SizeSpec, block: Producing<T, R, V>);
  constructor(...args: [block: Yielding<T, R, V>] | [size: SizeSpec, block: Yielding<T, R, V>]);
  /** @internal */
  constructor(origin: Origin);
  constructor(...args: unknown[]) {
    const origin = args[0] instanceof Origin ? args[0] : blockOrigin(args);
    this["@origin"] = answering(origin);
  }

  /** @internal */
  get [ORIGIN](): Origin {
    return this["@origin"]();
  }

  /** Whether a plain callback is refused with a `FiberError` where it would be read ahead. */
  static get strict(): boolean {
    return settings.strict;
  }

  static set strict(strict: boolean) {
    if (typeof strict !== "boolean") throw wrongType(strict, "expected true or false");
    settings.strict = strict;
  }

  /** How many values `next` reads ahead from a plain callback whose size is not known. */
  static get readAhead(): number {
    return settings.readAhead;
  }

  static set readAhead(count: number) {
    settings.readAhead = toCount(count, "readAhead cannot be negative");
  }

  /**
   * `Enumerator.produce`: an Enumerator in which the block makes each value from the one before,
   * until it throws `StopIteration`. An initial `{ size }` needs `{}` after it, or it is the keyword.
   * @example Enumerator.produce(1, (n) => n * 2).take(4) // => [1, 2, 4, 8]
   */
  static produce<T>(block: (previous: T | null) => T): Enumerator<T, null>;
  static produce<T>(options: { size: SizeSpec }, block: () => T): Enumerator<T, null>;
  static produce<T extends readonly [unknown, ...unknown[]]>(
    initial: T,
    block: Block<T, NoInfer<T>>,
  ): Enumerator<T, null>;
  static produce<T>(initial: T, block: Block<T, T>): Enumerator<T, null>;
  static produce<T>(
    initial: T,
    options: { size?: SizeSpec },
    block: Block<T, T>,
  ): Enumerator<T, null>;
  static produce(...args: unknown[]): unknown {
    const block = needBlock(takeBlock(args), "no block given");
    checkArity(args.length - Number(isPlainObject(args.at(-1))), 0, 1);
    const onlySize = isPlainObject(args[0]) && Object.keys(args[0]).join() === "size";
    const { size } = args.length > 1 || onlySize ? takeKeywords(args, "size") : { size: undefined };
    checkArity(args.length, 0, 1);
    return new Enumerator(producerOrigin(args, block, size));
  }

  /**
   * `Enumerator.product`: every tuple with one element from each operand, made as it is needed.
   * @example Enumerator.product(range(1, null), ["a", "b"]).first(3) // => [[1, "a"], [1, "b"], [2, "a"]]
   */
  static product<O extends Each[]>(...operands: O): product.Product<O>;
  static product(block: (tuple: []) => unknown): null;
  static product<A extends Each, B extends Each>(
    first: A,
    second: B,
    block: Block<product.Tuple<[A, B]>>,
  ): null;
  static product<O extends Each[]>(...args: [...operands: O, block: Block<product.Tuple<O>>]): null;
  static product(...operands: unknown[]): unknown {
    const block = takeBlock(operands);
    const tuples = new Enumerator.Product(...(operands as Each[]));
    if (!block) return tuples;
    tuples.each(block);
    return null;
  }

  /**
   * `each`: calls the method with this block, and with any further arguments.
   * @example rb([1, 2]).map().each((n) => n * 2) // => [2, 4]
   */
  each(): this;
  each<U>(block: Block<T, U, V>): Outcome<R, U>;
  each(...args: NotFunction[]): Enumerator<T, R, V>;
  each<U>(...args: [...NotFunction[], Block<T, U, V>]): Outcome<R, U>;
  each(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    if (block) return runSource(this, EACH, block, this[SOURCE](args));
    if (args.length === 0) return this;
    const { receiver, call, open } = this[ORIGIN];
    const longer = {
      ...call,
      args: [...(call.args ?? []), ...args],
      size: unknownSize,
      counts: false,
    };
    return copyOf(
      this,
      new Enumerator(new Origin(receiver, longer, (more) => open([...args, ...more]))),
    );
  }

  /**
   * `with_index`: calls the method with a block that also gets a count, from `offset` or 0.
   * @example rb(["a", "b"]).map().withIndex(1, (s, i) => s + i) // => ["a1", "b2"]
   */
  withIndex<U>(block: Indexed<T, U>): Outcome<R, U>;
  withIndex(offset?: Int | null): Enumerator<[T, number], R, T>;
  withIndex<U>(offset: Int | null, block: Indexed<T, U>): Outcome<R, U>;
  withIndex(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    return withIndex(this, WITH_INDEX, block, args[0] ?? 0, args);
  }

  /** `with_object`: another name for {@link eachWithObject}. */
  declare withObject: this["eachWithObject"];

  /**
   * `size`: how many values there will be, found without iterating, or `null`.
   * @example range(1, 30).toA().permutation().size() // => 265252859812191058636308480000000
   */
  size(): Size {
    try {
      return this[SIZE](false);
    } catch (error) {
      throw asRubyError(error);
    }
  }

  /**
   * `next`: the next value. Several come as one array.
   * @throws StopIteration at the end, with the method's `result`.
   * @example range(1, null).eachSlice(2).next() // => [1, 2]
   */
  next(): T {
    return pack(positionOf(this).next()) as T;
  }

  /**
   * `peek`: the value that {@link next} will answer.
   * @example rb([1, 2]).each().tap((e) => e.peek()).next() // => 1
   */
  peek(): T {
    const item = positionOf(this).peek();
    return (isValues(item) ? pack(itemOf(listOf(item))) : (item ?? null)) as T;
  }

  /**
   * `next_values`: the values of the next yield as an array, however many there are.
   * @example rb([[1, 2]]).each().nextValues() // => [[1, 2]]
   */
  nextValues(): RubyArray<unknown> {
    return links.array(listOf(positionOf(this).next()));
  }

  /**
   * `peek_values`: what {@link nextValues} will answer.
   * @example rb(["a"]).eachWithIndex().peekValues() // => ["a", 0]
   */
  peekValues(): RubyArray<unknown> {
    return links.array(listOf(positionOf(this).peek()));
  }

  /**
   * `feed`: sets what the paused `yield` will evaluate to, as if the block had answered it.
   * @throws TypeError if a fed value is still waiting.
   * @example const e = rb([1, 2]).map();
   * loop(() => e.feed(e.next() * 10)) // => [10, 20]
   */
  feed(value: unknown): null {
    positionOf(this).feed(value);
    return null;
  }

  /**
   * `rewind`: makes {@link next} start over, and rewinds the receiver if it can be.
   * @example rb([1, 2]).each().tap((e) => e.next()).rewind().next() // => 1
   */
  rewind(): this {
    if (this.isFrozen()) throw frozenError(this);
    const { receiver, rewinds } = this[ORIGIN];
    if (rewinds) methodOf(receiver, "rewind")?.call(receiver);
    hide(this, FIBER, undefined);
    return this;
  }

  /**
   * `+`: a Chain of this and another.
   * @example rb([1]).each().plus([2]).toA() // => [1, 2]
   */
  plus<E extends Each>(other: E): chain.Chain<T | ElementOf<E>, V | ElementOf<E>>;
  plus(other: unknown): unknown {
    return links.chain([this, other]);
  }

  /**
   * `inspect`: the receiver and the call.
   * @example rb([1]).eachSlice(2).inspect() // => "#<Enumerator: [1]:each_slice(2)>"
   */
  inspect(): string {
    return inspectOrigin(this, this[ORIGIN]);
  }

  /**
   * `to_s`: the class and an address, as for any object.
   * @example rb([1]).each().toS().slice(0, 15) // => "#<Enumerator:0x"
   */
  toS(): string {
    return plainToS(this);
  }

  dup(): this {
    if (this[FIBER]?.()?.started) throw new RubyTypeError("can't copy execution context");
    return copyOf(this, new Enumerator(this[ORIGIN]));
  }

  freeze(): this {
    hide(this, FIBER, null);
    return this;
  }

  isFrozen(): boolean {
    return this[FIBER]?.() === null || !Object.isExtensible(this);
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    return this[ORIGIN].open(args);
  }

  /** @internal */
  [SIZE](certain: boolean): Size {
    // Each stage's size follows from the one before, and there may be thousands.
    const calls: Call[] = [];
    for (let { receiver, call } = this[ORIGIN], before; ; { receiver, call } = before) {
      if (certain && call.args?.some((arg) => methodOf(arg, "toInt"))) return null;
      before = call.size ? undefined : originOf(receiver, "size");
      if (!before) return calls.reduceRight(resized, sizeOfCall(receiver, call, certain));
      calls.push(call);
    }
  }

  /** @internal */
  [RENAME](receiver: unknown, from: string, to: string): void {
    const origin = this[ORIGIN];
    // A Chain's calls are made on an Enumerator of it.
    const owners = [origin.receiver, (origin.receiver as Partial<this> | null)?.[ORIGIN]?.receiver];
    if (owners.includes(receiver) && origin.call.name === from)
      origin.call = { ...origin.call, name: to };
  }
}

function blockOrigin(args: unknown[]): Origin {
  const block = needBlock(takeBlock(args));
  checkArity(args.length, 0, 1);
  return generatorOrigin(block, args[0]);
}

function positionOf(enumerator: Enumerator<unknown, unknown, unknown>): Fiber {
  const fiber = enumerator[FIBER]?.();
  if (fiber) return fiber;
  if (enumerator.isFrozen()) throw frozenError(enumerator);
  return hide(enumerator, FIBER, new Fiber(deferredSource(() => sourceOf(enumerator))));
}

const EACH: Call = { name: "each", answer: "echoed" };

/** A method that numbers what an Enumerator yields. Its argument is the offset. */
const numbering = (name: string) =>
  define<unknown>({
    name,
    answer: "echoed",
    fold: (offset, enumerator) => new WithIndex(outcomeOf(enumerator), toInteger(offset)),
    derive: (reader, offset, _, whole) =>
      isSmall(offset) ? numbered(reader, offset, whole) : undefined,
  });

const WITH_INDEX = numbering("with_index");
const EACH_WITH_INDEX = numbering("each_with_index");

/** With a block, this is the direct loop of the Enumerator's own method if that has one. */
function withIndex(
  enumerator: object,
  method: Method,
  block: Fn | undefined,
  offset: unknown,
  args?: unknown[],
): unknown {
  const origin = block && block.length <= 2 && !isAsync(block) && originOf(enumerator, "each");
  // A trace gives the Enumerator a source of its own.
  if (origin && isSmall(offset) && offset >= 0 && !Object.hasOwn(enumerator, SOURCE)) {
    const { receiver, call, outcome } = origin;
    const answer = call.counts
      ? countDirectly(receiver as object, call, block, offset)
      : yieldDirectly(sourceOf(enumerator), block, countingFrom(offset));
    if (answer !== undefined) return outcome === ENDING ? answer : outcome;
  }
  return runOrEnumerate(enumerator, method, block, offset, args);
}

/** Unlike Enumerable's, this one answers what the Enumerator's method does. */
class Indexing {
  eachWithIndex(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    checkArity(args.length, 0, 0);
    return withIndex(this, EACH_WITH_INDEX, block, 0);
  }
}

includeCollection(Enumerator, Indexing);
// At the end of a `using`, this closes the pass that `next` is on.
defineMethod(Enumerator, DISPOSE, function (this: Enumerator) {
  const fiber = this[FIBER]?.();
  if (fiber) hide(this, FIBER, undefined);
  fiber?.close();
});
aliasIterators(Enumerator, { withObject: "eachWithObject" });

// eslint-disable-next-line @typescript-eslint/no-namespace -- lets `Enumerator.Lazy<T>` be a type too
export declare namespace Enumerator {
  type ArithmeticSequence<T = number> = sequence.ArithmeticSequence<T>;
  type Chain<T = unknown, V = T> = chain.Chain<T, V>;
  type Lazy<T = unknown, V = T> = lazy.Lazy<T, V>;
  type Product<O extends Each[] = Each[]> = product.Product<O>;
  type Yielder<T = unknown> = yielder.Yielder<T>;
}
