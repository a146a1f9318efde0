import { chars, eachChar, proc, range, rb, RubyArray, RubyHash, sym } from "ruby-enumerable";
import { runLengths } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { syms, words } from "./fixtures";

describe("elements by how often they occur", () => {
  it("are grouped by their count", () =>
    twin(
      "a = %i[a b b b c c c]; g = a.group_by { a.count(it) }; [g, g.transform_values(&:uniq), g[3].uniq]",
      () => {
        const a = syms("a b b b c c c");
        const g = a.groupBy((e) => a.count(e));
        const distinct = RubyHash.of(g.map((n, all): [number, RubyArray] => [n, rb(all).uniq()]));
        return [g, distinct, distinct.get(3)];
      },
    ));
});

describe("run-length encoding of text", () => {
  const long = ["W".repeat(12), "B", "W".repeat(12), "BBB", "W".repeat(24), "B"].join("");

  it.each(["AAABBAAACCCAA", "AAABBBCCCDDD", "AAABBBCCCAAA", "AAABBBCCAAA", "AAABBBCCAAAA", long])(
    "is chunk_while or runLengths of %s",
    (text) =>
      twin(`["${text}".chars.slice_when(&:!=).map { [it.size, it[0]] }.join] * 2`, () => [
        chars(text)
          .chunkWhile((a, b) => a === b)
          .map((run) => `${run.length}${run[0]}`)
          .join(),
        runLengths(chars(text))
          .map((c, n) => `${n}${c}`)
          .join(),
      ]),
  );
});

describe("counting runs of elements", () => {
  const list = words("a b b c a a a");
  const RUNS = "%w[a b b c a a a].chunk(&:itself).map { [_1, _2.size] }";
  const WITH_NILS = "[nil, nil, *%w[a b b c a a a]].slice_when(&:!=).map { [it[0], it.size] }";

  it("is chunk", () => twin(RUNS, () => list.chunk((e) => e).map((e, run) => [e, run.length])));

  it("loses nils to chunk", () =>
    twin("[nil, nil, 'a'].chunk { it }.to_a", () =>
      rb([null, null, "a"])
        .chunk((e) => e)
        .toA(),
    ));

  it("keeps nils if it adds to the last count", () =>
    twin(WITH_NILS, () =>
      rb([null, null])
        .plus(list)
        .eachWithObject(rb<[unknown, number]>([]), (e, runs) => {
          const last = runs.last();
          if (last?.[0] === e) last[1]++;
          else runs.push([e, 1]);
        }),
    ));

  it("is runLengths", () =>
    twin(`[${RUNS}, ${WITH_NILS}]`, () => [
      runLengths(list).toA(),
      runLengths([null, null, ...list]).toA(),
    ]));
});

describe("splitting a Hash by part of its keys", () => {
  const hash = rb({ a_1_a: "1", a_1_b: "2", a_1_c: "3", a_2_a: "3", a_2_b: "4", a_2_c: "4" });
  const HASH = "h = %w[a_1_a a_1_b a_1_c a_2_a a_2_b a_2_c].zip(%w[1 2 3 3 4 4]).to_h";
  const SPLIT = `${HASH}; h.group_by { |k, _| k[2] }.values.map(&:to_h)`;
  const parts = () => RubyHash.new<string, RubyHash<string, string>>();

  it("groups its pairs", () =>
    twin(SPLIT, () =>
      hash
        .groupBy((k, _) => k[2])
        .values()
        .map((pairs) => RubyHash.of(pairs)),
    ));

  it("can merge each pair into its part", () =>
    twin(SPLIT, () =>
      hash
        .eachWithObject(parts(), ([k, v], all) =>
          all.set(k[2], (all.get(k[2]) ?? RubyHash.new<string, string>()).merge({ [k]: v })),
        )
        .values(),
    ));

  it("can be followed with next", () =>
    twin(
      `${HASH}; e = log h.each_with_object({}); (k, v), all = log e.next; all[k[2]] = {k => v}; e.next`,
      (log) => {
        const e = log(hash.eachWithObject(parts()));
        const [[k, v], all] = log(e.next());
        all.set(k[2], RubyHash.of(k, v));
        return e.next();
      },
    ));
});

