import { asBlock, pack, yieldItem } from "../core/blocks/blocks";
import { methodOf, type Fn } from "../core/objects/kinds";
import { foldSource, runFold, type Fold } from "./fold";
import { links } from "./links";
import { sizeOf, type Sizer } from "./sizes";
import { deferredSource, walkSource, type Sink, type Source, type Walk } from "./source";
import { NO_ARGS, sourceOf } from "./source-of";
import { PassOn, type Staged } from "./stage";

// The ways in which a method ends: by running with its block, or by answering an Enumerator.

/** A blockless call, as an Enumerator remembers it. Without `size`, it has its receiver's. */
export interface Call {
  name: string;
  args?: readonly unknown[];
  size?: Sizer;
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
  // Reading a function's `length` costs more than calling it, so that is done once.
  const arity = block.length;
  return (item) => yieldItem(block, item, arity);
}

export function sizerOf(receiver: unknown, call: Call): Sizer {
  return call.size ?? ((certain) => sizeOf(receiver, certain));
}

/** Runs a method over the receiver's `each`. */
export function consume(receiver: unknown, fold: Fold, sink: Sink = pack, args = NO_ARGS): unknown {
  const driver = driverOf(receiver);
  return driver ? driver.fold(fold, sink) : runFold(sourceOf(receiver, args), fold, sink);
}

/** {@link consume} for a method that answers an Enumerator when it has no block. */
export function iterate(receiver: unknown, call: Call, block: unknown, start: () => Fold): unknown {
  const given = asBlock(block);
  const args = call.forwards ? call.args : NO_ARGS;
  if (given) return consume(receiver, start(), sinkFor(given), args);
  const driver = driverOf(receiver);
  if (driver) return driver.enumerate(call, start);
  const each = deferredSource(() => sourceOf(receiver, args));
  return links.enumerator(receiver, call, foldSource(each, start));
}

/** The Enumerator of what a stage makes of the receiver's items. */
export function regroup(receiver: unknown, call: Call, start: () => Staged): unknown {
  const driver = driverOf(receiver);
  if (driver) return driver.stage(call, start);
  const each = deferredSource(() => sourceOf(receiver));
  return links.generated(foldSource(each, () => new PassOn(start())));
}

/** For a method that is a source of its own: runs it with the block, or answers an Enumerator. */
export function perform(receiver: unknown, call: Call, block: unknown, source: Source): unknown {
  const given = asBlock(block);
  return given ? source.run(sinkFor(given)) : links.enumerator(receiver, call, source);
}

/** {@link perform} for a method that is written as a generator. */
export function generate(receiver: unknown, call: Call, block: unknown, walk: () => Walk): unknown {
  return perform(receiver, call, block, walkSource(walk));
}
