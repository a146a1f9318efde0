import type * as vitest from "vitest" with { "resolution-mode": "import" };
import { Enumerator, float, range, Range, rb, RubyHash, RubySet, step, sym } from "ruby-enumerable";
import { Data, Struct, toJS } from "ruby-enumerable";
import { rbAsync } from "ruby-enumerable/async";

/** The same examples for Jest and for Vitest, each of which hands in its own functions. */
export function examples({
  describe,
  it,
  expect,
}: Pick<typeof vitest, "describe" | "it" | "expect">) {
  /** The message of the assertion that has to fail. */
  function failureOf(assertion: () => void) {
    try {
      assertion();
    } catch (error) {
      const { message, actual = "", expected = "" } = error as Record<string, string>;
      // eslint-disable-next-line no-control-regex
      return [message, actual, expected].join("\n").replace(/\x1b\[\d+m/g, "");
    }
    throw new Error("the assertion passed");
  }

  describe("with the equality tester", () => {
    it("a collection equals the plain value of the same contents, on either side", () => {
      const same = [
        [rb([1, undefined]), [1, null]],
        [rb([undefined]), [undefined]],
        [rb({ a: 1, b: 2 }), { b: 2, a: 1 }],
        [RubyHash.of(sym("a"), 1), { [sym("a")]: 1 }],
        [
          RubyHash.of<unknown, string>([1], "x", 2, "y"),
          new Map<unknown, string>().set(2, "y").set([1], "x"),
        ],
        [RubySet.of(1, [2]), new Set([[2], 1])],
        [{ rows: [rb([rb({ a: RubySet.of(1) })])] }, { rows: [[{ a: new Set([1]) }]] }],
        [new Map([[1, rb([2])]]), new Map([[1, [2]]])],
        [rb({ a: 1, b: 2 }).tap((hash) => hash.delete("a")), rb({ b: 2 })],
        [float(0.5), 0.5],
        [float(1), float(1)],
      ];
      for (const [left, right] of same) {
        expect(left).toEqual(right);
        expect(right).toEqual(left);
        expect(left).toStrictEqual(right);
      }
    });

    it("different values stay different", () => {
      const values = [
        ...[rb([]), rb({}), RubySet.of(), null, rb([1]), rb([1, null]), rb([1, 2]), rb([2, 1])],
        ...[RubySet.of(1), RubySet.of(1, 2), RubyHash.of(1, 2), { 1: 2 }, rb({ a: null })],
        ...[RubyHash.of(sym("a"), null), range(1, 2), range(1, 3, true), range(1, null), 1],
        ...[range(1, 2).step(1), step(1, 2, 2), float(1), rb([1]).each(), rb([1]).each()],
        ...[rbAsync([1]), rbAsync([2]), rb([1]).lazy()],
      ];
      values.forEach((left, i) =>
        values.forEach((right, j) => (i === j ? expect(left) : expect(left).not).toEqual(right)),
      );
    });

    it("matchers work inside, and find their partners in any order", () => {
      expect(rb([1, rb({ a: "x" })])).toEqual([expect.any(Number), { a: expect.any(String) }]);
      expect(RubySet.of(1, 2)).toEqual(new Set([expect.any(Number), 1]));
      expect(RubySet.of(1, "a")).toEqual(new Set([expect.anything(), expect.any(Number)]));
      expect(RubySet.of(1, "a")).not.toEqual(new Set([expect.any(Number), 1]));
      expect(RubyHash.of(1, 2)).toEqual(new Map([[expect.any(Number), expect.any(Number)]]));
      expect(range(1, 2)).toEqual(expect.any(Range));
    });

    it("the other matchers keep their meaning", () => {
      expect(rb([rb({ a: 1, b: 2 })])).toMatchObject([{ a: 1 }]);
      expect(rb({ a: 1 })).not.toMatchObject({ a: 2 });
      expect([rb([1])]).toContainEqual([1]);
      expect(rb([{ a: undefined }])).toEqual([{}]);
      expect(rb([{ a: undefined }])).not.toStrictEqual([{}]);
    });

    it("toMatchObject finds a Hash within a larger one, at any depth and with any keys", () => {
      expect(rb({ a: 1, b: 2 })).toMatchObject(rb({ a: 1 }));
      expect({ in: rb({ a: rb({ x: 1, y: 2 }), b: 2 }) }).toMatchObject({
        in: rb({ a: rb({ x: 1 }) }),
      });
      expect(RubyHash.of(1, 2, 3, 4)).toMatchObject(RubyHash.of(3, 4));
      expect(RubyHash.of(1, 2, 3, 4)).not.toMatchObject(RubyHash.of(3, 2));
      expect(rb({ a: 1 })).not.toMatchObject(rb({ a: 1, b: 2 }));
      expect(rb({ a: 1, b: 2 })).not.toEqual(rb({ a: 1 }));
      expect(RubySet.of(1, 2)).not.toMatchObject(RubySet.of(1));
    });

    it("the matchers that read properties see a Hash's entries in its toJS", () => {
      expect(toJS(rb({ a: rb({ x: 1 }) }))).toHaveProperty("a.x", 1);
      expect(toJS(rb({ a: 1, b: 2 }))).toEqual(expect.objectContaining({ a: 1 }));
    });

    it("a Struct or a Data equals another of its class, member by member", () => {
      const [Box, Crate] = [Struct.new("held"), Data.define("held")];
      for (const Class of [Box, Crate]) {
        expect(new Class(rb([1]))).toEqual(new Class([expect.any(Number)]));
        expect(new Class(range(1, null))).toStrictEqual(new Class(range(1, null)));
        expect(new Class(1)).not.toEqual(new Class(2));
      }
      expect(new Box(1)).not.toEqual([1]);
    });

    it("a cycle ends", () => {
      const [ours, plain] = [rb([1] as unknown[]), [1] as unknown[]];
      plain.push(plain);
      expect(ours.push(ours)).toEqual(plain);
    });

    it("no range or enumerator is iterated, not even for the message", () => {
      let reads = 0;
      const counted = Enumerator.produce(() => ++reads);
      expect(range(1, null)).toEqual(range(1, null));
      expect(step(1, null, 2)).toEqual(range(1, null).step(2));
      expect(failureOf(() => expect(range(1, 6e7)).toEqual(range(2, 6e7)))).toContain(
        "1..60000000",
      );
      for (const each of [
        counted,
        counted.lazy(),
        counted.plus([1]),
        Enumerator.product(counted),
      ]) {
        expect(failureOf(() => expect([rb([each])]).toEqual([[1]]))).toContain("Enumerator");
      }
      expect(reads).toBe(0);
    });

    it("JSON is as it is without the tester", () => {
      const numbers = range(1, 2);
      expect([numbers.toJSON(), numbers.each().toJSON()]).toEqual([
        [1, 2],
        [1, 2],
      ]);
      failureOf(() => expect(numbers).toEqual([]));
      expect(JSON.stringify([numbers, RubySet.of(float(1)).toJSON()])).toBe("[[1,2],[1]]");
    });

    it("a failure shows what differs", () => {
      const message = failureOf(() => expect(rb({ a: rb([10, 20]) })).toEqual({ a: [10, 30] }));
      expect(message).toMatch(/20/);
      expect(message).toMatch(/30/);
      expect(message).not.toMatch(/@store|@entries/);
    });
  });

  describe("with the serializer", () => {
    it("a snapshot shows each class and its contents", () => {
      const hash = RubyHash.of<unknown, unknown>(
        1,
        rb([float(1), undefined]),
        "1",
        RubySet.of(range(1, null)),
      );
      expect([hash, rb([]), new Enumerator(() => {})]).toMatchInlineSnapshot(`
        [
          RubyHash {
            1 => RubyArray [
              1.0,
              null,
            ],
            "1" => RubySet {
              1..,
            },
          },
          RubyArray [],
          #<Enumerator: #<Enumerator::Generator>:each>,
        ]
      `);
    });

    it("a cycle is marked", () => {
      const list = rb<unknown>([]);
      expect(list.push(list)).toMatchInlineSnapshot(`
        RubyArray [
          [Circular],
        ]
      `);
    });
  });
}
