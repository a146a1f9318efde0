import { lambdaArity, lenient, parameterCount } from "../../core/blocks/lambda";
import type { Fn } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";
import type { Store } from "../../core/storage/store";
import type { Call, Method } from "./method";
import { TableReader, type Reader } from "./reader";
import type { Source } from "./source";
import { NO_ARGS, SOURCE } from "./source-of";
import { AS_IS, countingFrom, OVER_TWO, spreadOver, yieldEach, type Manner } from "./yielding";

// A method is written at most twice. Its general form serves any source, `next` and async. Its
// direct form serves a built-in collection that is gone through in one go. This file has the rule
// that picks, and runs the direct forms.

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

/** The arguments that a method has for its receiver's `each`. */
export function forwarded<A>(method: Method<A>, argument: A): readonly unknown[] {
  return method.forwards ? (argument as unknown[]) : NO_ARGS;
}

/** Runs a direct loop, and closes its reader. */
export function loopOver<A>(
  reader: Reader,
  method: Method<A>,
  block: Fn,
  manner: Manner,
  argument: A,
  receiver: object,
): unknown {
  const isLambda = method.pairToLambda && manner === AS_IS && lambdaArity(block) !== undefined;
  const counted = method.forgets && manner === OVER_TWO && reader.counted;
  if (counted) {
    reader = counted[0];
    manner = countingFrom(counted[1]);
  } else if (isLambda && reader instanceof TableReader && reader.part === "pair") {
    const isStrict = method.pairToLambda === "strictly";
    manner = spreadOver(Math.min(parameterCount(block), isStrict ? 2 : Infinity));
    if (!isStrict) block = lenient(block);
  }
  try {
    return method.loop!(reader, block, manner, argument, receiver);
  } finally {
    reader.open?.close();
  }
}

/** Gives the block all that a source's reader reads. Answers `undefined` where that cannot be. */
export function yieldDirectly(source: Source, block: Fn, manner: Manner): unknown {
  const { result } = source;
  const reader = result !== undefined && rule.allowsLoops && source.reader?.(manner !== AS_IS);
  if (!reader) return undefined;
  try {
    return yieldEach(reader, block, manner, result);
  } finally {
    reader.open?.close();
  }
}

/** Runs the loop of a call that `counts`, with a count. Answers `undefined` where that cannot be. */
export function countDirectly(receiver: object, call: Call, block: Fn, offset: number): unknown {
  const { argument } = call;
  const manner = countingFrom(offset);
  if (call.walk)
    return isDirect(block) ? call.loop!(receiver, block, manner, argument, receiver) : undefined;
  const reader = readerOf(receiver, true, call.ofArray);
  return reader && loopOver(reader, call, block, manner, argument, receiver);
}

let deriving = 0;

/** The reader that a method derives from its receiver's. */
export function derivedReader(receiver: object, method: Method, argument: unknown, whole: boolean) {
  // A long line of Enumerators is left to the general form, which knows a full stack.
  if (deriving > 16 || forwarded(method, argument).length > 0) return undefined;
  deriving++;
  try {
    const reader = readerOf(receiver, true);
    return reader && method.derive!(reader, argument, receiver, whole);
  } finally {
    deriving--;
  }
}
