import { Data, Struct } from "ruby-enumerable";
import { expectTypeOf } from "expect-type";
import type { Lazy } from "ruby-enumerable";
import { Enumerable, Enumerator, inspect, proc, range, rb, RubyArray } from "ruby-enumerable";
import { RubyHash, RubySet, send, StandardError, sym, SystemStackError } from "ruby-enumerable";
import { deepDup, isBlank, isIn, isPresent, presence } from "ruby-enumerable/active-support";
import { SoleItemExpectedError } from "ruby-enumerable/active-support";
import { rbAsync } from "ruby-enumerable/async";
import { untyped } from "../../support/oracle";
import { gives } from "./gives";

// The answers are ActiveSupport's. `npm run test:rails` asks it for many more.

const PEOPLE = rb([
  { id: 1, name: "Ann", age: 30 },
  { id: 2, name: "Bo", age: 20 },
  { id: 3, name: "Cy", age: 30 },
]);

describe("any value", () => {
  it("is blank if it is nil, false, white space or empty", () => {
    const blank = [
      null,
      undefined,
      false,
      "",
      " \t\u00a0\u0085",
      [],
      {},
      new Map(),
      new Set(),
      sym(""),
    ];
    expect(blank.filter(isPresent)).toEqual([]);
    const present = [
      true,
      0,
      NaN,
      "\ufeff",
      [null],
      { a: null },
      range(1, 0),
      new Date(),
      rb([]).each(),
    ];
    expect(present.filter(isBlank)).toEqual([]);
  });

  it("is asked for its own blank? or empty?", () => {
    class Cart {
      isEmpty = () => true;
    }
    class Note {
      isBlank = () => true;
    }
    expect([presence(new Cart()), presence(new Note()), send(new Note(), "present?")]).toEqual([
      null,
      null,
      false,
    ]);
  });

  it("is in what includes it", () => {
    gives([
      [() => [isIn("b", "abc"), isIn("a", { a: 1 }), isIn([1], [[1]])], "[true, true, true]"],
      [
        () => isIn(1, untyped(1)),
        "ArgumentError: The parameter passed to #in? must respond to #include?",
      ],
    ]);
  });

  it("is copied deeply, in its own form", () => {
    const original = {
      list: [rb([1])],
      map: new Map([[1, { at: new Date(5) }]]),
      url: new URL("a:b"),
    };
    const copy = deepDup(original);
    expect(copy).toStrictEqual(original);
    copy.list[0].push(2);
    copy.map.get(1)!.at.setTime(0);
    expect(inspect([original.list, Number(original.map.get(1)!.at)])).toBe("[[[1]], 5]");
  });

  it("is wrapped", () => {
    const list = [1];
    expect(RubyArray.wrap(list).toArray()).toBe(list);
    expect(inspect([null, "a", range(1, 2)].map((it) => RubyArray.wrap(it)))).toBe(
      '[[], ["a"], [1..2]]',
    );
  });
});

