import { inspect as show } from "node:util";
import { float, range, rb, RubyHash, RubySet, step, sym } from "ruby-enumerable";
import { rbAsync } from "ruby-enumerable/async";

describe("JSON.stringify", () => {
  it("lists what can be listed", () => {
    const values = [rb([float(1), sym("a")]), rb({ a: RubySet.of(1) }), range(1, 2), step(1, 3, 2)];
    expect(JSON.stringify(values)).toBe('[[1,"a"],{"a":[1]},[1,2],[1,3]]');
  });

  it("gives the to_s of a range that cannot be", () => {
    const ranges = [
      range(0.5, 1.5),
      range(1, null),
      range(null, 1, true),
      range("a", null),
      range(1, Infinity),
      range(float(1), 2),
    ];
    expect(JSON.stringify(rb(ranges))).toBe(
      '["0.5..1.5","1..","...1","a..","1..Infinity","1.0..2"]',
    );
    expect(JSON.stringify(range(new Date(0), new Date(1)))).toMatch(/^"19.*\.\.19.*"$/);
  });
});

describe("console.log", () => {
  const numbers = range(1, 1000);
  const big = {
    Array: numbers.toA(),
    Hash: numbers.toH((n) => [n, 0]),
    Set: numbers.toSet(),
    "an inner array": RubyHash.of(0, numbers.toArray()),
    "an Enumerator's receiver": numbers.toA().each(),
    "an AsyncEnumerator's source": rbAsync(numbers.toArray()),
  };

  it.each(Object.entries(big))("cuts %s short, as it does a plain array", (_, value) => {
    expect(show([value])).toMatch(/\b100\b.*900 more/s);
    expect(show(value)).not.toContain("101");
    expect(show(value, { maxArrayLength: null })).toContain("1000");
    expect(value.inspect()).toContain("1000");
  });

  it("shows a small value as Ruby does", () => {
    expect(
      show({ a: rb([null, float(1)]), b: range(1, null), c: rbAsync([1]) }, { breakLength: 99 }),
    ).toBe("{ a: [nil, 1.0], b: 1.., c: #<AsyncEnumerator: [1]> }");
  });
});
