import { range, rb, RubyHash, RubySet, send, sym } from "ruby-enumerable";
import { Key, KEY } from "../../enumerator/fixtures";
import { twin, untyped } from "../../support/oracle";

const H = 'h = {"a" => 1, "b" => nil, "c" => 1}';

const sample = () => rb({ a: 1, b: null, c: 1 });

describe("Hash#[]", () => {
  it("finds keys by their contents", () => {
    twin(
      'keys = -> { [[1, [2]], {"x" => 1}, Set[1, 2], 1..2, "a", :a, nil, false, 2**64, 0.5] }; keys.().each_with_index.to_h.values_at(*keys.())',
      () => {
        const keys = () => [
          [1, [2]],
          { x: 1 },
          RubySet.of(1, 2),
          range(1, 2),
          "a",
          sym("a"),
          null,
          false,
          2n ** 64n,
          0.5,
        ];
        return rb(keys())
          .eachWithIndex()
          .toH()
          .valuesAt(...keys());
      },
    );
  });

  it("finds objects by hash and eql?", () => {
    twin(`${KEY}; {key.new(1) => 1, key.new(3) => 3}.values_at(key.new(3), key.new(5))`, () =>
      RubyHash.of(new Key(1), 1, new Key(3), 3).valuesAt(new Key(3), new Key(5)),
    );
  });

  it("calls hash and eql? as often as Ruby does", () => {
    twin(
      's = self; k = Class.new { define_method(:hash) { s.log("hash"); 1 }; define_method(:eql?) { |o| s.log("eql"); true }; def inspect = "k" }; h = {}; a = k.new; h[a] = 1; log(1); h[a]; log(2); h[k.new]; log(3); h.dup; log(4); h.select { true }; log(5); h.transform_values { 1 }; log(6); h.merge({}); log(7); h.rehash; log(8); h.delete(a)',
      (log) => {
        class K {
          hash() {
            log("hash");
            return 1;
          }
          eql() {
            log("eql");
            return true;
          }
          inspect() {
            return "k";
          }
        }
        const h = RubyHash.new();
        const a = new K();
        h.set(a, 1);
        log(1);
        h.get(a);
        log(2);
        h.get(new K());
        log(3);
        h.dup();
        log(4);
        h.select(() => true);
        log(5);
        h.transformValues(() => 1);
        log(6);
        h.merge({});
        log(7);
        h.rehash();
        log(8);
        return h.delete(a);
      },
    );
  });

  it("takes any Integer from hash", () => {
    twin("o = Object.new; def o.hash = 2**70; {o => 1}[o]", () => {
      const o = new (class {
        hash() {
          return 2n ** 70n;
        }
      })();
      return RubyHash.of(o, 1).get(o);
    });
  });

  it("takes any value for a hash code, where Ruby wants an Integer", () => {
    const key = () => ({ hash: () => "a", eql: () => true });
    expect(RubyHash.of(key(), 1).get(key())).toBe(1);
  });

  it("does not use the default for a stored nil", () => {
    twin("Hash.new(5).update(1 => nil)[1]", () =>
      RubyHash.new<number, number | null>(5).update(RubyHash.of(1, null)).get(1),
    );
  });

  it("asks a subclass for the default", () => {
    twin(
      "Class.new(Hash) { def default(key) = [key] }.new.then { [it[1], it.values_at(2), it.dig(3), it.to_proc.(4)] }",
      () => {
        const h = new (class extends RubyHash<number, unknown, unknown> {
          override default(key?: number) {
            return [key];
          }
        })();
        return [h.get(1), h.valuesAt(2), h.dig(3), h.toProc()(4)];
      },
    );
  });

  it("is not what values_at, dig and to_proc call", () => {
    twin(
      "h = Class.new(Hash) { def [](key) = 0 }[1, 2]; [h.values_at(1), h.dig(1), h.to_proc.(1)]",
      () => {
        const h = class extends RubyHash {
          override get() {
            return 0;
          }
        }.of(1, 2);
        return [h.valuesAt(1), h.dig(1), h.toProc()(1)];
      },
    );
  });
});

describe("Hash#fetch and #fetch_values", () => {
  it("prefer the value, then the block, then the argument", () => {
    twin(
      `${H}; [h.fetch("b", 5), h.fetch("z", nil), h.fetch("z") { it * 2 }, h.fetch_values("a", "z") { it }, h.fetch_values]`,
      () => {
        const h = sample();
        return [
          h.fetch("b", 5),
          h.fetch("z", null),
          h.fetch("z", (key) => key.repeat(2)),
          h.fetchValues("a", "z", (key) => key),
          h.fetchValues(),
        ];
      },
    );
    twin("{}.fetch(1, 2) { 3 }", () => send(RubyHash.new(), "fetch", [1, 2], () => 3));
  });

  it("ignore the default", () => {
    twin("Hash.new(0).fetch(:a)", () => RubyHash.new(0).fetch(sym("a")));
    twin("Hash.new(0).fetch_values([1])", () => RubyHash.new(0).fetchValues([1]));
  });

  it("shorten a long key in the message", () => {
    twin('{}.fetch("x" * 80)', () => rb({}).fetch("x".repeat(80)));
  });

  it("put the key and the receiver in the error", () => {
    const h = sample();
    expect(() => h.fetch("z")).toThrow(
      expect.objectContaining({ name: "KeyError", key: "z", receiver: h }),
    );
  });
});

