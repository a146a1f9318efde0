import type { RubyArray } from "../array/ruby-array";
import type { Block, NotFunction, Pattern } from "../core/blocks/block-types";
import { listOf, needBlock, takeBlock } from "../core/blocks/blocks";
import { checkArity } from "../core/errors/failures";
import { alias, defineMethod, include, instanceMethod } from "../core/objects/modules";
import type { MethodName } from "../core/objects/names";
import type { Int } from "../core/protocols/coercion";
import { aliasIterators } from "../enumerable/aliases";
import type { Consuming, Presented } from "../enumerable/enumerable";
import { foldSource, Spill } from "../enumerable/iteration/fold";
import type { Size } from "../enumerable/iteration/sizes";
import { deferredSource, type Source } from "../enumerable/iteration/source";
import { sourceOf } from "../enumerable/iteration/source-of";
import { PassOn, Stage } from "../enumerable/iteration/stage";
import type { EnumArguments, Kernel } from "../enumerable/mixins/kernel";
import type { Each, ElementOf } from "../enumerable/types";
import { Enumerator } from "./enumerator";
import { blockSource, toSizer, type SizeSpec } from "./generators";
import { LazyStages } from "./lazy-stages";
import { Origin } from "./origin";
import type { Yielder } from "./yielder";

type Inherited =
  "next" | "peek" | "nextValues" | "peekValues" | "feed" | "size" | "inspect" | "toS";

/**
 * `Enumerator::Lazy`: an Enumerator whose transforming methods answer another Lazy, as do the
 * blockless ones. `first`, `force` and the other consuming methods run it.
 */
export interface Lazy<out T = unknown, out V = T>
  extends
    LazyStages<T, V>,
    Consuming<T, V>,
    Omit<Kernel<T, V>, "toEnum" | "enumFor" | "dup" | "clone" | "freeze" | "tap">,
    Pick<Enumerator<T, unknown, V>, Inherited>,
    Presented {
  /**
   * `force`: runs the pipeline into an Array. Any arguments go to the source's `each`.
   * @example range(1, 3).lazy().map((n) => -n).force() // => [-1, -2, -3]
   */
  force(...args: unknown[]): RubyArray<T>;
  /**
   * `eager`: an ordinary Enumerator of the same values.
   * @example range(1, 2).lazy().eager().map((n) => -n) // => [-1, -2]
   */
  eager(): Enumerator<T, unknown, V>;
  lazy(): this;
  each(): this;
  each(block: Block<T>): unknown;
  eachWithIndex(): Lazy<[T, number], T>;
  eachWithIndex(block: (element: T, index: number) => unknown): unknown;
  eachWithObject<M>(memo: M): Lazy<[T, M], T>;
  eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  withObject: this["eachWithObject"];
  eachEntry(): Lazy<T>;
  eachEntry(block: Block<T>): this;
  reverseEach(): Lazy<T>;
  reverseEach(block: Block<T>): this;
  eachSlice(length: Int): Lazy<T[]>;
  eachSlice(length: Int, block: Block<T[]>): this;
  eachCons(length: Int): Lazy<T[]>;
  eachCons(length: Int, block: Block<T[]>): this;
  cycle(block: Block<T>): null;
  cycle(times?: Int | null): Lazy<T>;
  cycle(times: Int | null, block: Block<T>): null;
  chunk<K>(block: Block<T, K>): Lazy<[NonNullable<K>, T[]]>;
  chunkWhile(block: (before: T, after: T) => unknown): Lazy<T[]>;
  sliceWhen(block: (before: T, after: T) => unknown): Lazy<T[]>;
  sliceBefore(test: Block<T> | Pattern): Lazy<T[]>;
  sliceAfter(test: Block<T> | Pattern): Lazy<T[]>;
  chain<O extends Each[]>(...others: O): Lazy<T | ElementOf<O[number]>, V | ElementOf<O[number]>>;
  plus<E extends Each>(other: E): Lazy<T | ElementOf<E>, V | ElementOf<E>>;
  toEnum(name?: "each", size?: () => Size): Lazy<T, V>;
  toEnum<E = unknown>(name: MethodName, ...args: EnumArguments): Lazy<E>;
  enumFor: this["toEnum"];
  rewind(): this;
  dup(): this;
  clone(options?: { freeze?: boolean | null }): this;
  freeze(): this;
  tap(block: (receiver: this) => unknown): this;
}

/** The block of `Lazy.new`: it gets a Yielder and the values of one yield. */
type Transformer<S, T> = (yielder: Yielder<T>, ...values: [S, ...NotFunction[]]) => unknown;

interface LazyConstructor {
  /**
   * `Enumerator::Lazy.new`: a Lazy of what the block gives its Yielder for each element of `source`.
   * @example new Enumerator.Lazy(range(1, null), (y, n) => y.push(n).push(-n)).first(3) // => [1, -1, 2]
   */
  new <S, T = unknown>(source: Each<S>, block: Transformer<S, T>): Lazy<T>;
  new <S, T = unknown>(source: Each<S>, size: SizeSpec, block: Transformer<S, T>): Lazy<T>;
  readonly prototype: Lazy;
}

/** Passes on what the block of `Lazy.new` yields. The source hears nothing of it. */
class Transforming extends Stage {
  accept(yields: unknown): unknown {
    return new Spill(yields as Source);
  }

  override reply(): null {
    return null;
  }
}

function transformerOrigin(args: unknown[]): Origin {
  const transform = takeBlock(args);
  checkArity(args.length, 1, 2);
  const [source, size] = args;
  const given = needBlock(transform, "tried to call lazy new without a block");
  const block = (item: unknown) => blockSource(given, listOf(item));
  const start = () => new PassOn({ stage: new Transforming(), block });
  const open = (more: readonly unknown[]) =>
    foldSource(
      deferredSource(() => sourceOf(source, more)),
      start,
    );
  return new Origin(source, { name: "each", size: toSizer(size) }, open);
}

/** At run time a Lazy is an Enumerator. Its type is not one, because `map` and the rest differ. */
class LazyEnumerator extends Enumerator {
  constructor(...args: unknown[]) {
    super(args[0] instanceof Origin ? args[0] : transformerOrigin(args));
  }

  eager(): unknown {
    return new Enumerator(
      new Origin(this, { name: "each", answer: "echoed" }, (args) => sourceOf(this, args)),
    );
  }
}

export const Lazy = LazyEnumerator as unknown as LazyConstructor;

/** `Enumerable#lazy`. */
export function lazyOver(receiver: unknown): Lazy {
  return lazyOf(new Origin(receiver, { name: "" }, (args) => sourceOf(receiver, args)));
}

export function lazyOf(origin: Origin): Lazy {
  return new LazyEnumerator(origin) as unknown as Lazy;
}

include(LazyEnumerator, LazyStages);
alias(LazyEnumerator, { force: "toA" });
aliasIterators(LazyEnumerator, {
  collect: "map",
  collectConcat: "flatMap",
  filter: "select",
  findAll: "select",
});
defineMethod(LazyEnumerator, "lazy", function (this: unknown) {
  return this;
});
for (const name of ["chunk", "chunkWhile", "sliceWhen", "sliceBefore", "sliceAfter"]) {
  const eager = instanceMethod(Enumerator, name);
  defineMethod(LazyEnumerator, name, function (this: unknown, ...args: unknown[]) {
    return lazyOver(eager.apply(this, args));
  });
}
