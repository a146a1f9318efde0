import { ComparableMethods } from "../comparable/comparable";
import { className } from "../core/class-names";
import { isNumeric, toInteger } from "../core/coercion";
import { eql, equals, isSame } from "../core/equality";
import { RubyRangeError, RubyTypeError } from "../core/errors";
import { hashOf } from "../core/hashing";
import { inspect, toS } from "../core/inspect";
import { isClass, isObject, kindOf, methodOf } from "../core/kinds";
import { instanceMethod } from "../core/modules";
import { compare } from "../core/ordering";
import { caseEquals } from "../core/patterns";
import { isNil, truthy } from "../core/truth";
import { links } from "../enumerable/links";
import { methodTable } from "./signatures";

// What `send` finds on every value, and on nil, booleans and dates.

function isA(value: unknown, module: unknown): boolean {
  if (!isClass(module)) throw new RubyTypeError("class or module required");
  return caseEquals(module, value);
}

/** What every value has. */
export const ANY = methodTable({
  "0": {
    "!": (value: unknown) => !truthy(value),
    "frozen?": (value: unknown) => !isObject(value) || Object.isFrozen(value),
    "nil?": isNil,
    hash: hashOf,
    inspect,
    itself: (value: unknown) => value,
    to_s: toS,
  },
  "1": {
    "!=": (left: unknown, right: unknown) => !equals(left, right),
    "<=>": compare,
    "==": equals,
    "===": caseEquals,
    "eql?": eql,
    "equal?": isSame,
    "is_a?": isA,
    "kind_of?": isA,
  },
  "0+&": {
    to_enum: (value: unknown, ...args: unknown[]) => links.toEnum(value, args),
    enum_for: (value: unknown, ...args: unknown[]) => links.toEnum(value, args),
  },
});

export function comparable(name: string) {
  return (value: unknown, ...args: unknown[]) =>
    instanceMethod(ComparableMethods, name).apply(value, args);
}

export const ORDERED = methodTable(
  {
    "1": {
      "<": comparable("lt"),
      "<=": comparable("le"),
      ">": comparable("gt"),
      ">=": comparable("ge"),
    },
    "1-2": { clamp: comparable("clamp") },
    "2": { "between?": comparable("between") },
  },
  ANY,
);

export const BOOLEAN = methodTable(
  {
    "1": {
      "&": (left: unknown, right: unknown) => truthy(left) && truthy(right),
      "|": (left: unknown, right: unknown) => truthy(left) || truthy(right),
      "^": (left: unknown, right: unknown) => truthy(left) !== truthy(right),
    },
  },
  ANY,
);

export const NIL = methodTable(
  { "0": { to_a: () => links.array([]), to_i: () => 0, to_f: () => 0 } },
  BOOLEAN,
);

function later(time: Date, offset: unknown, direction: number): Date {
  if (kindOf(offset) === "Time") throw new RubyTypeError("time + time?");
  const seconds = methodOf(offset, "toInt")?.call(offset) ?? offset;
  if (!isNumeric(seconds))
    throw new RubyTypeError(`can't convert ${className(offset)} into an exact number`);
  const result = new Date(
    time.getTime() + Number(toInteger(Math.round(direction * Number(seconds) * 1000))),
  );
  if (Number.isNaN(result.getTime())) throw new RubyRangeError("out of Date range");
  return result;
}

export const TIME = methodTable(
  {
    "1": {
      "+": (time: Date, seconds: unknown) => later(time, seconds, 1),
      "-": (time: Date, other: unknown) =>
        kindOf(other) === "Time" ? (Number(time) - Number(other)) / 1000 : later(time, other, -1),
    },
  },
  ORDERED,
);