describe("gathering the values of one-pair Hashes", () => {
  const pairs = words("a b a b a").zip(words("1 2 3 4 5"));
  const hashes = pairs.map((k, v) => RubyHash.of(k, v));
  const GATHERED =
    "%w[a b a b a].zip(%w[1 2 3 4 5]).group_by(&:first).transform_values { it.map(&:last) }";
  const APART = `${GATHERED}.map { {_1 => _2} }`;

  it("groups by their keys", () =>
    twin(APART, () =>
      hashes
        .groupBy(proc("keys"))
        .map((keys, all) => RubyHash.of(keys.first(), rb(all).flatMap(proc("values")))),
    ));

  it("can map each group in place", () =>
    twin(GATHERED, () =>
      hashes
        .groupBy((h) => h.keys().first())
        .eachValue((all) =>
          rb<unknown>(all).mapBang((h) => RubyHash.tryConvert(h)?.values().first()),
        ),
    ));

  it("can push to a default array", () =>
    twin(GATHERED, () =>
      hashes.eachWithObject(
        RubyHash.new<unknown, RubyArray>((h, k) => h.set(k, rb<unknown>([]))),
        (one, all) => all.get(one.keys().first()).push(one.values().first()),
      ),
    ));

  it("can group their first pairs", () =>
    twin(APART, () =>
      hashes
        .map((h) => h.first())
        .compact()
        .groupBy(proc("first"))
        .map((k, all) => RubyHash.of(k, rb(all).map(proc("last")))),
    ));

  it("can start from plain pairs", () =>
    twin(GATHERED, () =>
      RubyHash.of(pairs.groupBy(proc("first")).map((k, all) => [k, rb(all).map(proc("last"))])),
    ));

  it("can fill a Hash inside tap", () =>
    twin(GATHERED, () =>
      RubyHash.new<string, RubyArray>().tap((all) =>
        hashes.each((h) => h.each((k, v) => (all.get(k) ?? all.set(k, rb<unknown>([]))).push(v))),
      ),
    ));

  it("can merge with a block", () =>
    twin(GATHERED, () =>
      RubyHash.new().tap((all) =>
        hashes.each((h) => all.mergeBang(h, (_, old, added) => rb([old, added]).flatten())),
      ),
    ));
});

describe("gathering pairs by their first element", () => {
  it("is group_by and map", () =>
    twin(
      "g = %i[a a b b].zip(1..4).group_by(&:first).map { |k, all| [k, all.map(&:last)] }; [g, Hash[g]]",
      () => {
        const g = syms("a a b b")
          .zip(range(1, 4))
          .groupBy(proc("first"))
          .map((k, all) => [k, rb(all).map(proc("last"))]);
        return [g, RubyHash.of(g)];
      },
    ));
});

describe("merging neighbours with one chosen key", () => {
  const list = syms("a a b b c a")
    .map()
    .withIndex(1, (k, n) => RubyHash.of(k, n));
  const LIST = "list = %i[a a b b c a].map.with_index(1) { {_1 => _2} }";
  const MERGED = `${LIST}; list.chunk_while { _1.key?(:a) && _2.key?(:a) }.map { it.reduce { |x, y| {a: [x[:a], y[:a]]} } }`;
  const a = sym("a");

  it("chunks the others as :_alone", () =>
    twin(MERGED, () =>
      list
        .chunk((h) => (h.hasKey(a) ? a : sym("_alone")))
        .map((k, run) =>
          run.length === 1 ? run[0] : RubyHash.of(k, rb(run).map(proc("values")).reduce("concat")),
        ),
    ));

  it("can slice the pairs where the key changes", () =>
    twin(MERGED, () =>
      list
        .flatMap((h) => h.toA())
        .sliceWhen(([k1], [k2]) => k1 !== k2)
        .flatMap((run) =>
          run.length > 1 && run[0][0] === a
            ? RubyHash.of(a, rb(run).map(proc("last")))
            : rb(run).map((pair) => rb([pair]).toH()),
        ),
    ));

  it("gives those slices to next", () =>
    twin(
      `${LIST}; e = list.flat_map(&:to_a).slice_when { _1[0] != _2[0] }; [e, e.to_a, e.next, e.next]`,
      () => {
        const e = list.flatMap((h) => h.toA()).sliceWhen(([k1], [k2]) => k1 !== k2);
        return [e, e.toA(), e.next(), e.next()];
      },
    ));
});

