/** Marks a {@link RubyFloat}, of any installed copy of the package. */
const FLOAT: unique symbol = Symbol.for("ruby-enumerable.float");

/** A number that stays a Float when it is whole. Make one with {@link float}. */
export class RubyFloat {
  constructor(readonly value: number) {}

  get [FLOAT](): true {
    return true;
  }

  valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }
}

export function isRubyFloat(value: unknown): value is RubyFloat {
  return typeof value === "object" && value !== null && (value as RubyFloat)[FLOAT] === true;
}

/**
 * A Float, even if it is whole.
 * @example float(1).valueOf() // => 1
 */
export function float(value: number | bigint | RubyFloat): RubyFloat {
  return new RubyFloat(Number(value));
}
