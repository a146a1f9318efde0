import { Data, rb, Struct } from "ruby-enumerable";
import { callsOn, callsOnMade } from "../workload.js";

// side.rb has the same two.
class Point extends Struct.new("x", "y", "label")<[number, number, string]> {}
class Money extends Data.define("cents", "currency")<[number, string]> {}

const NUMBERS = [3, 3, 140, 27, 27, 9, 1200, 64];

export const STRUCTS = [
  ...callsOn("structs", NUMBERS, {
    'Point.new(x, y, "a")': (x, y) => new Point(x, y, "a"),
    'Point.new(x:, y:, label: "a")': (x, y) => new Point({ x, y, label: "a" }),
    'Money.new(x, "EUR")': (x) => new Money(x, "EUR"),
    'Money.new(cents: x, currency: "EUR")': (x) => new Money({ cents: x, currency: "EUR" }),
  }),
  ...callsOnMade("structs", NUMBERS, ['Point.new(x, 1, "a")', (x) => new Point(x, 1, "a")], {
    "x.x + y.y": (x, y) => x.x + y.y,
    "x.y = y.y": (x, y) => (x.y = y.y),
    "x[:label]": (x) => x.get("label"),
    "x == y": (x, y) => x.equals(y),
    "x.to_a": (x) => x.toA(),
    "x.to_h.size": (x) => x.toH().size(),
    "x.dup": (x) => x.dup(),
    "[x, y].tally.size": (x, y) => rb([x, y]).tally().size(),
  }),
  ...callsOnMade("structs", NUMBERS, ['Money.new(x, "EUR")', (x) => new Money(x, "EUR")], {
    "x.cents + y.cents": (x, y) => x.cents + y.cents,
    "x.with(cents: 5)": (x) => x.with({ cents: 5 }),
    "x.eql?(y)": (x, y) => x.eql(y),
    "x.to_h": (x) => x.toH(),
    "x.hash == y.hash": (x, y) => x.hash() === y.hash(),
  }),
];
