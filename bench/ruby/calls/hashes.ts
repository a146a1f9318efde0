import { rb, RubyHash } from "ruby-enumerable";
import { callsOn, callsOnMade } from "../workload.js";

const NUMBERS = [3, 3, 140, 27, 27, 9, 1200, 64];

export const HASHES = [
  ...callsOn("hashes", NUMBERS, {
    "{ a: x, b: y, c: 1 }": (x, y) => rb({ a: x, b: y, c: 1 }),
    "[[:a, x], [:b, y]].to_h": (x, y) =>
      rb<[string, number]>([
        ["a", x],
        ["b", y],
      ]).toH(),
    "Hash.new(0).tap { _1[x] += y }": (x, y) =>
      RubyHash.new<number, number>(0).tap((hash) => hash.modify(x, (n) => n + y)),
  }),
  ...callsOnMade("hashes", NUMBERS, ["{ a: x, b: 2, c: 3 }", (x) => rb({ a: x, b: 2, c: 3 })], {
    "x[:c]": (x) => x.get("c"),
    "x[:b] = 2": (x) => x.set("b", 2),
    "x.fetch(:d, 0)": (x) => x.fetch("d", 0),
    "x.key?(:b)": (x) => x.hasKey("b"),
    "x.values_at(:a, :c)": (x) => x.valuesAt("a", "c"),
    "x.merge(d: 4)": (x) => x.merge({ d: 4 }),
    "x.merge(y) { |_, a, b| a + b }": (x, y) => x.merge(y, (_, a, b) => a + b),
    "x.dup": (x) => x.dup(),
    "x.slice(:a, :b)": (x) => x.slice("a", "b"),
    "x.except(:b)": (x) => x.except("b"),
    "x.compact": (x) => x.compact(),
    "x.select { |_, value| value > 2 }": (x) => x.select((_, value) => value > 2),
    "x.transform_values { _1 + 1 }": (x) => x.transformValues((value) => value + 1),
    "x.to_h { |key, value| [value, key] }": (x) => x.toH((key, value) => [value, key]),
    "x.map { |_, value| value }": (x) => x.map((_, value) => value),
    "x.sum { |_, value| value }": (x) => x.sum((_, value) => value),
    "x.keys": (x) => x.keys(),
    "x == y": (x, y) => x.equals(y),
  }),
];
