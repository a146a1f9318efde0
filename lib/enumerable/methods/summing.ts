import type { Block } from "../../core/blocks/block-types";
import { pack, takeBlock, Values } from "../../core/blocks/blocks";
import { checkArity } from "../../core/errors/failures";
import { add } from "../../core/numbers/arithmetic";
import { floatLike, isRubyFloat } from "../../core/numbers/float";
import { isSmall } from "../../core/numbers/integers";
import { isFloat, isInteger, isNumeric, type Numeric } from "../../core/numbers/numeric";
import { STORE } from "../../core/objects/kinds";
import { toName, type MethodName } from "../../core/objects/names";
import { Store } from "../../core/storage/store";
import { run } from "../iteration/doors";
import { Fold, SKIP } from "../iteration/fold";
import { define } from "../iteration/method";
import { give, giveTwo, NO_CALL } from "../iteration/yielding";
import { links, type Operator } from "../links";
import type { Combined, Total } from "../types";

/** Offers the block the memo and the element. Without an initial value, the first element is it. */
class Inject extends Fold {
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

/** The argument is the initial value, or SKIP. */
const INJECT = define<unknown>({
  name: "inject",
  fold: (initial) => new Inject(initial),
  loop(reader, block, manner, initial) {
    let memo = initial === SKIP ? reader.read(0) : initial;
    if (memo === undefined) return null;
    // An operator's name is resolved once, for as long as the memo is an Integer.
    const { onIntegers } = block as Operator;
    for (let i = Number(initial === SKIP), element; (element = reader.read(i)) !== undefined; i++) {
      memo =
        onIntegers && Number.isInteger(memo)
          ? onIntegers(memo, element)
          : giveTwo(block, memo, element, manner);
    }
    return memo;
  },
});

/** What rounding took from `sum`, which is `total + value`. */
function lostIn(sum: number, total: number, value: number): number {
  return Math.abs(total) >= Math.abs(value) ? total - sum + value : value - sum + total;
}

/**
 * A running `sum`, in Ruby's three phases: exact while there are only Integers, compensated
 * (Kahan-Babuska) from the first Float on, and by `+` from the first value that is no number.
 */
class Sum extends Fold {
  #phase: "exact" | "float" | "other";
  #total: unknown;
  #float = 0.0;
  #compensation = 0.0;
  /** The last operand that was no plain `number`, whose kind the result takes. */
  #model: unknown;
  override readonly offer = pack;

