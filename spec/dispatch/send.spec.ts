import {
  Enumerator,
  inspect,
  proc,
  range,
  Range,
  rb,
  respondTo,
  RubyArray,
  RubyHash,
  RubySet,
  send,
  sym,
} from "ruby-enumerable";
import { attempt, Part, PART, Version, VERSION } from "../enumerator/fixtures";
import { twin } from "../support/oracle";

describe("send", () => {
  it("calls by Ruby's name, as a string or a symbol", () => {
    twin(
      "a = [2, 1]; a.sort!; a << 3; a[0] = 0; [a, a.empty?, a.equal?(a), a.each_slice(2).to_a]",
      () => {
        const a = [2, 1];
        send(a, "sort!");
        send(a, sym("<<"), [3]);
        send(a, "[]=", [0, 0]);
        return [
          a,
          send(a, "empty?"),
          send(a, "equal?", [a]),
          send(send(a, "each_slice", [2]), "to_a"),
        ];
      },
    );
  });

  it("takes only its fourth argument for a block", () => {
    twin(
      "f = -> { 1 }; [[].push(f).size, {}.fetch(1, f).equal?(f), [f].count(f), [1, 2].map { -it }]",
      () => {
        const f = () => 1;
        return [
          send(send([], "push", [f]), "size"),
          send(RubyHash.new(), "fetch", [1, f]) === f,
          send([f], "count", [f]),
          send([1, 2], "map", [], (n: number) => -n),
        ];
      },
    );
  });

  it("reaches the methods of our classes", () => {
    twin(
      "[Array.new(2, 0), Array[1], Array.try_convert(1), Hash[1, 2], Set[1], Range.new(1, 2, true), Enumerator.product([1]), Enumerator::Chain.new([1]), Enumerator.new { it << 1 }.to_a]",
      () => [
        send(RubyArray, "new", [2, 0]),
        send(RubyArray, "[]", [1]),
        send(RubyArray, "try_convert", [1]),
        send(RubyHash, "[]", [1, 2]),
        send(RubySet, "[]", [1]),
        send(Range, "new", [1, 2, true]),
        send(Enumerator, "product", [[1]]),
        send(Enumerator.Chain, "new", [[1]]),
        send(
          send(Enumerator, "new", [], (y: Enumerator.Yielder) => y.push(1)),
          "to_a",
        ),
      ],
    );
  });

  it("reaches numbers, strings and symbols", () => {
    twin(
      '[7 / -2, 7 % -2, 2**64, "a" * 2, :a <=> :b, 2.times.to_a, 1.upto(2).to_a, 2.downto(1).to_a, 1.step(3, 2)]',
      () => [
        send(7, "/", [-2]),
        send(7, "%", [-2]),
        send(2, "**", [64]),
        send("a", "*", [2]),
        send(sym("a"), "<=>", [sym("b")]),
        send(send(2, "times"), "to_a"),
        send(send(1, "upto", [2]), "to_a"),
        send(send(2, "downto", [1]), "to_a"),
        send(1, "step", [3, 2]),
      ],
    );
  });

  it("reaches a class with a mixin", () => {
    twin(`${PART}; a = part.new("a"); [a.first(1), a.size]`, (log) => [
      send(new Part(log, "a"), "first", [1]),
      send(new Part(log, "a"), "size"),
    ]);
    twin(`${VERSION}; [v[1] < v[2], v[1] <=> v[2]]`, (log) =>
      ["<", "<=>"].map((name) => send(new Version(log, 1), name, [new Version(log, 2)])),
    );
  });

  it("counts arguments as Ruby does", () => {
    twin("[1].take", () => send([1], "take"));
    twin("[1].first(1, 2)", () => send([1], "first", [1, 2]));
    twin("{}.dig", () => send({}, "dig"));
    twin("(1..2).step(1, 2)", () => send(range(1, 2), "step", [1, 2]));
    twin("[1].each.with_index(1, 2) { }", () =>
      send(rb([1]).each(), "with_index", [1, 2], () => null),
    );
  });

  it("knows none of JavaScript's names", () => {
    twin(
      "%w[constructor __proto__ toString eachSlice toArray forEach].map { [1].send(it) rescue $!.message }",
      () =>
        ["constructor", "__proto__", "toString", "eachSlice", "toArray", "forEach"].map((name) =>
          attempt(() => send([1], name)),
        ),
    );
  });

  it("names the receiver of a missing method", () => {
    twin(
      '[nil, true, 1, 1.5, "a", :a, {}, Set[], 1..2, [].each, [].lazy, Array].map { it.nope rescue $!.message }',
      () =>
        [
          null,
          true,
          1,
          1.5,
          "a",
          sym("a"),
          {},
          new Set(),
          range(1, 2),
          rb([]).each(),
          rb([]).lazy(),
          RubyArray,
        ].map((receiver) => attempt(() => send(receiver, "nope"))),
    );
  });

  it("reads a record, a Map or a Set", () => {
    twin('[{"a" => 1}["a"], {1 => 2}.invert, Set[1] | [2]]', () => [
      send({ a: 1 }, "[]", ["a"]),
      send(new Map([[1, 2]]), "invert"),
      send(new Set([1]), "|", [[2]]),
    ]);
  });

  it("refuses to change a copy of one", () => {
    expect(() => send({}, "[]=", ["a", 1])).toThrow(/would change a copy/);
    expect(() => send(new Map(), "merge!", [{}])).toThrow(/would change a copy/);
    expect(() => send(new Set(), "merge", [[1]])).toThrow(/would change a copy/);
  });
});