describe("Enumerable", () => {
  it("indexes, plucks and counts", () => {
    gives([
      [() => PEOPLE.indexBy(proc("age")).transformValues(proc("id")), "{30 => 3, 20 => 2}"],
      [
        () =>
          range(1, 2)
            .indexWith()
            .withIndex((_, i) => i),
        "{1 => 0, 2 => 1}",
      ],
      [() => PEOPLE.pluck("id", "name").first(), '[1, "Ann"]'],
      [() => [PEOPLE.pick("name"), PEOPLE.drop(3).pick("name")], '["Ann", nil]'],
      [() => PEOPLE.pluck(sym("id")), "[1, 2, 3]"],
      [() => rb<unknown>([{}]).pluck("constructor"), "[nil]"],
      [() => [PEOPLE.many(), PEOPLE.many(({ age }) => age < 25)], "[true, false]"],
      [() => rb({ a: 1, b: 2 }).excluding("a"), '{"b" => 2}'],
      [() => RubySet.of(1, 2).without([1]), "[2]"],
    ]);
  });

  it("has Rails 8's minimum, maximum and in_order_of", () => {
    gives([
      [() => [PEOPLE.minimum("age"), PEOPLE.maximum("name")], '[20, "Cy"]'],
      [() => PEOPLE.take(0).maximum("age"), "nil"],
      [() => PEOPLE.inOrderOf("age", [20, 99, 30]).pluck("id"), "[2, 1, 3]"],
      [() => PEOPLE.inOrderOf("id", [3]).pluck("id"), "[3]"],
      [() => PEOPLE.inOrderOf("id", [3], { filter: false }).pluck("id"), "[3, 1, 2]"],
      [() => PEOPLE.inOrderOf("id", [3], untyped({ x: 1 })), "ArgumentError: unknown keyword: :x"],
    ]);
  });

  it("has Rails 8's sole, which stops at the second element", () => {
    let reads = 0;
    gives([
      [() => [rb([null]).sole(), rb({ a: 1 }).sole()], '[nil, ["a", 1]]'],
      [() => rb([]).sole(), "SoleItemExpectedError: no item found"],
      [
        () => Enumerator.produce(() => ++reads).sole(),
        "SoleItemExpectedError: multiple items found",
      ],
    ]);
    expect(reads).toBe(2);
    expect(new SoleItemExpectedError()).toBeInstanceOf(StandardError);
  });

  it("reaches a class with the mixin, but not over its own methods", () => {
    class Words extends Enumerable()<string> {
      override *[Symbol.iterator]() {
        yield* ["a", ""];
      }
      override many() {
        return false;
      }
    }
    expect(inspect([new Words().compactBlank(), send(new Words(), "many?")])).toBe(
      '[["a"], false]',
    );
  });

  it("stays lazy on a Lazy", () => {
    const rows = range(1, null)
      .lazy()
      .map((n) => ({ text: n % 2 ? " " : `${n}` }));
    const texts = rows.pluck("text").compactBlank().excluding("2");
    expectTypeOf(texts).toEqualTypeOf<Lazy<string>>();
    expect(inspect(texts.first(2))).toBe('["4", "6"]');
  });

  it("works on an async source, which it reads once", async () => {
    async function* people() {
      yield* PEOPLE;
    }
    const source = () => rbAsync(people());
    const answers = await Promise.all([
      source().pluck("age").excluding(20).toA(),
      source().pick("id"),
      source().many(async ({ id }) => id > 2),
      source().maximum("age"),
      source()
        .pluck("id")
        .inOrderOf(async (id) => id % 2, [0, 1]),
      source().take(1).pluck("id").sole(),
      source().pluck("id").exclude(2),
      source().pluck("id").including(4),
      source()
        .pluck("id")
        .indexBy(async (id) => id % 2),
    ]);
    expect(inspect(answers)).toBe(
      "[[30, 30], 1, false, 30, [2, 1, 3], 1, false, [1, 2, 3, 4], {1 => 3, 0 => 2}]",
    );
    expect([source().isPresent(), await send(source(), "many?")]).toEqual([true, true]);
    await expect(source().minimum(untyped(1))).rejects.toThrow("1 is not a symbol nor a string");
  });

  it("refuses an async block whose answer is a key or a condition", () => {
    const list = rb([1, 2]);
    const calls = [
      list.indexBy,
      list.many,
      list.split,
      list.extractBang,
      list.minimum,
      list.maximum,
    ];
    expect(() => list.inOrderOf(async (n) => n, [1])).toThrow(/rbAsync/);
    expect(() => rb({ a: 1 }).deepTransformKeys(async (key) => key)).toThrow(/rbAsync/);
    expect(() => list.lazy().maximum(async (n) => n)).toThrow(/rbAsync/);
    expect(list.indexWith(async (n) => n).size()).toBe(2);
    for (const call of calls) {
      expect(() => Reflect.apply(call, list, [async () => false])).toThrow(/rbAsync/);
    }
  });
});

