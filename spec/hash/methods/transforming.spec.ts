import { expectTypeOf } from "expect-type";
import { ArgumentError, breakable, float, proc, rb, RubyHash, sym } from "ruby-enumerable";
import { twin, untyped } from "../../support/oracle";

const H = 'h = {"a" => 1, "b" => 2, "c" => 3}';

const sample = () => rb({ a: 1, b: 2, c: 3 });

describe("Hash#each, #each_pair, #each_key and #each_value", () => {
  it("yield a pair, which two parameters spread", () => {
    twin(
      `${H}; h.each { |x| log(x) }.each_pair { |k, v| log(k, v) }.each_key { log(it) }.each_value { log(it) }`,
      (log) =>
        sample()
          .each((pair) => log(pair))
          .eachPair((k, v) => log(k, v))
          .eachKey((k) => log(k))
          .eachValue((v) => log(v)),
    );
  });

  it("spread a key or a value that is an array", () => {
    twin(
      "{[1, 2] => [3, 4]}.each_key { |a, b| log(a, b) }.each_value { |a, b| log(a, b) }",
      (log) =>
        RubyHash.of([1, 2], [3, 4])
          .eachKey((a, b) => log(a, b))
          .eachValue((a, b) => log(a, b)),
    );
  });

  it("are what Enumerable's methods see", () => {
    twin(
      `${H}; [h.map { |k, v| k * v }, h.min_by { |_, v| -v }, h.sum { |_, v| v }, h.find_all { |x| x[1] > 2 }, h.sort_by { |_, v| -v }.to_h, h.each_with_index.first]`,
      () => {
        const h = sample();
        return [
          h.map((k, v) => k.repeat(v)),
          h.minBy((_, v) => -v),
          h.sum((_, v) => v),
          h.findAll((pair) => pair[1] > 2),
          h.sortBy((_, v) => -v).toH(),
          h.eachWithIndex().first(),
        ];
      },
    );
  });

  it("are not what to_a and any? call", () => {
    twin(
      "h = Class.new(Hash) { def each = yield([9, 9]) }[1, 2]; [h.to_a, h.any? { |k, _| k == 9 }, h.first]",
      () => {
        const h = RubyHash.of(1, 2);
        Object.assign(h, { each: (block: (pair: number[]) => unknown) => block([9, 9]) });
        return [h.toA(), h.any((k, _) => k === 9), h.first()];
      },
    );
  });
});

describe("Hash#select, #filter and #reject", () => {
  it("answer a new Hash", () => {
    twin(
      `${H}; [h.select { |_, v| v > 1 }, h.filter { |k| k == "a" }, h.reject { |_, v| v > 1 }, h]`,
      () => {
        const h = sample();
        return [
          h.select((_, v) => v > 1),
          h.filter((k) => k === "a"),
          h.reject((_, v) => v > 1),
          h,
        ];
      },
    );
  });
});

describe("Hash#select!, #filter!, #reject!, #keep_if and #delete_if", () => {
  it("answer nil for no change only with a bang", () => {
    twin(
      `${H}; [h.select! { 0 }, h.filter! { "" }, h.reject! { nil }, h.keep_if { 0 }, h.delete_if { false }]`,
      () => {
        const h = sample();
        return [
          h.selectBang(() => 0),
          h.filterBang(() => ""),
          h.rejectBang(() => null),
          h.keepIf(() => 0),
          h.deleteIf(() => false),
        ];
      },
    );
  });

  it("delete as they go", () => {
    twin(`${H}; [h.reject! { |_, v| log(h.size); break "stopped" if v == 3; true }, h]`, (log) => {
      const h = sample();
      return [
        breakable((stop) =>
          h.rejectBang((_, v) => (log(h.size()), v === 3 ? stop("stopped") : true)),
        ),
        h,
      ];
    });
  });
});

describe("Hash#slice, #except, #compact and #compact!", () => {
  it("take keys in the order given, or leave them out", () => {
    twin(`${H}; [h.slice("c", "z", "a"), h.except("b", "z")]`, () => [
      sample().slice("c", "z", "a"),
      sample().except("b", "z"),
    ]);
  });

  it("drop nil but not false", () => {
    twin('h = {"a" => nil, "b" => false}; [h.compact, h.size, h.compact!, h.compact!]', () => {
      const h = rb({ a: null, b: false });
      return [h.compact(), h.size(), h.compactBang(), h.compactBang()];
    });
  });
});

describe("Hash#transform_keys and #transform_keys!", () => {
  it("use the mapping first, and then the block", () => {
    twin(
      `${H}; [h.transform_keys({"a" => "x"}), h.transform_keys({"a" => nil}, &:upcase), h.transform_keys { 0 }]`,
      () => [
        sample().transformKeys({ a: "x" }),
        sample().transformKeys({ a: null }, (k) => k.toUpperCase()),
        sample().transformKeys(() => 0),
      ],
    );
  });

  it("do not lose an entry whose key another takes", () => {
    twin(`${H}; h.transform_keys!(&:succ)`, () => sample().transformKeysBang(proc("succ")));
    twin(`${H}; h.transform_keys!({"a" => "b", "b" => "a"})`, () =>
      sample().transformKeysBang({ a: "b", b: "a" }),
    );
  });

  it("leave the rest alone after a break", () => {
    twin(`${H}; h.transform_keys! { break if it == "c"; it.succ }; h`, () =>
      sample().tap((h) =>
        breakable((stop) =>
          h.transformKeysBang((k) => (k === "c" ? stop() : k === "a" ? "b" : "c")),
        ),
      ),
    );
  });

  it("refuse a mapping that is no hash", () => {
    twin("{}.transform_keys(nil)", () => rb({}).transformKeys(untyped(null)));
  });
});

