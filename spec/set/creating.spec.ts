import { inspect, range, rb, RubyArray, RubyHash, RubySet, send } from "ruby-enumerable";
import { Part, PART, several, SEVERAL } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("Set.new and Set.[]", () => {
  it("drop repeats by contents, and keep the order", () => {
    twin(
      "[Set.new, Set.new(nil), Set.new([2, 1, 2]), Set.new({1 => 2}), Set.new(1..3) { it / 2 }, Set[[1], [1], nil], Set[Set[1, 2], Set[2, 1]]]",
      () => [
        RubySet.new(),
        RubySet.new(null),
        RubySet.new([2, 1, 2]),
        RubySet.new(RubyHash.of(1, 2)),
        RubySet.new(range(1, 3), (n) => n >> 1),
        RubySet.of([1], [1], null),
        RubySet.of(RubySet.of(1, 2), RubySet.of(2, 1)),
      ],
    );
  });

  it("pack several values", () => {
    twin(`${SEVERAL}; Set.new(several)`, () => RubySet.new(several()));
  });

  it("take an object with only each, and its first value", () => {
    twin("o = Object.new; def o.each = yield(1, 2); Set.new(o)", () =>
      RubySet.new({ each: (block: (a: number, b: number) => unknown) => block(1, 2) }),
    );
  });

  it("do not ask for a size", () => {
    twin(`${PART}; Set.new(part.new("a"))`, (log) => RubySet.new(new Part(log, "a")));
  });

  it("refuse what cannot be iterated", () => {
    twin("Set.new(1)", () => RubySet.new(untyped(1)));
    twin('Set.new("ab")', () => RubySet.new(untyped("ab")));
    twin("Set.new(false)", () => RubySet.new(untyped(false)));
  });
});

describe("Set#inspect, #to_s and #join", () => {
  it("show the members, and a set inside itself", () => {
    twin('s = Set[1, "a"]; s << s; [s, s.to_s]', () => {
      const s = RubySet.of<unknown>(1, "a");
      s.add(s);
      return [s, s.toS()];
    });
  });

  it("join nested members", () => {
    twin('[Set[1, [2, 3]].join("-"), Set[1, 2].join, Set[Set[1, 2], 3].join("-")]', () => [
      RubySet.of(1, [2, 3]).join("-"),
      RubySet.of(1, 2).join(),
      RubySet.of(RubySet.of(1, 2), 3).join("-"),
    ]);
  });
});

describe("Set's questions", () => {
  it("count and find members", () => {
    twin(
      "s = Set[[1], nil]; [s.size, s.length, s.empty?, s.include?([1]), s.member?(1), s === nil, [1, nil].grep(s), s.to_a]",
      () => {
        const s = RubySet.of([1], null);
        return [
          s.size(),
          s.length(),
          s.isEmpty(),
          s.include([1]),
          s.member(1),
          s.caseEquals(null),
          rb([1, null]).grep(s),
          s.toA(),
        ];
      },
    );
  });

  it("ignore order in ==, eql? and hash", () => {
    twin(
      "a, b = Set[1, [2]], Set[[2], 1]; [a == b, a.eql?(b), a.hash == b.hash, a == [1, [2]], a == b.dup.compare_by_identity, Set[] == Set[].compare_by_identity]",
      () => {
        const [a, b] = [RubySet.of(1, [2]), RubySet.of([2], 1)];
        return [
          a.equals(b),
          a.eql(b),
          a.hash() === b.hash(),
          a.equals([1, [2]]),
          a.equals(b.dup().compareByIdentity()),
          RubySet.of().equals(RubySet.of().compareByIdentity()),
        ];
      },
    );
  });
});

describe("Set#to_set", () => {
  it("answers itself without a block", () => {
    twin("s = Set[1]; [s.to_set.equal?(s), s.to_set { -it }]", () => {
      const s = RubySet.of(1);
      return [s.toSet() === s, s.toSet((n) => -n)];
    });
  });
});

describe("a derived Set", () => {
  const CALLS = [
    ["dup"],
    ["flatten"],
    ["to_set"],
    ["|", [2]],
    ["&", [1]],
    ["-", [2]],
    ["^", [2]],
    ["replace", [2]],
    ["map!"],
    ["flatten!"],
  ];

  it("has the class and the comparison that Ruby gives it", () => {
    twin(
      `class Sub < Set::CoreSet; end; ${inspect(CALLS)}.each { |name, *args| r = Sub[1, Set[]].compare_by_identity.send(name, *args, &(proc { 1 } if name == "map!")); log(name, r.is_a?(Sub), r.compare_by_identity?) }; nil`,
      (log) => {
        class Sub extends RubySet {}
        for (const [name, ...args] of CALLS) {
          const r = send(
            Sub.of(1, RubySet.of()).compareByIdentity(),
            String(name),
            args,
            name === "map!" ? () => 1 : null,
          ) as RubySet;
          log(name, r instanceof Sub, r.isCompareByIdentity());
        }
      },
    );
  });
});

test("an Array is read from the inside by the methods that add, whatever its each does", () => {
  class Loud extends RubyArray<number> {}
  Object.assign(Loud.prototype, { each: (block: (n: number) => void) => block(9) });
  twin(
    "a = Class.new(Array) { def each = yield(9) }[1]; [Set.new(a), Set.new(a) { it }, Set[].merge(a), Set[] | a, Set[] ^ a, Set[].replace(a), Set[1, 9] - a]",
    () => {
      const [a, empty] = [new Loud([1]), () => RubySet.new<number>()];
      return [
        RubySet.new(a),
        RubySet.new(a, (n) => n),
        empty().merge(a),
        empty().or(a),
        empty().xor(a),
        empty().replace(a),
        RubySet.of(1, 9).minus(a),
      ];
    },
  );
});
