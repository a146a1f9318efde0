import { asBlock, isAsync, pack } from "../core/blocks/blocks";
import { lambdaArity, lenient, parameterCount } from "../core/blocks/lambda";
import type { Fn } from "../core/objects/kinds";
import { isBuiltIn } from "../core/objects/modules";
import type { Store } from "../core/storage/store";
import { consume, driverOf, iterate, refuseIfJudged, sinkFor, type Call } from "./calls";
import { foldSource, type Fold } from "./fold";
import { links } from "./links";
import { countingFrom, give, NO_CALL, TableReader, type Reader } from "./reader";
import type { Sizer } from "./sizes";
import { deferredSource, walkSource, type Source, type Walk } from "./source";
import { NO_ARGS, SOURCE, sourceOf } from "./source-of";

// A method is written at most twice. Its general form serves any source, `next` and async. Its
// direct loop serves a built-in collection that is gone through in one go. This file picks.

/** A direct loop. It calls the block through `give`, which is what `arity` is for. */
export type Loop<From, A> = (
  from: From,
  block: Fn,
  arity: number,
  argument: A,
  receiver: object,
) => unknown;

/** The two forms of an Enumerable method. `A` is what it needs beside the block. */
export interface Forms<A = undefined> {
  name: string;
  fold: (argument: A, receiver: object) => Fold;
  loop: Loop<Reader, A>;
  /** The size of its Enumerator, if that is not the receiver's. */
  size?: Sizer;
  /** Whether Ruby's Array has a version of its own, which takes no notice of a subclass's `each`. */
  ofArray?: boolean;
  /** Whether a lambda of two parameters gets a Hash's key and value. Ruby allows that of few. */
  spreadsPairs?: boolean;
  /** Whether the loop uses the block's answers alone, so that a pair for the block need not be made. */
  forgets?: boolean;
}

/** Gives all methods' forms one layout, which the engine reads quickest. */
export function bothForms<A = undefined>(forms: Forms<A>): Forms<A> {
  const { name, fold, loop, size, ofArray, spreadsPairs, forgets } = forms;
  return { name, fold, loop, size, ofArray, spreadsPairs, forgets };
}

/** The two forms of a method that one class has for itself. */
export interface OwnForms<R, A = undefined> {
  walk(receiver: R, argument: A): Walk;
  loop: Loop<R, A>;
  /** Whether the loop numbers its calls of the block, so that `with_index` can use it. */
  counts?: boolean;
}

/** The specs turn the loops off, to hold each to its general form. */
export const rule = { allowsLoops: true };

interface Readable {
  "@store"?: Store<unknown>;
  each: Fn;
  [SOURCE]?(args: readonly unknown[]): Source;
}

/**
 * The rule: a direct loop runs if the receiver's `each` is the library's, and its source has a
 * reader. `whole` says that several values may as well come as one array.
 */
export function readerOf(receiver: object, whole: boolean, ofArray = false): Reader | undefined {
  if (!rule.allowsLoops) return undefined;
  const store = (receiver as Readable)["@store"];
  if (store !== undefined && ofArray) return store;
  if (!isBuiltIn((receiver as Readable).each)) return undefined;
  return store ?? (receiver as Readable)[SOURCE]?.(NO_ARGS).reader?.(whole);
}

/** The rule for a method that one class has for itself, and that asks no `each`: a block is enough. */
export function isDirect(block: unknown): block is Fn {
  return typeof block === "function" && rule.allowsLoops;
}

export function runLoop<A>(
  reader: Reader,
  loop: Loop<Reader, A>,
  block: Fn,
  arity: number,
  argument: A,
  receiver: object,
): unknown {
  const { open } = reader;
  if (open === undefined) return loop(reader, block, arity, argument, receiver);
  try {
    return loop(reader, block, arity, argument, receiver);
  } finally {
    open.close();
  }
}

/** Stands in the place of a block that is never called. */
const noBlock: Fn = () => null;

/** Runs a method that needs no block, or has one. */
export function apply<A>(
  receiver: object,
  forms: Forms<A>,
  block: Fn | undefined,
  argument: A,
): unknown {
  let arity = NO_CALL;
  if (block !== undefined) {
    if (isAsync(block)) refuseIfJudged(receiver, forms);
    arity = block.length || 1;
  }
  const reader = readerOf(receiver, arity !== 1, forms.ofArray);
  if (reader === undefined)
    return consume(receiver, forms.fold(argument, receiver), sinkFor(block));
  if (reader.open === undefined && arity !== 2)
    return forms.loop(reader, block ?? noBlock, arity, argument, receiver);
  return applyToPairs(receiver, forms, reader, block ?? noBlock, arity, argument);
}

