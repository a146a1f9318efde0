import { FrozenError, range, rb, RubyArray } from "ruby-enumerable";
import { like } from "../fixtures";

describe("A view", () => {
  it("changes the array that it wraps", () => {
    const plain = [3, 1, 2];
    rb(plain)
      .push(4)
      .sortBang()
      .tap((a) => a.shift())
      .unshift(0)
      .mapBang((n) => n * 2)
      .deleteIf((n) => n === 4);
    expect(plain).toEqual([0, 6, 8]);
  });

  it("sees changes to that array", () => {
    const plain = [1];
    const view = rb(plain);
    plain.push(2);
    expect(view.last()).toBe(2);
  });

  it("is frozen when the array is, and freezes it", () => {
    const [first, second] = [[1], [2]];
    const view = rb(first);
    Object.freeze(first);
    rb(second).freeze();
    expect(() => view.push(2)).toThrow(FrozenError);
    expect(Object.isFrozen(second)).toBe(true);
  });

  it("is the same object as another view of the array", () => {
    const plain = [1];
    expect([rb(plain).isSame(rb(plain)), rb(plain).isSame(plain), rb(plain).isSame([1])]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("keeps sharing the array that toArray gave, after shifts", () => {
    const a = RubyArray.of(...range(1, 100));
    a.shift(97);
    const plain = a.toArray();
    a.shift();
    a.unshift(7, 8);
    expect(plain).toEqual([7, 8, 99, 100]);
  });

  it("gives elements back as they were stored", () => {
    const [plain, view] = [[1], rb([2])];
    const a = rb([plain, view]).reverse();
    expect(a.first()).toBe(view);
    expect(a.last()).toBe(plain);
  });

  it("shares nothing with its copies and slices", () => {
    like(
      "a = (1..40).to_a; copies = [a.dup, a[0..], a.first(40), a.drop(0), a + [], a * 1, a.rotate(0), a.flatten(0), a.union]; a.fill(0); copies.map(&:sum)",
      () => {
        const a = range(1, 40).toA();
        const copies = [
          a.dup(),
          a.get(range(0, null))!,
          a.first(40),
          a.drop(0),
          a.plus([]),
          a.times(1),
          a.rotate(0),
          a.flatten(0),
          a.union(),
        ];
        a.fill(0);
        return copies.map((copy) => copy.sum());
      },
    );
  });

  it("works as a queue at both ends", () => {
    like(
      "a = []; 500.times { |i| [-> { a << i }, -> { a.unshift(i, i) }, -> { log(a.shift) }, -> { log(a.pop) }, -> { a.insert(a.size / 2, i) }][i * i / 7 % 5].() }; a",
      (log) => {
        const a = RubyArray.new<number>();
        for (let i = 0; i < 500; i++)
          [
            () => a.push(i),
            () => a.unshift(i, i),
            () => log(a.shift()),
            () => log(a.pop()),
            () => a.insert(a.size() >> 1, i),
          ][Math.floor((i * i) / 7) % 5]();
        return a;
      },
    );
  });
});

describe("Holes and undefined", () => {
  const sparse = () => rb<unknown>(Object.assign(new Array(3), { 1: undefined, 2: 1 }));
  const calls: Record<string, (a: RubyArray<unknown>) => unknown> = {
    first: (a) => a.first(),
    "first(2)": (a) => a.first(2),
    "last(3)": (a) => a.last(3),
    shift: (a) => a.shift(),
    "shift(2)": (a) => a.shift(2),
    "delete(nil)": (a) => a.delete(null),
    "delete_at(0)": (a) => a.deleteAt(0),
    "slice!(0, 2)": (a) => a.sliceBang(0, 2),
    reverse: (a) => a.reverse(),
    rotate: (a) => a.rotate(),
    uniq: (a) => a.uniq(),
    compact: (a) => a.compact(),
    flatten: (a) => a.flatten(),
    "dup.to_a": (a) => a.dup().toA(),
    "+([])": (a) => a.plus([]),
    "*(2)": (a) => a.times(2),
    "-([1])": (a) => a.minus([1]),
    "&([nil])": (a) => a.and([null]),
    "|([])": (a) => a.or([]),
    "zip([])": (a) => a.zip([]),
    "product([1])": (a) => a.product([1]),
    "combination(2).to_a": (a) => a.combination(2).toA(),
    "values_at(0)": (a) => a.valuesAt(0),
    "count(nil)": (a) => a.count(null),
    "index(nil)": (a) => a.index(null),
    "take(2)": (a) => a.take(2),
    "tally.keys": (a) => a.tally().keys(),
    "each_slice(2).to_a": (a) => a.eachSlice(2).toA(),
  };

  it.each(Object.entries(calls))("come out of %s as null", (ruby, call) => {
    // Not through inspect, which would itself show undefined as nil.
    const plain = (value: unknown): unknown =>
      value instanceof RubyArray || Array.isArray(value)
        ? Array.from(value, plain)
        : value === undefined
          ? "undefined"
          : value;
    like(`[nil, nil, 1].${ruby}`, () => plain(call(sparse())));
  });
});
