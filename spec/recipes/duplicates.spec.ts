import { inspect, proc, range, rb, RubyArray, RubyHash, RubySet } from "ruby-enumerable";
import { differenceCounted } from "ruby-enumerable/extras";
import { twin, type Log } from "../support/oracle";
import { LESS, syms, words } from "./fixtures";

describe("joining two arrays without repeats", () => {
  it("is |, or uniq of +", () =>
    twin("a, b = %w[dog cat had], %w[big fight had]; [a | b, (a + b).uniq]", () => {
      const [a, b] = [words("dog cat had"), words("big fight had")];
      return [a.or(b), a.plus(b).uniq()];
    }));

  it("can subtract before it adds", () =>
    twin("b = %i[obj21 obj22 obj23]; %i[obj11 obj21 obj31] - b + b", () => {
      const b = syms("obj21 obj22 obj23");
      return syms("obj11 obj21 obj31").minus(b).plus(b);
    }));

  it("can intersect the sum with itself", () =>
    twin("all = [*1..5] + [*2..6]; all & all", () => {
      const all = range(1, 5).toA().plus(range(2, 6).toA());
      return all.and(all);
    }));

  class Trio {
    constructor(readonly text: string) {}
    equals(other: Trio) {
      return this.text.slice(0, 7) === other.text.slice(0, 7);
    }
  }
  const trios = (...texts: string[]) => rb(texts).map((text) => new Trio(text));
  const TRIO = "trio = Struct.new(:text) { def ==(other) = text[0, 7] == other.text[0, 7] }";

  it.each(["cat bat rat", "cat rat bat"])(
    "goes by an object's own == in include?, with %s",
    (first) =>
      twin(
        `${TRIO}; a = ['${first}', 'dog hog pig', 'jay bee fly'].map { trio.new(it) }
       b = ['fly bee bat', 'cat bat rat', 'dog hog cat'].map { trio.new(it) }
       [b.concat(a.delete_if { b.include?(it) }), a].map { it.map(&:text) }`,
        () => {
          const [a, b] = [
            trios(first, "dog hog pig", "jay bee fly"),
            trios("fly bee bat", "cat bat rat", "dog hog cat"),
          ];
          return [b.concat(a.deleteIf((e) => b.include(e))), a].map((all) => all.map(proc("text")));
        },
      ),
  );

  it("can push the rest whole, and flatten", () =>
    twin(
      "b = %i[obj21 obj22 obj23]; (b << %i[obj11 obj21 obj31].delete_if { b.any?(it) }).flatten!",
      () => {
        const b = rb<unknown>([...syms("obj21 obj22 obj23")]);
        return b
          .push(syms("obj11 obj21 obj31").deleteIf((e) => b.any((other) => other === e)))
          .flattenBang();
      },
    ));
});

describe("repeated prefixes", () => {
  const names = words(
    "footballs_jumba_10 footballs_jumba_11 footballs_jumba_12 footballs_jumba_14 alpha_romeo_11 alpha_romeo_12 alpha_juliet_10 alpha_juliet_11",
  );
  const prefix = (s: string) => s.slice(0, 10);
  const NAMES = `names = ${inspect(names)}`;

  it("escape a search for whole repeats", () =>
    twin(`${NAMES}; names.detect { names.count(it) > 1 }`, () =>
      names.detect((s) => names.count(s) > 1),
    ));

  it("are listed once by uniq", () =>
    twin(`${NAMES}; names.map { it[0, 10] }.uniq`, () => names.map(prefix).uniq()));

  it("are what a counted difference leaves, where Ruby's own leaves nothing", () =>
    twin(
      `${NAMES}; ${LESS}; a = [*names, 'just once'].map { it[0, 10] }; [less[a, a.uniq], less[a, a.uniq].uniq, a.difference(a.uniq)]`,
      () => {
        const a = names.plus(["just once"]).map(prefix);
        const repeats = differenceCounted(a, a.uniq());
        return [repeats, repeats.uniq(), a.difference(a.uniq())];
      },
    ));

  it("can be noted in a Hash, with their owners", () =>
    twin(
      `${NAMES}; g = names.group_by { it[0, 10] }.select { _2.size > 1 }; [g.values.flatten, g.keys]`,
      () => {
        const [firsts, owners] = [RubyHash.new<string, string>(), RubyHash.new<string, true>()];
        names.each((s) => {
          const first = firsts.get(prefix(s));
          if (first) rb([first, s]).each((owner) => owners.set(owner, true));
          else firsts.set(prefix(s), s);
        });
        return [owners.keys(), owners.keys().map(prefix).uniq()];
      },
    ));
});

