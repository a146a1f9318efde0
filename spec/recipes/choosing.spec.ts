import {
  compare,
  eachChar,
  inspect,
  proc,
  Random,
  range,
  rb,
  respondTo,
  RubyArray,
  RubyHash,
} from "ruby-enumerable";
import { fillNils, maxesBy } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { symHash, words } from "./fixtures";

describe("all the elements that tie for the maximum", () => {
  const scores = rb([
    ["a", 1],
    ["b", 3],
    ["c", 2],
    ["d", 3],
  ]);
  const SCORES = "a = %w[a b c d].zip([1, 3, 2, 3])";
  const TOP = `${SCORES}; a.select { it[1] == a.map(&:last).max }`;
  const tied = (list: string, key: string) => `${list}.group_by(${key}).max_by(&:first).last`;

  it("lead a descending sort", () =>
    twin(`${TOP}.reverse`, () => {
      const sorted = scores.sortBy((_, n) => n).reverse();
      return sorted.takeWhile(([, n]) => n === sorted.dig(0, 1));
    }));

  it("match the one that max_by finds", () =>
    twin(TOP, () => scores.select(([, n]) => n === scores.maxBy(([, m]) => m)?.[1])));

  it("are the group with the greatest key", () =>
    twin(TOP, () => {
      const groups = scores.groupBy(([, n]) => n);
      return groups.get(groups.keys().max() ?? 0);
    }));

  it("can be kept in one pass", () =>
    twin(tied("[2, 4, 3, 4, 1, 2, 5, 3, 5, 1]", "&:itself"), () =>
      rb([2, 4, 3, 4, 1, 2, 5, 3, 5, 1]).eachWithObject(rb<number>([]), (n, best) => {
        const sign = compare(n, best.first()) ?? 1;
        if (sign > 0) best.replace([n]);
        else if (sign === 0) best.push(n);
      }),
    ));

  it("are maxesBy of numbers", () =>
    twin(tied("[2, 4, 3, 4, 1, 2, 5, 3, 5, 1]", "&:itself"), () =>
      maxesBy([2, 4, 3, 4, 1, 2, 5, 3, 5, 1], proc("itself")),
    ));

  it("are maxesBy of a count of letters", () =>
    twin(
      tied("%w[style assets misty assist corgi bossy bosses chess]", "&-> { it.count('s') }"),
      () =>
        maxesBy(words("style assets misty assist corgi bossy bosses chess"), (s) =>
          eachChar(s).count("s"),
        ),
    ));

  it("are maxesBy of lengths", () =>
    twin(tied("%w[house car mouse]", "&:length"), () =>
      maxesBy(words("house car mouse"), proc("length")),
    ));

  it("are maxesBy of a Hash's values", () =>
    twin(tied("{a: 1, b: 3, c: 2, d: 3, e: 1}", "&:last"), () =>
      maxesBy(symHash({ a: 1, b: 3, c: 2, d: 3, e: 1 }), proc("last")),
    ));

  it("are not looked for by a max_by without a block", () =>
    twin("[1, 2, 3].max_by.map { 2 * it }", () =>
      rb([1, 2, 3])
        .maxBy()
        .map((n) => 2 * n),
    ));
});

describe("the names with the most votes", () => {
  const names = words("Kinder Twix Mars");

  it.each([[[0, 2, 1]], [[2, 2, 1]], [[1, 1, 1]], [[2, 2, 0]]])(
    "are picked by index from %j",
    (list) =>
      twin(
        `a = [${list}]; [%w[Kinder Twix Mars].zip(a).filter_map { _1 if _2 == a.max }] * 4`,
        () => {
          const votes = rb(list);
          const won = (i: number) => votes.get(i) === votes.max();
          return [
            names.valuesAt(...votes.eachIndex().select(won)),
            votes
              .map()
              .withIndex((_, i) => (won(i) ? names.get(i) : null))
              .compact(),
            names.select().withIndex((_, i) => won(i)),
            names.valuesAt(...maxesBy(votes.eachIndex(), (i) => votes.get(i))),
          ];
        },
      ),
  );

  it("are more than the index of the maximum gives", () =>
    twin("a = [2, 2, 0]; %w[Kinder Twix Mars][a.index(a.max)]", () => {
      const votes = rb([2, 2, 0]);
      return names.get(votes.index(votes.max()) ?? 0);
    }));
});

