import { methodOf } from "../../core/objects/kinds";
import type { Fold } from "./fold";
import type { Call } from "./method";
import type { Sink } from "./source";
import type { Staged } from "./stage";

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
