import { isValues, pack } from "../../core/blocks/blocks";
import { newTable } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import { Fold } from "../../enumerable/iteration/fold";
import { links } from "../../enumerable/links";
import { SoleItemExpectedError } from "./errors";

/** Rails reads `each` with a block of one parameter, which keeps the first of several values. */
function firstOf(item: unknown): unknown {
  return (isValues(item) ? item.list[0] : item) ?? null;
}

/** `index_by`, or `index_with` if the block answers the value rather than the key. */
export class Index extends Fold {
  readonly #entries = newTable();

  constructor(readonly answers: "keys" | "values") {
    super();
  }

  override offer(item: unknown): unknown {
    return firstOf(item);
  }

  accept(answer: unknown, item: unknown): unknown {
    const [key, value] =
      this.answers === "keys" ? [answer, firstOf(item)] : [firstOf(item), answer];
    this.#entries.set(key, value);
    return value;
  }

  result(): unknown {
    return links.hash(this.#entries);
  }
}

export class Many extends Fold {
  #count = 0;

  accept(answer: unknown): void {
    this.done = truthy(answer) && ++this.#count > 1;
  }

  result(): boolean {
    return this.done;
  }
}

/** Keeps the first element, and stops at the one that `isEnough` accepts. */
abstract class Peek extends Fold {
  protected first: unknown;

  protected elementOf = pack;

  protected abstract isEnough(element: unknown): boolean;

  accept(_: unknown, item: unknown): void {
    const element = this.elementOf(item);
    this.done = this.isEnough(element);
    if (this.first === undefined) this.first = element;
  }
}

export class Sole extends Peek {
  /** Rails takes a `yield` of no values for an empty array. */
  protected override elementOf = (item: unknown) => (isValues(item) ? item.list : pack(item));

  protected isEnough(): boolean {
    return this.first !== undefined;
  }

  result(): unknown {
    if (this.done) throw new SoleItemExpectedError("multiple items found");
    if (this.first === undefined) throw new SoleItemExpectedError("no item found");
    return this.first;
  }
}

/** Rails asks `none?` and then `first`. One pass answers both, which a stream needs. */
export class Picking extends Peek {
  constructor(readonly read: (element: unknown) => unknown) {
    super();
  }

  protected isEnough(element: unknown): boolean {
    return truthy(element);
  }

  result(): unknown {
    return this.done ? this.read(this.first) : null;
  }
}
