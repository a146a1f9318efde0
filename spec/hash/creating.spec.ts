import { rb, RubyHash, send, sym } from "ruby-enumerable";
import { Key, KEY } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("Hash.new", () => {
  it("takes a default value, which every missing key shares", () => {
    twin("h = Hash.new([]); h[1] << 2; [h, h[3], h.default]", () => {
      const h = RubyHash.new<number, number[]>([]);
      h.get(1).push(2);
      return [h, h.get(3), h.default()];
    });
  });

  it("takes a block, which gets the hash and the key", () => {
    twin(
      "h = Hash.new { |me, n| me[n] = n < 2 ? n : me[n - 1] + me[n - 2] }; [h[6], h, h.default, h.default(7)]",
      () => {
        const h = RubyHash.new<number, number>((me, n) =>
          me.set(n, n < 2 ? n : me.get(n - 1) + me.get(n - 2)),
        );
        return [h.get(6), h, h.default(), h.default(7)];
      },
    );
    twin("Hash.new { |*a| a }[[1, 2]]", () => RubyHash.new((...a) => a).get([1, 2]));
  });

  it("takes a capacity", () => {
    twin("Hash.new(5, capacity: 9)[0]", () => RubyHash.new(5, { capacity: 9 }).get(0));
  });

  it("refuses wrong arguments", () => {
    twin("Hash.new(1) { }", () => send(RubyHash, "new", [1], () => null));
    twin("Hash.new(1, 2)", () => RubyHash.new(1, untyped(2)));
    twin("Hash.new(1, size: 2)", () => RubyHash.new(1, untyped({ size: 2 })));
  });

  it("does not take a capacity for the default", () => {
    twin("Hash.new(capacity: 3).default", () =>
      send(send(RubyHash, "new", [{ capacity: 3 }]), "default"),
    );
  });

  it("takes a capacity with a block", () => {
    twin("Hash.new(capacity: 3) { 1 }[1]", () =>
      send(
        send(RubyHash, "new", [{ capacity: 3 }], () => 1),
        "[]",
        [1],
      ),
    );
  });
});

describe("Hash.[]", () => {
  it("takes keys and values, pairs, or a hash", () => {
    twin('[Hash[], Hash[1, 2, 1, 3], Hash[[[1, 2], [3]]], Hash[{"a" => 1}]]', () => [
      RubyHash.of(),
      RubyHash.of(1, 2, 1, 3),
      RubyHash.of([[1, 2], [3]]),
      RubyHash.of({ a: 1 }),
    ]);
  });

  it("copies neither the default nor the comparison", () => {
    twin("h = Hash[Hash.new(1).compare_by_identity]; [h.default, h.compare_by_identity?]", () => {
      const h = RubyHash.of(RubyHash.new(1).compareByIdentity());
      return [h.default(), h.isCompareByIdentity()];
    });
  });

  it("converts with to_hash and to_ary", () => {
    twin("o = Object.new; def o.to_hash = {1 => 2}; Hash[o]", () =>
      RubyHash.of(
        new (class {
          toHash() {
            return RubyHash.of(1, 2);
          }
        })(),
      ),
    );
    twin("o = Object.new; def o.to_ary = [1, 2]; Hash[[o]]", () =>
      RubyHash.of([{ toAry: () => [1, 2] }]),
    );
  });

  it("refuses what is not pairs", () => {
    twin("Hash[1]", () => RubyHash.of(1));
    twin("Hash[[[1, 2], 3]]", () => RubyHash.of([[1, 2], 3]));
    twin("Hash[[[]]]", () => RubyHash.of([[]]));
    twin("Hash[[[1, 2, 3]]]", () => RubyHash.of([[1, 2, 3]]));
  });

  it("names nil as the wrong element", () => {
    twin("Hash[[nil]]", () => RubyHash.of([null]));
  });
});

describe("Hash.try_convert", () => {
  it("answers a hash or nil", () => {
    twin(
      "h = {1 => 2}; [Hash.try_convert(h).equal?(h), Hash.try_convert([[1, 2]]), Hash.try_convert(nil)]",
      () => {
        const h = RubyHash.of(1, 2);
        return [
          RubyHash.tryConvert(h) === h,
          RubyHash.tryConvert([[1, 2]]),
          RubyHash.tryConvert(null),
        ];
      },
    );
  });

  it("refuses a to_hash that answers something else", () => {
    twin("class Odd; def to_hash = 1; end; Hash.try_convert(Odd.new)", () =>
      RubyHash.tryConvert(
        new (class Odd {
          toHash() {
            return 1;
          }
        })(),
      ),
    );
  });
});

