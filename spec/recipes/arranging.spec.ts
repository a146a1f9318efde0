import {
  chars,
  equals,
  proc,
  Random,
  range,
  rb,
  RubyArray,
  RubyHash,
  sym,
  times,
  upto,
} from "ruby-enumerable";
import { inOrderOf, insertSorted, interleave, intersperse } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { symHash, syms, words } from "./fixtures";

describe("rearranging by index", () => {
  it("is values_at", () =>
    twin("%i[a b c d].values_at(3, 1, 0, 2)", () => syms("a b c d").valuesAt(3, 1, 0, 2)));

  it("is a map over the indexes", () =>
    twin("[3, 1, 0, 2].map { %i[a b c d][it] }", () =>
      rb([3, 1, 0, 2]).map((i) => syms("a b c d").get(i)),
    ));
});

describe("a separator between elements", () => {
  const [list, x] = [syms("a b c").freeze(), sym("x")];
  const allButLast = range(0, -1, true);

  it("comes from flat_map, less the last", () =>
    twin("%i[a b c].flat_map { [it, :x] }[0...-1]", () =>
      list.flatMap((e) => [e, x]).get(allButLast),
    ));

  it("can be pushed before all but the first", () =>
    twin("%i[a b c].reduce([]) { |all, e| (all.empty? ? all : all << :x) << e }", () =>
      list.reduce(rb<symbol>([]), (all, e) => (all.isEmpty() ? all : all.push(x)).push(e)),
    ));

  it("comes from a product, sliced or popped", () =>
    twin("all = %i[a b c].product([:x]).flatten; [all.dup, all[0...-1], all.pop, all]", () => {
      const all = list.product([x]).flatten();
      return [all.dup(), all.get(allButLast), all.pop(), all];
    }));

  it("can be zipped in from an endless cycle", () =>
    twin("%i[a b c].zip([:x].cycle).flatten[0..-2]", () =>
      list
        .zip(rb([x]).cycle())
        .flatten()
        .get(range(0, -2)),
    ));

  it("survives a join into one string", () =>
    twin("%i[a b c].join('x').chars.map(&:to_sym)", () =>
      chars(list.join("x")).map(proc("to_sym")),
    ));

  it("can be the object of each_with_object", () =>
    twin("%i[a b c].each_with_object(:x).to_a.flatten[0..-2]", () =>
      list.eachWithObject(x).toA().flatten().get(range(0, -2)),
    ));

  it("is intersperse", () =>
    twin("%i[a b c].zip([:x] * 2).flatten.compact", () => intersperse(list, x)));
});

describe("an even mix of arrays", () => {
  const lists = rb([syms("a b"), syms("c"), syms("d e f"), syms("g h i j")]);
  const LISTS = "[%i[a b], %i[c], %i[d e f], %i[g h i j]]";

  it("is interleave", () =>
    twin("%i[b a f g d c h i e j]", () =>
      interleave(syms("a c e"), syms("b f g h i j"), syms("d")).toA(),
    ));

  it("can zip arrays that are padded with nil", () =>
    twin(
      "[[nil, :a, nil, :c, nil, :e], %i[b f g h i j], [nil, nil, :d, nil, nil]].reduce(:zip).flatten.compact",
      () => {
        const [a, c, d, e] = syms("a c d e");
        return rb([null, a, null, c, null, e])
          .zip(syms("b f g h i j"))
          .zip([null, null, d, null, null])
          .flatten()
          .compact();
      },
    ));

  it("can sort by how far along its array each element is", () =>
    twin(
      `places = ${LISTS}.flat_map.with_index(1) { |l, id| (1..l.size).map { (it - 0.5 + id / 1e3) / (l.size + 1e-6) } }
       ${LISTS}.sum([]).zip(places).sort_by(&:last).map(&:first)`,
      () => {
        const places = lists
          .flatMap()
          .withIndex(1, (l, id) =>
            range(1, l.size()).map((i) => (i - 0.5 + id / 1e3) / (l.size() + 1e-6)),
          );
        return lists.sum([]).zip(places).sortBy(proc("last")).map(proc("first"));
      },
    ));

  it("can be left to chance", () =>
    twin(`${LISTS}.flatten.shuffle(random: Random.new(3))`, () =>
      lists.flatten().shuffle({ random: Random.new(3) }),
    ));
});

