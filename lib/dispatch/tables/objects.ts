import { ComparableMethods } from "../../comparable/comparable";
import { RubyTypeError } from "../../core/errors/errors";
import { daysLater, secondsLater, type PlainDate } from "../../core/numbers/dates";
import { isRubyFloat } from "../../core/numbers/float";
import { isClass, isObject, isPlainDate, kindOf } from "../../core/objects/kinds";
import { instanceMethod } from "../../core/objects/modules";
import { eql, equals, isSame } from "../../core/protocols/equality";
import { hashOf } from "../../core/protocols/hashing";
import { inspect, toS } from "../../core/protocols/inspect";
import { compare } from "../../core/protocols/ordering";
import { caseEquals } from "../../core/protocols/patterns";
import { isNil, truthy } from "../../core/protocols/truth";
import { links } from "../../enumerable/links";
import { MethodTable } from "../method-table";

// What `send` finds on every value, and on nil, booleans and dates.

function isA(value: unknown, module: unknown): boolean {
  if (!isClass(module)) throw new RubyTypeError("class or module required");
  return caseEquals(module, value);
}

/** These two are about the object itself, so a copy of it cannot answer them. */
export const IDENTITY = new MethodTable([
  {
    arity: 0,
    functions: {
      "frozen?": (value: unknown) =>
        !isObject(value) || isRubyFloat(value) || Object.isFrozen(value),
    },
  },
  { arity: 1, functions: { "equal?": isSame } },
]);

/** What every value has. */
export const ANY = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        "!": (value: unknown) => !truthy(value),
        "nil?": isNil,
        hash: hashOf,
        inspect,
        itself: (value: unknown) => value,
        to_s: toS,
      },
    },
    {
      arity: 1,
      functions: {
        "!=": (left: unknown, right: unknown) => !equals(left, right),
        "<=>": compare,
        "==": equals,
        "===": caseEquals,
        "eql?": eql,
        "is_a?": isA,
        "kind_of?": isA,
      },
    },
    {
      arity: [0, Infinity],
      block: "optional",
      functions: {
        to_enum: (value: unknown, ...args: unknown[]) => links.toEnum(value, args),
        enum_for: (value: unknown, ...args: unknown[]) => links.toEnum(value, args),
      },
    },
  ],
  [IDENTITY],
);

export function comparable(name: string) {
  return (value: unknown, ...args: unknown[]) =>
    instanceMethod(ComparableMethods, name).apply(value, args);
}

export const ORDERED = new MethodTable(
  [
    {
      arity: 1,
      functions: {
        "<": comparable("lt"),
        "<=": comparable("le"),
        ">": comparable("gt"),
        ">=": comparable("ge"),
      },
    },
    { arity: [1, 2], functions: { clamp: comparable("clamp") } },
    { arity: 2, functions: { "between?": comparable("between") } },
  ],
  [ANY],
);

export const BOOLEAN = new MethodTable(
  [
    {
      arity: 1,
      functions: {
        "&": (left: unknown, right: unknown) => truthy(left) && truthy(right),
        "|": (left: unknown, right: unknown) => truthy(left) || truthy(right),
        "^": (left: unknown, right: unknown) => truthy(left) !== truthy(right),
      },
    },
  ],
  [ANY],
);

export const NIL = new MethodTable(
  [{ arity: 0, functions: { to_a: () => links.array([]), to_i: () => 0, to_f: () => 0 } }],
  [BOOLEAN],
);

const nextDay = (date: PlainDate) => daysLater(date, 1, 1);

export const DATE = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        next: nextDay,
        succ: nextDay,
        wday: (date: PlainDate) => date.dayOfWeek % 7,
        yday: (date: PlainDate) => date.dayOfYear,
      },
    },
    {
      arity: 1,
      functions: {
        "+": (date: PlainDate, days: unknown) => daysLater(date, days, 1),
        "-": (date: PlainDate, other: unknown) =>
          isPlainDate(other) ? date.since(other as PlainDate).days : daysLater(date, other, -1),
      },
    },
    {
      arity: 0,
      functions: Object.fromEntries(
        ["year", "month", "day"].map((name) => [
          name,
          (date: PlainDate) => Reflect.get(date, name),
        ]),
      ),
    },
  ],
  [ORDERED],
);

export const TIME = new MethodTable(
  [
    {
      arity: 1,
      functions: {
        "+": (time: Date, seconds: unknown) => secondsLater(time, seconds, 1),
        "-": (time: Date, other: unknown) =>
          kindOf(other) === "Time"
            ? (Number(time) - Number(other)) / 1000
            : secondsLater(time, other, -1),
      },
    },
  ],
  [ORDERED],
);