  /** `Array#sum`, unlike Enumerable's, does not compensate if it starts from a Float. */
  constructor(initial: unknown, ofArray: boolean) {
    super();
    this.#total = this.#model = initial ?? null;
    this.#phase = isInteger(initial) ? "exact" : isFloat(initial) && !ofArray ? "float" : "other";
    if (this.#phase === "float") this.#float = Number(initial);
  }

  /** Goes on from a sum of plain numbers that has met a Float. */
  resume(total: number, compensation: number): void {
    [this.#phase, this.#float, this.#compensation] = ["float", total, compensation];
  }

  accept(value: unknown): void {
    if (this.#phase === "other" || !isNumeric(value)) {
      this.#total = links.operator("+")(this.result(), value);
      this.#phase = "other";
      return;
    }
    if (typeof value !== "number" && !isRubyFloat(this.#model)) this.#model = value;
    if (this.#phase === "exact" && isFloat(value)) {
      this.#phase = "float";
      this.#float = Number(this.#total);
    }
    if (this.#phase === "float") this.#addFloat(Number(value));
    else this.#total = add(this.#total as Numeric, value);
  }

  result(): unknown {
    if (this.#phase === "float") return floatLike(this.#float + this.#compensation, this.#model);
    const isPlain = this.#phase === "exact" && typeof this.#model === "number";
    return isPlain ? Number(this.#total) : this.#total;
  }

  #addFloat(value: number): void {
    const total = this.#float;
    const sum = (this.#float = total + value);
    if (Number.isFinite(sum)) this.#compensation += lostIn(sum, total, value);
  }
}

/** The argument is the initial value. */
const SUM = define<unknown>({
  name: "sum",
  answer: "judged",
  forgets: true,
  ofArray: true,
  fold: (initial, receiver) => new Sum(initial, STORE in receiver),
  loop(reader, block, manner, initial, receiver) {
    const isPlain = Number.isSafeInteger(initial);
    let total = isPlain ? (initial as number) : 0;
    let lost = 0;
    let hasFloat = false;
    let i = 0;
    let value: unknown;
    // Small Integers with no block are twice as quick to add where nothing is called.
    const items =
      initial === 0 && manner === NO_CALL && reader instanceof Store ? reader.elements : [];
    let small = 0;
    for (const end = Math.min(items.length, 2 ** 21); i < end; i++) {
      const element: unknown = items[i];
      if (!isSmall(element)) break;
      small += element;
    }
    total += small;
    // Plain numbers are added here, for as long as a sum of Integers is sure to be exact.
    for (let element; isPlain; total += value) {
      if ((element = reader.read(i)) === undefined) return total + lost;
      value = give(block, element, manner, i++);
      if (typeof value !== "number" || !(Math.abs(total + value) < 2 ** 53)) break;
      if ((hasFloat ||= !Number.isInteger(value))) lost += lostIn(total + value, total, value);
    }
    const sum = new Sum(isPlain ? total : initial, STORE in receiver);
    if (hasFloat) sum.resume(total, lost);
    if (isPlain) sum.accept(value);
    for (let element; (element = reader.read(i)) !== undefined; i++)
      sum.accept(give(block, element, manner, i));
    return sum.result();
  },
});

/** The methods that make one value of all the elements. */
export abstract class Summing<T> {
  /**
   * `inject`: combines the elements with a block or a named method, from `initial` or the first.
   * @example range(1, 20).inject("*") // => 2432902008176640000
   */
  inject(block: (memo: T, element: T) => T): T | null;
  inject(operator: MethodName): Combined<T> | null;
  inject(block: (memo: T, element: T) => Combined<T>): Combined<T> | null;
  inject<M>(initial: M, block: (memo: M, element: T) => M): M;
  inject<M>(initial: M, operator: MethodName): Combined<M | T>;
  inject<M>(initial: M, block: (memo: M, element: T) => Combined<M>): Combined<M>;
  inject<M>(block: (memo: M | T, element: T) => M): M | T | null;
  inject<M>(
    block: ((memo: M, element: T) => M) & ((first: T, element: T) => unknown),
  ): M | T | null;
  inject<M>(initial: M, block: (memo: NoInfer<M>, element: T) => NoInfer<M>): M;
  inject(...args: unknown[]): unknown {
    const block = takeBlock(args);
    checkArity(args.length, block ? 0 : 1, 2);
    const combine = block && args.length < 2 ? block : links.operator(toName(args.pop()));
    return run(this, INJECT, combine, args.length > 0 ? (args[0] ?? null) : SKIP);
  }

  /** `reduce`: another name for {@link inject}. */
  declare reduce: this["inject"];

  /**
   * `sum`: adds the elements, or the block's answers, to `initial` or 0. Floats lose no precision
   * on the way.
   * @example rb([0.1, 0.2, 0.3]).sum() // => 0.6
   */
  sum(): Total<T>;
  sum<U>(block: Block<T, U>): Total<U>;
  // Without this, the compiler would sooner take a block of several parameters for the initial value.
  sum<U>(block: (...values: never[]) => U): Total<U>;
  sum<I>(initial: I): Total<T, I>;
  sum<I, U>(initial: I, block: Block<T, U>): Total<U, I>;
  sum(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return run(this, SUM, block, args.length > 0 ? args[0] : 0);
  }
}