describe("Hash#dig", () => {
  it("goes through arrays, hashes and records, and stops at nil", () => {
    twin(
      'h = {"a" => [{"b" => 1}]}; [h.dig("a", 0, "b"), h.dig("a", 5, "b"), h.dig("z", 1)]',
      () => {
        const h = rb({ a: [{ b: 1 }] });
        return [h.dig("a", 0, "b"), h.dig("a", 5, "b"), h.dig("z", 1)];
      },
    );
  });

  it("uses defaults on the way", () => {
    twin("{1 => Hash.new([7])}.dig(1, 2, 0)", () => RubyHash.of(1, RubyHash.new([7])).dig(1, 2, 0));
  });

  it("hands the rest of the path to an object's own dig", () => {
    twin("o = Object.new; def o.dig(*path) = path; {1 => o}.dig(1, 2, 3)", () =>
      RubyHash.of(
        1,
        new (class {
          dig(...path: unknown[]) {
            return path;
          }
        })(),
      ).dig(1, 2, 3),
    );
  });

  it("refuses a value that cannot be dug into", () => {
    twin('{"a" => "text"}.dig("a", 0)', () => rb({ a: "text" }).dig("a", 0));
    twin('{"a" => [1]}.dig("a", "b")', () => rb({ a: [1] }).dig("a", "b"));
  });
});

describe("Hash's questions", () => {
  it("count the entries", () => {
    twin(`${H}; [h.size, h.length, h.empty?, {}.empty?]`, () => [
      sample().size(),
      sample().length(),
      sample().isEmpty(),
      rb({}).isEmpty(),
    ]);
  });

  it("look for a key or a value", () => {
    twin(
      `${H}; [h.key?("b"), h.include?("z"), h.member?("a"), h.include?(["a", 1]), h.value?(nil), h.value?(2), h.key(1), h.key(2)]`,
      () => {
        const h = sample();
        return [
          h.hasKey("b"),
          h.include("z"),
          h.member("a"),
          h.include(["a", 1]),
          h.hasValue(null),
          h.hasValue(2),
          h.key(1),
          h.key(2),
        ];
      },
    );
  });

  it("answer an entry from assoc and rassoc", () => {
    twin(`${H}; [h.assoc("b"), h.assoc("z"), h.rassoc(1), h.rassoc(2)]`, () => [
      sample().assoc("b"),
      sample().assoc("z"),
      sample().rassoc(1),
      sample().rassoc(2),
    ]);
  });

  it("compare the key of assoc with ==", () => {
    twin(`${KEY}; {key.new(1, "old") => 1}.assoc(key.new(1, "new"))`, () =>
      RubyHash.of(new Key(1, "old"), 1).assoc(new Key(1, "new")),
    );
  });

  it("call == on the side that Ruby does", () => {
    twin(
      'o = Object.new; def o.==(_) = true; def o.inspect = "any"; h = {o => o}; [h.value?("x"), h.key("x"), h.rassoc("x"), h.assoc("x")]',
      () => {
        const any = new (class {
          equals() {
            return true;
          }
          inspect() {
            return "any";
          }
        })();
        const h = RubyHash.of(any, any);
        return [h.hasValue("x"), h.key("x"), h.rassoc("x"), h.assoc("x")];
      },
    );
  });

  it("list keys, values and pairs in order", () => {
    twin(`${H}; [h.keys, h.values, h.to_a, h.deconstruct_keys(nil).equal?(h)]`, () => {
      const h = sample();
      return [h.keys(), h.values(), h.toA(), h.deconstructKeys(null) === h];
    });
  });

  it("test pairs with any?", () => {
    twin(
      `${H}; [h.any?, {}.any?, h.any?(["b", nil]), h.any? { |k, v| v == 2 }, h.any? { |*a| log(a) }]`,
      (log) => {
        const h = sample();
        return [
          h.any(),
          rb({}).any(),
          h.any(["b", null]),
          h.any((_, v) => v === 2),
          h.any((...a) => log(a)),
        ];
      },
    );
  });
});

describe("Hash#<, #<=, #> and #>=", () => {
  it("compare entries as subsets", () => {
    twin(
      "[{}, {1 => 2}, {1 => 3}, {1 => 2, 3 => 4}].map { |b| a = {1 => 2}; [a < b, a <= b, a > b, a >= b] }",
      () =>
        [RubyHash.of(), RubyHash.of(1, 2), RubyHash.of(1, 3), RubyHash.of(1, 2, 3, 4)].map((b) => {
          const a = RubyHash.of(1, 2);
          return [a.lt(b), a.le(b), a.gt(b), a.ge(b)];
        }),
    );
  });

  it("refuse what is no hash", () => {
    twin("{} <= []", () => rb({}).le(untyped([])));
    twin("{} > nil", () => rb({}).gt(untyped(null)));
  });
});

describe("Hash#to_proc", () => {
  it("looks keys up", () => {
    twin(`${H}; %w[a z].map(&h)`, () => rb(["a", "z"]).map(sample().toProc()));
  });

  it("takes exactly one argument", () => {
    twin("{}.to_proc.call(1, 2)", () => Reflect.apply(rb({}).toProc(), null, [1, 2]));
  });
});
