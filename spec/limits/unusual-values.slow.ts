import { runInNewContext } from "node:vm";
import fc from "fast-check";
import {
  ArgumentError,
  inspect,
  rb,
  RubyArray,
  RubyHash,
  RubySet,
  send,
  sym,
  toJS,
} from "ruby-enumerable";
import { ARRAY } from "../../lib/dispatch/tables/collections";
import { transcript } from "../support/oracle";

describe.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("the key %s", (key) => {
  it("is counted and grouped like any other", () => {
    expect(inspect(rb([key, key]).tally())).toBe(`{"${key}" => 2}`);
    expect(rb({}).get(key)).toBeNull();
    expect(rb([{}]).dig(0, key)).toBeNull();
  });

  it("survives rb, toJS and JSON", () => {
    const json = `{"${key}":{"polluted":1}}`;
    const hash = rb(JSON.parse(json) as Record<string, object>);
    expect(JSON.stringify(hash)).toBe(json);
    expect(JSON.stringify(toJS(hash))).toBe(json);
    expect(Object.getPrototypeOf(toJS(hash))).toBe(Object.prototype);
    expect(inspect([JSON.parse(json)])).toBe(`[{"${key}" => {"polluted" => 1}}]`);
  });
});

describe("a conversion that would merge two keys", () => {
  it("raises on the way in", () => {
    expect(() =>
      rb(
        new Map([
          [[1], "a"],
          [[1], "b"],
        ]),
      ),
    ).toThrow(ArgumentError);
    expect(() => rb(new Set([1, 1n]))).toThrow(ArgumentError);
    expect(() =>
      rb({}).merge(
        new Map([
          [null, 1],
          [undefined, 2],
        ]),
      ),
    ).toThrow(ArgumentError);
  });

  it("raises on the way out", () => {
    expect(() => JSON.stringify(RubyHash.of(1, "a", "1", "b"))).toThrow(
      "would merge two of its keys",
    );
    expect(() => JSON.stringify(rb([RubyHash.of(sym("a"), 1, "a", 2)]))).toThrow(ArgumentError);
  });

  it("is avoided by toJS, which makes a Map", () => {
    expect(toJS(RubyHash.of(1, "a", "1", "b"))).toEqual(
      new Map<unknown, string>([
        [1, "a"],
        ["1", "b"],
      ]),
    );
    expect(toJS(RubySet.of<unknown>(1, "1")).size).toBe(2);
  });
});

describe.each(["g", "y", "gy"])("a regular expression with the flags %s", (flags) => {
  it("matches as it would without them, and is left as it was", () => {
    const pattern = Object.assign(new RegExp("b", flags), { lastIndex: 1 });
    const words = rb(["b", "b", "ab", "c"]);
    expect(words.grep(pattern).toArray()).toEqual(["b", "b", "ab"]);
    expect(words.first(3).all(pattern)).toBe(true);
    expect(words.sliceBefore(pattern).count()).toBe(3);
    expect(rb([pattern, /b/]).uniq().size()).toBe(1);
    expect(pattern.lastIndex).toBe(1);
  });
});

describe.each([
  ["a sparse array", () => Object.assign(new Array<unknown>(5), { 1: [1, 2], 3: 2 })],
  ["an array that holds undefined", () => [undefined, [1, 2], undefined, 2, undefined]],
  [
    "an array from another realm",
    () => runInNewContext("[null, [1, 2], null, 2, null]") as unknown[],
  ],
])("%s", (_, make) => {
  const plain = () => [null, [1, 2], null, 2, null];
  const ARGUMENTS = (array: unknown[]) => [[], [1], [null], [1, 2], [array], [0, 1, array]];

  it("answers every Array method as a plain array of nils does", () => {
    for (const { name } of ARRAY.values()) {
      if (/^(?:shuffle|sample|cycle|hash$)/.test(name)) continue;
      const outcomes = (build: () => unknown[]) =>
        ARGUMENTS(build()).flatMap((args) =>
          [false, true].map((withBlock) =>
            transcript((log) => {
              const receiver = build();
              const block = (...values: unknown[]) => log(values[0], values.includes(undefined));
              return [name, send(receiver, name, args, withBlock ? block : null), receiver];
            }),
          ),
        );
      expect(outcomes(make)).toEqual(outcomes(plain));
    }
  });

  it("is the same Hash key as one", () => {
    expect(RubyHash.of(plain(), "found").get(make() as null[])).toBe("found");
  });
});

describe("collections from another realm", () => {
  it("are read as their kind", () => {
    const foreign: unknown = runInNewContext(
      "[{ a: 1 }, new Map([[1, 2]]), new Set([3]), new Date(0), /x/]",
    );
    expect(inspect(foreign)).toBe('[{"a" => 1}, {1 => 2}, Set[3], 1970-01-01 00:00:00 UTC, /x/]');
  });
});

describe("a long array used as a queue", () => {
  const OPERATIONS: Record<
    string,
    [(queue: RubyArray<number>, n: number) => unknown, (model: number[], n: number) => unknown]
  > = {
    shift: [(queue) => queue.shift(), (model) => model.shift() ?? null],
    shiftMany: [(queue, n) => queue.shift(n), (model, n) => model.splice(0, n)],
    unshift: [(queue, n) => queue.unshift(n, -n).size(), (model, n) => model.unshift(n, -n)],
    push: [(queue, n) => queue.push(n).size(), (model, n) => model.push(n)],
    pop: [(queue) => queue.pop(), (model) => model.pop() ?? null],
    get: [(queue, n) => queue.get(-n), (model, n) => model.at(-n) ?? null],
    first: [(queue, n) => queue.first(n), (model, n) => model.slice(0, n)],
    reverse: [(queue) => queue.reverseBang(), (model) => model.reverse()],
    concat: [
      (queue) => queue.concat(queue.first(9)).size(),
      (model) => model.push(...model.slice(0, 9)),
    ],
    shiftInBlock: [
      (queue) => queue.map((n) => (n % 50 === 0 ? queue.shift() : n)),
      (model) => Array.from(model, (n) => (n % 50 === 0 ? model.shift() : n)),
    ],
  };

  const flat = (result: unknown) =>
    String(result instanceof RubyArray ? result.dup().toArray() : result);

  it("behaves as a plain array does", () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(OPERATIONS)), fc.nat(400)), {
      maxLength: 40,
      size: "max",
    });
    const agrees = fc.property(steps, (sequence) => {
      const model = Array.from({ length: 1200 }, (_, i) => i);
      const queue = rb(model).dup();
      for (const [[ours, native], n] of sequence)
        expect(flat(ours(queue, n))).toBe(flat(native(model, n)));
      expect(queue.toArray()).toEqual(model);
    });
    fc.assert(agrees, { seed: 1, numRuns: 60 });
  });

  it("keeps an array that it has handed out up to date", () => {
    const queue = RubyArray.new(1000, (i) => i);
    queue.shift();
    const handedOut = queue.toArray();
    queue.shift();
    expect([handedOut.length, handedOut[0]]).toEqual([998, 2]);
  });
});
