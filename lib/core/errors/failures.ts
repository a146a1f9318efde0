import { className, describe, nameOfClass } from "../objects/class-names";
import { ArgumentError, FrozenError, NoMethodError, RubyTypeError } from "./errors";
import { inspect } from "../protocols/inspect";
import { isClass } from "../objects/kinds";
import { isNil } from "../protocols/truth";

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

export function wrongType(value: unknown, expectation: string): RubyTypeError {
  return new RubyTypeError(`wrong argument type ${describe(value)} (${expectation})`);
}

/** Ruby shows the values that need no allocation, and names the class of any other. */
export function describeOperand(value: unknown): string {
  const immediate =
    typeof value === "number" || typeof value === "bigint"
      ? !Number.isInteger(Number(value)) || Math.abs(Number(value)) < 2 ** 62
      : isNil(value) || typeof value === "boolean" || typeof value === "symbol";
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
