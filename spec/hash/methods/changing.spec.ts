import { inspect, rb, RubyHash, RuntimeError, send, sym } from "ruby-enumerable";
import { attempt, Key, KEY } from "../../enumerator/fixtures";
import { twin, untyped } from "../../support/oracle";

describe("Hash#[]= and #store", () => {
  it("keep the place and the first of two equal keys", () => {
    twin(
      `${KEY}; h = {key.new(1, "old") => 1, key.new(2) => 2}; [h.store(key.new(1, "new"), 3), h]`,
      () => {
        const h = RubyHash.of(new Key(1, "old"), 1, new Key(2), 2);
        return [h.store(new Key(1, "new"), 3), h];
      },
    );
  });

  it("put a deleted key last", () => {
    twin("h = {1 => 1, 2 => 2}; h.delete(1); h[1] = 3; h", () =>
      RubyHash.of(1, 1, 2, 2).tap((h) => {
        h.delete(1);
        h.set(1, 3);
      }),
    );
  });
});

describe("Hash#delete and #shift", () => {
  it("answer what they removed, and never the default", () => {
    twin(
      "h = Hash.new(9).update(1 => 2, 3 => 4); [h.delete(3), h.delete(3), h.delete(3) { -it }, h.shift, h.shift]",
      () => {
        const h = RubyHash.new<number, number>(9).update(RubyHash.of(1, 2, 3, 4));
        return [h.delete(3), h.delete(3), h.delete(3, (key) => -key), h.shift(), h.shift()];
      },
    );
  });
});

describe("Hash#clear and #replace", () => {
  it("keep the default, or take the other's", () => {
    twin(
      "a = Hash.new(1).update(1 => 2); b = Hash.new(2).compare_by_identity; [a.clear.default, a.replace(b).default, a.compare_by_identity?, a.replace({}).default, a.compare_by_identity?]",
      () => {
        const a = RubyHash.new(1).update(RubyHash.of(1, 2));
        const b = RubyHash.new(2).compareByIdentity();
        return [
          a.clear().default(),
          a.replace(b).default(),
          a.isCompareByIdentity(),
          a.replace({}).default(),
          a.isCompareByIdentity(),
        ];
      },
    );
  });

  it("refuse what is no hash", () => {
    twin("{}.replace([])", () => rb({}).replace(untyped([])));
  });
});

describe("Hash#merge, #merge! and #update", () => {
  it("take several hashes, from left to right", () => {
    twin(
      'h = {"a" => 1}; [h.merge({"b" => 2}, {"a" => 3}), h.dup, h.update({"c" => 4}).equal?(h), h]',
      () => {
        const h = rb({ a: 1 });
        return [h.merge({ b: 2 }, { a: 3 }), h.dup(), h.update({ c: 4 }) === h, h];
      },
    );
  });

  it("ask the block only about clashes", () => {
    twin(
      '{"a" => 1}.merge({"a" => 2, "b" => 3}, {"b" => 4}) { |k, x, y| log(k, x, y); x + y }',
      (log) => rb({ a: 1 }).merge({ a: 2, b: 3 }, { b: 4 }, (key, x, y) => (log(key, x, y), x + y)),
    );
    twin('h = {"a" => 1}; h.merge!(h) { |_, x, y| x + y }', () => {
      const h = rb({ a: 1 });
      return h.mergeBang(h, (_, x, y) => x + y);
    });
  });

  it("give the block the key that Ruby does", () => {
    twin(`${KEY}; {key.new(1, "old") => 1}.merge({key.new(1, "new") => 2}) { |k| log(k) }`, (log) =>
      RubyHash.of(new Key(1, "old"), 1).merge(RubyHash.of(new Key(1, "new"), 2), (key) => log(key)),
    );
  });

  it("convert with to_hash", () => {
    twin(
      "o = Object.new; def o.to_hash = {1 => 2}; [{}.merge(o), {}.replace(o), {1 => 2} <= o, {1 => 1}.transform_keys(o)]",
      () => {
        const o = new (class {
          toHash() {
            return RubyHash.of(1, 2);
          }
        })();
        return [
          rb({}).merge(o),
          RubyHash.new().replace(o),
          RubyHash.of(1, 2).le(o),
          RubyHash.of(1, 1).transformKeys(o),
        ];
      },
    );
  });

  it("keep what was merged before an error", () => {
    twin('h = {"a" => 1}; [(h.update({"b" => 2}, 3) rescue $!.message), h]', () => {
      const h = rb({ a: 1 });
      return [attempt(() => h.update({ b: 2 }, untyped(3))), h];
    });
  });

  it("refuse a block that adds a key", () => {
    twin('h = {"a" => 1}; h.update({"a" => 2}) { h["z"] = 3 }', () => {
      const h = rb({ a: 1 });
      return h.update({ a: 2 }, () => h.set("z", 3));
    });
  });
});

