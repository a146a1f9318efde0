import { breakable, Enumerator, Random, range, rb, RubyHash, RubySet, send } from "ruby-enumerable";
import { twin, untyped } from "../../support/oracle";

describe("Hash", () => {
  it("takes a symbol for its default proc, but not a Hash", () => {
    twin("h = {}; h.default_proc = :assoc; h[1]", () => {
      const hash = rb({});
      hash.setDefaultProc(untyped(Symbol.for("assoc")));
      return send(hash, "[]", [1]);
    });
    twin("{}.default_proc = {}", () => rb({}).setDefaultProc(untyped(rb({}))));
  });

  it("does not bring back a key that the block of merge! deleted", () => {
    twin('h = {"a" => 1, "b" => 2}; h.merge!({"a" => 5}) { |key| h.delete(key); 9 }', () => {
      const hash = rb({ a: 1, b: 2 });
      return hash.mergeBang({ a: 5 }, (key) => (hash.delete(key), 9));
    });
  });

  it("names false itself when the block of to_h answers it", () => {
    twin('{"a" => 1}.to_h { false }', () => rb({ a: 1 }).toH(() => untyped(false)));
  });
});

describe("Set", () => {
  it("is emptied before replace reads an enumerable", () => {
    twin("s = Set[5]; s.replace(Enumerator.new { |y| y << s.size; y << s.size })", () => {
      const set = RubySet.of(5);
      return set.replace(new Enumerator<number>((y) => y.push(set.size()).push(set.size())));
    });
  });

  it.each(["select!", "reject!", "keep_if", "delete_if", "map!"])(
    "finishes %s though the block freezes it",
    (name) => {
      twin(`s = Set[1, 2, 3]; s.${name} { |n| s.freeze; n.odd? }`, () => {
        const set = RubySet.of(1, 2, 3);
        return send(set, name, [], (n: number) => (set.freeze(), n % 2 === 1));
      });
    },
  );

  it("looks its members up in the other set for <=>", () => {
    twin("Set[[1]].compare_by_identity <=> Set[[1]]", () =>
      RubySet.of([1])
        .compareByIdentity()
        .compare(RubySet.of([1])),
    );
  });

  it("shows map! as collect!", () => {
    twin("Set[1].map!", () => RubySet.of(1).mapBang());
  });
});

describe("Range", () => {
  it("includes every number and no string when it has neither end", () => {
    twin("(nil..nil).include?(1.5)", () => send(range(null, null), "include?", [1.5]));
    twin('(nil..nil).include?("a")', () => send(range(null, null), "include?", ["a"]));
  });

  it("rounds the middle of huge Integers down in bsearch", () => {
    twin("(-(2**64)..1).bsearch { |n| break n }", () =>
      breakable((stop) => range(-(2n ** 64n), 1n).bsearch(stop)),
    );
  });

  it("includes its end if it runs backwards between two characters", () => {
    twin('("c".."b").include?("b")', () => range("c", "b").include("b"));
  });

  it("adds the sum of its Integers to an initial Float in one go", () => {
    twin("(1..4).sum(0.1)", () => range(1, 4).sum(0.1));
  });

  it("steps through strings with + if the step is huge", () => {
    twin('("a".."e").step(2**64).to_a', () =>
      range("a", "e")
        .step(untyped(2n ** 64n))
        .toA(),
    );
  });

  it("takes no elements without asking whether it can be iterated", () => {
    twin("([1]..).take(0)", () => range([1], null).take(0));
  });

  it("iterates for max with a count when it has no beginning", () => {
    twin('(.."b").max(0)', () => range(null, "b").max(0));
  });

  it("counts through strings of digits, keeping their width", () => {
    twin('("08".."011").to_a', () => range("08", "011").toA());
  });

  it("names the class of nil in overlap?", () => {
    twin("(1..2).overlap?(nil)", () => range(1, 2).overlap(untyped(null)));
  });

  it("is not frozen once it is duplicated", () => {
    twin("(1..2).dup.frozen?", () => range(1, 2).dup().isFrozen());
  });
});

describe("Integer", () => {
  it("shifts zero by any width", () => {
    twin("0 << 2**64", () => send(0, "<<", [2n ** 64n]));
  });

  it("takes only an Integer for lcm", () => {
    twin("1.lcm(nil)", () => send(1, "lcm", [null]));
  });

  it("refuses a Float in a bit operation", () => {
    twin("1 ^ 0.5", () => send(1, "^", [0.5]));
    twin("1 >> Float::INFINITY", () => send(1, ">>", [Infinity]));
  });
});

describe("Float", () => {
  it("refuses a remainder by zero", () => {
    twin("2.5.send(:%, 0)", () => send(2.5, "%", [0]));
  });
});

describe("Time", () => {
  it("adds what converts with to_int, but no Time", () => {
    twin("Time.at(0).utc + Class.new { def to_int = 2 }.new", () =>
      send(new Date(0), "+", [{ toInt: () => 2 }]),
    );
    twin("Time.at(0) + Time.at(3)", () => send(new Date(0), "+", [new Date(3000)]));
  });
});

describe("Random", () => {
  it("counts the arguments of ==", () => {
    twin("Random.new(1).==(1, 2)", () => send(new Random(1), "==", [1, 2]));
  });
});

describe("Hash#merge! whose block freezes the Hash", () => {
  it("goes on for as long as no value changes", () => {
    twin("h = {1 => 9, 2 => 2}; h.merge!(h.dup) { |key| log(key); h.freeze; 9 }", (log) => {
      const hash = RubyHash.of(1, 9, 2, 2);
      return hash.mergeBang(hash.dup(), (key) => (log(key), hash.freeze(), 9));
    });
  });
});

describe("errors for unusual values", () => {
  it("blames an iteration before the argument of Hash#replace", () => {
    twin("h = { 1 => 2 }; h.each { h.replace([]) }", () => {
      const hash = RubyHash.of(1, 2);
      return hash.each(() => send(hash, "replace", [[]]));
    });
  });

  it("names a class that dig cannot enter", () => {
    twin("[Hash].dig(0, 1)", () => rb([RubyHash]).dig(0, 1));
  });

  it("names the infinity that a Time cannot lose", () => {
    twin("Time.at(0).utc - -Float::INFINITY", () => send(new Date(0), "-", [-Infinity]));
  });

  it("does not take an object with to_int for a member of nil..nil", () => {
    twin("(nil..nil).include?(Class.new { def to_int = 2 }.new)", () =>
      range(null, null).include({ toInt: () => 2 }),
    );
  });
});

describe("a Range of single characters", () => {
  it("includes what Ruby's does, without going through them", () => {
    const texts = ["", "a", "b", "d", "e", "bb", "é"];
    twin(
      `["b".."d", "b"..."d", "d".."b", "b"..."b"].map { |r| ${JSON.stringify(texts)}.map { r.include?(it) } }`,
      () =>
        [range("b", "d"), range("b", "d", true), range("d", "b"), range("b", "b", true)].map((r) =>
          texts.map((text) => r.include(text)),
        ),
    );
  });
});