describe("filling nils from their neighbours", () => {
  type Gappy = RubyArray<number | null>;
  const _ = null;
  const NEAREST =
    "nearest = ->(a) { a.each_index.map { |i| j = a.each_index.select { a[it] }.min_by { [(it - i).abs, it] }; j && a[j] } }";
  const fromLeft = (a: Gappy) => a.map().withIndex((n, i) => n ?? (i > 0 ? a.get(i - 1) : null));

  it.each([
    [[1, 2, 3, 4, 5]],
    [[1, 2, 3, _, 5]],
    [[_, 2, 3, 4, 5]],
    [[1, _, _, 4, 5]],
    [[1, _, _, _, 5]],
    [[_, _, 3, _, _]],
    [[_, _, _, _, _]],
  ])("is fillNils of %j, or a step from each side until none is left", (list) =>
    twin(`${NEAREST}; [nearest[${inspect(list)}]] * 2`, () => {
      let a: Gappy = rb(list);
      while (a.any() && a.include(null)) a = fromLeft(fromLeft(a).reverse()).reverse();
      return [fillNils(list), a];
    }),
  );

  it("may be no more than a zero for each", () =>
    twin("[1, 2, 3, nil, 5].map { it || 0 }", () => rb([1, 2, 3, _, 5]).map((n) => n ?? 0)));

  it("reaches one step when zipped with both neighbours", () =>
    twin(
      `a = [nil, 1, 2, nil, nil, 3, 4, nil, nil, nil, 5, 6, nil]
       [[nil, *a, nil].each_cons(3).map { |before, n, after| n || before || after }] * 2`,
      () => {
        const a = rb([_, 1, 2, _, _, 3, 4, _, _, _, 5, 6, _]);
        const triples = a.zip(rb([_]).plus(a.take(a.length() - 1)), a.drop(1));
        return [
          triples.map((triple) => rb(triple).compact()).map(proc("first")),
          triples.map((triple) => rb(triple).find((n) => n !== null)),
        ];
      },
    ));

  it("can carry the last value forward instead", () =>
    twin(
      `[[1, 2, 3, nil, 5], [1, nil, nil, 4, 5], [nil, nil, nil, 4, 5]].map { |a|
         a.each_index.map { a[..it].compact.last || a.compact.first } }`,
      () =>
        [
          [1, 2, 3, _, 5],
          [1, _, _, 4, 5],
          [_, _, _, 4, 5],
        ].map((list) =>
          rb(list).inject(rb<unknown>([]), (all, n) =>
            all.push(n ?? all.last() ?? rb(list).find((e) => e)),
          ),
        ),
    ));

  it("can pick a side at random", () =>
    twin(
      "a = [1, nil, nil, 4, 5]; r = Random.new(7); a.each_index { a[it] ||= a[it + 2 * r.rand(2) - 1] } while a.index(nil); a",
      () => {
        const [a, random] = [rb([1, _, _, 4, 5]), Random.new(7)];
        while (a.index(null) !== null)
          a.eachIndex((i) => a.get(i) ?? a.set(i, a.get(i + 2 * random.rand(2) - 1)));
        return a;
      },
    ));

  it("can be guessed among permutations, which * joins", () =>
    twin("[*1..5].permutation(5).map { it * ',' }.grep(/^1,.,.,4,5/)", () =>
      range(1, 5)
        .toA()
        .permutation(5)
        .map((p) => rb(p).times(","))
        .grep(/^1,.,.,4,5/),
    ));
});

