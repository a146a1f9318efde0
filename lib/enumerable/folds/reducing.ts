import { pack, Values } from "../../core/blocks/blocks";
import { Fold, SKIP } from "../fold";
import { Summation } from "../summation";

/** Offers the block the memo and the element. Without an initial value, the first element is it. */
export class Inject extends Fold {
  constructor(private memo: unknown = SKIP) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.memo === SKIP ? SKIP : new Values([this.memo, pack(item)]);
  }

  accept(answer: unknown, item: unknown): void {
    this.memo = answer === SKIP ? pack(item) : answer;
  }

  result(): unknown {
    return this.memo === SKIP ? null : this.memo;
  }
}

export class Sum extends Fold {
  readonly #sum: Summation;

  constructor(initial: unknown, ofArray: boolean) {
    super();
    this.#sum = new Summation(initial, ofArray);
  }

  override offer(item: unknown): unknown {
    return pack(item);
  }

  accept(value: unknown): void {
    this.#sum.add(value);
  }

  result(): unknown {
    return this.#sum.result();
  }
}
