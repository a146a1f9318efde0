import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { expectTypeOf } from "expect-type";
import {
  ArgumentError,
  breakable,
  FiberError,
  inspect,
  range,
  StopIteration,
  values,
} from "ruby-enumerable";
import { AsyncEnumerator, rbAsync } from "ruby-enumerable/async";

type Counter = (log: string[], last?: number) => AsyncEnumerator<number>;

const generator: Counter = (log, last = Infinity) =>
  new AsyncEnumerator(async function* () {
    try {
      for (let n = 1; n <= last; n++) {
        log.push(`make ${n}`);
        yield n;
      }
      return "done";
    } finally {
      await sleep(1);
      log.push("close");
    }
  });

const callback: Counter = (log, last = Infinity) =>
  new AsyncEnumerator<number>(async (y) => {
    try {
      for (let n = 1; n <= last; n++) {
        log.push(`make ${n}`);
        await y.yield(n);
      }
      return "done";
    } finally {
      await sleep(1);
      log.push("close");
    }
  });

describe.each([
  ["an async generator", generator],
  ["an async callback", callback],
])("an AsyncEnumerator over %s", (_, counter) => {
  let log: string[];
  beforeEach(() => {
    log = [];
  });

  it("reads nothing until it is consumed", async () => {
    counter(log)
      .map((n) => n)
      .eachSlice(2);
    await sleep(5);
    expect(log).toEqual([]);
  });

  it("pauses exactly under next", async () => {
    const pairs = counter(log)
      .map(async (n) => n * 10)
      .eachCons(2);
    expect(await pairs.next()).toEqual([10, 20]);
    await sleep(5);
    expect(log).toEqual(["make 1", "make 2"]);
  });

  it("runs blocks one at a time, in order", async () => {
    await counter(log, 2).each(async (n) => {
      await sleep(10 - 4 * n);
      log.push(`use ${n}`);
    });
    expect(log).toEqual(["make 1", "use 1", "make 2", "use 2", "close"]);
  });

  it("has closed the source once by the time an early stop is answered", async () => {
    await counter(log)
      .select((n) => n > 1)
      .first();
    expect(log).toEqual(["make 1", "make 2", "close"]);
  });

  it("closes the source once when a block rejects", async () => {
    await expect(
      counter(log)
        .map(() => Promise.reject(new Error("boom")))
        .toA(),
    ).rejects.toThrow("boom");
    expect(log).toEqual(["make 1", "close"]);
  });

  it("closes the source once on a break from for await", async () => {
    for await (const [n, index] of counter(log).withIndex()) if (n + index === 3) break;
    expect(log).toEqual(["make 1", "make 2", "close"]);
  });

  it("is stopped by a breakable, which answers a promise", async () => {
    const found = breakable<number>((stop) => counter(log).each(async (n) => n > 1 && stop(n)));
    expect(await found).toBe(2);
    expect(log).toEqual(["make 1", "make 2", "close"]);
  });

  it("is closed by await using", async () => {
    {
      await using numbers = counter(log);
      await numbers.next();
    }
    expect(log).toEqual(["make 1", "close"]);
  });

  it("closes a partner of zip, and an inner source of flatMap", async () => {
    expect(inspect(await rbAsync(["a"]).zip(counter(log)).toA())).toBe('[["a", 1]]');
    expect(
      await rbAsync([1])
        .flatMap(() => counter(log))
        .first(),
    ).toBe(1);
    expect(log).toEqual(["make 1", "close", "make 1", "close"]);
  });

  it("opens a part of a chain only when it is reached", async () => {
    expect(inspect(await rbAsync([7]).chain(counter(log)).first(1))).toBe("[7]");
    expect(log).toEqual([]);
  });

  it("answers overlapping calls in order", async () => {
    const slow = counter(log).map((n) => sleep(n === 1 ? 20 : 0, n));
    expect(await Promise.all([slow.next(), slow.peek(), slow.next(), slow.next()])).toEqual([
      1, 2, 2, 3,
    ]);
  });

  it("keeps raising StopIteration with the result at the end", async () => {
    const one = counter(log, 1);
    await one.next();
    await expect(one.next()).rejects.toBeInstanceOf(StopIteration);
    await expect(one.peek()).rejects.toMatchObject({ result: "done" });
    expect(log).toEqual(["make 1", "close"]);
  });

  it("closes and starts over on rewind", async () => {
    const numbers = counter(log);
    await numbers.next();
    await numbers.rewind();
    expect(await numbers.next()).toBe(1);
    expect(log).toEqual(["make 1", "close", "make 1"]);
  });

  it("can be run twice, with no state left over", async () => {
    const pipeline = counter(log)
      .uniq((n) => n >> 1)
      .withIndex()
      .take(2);
    expect([await pipeline.toArray(), await pipeline.toArray()].map(inspect)).toEqual(
      Array(2).fill("[[1, 0], [2, 1]]"),
    );
  });
});