describe("totals by name", () => {
  const rows = rb([
    ["Red", 2],
    ["Red", 1],
    ["Yellow", 0],
    ["Yellow", 2],
    ["Blue", 1],
  ]);
  const TOTALS =
    "%w[Red Red Yellow Yellow Blue].zip([2, 1, 0, 2, 1]).group_by(&:first).map { [_1, _2.sum(&:last)] }";

  it("add up each group, by inject or by sum", () =>
    twin(`[${TOTALS}] * 2`, () => {
      const groups = rows.groupBy((name, _) => name);
      return [
        groups.map((name, all) => [name, rb(all).map(proc("last")).inject("+")]),
        groups.map((name, all) => [name, rb(all).map(proc("last")).sum()]),
      ];
    }));

  it("can grow in a Hash that defaults to zero", () =>
    twin(TOTALS, () =>
      rows
        .eachWithObject(RubyHash.new<string, number>(0), ([name, n], h) =>
          h.set(name, h.get(name) + n),
        )
        .toA(),
    ));
});

describe("totals of records", () => {
  const ones = rb([236, 236, 237]).map((id) => RubyHash.of(id, 1));
  const orders = rb([236, 236, 237]).map((id) => ({ id, quantity: 1 }));
  const ORDERS = "[236, 236, 237].tally.map { {'id' => _1, 'quantity' => _2} }";
  const zeros = () => RubyHash.new<number, number>(0);

  it("reduce by a merge that adds", () =>
    twin("[236, 236, 237].tally", () =>
      ones.reduce((all, h) => all.merge(h, (_, old, added) => old + added)),
    ));

  it("can update a Hash by id", () =>
    twin(ORDERS, () =>
      orders
        .eachWithObject(RubyHash.new<number, { id: number; quantity: number }>(), (order, h) =>
          h.update(RubyHash.of(order.id, order), (id, old, added) => ({
            id,
            quantity: old.quantity + added.quantity,
          })),
        )
        .values(),
    ));

  it("can reduce each group", () =>
    twin(ORDERS, () =>
      orders
        .groupBy((o) => o.id)
        .map((id, all) => ({ id, quantity: rb(all).reduce(0, (n, o) => n + o.quantity) })),
    ));

  it("can start from their pairs", () =>
    twin(
      "a = [{236 => 1}, {236 => 1}, {237 => 1}]; [a.map(&:to_a), a.map(&:to_a).flatten(1), a.flat_map(&:to_a)]",
      () => [ones.map(proc("to_a")), ones.map(proc("to_a")).flatten(1), ones.flatMap(proc("to_a"))],
    ));

  it("can be followed with next", () =>
    twin(
      `e = [[236, 1], [236, 1], [237, 1]].each_with_object(Hash.new(0)); log e, e.to_a
       (1..3).map { (k, n), h = log e.next; h[k] += n }`,
      (log) => {
        const e = ones.flatMap((h) => h.toA()).eachWithObject(zeros());
        log(e, e.toA());
        return range(1, 3).map(() => {
          const [[k, n], h] = log(e.next());
          return h.set(k, h.get(k) + n);
        });
      },
    ));

  it("can be sliced back out of a flat list", () =>
    twin("[234, 235, 234].tally.map { {_1 => _2} }", () =>
      rb([234, 235, 234])
        .map((id) => RubyHash.of(id, 1).toA())
        .flatten()
        .eachSlice(2)
        .withObject(zeros(), ([k, n], h) => h.set(k, h.get(k) + n))
        .eachWithObject(rb<unknown>([]), ([k, n], all) => all.push(RubyHash.of(k, n))),
    ));
});