describe("repeating each element its own number of times", () => {
  const counts = rb([3, 5, 2]);
  const REPEATED = "%i[a b c].zip([3, 5, 2]).flat_map { |e, n| [e] * n }";

  it("multiplies one-element arrays", () =>
    twin(REPEATED, () =>
      syms("a b c")
        .zip(counts)
        .flatMap((e, n) => rb([e]).times(n ?? 0)),
    ));

  it("can push inside inject", () =>
    twin(REPEATED, () =>
      syms("a b c")
        .zip(counts)
        .inject(rb<symbol>([]), (all, [e, n]) => all.tap(() => times(n ?? 0, () => all.push(e)))),
    ));

  it("can count through the indexes", () =>
    twin(REPEATED, () =>
      rb<symbol>([]).tap((all) =>
        times(counts.count(), (i) =>
          times(counts.fetch(i), () => all.push(syms("a b c").fetch(i))),
        ),
      ),
    ));

  it.each([[[2, 2, 2]], [[3, 5, 2]]])("can look %j up by each_with_index", (ns) =>
    twin(`all = []; %w[a b c].each_with_index { |e, i| [${ns}][i].times { all << e } }; all`, () =>
      rb<string>([]).tap((all) =>
        words("a b c").eachWithIndex((e, i) => times(ns[i], () => all.push(e))),
      ),
    ),
  );
});

describe("reversing one column of records", () => {
  const rows = words("one two three four five")
    .map()
    .withIndex(1, (contents, value) => ({ value, contents }));
  const ROWS =
    "rows = %w[one two three four five].map.with_index(1) { {'value' => _2, 'contents' => _1} }";
  const MIRRORED = `${ROWS}; rows.zip(rows.reverse).map { _1.merge(_2.slice('value')) }`;

  it("zips the two columns again", () =>
    twin(MIRRORED, () =>
      rows
        .map((r) => r.value)
        .reverse()
        .zip(rows.map((r) => r.contents))
        .map((value, contents) => ({ value, contents })),
    ));

  it("can index from the end", () =>
    twin(MIRRORED, () =>
      rows.eachIndex().map((i) => ({ ...rows.fetch(i), value: rows.fetch(-i - 1).value })),
    ));

  it("can shift from the reversed column", () =>
    twin(MIRRORED, () => {
      const queue = rows.map((r) => r.value).reverse();
      return rows.map((r) => ({ ...r, value: queue.shift() }));
    }));

  it("can assign past the end of a new array", () =>
    twin(MIRRORED, () =>
      rb<object>([]).tap((all) =>
        upto(0, 4, (i) => all.set(i, { ...rows.fetch(i), value: rows.fetch(4 - i).value })),
      ),
    ));

  it("can merge under map.with_index", () =>
    twin(MIRRORED, () =>
      rows.map().withIndex((r, i) => rb(r).merge({ value: rows.fetch(4 - i).value })),
    ));

  it("can zip with reverse, or with reverse_each", () =>
    twin(`[(${MIRRORED})] * 2`, () =>
      [rows.reverse(), rows.reverseEach()].map((other) =>
        rows.zip(other).map((a, b) => rb(a).merge({ value: b?.value })),
      ),
    ));

  it("does only as much as is taken, when lazy", () =>
    twin(
      `${ROWS}; rows.lazy.zip(rows.reverse_each).map { |a, b| log a.merge(b.slice('value')) }.take(3).to_a`,
      (log) =>
        rows
          .lazy()
          .zip(rows.reverseEach())
          .map((a, b) => log(rb(a).merge({ value: b?.value })))
          .take(3)
          .toA(),
    ));
});

