import { asBlock, gathered, isAsync, pack, yieldItem, yieldOne } from "../core/blocks/blocks";
import { lambdaArity, lenient, parameterCount } from "../core/blocks/lambda";
import { asyncRefused } from "../core/errors/failures";
import type { PlainNumber } from "../core/numbers/numeric";
import { methodOf, storeOf, type Fn } from "../core/objects/kinds";
import { foldSource, runFold, type Fold } from "./fold";
import { links } from "./links";
import { sizeFrom, unknownSize, type Sizer } from "./sizes";
import { deferredSource, type Sink } from "./source";
import { inheritedSource, NO_ARGS, sourceOf } from "./source-of";
import { type Staged } from "./stage";

// The ways in which a method ends: by running with its block, or by answering an Enumerator.

/** A blockless call, as an Enumerator remembers it. Without `size`, it has its receiver's. */
export interface Call {
  name: string;
  args?: readonly unknown[];
  size?: Sizer;
  /** What becomes of the receiver's size. */
  resize?: (size: PlainNumber) => PlainNumber;
  /** Runs the method's direct loop for `with_index`. Answers `undefined` where that cannot be. */
  direct?: (block: Fn, arity: number) => unknown;
  /** Whether Array has a version of its own, which takes no notice of a subclass's `each`. */
  ofArray?: boolean;
  /** Whether it is a stage of a Lazy, which has no size unless it has `resize`. */
  lazy?: boolean;
  /** Whether `args` are meant for the receiver's `each`. */
  forwards?: boolean;
  /** Whether it comes from `to_enum`. */
  byName?: boolean;
}

/** Runs folds and stages over a receiver whose items are not there to be had synchronously. */
export interface Driver {
  fold(fold: Fold, sink: Sink): unknown;
  enumerate(call: Call, start: () => Fold): unknown;
  stage(call: Call, start: () => Staged): unknown;
}

/** The method by which a receiver brings its own {@link Driver}. */
export const DRIVER: unique symbol = Symbol("driver");

export function driverOf(receiver: unknown): Driver | undefined {
  return methodOf(receiver, DRIVER)?.call(receiver) as Driver | undefined;
}

/** Without a block, each item answers for itself. */
export function sinkFor(block: Fn | undefined): Sink {
  if (!block) return pack;
  if (lambdaArity(block) !== undefined) {
    return (item) =>
      item && item === gathered
        ? yieldOne(lenient(block), item, parameterCount(block))
        : yieldItem(block, item);
  }
  // Reading a function's `length` costs more than calling it, so that is done once.
  const arity = block.length;
  return (item) => yieldItem(block, item, arity);
}

export function sizerOf(receiver: unknown, call: Call): Sizer {
  if (call.lazy && !call.resize) return unknownSize;
  return call.size ?? sizeFrom(receiver, call.resize);
}

/** Where an Enumerator keeps its receiver and its call. */
export const ORIGIN: unique symbol = Symbol.for("ruby-enumerable.origin");

/** The methods whose block answers a condition, a key, an order or a summand. */
const JUDGING =
  /^(?:select|filter|reject|r?find|detect|r?index(?!_w)|all|any|none|one|count|sum|sort|min|max|group|partition|uniq|chunk|slice|\w+_(?:while|if)|bsearch|classify|divide|transform_keys|to_set|extract)/;

/** The methods that hand their block's answer on to an Enumerator's own method. */
const ECHOING = /^(?:each$|each_with|each_slice|each_cons|with_)/;

/** Refuses an async block where its promise would be taken for its answer. */
export function refuseIfJudged(receiver: unknown, call: Call): void {
  type From = { receiver: unknown; call: Call } | undefined;
  let from: From = { receiver, call };
  while (from && ECHOING.test(from.call.name))
    from = (Object(from.receiver) as { [ORIGIN]: From })[ORIGIN];
  if (from && !from.call.byName && JUDGING.test(from.call.name) && !driverOf(receiver)) {
    throw asyncRefused(`the block of ${from.call.name}`);
  }
}

/** The block of the method `name`, which may be absent, and may not be async if it is judged. */
export function blockOf(receiver: unknown, name: string, block: unknown): Fn | undefined {
  const given = asBlock(block);
  if (given && isAsync(given)) refuseIfJudged(receiver, { name });
  return given;
}

/** Runs a method over the receiver's `each`. */
export function consume(receiver: unknown, fold: Fold, sink: Sink = pack, args = NO_ARGS): unknown {
  const driver = driverOf(receiver);
  return driver ? driver.fold(fold, sink) : runFold(sourceOf(receiver, args), fold, sink);
}

/** {@link consume} for a method that answers an Enumerator when it has no block. */
export function iterate(receiver: unknown, call: Call, block: unknown, start: () => Fold): unknown {
  const given = blockOf(receiver, call.name, block);
  const args = call.forwards ? call.args : NO_ARGS;
  if (given) return consume(receiver, start(), sinkFor(given), args);
  const driver = driverOf(receiver);
  if (driver) return driver.enumerate(call, start);
  const open = call.ofArray && storeOf(receiver) ? inheritedSource : sourceOf;
  const each = deferredSource(() => open(receiver, args));
  return links.enumerator(receiver, call, foldSource(each, start));
}