describe("an async callback", () => {
  it("hears the block's answer, and a fed value", async () => {
    const echo = new AsyncEnumerator(async (y) => y.yield(await y.yield(1, 2)));
    expect(await echo.each(async () => "block")).toBe("block");
    expect([await echo.next(), await echo.feed("fed"), await echo.next()]).toEqual([
      [1, 2],
      null,
      "fed",
    ]);
  });

  it("fails the reader at the place where it failed", async () => {
    const failing = new AsyncEnumerator(async (y) => {
      await y.push(1);
      throw new Error("boom");
    });
    expect(await failing.next()).toBe(1);
    await expect(failing.next()).rejects.toThrow("boom");
  });

  it("reports an error in its clean-up", async () => {
    const untidy = new AsyncEnumerator((y) =>
      y.yield(1).finally(() => Promise.reject(new Error("stuck"))),
    );
    await expect(untidy.first()).rejects.toThrow("stuck");
  });

  it("loses nothing if it forgets to await", async () => {
    const hasty = new AsyncEnumerator<number>((y) => void [y.yield(1), y.yield(2)]);
    expect(await hasty.toArray()).toEqual([1, 2]);
  });

  it("is told to await rather than run ahead for ever", async () => {
    const runaway = new AsyncEnumerator((y) => {
      for (;;) void y.yield(1);
    });
    await expect(runaway.count()).rejects.toBeInstanceOf(FiberError);
  });
});

describe("failures", () => {
  it("reject where a promise is expected, and throw where an enumerator is", async () => {
    await expect(rbAsync([1]).first(-1)).rejects.toBeInstanceOf(ArgumentError);
    await expect(rbAsync([1]).eachSlice(0, () => {})).rejects.toThrow("invalid slice size");
    await expect(rbAsync(range(1, null)).toA()).rejects.toThrow("too many elements");
    expect(() => rbAsync([1]).eachSlice(0)).toThrow("invalid slice size");
  });

  it("include an async pattern or comparator", async () => {
    expect(() => rbAsync([1]).grep(async () => false)).toThrow("a pattern cannot be async");
    // @ts-expect-error a comparator is sync
    await expect(rbAsync([1, 2]).sort(async (a, b) => a - b)).rejects.toThrow(
      "comparison of Promise",
    );
  });

  it("leave no unhandled rejection, which would end a real process", () => {
    const script = `
      const { AsyncEnumerator, rbAsync } = require("ruby-enumerable/async");
      const fail = () => Promise.reject(new Error("boom"));
      const sources = [
        async (y) => { for (;;) await y.yield(1); },
        async (y) => { y.yield(1); y.yield(2); await fail(); },
        async (y) => { try { await y.yield(1); } finally { await fail(); } },
        async function* () { try { yield 1; } finally { await fail(); } },
      ].map((block) => new AsyncEnumerator(block));
      const uses = [(e) => e.first(), (e) => e.map(fail).toA(), (e) => e.zip(e).first(), (e) => e.next(), (e) => e.each(fail)];
      Promise.allSettled(sources.flatMap((e) => uses.map((use) => use(e))))
        .then((all) => setTimeout(() => console.log(all.length), 20));`;
    expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })).toBe("20\n");
  });
});

describe("types", () => {
  it("are narrowed by a guard", async () => {
    const mixed = rbAsync([1, "a"]);
    const isNumber = (value: unknown) => typeof value === "number";

    const [numbers, others] = await mixed.partition(isNumber);
    expectTypeOf(numbers).toEqualTypeOf<number[]>();
    expectTypeOf(others).toEqualTypeOf<string[]>();
    expectTypeOf(await mixed.takeWhile(isNumber).toArray()).toEqualTypeOf<number[]>();
    expectTypeOf(await mixed.select(isNumber).toArray()).toEqualTypeOf<number[]>();
    expectTypeOf(await mixed.reject(isNumber).toArray()).toEqualTypeOf<string[]>();
    expectTypeOf(await mixed.find(() => false, isNumber)).toEqualTypeOf<number | boolean>();
    const pairs = mixed.withIndex().takeWhile((_, index) => index < 1);
    expect(await pairs.select((_, index) => index < 1).toArray()).toEqual([[1, 0]]);
  });

  it("see through async blocks and several values", async () => {
    const pairs = new AsyncEnumerator(async function* () {
      yield values(1, "a");
    });
    const texts = await pairs.map(async (n, s) => s + n).toArray();
    expectTypeOf(texts).toEqualTypeOf<string[]>();
    expectTypeOf(
      await rbAsync([1, null])
        .compact()
        .zip(rbAsync(["a"]))
        .toArray(),
    ).toEqualTypeOf<[number, string | null][]>();
    expectTypeOf(
      await rbAsync([1]).inject(0, async (total, n) => total + n),
    ).toEqualTypeOf<number>();
    expectTypeOf(
      await rbAsync([1])
        .filterMap(async (n) => n > 0 && "a")
        .toArray(),
    ).toExtend<string[]>();
    expect(texts).toEqual(["a1"]);
  });
});
