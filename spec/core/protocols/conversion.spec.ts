import { ArgumentError, rb, RubyHash, RubySet, sym, toJS } from "ruby-enumerable";
import { like } from "../fixtures";

import { format } from "node:util";

describe("toJS", () => {
  it("converts collections at every depth", () => {
    expect(
      toJS(rb([rb([1]), rb({ a: RubySet.of(rb([2])) }), RubyHash.of(1, undefined)])),
    ).toStrictEqual([[1], { a: new Set([[2]]) }, new Map([[1, null]])]);
  });

  it("keeps cycles and shared parts", () => {
    const a = rb<unknown>([]);
    const converted = toJS(a.push(a, a));
    expect(converted[0]).toBe(converted);
    expect(converted[1]).toBe(converted);
  });

  it("keeps __proto__ as an ordinary key", () => {
    expect(Object.entries(toJS(RubyHash.of("__proto__", 1)))).toEqual([["__proto__", 1]]);
  });
});

describe("JSON.stringify", () => {
  it("writes symbols and keys as strings", () => {
    const json = JSON.stringify(
      rb([1, undefined, sym("a"), RubyHash.of(sym("a"), rb([1]), 2, "b")]),
    );
    expect(JSON.parse(json)).toEqual([1, null, "a", { a: [1], 2: "b" }]);
  });

  it("refuses a cycle", () => {
    const a = rb<unknown>([]);
    expect(() => JSON.stringify(a.push(a))).toThrow(ArgumentError);
  });

  it("refuses keys that would merge", () => {
    expect(() => JSON.stringify(RubyHash.of(1, 1, "1", 2))).toThrow(/would merge/);
  });
});

describe("console.log and String", () => {
  it("show what Ruby's inspect does", () => {
    like('[[1, nil, {"a" => :b}].inspect] * 2', () => {
      const a = rb([1, null, { a: sym("b") }]);
      return [format(a), String(a)];
    });
  });
});
