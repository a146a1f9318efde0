import {
  breakable,
  compare,
  Enumerator,
  inspect,
  loop,
  proc,
  range,
  rb,
  RubyArray,
  RubyHash,
  send,
  sym,
} from "ruby-enumerable";
import { findIndexFrom } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { symHash, syms, words } from "./fixtures";

describe("a value deep in nested Hashes", () => {
  const nest = (keys: RubyArray, leaf: unknown) =>
    keys.reverse().inject(leaf, (inner, key) => RubyHash.of(key, inner));
  const KEYS = words("key1 key2 key3 key4");
  const cases: [keys: RubyArray, leaf: unknown, path: RubyArray][] = [
    [syms("a b c"), "cat", syms("a b c")],
    [syms("a b c"), false, syms("a b c")],
    [syms("a b c"), null, syms("a b c")],
    [syms("z b c"), "cat", syms("a b c")],
    [syms("a z c"), "cat", syms("a b c")],
    [syms("a b z"), "cat", syms("a b c")],
    [syms("a b c"), "cat", syms("a b")],
    [syms("a b c"), "cat", syms("a")],
    [syms("z b c"), "cat", rb<unknown>([])],
    [syms("a z c"), "cat", syms("a b c d")],
    [KEYS, 3, KEYS],
    [KEYS, "4", KEYS],
    [KEYS.take(3), "4", KEYS],
    [KEYS.take(1), "1", KEYS],
    [KEYS, null, KEYS],
    [KEYS, "hello", KEYS],
    [KEYS, [1, 2, 3], KEYS],
  ];

  it.each(
    cases.map(
      ([keys, leaf, path]) =>
        [inspect(nest(keys, leaf)), inspect(path), nest(keys, leaf), path] as const,
    ),
  )("is told from a missing one in %s at %s", (hash, keys, root, path) =>
    twin(
      `found = ${keys}.reduce(${hash}) { |at, key| at.is_a?(Hash) && at.key?(key) ? at[key] : (break :NO_MATCH) }
         [found, ${keys}.each_with_index.reduce(${hash}) { |at, (key, _)| Hash.try_convert(at)&.[](key) }]`,
      () => [
        breakable((stop) =>
          path.reduce(root, (at, key) => {
            const h = RubyHash.tryConvert(at);
            return h?.hasKey(key) ? h.get(key) : stop(sym("NO_MATCH"));
          }),
        ),
        path.eachWithIndex().reduce(root, (at, [key]) => RubyHash.tryConvert(at)?.get(key) ?? null),
      ],
    ),
  );

  it("is what dig answers, or else a default", () =>
    twin(
      "h = {'key1' => {'key2' => {'key3' => {'key4' => 3}}}}; [%w[key2 key3 key4], %w[key9 key3 key4]].map { h.dig('key1', *it) || 123 }",
      () => {
        const h = rb({ key1: { key2: { key3: { key4: 3 } } } });
        return [
          ["key2", "key3", "key4"],
          ["key9", "key3", "key4"],
        ].map((path) => h.dig("key1", ...path) ?? 123);
      },
    ));

  it("cannot be dug out of a number", () =>
    twin("{'key1' => 1, 'key2' => 2, 'key3' => 3, 'key4' => 4}.dig('key1', 'key2')", () =>
      rb({ key1: 1, key2: 2, key3: 3, key4: 4 }).dig("key1", "key2"),
    ));

  it("raises at a missing level under plain []", () =>
    twin("%w[key1 key2].inject({}, :[])", () =>
      KEYS.take(2).inject<unknown>({}, (at, key) => send(at, "[]", [key])),
    ));
});