describe("ordering records by a list of ids", () => {
  const rows = rb([2, 5, 6, 8]).map((id) => ({ id, name: `name${id}` }));
  const ids = rb([5, 2, 8, 6]);
  const ORDERED = `[2, 5, 6, 8].map { {"id" => it, "name" => "name#{it}"} }.sort_by { [5, 2, 8, 6].index(it["id"]) }`;

  it("sorts by the index of the id", () =>
    twin(ORDERED, () => rows.sortBy((row) => ids.index(row.id))));

  it("is inOrderOf", () => twin(ORDERED, () => inOrderOf(rows, ids, (row) => row.id)));
});

describe("inserting into a sorted array", () => {
  const placeFor = (list: RubyArray<number>, n: number) =>
    range(0, list.size(), true).bsearch((i) => list.fetch(i) > n) ?? list.size();
  const GROWING = "(1..4).map { [1, 2, 2.1, 1.3].take(it).sort }";
  const arrivals = rb([1, 2, 2.1, 1.3]);

  it("is insertSorted", () =>
    twin("[[2, 3.5, 4.8, 4.1].sort, [5.1]]", () => [
      insertSorted([2, 3.5, 4.8], 4.1),
      insertSorted<number>([], 5.1),
    ]));

  it("finds the place by bsearch over the indexes", () =>
    twin(GROWING, () => {
      const list = rb<number>([]);
      return arrivals.map((n) => list.insert(placeFor(list, n), n).dup());
    }));

  it("can join two slices around the value", () =>
    twin(GROWING, () => {
      let list = rb<number>([]);
      return arrivals.map((n) => {
        const i = list.bsearchIndex((e) => e > n) ?? list.size();
        return (list = list
          .take(i)
          .plus([n])
          .plus(list.get(range(i, -1)) ?? []));
      });
    }));

  it("changes the original if it pushes before sorting", () =>
    twin("a = [1, 2, 3]; [(a << 2.1).sort, (a << 4.1).sort, ([] << 1).sort, a]", () => {
      const a = rb([1, 2, 3]);
      return [a.push(2.1).sort(), a.push(4.1).sort(), rb<unknown>([]).push(1).sort(), a];
    }));

  it("spares the original with dup, a splat or +", () =>
    twin("a = [1, 2, 3]; [(a.dup << 2.1).sort, [*a, 4.1].sort, (a + [2.1]).sort, a]", () => {
      const a = rb([1, 2, 3]);
      return [a.dup().push(2.1).sort(), rb([...a, 4.1]).sort(), a.plus([2.1]).sort(), a];
    }));

  it("can sort in place", () =>
    twin("([2, 3.5, 4.8] << 4.1).sort!", () => rb([2, 3.5, 4.8]).push(4.1).sortBang()));

  it("can go through once, without sorting", () =>
    twin("[2, 3.5, 4.8, 4.1].sort", () => {
      const [below, above] = rb([2, 3.5, 4.8]).partition((n) => n < 4.1);
      return rb(below).push(4.1).concat(above);
    }));
});

describe("sorting parallel arrays by one of them", () => {
  const [ids, scores] = [rb([1, 2, 3]), rb([8.3, 5, 10])];
  const table = () => symHash({ id: ids, score: scores });
  const SORTED = "%i[id score].zip([1, 2, 3].zip([8.3, 5, 10]).sort_by { -_2 }.transpose).to_h";

  it("looks the key up under sort_by.with_index", () =>
    twin(SORTED, () =>
      table().tap((h) => {
        h.set(
          sym("id"),
          ids.sortBy().withIndex((_, i) => -scores.fetch(i)),
        );
        h.set(
          sym("score"),
          scores.sortBy((n) => -n),
        );
      }),
    ));

  it("can update a Hash with itself, in an order worked out once", () =>
    twin(SORTED, () => {
      const order = scores
        .eachWithIndex()
        .sortBy(proc("first"))
        .map((_, i) => i)
        .reverse();
      const h = table();
      return h.update(h, (_, column) => column.valuesAt(...order).compact());
    }));

  it("can get that order from each_index or max_by", () =>
    twin(
      "a = [8.3, 5, 10]; [a.each_index.sort_by { a[it] }.reverse, a.max_by(3).each(&:itself)]",
      () => [
        scores
          .eachIndex()
          .sortBy((i) => scores.get(i))
          .reverse(),
        scores.maxBy(3).each(proc("itself")),
      ],
    ));

  it("can zip, sort and take apart", () =>
    twin(SORTED, () => {
      const pairs = ids.zip(scores).sortBy(proc("last")).reverse();
      return symHash({ id: pairs.map(proc("first")), score: pairs.map(proc("last")) });
    }));
});

