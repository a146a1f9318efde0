import { nameClasses } from "../objects/class-names";

/** Gives instances Ruby's class name, whatever a minifier does, which is also the default message. */
function nameErrors(classes: Record<string, { prototype: Error }>): void {
  nameClasses(classes);
  for (const [value, { prototype }] of Object.entries(classes)) {
    const property = { value, writable: true, configurable: true };
    Object.defineProperties(prototype, { name: property, message: property });
  }
}

/** Ruby's `TypeError`. It is also a JavaScript `TypeError` and a {@link StandardError}. */
export class RubyTypeError extends TypeError {}

/** Ruby's `RangeError`. It is also a JavaScript `RangeError` and a {@link StandardError}. */
export class RubyRangeError extends RangeError {}

/** The root of the errors that a bare `rescue` catches in Ruby. */
export class StandardError extends Error {
  // Two of its children have to extend JavaScript's classes instead.
  static override [Symbol.hasInstance](value: unknown): boolean {
    const adopted = value instanceof RubyTypeError || value instanceof RubyRangeError;
    return (adopted && this === StandardError) || super[Symbol.hasInstance](value);
  }
}

/** An argument has the wrong value or number, or two values cannot be compared. */
export class ArgumentError extends StandardError {}

/** External iteration cannot go on: the enumerator is running, or its source cannot pause. */
export class FiberError extends StandardError {}

/** `NaN` or an infinity was given where a finite number is needed. */
export class FloatDomainError extends RubyRangeError {}

/** An index is out of bounds. */
export class IndexError extends StandardError {}

/** A key is missing from a Hash. */
export class KeyError extends IndexError {
  readonly key: unknown;
  readonly receiver: unknown;

  constructor(message?: string, details: { key?: unknown; receiver?: unknown } = {}) {
    super(message);
    this.key = details.key ?? null;
    this.receiver = details.receiver ?? null;
  }
}

/** An enumerator has no more values. `result` is what its method returned. */
export class StopIteration extends IndexError {
  readonly result: unknown;

  constructor(message?: string, result: unknown = null) {
    super(message);
    this.result = result;
  }
}

/** A block is missing, or `stop` was called after its `breakable` had ended. */
export class LocalJumpError extends StandardError {}

/** A name is unknown. */
export class NameError extends StandardError {}

/** The receiver has no such method. */
export class NoMethodError extends NameError {}

/** An operation is not allowed in the receiver's present state. */
export class RuntimeError extends StandardError {}

/** A frozen object was asked to change. */
export class FrozenError extends RuntimeError {
  readonly receiver: unknown;

  constructor(message?: string, details: { receiver?: unknown } = {}) {
    super(message);
    this.receiver = details.receiver ?? null;
  }
}

/** An Integer was divided by zero. */
export class ZeroDivisionError extends StandardError {}

/** A structure is nested too deeply. As in Ruby, this is not a {@link StandardError}. */
export class SystemStackError extends Error {}

nameErrors({
  ArgumentError,
  FiberError,
  FloatDomainError,
  FrozenError,
  IndexError,
  KeyError,
  LocalJumpError,
  NameError,
  NoMethodError,
  RangeError: RubyRangeError,
  RuntimeError,
  StandardError,
  StopIteration,
  SystemStackError,
  TypeError: RubyTypeError,
  ZeroDivisionError,
});
