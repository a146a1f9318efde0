import { chars, proc, range, rb, RubyArray, RubyHash, sym, times } from "ruby-enumerable";
import { invertMulti } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { symHash, syms, words } from "./fixtures";

describe("a Hash from text", () => {
  const text = "a=1, b=2, c=3, d=4";
  const pairs = rb([...text.matchAll(/(\w)=(\d)/g)]).map((match) => match.slice(1));
  const PAIRS = `"${text}".split(", ").map { it.split("=") }`;
  const PARSED = `${PAIRS}.to_h { [_1.to_sym, _2.to_i] }`;

  it("gets nil for the second parameter of a block over strings", () =>
    twin(`${PAIRS}.map { |pair| pair.map { |k, v| [k.to_sym, v] } }`, () =>
      pairs.map((pair) => rb(pair).map((k: string, v?: null) => [sym(k), v])),
    ));

  it("is Hash[] or to_h of converted pairs", () =>
    twin(`[${PARSED}] * 2`, () => {
      const converted = pairs.map((k, v) => [sym(k), Number(v)]);
      return [RubyHash.of(converted), converted.toH()];
    }));

  it("can be filled by each_with_object", () =>
    twin(PARSED, () =>
      pairs.eachWithObject(RubyHash.new(), ([k, v], h) => h.set(sym(k), Number(v))),
    ));

  it("can be Hash[] of alternating keys and values", () =>
    twin(PARSED, () =>
      RubyHash.of(
        ...pairs
          .flatten()
          .eachWithIndex()
          .map((s, i) => (i % 2 === 0 ? sym(s) : Number(s))),
      ),
    ));

  it("can strip the pieces first", () =>
    twin(PARSED, () =>
      RubyHash.of(
        rb(text.split(","))
          .map(proc("strip"))
          .map((s) => s.split("="))
          .map((k, v) => [sym(k), Number(v)]),
      ),
    ));

  it("keeps spaces and string values if nothing converts them", () =>
    twin(
      `"${text}".split(",").to_h { it.split("=") }.then { [it, it.transform_keys(&:to_sym)] }`,
      () => {
        const h = RubyHash.new<string, string>();
        rb(text.split(","))
          .map((s) => s.split("="))
          .each((k, v) => h.set(k, v));
        return [h, h.transformKeys(proc("to_sym"))];
      },
    ));

  it("can be spelled out as arguments", () =>
    twin("Hash['a', 1, 'b', 2, 'c', 3]", () => RubyHash.of("a", 1, "b", 2, "c", 3)));
});