describe("scoring a guess in Mastermind", () => {
  const pairs = rb([3, 2, 3, 3]).zip([2, 4, 2, 3]);
  const PAIRS = "pairs = [3, 2, 3, 3].zip([2, 4, 2, 3])";
  const misplaced = () =>
    pairs
      .reject((a, b) => a === b)
      .transpose()
      .map((column) => rb(column));

  it("counts the pairs that agree", () =>
    twin(`${PAIRS}; [pairs, pairs.count { |a, b| a == b }]`, () => [
      pairs,
      pairs.count((a, b) => a === b),
    ]));

  it("crosses the others off one at a time, as differenceCounted does", () =>
    twin(`${PAIRS}; ${LESS}; [less[*pairs.reject { _1 == _2 }.transpose]] * 2`, () => {
      const [secret, guess] = misplaced();
      const counted = differenceCounted(secret, guess);
      guess.each((n) => {
        const i = secret.index(n);
        if (i !== null) secret.deleteAt(i);
      });
      return [secret, counted];
    }));

  it("cannot tell equal digits apart by index, but can by each_with_index", () =>
    twin(
      "a = [1, 3, 3, 4]; [a.map { a.index(it) }, a.each_with_index.map { _2 }, a[1], a[2], a & [2, 4, 2, 3]]",
      () => {
        const a = rb([1, 3, 3, 4]);
        return [
          a.map((n) => a.index(n)),
          a.eachWithIndex().map((_, i) => i),
          a.get(1),
          a.get(2),
          a.and([2, 4, 2, 3]),
        ];
      },
    ));
});

describe("uniq without uniq", () => {
  const sorted = rb([1, 2, 3, 3, 3, 4]);

  it("goes through a Set", () =>
    twin("Set.new([1, 2, 3, 3, 3, 4]).to_a", () => RubySet.new(sorted).toA()));

  it("compares neighbours, if they are sorted", () =>
    twin("[1, 2, 3, 3, 3, 4].uniq", () =>
      sorted.eachCons(2).withObject(sorted.first(1), ([a, b], all) => a === b || all.push(b)),
    ));

  it("takes the keys of groups", () =>
    twin(
      "g = [3, 5, 1, 3, 4, 1, 1].group_by(&:itself); [g, g.select { |_, all| all.size > 1 }.keys, g.keys]",
      () => {
        const g = rb([3, 5, 1, 3, 4, 1, 1]).groupBy(proc("itself"));
        return [g, g.select((_, all) => all.length > 1).keys(), g.keys()];
      },
    ));

  it("pushes what is not included yet", () =>
    twin("[1, 2, 1, 4, 5].uniq", () =>
      rb<unknown>([]).tap((all) => rb([1, 2, 1, 4, 5]).each((n) => all.include(n) || all.push(n))),
    ));

  it("is | with an empty array, while Array.new only copies", () =>
    twin("a = [1, 3, 4, 5, 6, 6, 6, 1]; [a | Array.new, Array.new(a)]", () => {
      const a = rb([1, 3, 4, 5, 6, 6, 6, 1]);
      return [a.or(RubyArray.new()), RubyArray.new(a)];
    }));
});

