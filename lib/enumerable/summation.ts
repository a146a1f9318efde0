import { add } from "../core/numbers/arithmetic";
import { isFloat, isInteger, isNumeric, type Numeric } from "../core/protocols/coercion";
import { links } from "./links";

/**
 * A running `sum`, in Ruby's three phases: exact while there are only Integers, compensated
 * (Kahan-Babuska) from the first Float on, and by `+` from the first value that is no number.
 */
export class Summation {
  #phase: "exact" | "float" | "other";
  #total: unknown;
  #compensation = 0;
  #sawBigint: boolean;

  /** `Array#sum`, unlike Enumerable's, does not compensate if it starts from a Float. */
  constructor(initial: unknown, ofArray = false) {
    this.#total = initial ?? null;
    this.#phase = isInteger(initial) ? "exact" : isFloat(initial) && !ofArray ? "float" : "other";
    this.#sawBigint = typeof initial === "bigint";
  }

  add(value: unknown): void {
    if (this.#phase === "other" || !isNumeric(value)) {
      this.#total = links.invoke(this.result(), "+", [value]);
      this.#phase = "other";
    } else if (this.#phase === "float" || isFloat(value)) {
      this.#phase = "float";
      this.#addFloat(Number(this.#total), Number(value));
    } else {
      this.#sawBigint ||= typeof value === "bigint";
      this.#total = add(this.#total as Numeric, value);
    }
  }

  result(): unknown {
    if (this.#phase === "float") return (this.#total as number) + this.#compensation;
    return this.#phase === "exact" && !this.#sawBigint ? Number(this.#total) : this.#total;
  }

  #addFloat(total: number, value: number): void {
    const sum = total + value;
    this.#total = sum;
    if (!Number.isFinite(sum)) return;
    const lost = Math.abs(total) >= Math.abs(value) ? total - sum + value : value - sum + total;
    this.#compensation += lost;
  }
}
