import { Enumerator, proc, range, rb, RubyArray, RubyHash, sym, upto } from "ruby-enumerable";
import { combinationsUpTo, expandFactors } from "ruby-enumerable/extras";
import { twin } from "../support/oracle";
import { syms, words } from "./fixtures";

describe("a Cartesian product written by hand", () => {
  const flattening = (lists: unknown[][]) =>
    rb(lists.map((list) => rb(list))).inject((rows, list) =>
      rows.inject(rb<unknown>([]), (all, row) =>
        list.inject(all, (more, x) => more.push(rb([row, x]).flatten())),
      ),
    );

  function recursive(
    first: Iterable<unknown> & object,
    ...rest: (Iterable<unknown> & object)[]
  ): RubyArray<unknown[]> {
    const tails = rest.length === 0 ? rb<unknown[]>([[]]) : recursive(rest[0], ...rest.slice(1));
    return rb(first).inject(rb<unknown[]>([]), (all, x) =>
      tails.inject(all, (more, tail) => more.push([x, ...tail])),
    );
  }

  it("can flatten each pair as it goes", () =>
    twin("[1, 2, 3].product([4, 5, 6], [7, 8, 9])", () =>
      flattening([
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ]),
    ));

  it("then also flattens elements that are arrays", () =>
    twin("[1, 2, 3].product([4, 5, 6], [7, 8, 9], [10, [11, 12]]).map(&:flatten)", () =>
      flattening([
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
        [10, [11, 12]],
      ]),
    ));

  it("leaves alone a collection that is not an array", () =>
    twin("[1, 2].product([4, 5], [7, 8], [10, 11..12])", () =>
      flattening([
        [1, 2],
        [4, 5],
        [7, 8],
        [10, range(11, 12)],
      ]),
    ));

  it.each<[string, () => [Iterable<unknown> & object, ...(Iterable<unknown> & object)[]]]>([
    ["[1, 2, 3], %w[a b]", () => [[1, 2, 3], words("a b")]],
    ["1..3, 'a'..'c'", () => [range(1, 3), range("a", "c")]],
    ["[1, 2], %w[a b], %i[A B]", () => [[1, 2], words("a b"), syms("A B")]],
    ["1..3, [%w[a a], %w[b b]]", () => [range(1, 3), [words("a a"), words("b b")]]],
    ["[]", () => [[]]],
    ["1..3", () => [range(1, 3)]],
  ])("agrees, by recursion, with the built-in one on %s", (ruby, operands) =>
    twin(`[Enumerator.product(${ruby}).to_a] * 2`, () => [
      recursive(...operands()),
      Enumerator.product(...operands()).toA(),
    ]),
  );

  it("gives way to a block of one parameter for each array", () =>
    twin("[1, 2, 3].product([4, 5, 6], [7, 8, 9]) { |a, b, c| log a, b, c }", (log) =>
      rb([1, 2, 3]).product([4, 5, 6], [7, 8, 9], (a, b, c) => log(a, b, c)),
    ));

  it.each([
    [2, 16],
    [6, 7],
    [25, 4],
    [800, 2],
  ])("has %i ** %i tuples to count", (size, depth) =>
    twin(`${size} ** ${depth}`, () =>
      Enumerator.product(...RubyArray.new(depth, () => RubyArray.new(size, (i) => i))).count(),
    ),
  );
});

describe("a product of a list of arrays", () => {
  const lists = () => rb<RubyArray<unknown>>([syms("a b"), syms("c d"), syms("e f")]);
  const LISTS = "[%i[a b], %i[c d], %i[e f]]";

  it("is a reduce, for two", () =>
    twin(`${LISTS}.take(2).reduce(:product)`, () => lists().take(2).reduce("product")));

  it("nests under reduce, for three", () =>
    twin(`${LISTS}.reduce(&:product)`, () => lists().reduce("product")));

  it("is flat once each tuple is flattened", () =>
    twin(`${LISTS}.reduce(:product).map(&:flatten)`, () =>
      lists()
        .reduce((a, b) => a.product(b))
        ?.map(proc("flatten")),
    ));

  it("is flat when the first takes the rest as arguments", () =>
    twin(`a, *rest = ${LISTS}; a.product(*rest)`, () =>
      lists()
        .fetch(0)
        .product(...lists().drop(1)),
    ));
});

