import { narrow } from "../../core/numbers/arithmetic";
import { isNumeric, type PlainNumber } from "../../core/numbers/numeric";
import type { Fn } from "../../core/objects/kinds";
import type { Fold } from "./fold";
import type { Reader } from "./reader";
import { sizeOf, type Size } from "./sizes";
import type { Walk } from "./source";
import type { Manner } from "./yielding";

/**
 * The description of a method: what it is like, and its one or two forms. `A` is its argument, which
 * is all that it needs beside the block. `From` is what its direct loop reads.
 */
export interface Method<A = unknown, From = Reader> {
  /** Ruby's name, to be shown. Nothing is decided by it. */
  name: string;
  /**
   * Whether the block's answer is judged, as a condition, a key, an order or a summand, or is echoed
   * to the `yield` of the receiver's `each`. A promise must not end up being judged.
   */
  answer?: "judged" | "echoed";
  /** Whether the block is a test of the library's, which gets several values as one array. */
  takesTest?: boolean;
  /** How a lambda is called with a Hash's key and value. Most methods give it the pair whole. */
  pairToLambda?: "strictly" | "leniently";
  /** Whether Ruby's Array has a version of its own, which takes no notice of a subclass's `each`. */
  ofArray?: boolean;
  /** Whether its argument is a list of arguments for the receiver's `each`, which no loop passes on. */
  forwards?: boolean;
  /** The size of its Enumerator. Without `size`, that is the receiver's, or follows by `resize`. */
  size?(certain: boolean, receiver: unknown, argument: A): Size;
  resize?(size: PlainNumber, argument: A): PlainNumber;

  /** The general form of a method that goes through the receiver's `each`. */
  fold?(argument: A, receiver: object): Fold;
  /** The general form of a method that one class has for itself. Its loop reads the receiver. */
  walk?(from: From, argument: A): Walk;

  /** The direct loop. It calls the block through `give` or `holds`, with the `manner`. */
  loop?(from: From, block: Fn, manner: Manner, argument: A, receiver: object): unknown;
  /** Whether the loop can do this call, if it cannot do all. */
  loopsIf?(argument: A, block: Fn | undefined): boolean;
  /** Whether the loop can do every call and tells `give` the index, so that `with_index` can use it. */
  counts?: boolean;
  /** Whether the loop uses the block's answers alone, so that a pair for the block need not be made. */
  forgets?: boolean;

  /** The direct form of a method that only regroups elements: a reader of what it yields. */
  derive?(reader: Reader, argument: A, receiver: object, whole: boolean): Reader | undefined;
  /** What such a method returns, if that is known before it runs. */
  returns?: "receiver" | "nil";
}

/** A method with its arguments, as an Enumerator remembers it. */
export interface Call extends Method<unknown, unknown> {
  /** The arguments as the caller gave them, and the `argument` that the method made of them. */
  args?: readonly unknown[];
  argument?: unknown;
  /** Whether it adds a stage to a Lazy. That has had its block, and has no size without `resize`. */
  lazy?: boolean;
  /** Whether it comes from `to_enum`. */
  byName?: boolean;
}

/** Where an Enumerator keeps its receiver and its call. */
export const ORIGIN: unique symbol = Symbol.for("ruby-enumerable.origin");

const isEmpty = (args: unknown) => (args as unknown[]).length === 0;

/** Describes a method. Naming every field gives all one layout, which the engine reads quickest. */
export function define<A = undefined, From = Reader>(method: Method<A, From>): Method<A, From> {
  return {
    name: method.name,
    answer: method.answer,
    takesTest: method.takesTest,
    pairToLambda: method.pairToLambda,
    ofArray: method.ofArray,
    forwards: method.forwards,
    size: method.size,
    resize: method.resize,
    fold: method.fold,
    walk: method.walk,
    loop: method.loop,
    loopsIf: method.forwards ? isEmpty : method.loopsIf,
    counts: method.counts,
    forgets: method.forgets,
    derive: method.derive,
    returns: method.returns,
  } satisfies Record<keyof Method, unknown>;
}

/** A blockless call, with as much of its method as an Enumerator has use for. */
export function callOf<A, From>(method: Method<A, From>, argument: A, args: Call["args"]): Call {
  const { name, answer, size, resize, counts, ofArray, loop, walk } = method;
  return { name, answer, size, resize, counts, ofArray, loop, walk, args, argument };
}

/** The same method with a test in the block's place: a pattern, or a value to look for. */
export function withTest<A>(method: Method<A>): Method<A> {
  return define({ ...method, takesTest: true, pairToLambda: undefined });
}

/** The size of a call's Enumerator, from that of its receiver. */
export function resized(size: Size, { resize, argument, lazy }: Call): Size {
  if (lazy && !resize) return null;
  if (resize && isNumeric(size)) return narrow(resize(size, argument));
  return typeof size === "bigint" ? narrow(size) : size;
}

export function sizeOfCall(receiver: unknown, call: Call, certain: boolean): Size {
  if (call.size) return call.size(certain, receiver, call.argument);
  return resized(sizeOf(receiver, certain), call);
}
