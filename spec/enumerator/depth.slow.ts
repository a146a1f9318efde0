import { Enumerator, range, rb, SystemStackError, type Lazy } from "ruby-enumerable";

function repeat<T>(start: T, extend: (value: T) => T, times = 5000): T {
  return range(1, times).inject(start, (value) => extend(value));
}

describe("five thousand stages", () => {
  it.each<[string, (lazy: Lazy<number>) => Lazy<number>]>([
    ["map", (lazy) => lazy.map((n) => n)],
    ["take and drop", (lazy) => lazy.take(9).drop(0)],
    ["with_index", (lazy) => lazy.withIndex(() => null)],
  ])("of lazy %s run, pause and have a size", (_, extend) => {
    const lazy = repeat(rb([1, 2]).lazy(), extend);
    expect([lazy.toArray(), lazy.next(), lazy.size(), [...lazy]]).toEqual([[1, 2], 1, 2, [1, 2]]);
  });

  it("of + run, pause and have a size, lazy or not", () => {
    const chain = repeat<Enumerator<number>>(rb([0]).each(), (before) => before.plus([1]));
    expect([chain.size(), chain.sum(), chain.next(), chain.next()]).toEqual([5001, 5000, 0, 1]);
    const lazy = repeat(rb([0]).lazy(), (before) => before.plus([1]));
    expect([lazy.size(), lazy.sum(), lazy.next()]).toEqual([5001, 5000, 0]);
  });
});

describe("nesting that is too deep", () => {
  it.each<[string, (lazy: Lazy<unknown>) => Lazy<unknown>]>([
    ["flat_map", (lazy) => lazy.flatMap((n) => [n])],
    ["each_entry", (lazy) => lazy.eachEntry()],
    ["each_slice", (lazy) => lazy.eachSlice(1)],
    ["+ and map in turn", (lazy) => lazy.plus([]).map((n) => n)],
  ])("is a SystemStackError under %s", (_, extend) => {
    const lazy = repeat<Lazy<unknown>>(rb([1]).lazy(), extend, 8000);
    for (const use of [
      () => lazy.toA(),
      () => lazy.next(),
      () => [...lazy],
      () => lazy.each(() => null),
      () => lazy.inspect(),
    ]) {
      expect(use).toThrow(SystemStackError);
    }
  });

  it("is a SystemStackError in size", () => {
    const lazy = repeat<Lazy<unknown>>(
      rb([1]).lazy(),
      (before) => before.plus([]).map((n) => n),
      8000,
    );
    expect(() => lazy.size()).toThrow(SystemStackError);
  });
});
