import fc from "fast-check";
import { Enumerator, inspect, range, respondTo, send, values } from "ruby-enumerable";
import { AsyncEnumerator, rbAsync } from "ruby-enumerable/async";
import { jsName } from "../../../lib/core/objects/names";
import { rubyNames } from "../../support/oracle";

type Fn = (...args: unknown[]) => unknown;
/** A method, its arguments, and whether it gets a block. */
type Step = [name: string, args: unknown[], block?: "block" | "comparator"];

const named = (names: string, args: unknown[], block?: Step[2]) =>
  names.split(/\s+/).map((name): Step => [name, args, block]);

const TRANSFORMS: Step[] = [
  ...named(
    `map collect flatMap collectConcat select filter findAll reject filterMap takeWhile dropWhile uniq
     withIndex chunk chunkWhile sliceWhen sliceBefore sliceAfter`,
    [],
    "block",
  ),
  ...named("compact uniq withIndex eachWithIndex eachEntry reverseEach lazy", []),
  ...named("take drop eachSlice eachCons cycle withIndex eachWithObject withObject", [2]),
  ...named("take drop", [0]),
  ...named("grep grepV sliceBefore sliceAfter", [range(1, 2)]),
  ...named("grep grepV", [Number], "block"),
  ...named("zip chain plus", [[7, 8]]),
  ...named("zip", [range(5, null), ["a"]]),
];

const CONSUMERS: Step[] = [
  ...named(
    "toA force entries toH toSet first count all any none one sum tally sort min max minmax",
    [],
  ),
  ...named(
    `each eachEntry eachWithIndex reverseEach toH toSet find detect findIndex count all any none one
     inject reduce sum partition groupBy sortBy minBy maxBy minmaxBy`,
    [],
    "block",
  ),
  ...named("first include member findIndex count min max all sum", [2]),
  ...named("first", [-1]),
  ...named("eachSlice eachCons eachWithObject cycle inject minBy maxBy", [2], "block"),
  ...named("zip", [[7]], "block"),
  ...named("inject", ["+"]),
  ...named("sort min max minmax", [], "comparator"),
  ...named("next peek nextValues peekValues size", []),
];

/** Their result is the receiver or its source, which differ in class between the two sides. */
const ANSWER_RECEIVER = /^(?:each(?!WithObject)|reverseEach)/;

const element = fc.constantFrom<unknown>(0, 1, 2, 3, null, false, "a", [1, 2], [3]);
const program = fc.record({
  yields: fc.array(
    fc.oneof({ weight: 5, arbitrary: fc.tuple(element) }, fc.array(element, { maxLength: 3 })),
    { maxLength: 6 },
  ),
  transforms: fc.array(fc.constantFrom(...TRANSFORMS), { maxLength: 4 }),
  consumer: fc.constantFrom(...CONSUMERS),
  answers: fc.array(fc.oneof({ weight: 12, arbitrary: element }, fc.constant(new Error("boom"))), {
    minLength: 1,
    maxLength: 5,
  }),
});

type Program = typeof program extends fc.Arbitrary<infer P> ? P : never;

/** Runs a program on a Lazy, or on an AsyncEnumerator with async blocks, and logs all that happens. */
async function run(
  { yields, transforms, consumer, answers }: Program,
  async: boolean,
): Promise<string[]> {
  const log: string[] = [];
  function* source() {
    try {
      for (const list of yields) log.push(`source heard ${inspect(yield values(...list))}`);
    } finally {
      log.push("source closed");
    }
  }
  let calls = 0;
  const blockFor = ([name, , kind]: Step): Fn => {
    const block: Fn = (...args) => {
      log.push(`${name} got ${inspect(args)}`);
      const answer = answers[calls++ % answers.length];
      if (answer instanceof Error) throw answer;
      return kind === "comparator" ? (calls % 3) - 1 : answer;
    };
    if (!async || kind === "comparator") return block;
    return async (...args) => {
      await null;
      return block(...args);
    };
  };
  const call = (receiver: unknown, step: Step) =>
    (receiver as Record<string, Fn>)[step[0]](...step[1], ...(step[2] ? [blockFor(step)] : []));
  const start = async
    ? new AsyncEnumerator(async function* () {
        yield* source();
      })
    : new Enumerator(source).lazy();
  try {
    const result = await call(transforms.reduce(call, start), consumer);
    log.push(ANSWER_RECEIVER.test(consumer[0]) ? "done" : inspect(result));
  } catch (error) {
    log.push(String(error));
  }
  return log;
}

describe("an AsyncEnumerator", () => {
  it("gives the values, block calls and reads of a Lazy, in the same order", async () => {
    const agrees = fc.asyncProperty(program, async (sample) => {
      expect(await run(sample, true)).toEqual(await run(sample, false));
    });
    await fc.assert(agrees, { seed: 1, numRuns: 5000 });
  });

  it("has for send each method of a Lazy that it has at all", async () => {
    const numbers = new AsyncEnumerator<number>((y) => y.yield(1));
    const names = rubyNames("Enumerator::Lazy.instance_methods - Object.instance_methods");
    expect(names.filter((name) => !respondTo(numbers, name))).toEqual(["eager"]);
    expect([send(rbAsync([1]), "to_s"), send(numbers, "frozen?")]).toEqual([
      "#<AsyncEnumerator: [1]>",
      false,
    ]);
    expect(inspect(await send(send(numbers, "+", [[2]]), "to_a"))).toBe("[1, 2]");
  });

  it("is compared above in every method of Ruby's Enumerable", () => {
    const covered = new Set([...TRANSFORMS, ...CONSUMERS].map(([name]) => name));
    const missing = rubyNames("Enumerable.instance_methods").filter(
      (name) => !covered.has(jsName(name)),
    );
    expect(missing).toEqual([]);
  });
});