describe("respondTo", () => {
  const NAMES = [
    "each",
    "size",
    "push",
    "key?",
    "add?",
    "cover?",
    "next",
    "force",
    "+",
    "times",
    "succ",
    "nil?",
    "constructor",
    "isEmpty",
  ];

  it("agrees with Ruby", () => {
    twin(
      `[[], {}, Set[], 1..2, [].each, [].lazy, nil].map { |r| ${inspect(NAMES)}.select { r.respond_to?(it) } }`,
      () =>
        [[], {}, new Set(), range(1, 2), rb([]).each(), rb([]).lazy(), null].map((receiver) =>
          NAMES.filter((name) => respondTo(receiver, name)),
        ),
    );
  });
});

describe("an object of the user's", () => {
  class Doc {
    title = "Tides";
    bound = this.toLiquid.bind(this);
    toLiquid() {
      return "liquid";
    }
    isDraft() {
      return true;
    }
    get wordCount() {
      return 2;
    }
    toString() {
      return "doc";
    }
  }

  it("answers every name that proc finds", () => {
    const names = ["to_liquid", "toLiquid", "draft?", "title", "word_count", "bound"];
    expect(names.filter((name) => !respondTo(new Doc(), name))).toEqual([]);
    expect(names.map((name) => send(new Doc(), name))).toEqual(
      names.map((name) => proc(name)(new Doc())),
    );
    expect(() => send(new Doc(), "title", [1])).toThrow("given 1, expected 0");
    expect(send({ toLiquid: () => "liquid" }, "to_liquid")).toBe("liquid");
  });

  it("answers none of JavaScript's own", () => {
    const asked: [unknown, string][] = [
      [new Doc(), "to_string"],
      [new Doc(), "constructor"],
      [new Doc(), "has_own_property"],
      [new Doc(), "prototype_of?"],
      [Promise.resolve(), "then"],
      [new WeakMap(), "has"],
      [[].values(), "next"],
      [new Float64Array(1), "length"],
      [new URLSearchParams(), "sort"],
      [{ title: "Tides" }, "title"],
      [range(1, 2), "@bounds"],
    ];
    expect(asked.filter(([receiver, name]) => respondTo(receiver, name))).toEqual([]);
  });
});