describe("Array", () => {
  it("is cut, grouped and worded", () => {
    const list = () => range(1, 5).toA();
    gives([
      [
        () => [list().from(3), list().from(9), list().to(1), list().to(-9)],
        "[[4, 5], [], [1, 2], []]",
      ],
      [() => [list().fifth(), list().thirdToLast(), rb([1]).second()], "[5, 3, nil]"],
      [() => list().inGroups(3), "[[1, 2], [3, 4], [5, nil]]"],
      [() => list().inGroupsOf(3, false), "[[1, 2, 3], [4, 5]]"],
      [() => list().inGroupsOf(0), "ArgumentError: Group size must be a positive integer, was 0"],
      [() => list().inGroups(2 ** 40), "ArgumentError: array size too big"],
      [() => list().split((n) => n % 2 === 1), "[[], [2], [4], []]"],
      [
        () =>
          list()
            .extractBang()
            .withIndex((_, i) => i > 2),
        "[4, 5]",
      ],
      [
        () => [0, 1, 2, 3].map((n) => list().take(n).toSentence()),
        '["", "1", "1 and 2", "1, 2, and 3"]',
      ],
      [() => list().toSentence({ words_connector: "/", lastWordConnector: "&" }), '"1/2/3/4&5"'],
    ]);
  });
});

describe("Hash", () => {
  it("is merged, sliced and checked", () => {
    const hash = () => rb({ a: 1, b: 2 });
    gives([
      [
        () => hash().deepMerge({ a: 5 }, (_, ours, theirs) => ours + theirs),
        '{"a" => 6, "b" => 2}',
      ],
      [() => hash().withDefaultsBang({ c: 3, a: 0 }), '{"c" => 3, "a" => 1, "b" => 2}'],
      [() => hash().tap((it) => it.sliceBang("b", "a")), '{"b" => 2, "a" => 1}'],
      [() => hash().assertValidKeys("a"), 'ArgumentError: Unknown key: "b". Valid keys are: "a"'],
      [() => send({ a: 1 }, "symbolize_keys"), "{a: 1}"],
    ]);
    expect(() => send({ a: 1 }, "symbolize_keys!")).toThrow("would change a copy");
  });

  it("changes no plain object or array inside it, even in place", () => {
    const text = '{"a":[{"b":1}],"__proto__":{"__proto__":2}}';
    const input = JSON.parse(text) as Record<string, unknown>;
    const results = [
      rb(input).deepSymbolizeKeysBang(),
      rb(input).deepTransformValuesBang(() => 0),
      rb(input).deepMergeBang(JSON.parse('{"__proto__":{"c":3}}') as Record<string, unknown>),
      deepDup(input),
    ];
    expect(results.map((it) => JSON.stringify(it))).toEqual([
      text,
      '{"a":[{"b":0}],"__proto__":{"__proto__":0}}',
      '{"a":[{"b":1}],"__proto__":{"__proto__":2,"c":3}}',
      text,
    ]);
    expect(JSON.stringify(input)).toBe(text);
    expect({}).not.toHaveProperty("c");
  });

  it("raises SystemStackError on a cycle, and on nesting without end", () => {
    const cycle = RubyHash.new<string, unknown>();
    cycle.set("self", cycle);
    let deep = {};
    for (let i = 0; i < 1e5; i++) deep = { deep };
    for (const hash of [cycle, rb<object>(deep)]) {
      expect(() => hash.deepDup()).toThrow(SystemStackError);
      expect(() => hash.deepStringifyKeys()).toThrow(SystemStackError);
      expect(() => hash.deepTransformValues(() => 0)).toThrow(SystemStackError);
      expect(() => hash.deepMerge(hash)).toThrow(SystemStackError);
    }
  });
});

