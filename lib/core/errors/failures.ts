import { isRubyFloat } from "../numbers/float";
import { className, describe, nameOfClass } from "../objects/class-names";
import { isClass } from "../objects/kinds";
import { inspect } from "../protocols/inspect";
import { isNil } from "../protocols/truth";
import { ArgumentError, FrozenError, NoMethodError, RubyTypeError } from "./errors";

// The errors that many methods raise, each worded once.

export function frozenError(receiver: unknown): FrozenError {
  const message = `can't modify frozen ${className(receiver)}: ${inspect(receiver)}`;
  return new FrozenError(message, { receiver });
}

export function noMethod(receiver: unknown, name: string): NoMethodError {
  let subject = `an instance of ${className(receiver)}`;
  if (isNil(receiver) || typeof receiver === "boolean") subject = describe(receiver);
  else if (isClass(receiver)) subject = `class ${nameOfClass(receiver)}`;
  return new NoMethodError(`undefined method '${name}' for ${subject}`);
}

/** A promise is true, equal to no other and in no order, so it cannot stand for an answer. */
export function asyncRefused(what: string): RubyTypeError {
  return new RubyTypeError(`${what} cannot be async here: use rbAsync from ruby-enumerable/async`);
}

export function wrongType(value: unknown, expectation: string): RubyTypeError {
  return new RubyTypeError(`wrong argument type ${describe(value)} (${expectation})`);
}

/** Ruby shows the values that need no allocation, and names the class of any other. */
export function describeOperand(value: unknown): string {
  const immediate =
    typeof value === "number" || typeof value === "bigint"
      ? !Number.isInteger(Number(value)) || Math.abs(Number(value)) < 2 ** 62
      : isNil(value) ||
        typeof value === "boolean" ||
        typeof value === "symbol" ||
        isRubyFloat(value);
  return immediate ? inspect(value) : className(value);
}

export function comparisonFailed(left: unknown, right: unknown): ArgumentError {
  return new ArgumentError(
    `comparison of ${className(left)} with ${describeOperand(right)} failed`,
  );
}

export function checkArity(given: number, min: number, max: number): void {
  if (given >= min && given <= max) return;
  const expected = min === max ? min : max === Infinity ? `${min}+` : `${min}..${max}`;
  throw new ArgumentError(`wrong number of arguments (given ${given}, expected ${expected})`);
}