describe("Hash#transform_values and #transform_values!", () => {
  it("keep the keys", () => {
    twin(
      `${H}; [h.transform_values(&:to_s), h.transform_values.with_index { |v, i| v * i }, h.transform_values! { -it }]`,
      () => [
        sample().transformValues(proc("to_s")),
        sample()
          .transformValues()
          .withIndex((v, i) => v * i),
        sample().transformValuesBang((v) => -v),
      ],
    );
  });
});

describe("Hash#to_h", () => {
  it("answers itself, or the pairs that the block makes", () => {
    twin(`${H}; [h.to_h.equal?(h), h.to_h { |k, v| [v, k] }, h.to_h { |*a| log(a) }]`, (log) => {
      const h = sample();
      return [h.toH() === h, h.toH((k, v) => [v, k]), h.toH((...a) => log(a))];
    });
    twin(`${H}; h.to_h { |x| [x, 0] }`, () => sample().toH((x) => [x, 0]));
  });

  it("refuses an answer that is no pair", () => {
    twin(`${H}; h.to_h { 1 }`, () => sample().toH(() => untyped(1)));
    twin(`${H}; h.to_h { [1] }`, () => sample().toH(() => [1]));
  });
});

describe("Hash#invert", () => {
  it("keeps the last key of a repeated value", () => {
    twin("{1 => 0, 2 => 5, 3 => 0}.invert", () => RubyHash.of(1, 0, 2, 5, 3, 0).invert());
  });
});

describe("Hash#flatten", () => {
  it("opens one level unless told otherwise", () => {
    twin("h = {1 => [2, [3]]}; [h.flatten, *[0, 2, -1, 2.5].map { h.flatten(it) }]", () => {
      const h = RubyHash.of(1, [2, [3]]);
      return [h.flatten(), ...[0, 2, -1, 2.5].map((depth) => h.flatten(depth))];
    });
  });

  it("refuses a depth that is no Integer", () => {
    twin("{}.flatten(nil)", () => rb({}).flatten(untyped(null)));
  });
});

describe("toObject", () => {
  it("is a new plain object of the same values", () => {
    const inner = rb({ x: 1 });
    const hash = rb({ a: inner });
    const object = hash.toObject();
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expect(Object.keys(object)).toEqual(["a"]);
    expect(object.a).toBe(inner);
    delete object.a;
    expect(hash.size()).toBe(1);
    expect(RubyHash.new(0).toObject()).toStrictEqual({});
  });

  it("keeps a Symbol, and names any other key by its to_s", () => {
    const hash = RubyHash.of<unknown, number>(
      sym("a"),
      1,
      "a",
      2,
      3,
      3,
      float(3),
      4,
      true,
      5,
      [1],
      6,
    );
    expect(hash.toObject()).toStrictEqual({
      [sym("a")]: 1,
      a: 2,
      3: 3,
      "3.0": 4,
      true: 5,
      "[1]": 6,
    });
  });

  it("takes __proto__ for a key", () => {
    const object = RubyHash.of("__proto__", { admin: true }).toObject();
    expect(Object.entries(object)).toEqual([["__proto__", { admin: true }]]);
    expect("admin" in object).toBe(false);
  });

  it("refuses to merge two keys", () => {
    expect(() => RubyHash.of(1, "a", "1", "b").toObject()).toThrow(ArgumentError);
    expect(() => RubyHash.of(null, "a", "", "b").toObject()).toThrow(/would merge two of its keys/);
  });

  it("promises no key that may be absent", () => {
    expectTypeOf(sample().toObject()).toEqualTypeOf<Record<string, number>>();
    expectTypeOf(rb([1]).tally().toObject()).toEqualTypeOf<Record<number, number>>();
    expectTypeOf(
      rb([[1]])
        .tally()
        .toObject(),
    ).toEqualTypeOf<Record<string, number>>();
    const sizes = rb<"s" | "m">(["s"]).tally().toObject();
    expectTypeOf(sizes).toEqualTypeOf<{ s?: number; m?: number }>();
    expect(sizes).toEqual({ s: 1 });
  });
});

describe("toMap", () => {
  it("is a new Map of the same keys and values, even of strings or of none", () => {
    const key = rb([1]);
    expect(RubyHash.of(key, key).toMap().get(key)).toBe(key);
    expect([...sample().except("b").toMap()]).toEqual([
      ["a", 1],
      ["c", 3],
    ]);
    expect(rb({}).toMap()).toEqual(new Map());
    expectTypeOf(sample().toMap()).toEqualTypeOf<Map<string, number>>();
  });

  it("refuses to merge the two entries of a key that was changed", () => {
    const key = [1];
    const hash = RubyHash.of(key, "before");
    key.push(2);
    hash.set(key, "after");
    expect(() => hash.toMap()).toThrow(/would merge two of its keys/);
  });
});