/** Stands apart so that {@link apply} is short enough for the engine to compile into each method. */
function applyToPairs<A>(
  receiver: object,
  forms: Forms<A>,
  reader: Reader,
  block: Fn,
  arity: number,
  argument: A,
): unknown {
  const counted = arity === 2 && forms.forgets && reader.counted;
  if (counted)
    return runLoop(counted[0], forms.loop, block, countingFrom(counted[1]), argument, receiver);
  if (reader instanceof TableReader && reader.part === "pair" && forms.spreadsPairs) {
    const isLambda = lambdaArity(block) !== undefined;
    if (isLambda) arity = parameterCount(block) || 1;
    // A lambda has to suit `map`, but `find` calls it as any other block.
    if (isLambda && forms.name === "find") block = lenient(block);
    else if (isLambda && arity > 2) arity = 2;
  }
  return runLoop(reader, forms.loop, block, arity, argument, receiver);
}

/** {@link apply} with a function of the library's in the block's place, which gets each element whole. */
export function applyTest<A>(receiver: object, forms: Forms<A>, test: Fn, argument: A): unknown {
  const reader = readerOf(receiver, true, forms.ofArray);
  if (reader) return runLoop(reader, forms.loop, test, 1, argument, receiver);
  return consume(receiver, forms.fold(argument, receiver), (item) => test(pack(item)));
}

/** {@link apply} for a method that answers an Enumerator when it has no block. */
export function applyOrEnumerate<A>(
  receiver: object,
  forms: Forms<A>,
  block: unknown,
  argument: A,
  args?: readonly unknown[],
): unknown {
  if (typeof block === "function") return apply(receiver, forms, block as Fn, argument);
  return enumerate(receiver, forms, block, argument, args);
}

function enumerate<A>(
  receiver: object,
  forms: Forms<A>,
  block: unknown,
  argument: A,
  args?: readonly unknown[],
) {
  const { name, size, ofArray } = forms;
  const direct = (counted: Fn, arity: number) => {
    const reader = readerOf(receiver, true, ofArray);
    return reader && runLoop(reader, forms.loop, counted, arity, argument, receiver);
  };
  return iterate(receiver, { name, args, size, ofArray, direct }, block, () =>
    forms.fold(argument, receiver),
  );
}

/** Runs a class's own method with its block, or answers an Enumerator. */
export function applyOwn<R extends object, A>(
  receiver: R,
  call: Call,
  forms: OwnForms<R, A>,
  block: unknown,
  argument: A,
): unknown {
  if (isDirect(block)) {
    if (isAsync(block)) refuseIfJudged(receiver, call);
    return forms.loop(receiver, block, block.length || 1, argument, receiver);
  }
  return walkOwn(receiver, call, forms, block, argument);
}

function walkOwn<R extends object, A>(
  receiver: R,
  call: Call,
  forms: OwnForms<R, A>,
  block: unknown,
  argument: A,
): unknown {
  const direct = (counted: Fn, arity: number) =>
    forms.loop(receiver, counted, arity, argument, receiver);
  if (forms.counts && rule.allowsLoops) call.direct = direct;
  return generate(receiver, call, block, () => forms.walk(receiver, argument));
}

/** The direct loop of `each`, and of every method that does no more than that. */
export function eachLoop(reader: Reader, block: Fn, arity: number, result: unknown): unknown {
  for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
    give(block, element, arity, i);
  return result;
}

/** Gives the block all that a source yields. With a counting `arity`, only if that can be done directly. */
export function yieldAll(source: Source, block: Fn, arity = block.length || 1): unknown {
  const { result } = source;
  const reader =
    result === undefined || !rule.allowsLoops ? undefined : source.reader?.(arity !== 1);
  if (reader) return runLoop(reader, eachLoop, block, arity, result, source);
  return arity < 0 ? undefined : source.run(sinkFor(block));
}

/** For a method that is a source of its own: runs it with the block, or answers an Enumerator. */
export function perform(receiver: unknown, call: Call, block: unknown, source: Source): unknown {
  const given = asBlock(block);
  if (!given) return links.enumerator(receiver, call, source);
  if (isAsync(given)) refuseIfJudged(receiver, call);
  return yieldAll(source, given);
}

/** {@link perform} for a method that is written as a generator. */
export function generate(receiver: unknown, call: Call, block: unknown, walk: () => Walk): unknown {
  return perform(receiver, call, block, walkSource(walk));
}

let deriving = 0;

/** Makes a reader of what a method yields from the reader of its receiver. */
export type Derive = (reader: Reader, whole: boolean) => Reader | undefined;

/** The source of a method that only regroups the receiver's elements, and answers `result`. */
export function derivedSource(
  receiver: object,
  start: () => Fold,
  derive: Derive,
  result: unknown,
): Source {
  const open = (whole: boolean) => {
    // A long line of Enumerators is left to the general form, which knows a full stack.
    if (deriving > 16) return undefined;
    deriving++;
    try {
      const reader = readerOf(receiver, true);
      return reader && derive(reader, whole);
    } finally {
      deriving--;
    }
  };
  const each = deferredSource(() => sourceOf(receiver));
  return foldSource(each, start, open, result);
}

/** `iterate` for such a method. */
export function iterateDerived(
  receiver: object,
  call: Call,
  block: unknown,
  start: () => Fold,
  derive: Derive,
  result: unknown,
): unknown {
  if (driverOf(receiver)) return iterate(receiver, call, block, start);
  return perform(receiver, call, block, derivedSource(receiver, start, derive, result));
}
