import { SystemStackError } from "../../core/errors/errors";
import { asRubyError } from "../../core/protocols/recursion";
import type { Size } from "../../enumerable/iteration/sizes";
import type { AsyncWalk, Feed, Open } from "./pass";

// Each stage of a pipeline calls the one before it, for a value or for its size. These keep
// thousands of stages from doing so on one stack.

const MAX_DEPTH = 100;

/** The same walk, but each call reaches it on an empty stack. */
export function onFreshStack(walk: AsyncWalk): AsyncWalk {
  const later = Promise.resolve();
  const relay = {
    next: (reply: unknown) => later.then(() => walk.next(reply)),
    return: (value: unknown) => later.then(() => walk.return(value)),
    throw: (error: unknown) => later.then(() => walk.throw(error)),
    [Symbol.asyncIterator]: () => relay,
  } as AsyncWalk;
  return relay;
}

/** The feed of a walk that reads from `inputs`. */
export function feedOver(inputs: readonly Feed[], open: Open): Feed {
  const resources =
    inputs.length === 1 ? inputs[0].resources : inputs.flatMap((input) => input.resources);
  const depth = inputs.reduce((deepest, input) => Math.max(deepest, input.depth), 0) + 1;
  if (depth < MAX_DEPTH) return { open, resources, depth };
  return { open: (pass) => onFreshStack(open(pass)), resources, depth: 0 };
}

/** Thrown for a size that is too far down, so that it is worked out first, from the top. */
class Postponed {
  constructor(readonly measure: () => Size) {}
}

/** The sizes found so far, while one is being worked out. */
let found: Map<unknown, Size> | undefined;
let nesting = 0;

function measureFromTop(first: () => Size): Size {
  for (const waiting = [first]; ;) {
    try {
      const size = waiting.at(-1)!();
      if (waiting.pop() === first) return size;
    } catch (error) {
      if (!(error instanceof Postponed)) throw asRubyError(error);
      // No pipeline is this long: a size that asks for itself is.
      if (waiting.push(error.measure) > 10_000) throw new SystemStackError("stack level too deep");
    }
  }
}

/** What `sizer` answers for `owner`, however many other sizes that depends on. */
export function sizeAtAnyDepth(owner: object, sizer: () => Size): Size {
  if (found?.has(owner)) return found.get(owner)!;
  if (nesting >= MAX_DEPTH) {
    throw new Postponed(() => found!.set(owner, sizer()).get(owner)!);
  }
  const isOutermost = !found;
  found ??= new Map();
  nesting++;
  try {
    return isOutermost ? measureFromTop(sizer) : sizer();
  } finally {
    nesting--;
    if (isOutermost) found = undefined;
  }
}
