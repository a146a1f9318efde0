import { asBlock, pack } from "../../core/blocks/blocks";
import { storeOf, type Fn } from "../../core/objects/kinds";
import { links } from "../links";
import { derivedReader, forwarded, isDirect, loopOver, readerOf, yieldDirectly } from "./direct";
import { driverOf } from "./driver";
import { foldSource, runFold } from "./fold";
import { callOf, type Call, type Method } from "./method";
import { deferredSource, walkSource, type Sink, type Source } from "./source";
import { inheritedSource, sourceOf } from "./source-of";
import { AS_IS, checkBlock, mannerOf, NO_CALL, sinkFor } from "./yielding";

// The four functions in which a method ends. Each has its rare cases in a function apart, so that
// it is short enough for the engine to compile into the method.

/** For a method that goes through the receiver's `each` at once, with a block or without. */
export function run<A>(receiver: object, method: Method<A>, block?: Fn, argument?: A): unknown {
  const { takesTest, loopsIf } = method;
  let manner = NO_CALL;
  if (block !== undefined) {
    checkBlock(receiver, method, block);
    manner = takesTest ? AS_IS : mannerOf(block);
  }
  const reader =
    method.loop !== undefined && (loopsIf === undefined || loopsIf(argument!, block))
      ? readerOf(receiver, takesTest || manner !== AS_IS, method.ofArray)
      : undefined;
  if (reader === undefined) return runWithoutLoop(receiver, method, block, argument);
  block ??= uncalled;
  if (reader.open === undefined && reader.counted === undefined)
    return method.loop!(reader, block, manner, argument!, receiver);
  return loopOver(reader, method, block, manner, argument, receiver);
}

/** For such a method that answers an Enumerator, which shows `args`, when it has no block. */
export function runOrEnumerate<A>(
  receiver: object,
  method: Method<A>,
  block: unknown,
  argument?: A,
  args?: readonly unknown[],
): unknown {
  if (typeof block === "function") return run(receiver, method, block as Fn, argument);
  asBlock(block);
  return enumerate(receiver, method, argument, args);
}

/** For a method that one class has for itself, which asks no `each` and has a `walk` and a `loop`. */
export function runOwn<A, R extends object>(
  receiver: R,
  method: Method<A, R>,
  block: unknown,
  argument?: A,
  args?: readonly unknown[],
): unknown {
  if (!isDirect(block)) return walkOwn(receiver, callOf(method, argument!, args), block);
  checkBlock(receiver, method, block);
  return method.loop!(receiver, block, mannerOf(block), argument!, receiver);
}

/** For a method that only has to yield what a source does, or to answer an Enumerator of that. */
export function runSource(receiver: unknown, call: Call, block: unknown, source: Source): unknown {
  const given = asBlock(block);
  if (!given) return links.enumerator(receiver, call, source);
  checkBlock(receiver, call, given);
  return yieldAll(source, given);
}

/** The iteration that a method performs over its receiver's `each`. */
export function sourceOfMethod<A>(receiver: object, method: Method<A>, argument: A): Source {
  const open = method.ofArray && storeOf(receiver) ? inheritedSource : sourceOf;
  return foldSource(
    deferredSource(() => open(receiver, forwarded(method, argument))),
    () => method.fold!(argument, receiver),
    method.derive && ((whole) => derivedReader(receiver, method, argument, whole)),
    method.returns && (method.returns === "receiver" ? receiver : null),
  );
}

/** Stands in the place of a block that is never called. */
const uncalled: Fn = () => null;

function yieldAll(source: Source, block: Fn): unknown {
  const result = yieldDirectly(source, block, mannerOf(block));
  return result === undefined ? source.run(sinkFor(block)) : result;
}

/** The general form, unless a derived reader can stand in for it. */
function runWithoutLoop(receiver: object, method: Method, block?: Fn, argument?: unknown) {
  const driver = driverOf(receiver);
  if (!driver && block && method.derive)
    return yieldAll(sourceOfMethod(receiver, method, argument), block);
  const fold = method.fold!(argument, receiver);
  const sink: Sink = method.takesTest ? (item) => block!(pack(item)) : sinkFor(block);
  if (driver) return driver.fold(fold, sink);
  return runFold(sourceOf(receiver, forwarded(method, argument)), fold, sink);
}

function enumerate(receiver: object, method: Method, argument: unknown, args: Call["args"]) {
  const call = callOf(method, argument, args);
  const driver = driverOf(receiver);
  if (driver) return driver.enumerate(call, () => method.fold!(argument, receiver));
  return links.enumerator(receiver, call, sourceOfMethod(receiver, method, argument));
}

function walkOwn(receiver: object, call: Call, block: unknown): unknown {
  const source = walkSource(() => call.walk!(receiver, call.argument));
  return runSource(receiver, call, block, source);
}
