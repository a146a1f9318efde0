import { isValues, pack } from "../core/blocks/blocks";
import { methodOf } from "../core/objects/kinds";
import { isBuiltIn } from "../core/objects/modules";
import type { Call } from "../enumerable/calls";
import { foldSource, SKIP, Spill } from "../enumerable/fold";
import { deferredSource, STOP, type Sink, type Source } from "../enumerable/source";
import { sourceOf } from "../enumerable/source-of";
import { PassOn, type Staged } from "../enumerable/stage";
import { Origin, ORIGIN } from "./origin";

/** A stage of a Lazy. A yield of no values is nil to it. */
class LazyStep extends PassOn {
  override offer(item: unknown): unknown {
    return super.offer(isValues(item) && item.list.length === 0 ? null : item);
  }
}

/** Several values stay apart between the stages, and the last one packs them. */
class LastStep extends LazyStep {
  #passed: unknown;

  override offer(item: unknown): unknown {
    return (this.#passed = pack(super.offer(item)));
  }

  /** The source hears the value that came out, not what the consumer made of it. */
  override accept(_: unknown, item: unknown): unknown {
    return super.accept(this.#passed instanceof Spill ? SKIP : this.#passed, item);
  }

  override fuse(sink: Sink): Sink | undefined {
    return super.fuse((item) => {
      const value = pack(item);
      return sink(value) === STOP ? STOP : value;
    });
  }
}

/** What a further stage reads from `receiver`. */
function upstream(receiver: unknown): Source {
  const origin = (receiver as { [ORIGIN]?: Origin })[ORIGIN];
  if (origin instanceof StageOrigin && isBuiltIn(methodOf(receiver, "each")!)) {
    return foldSource(upstream(origin.receiver), () => new LazyStep(origin.start()));
  }
  return deferredSource(() => sourceOf(receiver));
}

/** The origin of a Lazy that adds one stage to its receiver. Each pass starts the stage afresh. */
export class StageOrigin extends Origin {
  constructor(
    receiver: unknown,
    call: Call,
    readonly start: () => Staged,
  ) {
    // As in Ruby, neither the arguments of `each` nor a `rewind` get past a stage.
    super(receiver, call, () => foldSource(upstream(receiver), () => new LastStep(start())));
    this.rewinds = false;
  }
}
