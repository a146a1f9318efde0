import { pack } from "../../core/blocks/blocks";
import { noMethod } from "../../core/errors/failures";
import { methodOf, type Fn } from "../../core/objects/kinds";
import { isNil, truthy } from "../../core/protocols/truth";
import { Fold } from "../fold";
import { GatheringFold } from "./collecting";

/** What `find` answers when nothing was found. */
export function callIfNone(ifNone: unknown): unknown {
  if (isNil(ifNone)) return null;
  const call = typeof ifNone === "function" ? (ifNone as Fn) : methodOf(ifNone, "call");
  if (!call) throw noMethod(ifNone, "call");
  return call.call(ifNone) ?? null;
}

export class Find extends GatheringFold {
  #found: unknown;

  constructor(readonly ifNone: unknown) {
    super();
  }

  accept(answer: unknown, item: unknown): void {
    this.done = truthy(answer);
    this.#found = item;
  }

  result(): unknown {
    return this.done ? pack(this.#found) : callIfNone(this.ifNone);
  }
}

export class FindIndex extends Fold {
  #index = -1;

  accept(answer: unknown): void {
    this.#index++;
    this.done = truthy(answer);
  }

  result(): unknown {
    return this.done ? this.#index : null;
  }
}

/** How to count the answers whose truth is `wanted`, until there are `enough` to give the verdict. */
export interface Quantifier {
  wanted: boolean;
  enough: number;
  /** The count for which the verdict is true. Without one, the count is the verdict. */
  holdsAt: number | undefined;
}

export function verdictOn({ holdsAt }: Quantifier, count: number): unknown {
  return holdsAt === undefined ? count : count === holdsAt;
}

export class Count extends Fold {
  #count = 0;

  constructor(readonly quantifier: Quantifier) {
    super();
  }

  accept(answer: unknown): void {
    const { wanted, enough } = this.quantifier;
    if (truthy(answer) === wanted) this.done = ++this.#count === enough;
  }

  result(): unknown {
    return verdictOn(this.quantifier, this.#count);
  }
}