describe("acting on the one key of each record", () => {
  const items = rb<Record<string, string>>([
    { person: "Melba" },
    { dog: "Rex" },
    { fruit: "raspberries" },
    { person: "Ann" },
  ]).map((item) => rb(item));
  const ITEMS =
    "items = [{'person' => 'Melba'}, {'dog' => 'Rex'}, {'fruit' => 'raspberries'}, {'person' => 'Ann'}]";

  it("tries the keys lazily", () =>
    twin(
      `${ITEMS}; items.map { |item| %w[person dog fruit].lazy.map { [log(it), item.dig(it)] }.find { |_, v| v } }`,
      (log) =>
        items.map((item) =>
          words("person dog fruit")
            .lazy()
            .map((key) => [log(key), item.dig(key)])
            .find((_, v) => v),
        ),
    ));

  it("fetches a function from a Hash", () =>
    twin(
      `${ITEMS}; table = {'person' => :upcase, 'dog' => :downcase, 'fruit' => :reverse}
       items.map { table.fetch(it.keys.first).to_proc.(it.values.first) }`,
      () => {
        const table = rb({
          person: proc<string, "upcase">("upcase"),
          dog: proc<string, "downcase">("downcase"),
          fruit: proc<string, "reverse">("reverse"),
        });
        return items.map((item) => table.fetch(item.keys().fetch(0))(item.values().fetch(0)));
      },
    ));

  it("finds the most wanted key in an index of the records", () =>
    twin(
      `${ITEMS}; index = items.take(3).to_h { [it.keys.first, it] }; [index, %w[bird marsupial dog person].find { index[it] }]`,
      () => {
        const index = items
          .take(3)
          .eachWithObject(RubyHash.new(), (item, h) => h.set(item.keys().first(), item));
        return [index, words("bird marsupial dog person").find((key) => index.get(key))];
      },
    ));
});

describe("an array of keys to try", () => {
  it("is one key to [], and a search for find", () =>
    twin("h = {'a' => 1, 'b' => 2}; [h['a'], h[%w[a b]], h[%w[a b].find { h[it] }]]", () => {
      const h: RubyHash<unknown, number> = rb({ a: 1, b: 2 });
      return [h.get("a"), h.get(["a", "b"]), h.get(words("a b").find((key) => h.get(key)))];
    }));
});

describe("looking for a record by a field", () => {
  it("takes detect, since include? compares whole records", () =>
    twin(
      "team = [{name: 'tiago', issues: 0}]; [team.include?('tiago'), team.detect { it[:name] == 'tiago' }]",
      () => {
        const team = rb([symHash({ name: "tiago", issues: 0 })]);
        return [
          team.include("tiago"),
          team.detect((member) => member.get(sym("name")) === "tiago"),
        ];
      },
    ));
});

describe("a binary search by slices", () => {
  it.each(["C", "G"])("finds :%s where bsearch_index does", (name) =>
    twin(`[%i[A B C D E F G].bsearch_index { :${name} <=> it }] * 2`, () => {
      const search = (list: RubyArray<symbol>, offset: number): number | null => {
        const half = list.size() >> 1;
        const sign = compare(sym(name), list.get(half));
        if (!sign) return sign === 0 ? offset + half : null;
        return sign > 0
          ? search(list.drop(half + 1), offset + half + 1)
          : search(list.take(half), offset);
      };
      const all = syms("A B C D E F G");
      return [search(all, 0), all.bsearchIndex((e) => compare(sym(name), e))];
    }),
  );
});

describe("the ends of runs of consecutive numbers", () => {
  const texts = words("46 47 48 49 50 51 52");
  const numbers = rb([1, 3, 4, 6, 7, 9]);
  const ENDS = "[1, 3, 4, 6, 7, 9].slice_when { _2 != _1 + 1 }.map(&:last)";

  it("depend on which neighbour gets the one added", () =>
    twin(
      `a = [*'46'..'52']
       [a.select.with_index { |s, i| a[i + 1] && s.to_i != a[i + 1].to_i + 1 }, a.select.with_index { |s, i| a[i + 1].to_i != s.to_i + 1 }]`,
      () => [
        texts
          .select()
          .withIndex((s, i) => texts.get(i + 1) && Number(s) !== Number(texts.get(i + 1)) + 1),
        texts.select().withIndex((s, i) => Number(texts.get(i + 1)) !== Number(s) + 1),
      ],
    ));

  it("can be found among converted numbers", () =>
    twin("a = [*'46'..'52'].map(&:to_i); a.select.with_index { |n, i| a[i + 1] != n + 1 }", () => {
      const a = texts.map(proc("to_i"));
      return a.select().withIndex((n, i) => a.get(i + 1) !== n + 1);
    }));

  it("are the firsts of the pairs that do not follow on", () =>
    twin(
      "gaps = ([1, 2, 5, 6] + [nil]).each_cons(2).reject { |a, b| a.next == b }; [[1, 2, 3].each_cons(2).to_a, gaps, gaps.map(&:first)]",
      () => {
        const gaps = rb([1, 2, 5, 6])
          .plus([null])
          .eachCons(2)
          .reject((a, b) => Number(a) + 1 === b);
        return [rb([1, 2, 3]).eachCons(2).toA(), gaps, gaps.map(proc("first"))];
      },
    ));

  it("can be gathered by each_with_object", () =>
    twin(ENDS, () =>
      numbers
        .eachCons(2)
        .eachWithObject(rb<unknown>([]), ([a, b], all) => a + 1 === b || all.push(a))
        .push(numbers.last()),
    ));

  it("can be found by next and peek, until loop is stopped", () =>
    twin(ENDS, () => {
      const [e, all] = [numbers.toEnum(), rb<unknown>([])];
      loop(() => {
        const n = e.next();
        if (n + 1 !== e.peek()) all.push(n);
      });
      return all.push(numbers.get(-1));
    }));
});

