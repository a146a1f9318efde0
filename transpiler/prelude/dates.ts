// `require "date"`. The library takes a Temporal.PlainDate for a Date, and has its arithmetic.
import { yieldTo } from "./blocks";
import { ArgumentError, toS } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { Temporal } from "temporal-polyfill";
import { setConstant } from "./constants";
import { refuse } from "./host";
import { provide } from "./methods";
import {
  builtIn,
  christen,
  core,
  infoOf,
  newModule,
  RubyObject,
  singletonOf,
  type Block,
} from "./modules";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** A negative month or day counts from the end. */
function civil(...parts: unknown[]) {
  const [year, month = 1, day = 1] = parts as number[];
  if (!parts.every(Number.isInteger) || parts.length > 3 || !(year > 1582 && year < 10_000)) {
    refuse("a Date other than a year from 1583 to 9999, a month and a day");
  }
  if (month === 0 || Math.abs(month) > 12) return undefined;
  const first = new Temporal.PlainDate(year, month < 0 ? month + 13 : month, 1);
  if (day === 0 || Math.abs(day) > first.daysInMonth) return undefined;
  return first.with({ day: day < 0 ? day + first.daysInMonth + 1 : day });
}

const moving = (sign: number, unit: "days" | "months" | "years") =>
  function (this: Temporal.PlainDate, _: unknown, count: unknown = 1) {
    return this.add({ [unit]: sign * Number(send(count, "to_int")) });
  };

/** What each directive of `strftime` stands for, and the width that it is padded to. */
const fieldsOf = (date: Temporal.PlainDate): Record<string, [unknown, number?]> => ({
  A: [DAYS[date.dayOfWeek % 7]],
  a: [DAYS[date.dayOfWeek % 7].slice(0, 3)],
  B: [MONTHS[date.month - 1]],
  b: [MONTHS[date.month - 1].slice(0, 3)],
  d: [date.day, 2],
  F: [date],
  j: [date.dayOfYear, 3],
  m: [date.month, 2],
  u: [date.dayOfWeek],
  w: [date.dayOfWeek % 7],
  Y: [date.year],
  y: [date.year % 100, 2],
  "%": ["%"],
});

function strftime(this: Temporal.PlainDate, _: unknown, template: unknown = "%F") {
  const fields = fieldsOf(this);
  return toS(template).replace(/%(-?)(.?)/gs, (directive, isBare, letter) => {
    const [value, width = 0] = fields[letter] ?? refuse(`Date#strftime with ${directive}`);
    return String(value).padStart(isBare ? 0 : width, "0");
  });
}

export function loadDate() {
  if (infoOf(RubyObject).constants.has("Date")) refuse(`require "date" after defining Date`);
  const RubyDate = builtIn("Date", RubyObject, {
    is: Temporal.PlainDate,
    includes: [core.Comparable],
  });
  christen(setConstant(RubyObject, "Date", RubyDate), "Date");
  const DateError = setConstant(RubyDate, "Error", newModule(ArgumentError));
  setConstant(RubyDate, "DAYNAMES", Object.freeze(DAYS));
  setConstant(RubyDate, "ABBR_DAYNAMES", Object.freeze(DAYS.map((day) => day.slice(0, 3))));
  setConstant(RubyDate, "MONTHNAMES", Object.freeze([null, ...MONTHS]));

  function create(_: unknown, ...parts: unknown[]) {
    const date = civil(...parts);
    if (date) return date;
    throw send(DateError, "new", ["invalid date"]);
  }

  provide(singletonOf(RubyDate), {
    new: create,
    civil: create,
    "valid_date?": (_, ...parts) => civil(...parts) !== undefined,
    parse(_, text) {
      const parts =
        /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(toS(text)) ??
        refuse("Date.parse of text other than YYYY-MM-DD");
      return create(_, ...parts.slice(1).map(Number));
    },
  });

  provide(RubyDate, {
    strftime,
    step(this: Temporal.PlainDate, block: Block | null, last: unknown, days = 1) {
      if (!block) return send(this, "to_enum", ["step", last, days]);
      if (typeof days !== "number" || !Number.isInteger(days) || days === 0)
        refuse("Date#step by other than whole days");
      for (let offset = 0; ; offset += days) {
        const date = this.add({ days: offset });
        if (send(date, days > 0 ? ">" : "<", [last])) break;
        yieldTo(block, [date]);
      }
      return this;
    },
    upto(block, last) {
      return block ? send(this, "step", [last], block) : send(this, "to_enum", ["upto", last]);
    },
    downto(block, last) {
      return block
        ? send(this, "step", [last, -1], block)
        : send(this, "to_enum", ["downto", last]);
    },
    ">>": moving(1, "months"),
    "<<": moving(-1, "months"),
    next_day: moving(1, "days"),
    prev_day: moving(-1, "days"),
    next_month: moving(1, "months"),
    prev_month: moving(-1, "months"),
    next_year: moving(1, "years"),
    prev_year: moving(-1, "years"),
    "-"(this: Temporal.PlainDate, _: unknown, days: unknown) {
      return Number.isInteger(days)
        ? this.subtract({ days: Number(days) })
        : refuse("Rational, which Date#- answers,");
    },
  });
  const readers: Record<string, (date: Temporal.PlainDate) => unknown> = {
    mday: (date) => date.day,
    mon: (date) => date.month,
    cwday: (date) => date.dayOfWeek,
    cweek: (date) => date.weekOfYear,
    iso8601: String,
    to_date: (date) => date,
    "leap?": (date) => date.inLeapYear,
  };
  DAYS.forEach(
    (day, wday) => (readers[`${day.toLowerCase()}?`] = (date) => date.dayOfWeek % 7 === wday),
  );
  for (const [name, read] of Object.entries(readers)) {
    provide(RubyDate, {
      [name](this: Temporal.PlainDate) {
        return read(this);
      },
    });
  }
}
