import { expectTypeOf } from "expect-type";
import { caseEquals, Enumerator, range, rb, RubyArray, RubyHash, send, sym } from "ruby-enumerable";
import { deepDup, isIn, presenceIn } from "ruby-enumerable/active-support";
import { untyped } from "../../support/oracle";
import { gives } from "./gives";

// Where today's Rails has more than 6.1, or differs from it. The answers are those of its `core_ext`.

describe("a Range", () => {
  it("includes and matches a range that it covers, though that is no member", () => {
    const ten = range(1, 10);
    gives([
      [
        () => [ten.include(range(2, 3)), ten.include(range(1, 11, true)), ten.exclude(range(5, 3))],
        "[true, true, true]",
      ],
      [
        () => [
          caseEquals(ten, range(2, 3)),
          send(ten, "===", [range(2, null)]),
          ten.member(range(2, 3)),
        ],
        "[true, false, false]",
      ],
      [() => rb([range(2, 3), range(9, 12), 4]).grep(ten), "[2..3, 4]"],
      [() => [range("a", "d").include("cc"), range("a", "d").caseEquals("cc")], "[false, true]"],
    ]);
  });

  it("is asked whether it covers a value that is in it", () => {
    gives([
      [
        () => [
          isIn("cc", range("a", "d")),
          isIn("b", range("a", null)),
          range(2, 3).isIn(range(1, 3)),
        ],
        "[true, true, true]",
      ],
    ]);
  });

  it("overlaps", () => {
    gives([
      [
        () => [
          range(1, 5).overlaps(range(5, 9)),
          send(range(1, 5, true), "overlaps?", [range(5, 9)]),
        ],
        "[true, false]",
      ],
    ]);
  });

  it("has no sole item if an end is open", () => {
    gives([
      [() => range(1, 1).sole(), "1"],
      [
        () => range(1, null).sole(),
        "SoleItemExpectedError: infinite range '1..' cannot represent a sole item",
      ],
      [
        () => range(null, 1).sole(),
        "SoleItemExpectedError: infinite range '..1' cannot represent a sole item",
      ],
      [() => range(1, Infinity).sole(), "SoleItemExpectedError: multiple items found"],
    ]);
  });
});

describe("a collection", () => {
  it("gives the block of many? all that is yielded", () => {
    const counted = rb([1, 2, 3]).eachWithIndex();
    const yielded = new Enumerator((y) => [1, 2].forEach((n) => y.yield(n, n)));
    gives([
      [() => [counted.many((x, i) => x === i + 1), counted.many((x) => x > 2)], "[true, false]"],
      [() => send(yielded, "many?", [], (a, b) => a === b), "true"],
    ]);
  });

  it("has an empty array for its sole item if it yields no value", () => {
    gives([[() => new Enumerator((y) => y.yield()).sole(), "[]"]]);
  });

  it("repeats the elements of a key that the series of in_order_of repeats", () => {
    gives([[() => rb([1, null, 2]).inOrderOf("itself", [2, null, 2]), "[2, nil, 2]"]]);
  });
});

describe("an Array", () => {
  const five = rb([1, 2, 3, 4, 5]);

  it.each([0, -1, null, 0.5])("cannot be put in %p groups, or in groups of as many", (number) => {
    const was = `must be a positive integer, was ${number ?? "nil"}`;
    gives([
      [() => five.inGroups(untyped(number)), `ArgumentError: Number of groups ${was}`],
      [() => five.inGroupsOf(untyped(number)), `ArgumentError: Group size ${was}`],
    ]);
  });

  it("is grouped by a Float as Rails's arithmetic has it", () => {
    gives([
      [() => five.inGroups(2.9), "[[1, 2, 3], [4, 5, nil]]"],
      [() => five.inGroupsOf(2.9), "[[1, 2], [3, 4], [5]]"],
      [() => five.inGroupsOf(3.5), "[[1, 2, 3], [4, 5, nil], [nil]]"],
      [() => five.inGroups(untyped("2")), "[[1, 2, 3], [4, 5, nil]]"],
      [() => five.inGroupsOf(untyped("2")), "TypeError: String can't be coerced into Integer"],
    ]);
  });

  it("is whatever to_ary gives, unless that is nil or false", () => {
    const converting = <T>(answer: T) => ({ toAry: () => answer, inspect: () => "it" });
    expectTypeOf(RubyArray.wrap(converting([1]))).toEqualTypeOf<RubyArray<number>>();
    gives([
      [
        () => [[1], null, false, sym("no")].map((answer) => RubyArray.wrap(converting(answer))),
        "[[1], [it], [it], :no]",
      ],
    ]);
  });

  it("gives up the options at its end", () => {
    class Params extends RubyHash {}
    class Settings extends RubyHash {
      extractableOptions = () => true;
    }
    const extracted = (...list: unknown[]) => [rb(list).extractOptionsBang(), list];
    gives([
      [() => extracted(), "[{}, []]"],
      [() => extracted({ a: 1 }, 1), '[{}, [{"a" => 1}, 1]]'],
      [() => extracted(1, { a: 1 }), '[{"a" => 1}, [1]]'],
      [() => [extracted(new Params()), extracted(new Settings())], "[[{}, [{}]], [{}, []]]"],
      [() => send([rb({ a: 1 })], "extract_options!"), '{"a" => 1}'],
    ]);
    expectTypeOf(rb([1, { a: true }]).extractOptionsBang()).toEqualTypeOf<
      RubyHash<string, boolean>
    >();
  });
});