describe("Hash#default= and #default_proc=", () => {
  it("replace each other", () => {
    twin(
      "h = Hash.new(1); h.default_proc = proc { |_, k| k }; log(h.default, h[5], h.default_proc.call(h, 6)); h.default = 2; [h.default_proc, h[5]]",
      (log) => {
        const h = RubyHash.new<number, number>(1);
        h.setDefaultProc((_, key) => key);
        log(h.default(), h.get(5), h.defaultProc()?.(h, 6));
        h.setDefault(2);
        return [h.defaultProc(), h.get(5)];
      },
    );
    twin("h = Hash.new(1); h.default_proc = nil; h[0]", () =>
      RubyHash.new(1)
        .tap((h) => h.setDefaultProc(null))
        .get(0),
    );
  });

  it("refuse what is no proc", () => {
    twin("{}.default_proc = 1", () => rb({}).setDefaultProc(untyped(1)));
  });
});

describe("Hash#rehash", () => {
  it("finds changed keys again, and merges those that are now equal", () => {
    twin("a = [1]; h = {a => 1, [2] => 2}; a[0] = 2; [h.size, h.rehash, h[a]]", () => {
      const a = [1];
      const h = RubyHash.of(a, 1, [2], 2);
      a[0] = 2;
      return [h.size(), h.rehash(), h.get(a)];
    });
  });
});

describe("Hash#compare_by_identity", () => {
  it("tells equal arrays apart, but not numbers or symbols", () => {
    twin(
      "a = [1]; h = {a => 1, 2 => 2, :s => 3}.compare_by_identity; h[[1]] = 4; [h, h.values_at(a, [1], 2, :s), h.assoc([1])]",
      () => {
        const a = [1];
        const h = RubyHash.of(a, 1, 2, 2, sym("s"), 3).compareByIdentity();
        h.set([1], 4);
        return [h, h.valuesAt(a, [1], 2, sym("s")), h.assoc([1])];
      },
    );
  });
});

describe("a Hash that is being iterated", () => {
  const CHANGES: [string, unknown[]][] = [
    ["[]=", [9, 9]],
    ["[]=", [3, 9]],
    ["delete", [3]],
    ["shift", []],
    ["clear", []],
    ["rehash", []],
    ["compare_by_identity", []],
    ["replace", [RubyHash.of(7, 8)]],
    ["update", [RubyHash.of(7, 8)]],
    ["compact!", []],
    ["freeze", []],
  ];

  const ITERATORS = [
    "each",
    "each_key",
    "any?",
    "select",
    "reject",
    "select!",
    "reject!",
    "keep_if",
    "delete_if",
    "transform_values",
    "transform_keys",
    "transform_keys!",
    "map",
  ];

  function changeDuring(iterator: string) {
    for (const [name, args] of CHANGES)
      twin(
        `h = {1 => 2, 3 => 4}; [(h.${iterator} { |*a| log(a); h.send(:"${name}", *${inspect(args)}); nil } rescue $!.message), h]`,
        (log) => {
          const h = RubyHash.of(1, 2, 3, 4);
          return [
            attempt(() => send(h, iterator, [], (...a) => void (log(a), send(h, name, args)))),
            h,
          ];
        },
      );
  }

  it.each(ITERATORS)("allows and refuses Ruby's changes during %s", changeDuring);

  // Ruby writes to the entry that is gone, which can corrupt its memory, so it is not asked.
  it("does not bring back an entry that the block of transform_values! deleted", () => {
    const hash = RubyHash.of(1, 2, 3, 4);
    hash.transformValuesBang((value) => (hash.delete(1), value * 10));
    expect(hash.inspect()).toBe("{3 => 40}");
  });

  it("takes new keys again after a break or an error", () => {
    twin('h = {1 => 2}; h.first; (h.each { raise "bad" } rescue 0); h[3] = 4', () => {
      const h = RubyHash.of(1, 2);
      h.first();
      attempt(() =>
        h.each(() => {
          throw new RuntimeError("bad");
        }),
      );
      return h.set(3, 4);
    });
  });
});

describe("a frozen Hash", () => {
  const MUTATIONS: [string, ...unknown[]][] = [
    ["store", 1, 2],
    ["delete", 1],
    ["shift"],
    ["clear"],
    ["rehash"],
    ["compare_by_identity"],
    ["replace", {}],
    ["update"],
    ["compact!"],
    ["default=", 1],
    ["default_proc=", null],
    ["select!"],
    ["reject!"],
    ["keep_if"],
    ["delete_if"],
    ["transform_values!"],
    ["transform_keys!"],
  ];

  it.each(MUTATIONS.map(([name, ...args]) => [name, args] as const))(
    "refuses %s even when nothing would change",
    (name, args) => {
      twin(`{}.freeze.send(:"${name}", *${inspect(args)}) { }`, () =>
        send(rb({}).freeze(), name, args, () => null),
      );
    },
  );
});
