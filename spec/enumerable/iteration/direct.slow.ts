import fc from "fast-check";
import { Enumerator, inspect, range, rb, RubyHash, RubySet, send, sym } from "ruby-enumerable";
import { tableFor } from "../../../lib/dispatch/lookup";
import { rule } from "../../../lib/enumerable/iteration/direct";
import { transcript, type Log } from "../../support/oracle";

// Each method that takes a block is run twice: as it is, and in its general form.

const element = fc.oneof(
  fc.integer({ min: -3, max: 9 }),
  fc.constantFrom<unknown>(null, undefined, false, 0.5, 2n ** 64n, "a", [], [1, 2], [[1], null, 3]),
);

/** Each makes a receiver, and the collection under it that a block may change. */
const RECEIVERS: Record<string, (elements: unknown[]) => [receiver: object, base?: object]> = {
  Array: (xs) => [rb(xs)],
  Hash: (xs) => [RubyHash.of(xs.map((x, i) => [x, i] as const))],
  Set: (xs) => [RubySet.new(xs)],
  Range: (xs) => [range(1, xs.length)],
  "Array#each": (xs) => [rb(xs).each(), xs],
  "Array#each_with_index": (xs) => [rb(xs).eachWithIndex(), xs],
  "Array#each_slice": (xs) => [rb(xs).eachSlice(2), xs],
  "Array#each_cons": (xs) => [rb(xs).eachCons(3), xs],
  "Array#reverse_each": (xs) => [rb(xs).reverseEach(), xs],
  "Hash#each_slice": (xs) => {
    const hash = RubyHash.of(xs.map((x, i) => [x, i] as const));
    return [hash.eachSlice(2), hash];
  },
  "Array#chunk": (xs) => [rb(xs).chunk((x) => (x === 1 ? sym("_alone") : x && typeof x)), xs],
  "Array#slice_after": (xs) => [rb(xs).sliceAfter((x) => x), xs],
  "Array#slice_before": (xs) => [rb(xs).sliceBefore((x) => x), xs],
  "Array#slice_when": (xs) => [rb(xs).sliceWhen((a, b) => typeof a === typeof b), xs],
  "Array#each_cons(2)": (xs) => [rb(xs).eachCons(2), xs],
  "Array#with_index": (xs) => [rb(xs).each().withIndex(3), xs],
  "Array#cycle": (xs) => [rb(xs).cycle(2), xs],
  "Set#reverse_each": (xs) => {
    const set = RubySet.new(xs);
    return [set.reverseEach(), set];
  },
  "Set with gaps": (xs) => [RubySet.new([-9, ...xs]).delete(-9)],
  "long Chain": (xs) => [rb(xs).chain(range(1, 130)), xs],
  "Lazy#zip": (xs) => [rb(xs).lazy().zip([1, 2], xs).drop(1).eager(), xs],
  "Lazy#with_index": (xs) => [
    rb(xs)
      .lazy()
      .withIndex(1)
      .select((_x, i) => i !== 2)
      .zip([5])
      .take(7)
      .eager(),
    xs,
  ],
  "Lazy#with_index, mapped": (xs) => [
    rb(xs)
      .lazy()
      .withIndex()
      .map((x) => x)
      .eager(),
    xs,
  ],
  "Set#chunk_while": (xs) => {
    const set = RubySet.new(xs);
    return [set.chunkWhile((a, b) => typeof a === typeof b), set];
  },
  "Range#step": (xs) => [range(0, xs.length / 2).step(0.5)],
  Chain: (xs) => [range(1, 2).chain(xs, RubySet.of(3)), xs],
  "Lazy#uniq": (xs) => [
    rb(xs)
      .lazy()
      .dropWhile((x) => x)
      .uniq()
      .select((x) => x !== 1)
      .eager(),
    xs,
  ],
  Product: (xs) => [Enumerator.product(xs, [1, 2]), xs],
  Lazy: (xs) => [
    rb(xs)
      .lazy()
      .drop(1)
      .reject((x) => x === 1)
      .filterMap((x) => x)
      .map((x) => [x])
      .takeWhile(([x]) => x !== 2)
      .take(5)
      .eager(),
    xs,
  ],
};

const CHANGES: [name: string, args: unknown[]][] = [
  ["clear", []],
  ["shift", []],
  ["freeze", []],
  ["<<", [7]],
  ["[]=", [0, 8]],
  ["delete", [3]],
];