describe("a Hash", () => {
  it("is updated in reverse", () => {
    const hash = rb({ a: 1 });
    hash.reverseUpdate({ b: 2, a: 0 });
    gives([[() => send(hash, "reverse_update", [{ c: 3 }]), '{"c" => 3, "b" => 2, "a" => 1}']]);
  });

  it("keeps its class, at every depth, when its keys are transformed", () => {
    class Params extends RubyHash {}
    const renamed = new Params().update({ a: { b: 1 } }).deepStringifyKeys();
    expect([renamed, renamed.get("a")]).toEqual([expect.any(Params), expect.any(Params)]);
  });
});

describe("any value", () => {
  it("is present in a collection, or nil", () => {
    gives([
      [
        () => [
          presenceIn("a", ["a"]),
          presenceIn(5, range(1, 3)),
          send("a", "presence_in", ["cab"]),
        ],
        '["a", nil, "a"]',
      ],
      [
        () => presenceIn(1, untyped(1)),
        "ArgumentError: The parameter passed to #in? must respond to #include?",
      ],
    ]);
  });
});

describe("deepDup", () => {
  class Tags extends Set<string> {
    owner = "Ann";
  }
  class Registry extends Map<string, number[]> {}

  function copies<T extends object>(
    original: T,
    change: (copy: T) => unknown,
    read: (it: T) => unknown,
  ) {
    it(`copies a ${original.constructor.name}`, () => {
      const before = JSON.stringify(read(original));
      const [copy] = deepDup([original]);
      expect([JSON.stringify(read(copy)), copy.constructor]).toEqual([
        before,
        original.constructor,
      ]);
      change(copy);
      expect(JSON.stringify(read(copy))).not.toBe(before);
      expect(JSON.stringify(read(original))).toBe(before);
    });
  }

  const form = new FormData();
  form.append("a", "1");

  copies(Float64Array.of(1.5), (it) => it.fill(0), Array.from);
  copies(BigInt64Array.of(1n), (it) => it.fill(0n), String);
  copies(Uint8ClampedArray.of(1), (it) => it.fill(0), String);
  copies(Buffer.from("a"), (it) => it.fill(0), String);
  copies(
    new ArrayBuffer(1),
    (it) => new Uint8Array(it).fill(1),
    (it) => new Uint8Array(it)[0],
  );
  copies(
    new DataView(Uint8Array.of(1, 2).buffer, 1),
    (it) => it.setUint8(0, 9),
    (it) => it.getUint8(0),
  );
  copies(new URL("file:///a?b=1"), (it) => it.searchParams.set("b", "2"), String);
  copies(new URLSearchParams("a=1&a=2"), (it) => it.delete("a"), String);
  copies(
    new Headers({ a: "1" }),
    (it) => it.set("a", "2"),
    (it) => it.get("a"),
  );
  copies(
    form,
    (it) => it.set("a", "2"),
    (it) => it.get("a"),
  );
  copies(new Date(0), (it) => it.setTime(1), Number);
  copies(
    Object.assign(/a/g, { lastIndex: 1 }),
    (it) => it.test("aaa"),
    (it) => it.lastIndex,
  );
  copies(
    new RangeError("bad", { cause: 1 }),
    (it) => (it.message = ""),
    (it) => [`${it}`, it.cause, it.stack],
  );
  copies(
    new Tags(["a"]),
    (it) => it.add("b"),
    (it) => [it.owner, ...it],
  );
  copies(new Registry([["a", [1]]]), (it) => it.get("a")!.pop(), Array.from);

  it("shares what has a state that cannot be read", () => {
    const shared = [Promise.resolve(), new WeakMap()];
    expect(deepDup(shared).map((copy, i) => copy === shared[i])).toEqual([true, true]);
  });
});
