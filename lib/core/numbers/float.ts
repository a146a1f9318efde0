import { KIND, type Kind } from "../objects/kinds";
import { inspectFloat } from "../text/inspect-text";

/** A number that stays a Float when it is whole. Make one with `float`. */
export class RubyFloat {
  /** @internal */
  declare readonly value: number;
  /** Keeps the compiler from taking any number for one. */
  declare private readonly isFloat: true;

  /** @internal */
  constructor(value: number) {
    this.value = value;
  }

  /** @internal */
  get [KIND](): Kind {
    return "Float";
  }

  /** The plain number. */
  valueOf(): number {
    return this.value;
  }

  /** The plain number. */
  toJSON(): number {
    return this.value;
  }

  /** Ruby's `to_s`. */
  toString(): string {
    return inspectFloat(this.value);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

export function isRubyFloat(value: unknown): value is RubyFloat {
  return typeof value === "object" && value !== null && (value as RubyFloat)[KIND] === "Float";
}

/** A Float result, which is a RubyFloat if an operand was. */
export function floatLike(result: number, left: unknown, right?: unknown): number | RubyFloat {
  return isRubyFloat(left) || isRubyFloat(right) ? new RubyFloat(result) : result;
}
