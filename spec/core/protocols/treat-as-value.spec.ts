import { DateTime } from "luxon";
import {
  compare,
  eql,
  equals,
  inspect,
  range,
  rb,
  respondTo,
  RubyArray,
  RubyHash,
  RubySet,
  send,
  Struct,
  treatAsValue,
} from "ruby-enumerable";
import { transcript, untyped } from "../../support/oracle";

describe("treatAsValue", () => {
  const before = Reflect.ownKeys(DateTime.prototype);
  treatAsValue(DateTime, { key: (time) => time.toMillis() });
  const at = (text: string) => DateTime.fromISO(`2026-01-01T${text}`, { setZone: true });
  const [noon, sameNoon, later] = [at("12:00Z"), at("13:00+01:00"), at("12:01Z")];

  it("makes instances equal and one key, at any depth", () => {
    expect([equals(noon, sameNoon), eql(noon, sameNoon), equals(noon, later)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(rb([noon, later, sameNoon]).tally().values().toArray()).toEqual([2, 1]);
    const Visit = Struct.new("at");
    const nested = (time: DateTime) => [{ visits: RubySet.of(new Visit(time)) }];
    expect(RubyHash.of(nested(noon), "found").get(nested(sameNoon))).toBe("found");
  });

  it("orders them, but not beside their keys or anything else", () => {
    expect(rb([[later], [noon]]).min()).toEqual([noon]);
    expect([range(noon, later).cover(sameNoon), send(noon, "<", [later])]).toEqual([true, true]);
    expect([equals(noon, +noon), compare(noon, +noon), compare(noon, new Date(+noon))]).toEqual([
      false,
      null,
      null,
    ]);
    expect(() => rb([noon, null]).sort()).toThrow("comparison of DateTime with nil failed");
  });

  it("leaves the class and its text alone", () => {
    expect(Reflect.ownKeys(DateTime.prototype)).toEqual(before);
    expect(inspect(noon)).toBe("#<DateTime: 2026-01-01T12:00:00.000Z>");
  });

  it("holds for subclasses, over the class's own methods, and after a first use", () => {
    class Point {
      constructor(readonly at: number[]) {}
      compare() {
        return 0;
      }
    }
    class Marker extends Point {}
    const points = rb([new Point([2, 1]), new Marker([1, 9]), new Point([1, 9])]);
    expect([points.uniq().size(), respondTo(points.first(), "<")]).toEqual([3, false]);
    treatAsValue(Point, { key: ({ at }) => at });
    expect([points.uniq().size(), respondTo(points.first(), "<")]).toEqual([2, true]);
    expect(points.minus([new Marker([1, 9])]).size()).toBe(1);
    expect(
      inspect(
        rb([new Point([2]), new Point([1])])
          .sort()
          .map(({ at }) => at),
      ),
    ).toBe("[[1], [2]]");
  });

  it("refuses what is no class, a class that is a value already, and a key that says nothing", () => {
    class Box {}
    const key = () => 1;
    expect(
      [
        () => treatAsValue(untyped({}), { key }),
        () => treatAsValue(RubyArray, { key }),
        () => treatAsValue(Object, { key }),
        () => treatAsValue(Box, untyped({})),
        () => (treatAsValue(Box, { key() {} }), equals(new Box(), new Box())),
      ].map(transcript),
    ).toEqual([
      "TypeError: {} is not a class",
      "ArgumentError: Array is a value already",
      "ArgumentError: Object is a value already",
      "ArgumentError: missing keyword: :key",
      "TypeError: nil cannot be the key of Box",
    ]);
  });
});