describe("choosing the method for a loop", () => {
  const numbers = rb([1, 2, 3]);

  it("needs an object with each", () =>
    twin("['Hello World', 'Hello World'.each_char].map { it.respond_to?(:each) }", () =>
      ["Hello World", eachChar("Hello World")].map((x) => respondTo(x, "each")),
    ));

  it("is each for side effects", () =>
    twin("[1, 2, 3].each { log 'La' * it }", (log) => numbers.each((n) => log("La".repeat(n)))));

  it("is to_a for an array", () =>
    twin("[1..10, 'Hello world'.each_char, {a: 1, b: 2}].map(&:to_a)", () => [
      range(1, 10).toA(),
      eachChar("Hello world").toA(),
      symHash({ a: 1, b: 2 }).toA(),
    ]));

  it("is map for a result from each element", () =>
    twin("[[1, 2, 3].map { it ** 2 }] * 3", () => [
      numbers.map((n) => n ** 2),
      numbers.collect((n) => n ** 2),
      rb<unknown>([]).tap((all) => numbers.each((n) => all.push(n ** 2))),
    ]));

  it("is map and to_h for a changed Hash", () =>
    twin("[{a: 1, b: 2}.map { |k, n| [k, n * 2] }.to_h] * 2", () => {
      const h = symHash({ a: 1, b: 2 });
      return [
        h.map((k, n) => [k, n * 2]).toH(),
        RubyHash.new().tap((all) => h.each((k, n) => all.set(k, n * 2))),
      ];
    }));

  it("is compact to drop nils", () =>
    twin("[1, 2, nil, 4, 5].compact", () => rb([1, 2, null, 4, 5]).compact()));

  it("is select or reject to filter", () =>
    twin("[(1..10).select(&:even?), (1..10).reject(&:odd?)]", () => [
      range(1, 10).select(proc("even?")),
      range(1, 10).reject(proc("odd?")),
    ]));

  it("is uniq to drop repeats", () => twin("%w[a b a b c].uniq", () => words("a b a b c").uniq()));

  it("is each_with_index to count along, on a Hash too", () =>
    twin(
      "[%w[a b c].each_with_index { |s, i| log s, i }, {a: 1, b: 2}.each_with_index { |(k, v), i| log k, v, i }]",
      (log) => [
        words("a b c").eachWithIndex((s, i) => log(s, i)),
        symHash({ a: 1, b: 2 }).eachWithIndex(([k, v], i) => log(k, v, i)),
      ],
    ));

  it("is inject for one value", () =>
    twin(
      "[(1..100).inject { |a, b| a + b }, (1..100).reduce(0) { |a, b| a + b }, [1, 2, 3].inject(&:+)]",
      () => [
        range(1, 100).inject((a, b) => a + b),
        range(1, 100).reduce(0, (a, b) => a + b),
        numbers.inject(proc("+")),
      ],
    ));

  it("is each_with_object to fill a collection", () =>
    twin("[('a'..'z').zip(1..26).to_h, [1, 2, 1].tally]", () => [
      range(1, 26).eachWithObject(RubyHash.new(), (n, h) => h.set(String.fromCharCode(96 + n), n)),
      rb([1, 2, 1]).eachWithObject(RubyHash.new<number, number>(), (n, h) =>
        h.set(n, (h.get(n) ?? 0) + 1),
      ),
    ]));
});

describe("methods that look alike", () => {
  it("sort by <=> or by a block", () =>
    twin("[[3, 1, 2].sort, [3, 1, 2].sort { |a, b| b <=> a }]", () => [
      rb([3, 1, 2]).sort(),
      rb([3, 1, 2]).sort((a, b) => compare(b, a)),
    ]));

  it("keep a subclass in to_ary, but not in to_a", () =>
    twin(
      "sub = Class.new(Array); [sub[1, 2].to_ary, sub[1, 2].to_a].map { [it, it.is_a?(sub)] }",
      () => {
        class Sub extends RubyArray {}
        return [Sub.of(1, 2).toAry(), Sub.of(1, 2).toA()].map((a) => [a, a instanceof Sub]);
      },
    ));

  it("count alike as size and length", () =>
    twin("[[3, 1, 2].size, [3, 1, 2].length]", () => [
      rb([3, 1, 2]).size(),
      rb([3, 1, 2]).length(),
    ]));

  it("visit alike as reverse_each and reverse.each, but answer differently", () =>
    twin("[[3, 1, 2].reverse_each { log it }, [3, 1, 2].reverse.each { log it }]", (log) => [
      rb([3, 1, 2]).reverseEach((n) => log(n)),
      rb([3, 1, 2])
        .reverse()
        .each((n) => log(n)),
    ]));

  it("fill a range, or a start and a length", () =>
    twin(
      "[(['a'] * 10).fill('b', 2..7), (['a'] * 10).fill('b', 2, 6), (['a'] * 4).fill(1..2, &:to_s), (['a'] * 4).fill(1, 2, &:to_s)]",
      () => {
        const as = (n: number) => rb(["a"]).times(n);
        return [
          as(10).fill("b", range(2, 7)),
          as(10).fill("b", 2, 6),
          as(4).fill(range(1, 2), proc("to_s")),
          as(4).fill(1, 2, proc("to_s")),
        ];
      },
    ));
});

describe("selecting and joining", () => {
  it("lists the factors of a number", () =>
    twin("(1..6).select { 12 % it == 0 }.push(12).join(',')", () =>
      range(1, 6)
        .select((n) => 12 % n === 0)
        .push(12)
        .join(","),
    ));

  it("takes a method's name for a block", () =>
    twin(
      "[*[3, 4, 5].map { [*1..it].select(&:even?) }, [0, 2, 3, 0].select(&:zero?).join(' and ')]",
      () => [
        ...[3, 4, 5].map((n) => range(1, n).toA().select(proc("even?"))),
        rb([0, 2, 3, 0]).select(proc("zero?")).join(" and "),
      ],
    ));

  it("takes a match at index 0 for true", () =>
    twin("%w[a b c d e f].select { it =~ /[aeiou]/ }", () =>
      words("a b c d e f").select((s) => /[aeiou]/.exec(s)?.index),
    ));

  it("joins with nothing by default", () =>
    twin("[%w[a b c].join, %w[a b c].join('-')]", () => [
      words("a b c").join(),
      words("a b c").join("-"),
    ]));
});
