import { gather, pack } from "../../core/blocks/blocks";
import { newTable } from "../../core/protocols/equality";
import type { Matcher } from "../../core/protocols/patterns";
import { truthy } from "../../core/protocols/truth";
import { SKIP } from "../fold";
import { Stage } from "../stage";

// The stages that let an item through or hold it back.

/** How several values reach the block. A method and its lazy twin do not always agree on that. */
type Handover = (item: unknown) => unknown;

export const passOn: Handover = (item) => item;

/** `select`, or `reject` if `wanted` is false. */
export class Select extends Stage {
  constructor(
    readonly wanted: boolean,
    override readonly offer: Handover = gather,
  ) {
    super();
  }

  accept(answer: unknown, item: unknown): unknown {
    return truthy(answer) === this.wanted ? item : SKIP;
  }
}

/** `grep`, or `grep_v` if `wanted` is false. */
export class Grep extends Stage {
  constructor(
    readonly matches: Matcher,
    readonly wanted: boolean,
    readonly hasBlock: boolean,
    readonly handover: Handover = gather,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.matches(pack(item)) === this.wanted ? this.handover(item) : SKIP;
  }

  accept(answer: unknown, item: unknown): unknown {
    return answer === SKIP || this.hasBlock ? answer : item;
  }
}

export class Uniq extends Stage {
  readonly #seen = newTable();

  constructor(override readonly offer: Handover) {
    super();
  }

  accept(key: unknown, item: unknown): unknown {
    return this.#seen.add(key) ? item : SKIP;
  }
}

export class Take extends Stage {
  constructor(private left: number) {
    super();
    this.done = left === 0;
  }

  accept(_: unknown, item: unknown): unknown {
    this.done = --this.left <= 0;
    return item;
  }
}

export class TakeWhile extends Stage {
  accept(answer: unknown, item: unknown): unknown {
    this.done = !truthy(answer);
    return this.done ? SKIP : item;
  }
}

export class Drop extends Stage {
  constructor(private left: number) {
    super();
  }

  accept(_: unknown, item: unknown): unknown {
    return this.left-- > 0 ? SKIP : item;
  }
}

export class DropWhile extends Stage {
  #dropping = true;

  constructor(readonly handover: Handover) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.#dropping ? this.handover(item) : SKIP;
  }

  accept(answer: unknown, item: unknown): unknown {
    this.#dropping &&= truthy(answer);
    return this.#dropping ? SKIP : item;
  }
}