describe("sorting by the values of another array", () => {
  const weights = rb([0, 3, 6, 3, 4, 0, 1]);
  const SORTED = "%w[a b c d e f g].sort_by.with_index { |_, i| [-[0, 3, 6, 3, 4, 0, 1][i], i] }";

  it("breaks ties by index", () =>
    twin(SORTED, () =>
      words("a b c d e f g")
        .sortBy()
        .withIndex((_, i) => [-weights.fetch(i), i]),
    ));

  it("needs no index here, where sorting is stable", () =>
    twin(SORTED, () =>
      weights
        .zip(words("a b c d e f g"))
        .sortBy((n, _) => -n)
        .map((_, s) => s),
    ));
});

describe("sorting arrays of numbers", () => {
  it("compares them element by element", () =>
    twin("[[1, 32, 26, 16], [1, 32, 10, 1500], [1, 32, 1, 16], [1, 32, 2, 17]].sort", () =>
      rb([
        [1, 32, 26, 16],
        [1, 32, 10, 1500],
        [1, 32, 1, 16],
        [1, 32, 2, 17],
      ]).sort(),
    ));
});

describe("swapping two elements", () => {
  const swapped = (change: (a: RubyArray<string>) => unknown) => words("a b c d").tap(change);

  it("assigns each to the other's index", () =>
    twin("%w[a b c d].tap { it[1], it[2] = it[2], it[1] }", () =>
      swapped((a) => {
        const [b, c] = a.fetchValues(1, 2);
        a.set(1, c);
        a.set(2, b);
      }),
    ));

  it("can assign to a start and a length", () =>
    twin("%w[a b c d].tap { it[1, 2] = it.values_at(2, 1) }", () =>
      swapped((a) => a.set(1, 2, a.fetchValues(2, 1))),
    ));

  it("can assign a reversed slice", () =>
    twin("%w[a b c d].tap { it[1..2] = it[1..2].reverse }", () =>
      swapped((a) => a.set(range(1, 2), a.get(range(1, 2))?.reverse() ?? [])),
    ));

  it("can insert what it deletes", () =>
    twin("%w[a b c d].tap { it.insert(2, it.delete_at(1)) }", () =>
      swapped((a) => a.insert(2, a.deleteAt(1) ?? "")),
    ));

  it.each([
    ["A", "B"],
    ["B", "A"],
  ])("works by value if both %s and %s are found first", (x, y) =>
    twin(`a = %w[A B C]; a[a.index("${x}")], a[a.index("${y}")] = "${y}", "${x}"; a`, () => {
      const a = words("A B C");
      const [i, j] = [a.index(x), a.index(y)];
      if (i !== null && j !== null)
        rb([
          [i, y],
          [j, x],
        ]).each((at, value) => a.set(at, value));
      return a;
    }),
  );

  it("undoes itself if the second is found after the first is stored", () =>
    twin("a = %w[A B C]; a[a.index('A')] = 'B'; a[a.index('B')] = 'A'; a", () =>
      words("A B C").tap((a) => {
        a.set(a.findIndex((e) => equals(e, "A")) ?? -1, "B");
        a.set(a.index("B") ?? -1, "A");
      }),
    ));

  it("works on the values of a Hash", () =>
    twin(
      "h = {'cat' => 'feline', 'dog' => 'canine', 'cow' => 'bovine'}; h['dog'], h['cat'] = h.values_at('cat', 'dog'); h",
      () => {
        const h = rb({ cat: "feline", dog: "canine", cow: "bovine" });
        return h.update(
          RubyHash.of(
            h
              .fetchValues("cat", "dog")
              .map()
              .withIndex((v, i): [string, string] => [["dog", "cat"][i], v]),
          ),
        );
      },
    ));
});
