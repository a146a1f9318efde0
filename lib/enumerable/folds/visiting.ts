import { gather, pack, Values } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { add } from "../../core/numbers/arithmetic";
import type { Numeric } from "../../core/numbers/numeric";
import { Fold, SKIP } from "../fold";
import type { Walk } from "../source";

// The folds that exist to call the block.

/** As a visit's result: whatever the source's own method returned. */
export const ENDING: unique symbol = Symbol("ending");

abstract class Visit extends Fold {
  constructor(readonly outcome: unknown) {
    super();
  }

  accept(_answer: unknown): unknown {
    return null;
  }

  result(ending: unknown): unknown {
    return this.outcome === ENDING ? ending : this.outcome;
  }
}

/** A visit whose block answers the source. That is what makes `map.with_index` map. */
abstract class EchoingVisit extends Visit {
  override accept(answer: unknown): unknown {
    return answer === SKIP ? null : answer;
  }

  override echoes(): boolean {
    return true;
  }
}

export class EachEntry extends Visit {
  override offer(item: unknown): unknown {
    return gather(item);
  }
}

export class WithIndex extends EchoingVisit {
  constructor(
    outcome: unknown,
    private index: Numeric = 0,
  ) {
    super(outcome);
  }

  override offer(item: unknown): unknown {
    const { index } = this;
    this.index = typeof index === "number" && Math.abs(index) < 2 ** 52 ? index + 1 : add(index, 1);
    return new Values([pack(item), index]);
  }
}

export class WithObject extends EchoingVisit {
  override offer(item: unknown): unknown {
    return new Values([pack(item), this.outcome]);
  }
}

export class EachSlice extends EchoingVisit {
  #slice: unknown[] = [];

  constructor(
    outcome: unknown,
    readonly length: number,
  ) {
    super(outcome);
  }

  override offer(item: unknown): unknown {
    const slice = this.#slice;
    append(slice, pack(item));
    return slice.length === this.length ? slice : SKIP;
  }

  /** As in Ruby, a slice whose block raised is still pending if the source rescues the error. */
  override accept(answer: unknown): unknown {
    if (answer !== SKIP) this.#slice = [];
    return super.accept(answer);
  }

  override *rest(): Walk<void> {
    if (this.#slice.length > 0) yield this.#slice;
  }
}

export class EachCons extends EchoingVisit {
  readonly #window: unknown[] = [];

  constructor(
    outcome: unknown,
    readonly length: number,
    tooShort = false,
  ) {
    super(outcome);
    this.done = tooShort;
  }

  override offer(item: unknown): unknown {
    const window = this.#window;
    if (window.length === this.length) window.shift();
    append(window, pack(item));
    return window.length < this.length ? SKIP : window.slice();
  }
}

export class ReverseEach extends Visit {
  readonly #seen: unknown[] = [];

  override offer(item: unknown): unknown {
    append(this.#seen, pack(item));
    return SKIP;
  }

  override *rest(): Walk<void> {
    for (const element of this.#seen.reverse()) yield element;
  }
}

/** Reads the source once, and from then on repeats what it saw. */
export class Cycle extends Visit {
  readonly #seen: unknown[] = [];

  constructor(readonly times: number) {
    super(null);
    this.done = times <= 0;
  }

  override offer(item: unknown): unknown {
    append(this.#seen, item);
    return gather(item);
  }

  override *rest(): Walk<void> {
    for (let round = 1; round < this.times && this.#seen.length > 0; round++) {
      for (const item of this.#seen) yield gather(item);
    }
  }
}