describe("a derived Hash", () => {
  const NAMES = [
    "dup",
    "clone",
    "merge",
    "compact",
    "to_h",
    "to_hash",
    "invert",
    "slice",
    "except",
    "select",
    "reject",
    "transform_values",
    "transform_keys",
  ];

  it("has the class, default and comparison that Ruby gives it", () => {
    twin(
      `class Sub < Hash; end; h = Sub.new(7).compare_by_identity; h[1] = 2; %w[${NAMES.join(" ")}].each { |name| r = name == "to_h" ? h.to_h : h.send(name) { 1 }; log(name, r.is_a?(Sub), r.default, r.compare_by_identity?, r.equal?(h)) }`,
      (log) => {
        class Sub extends RubyHash {}
        const h = Sub.new(7).compareByIdentity();
        h.set(1, 2);
        return rb(NAMES).each((name) => {
          const r = send(h, name, [], name === "to_h" ? null : () => 1) as RubyHash;
          log(name, r instanceof Sub, r.default(), r.isCompareByIdentity(), r.isSame(h));
        });
      },
    );
  });

  it("is frozen only after clone", () => {
    twin(
      "h = {1 => 2}.freeze; [h.dup, h.clone, h.clone(freeze: false), h.merge].map(&:frozen?)",
      () => {
        const h = RubyHash.of(1, 2).freeze();
        return [h.dup(), h.clone(), h.clone({ freeze: false }), h.merge()].map((copy) =>
          copy.isFrozen(),
        );
      },
    );
  });
});

describe("Hash#inspect and #to_s", () => {
  it("write Symbol keys as labels where they can be", () => {
    twin('{a: 1, "b c": 2, c?: 3, "d=": 4, "+": 5, "@e": 6, "": 7, "é": 8, A: 9, "9": 0}', () =>
      RubyHash.of(
        ["a", "b c", "c?", "d=", "+", "@e", "", "é", "A", "9"].map((name, i) => [
          sym(name),
          (i + 1) % 10,
        ]),
      ),
    );
  });

  it("show other keys, and a hash inside itself", () => {
    twin('h = {nil => {}, [1] => "a"}; h[2] = h; h.to_s', () => {
      const h = RubyHash.of<unknown, unknown>(null, {}, [1], "a");
      h.set(2, h);
      return h.toS();
    });
  });
});

describe("Hash#==, #eql? and #hash", () => {
  it("ignore order and defaults", () => {
    twin(
      "a = {1 => [2], 3 => 4}; b = Hash.new(0).update(3 => 4, 1 => [2]); [a == b, a.eql?(b), a.hash == b.hash, a == {1 => [2]}, a == a.to_a]",
      () => {
        const a = RubyHash.of(1, [2], 3, 4);
        const b = RubyHash.new<unknown, unknown>(0).update(RubyHash.of(3, 4, 1, [2]));
        return [
          a.equals(b),
          a.eql(b),
          a.hash() === b.hash(),
          a.equals(RubyHash.of(1, [2])),
          a.equals(a.toA()),
        ];
      },
    );
  });

  it("tell comparisons apart unless both are empty", () => {
    twin("[{}.compare_by_identity == {}, {1 => 2}.compare_by_identity == {1 => 2}]", () => [
      RubyHash.new().compareByIdentity().equals({}),
      RubyHash.of(1, 2).compareByIdentity().equals(RubyHash.of(1, 2)),
    ]);
  });

  it("compare values with == or with eql?", () => {
    twin(`${KEY}; a, b = {1 => key.new(1)}, {1 => key.new(1)}; [a == b, a.eql?(b)]`, () => {
      const [a, b] = [RubyHash.of(1, new Key(1)), RubyHash.of(1, new Key(1))];
      return [a.equals(b), a.eql(b)];
    });
  });

  it("ask an object that has to_hash", () => {
    twin(
      "o = Object.new; def o.to_hash = nil; def o.==(_) = 1; def o.eql?(_) = 1; [{} == o, {}.eql?(o)]",
      () => {
        const other = new (class {
          toHash() {}
          equals() {
            return 1;
          }
          eql() {
            return 1;
          }
        })();
        return [rb({}).equals(other), rb({}).eql(other)];
      },
    );
  });

  it("cope with hashes that contain themselves", () => {
    twin(
      "a = {}; a[1] = a; b = {}; b[1] = b; [a == b, a.eql?(b), a.hash == b.hash, a.hash == {1 => a}.hash]",
      () => {
        const [a, b] = [RubyHash.new(), RubyHash.new()];
        a.set(1, a);
        b.set(1, b);
        return [
          a.equals(b),
          a.eql(b),
          a.hash() === b.hash(),
          a.hash() === RubyHash.of(1, a).hash(),
        ];
      },
    );
  });
});