describe("inverting a Hash of arrays", () => {
  const hash = symHash({ key1: words("a b c"), key2: words("d e f") });
  const HASH = "{key1: %w[a b c], key2: %w[d e f]}";
  const invert = (ruby: string) => `${ruby}.flat_map { |k, vs| vs.product([k]) }.to_h`;
  const byInject = <K, V>(h: RubyHash<K, V[]>) =>
    h.inject(RubyHash.new<V, K>(), (all, [k, vs]) =>
      all.tap(() => rb(vs).each((v) => all.set(v, k))),
    );

  it("can give a small Hash for each value", () =>
    twin(`${HASH}.map { |k, vs| vs.map { {it => k} } }.flatten`, () =>
      hash.map((k, vs) => vs.map((v) => RubyHash.of(v, k))).flatten(),
    ));

  it("fills one Hash by inject", () =>
    twin(invert(HASH), () => byInject(hash.transformValues((vs) => vs.toArray()))));

  it("keeps the order of keys that look like numbers", () =>
    twin(invert("{'1' => %w[1 14], '2' => %w[7 12 8 13]}"), () =>
      byInject(rb(rb({ status: { 1: ["1", "14"], 2: ["7", "12", "8", "13"] } }).fetch("status"))),
    ));

  it("is Hash[] of a flat_map, or each_with_object", () =>
    twin(`[${invert("{apple: [1, 14], orange: [7, 12, 8, 13]}")}] * 2`, () => {
      const h = symHash({ apple: rb([1, 14]), orange: rb([7, 12, 8, 13]) });
      return [
        RubyHash.of(h.flatMap((k, vs) => vs.map((v) => [v, k]))),
        h.eachWithObject(RubyHash.new(), ([k, vs], all) => vs.each((v) => all.set(v, k))),
      ];
    }));

  it("can merge a Hash for each key", () =>
    twin(invert(HASH), () => hash.map((k, vs) => RubyHash.of(vs.product([k]))).inject("merge")));

  it("can go through each_pair", () =>
    twin(invert("{'key1' => %w[a b c], 'key2' => %w[d e f]}"), () =>
      RubyHash.new().tap((all) =>
        hash.transformKeys(proc("to_s")).eachPair((k, vs) => vs.each((v) => all.set(v, k))),
      ),
    ));

  it("keeps every key of a shared value in an array, as invertMulti does", () =>
    twin(
      "[{key1: %w[a b c], key2: %w[c d e]}.each_with_object({}) { |(k, vs), h| vs.each { (h[it] ||= []) << k } }] * 2",
      () => {
        const h = symHash({ key1: words("a b c"), key2: words("c d e") });
        const all = RubyHash.new<string, RubyArray<symbol>>();
        h.each((k, vs) => vs.each((v) => (all.get(v) ?? all.set(v, rb<symbol>([]))).push(k)));
        return [all, invertMulti(h)];
      },
    ));

  it("can keep a lone key bare, and so come back when done twice", () =>
    twin(
      `h = {key1: %i[a b c], key2: %i[d e f]}; [${invert("h")}, h.transform_values(&:reverse)]`,
      () => {
        const inverse = (h: RubyHash) =>
          h.eachWithObject(RubyHash.new(), ([k, vs], all) =>
            (RubyArray.tryConvert(vs) ?? rb([vs])).each((v) =>
              all.set(v, all.hasKey(v) ? rb([k, all.get(v)]).flatten() : k),
            ),
          );
        const once = inverse(symHash({ key1: syms("a b c"), key2: syms("d e f") }));
        return [once, inverse(once)];
      },
    ));

  it("works with arrays for keys", () =>
    twin(
      "[{['k1'] => %w[a b c]}, {['k2'] => %w[d e f]}].flat_map { |h| h.values.flatten.map { {[it] => h.keys.first} } }",
      () =>
        rb([RubyHash.of(["k1"], words("a b c")), RubyHash.of(["k2"], words("d e f"))]).flatMap(
          (h) =>
            h
              .values()
              .flatten()
              .map((v) => RubyHash.of([v], h.keys().first())),
        ),
    ));
});

