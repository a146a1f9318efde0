import { RubyTypeError } from "../../../core/errors/errors";
import { noMethod } from "../../../core/errors/failures";
import { operand } from "../../../core/numbers/arithmetic";
import type { Decimal } from "../../../core/numbers/decimal";
import type { RubyFloat } from "../../../core/numbers/float";
import {
  isInteger,
  isNumeric,
  type Numeric,
  type PlainNumber,
} from "../../../core/numbers/numeric";
import { isDecimal } from "../../../core/objects/kinds";

/** What arithmetic on an `A` and a `B` gives. A bigint with a number that has a fraction is a number. */
export type Calculated<A extends Numeric, B extends Numeric> = A extends RubyFloat
  ? RubyFloat
  : B extends RubyFloat
    ? RubyFloat
    : A | B extends number
      ? number
      : A | B extends bigint
        ? bigint
        : number | bigint;

/** An Integer that is worked out from an `A` and a `B`. */
export type Whole<A extends Numeric, B extends Numeric = A> = [A | B] extends [bigint]
  ? bigint
  : [Extract<A | B, bigint>] extends [never]
    ? number
    : number | bigint;

/** A number that may be an Integer, as the result of an operator may. A RubyFloat never is. */
export type MaybeInteger<T extends Numeric> = T & ([T] extends [RubyFloat] ? never : unknown);

/** A decimal of the class `D`, which is known by what its `abs` answers. */
export interface DecimalOf<D> extends Decimal {
  abs(): D;
}

/** A decimal that has no answer here is told so, since Ruby's BigDecimal does have the method. */
function refusal(name: string, value: unknown): Error {
  if (!isDecimal(value)) return noMethod(value, name);
  return new RubyTypeError(`'${name}' takes no BigDecimal here: use the decimal's own method`);
}

/** The receiver of a method of Numeric. */
export function numberFor(name: string, value: unknown): Numeric {
  if (isNumeric(value)) return value;
  throw refusal(name, value);
}

/** The operand of a method of Numeric. */
export function operandFor(name: string, left: Numeric, right: unknown): Numeric {
  if (isDecimal(right)) throw refusal(name, right);
  return operand(left, right);
}

/** The receiver of a method that only Integer has. */
export function integerFor(name: string, value: unknown): PlainNumber {
  if (isInteger(value)) return value;
  throw noMethod(value, name);
}