const script = fc.record({
  elements: fc.array(element, { maxLength: 12 }),
  answers: fc.array(fc.oneof(element, fc.boolean(), fc.integer({ min: 0, max: 2 })), {
    minLength: 1,
  }),
  parameters: fc.integer({ min: 1, max: 3 }),
  change: fc.option(fc.record({ at: fc.nat(3), what: fc.constantFrom(...CHANGES) })),
  raisesAt: fc.option(fc.nat(5), { freq: 2 }),
  withIndex: fc.boolean(),
});

type Script = typeof script extends fc.Arbitrary<infer S> ? S : never;

function play(make: (typeof RECEIVERS)[string], name: string, args: unknown[], plan: Script) {
  const [receiver, base = receiver] = make([...plan.elements]);
  const outcome = transcript((log: Log) => {
    let calls = 0;
    const answer = (...values: unknown[]) => {
      log(...values);
      if (calls === plan.change?.at) transcript(() => send(base, ...plan.change!.what));
      if (calls === plan.raisesAt || calls > 60) throw new Error("from the block");
      return plan.answers[calls++ % plan.answers.length];
    };
    const block = [
      (a: unknown) => answer(a),
      (a: unknown, b: unknown) => answer(a, b),
      (a: unknown, b: unknown, c: unknown) => answer(a, b, c),
    ][plan.parameters - 1];
    if (plan.withIndex) return send(send(receiver, name, args), "with_index", [1], block);
    return send(receiver, name, args, block);
  });
  return `${outcome}\n${inspect(base)}`;
}

function generally<R>(body: () => R): R {
  rule.allowsLoops = false;
  try {
    return body();
  } finally {
    rule.allowsLoops = true;
  }
}

/** Array's `select` reads a position again after its block, which only the direct loop can. */
const rereads = (owner: string, name: string, { change }: Script) =>
  owner === "Array" && /^(?:select|filter)$/.test(name) && change !== null;

describe.each(Object.entries(RECEIVERS))("the direct loops on %s", (owner, make) => {
  const methods = [...tableFor(make([])[0]).values()].filter(
    ({ name }) => !/^(?:to_enum|enum_for|tap|shuffle!?|sample|hash|to_s)$/.test(name),
  );

  it("agree with the general forms, given a block", () => {
    for (const { name, min, takesBlock, enumerates } of methods) {
      if (!takesBlock) continue;
      const agree = fc.property(script, fc.boolean(), (drawn, hasArgument) => {
        const plan = { ...drawn, withIndex: drawn.withIndex && enumerates };
        const args = min > 0 || hasArgument ? [2] : [];
        if (rereads(owner, name, plan)) return;
        const [looped, general] = [
          play(make, name, args, plan),
          generally(() => play(make, name, args, plan)),
        ];
        if (looped !== general) expect(`${name}\n${looped}`).toBe(`${name}\n${general}`);
      });
      fc.assert(agree, { numRuns: 25, seed: 1 });
    }
  });

  it("agree with the general forms in for...of", () => {
    const agree = fc.property(script, ({ elements }) => {
      const spread = () => transcript(() => [...(make([...elements])[0] as Iterable<unknown>)]);
      expect(spread()).toBe(generally(spread));
    });
    fc.assert(agree, { numRuns: 25, seed: 1 });
  });

  it("agree with the general forms, given none", () => {
    for (const { name } of methods) {
      const agree = fc.property(script, fc.constantFrom([], [2], ["+"]), ({ elements }, args) => {
        const call = () => transcript(() => send(make([...elements])[0], name, args));
        if (call() !== generally(call))
          expect(`${name} ${call()}`).toBe(`${name} ${generally(call)}`);
      });
      fc.assert(agree, { numRuns: 8, seed: 1 });
    }
  });
});

describe("the rule", () => {
  it("takes the direct loop for a built-in collection, and the general form when told to", () => {
    const frames = () => {
      const stacks: string[] = [];
      rb([1]).map(() => stacks.push(new Error().stack!));
      rb([1]).mapBang(() => stacks.push(new Error().stack!));
      return stacks.map((stack) => /runFold|runWalk/.test(stack));
    };
    expect([frames(), generally(frames)]).toEqual([
      [false, false],
      [true, true],
    ]);
  });
});
