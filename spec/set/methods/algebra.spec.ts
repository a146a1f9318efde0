import { range, rb, RubySet, send } from "ruby-enumerable";
import { attempt, COUNTED, counted, Key, KEY } from "../../enumerator/fixtures";
import { twin, untyped } from "../../support/oracle";

const OTHERS = "[Set[], Set[2, 1], Set[4, 3, 2, 1], Set[3, 2, 1], Set[9, 1], Set[9]]";

const others = () =>
  [[], [2, 1], [4, 3, 2, 1], [3, 2, 1], [9, 1], [9]].map((members) => RubySet.new(members));

const set = RubySet.of(1, 2, 3).freeze();

describe("Set#|, #&, #- and #^", () => {
  it("order their results as Ruby does", () => {
    twin(`s = Set[1, 2, 3]; ${OTHERS}.each { log(s | it, s & it, s - it, s ^ it) }`, (log) =>
      rb(others()).each((o) => log(set.or(o), set.and(o), set.minus(o), set.xor(o))),
    );
  });

  it("take any enumerable, with repeats", () => {
    twin(
      "s = Set[1, 2, 3]; a = [4, 3, 3, 4, 1]; [s + a, s.union(3..4), s.intersection(a), s.difference(a), s ^ a]",
      () => {
        const a = [4, 3, 3, 4, 1];
        return [
          set.plus(a),
          set.union(range(3, 4)),
          set.intersection(a),
          set.difference(a),
          set.xor(a),
        ];
      },
    );
  });

  it("take an object with only each_entry", () => {
    twin(
      "o = Object.new; def o.each_entry = yield(1); %w[| & - ^].map { Set[1, 2].send(it, o) }",
      () => {
        const entries = new (class {
          eachEntry(block: (n: number) => unknown) {
            block(1);
          }
        })();
        return ["|", "&", "-", "^"].map((name) => send(RubySet.of(1, 2), name, [entries]));
      },
    );
  });

  it("keep the one of two equal members that Ruby does", () => {
    twin(
      `${KEY}; a, b = Set[key.new(1, "a")], Set[key.new(1, "b")]; [a | b, a & b, a & b.to_a, a & (b + [1])]`,
      () => {
        const [a, b] = [RubySet.of(new Key(1, "a")), RubySet.of(new Key(1, "b"))];
        return [a.or(b), a.and(b), a.and(b.toA()), a.and(b.plus([1]))];
      },
    );
  });

  it("refuse what cannot be iterated", () => {
    twin(
      "%w[| & - ^ merge subtract replace intersect? disjoint?].product([1, nil]) { |name, x| log(name, (Set[1].send(name, x) rescue $!.message)) }; nil",
      (log) =>
        void rb("| & - ^ merge subtract replace intersect? disjoint?".split(" ")).product(
          [1, null],
          (name, x) =>
            log(
              name,
              attempt(() => send(RubySet.of(1), name, [x])),
            ),
        ),
    );
  });
});

describe("Set's comparisons", () => {
  it("order sets by inclusion", () => {
    twin(`s = Set[1, 2, 3]; ${OTHERS}.map { [s < it, s <= it, s > it, s >= it, s <=> it] }`, () =>
      others().map((o) => [set.lt(o), set.le(o), set.gt(o), set.ge(o), set.compare(o)]),
    );
    twin(
      `s = Set[1, 2, 3]; ${OTHERS}.map { [s.proper_subset?(it), s.subset?(it), s.proper_superset?(it), s.superset?(it)] }`,
      () =>
        others().map((o) => [
          set.isProperSubset(o),
          set.isSubset(o),
          set.isProperSuperset(o),
          set.isSuperset(o),
        ]),
    );
  });

  it("need a set", () => {
    twin("Set[1].subset?([1])", () => set.isSubset(untyped([1])));
    twin("Set[1] > nil", () => set.gt(untyped(null)));
    twin("Set[1] <=> [1]", () => set.compare([1]));
  });
});

describe("Set#intersect? and #disjoint?", () => {
  it("look for a common member", () => {
    twin(`s = Set[1, 2, 3]; ${OTHERS}.map { [s.intersect?(it), s.disjoint?(it.to_a)] }`, () =>
      others().map((o) => [set.intersect(o), set.isDisjoint(o.toA())]),
    );
  });

  it("stop at the first", () => {
    twin(`${COUNTED}; Set[1, 2, 3].intersect?(counted(5))`, (log) =>
      set.intersect(counted(log, 5)),
    );
  });
});

describe("Set#classify", () => {
  it("groups members into sets", () => {
    twin("Set[1, 2, 3].classify { log(it) % 2 }", (log) => set.classify((n) => log(n) % 2));
  });
});

describe("Set#divide", () => {
  it("groups by the answer of a block of one parameter", () => {
    twin("Set[1, 2, 3].divide { it % 2 }", () => set.divide((n) => n % 2));
  });

  it("connects members with a block of two", () => {
    twin("Set[1, 9, 3, 10, 2, 6].divide { |a, b| (a - b).abs == 1 }", () =>
      RubySet.of(1, 9, 3, 10, 2, 6).divide((a, b) => Math.abs(a - b) === 1),
    );
    twin("Set[1, 2, 3].divide { |a, b| log(a, b); a < b }", (log) =>
      set.divide((a, b) => (log(a, b), a < b)),
    );
    twin("Set[1, 2, 3].divide { |a, b| b == a % 3 + 1 }", () =>
      set.divide((a, b) => b === (a % 3) + 1),
    );
  });
});
