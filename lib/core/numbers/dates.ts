import { RubyRangeError, RubyTypeError } from "../errors/errors";
import { className } from "../objects/class-names";
import { kindOf, methodOf } from "../objects/kinds";
import { toInteger } from "../protocols/coercion";
import { isNumeric } from "./numeric";

// Arithmetic on Ruby's Time, which is a `Date`, and on its Date, which is a `Temporal.PlainDate`.

/** As much of a `Temporal.PlainDate` as is needed here. */
export interface PlainDate {
  readonly dayOfWeek: number;
  readonly dayOfYear: number;
  add(duration: { days: number }): PlainDate;
  since(other: PlainDate): { days: number };
}

export function secondsLater(time: Date, offset: unknown, direction: number): Date {
  if (kindOf(offset) === "Time") throw new RubyTypeError("time + time?");
  const seconds = methodOf(offset, "toInt")?.call(offset) ?? offset;
  if (!isNumeric(seconds))
    throw new RubyTypeError(`can't convert ${className(offset)} into an exact number`);
  // This refuses NaN and the infinities.
  toInteger(seconds);
  const result = new Date(time.getTime() + Math.round(direction * Number(seconds) * 1000));
  if (Number.isNaN(result.getTime())) throw new RubyRangeError("out of Date range");
  return result;
}

/** A PlainDate cannot hold a part of a day, and refuses one with a RangeError of its own. */
export function daysLater(date: PlainDate, days: unknown, direction: number): PlainDate {
  if (!isNumeric(days)) throw new RubyTypeError("expected numeric");
  return date.add({ days: direction * Number(days) });
}
