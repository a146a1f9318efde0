import { proc, range, rb, RubyArray, RubyHash, Struct, type Range } from "ruby-enumerable";
import "ruby-enumerable/active-support";
import { ljust, rstrip } from "ruby-enumerable/scalars";
import { Temporal } from "temporal-polyfill";

type Days = Range<Temporal.PlainDate>;

class Booking extends Struct.new("guest", "nights")<[string, Days]> {}

const may = (day: number) => new Temporal.PlainDate(2026, 5, day);

export function calendar(
  stays: RubyArray<Days>,
  month: Days,
): [RubyArray<string>, RubyArray<Temporal.PlainDate[]>] {
  const taken = RubyHash.new<Temporal.PlainDate, number>(0);
  stays.each((nights) => nights.each((night) => taken.modify(night, (n) => n + 1)));

  const blanks = RubyArray.new(
    month.first(1).sum((day) => day.dayOfWeek - 1),
    "",
  );
  const cells = blanks.plus(month.map((day) => `${day.day}${"*".repeat(taken.get(day))}`));
  const free = month.reject((day) => taken.hasKey(day));
  return [cells, free.chunkWhile((a, b) => b.equals(a.add({ days: 1 }))).toA()];
}

const bookings = rb([
  new Booking("Ada", range(may(2), may(6), true)),
  new Booking("Ben", range(may(5), may(9), true)),
  new Booking("Cy", range(may(18), may(25), true)),
]);
const month = range(may(1), may(31));

const [cells, free] = calendar(bookings.map(proc("nights")), month);
cells.inGroupsOf(7, "", (week) =>
  console.log(
    rstrip(
      rb(week)
        .map((cell) => ljust(cell, 5))
        .join(),
    ),
  ),
);

bookings.combination(2).each((a, b) => {
  const clash = a.nights.select((night) => b.nights.cover(night));
  if (clash.isPresent()) console.log(`${a.guest} and ${b.guest} clash on ${clash.toSentence()}`);
});

free.each((days) => console.log(`free: ${rb(days).minmax().uniq().join(" to ")}`));
console.log(`cleaning: ${month.step(14).toA().toSentence()}`);
