import { range, rb, respondTo, RubyArray, send } from "ruby-enumerable";
import { across, like, mock } from "../core/fixtures";
import { twin, untyped } from "../support/oracle";
import { Stack } from "./behaviours";

describe("Array.new", () => {
  it("takes a size or an array", () => {
    across([0, 2, 2.9, -1, [1, 2], null, "a", true, 2n ** 64n], "Array.new(x)", (x) =>
      RubyArray.new(untyped(x)),
    );
  });

  it("takes only a size before a value", () => {
    across([0, 2, -1, [1], null], "Array.new(x, 7)", (x) => RubyArray.new(untyped(x), 7));
  });

  it("repeats the very value", () => {
    like("a = Array.new(2, []); a[0] << 1; a", () =>
      RubyArray.new<number[]>(2, []).tap((a) => a.fetch(0).push(1)),
    );
  });

  it("yields each index", () => {
    like("Array.new(3) { |*v| log(v) }", (log) => RubyArray.new(3, (...v) => log(v)));
  });

  it("tries to_ary, and then to_int", () => {
    across([[1], null], "Array.new(mock(to_ary: x, to_int: 2))", (x, log) =>
      RubyArray.new(mock(log, { toAry: x, toInt: 2 })),
    );
  });

  it("copies the array", () => {
    like("a = [1].freeze; [Array.new(a) << 2, a]", () => {
      const a = Object.freeze([1]);
      return [RubyArray.new(a).push(2), a];
    });
  });

  it("refuses three arguments", () => {
    like("Array.new(1, 2, 3)", () => Reflect.apply(RubyArray.new, RubyArray, [1, 2, 3]));
  });
});

describe("Array.[]", () => {
  it("takes its arguments as they are", () => {
    like("[Array[], Array[3], Array[[1], nil]]", () => [
      RubyArray.of(),
      RubyArray.of(3),
      RubyArray.of([1], null),
    ]);
  });
});

describe("Array.try_convert", () => {
  it("answers an array or nil", () => {
    across([[1], null, "a", range(1, 2), {}], "Array.try_convert(x)", (x) =>
      RubyArray.tryConvert(x),
    );
  });

  it("checks what to_ary answers", () => {
    across([[1], null, 1], "Array.try_convert(mock(to_ary: x))", (x, log) =>
      RubyArray.tryConvert(mock(log, { toAry: x })),
    );
  });

  it("answers the very array", () => {
    like("[[1], Stack[1]].map { Array.try_convert(it).equal?(it) }", () =>
      [[1], Stack.of(1)].map((a) => RubyArray.tryConvert(a).isSame(a)),
    );
  });
});

describe("A subclass of Array", () => {
  it("is made by new and []", () => {
    like("[Stack.new(2), Stack[1], Stack.new([1])].map { it.instance_of?(Stack) }", () =>
      [Stack.new(2), Stack.of(1), Stack.new([1])].map((a) => a instanceof Stack),
    );
  });

  it("is named in errors", () => {
    like("Stack[1].freeze << 2", () => Stack.of(1).freeze().push(2));
  });

  it("has its each used by Enumerable's methods, and not by Array's", () => {
    like(
      "s = Class.new(Array) { def each = yield(9) }[1, 2]; [s.map { it }, s.select { true }, s.first, s.min, s.sum, s.count, s.to_a, s.entries, s.find { true }, s.inject(:+), s.each_slice(1).to_a, s.flat_map { it }, s.sort_by { it }, s.any?(9), s.find_index(9), s.tally, s.each_with_index.to_a, s.grep(9)]",
      () => {
        class Nine extends RubyArray<number> {
          override each(block?: (n: number) => unknown) {
            return untyped(block?.(9));
          }
        }
        const s = new Nine([1, 2]);
        return [
          s.map((n) => n),
          s.select(() => true),
          s.first(),
          s.min(),
          s.sum(),
          s.count(),
          s.toA(),
          s.entries(),
          s.find(() => true),
          s.inject("+"),
          s.eachSlice(1).toA(),
          s.flatMap((n) => n),
          s.sortBy((n) => n),
          s.any(9),
          s.findIndex(9),
          s.tally(),
          s.eachWithIndex().toA(),
          s.grep(9),
        ];
      },
    );
  });
});

describe("Array#clone", () => {
  it("freezes as it is told", () => {
    across([true, false, null, 1], "[[1], [1].freeze].map { it.clone(freeze: x).frozen? }", (x) =>
      [rb([1]), rb([1]).freeze()].map((a) =>
        a.clone({ freeze: typeof x === "number" ? untyped(x) : x }).isFrozen(),
      ),
    );
  });
});

describe("JavaScript's brackets", () => {
  it("read the first two elements, and refuse any other index and every write", () => {
    class Stack extends RubyArray<number> {
      name = "stack";
    }
    for (const list of [rb([5, 6, 7]), new Stack().push(5, 6, 7)]) {
      const indexed = list as unknown as number[];
      expect([indexed[0], indexed[1]]).toEqual([5, 6]);
      for (const index of [2, 3, -1, 1e6])
        expect(() => indexed[index]).toThrow(`use get(${index}) and set(${index}, value)`);
      for (const index of [0, 1, 2, -1]) expect(() => (indexed[index] = 0)).toThrow(TypeError);
      expect(list.toArray()).toEqual([5, 6, 7]);
    }
    expect(new Stack().name).toBe("stack");
  });

  it("have no part in looking up a method whose name is a number", () => {
    twin('[[].to_enum("9"), [].respond_to?("9")]', () => [
      rb([]).toEnum("9"),
      respondTo(rb([]), "9"),
    ]);
    twin('[].send("12")', () => send(rb([]), "12"));
  });
});