describe("telling the last of equal elements", () => {
  const list = () => words("A B B C D D");
  const TOLD = "a = %w[A B B C D D]; a.each_with_index { |e, i| log e, a.rindex(e) == i }; nil";
  const tell = (log: Log, run: string[]) =>
    rb(run).eachWithIndex((e, i) => log(e, i === run.length - 1));

  it("can shift, and count what remains", () =>
    twin(TOLD, (log) => {
      for (const a = list(); !a.isEmpty();) {
        const e = a.shift();
        log(e, a.count(e) === 0);
      }
    }));

  it("can go through groups", () =>
    twin(
      TOLD,
      (log) =>
        void list()
          .groupBy((e) => e)
          .each((_, run) => tell(log, run)),
    ));

  it("can go through runs", () =>
    twin(
      TOLD,
      (log) =>
        void list()
          .chunkWhile(proc("=="))
          .each((run) => tell(log, run)),
    ));

  it("sees those runs as arrays", () =>
    twin("%w[A B B C D D].chunk_while { |a, b| a == b }.to_a", () =>
      list()
        .chunkWhile((a, b) => a === b)
        .toA(),
    ));

  it("can look at the next index", () =>
    twin(TOLD, (log) => {
      const a = list();
      a.eachIndex((i) => log(a.get(i), a.get(i + 1) !== a.get(i)));
    }));
});

describe("removing the last of equal elements", () => {
  it.each(["A B B C D D", "A B D C B D"])(
    "handles them in order in %s, and leaves the rest",
    (text) =>
      twin(`a = %w[${text}]; a.reject.with_index { |e, i| a.rindex(e) == i && log(e) }`, (log) =>
        words(text).tap((a) =>
          a
            .eachWithIndex()
            .reverseEach()
            .uniq(proc("first"))
            .reverseEach((e, _) => log(e))
            .each((_, i) => a.deleteAt(i)),
        ),
      ),
  );

  it("finds them by uniq from the end", () =>
    twin("e = %w[A B B C D D].each_with_index.reverse_each; [e, e.to_a, e.uniq(&:first)]", () => {
      const e = words("A B B C D D").eachWithIndex().reverseEach();
      return [e, e.toA(), e.uniq(proc("first"))];
    }));
});

describe("the keys of a counting Hash", () => {
  it("are the distinct elements", () =>
    twin("%w[A B B C D D].tally.select { |_, n| n > 0 }.keys", () =>
      words("A B B C D D")
        .reduce(RubyHash.new<string, number>(0), (h, e) => h.tap(() => h.set(e, h.get(e) + 1)))
        .select((_, n) => n > 0)
        .keys(),
    ));
});

describe("rows that are the same in any order", () => {
  const rows = (text: string) => words(text).map((row) => rb([...row]));
  const ROWS = "rows = %w[abc abd bcd].map(&:chars)";
  const MORE = "rows = %w[abc abd bcd acb cab eab cbd].map(&:chars)";
  const more = rows("abc abd bcd acb cab eab cbd");

  it("are equal as Sets", () =>
    twin(`${ROWS}; %w[bac bae].map { rows.map(&:to_set).include?(it.chars.to_set) }`, () =>
      rows("bac bae").map((row) => rows("abc abd bcd").map(proc("to_set")).include(row.toSet())),
    ));

  it("are one to uniq, as Sets", () =>
    twin(`${MORE}; rows.reverse.map(&:to_set).uniq.map(&:to_a)`, () =>
      more.reverse().map(proc("to_set")).uniq().map(proc("to_a")),
    ));

  it("keep their order in a Set of Sets", () =>
    twin(
      `${MORE}; rows.each_with_object(Set.new) { |row, all| all << row.to_set }.map(&:to_a)`,
      () =>
        more
          .eachWithObject(RubySet.new<RubySet<string>>(), (row, all) => all.add(row.toSet()))
          .map(proc("to_a")),
    ));

  it("are equal once each is sorted", () =>
    twin(
      `${ROWS}; %w[bac baf].map(&:chars).each { rows << it unless rows.map(&:sort).include?(it.sort) }; rows`,
      () =>
        rows("abc abd bcd").tap((all) =>
          rows("bac baf").each((row) => all.map(proc("sort")).include(row.sort()) || all.push(row)),
        ),
    ));

  it("are added to a Set only once", () =>
    twin("all = Set.new; %w[abc cba dab].each { log all << Set.new(it.chars) }; nil", (log) => {
      const all = RubySet.new();
      rows("abc cba dab").each((row) => log(all.add(RubySet.new(row))));
    }));
});