describe("pairs that add up to zero", () => {
  const four = rb([7, 0, 4, -7]);

  it("can be found by two loops that break", () =>
    twin("a = [7, 0, 4, -7]; [*0..3].repeated_permutation(2).find { a[_1] + a[_2] == 0 }", () =>
      breakable((stop) =>
        four.eachIndex((i) =>
          four.eachIndex((j) => four.fetch(i) + four.fetch(j) === 0 && stop([i, j])),
        ),
      ),
    ));

  it("are among the combinations of elements", () =>
    twin(
      `a = [7, 0, 4, -7, -4, 5]; all = a.combination(2).select { it.sum == 0 }
       [all, all.map { |pair| pair.map { a.index(it) } }, a.combination(2).find { |x, y| x + y == 0 }]`,
      () => {
        const a = four.plus([-4, 5]);
        const all = a.combination(2).select((pair) => rb(pair).sum() === 0);
        return [
          all,
          all.map((pair) => rb(pair).map((n) => a.index(n))),
          a.combination(2).find((x, y) => x + y === 0),
        ];
      },
    ));

  it("are among the combinations of indexes", () =>
    twin("[*0...4].combination(2).select { [7, 0, 4, -7].values_at(*it).sum == 0 }", () =>
      range(0, 4, true)
        .toA()
        .combination(2)
        .select((i, j) => four.fetch(i) + four.fetch(j) === 0),
    ));

  it.each([[[7, 0, 4, -7]], [[7, 4, 0, 7, 4, 0, -7, -4, -7]]])(
    "are found in one pass over %j, where -0 is 0",
    (list) =>
      twin(
        `a = [${list}]; a.each_index.to_a.combination(2).select { a[_1] + a[_2] == 0 }.sort_by(&:reverse)`,
        () => {
          const seen = RubyHash.new<number, RubyArray<number>>();
          return rb(list)
            .eachWithIndex()
            .withObject(rb<unknown>([]), ([n, i], pairs) => {
              seen.get(-n)?.each((j) => pairs.push([j, i]));
              (seen.get(n) ?? seen.set(n, rb<number>([]))).push(i);
            });
        },
      ),
  );

  it("are offered one by one, until StopIteration", () =>
    twin(
      "e = [7, 0, 4, -7].each_with_index.with_object([]); log e, e.to_a; 5.times { log e.next }",
      (log) => {
        const e = four.eachWithIndex().withObject([]);
        log(e, e.toA());
        range(1, 5).each(() => log(e.next()));
      },
    ));
});