describe("totals of several columns", () => {
  const totals = () =>
    rb<[number, number, string, number, string]>([
      [123.0, 23, "id1", 34, "abc"],
      [234.1, 43, "id2", 24, "jsk"],
      [423.5, 53, "id1", 1, "xyz"],
      [1.4, 5, "id2", 0, "klm"],
    ]).eachWithObject(
      RubyHash.new<string, number[]>((h, id) => h.set(id, [0, 0, 0])),
      ([a, b, id, c], h) => rb([a, b, c]).eachWithIndex((n, i) => (h.get(id)[i] += n)),
    );
  const TOTALS = `[[123.0, 23, 'id1', 34], [234.1, 43, 'id2', 24], [423.5, 53, 'id1', 1], [1.4, 5, 'id2', 0]]
    .group_by { it.delete_at(2) }.transform_values { it.transpose.map(&:sum) }`;

  it("grow in the arrays of a default proc", () => twin(TOTALS, totals));

  it("become rows again by insert", () =>
    twin(`${TOTALS}.map { |id, sums| sums.insert(2, id) }`, () =>
      totals().map((id, sums) => rb<unknown>(sums).insert(2, id)),
    ));
});

describe("the digits of some numbers", () => {
  const numbers = rb([2015, 8, 26]);

  it("are sorted out of their join", () =>
    twin("s = [2015, 8, 26].join; [s, s.chars.to_a, s.chars.sort.map(&:to_i)]", () => {
      const s = numbers.join();
      return [s, chars(s).toA(), chars(s).sort().map(proc("to_i"))];
    }));

  it("can be flat-mapped", () =>
    twin("[2015, 8, 26].flat_map(&:digits).sort", () =>
      numbers.flatMap((n) => eachChar(String(n)).map(proc("to_i"))).sort(),
    ));

  it("leave the unused ones of a range", () =>
    twin("[[2015, 8, 26], [2345678]].map { [*0..9] - it.flat_map(&:digits) }", () =>
      [numbers, rb([2345678])].map((list) =>
        range(0, 9)
          .toA()
          .minus(chars(list.flatten().join()).map(proc("to_i"))),
      ),
    ));
});

describe("whether all counts are equal", () => {
  const uneven = chars("nnnsnsnsns");

  it("compares the sizes of two groups", () =>
    twin(
      "groups = 'nnnsnsnsns'.chars.group_by { it }.values; [groups, groups.map(&:size).inject(:==)]",
      () => {
        const groups = uneven.groupBy((c) => c).values();
        return [groups, groups.map(proc("size")).inject("==")];
      },
    ));

  it.each(["nnnsnsnsns", "nnnsnsss", "nntsntsst", "nrrnssnsr"])(
    "is a matter of one distinct count in %s",
    (text) =>
      twin(`['${text}'.chars.tally.values.uniq.one?] * 2`, () => {
        const a = chars(text);
        return [
          a
            .uniq()
            .map((c) => a.count(c))
            .uniq()
            .size() === 1,
          a
            .eachWithObject(RubyHash.new<string, number>(0), (c, h) => h.set(c, h.get(c) + 1))
            .values()
            .uniq()
            .size() === 1,
        ];
      }),
  );
});

describe("a Hash of counts", () => {
  it("loses keys when inverted, and keeps them when grouped", () =>
    twin(
      `h = %w[Twix Kinder Twix Kinder].tally; g = h.group_by(&:last)
       [h, h.invert, g, g.transform_values { it.map(&:first) }[g.keys.max]]`,
      () => {
        const h = words("Twix Kinder Twix Kinder")
          .groupBy(proc("itself"))
          .transformValues(proc("count"));
        const g = h.groupBy((_, n) => n);
        return [
          h,
          h.invert(),
          g,
          g.transformValues((pairs) => rb(pairs).map(proc("first"))).get(g.keys().max() ?? 0),
        ];
      },
    ));
});