describe("a Hash from elements to their positions", () => {
  const items = words("Aqua Blue Green Red Yellow");
  const ITEMS = "items = %w[Aqua Blue Green Red Yellow]";
  const POSITIONS = `${ITEMS}; items.each_with_index.to_h`;
  const empty = () => RubyHash.new<string, number | null>();

  it("is each_with_index.to_h", () => twin(POSITIONS, () => items.eachWithIndex().toH()));

  it("rests on the three ways to make a Hash of pairs", () =>
    twin("[Hash[[[:a, 1], [:b, 2]]], Hash[:a, 1, :b, 2], [[:a, 1], [:b, 2]].to_h]", () => {
      const pairs = syms("a b").zip([1, 2]);
      return [RubyHash.of(pairs), RubyHash.of(...pairs.flatten()), pairs.toH()];
    }));

  it("can be made in those ways", () =>
    twin(
      `${ITEMS}; e = items.each_with_index; [e, e.to_a, Hash[e.map { [_1, _2] }], Hash[*e.to_a.flatten]]`,
      () => {
        const e = items.eachWithIndex();
        return [
          e,
          e.toA(),
          RubyHash.of(e.map((s, i) => [s, i])),
          RubyHash.of(...e.toA().flatten()),
        ];
      },
    ));

  it("has the last position of a repeated element", () =>
    twin("%w[Aqua Blue Green Aqua Aqua].each_with_index.to_a.to_h", () =>
      words("Aqua Blue Green Aqua Aqua").eachWithIndex().toA().toH(),
    ));

  it("can be filled by three loops, which each answer their receiver", () =>
    twin(
      `${ITEMS}; h = {}; fill = proc { h[items[it]] = it }; [items.each_index(&fill), 5.times(&fill), (0...5).each(&fill), h]`,
      () => {
        const h = empty();
        const fill = (i: number) => h.set(items.fetch(i), i);
        return [items.eachIndex(fill), times(5, fill), range(0, 5, true).each(fill), h];
      },
    ));

  it("can be the object of with_object", () =>
    twin(POSITIONS, () => items.eachWithIndex().withObject(empty(), ([s, i], h) => h.set(s, i))));

  it("grows between the steps of next", () =>
    twin(
      `${ITEMS}; e = items.each_with_index.with_object({}); log e, e.to_a
       2.times { (s, i), h = log e.next; h[s] = i }; e.each { |(s, i), h| h[s] = i }`,
      (log) => {
        const e = items.eachWithIndex().withObject(empty());
        log(e, e.toA());
        times(2, () => {
          const [[s, i], h] = log(e.next());
          h.set(s, i);
        });
        return e.each(([s, i], h) => h.set(s, i));
      },
    ));

  it("can look each index up inside inject", () =>
    twin(POSITIONS, () => items.inject(empty(), (h, s) => h.tap(() => h.set(s, items.index(s))))));

  it("needs its arguments flattened", () =>
    twin(
      `${ITEMS}; [[items].flatten, %i[foo bar baz].flatten, [items]].map { it.each_with_index.to_h }`,
      () =>
        rb<RubyArray>([rb([items]).flatten(), syms("foo bar baz").flatten(), rb([items])]).map(
          (a) => a.eachWithIndex().toH(),
        ),
    ));
});

describe("the keys and the values of a Hash, apart", () => {
  const hash = () => rb({ a: 1, b: 2 });
  const HASH = "h = {'a' => 1, 'b' => 2}";

  it("can be destructured", () =>
    twin("a, b = [1, 2]; c, d = {'c' => 1, 'd' => 2}.values; [a, b, c, d]", () => {
      const [a, b] = rb([1, 2]);
      const [c, d] = rb({ c: 1, d: 2 }).values();
      return [a, b, c, d];
    }));

  it("are put together again by transpose", () =>
    twin(`${HASH}; [[%w[c d], h.values], [h.keys, [3, 4]]].map { it.transpose.to_h }`, () => [
      rb([["c", "d"], hash().values()])
        .transpose()
        .toH(),
      rb([hash().keys(), [3, 4]])
        .transpose()
        .toH(),
    ]));

  it("can be overwritten by position, where a renamed key moves to the end", () =>
    twin(
      `${HASH}
       [[[], [2, 3]], [%w[c d], []], [%w[x y], [9, 10]], [%w[x y], [9, 10]], [%w[a], [20, 10]]].map { |ks, vs|
         ks.zip(h.keys) { |new, old| h[new] = h.delete(old) }
         vs.zip(h.rehash.keys) { |v, k| h[k] = v }
         h.dup }`,
      () => {
        const h = hash();
        const steps: [string[], number[]][] = [
          [[], [2, 3]],
          [["c", "d"], []],
          [
            ["x", "y"],
            [9, 10],
          ],
          [
            ["x", "y"],
            [9, 10],
          ],
          [["a"], [20, 10]],
        ];
        return rb(steps).map((ks, vs) => {
          const old = h.keys();
          rb(ks).eachWithIndex((k, i) => h.set(k, h.delete(old.fetch(i)) ?? 0));
          rb(vs).eachWithIndex((v, i) => h.set(h.rehash().keys().fetch(i), v));
          return h.dup();
        });
      },
    ));
});

describe("numbering records from one", () => {
  const rows = rb<object>([{ apples: 5 }, { oranges: 12 }]);
  const NUMBERED = "(1..2).zip([{'apples' => 5}, {'oranges' => 12}]).to_h";

  it("zips a range with them", () => twin(NUMBERED, () => range(1, rows.size()).zip(rows).toH()));

  it("can zip a range with a range of Symbols", () =>
    twin("(1..3).zip(:a..:c).then { [it, it.to_h] }", () => {
      const pairs = range(1, 3).zip(range(sym("a"), sym("c")));
      return [pairs, pairs.toH()];
    }));

  it("can have strings for keys", () =>
    twin(`[${NUMBERED}.transform_keys(&:to_s)] * 2`, () => [
      rows
        .eachWithIndex()
        .map((row, i) => [String(i + 1), row])
        .toH(),
      rows
        .each()
        .withIndex()
        .withObject(RubyHash.new(), ([row, i], h) => h.set(String(i + 1), row)),
    ]));
});