describe("a Struct and a Data", () => {
  class Point extends Struct.new("x", "maximum")<[number, string]> {}
  class Money extends Data.define("cents", "tags")<[number, string[]]> {}
  const [points, money] = [rb([new Point(1, "a"), new Point(2, "b")]), new Money(5, ["a"])];

  it("are plucked by their members", () => {
    expectTypeOf(points.pluck("x", "maximum")).toEqualTypeOf<RubyArray<[number, string]>>();
    expectTypeOf(rb([money]).pluck("cents")).toEqualTypeOf<RubyArray<number>>();
    gives([
      [() => points.pluck("x", "maximum"), '[[1, "a"], [2, "b"]]'],
      [() => [points.pick(sym("x")), points.maximum("x"), points.pick(1)], '[1, 2, "a"]'],
      [() => [rb([money]).pluck("cents"), rb([money]).minimum("cents")], "[[5], 5]"],
      // @ts-expect-error -- no such member
      [() => points.pluck("z"), "NameError: no member 'z' in struct"],
    ]);
  });

  it("have what every object has, and a Struct what Enumerable has", () => {
    const point = points.fetch(0);
    expectTypeOf(money.presence()).toEqualTypeOf<Money | null>();
    expectTypeOf(point.deepDup()).toEqualTypeOf<Point>();
    gives([
      [
        () => [money.isBlank(), money.isIn([money]), send(money, "present?")],
        "[false, true, true]",
      ],
      [() => [money.deepDup().equals(money), money.deepDup().tags === money.tags], "[true, true]"],
      [() => [point.isPresent(), point.excluding(1), point.many()], '[true, ["a"], true]'],
    ]);
  });
});

describe("the types", () => {
  it("follow the keys", () => {
    expectTypeOf(PEOPLE.pluck("id")).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(PEOPLE.pluck("id", "name")).toEqualTypeOf<RubyArray<[number, string]>>();
    expectTypeOf(PEOPLE.pick("name")).toEqualTypeOf<string | null>();
    expectTypeOf(PEOPLE.maximum("age")).toEqualTypeOf<number | null>();
    expectTypeOf(rb([rb({ a: 1 })]).pluck("a")).toEqualTypeOf<RubyArray<number | null>>();
    // @ts-expect-error -- no such field
    expect(inspect(PEOPLE.pluck("nmae"))).toBe("[nil, nil, nil]");
    // @ts-expect-error -- no such field
    expect(() => PEOPLE.minimum("aeg")).toThrow("undefined method");
  });

  it("follow the elements", async () => {
    const ids = PEOPLE.pluck("id");
    expectTypeOf(ids.indexWith(String)).toEqualTypeOf<RubyHash<number, string>>();
    expectTypeOf(PEOPLE.indexBy(proc("name")).keys()).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(ids.including(["a"])).toEqualTypeOf<RubyArray<number | string>>();
    expectTypeOf(ids.inGroupsOf(2)).toEqualTypeOf<RubyArray<(number | null)[]>>();
    expectTypeOf(ids.inGroups(2, false)).toEqualTypeOf<RubyArray<number[]>>();
    expectTypeOf(RubyArray.wrap(ids.first())).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(rb([1, "a"]).extractBang((it) => typeof it === "string")).toEqualTypeOf<
      RubyArray<string>
    >();
    expectTypeOf(rb({ a: [1] }).deepTransformValues(String)).toEqualTypeOf<
      RubyHash<string, string[]>
    >();
    expectTypeOf(await rbAsync(PEOPLE).pluck("id").take(1).sole()).toEqualTypeOf<number>();
  });

  it("lose null", () => {
    const names = rb(["a", null]);
    expectTypeOf(names.compactBlank()).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(names.select(isPresent)).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(presence(names.first()) ?? "none").toEqualTypeOf<string>();
    expectTypeOf(rb({ a: 1, b: null }).compactBlank()).toEqualTypeOf<RubyHash<string, number>>();
    expect(inspect(names.map(proc("presence")))).toBe('["a", nil]');
  });
});
