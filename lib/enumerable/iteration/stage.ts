import { pack } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { Collect, Fold, SKIP } from "./fold";
import type { Sink, Walk } from "./source";

/**
 * One run of a method that turns items into other items, such as `select` or `chunk`. Like a
 * {@link Fold} it is offered an item and accepts the block's answer, but then says what goes on.
 */
export abstract class Stage {
  /** Set when no more items are wanted. */
  done = false;

  /** Says what the block gets for this item, or SKIP. */
  offer(item: unknown): unknown {
    return item;
  }

  /** Takes the block's answer, and says what goes on: an item, a Spill, or SKIP. */
  abstract accept(answer: unknown, item: unknown): unknown;

  /** What the source's `yield` evaluates to. In a Lazy, that is the value as far as it got. */
  reply(answer: unknown, item: unknown): unknown {
    return answer === SKIP ? pack(item) : answer;
  }

  /** What still goes on once the source has ended. */
  flush(): unknown {
    return SKIP;
  }
}

/** How several values reach the block. A method and its lazy twin do not always agree on that. */
export type Handover = (item: unknown) => unknown;

export const passOn: Handover = (item) => item;

/** A stage together with its block, ready for one pass. */
export interface Staged {
  stage: Stage;
  block: Sink;
}

/** The eager form of a stage: gathers what it lets through. */
export class CollectStage extends Collect {
  constructor(readonly stage: Stage) {
    super();
    this.done = stage.done;
  }

  override offer(item: unknown): unknown {
    return this.stage.offer(item);
  }

  override accept(answer: unknown, item: unknown): void {
    const passed = this.stage.accept(answer, item);
    if (passed !== SKIP) append(this.elements, pack(passed));
    this.done = this.stage.done;
  }
}

/** A stage as an iteration: the fold's block is whatever comes after the stage. */
export class PassOn extends Fold {
  readonly #stage: Stage;
  readonly #block: Sink;

  constructor({ stage, block }: Staged) {
    super();
    this.#stage = stage;
    this.#block = block;
    this.done = stage.done;
  }

  override offer(item: unknown): unknown {
    const given = this.#stage.offer(item);
    return this.#stage.accept(given === SKIP ? SKIP : this.#block(given), item);
  }

  accept(answer: unknown, item: unknown): unknown {
    this.done = this.#stage.done;
    return this.#stage.reply(answer, item);
  }

  override *rest(): Walk<void> {
    const last = this.#stage.flush();
    if (last !== SKIP) yield last;
  }

  result(): null {
    return null;
  }
}