describe("every string from one piece of each array", () => {
  const pieces = () => rb([words("a b c"), words("1 2"), words("& ( $")]);
  const ALL = "%w[a b c].product(%w[1 2], %w[& ( $]).map(&:join)";
  const joinAll = (lists: RubyArray<RubyArray<string>>) =>
    lists.reduce((a, b) => a.product(b).map(proc("join")));

  it("is a joined product", () =>
    twin(ALL, () =>
      pieces()
        .fetch(0)
        .product(...pieces().drop(1))
        .map(proc("join")),
    ));

  it("can be joined a step at a time", () => twin(ALL, () => joinAll(pieces())));

  it("is nil that way for no arrays", () => twin("[].reduce(:product)", () => joinAll(rb([]))));

  it("can be counted out, with each array used as a queue", () =>
    twin(ALL, () => {
      const strings = RubyArray.new(
        pieces().inject(1, (n, list) => n * list.size()),
        "",
      );
      let stride = strings.size();
      pieces().each((list) => {
        const queue = RubyArray.new(list);
        stride /= list.size();
        strings.eachIndex((i) => {
          strings.set(i, strings.fetch(i) + queue.first());
          if ((i + 1) % stride === 0) queue.shift();
          if (queue.isEmpty()) queue.replace(list);
        });
      });
      return strings;
    }));
});

describe("combinations up to a length", () => {
  it("are those of each length in turn", () =>
    twin("0.upto(3).flat_map { %w[a b c].combination(it).to_a }", () =>
      upto(0, 3).flatMap((n) => words("a b c").combination(n).toA()),
    ));

  it.each([0, 1, 2, 3])("can be put in front of each other, from %i down", (limit) =>
    twin(`[(0..${limit}).flat_map { %i[a b c].combination(it).to_a }] * 2`, () => [
      range(0, limit)
        .reverseEach()
        .inject(rb<symbol[]>([]), (all, n) => all.unshift(...syms("a b c").combination(n))),
      combinationsUpTo(syms("a b c"), limit),
    ]),
  );

  it("come in another order from repeated combinations", () =>
    twin("%i[a b c].repeated_combination(2).map(&:uniq) << []", () =>
      syms("a b c").repeatedCombination(2).map(proc("uniq")).push(rb([])),
    ));
});

describe("repeated combinations", () => {
  it.each([1, 2, 0, -1])("of length %i go to the block, which gives the array back", (n) =>
    twin(`[0, 1, 2].repeated_combination(${n}) { log it }`, (log) =>
      rb([0, 1, 2]).repeatedCombination(n, (tuple) => log(tuple)),
    ),
  );

  it("number (n + 1)(n + 2) / 2 only for three elements", () =>
    twin("(2..4).map { |size| (1..3).map { [*1..size].repeated_combination(it).size } }", () =>
      range(2, 4).map((size) =>
        range(1, 3).map((n) => range(1, size).toA().repeatedCombination(n).size()),
      ),
    ));
});

describe("trying a conversion", () => {
  it("gives an Array, what to_ary answers, or nil", () =>
    twin(
      "c = Struct.new(:to_ary); [[1], c.new([2]), c.new(nil), 3].map { Array.try_convert(it) }",
      () =>
        [[1], { toAry: () => [2] }, { toAry: () => null }, 3].map((x) => RubyArray.tryConvert(x)),
    ));

  it("gives a Hash, what to_hash answers, or nil", () =>
    twin("[{'a' => 1}, Struct.new(:to_hash).new({'b' => 2}), 3].map { Hash.try_convert(it) }", () =>
      [{ a: 1 }, { toHash: () => ({ b: 2 }) }, 3].map((x) => RubyHash.tryConvert(x)),
    ));

  it("refuses a to_ary that answers something else", () =>
    twin("o = Object.new; def o.to_ary = 1; Array.try_convert(o)", () =>
      RubyArray.tryConvert({ toAry: () => 1 }),
    ));

  it("refuses a to_hash that answers something else", () =>
    twin("o = Object.new; def o.to_hash = 1; Hash.try_convert(o)", () =>
      RubyHash.tryConvert({ toHash: () => 1 }),
    ));
});

describe("a factorised array", () => {
  const [a, b, c, d] = syms("a b c d");
  const tree = [
    a,
    [
      [b, syms("ba bb")],
      [c, syms("ca cb")],
      [d, syms("da db")],
    ],
  ];
  const ROWS =
    "{b: %i[ba bb], c: %i[ca cb], d: %i[da db]}.flat_map { |k, v| [:a].product([k], v) }";

  it("of two values is one row", () =>
    twin("[:a].product([:aa])", () => expandFactors([a, sym("aa")]).toA()));

  it("with a list of terms is a product", () =>
    twin("[:a].product(%i[aa bb])", () => expandFactors([a, syms("aa bb")]).toA()));

  it("of three levels has a row for each leaf", () => twin(ROWS, () => expandFactors(tree).toA()));

  it("can be expanded by recursion", () =>
    twin(ROWS, () => {
      const rows = (node: unknown): RubyArray<unknown[]> => {
        const pair = RubyArray.tryConvert(node);
        if (!pair) return rb([[node]]);
        const terms = RubyArray.tryConvert(pair.last()) ?? pair.last(1);
        return terms
          .collect((term) => rows(term).collect((row) => [pair.first(), ...row]))
          .flatten(1);
      };
      return rows(tree);
    }));
});
