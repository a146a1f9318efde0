import { noMethod } from "../../../core/errors/failures";
import type { RubyFloat } from "../../../core/numbers/float";
import {
  isInteger,
  isNumeric,
  type Numeric,
  type PlainNumber,
} from "../../../core/numbers/numeric";
import { takeKeywords } from "../../../core/protocols/coercion";

/** What arithmetic on an `A` and a `B` gives. A bigint with a number that has a fraction is a number. */
export type Combined<A extends Numeric, B extends Numeric> = A extends RubyFloat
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

/** The receiver of a method of Numeric. */
export function numberFor(name: string, value: unknown): Numeric {
  if (isNumeric(value)) return value;
  throw noMethod(value, name);
}

/** The receiver of a method that only Integer has. */
export function integerFor(name: string, value: unknown): PlainNumber {
  if (isInteger(value)) return value;
  throw noMethod(value, name);
}

/** Removes a keyword from the end of an argument list, where `undefined` is no argument. */
export function takeOption(args: unknown[], name: string): unknown {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return takeKeywords(args, name)[name];
}
