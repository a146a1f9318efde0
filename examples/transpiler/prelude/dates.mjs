// `require "date"`. The library takes a Temporal.PlainDate for a Date, and has its arithmetic.
import { yieldTo } from "./blocks.mjs";
import { ArgumentError, toS } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { Temporal } from "temporal-polyfill";
import { setConstant } from "./constants.mjs";
import { refuse } from "./host.mjs";
import { provide } from "./methods.mjs";
import { builtIn, christen, core, infoOf, newModule, RubyObject, singletonOf } from "./modules.mjs";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** A negative month or day counts from the end. @param {unknown[]} parts */
function civil(...parts) {
  const [year, month = 1, day = 1] = /** @type {number[]} */ (parts);
  if (!parts.every(Number.isInteger) || parts.length > 3 || !(year > 1582 && year < 10_000)) {
    refuse("a Date other than a year from 1583 to 9999, a month and a day");
  }
  if (month === 0 || Math.abs(month) > 12) return undefined;
  const first = new Temporal.PlainDate(year, month < 0 ? month + 13 : month, 1);
  if (day === 0 || Math.abs(day) > first.daysInMonth) return undefined;
  return first.with({ day: day < 0 ? day + first.daysInMonth + 1 : day });
}

/** @param {number} sign @param {"days" | "months" | "years"} unit */
const moving = (sign, unit) =>
  /** @this {Temporal.PlainDate} */
  function (/** @type {unknown} */ _, count = 1) {
    return this.add({ [unit]: sign * Number(send(count, "to_int")) });
  };

/** What each directive of `strftime` stands for, and the width that it is padded to. @param {Temporal.PlainDate} date @returns {Record<string, [unknown, number?]>} */
const fieldsOf = (date) => ({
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

/** @this {Temporal.PlainDate} @param {unknown} _ */
function strftime(_, template = "%F") {
  const fields = fieldsOf(this);
  return template.replace(/%(-?)(.?)/gs, (directive, isBare, letter) => {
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

  /** @param {unknown} _ @param {unknown[]} parts */
  function create(_, ...parts) {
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
    /** @this {Temporal.PlainDate} @param {import("./modules.mjs").Block | null} block @param {unknown} last */
    step(block, last, days = 1) {
      if (!block) return send(this, "to_enum", ["step", last, days]);
      if (!Number.isInteger(days) || days === 0) refuse("Date#step by other than whole days");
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
    /** @this {Temporal.PlainDate} @param {unknown} _ @param {unknown} days */
    "-"(_, days) {
      return Number.isInteger(days)
        ? this.subtract({ days: Number(days) })
        : refuse("Rational, which Date#- answers,");
    },
  });
  /** @type {Record<string, (date: Temporal.PlainDate) => unknown>} */
  const readers = {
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
      /** @this {Temporal.PlainDate} */
      [name]() {
        return read(this);
      },
    });
  }
}
