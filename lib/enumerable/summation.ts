import { add } from "../core/numbers/arithmetic";
import { floatLike, isRubyFloat } from "../core/numbers/float";
import { isFloat, isInteger, isNumeric, type Numeric } from "../core/numbers/numeric";
import { links } from "./links";

/** What rounding took from `sum`, which is `total + value`. */
export function lostIn(sum: number, total: number, value: number): number {
  return Math.abs(total) >= Math.abs(value) ? total - sum + value : value - sum + total;
}

/**
 * A running `sum`, in Ruby's three phases: exact while there are only Integers, compensated
 * (Kahan-Babuska) from the first Float on, and by `+` from the first value that is no number.
 */
export class Summation {
  #phase: "exact" | "float" | "other";
  #total: unknown;
  #float = 0.0;
  #compensation = 0.0;
  /** The last operand that was no plain `number`, whose kind the result takes. */
  #model: unknown;

  /** `Array#sum`, unlike Enumerable's, does not compensate if it starts from a Float. */
  constructor(initial: unknown, ofArray = false) {
    this.#total = this.#model = initial ?? null;
    this.#phase = isInteger(initial) ? "exact" : isFloat(initial) && !ofArray ? "float" : "other";
    if (this.#phase === "float") this.#float = Number(initial);
  }

  /** Goes on from a sum of plain numbers that has met a Float. */
  resume(total: number, compensation: number): void {
    [this.#phase, this.#float, this.#compensation] = ["float", total, compensation];
  }

  add(value: unknown): void {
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