describe("the pairs of a Hash without to_a", () => {
  const counts = rb({ H: 1, e: 1, l: 3, o: 2, W: 1, r: 1, d: 1 });
  const COUNTS = "'HelloWorld'.chars.tally";

  it.each<[string, () => unknown]>([
    ["pushed by each", () => rb<unknown>([]).tap((all) => counts.each((pair) => all.push(pair)))],
    ["splatted", () => [...counts]],
    [
      "gathered by each_with_object",
      () => counts.eachWithObject(rb<unknown>([]), (pair, all) => all.push(pair)),
    ],
    ["mapped from key and value", () => counts.map((k, v) => [k, v])],
    ["mapped to themselves", () => counts.map(proc("itself"))],
  ])("can be %s", (_, port) => twin(`${COUNTS}.to_a`, port));

  it("may be counts from a Hash that defaults to zero", () =>
    twin(COUNTS, () =>
      chars("Hello World")
        .minus([" "])
        .eachWithObject(RubyHash.new<string, number>(0), (c, h) => h.set(c, h.get(c) + 1)),
    ));
});

describe("many keys for one value", () => {
  const SIX = "[*'A'..'F'].zip([1, 1, 1, 2, 2, 2]).to_h";

  it("can be set in a loop for each group", () =>
    twin(SIX, () =>
      RubyHash.new().tap((h) => {
        words("A B C").each((k) => h.set(k, 1));
        for (const k of words("D E F")) h.set(k, 2);
      }),
    ));

  it("can be ranges to match against", () =>
    twin("%w[B E Z].map { case it when 'A'..'C' then 1 when 'D'..'E' then 2 end }", () =>
      words("B E Z").map((s) =>
        range("A", "C").caseEquals(s) ? 1 : range("D", "E").caseEquals(s) ? 2 : null,
      ),
    ));

  it("can be listed under their value", () =>
    twin(
      "['A'..'C', 'D'..'F', 'G'..'L', %w[dog cat pig], 1..4].each.with_index(1).flat_map { |ks, v| ks.map { [it, v] } }.to_h",
      () =>
        range(1, 5)
          .zip([
            [...range("A", "C")],
            [...range("D", "F")],
            [...range("G", "L")],
            ["dog", "cat", "pig"],
            [1, 2, 3, 4],
          ])
          .toH()
          .eachWithObject(RubyHash.new(), ([v, ks], h) => ks?.forEach((k) => h.set(k, v))),
    ));

  it("can be transposed with the values", () =>
    twin(SIX, () =>
      RubyHash.of(
        ...rb([words("A B C D E F"), [1, 1, 1, 2, 2, 2]])
          .transpose()
          .flatten(),
      ),
    ));

  it("can be zipped with values that are repeated in place", () =>
    twin(SIX, () => {
      const [keys, values] = [rb<unknown>([words("A B C"), words("D E F")]), rb<unknown>([1, 2])];
      values
        .mapBang()
        .withIndex((v, i) => rb([v]).times(RubyArray.tryConvert(keys.get(i))?.size() ?? 0))
        .flattenBang();
      keys.flattenBang();
      return RubyHash.of(keys.zip(values));
    }));
});

describe("reducing a Hash with an index", () => {
  it("goes through each.with_index", () =>
    twin(
      "{'a' => 'b', 'c' => 'd', 'e' => 'f'}.each.with_index.reduce('OK') { |memo, ((k, v), i)| log memo, k, v, i }",
      (log) =>
        rb({ a: "b", c: "d", e: "f" })
          .each()
          .withIndex()
          .reduce("OK", (memo, [[k, v], i]) => log(memo, k, v, i)),
    ));
});
