import { compare, eql, equals, range, rb, RubyHash, RubySet, sym } from "ruby-enumerable";
import { across, like, mock, Mock, pairs } from "../fixtures";
import { Stack } from "../../array/behaviours";

const VALUES = [
  null,
  false,
  true,
  0,
  1,
  1n,
  1.5,
  NaN,
  Infinity,
  2n ** 64n,
  "",
  "1",
  "a",
  sym("a"),
  [],
  [1],
  [1n],
  [[1]],
  [null],
  {},
  { a: 1 },
  RubyHash.of("a", 1),
  range(1, 2),
  range(1, 2, true),
];

describe("equals and eql", () => {
  it("agree with Ruby on every pair of values", () => {
    across(pairs(VALUES, VALUES), "[x[0] == x[1], x[0].eql?(x[1])]", ([a, b]) => [
      equals(a, b),
      eql(a, b),
    ]);
  });

  it("ignore the order of a Hash, whatever stands for it", () => {
    like(
      'h = {"a" => 1, "b" => [2]}; o = h.to_a.reverse.to_h; [h == o, h.eql?(o), [h, o, h.dup].uniq.size]',
      () => {
        const [h, o] = [
          { a: 1, b: [2] },
          new Map<string, unknown>([
            ["b", rb([2])],
            ["a", 1n],
          ]),
        ];
        return [
          equals(h, o),
          eql(h, o),
          rb([h, o, rb(h)])
            .uniq()
            .size(),
        ];
      },
    );
  });

  it("tell a missing key from a nil value", () => {
    like('[{"a" => nil} == {}, {"a" => nil} == {"b" => nil}, {a: 1} == {"a" => 1}]', () => [
      equals({ a: null }, {}),
      equals({ a: null }, { b: null }),
      equals({ [sym("a")]: 1 }, { a: 1 }),
    ]);
  });

  it("compare sets by their members", () => {
    like(
      "a, b = Set[1, [2]], Set[[2], 1]; [a == b, a.eql?(b), a == [1, [2]], [a, b].uniq.size]",
      () => {
        const [a, b] = [new Set([1, [2]]), RubySet.of([2], 1)];
        return [equals(a, b), eql(a, b), equals(a, [1, [2]]), rb([a, b]).uniq().size()];
      },
    );
  });

  it("compare times by value", () => {
    like(
      "a, b, c = Time.at(1), Time.at(1), Time.at(2); [a == b, a.eql?(b), a == c, a == 1000, [a, b, c].uniq.size]",
      () => {
        const [a, b, c] = [new Date(1000), new Date(1000), new Date(2000)];
        return [
          equals(a, b),
          eql(a, b),
          equals(a, c),
          equals(a, 1000),
          rb([a, b, c]).uniq().size(),
        ];
      },
    );
  });

  it("compare other objects by identity", () => {
    like("m = Mock.new; [m == m, m == Mock.new, [m, m, Mock.new].uniq.size]", () => {
      const m = new Mock();
      return [equals(m, m), equals(m, new Mock()), rb([m, m, new Mock()]).uniq().size()];
    });
  });

  it("ask the other side where Ruby does", () => {
    across(
      [1, 1.5, "a", null, sym("a"), [1], { a: 1 }],
      '[[x] == [mock("==": true)], [x] == [mock("==": true, to_str: "", to_ary: [], to_hash: {})]]',
      (x, log) => [
        equals([x], [mock(log, { equals: true })]),
        equals([x], [mock(log, { equals: true, toStr: "", toAry: [], toHash: {} })]),
      ],
    );
  });

  it("skip == for an identical element", () => {
    like(
      'm = mock("==": false, eql?: false); [[m] == [m], [m].eql?([m]), [m].include?(m)]',
      (log) => {
        const m = mock(log, { equals: false, eql: false });
        return [equals([m], [m]), eql([m], [m]), rb([m]).include(m)];
      },
    );
  });

  it("end on cycles", () => {
    like(
      "a = [1]; a << a; b = [1]; b << [1, b]; c = [2]; c << c; [a == b, a.eql?(b), a == c, a == [1, a], a <=> b, a <=> c]",
      () => {
        const [a, b, c]: unknown[][] = [[1], [1], [2]];
        a.push(a);
        b.push([1, b]);
        c.push(c);
        return [
          equals(a, b),
          eql(a, b),
          equals(a, c),
          equals(a, [1, a]),
          compare(a, b),
          compare(a, c),
        ];
      },
    );
  });

  it("ignore an Array's subclass", () => {
    like("[Stack[1] == [1], [1].eql?(Stack[1]), Stack[1].hash == [1].hash]", () => [
      Stack.of(1).equals([1]),
      eql([1], Stack.of(1)),
      Stack.of(1).hash() === rb([1]).hash(),
    ]);
  });
});

describe("hash", () => {
  it("is the same for a cycle and its unrolling", () => {
    like(
      'a = []; a << a; h = {}; h["x"] = [h]; [a.hash == [a].hash, a.hash == [[a]].hash, [h].hash == [{"x" => [h]}].hash]',
      () => {
        const a = rb<unknown>([]);
        const h: Record<string, unknown> = {};
        a.push(a);
        h.x = [h];
        return [
          a.hash() === rb([a]).hash(),
          a.hash() === rb([[a]]).hash(),
          rb([h]).hash() === rb([{ x: [h] }]).hash(),
        ];
      },
    );
  });

  it("converts an element's hash with to_int", () => {
    like(
      "[mock(hash: mock(to_int: 5))].hash == [mock(hash: 5)].hash",
      (log) =>
        rb([mock(log, { hash: mock(log, { toInt: 5 }) })]).hash() ===
        rb([mock(log, { hash: 5 })]).hash(),
    );
  });

  it("goes by whatever an element's hash answers, where Ruby wants an Integer", () => {
    const hashWith = (code: unknown) => rb([{ hash: () => code }]).hash();
    expect(hashWith("a")).toBe(hashWith("a"));
    expect(hashWith("a")).not.toBe(hashWith(null));
  });

  it("decides with eql? what uniq keeps", () => {
    across(
      pairs([1, 2], [true, false]),
      "[mock(hash: 1, eql?: x[1]), mock(hash: x[0], eql?: x[1])].uniq.size",
      ([hash, eql], log) =>
        rb([mock(log, { hash: 1, eql }), mock(log, { hash, eql })])
          .uniq()
          .size(),
    );
  });

  it("makes one key of a number and its bigint", () => {
    like("[2**53, 2**53, 2**70, 2**70, 0, 0].tally.values", () =>
      rb([2 ** 53, 2n ** 53n, 2 ** 70, 2n ** 70n, 0, 0n])
        .tally()
        .values(),
    );
  });
});
