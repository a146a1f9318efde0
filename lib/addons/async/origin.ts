import { hide, type Hidden } from "../../core/objects/hidden";
import type { Call } from "../../enumerable/iteration/method";
import { AsyncFiber } from "./fiber";
import type { Feed } from "./pass";

/** What an AsyncEnumerator is made from. `apart` does not pack, for a stage that follows. */
export class AsyncOrigin {
  constructor(
    readonly receiver: unknown,
    readonly call: Call,
    readonly feed: Feed,
    readonly apart = feed,
  ) {}
}

const POSITION = Symbol("position");

/** Where `next` has got to. A clone has no position of its own until it is asked for one. */
export function positionOf(enumerator: object, feed: Feed): { fiber: AsyncFiber } {
  const kept = (enumerator as { [POSITION]?: Hidden<{ fiber: AsyncFiber }> })[POSITION];
  return kept?.() ?? hide(enumerator, POSITION, { fiber: new AsyncFiber(feed) });
}
