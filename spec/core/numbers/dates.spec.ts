import { Temporal } from "../../support/temporal";
import { compare, eql, equals, inspect, proc, range, rb, RubySet, send } from "ruby-enumerable";
import { transcript } from "../../support/oracle";

// The oracle has no `date` library, so these are Ruby 4.0's answers written out.

const date = (text: string) => Temporal.PlainDate.from(text);
const [first, last] = [date("2024-01-30"), date("2024-02-03")];

describe("a Temporal.PlainDate", () => {
  it("is a value", () => {
    const dates = rb([last, first, date("2024-01-30")]);
    expect(dates.uniq().sort().join(" ")).toBe("2024-01-30 2024-02-03");
    expect(dates.tally().get(date("2024-01-30"))).toBe(2);
    expect(rb([first, null, "2024-01-30"]).count("2024-01-30")).toBe(1);
    expect(inspect(first)).toBe("#<Date: 2024-01-30 ((2460340j,0s,0n),+0s,2299161j)>");
  });

  it("counts in days", () => {
    const answers = [
      send(first, "+", [2]),
      send(first, "-", [30]),
      send(first, "succ"),
      send(last, "-", [first]),
      send(first, "<", [last]),
      send(first, "wday"),
    ];
    expect(answers.join()).toBe("2024-02-01,2023-12-31,2024-01-31,4,true,2");
    expect(transcript(() => send(first, "+", [null]))).toBe("TypeError: expected numeric");
    expect(() => send(first, "+", [0.5])).toThrow(RangeError);
  });

  it("makes a range", () => {
    const days = range(first, last);
    expect(
      days
        .groupBy(proc("month"))
        .transformValues((all) => all.length)
        .inspect(),
    ).toBe("{1 => 2, 2 => 3}");
    expect(days.step(2).toA().join(" ")).toBe("2024-01-30 2024-02-01 2024-02-03");
    expect(range(last, first).step(-4).toA().join(" ")).toBe("2024-02-03 2024-01-30");
    expect([
      days.size(),
      days.count(),
      days.cover(date("2024-02-01")),
      days.include(last),
      days.cover("2024-02-01"),
    ]).toEqual([null, 5, true, true, false]);
    expect([
      days.toS(),
      String(range(first, last, true).max()),
      range(first, null).first(2).join(),
    ]).toEqual(["2024-01-30..2024-02-03", "2024-02-02", "2024-01-302024-01-31"]);
  });
});

describe.each([
  [Temporal.Instant, "2024-01-01T00:00Z", "2024-01-01T00:01Z"],
  [Temporal.PlainTime, "09:00", "10:00"],
  [Temporal.PlainDateTime, "2024-01-01T09:00", "2024-01-01T10:00"],
  [Temporal.PlainYearMonth, "2024-01", "2024-02"],
  [Temporal.ZonedDateTime, "2024-01-01T09:00[UTC]", "2024-01-01T10:00[UTC]"],
  [Temporal.Duration, "PT90M", "PT2H"],
])("another Temporal value", (Class, earlier, later) => {
  it(`is equal, hashed and ordered, like ${earlier}`, () => {
    const [a, b, c] = [earlier, earlier, later].map((text) => Class.from(text));
    expect([
      equals(a, b),
      eql(a, b),
      equals(a, c),
      equals(a, null),
      equals(a, earlier),
      compare(a, first),
    ]).toEqual([true, true, false, false, false, null]);
    expect(RubySet.of(c, a, b).sort().toArray()).toEqual([a, c]);
    expect(compare(c, a)).toBe(1);
  });
});

describe("a ZonedDateTime", () => {
  it("is equal, and one key, where its own equals says so", () => {
    const zones = ["Asia/Calcutta", "Asia/Kolkata", "+05:30"];
    const [a, b, c] = zones.map((zone) => new Temporal.ZonedDateTime(0n, zone));
    expect([a.equals(b), a.equals(c)]).toEqual([true, false]);
    expect([equals(a, b), equals(a, c), RubySet.of([a], [b], [c]).size()]).toEqual([
      true,
      false,
      2,
    ]);
  });
});