describe("a line of three in noughts and crosses", () => {
  const lines = rb([
    [0, 1, 2],
    [0, 3, 6],
    [0, 4, 8],
    [3, 4, 5],
    [6, 7, 8],
    [6, 4, 2],
    [1, 4, 7],
    [2, 5, 8],
  ]);
  const [top, diagonal] = [rb([..."XXX      "]), rb([..."XOXOXOXXO"])];
  const GAME = `lines = ${inspect(lines)}; top, diagonal = ['XXX      ', 'XOXOXOXXO'].map(&:chars)`;

  it("is selected, or located, by joining its squares", () =>
    twin(
      `${GAME}; won = proc { diagonal.values_at(*it).join =~ /XXX|OOO/ }; [lines.select(&won), lines.index(&won)]`,
      () => {
        const won = (line: number[]) => /XXX|OOO/.exec(diagonal.valuesAt(...line).join())?.index;
        return [lines.select(won), lines.index(won)];
      },
    ));

  it("has one distinct mark", () =>
    twin(`${GAME}; lines.find { [['X'], ['O']].include?(top.values_at(*it).uniq) }`, () =>
      lines.find((line) => rb([["X"], ["O"]]).include(top.valuesAt(...line).uniq())),
    ));

  it("lies within the squares of one mark", () =>
    twin(
      `${GAME}; at = top.each_index.group_by { top[it] }; [at, lines.each(&:sort!).find { at['X'] & it == it }]`,
      () => {
        const at = top.eachIndex().groupBy((i) => top.get(i));
        return [
          at,
          lines
            .map((line) => [...line])
            .each(proc("sort!"))
            .find((line) => rb(at.fetch("X")).and(line).equals(line)),
        ];
      },
    ));

  it("names the winner", () =>
    twin(
      `${GAME}; %w[O X].find { |mark| lines.any? { |line| line.all? { diagonal[it] == mark } } }`,
      () =>
        words("O X").find((mark) => {
          const held = diagonal.eachWithIndex().filterMap((square, i) => square === mark && i);
          return lines.any((line) => rb(line).and(held).equals(line));
        }),
    ));
});

describe("the next match from an offset", () => {
  const list = rb([1, 2, 3, 4, 5, 6]);
  const even = (n: number) => n % 2 === 0;

  it("can search a slice or a range of indexes, or be findIndexFrom", () =>
    twin("[2 + [1, 2, 3, 4, 5, 6][2..].find_index(&:even?)] * 3", () => [
      2 + Number(list.get(range(2, -1))?.findIndex(even)),
      2 + Number(range(2, list.size(), true).findIndex((i) => even(list.fetch(i)))),
      findIndexFrom(list, 2, even),
    ]));

  it("can be the next of an Enumerator, which sees changes after a rewind", () =>
    twin(
      `a = [*1..6]; e = Enumerator.new { |y| a.each_index { y << it if a[it].even? } }
       log e.to_a, e.next, e.next; a[2] = 10; log e.next; e.rewind; [e.next, e.next]`,
      (log) => {
        const a = list.dup();
        const e = new Enumerator(function* () {
          for (const [n, i] of a.eachWithIndex()) if (even(n)) yield i;
        });
        log(e.toA(), e.next(), e.next());
        a.set(2, 10);
        log(e.next());
        e.rewind();
        return [e.next(), e.next()];
      },
    ));

  it.each([
    [[9, 1, 4, 1, 9, 36, 25], 2],
    [[3, 1, 2, 1, 3, 6, 5], 1],
  ])("can be shifted from the positions in %j", (values, power) =>
    twin(
      `a = [${values}]; at = a.each_index.group_by { a[it] }; [1, 6, 3, 6, 3, 7].map { at[it ** ${power}]&.shift }`,
      () => {
        const positions = RubyHash.new<number, RubyArray<number>>((h, n) =>
          h.set(n, rb<number>([])),
        );
        rb(values)
          .eachWithIndex()
          .withObject(positions, ([n, i], h) => h.get(n).push(i));
        return rb([1, 6, 3, 6, 3, 7]).map((n) => positions.get(n ** power).shift());
      },
    ),
  );

  it("is nil past the last", () =>
    twin(
      "a = %w[aa ab ac ad]; [0, 2, 4].map { |from| [(from...4).find { a[it].include?('a') }] * 2 }",
      () => {
        const a = words("aa ab ac ad");
        return [0, 2, 4].map((from) => [
          range(from, 4, true).find((i) => a.fetch(i).includes("a")),
          findIndexFrom(a, from, (s) => s.includes("a")),
        ]);
      },
    ));
});
