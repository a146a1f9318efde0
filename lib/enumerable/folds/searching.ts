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

/** Counts the answers whose truth is `wanted`, until there are `enough` to give the verdict. */
export class Count extends Fold {
  #count = 0;

  constructor(
    readonly wanted = true,
    readonly enough = Infinity,
    readonly verdict: (count: number) => unknown = (count) => count,
  ) {
    super();
  }

  accept(answer: unknown): void {
    if (truthy(answer) === this.wanted) this.done = ++this.#count >= this.enough;
  }

  result(): unknown {
    return this.verdict(this.#count);
  }
}

/** The folds of `all?`, `any?`, `none?` and `one?`. */
export const QUANTIFIERS = {
  all: () => new Count(false, 1, (count) => count === 0),
  any: () => new Count(true, 1, (count) => count > 0),
  none: () => new Count(true, 1, (count) => count === 0),
  one: () => new Count(true, 2, (count) => count === 1),
};
