import { itemOf } from "../../core/blocks/blocks";
import { checkArity, noMethod } from "../../core/errors/failures";
import { isObject, kindOf, methodOf, METHODS, pairsOf, type Fn } from "../../core/objects/kinds";
import { handWritten } from "../../core/objects/modules";
import { Store } from "../../core/storage/store";
import { CallbackSource, refuseAsync } from "./callback-source";
import { sizeOf } from "./sizes";
import {
  isGeneratorFunction,
  iterableSource,
  StoreSource,
  walkSource,
  type Source,
} from "./source";

/** The method by which our collections give the source behind their `each`. */
export const SOURCE: unique symbol = Symbol("source");

export const NO_ARGS: readonly unknown[] = Object.freeze([]);

/** Whether Ruby would find an `each` on this value. A string has none. */
export function isEnumerable(value: unknown): value is object {
  if (!isObject(value)) return false;
  return Symbol.iterator in value || !!methodOf(value, "each") || kindOf(value) === "Hash";
}

/** The iteration of a user's method, which takes a block last or is a generator. */
export function userSource(
  receiver: unknown,
  method: Fn,
  args: readonly unknown[],
  size?: () => unknown,
): Source {
  refuseAsync(method);
  if (isGeneratorFunction(method)) return walkSource(() => method.call(receiver, ...args));
  return new CallbackSource(
    (emit) => method.call(receiver, ...args, (...values: unknown[]) => emit(itemOf(values))),
    size,
  );
}

/** What `each` does on a receiver that has not written its own. */
export function inheritedSource(receiver: unknown, args = NO_ARGS): Source {
  const own = methodOf(receiver, SOURCE);
  if (own) return own.call(receiver, args) as Source;
  const plain = Array.isArray(receiver);
  // Our own iterator would only come back here, but that of another installed copy does not.
  const find = METHODS in Object(receiver) ? handWritten : methodOf;
  const iterable = plain || find(receiver, Symbol.iterator);
  if (!iterable && kindOf(receiver) !== "Hash") throw noMethod(receiver, "each");
  checkArity(args.length, 0, 0);
  if (plain) return new StoreSource(new Store(receiver, false), receiver);
  return iterableSource(iterable ? (receiver as Iterable<unknown>) : pairsOf(receiver!), receiver);
}

/** What `receiver.each(...args)` does. The size says how far a plain callback may be read ahead. */
export function sourceOf(receiver: unknown, args = NO_ARGS, size?: () => unknown): Source {
  const each = handWritten(receiver, "each");
  if (!each) return inheritedSource(receiver, args);
  const source = userSource(receiver, each, args, size ?? (() => sizeOf(receiver)));
  if (args.length > 0 || !handWritten(receiver, Symbol.iterator)) return source;
  // With both written, `each` serves internal iteration and the iterator serves `next`.
  const pausable = iterableSource(receiver as Iterable<unknown>, receiver);
  return { run: (sink) => source.run(sink), walk: () => pausable.walk() };
}

/** What `receiver.each_entry` yields, before several values are packed. */
export function entriesOf(receiver: unknown): Source {
  const own = handWritten(receiver, "eachEntry");
  if (own) return userSource(receiver, own, NO_ARGS);
  if (!isEnumerable(receiver)) throw noMethod(receiver, "each_entry");
  return sourceOf(receiver);
}
