import { DAY } from "../values/to-term";
import type { Setting, Variety } from "./scalars";

/** The days around one at which a calendar is apt to be got wrong, in days since 1970. */
function awkwardDays(day: number): number[] {
  const date = new Date(day * DAY);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const leapYear = year - (year % 4);
  const days = [
    [year, month, 1],
    [year, month + 1, 0],
    [year, 0, 1],
    [year, 0, 31],
    [year, 11, 31],
    [leapYear, 1, 29],
    [year, 1, 28],
    [year, 2, 31],
    [year + 1, month, date.getUTCDate()],
  ].map(([y, m, d]) => new Date(0).setUTCFullYear(y, m, d) / DAY);
  return [...days, ...[1, 2, 3, 4, 5, 6, -1, 7].map((offset) => day + offset)];
}

/** Dates or times, which count in units of which a day has `perDay`. */
function calendar(perDay: number): Variety {
  const valueOf = ({ text }: { text: string }) => Number(text);
  const dayOf = ({ term }: Setting) => Math.floor(valueOf(term) / perDay);
  /** Whole seconds, unless an example has a part of one. */
  const tickOf = ({ shape, term }: Setting) =>
    perDay === 1 || shape.ofKind(term.kind).some((it) => valueOf(it) % 1000 !== 0) ? 1 : 1000;
  const neighboursOf = ({ around, term }: Setting) =>
    [term, ...around.filter(({ kind }) => kind === term.kind)].map(valueOf);
  const hours = perDay === 1 ? [] : [0, 12, 23].map((hour) => (hour * DAY) / 24);

  return {
    edges(setting) {
      const [day, tick] = [dayOf(setting), tickOf(setting)];
      const clock = valueOf(setting.term) - day * perDay;
      return [
        [
          ...awkwardDays(day).map((it) => it * perDay + clock),
          ...hours.map((it) => day * perDay + it),
        ],
        neighboursOf(setting).flatMap((it) => [it, it + tick, it - tick]),
      ];
    },
    relatives({ term, clues }) {
      const unit = perDay === 1 ? 1 : 1000;
      const gaps = clues.numbers.filter(
        (it) => Number.isInteger(it) && it > 1 && it * unit <= 4000 * perDay,
      );
      const year = [365, 366].map((days) => days * perDay);
      return [unit, ...year, ...gaps.slice(0, 2).map((it) => it * unit)].map(
        (it) => valueOf(term) + it,
      );
    },
    styles: [
      ...[3, 40, 800].map((days): Variety["styles"][0] => (setting, dice) => {
        const tick = tickOf(setting);
        const day = dayOf(setting) + dice.between(-days, days);
        return day * perDay + dice.between(0, perDay / tick - 1) * tick;
      }),
      (setting, dice) => dice.pick(awkwardDays(dayOf(setting))) * perDay,
      (setting, dice) => {
        const units = perDay === 1 ? [1, 7] : [tickOf(setting), 30_000, 1_800_000, DAY];
        const count = dice.pick([dice.between(-3, 3), ...setting.clues.numbers.slice(0, 3)]);
        return dice.pick(neighboursOf(setting)) + (Math.trunc(count) % 400) * dice.pick(units);
      },
    ],
    simpler(term) {
      const value = valueOf(term);
      const day = Math.floor(value / perDay);
      const [firstOfMonth, , firstOfYear] = awkwardDays(day);
      const units = perDay === 1 ? [] : [DAY, 3_600_000, 60_000, 1000];
      const rounded = units.map((unit) => Math.floor(value / unit) * unit);
      return [firstOfYear * perDay, firstOfMonth * perDay, ...rounded].filter((it) => it < value);
    },
  };
}

export const DATES = calendar(1);
export const TIMES = calendar(DAY);
