import { expectTypeOf } from "expect-type";
import {
  breakable,
  Enumerable,
  Enumerator,
  inspect,
  loop,
  range,
  Range,
  rb,
  RubyArray,
  RubyHash,
  send,
  sym,
} from "ruby-enumerable";
import { trace, type Trace, type TraceOutcome } from "ruby-enumerable/trace";
import { untyped } from "../../support/oracle";

/** The steps of some kinds, or of all, as `stage kind values`. */
function story({ stages, steps }: Trace, ...kinds: string[]): string[] {
  return steps
    .filter(({ kind }) => kinds.length === 0 || kinds.includes(kind))
    .map(({ stage, kind, values }) => `${stages[stage].label} ${kind} ${values.join(", ")}`.trim());
}

function resultOf<R>({ outcome }: Trace<R>): R {
  if (outcome.status !== "returned") throw new Error(`the run was ${outcome.status}`);
  return outcome.result;
}

function counter(log: string[]): Enumerator<number> {
  return new Enumerator(function* () {
    try {
      for (let n = 1; ; n++) yield n;
    } finally {
      log.push("closed");
    }
  });
}

describe("trace", () => {
  describe("stages", () => {
    it("are the collection and each call, by Ruby's name, with their receivers", () => {
      expect(trace((watch) => watch([1, 2]).eachSlice(2).toA().sortBang()).stages).toEqual([
        { label: "[1, 2]", receiver: null },
        { label: "each_slice(2)", receiver: 0 },
        { label: "to_a", receiver: 1 },
        { label: "sort!", receiver: 2 },
      ]);
    });

    it("can belong to several chains", () => {
      const run = trace((watch) => watch([1]).zip(watch(range(7, null)).each()));
      expect(story(run, "yield", "stop")).toEqual(["each yield 7", "each stop"]);
    });

    it("have the collection again once it has changed", () => {
      const { stages } = trace((watch) => {
        const list = watch([1]).dup();
        list.push(2);
        list.min();
        list.max();
      });
      expect(stages.slice(2)).toEqual([
        { label: "push(2)", receiver: 1 },
        { label: "[1, 2]", receiver: null },
        { label: "min", receiver: 3 },
        { label: "max", receiver: 3 },
      ]);
    });

    it("can start at a Range, for which an equal and frozen one stands", () => {
      const run = trace((watch) => watch(range(1, 2)).each(() => null));
      expect(story(run, "block")).toEqual(["each block 1", "each block 2"]);
      expect([resultOf(run).eql(range(1, 2)), resultOf(run).isFrozen()]).toEqual([true, true]);
    });

    it("include a call through send", () => {
      const run = trace((watch) => send(watch([1]), "map", [], () => 2));
      expect(story(run, "answer")).toEqual(["map answer 2"]);
    });

    it("leave out what a block does inside itself", () => {
      const run = trace((watch) => watch([[1, 2]]).map((pair) => watch(pair).sum()));
      expect(run.stages.map(({ label }) => label)).toEqual(["[[1, 2]]", "map"]);
    });

    it("can start at a class with the mixin and private fields", () => {
      class Pair extends Enumerable()<number> {
        #values = [1, 2];
        override each(block: (n: number) => unknown) {
          this.#values.forEach((n) => block(n));
        }
      }
      const run = trace((watch) => watch(new Pair()).eachSlice(1).first());
      expect(story(run, "yield", "stop")).toEqual([
        "each_slice(1) yield [1]",
        "each_slice(1) stop",
      ]);
    });
  });

  describe("steps", () => {
    it("show that group_by hears the block's answer through each_with_index", () => {
      const run = trace((watch) =>
        watch(["a"])
          .groupBy()
          .eachWithIndex((_, i) => i % 2),
      );
      expect(story(run)).toEqual([
        "group_by defer",
        "each_with_index call",
        'group_by yield "a"',
        'each_with_index block "a", 0',
        "each_with_index answer 0",
        "group_by reply 0",
        'group_by return {0 => ["a"]}',
        'each_with_index return {0 => ["a"]}',
      ]);
    });

    it("show that each_with_index hands group_by the index too, and hears nothing", () => {
      const run = trace((watch) =>
        watch(["a"])
          .eachWithIndex()
          .groupBy((_, i) => i % 2),
      );
      expect(story(run, "yield", "reply")).toEqual([
        'each_with_index yield "a", 0',
        "each_with_index reply nil",
      ]);
    });

    it("go stage by stage in an eager chain", () => {
      const run = trace((watch) =>
        watch([1, 2])
          .map((n) => -n)
          .select(() => true),
      );
      expect(story(run, "block")).toEqual([
        "map block 1",
        "map block 2",
        "select block -1",
        "select block -2",
      ]);
    });

    it("go value by value in a lazy chain", () => {
      const run = trace((watch) =>
        watch([1, 2])
          .lazy()
          .map((n) => -n)
          .select(() => true)
          .force(),
      );
      expect(story(run, "block")).toEqual([
        "map block 1",
        "select block -1",
        "map block 2",
        "select block -2",
      ]);
    });

    it("show each yield of a lazy stage once, what flat_map opens included", () => {
      const run = trace((watch) =>
        watch([1])
          .lazy()
          .flatMap((n) => [n, -n])
          .drop(1)
          .force(),
      );
      expect(story(run, "yield")).toEqual([
        "lazy yield 1",
        "flat_map yield 1",
        "flat_map yield -1",
        "drop(1) yield -1",
      ]);
    });

    it("show that next after peek moves nothing", () => {
      const run = trace((watch) => {
        const e = watch([1, 2]).each();
        return [e.peek(), e.next()];
      });
      expect(story(run).slice(1)).toEqual([
        "peek call",
        "each yield 1",
        "each pause",
        "peek return 1",
        "next call",
        "next return 1",
      ]);
    });

    it("show the fed value arriving at the following next", () => {
      const run = trace((watch) => {
        const e = watch([1]).map();
        loop(() => e.feed(e.next() * 10));
      });
      expect(story(run).slice(5)).toEqual([
        "feed call 10",
        "feed return nil",
        "next call",
        "map resume 10",
        "map return [10]",
        "next raise StopIteration: iteration reached an end",
      ]);
    });

    it("show a for...of that is left early", () => {
      const run = trace((watch) => {
        for (const n of watch(counter([]))) if (n === 1) break;
      });
      expect(story(run)).toEqual([
        "Enumerator.new yield 1",
        "Enumerator.new pause",
        "Enumerator.new stop",
      ]);
    });

    it("show a break in the block, and the stages that it stops", () => {
      const run = trace((watch) =>
        breakable((stop) =>
          watch([1])
            .each()
            .map((n) => stop(n)),
        ),
      );
      expect(story(run, "break", "stop")).toEqual(["map break", "each stop", "map stop"]);
    });

    it("do not take a function that is a value for the block", () => {
      const value = () => 1;
      const run = trace((watch) => watch([value]).push(value).last());
      expect(resultOf(run)).toBe(value);
    });
  });

  describe("values", () => {
    const shown = (value: unknown) => trace((watch) => watch([value]).first()).steps[1].values[0];

    it("are as they were at that moment", () => {
      const run = trace((watch) =>
        watch([1, 2]).eachWithObject<number[]>([], (n, memo) => memo.push(n)),
      );
      expect(story(run, "block")).toEqual([
        "each_with_object([]) block 1, []",
        "each_with_object([]) block 2, [1]",
      ]);
    });

    const cycle: unknown[] = [1];
    cycle.push(cycle);
    const big = range(1, 500).toArray();
    it.each([
      [[cycle, { a: [null] }, new Map([[sym("k"), new Set([1])]])]],
      [[rb({ a: 1 }), rb(new Set(["x"])), range(1, 2).each()]],
      [big],
      [[[big], big]],
      [rb(big).tally()],
      [rb(big).toSet()],
      ["😀".repeat(200)],
    ])("are inspect's text, cut to 80 characters (%#)", (value) => {
      const text = [...inspect(value)];
      expect(shown(value)).toBe(
        text.length > 80 ? `${text.slice(0, 79).join("")}…` : text.join(""),
      );
    });

    it("are read no further than they are shown", () => {
      const last = { inspect: jest.fn(() => "last") };
      shown([...big, last]);
      expect(last.inspect).not.toHaveBeenCalled();
    });

    it("fall back to the class when inspect fails", () => {
      class Shy {
        inspect(): never {
          throw new Error("no");
        }
      }
      expect(shown(new Shy())).toBe("#<Shy>");
    });
  });

  describe("outcome", () => {
    it("has the very result, with its type", () => {
      const memo = new RubyHash<string, number>();
      const run = trace((watch) => watch([1]).eachWithObject(memo, () => null));
      expectTypeOf(run.outcome).toEqualTypeOf<TraceOutcome<RubyHash<string, number>>>();
      expect(resultOf(run)).toBe(memo);
    });

    it("has the error, which each stage that it passed has raised once", () => {
      const error = new RangeError("no");
      const run = trace((watch) =>
        watch([1])
          .each()
          .map(() => {
            throw error;
          }),
      );
      expect(run.outcome).toEqual({ status: "raised", error });
      expect(story(run, "raise").slice(0, 2)).toEqual([
        "map raise RangeError: no",
        "each raise RangeError: no",
      ]);
    });

    it("does not hold up a break to a place outside the trace", () => {
      expect(breakable((stop) => trace((watch) => watch([7]).each((n) => stop(n))))).toBe(7);
    });
  });

  describe("limit", () => {
    it("keeps 1,000 steps, and lets a longer run finish", () => {
      const run = trace((watch) =>
        watch(range(1, null))
          .lazy()
          .select((n) => n > 50_000)
          .first(),
      );
      expect([run.steps.length, run.truncated, resultOf(run)]).toEqual([1000, true, 50_001]);
    });

    it("is not reported when the steps just fit", () => {
      const run = trace((watch) => watch([1]).sum(), { limit: 2, stopAtLimit: true });
      expect([run.truncated, resultOf(run)]).toEqual([false, 1]);
    });

    it.each<[string, (numbers: Enumerator<number>) => unknown]>([
      ["each", (numbers) => numbers.each(() => null)],
      ["a method with no block", (numbers) => numbers.count()],
      [
        "a lazy chain",
        (numbers) =>
          numbers
            .lazy()
            .drop(1)
            .reject(() => true)
            .first(),
      ],
      [
        "next",
        (numbers) =>
          numbers
            .lazy()
            .reject(() => true)
            .next(),
      ],
      ["spreading", (numbers) => [...numbers]],
    ])("ends an endless run of %s on request, and closes the source once", (_, consume) => {
      const log: string[] = [];
      const run = trace((watch) => consume(watch(counter(log))), { limit: 20, stopAtLimit: true });
      expect([run.outcome.status, run.steps.length, log]).toEqual(["stopped", 20, ["closed"]]);
    });

    it("counts chains that take no step", () => {
      const run = trace((watch) => loop(() => watch([])), { limit: 5, stopAtLimit: true });
      expect([run.outcome.status, run.stages.length]).toEqual(["stopped", 5]);
    });

    it("gives no result for a run that swallowed its ending", () => {
      const run = trace(
        (watch) => {
          try {
            return watch(counter([])).count();
          } catch {
            return 0;
          }
        },
        { stopAtLimit: true },
      );
      expect(run.outcome).toEqual({ status: "stopped" });
    });
  });

  describe("afterwards", () => {
    it("leaves the objects as they were", () => {
      const make = () =>
        range(1, 3)
          .lazy()
          .map((n) => -n);
      const lazy = make();
      trace((watch) => watch(lazy).first());
      expect(Reflect.ownKeys(lazy)).toEqual(Reflect.ownKeys(make()));
      expect(lazy.map).toBe(make().map);
    });

    it("lets a paused Enumerator go on, unrecorded", () => {
      const run = trace((watch) =>
        watch([1, 2])
          .lazy()
          .map((n) => -n)
          .tap((e) => e.next()),
      );
      const count = run.steps.length;
      expect([resultOf(run).next(), run.steps.length]).toEqual([-2, count]);
    });

    it("lets an outer trace of the same collection go on", () => {
      const list = RubyArray.of(1);
      const run = trace((watch) => {
        watch(list);
        trace((inner) => inner(list).min());
        list.max();
      });
      expect(story(run, "return")).toEqual(["min return 1", "max return 1"]);
    });
  });

  describe("table", () => {
    it("has a column to a stage, a note on the limit, and the outcome", () => {
      const run = trace(
        (watch) =>
          watch([1, 2])
            .each()
            .map((n) => -n),
        { limit: 4 },
      );
      expect(run.table().split("\n")).toEqual([
        "# | each     | map",
        "- | -------- | ------------",
        "1 | waits    |",
        "2 |          | starts",
        "3 | yields 1 |",
        "4 |          | block gets 1",
        "… only the first 4 steps were kept",
        "=> [-1, -2]",
      ]);
    });
  });

  describe("refuses", () => {
    it.each<[string, () => unknown, string]>([
      ["no function", () => trace(untyped([1])), "wrong argument type Array (expected Proc)"],
      ["an async function", () => trace(async () => 1), "trace needs a plain function"],
      ["a negative limit", () => trace(() => 1, { limit: -1 }), "limit cannot be negative"],
      ["an unknown option", () => trace(() => 1, untyped({ max: 1 })), "unknown keyword: :max"],
      ["a flag that is none", () => trace(() => 1, untyped({ stopAtLimit: 1 })), "true or false"],
    ])("%s", (_, run, message) => {
      expect(run).toThrow(message);
    });

    it("an object that Object.freeze has closed, and names the way round", () => {
      class Span extends Range<number> {}
      const frozen = Object.freeze(new Span(1, 2));
      expect(trace((watch) => watch(frozen)).table()).toMatch(
        /^TypeError: can't watch frozen Span/,
      );
      expect(trace((watch) => watch(frozen.toEnum()).sum()).table()).toMatch(/=> 3$/);
    });
  });
});
