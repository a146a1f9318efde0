import { execFileSync } from "node:child_process";
import { EventEmitter, on } from "node:events";
import { createReadStream } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { breakable, inspect, StopIteration } from "ruby-enumerable";
import { AsyncEnumerator, rbAsync, type AsyncSource } from "ruby-enumerable/async";

const MISSING = join(tmpdir(), "no", "such", "file");
const { asyncDispose = Symbol.for("Symbol.asyncDispose") } = Symbol as { asyncDispose?: symbol };
const dispose = (value: object) => (value as Record<symbol, () => Promise<void>>)[asyncDispose]();

const slow = () => rbAsync([1]).map((n) => sleep(20, n));
const boom = () => Promise.reject(new Error("boom"));

/** A source that has `chunks` ready and then stays silent, and a count of its closings. */
type Silent = (...chunks: string[]) => { source: AsyncSource; closings: () => number };

const SOURCES: Record<string, Silent> = {
  "a Node stream"(...chunks) {
    const source = new Readable({ objectMode: true, read() {} });
    const destroy = jest.spyOn(source, "_destroy");
    for (const chunk of chunks) source.push(chunk);
    return { source, closings: () => destroy.mock.calls.length };
  },
  "a web stream"(...chunks) {
    const cancel = jest.fn();
    const source = new ReadableStream({
      start: (controller) => chunks.forEach((chunk) => controller.enqueue(chunk)),
      cancel,
    });
    return { source, closings: () => (source.locked ? NaN : cancel.mock.calls.length) };
  },
  "a readline interface"(...chunks) {
    const input = new PassThrough();
    const source = createInterface({ input });
    const close = jest.spyOn(source, "close");
    queueMicrotask(() => chunks.forEach((chunk) => input.write(`${chunk}\n`)));
    return { source, closings: () => close.mock.calls.length };
  },
  "an iterator of events"(...chunks) {
    const emitter = new EventEmitter();
    const source = on(emitter, "data") as Required<AsyncIterableIterator<unknown>>;
    const close = jest.spyOn(source, "return");
    for (const chunk of chunks) emitter.emit("data", chunk);
    return { source, closings: () => close.mock.calls.length };
  },
};

describe.each(Object.entries(SOURCES))("%s", (_, silent) => {
  const read = (source: AsyncSource) => rbAsync(source as AsyncIterable<unknown>);
  const passes: Record<string, (source: AsyncSource) => Promise<unknown>> = {
    "take(0)": (source) => read(source).map(String).take(0).toA(),
    "first(0)": (source) => read(source).first(0),
    "first(1)": (source) => read(source).first(1),
    "cycle(0)": (source) => read(source).cycle(0, () => {}),
    "a chain that stops before it": (source) => rbAsync([1]).chain(source).first(),
    "a chain within a chain": (source) => rbAsync([1]).chain(slow().chain(source)).first(),
    "a chain that holds it twice": (source) => read(source).chain(source).first(),
    "a zip with nothing": (source) => rbAsync([]).zip(source).toA(),
    "a zip with a block": (source) => rbAsync([]).zip(read(source).drop(1), () => {}),
    "a zip that reads it": (source) => rbAsync([1]).zip(source).toA(),
    "a flatMap": (source) =>
      rbAsync([1])
        .flatMap(() => read(source).take(0))
        .toA(),
    "a failure before its turn": (source) => slow().map(boom).chain(source).toA().catch(String),
    "next at the end": (source) => read(source).take(0).next().catch(String),
    "an iterator that is never asked": (source) => read(source)[Symbol.asyncIterator]().return(),
    "a disposal before any pass": (source) => dispose(read(source).drop(1)),
    async "a disposal after next"(source) {
      const enumerator = read(source);
      await enumerator.next();
      await dispose(enumerator);
      await dispose(enumerator);
    },
    async "a rewind before its turn"(source) {
      const chain = rbAsync([1]).chain(source);
      await chain.next();
      await chain.rewind();
    },
    async "a break from for await"(source) {
      for await (const n of rbAsync([1]).chain(source)) if (n === 1) break;
    },
  };

  it.each(Object.keys(passes))("is closed once by %s", async (name) => {
    const { source, closings } = silent("a", "b");
    await passes[name](source);
    expect(closings()).toBe(1);
  });

  it("stays open while another pass is on its way to it", async () => {
    const { source, closings } = silent("a");
    const chain = slow().chain(source);
    const [short, long] = await Promise.all([chain.first(0), chain.first(2)]);
    expect([short.size(), long.size(), closings()]).toEqual([0, 2, 1]);
  });

  it("is closed by a rewind while next waits for it, which ends that next", async () => {
    const { source, closings } = silent("a");
    const pairs = rbAsync([1])
      .flatMap(() => source)
      .eachSlice(2);
    const waiting = pairs.next();
    await pairs.rewind();
    await expect(waiting).rejects.toBeInstanceOf(StopIteration);
    expect(closings()).toBe(1);
  });
});

describe("a source that fails before its turn", () => {
  it("rejects the promise, and never ends the process", () => {
    const script = `
      const { rbAsync } = require("ruby-enumerable/async");
      const { setTimeout: sleep } = require("node:timers/promises");
      const { PassThrough } = require("node:stream");
      const file = () => require("node:fs").createReadStream(${JSON.stringify(MISSING)});
      const failure = () => Object.assign(new Error(), { code: "ENOENT" });
      const sources = [
        file,
        () => require("node:readline").createInterface({ input: file() }),
        () => new ReadableStream({ start: (controller) => controller.error(failure()) }),
        () => { const s = new PassThrough(); setTimeout(() => s.emit("error", failure())); return s; },
        () => [Promise.reject(failure())],
      ];
      const slow = () => rbAsync([1]).map((n) => sleep(50, n));
      const uses = [
        (source) => slow().chain(source).toA(),
        (source) => slow().zip(source).toA(),
        (source) => { const late = rbAsync(source); return sleep(50).then(() => late.toA()); },
        (source) => slow().chain(source).first(),
        (source) => rbAsync(source).take(0).count(),
      ];
      Promise.all(sources.map((open) => Promise.all(uses.map((use) => use(open()).catch((e) => e.code)))))
        .then((rows) => console.log(rows.join("\\n")));
      const stalled = rbAsync(new PassThrough());
      stalled.next();
      stalled.rewind();`;
    const printed = execFileSync(process.execPath, ["-e", script], { encoding: "utf8" });
    expect(printed).toBe("ENOENT,ENOENT,ENOENT,1,0\n".repeat(5));
  });

  it("fails after the elements before it", async () => {
    const seen: unknown[] = [];
    const pass = slow()
      .chain(createReadStream(MISSING))
      .each((n) => seen.push(n));
    await expect(pass).rejects.toThrow("ENOENT");
    expect(seen).toEqual([1]);
  });

  it("closes a sync source whose element is a promise that fails", async () => {
    const closed = jest.fn();
    function* promises() {
      try {
        yield boom();
      } finally {
        closed();
      }
    }
    await expect(rbAsync(promises()).toA()).rejects.toThrow("boom");
    expect(closed).toHaveBeenCalledTimes(1);
  });
});

describe("a clean-up that fails", () => {
  const stuck = () => Promise.reject(new Error("stuck"));
  const untidy: Record<string, () => AsyncEnumerator> = {
    "a generator": () =>
      new AsyncEnumerator(async function* () {
        try {
          yield 1;
        } finally {
          await stuck();
        }
      }),
    "a callback": () => new AsyncEnumerator((y) => y.yield(1).finally(stuck)),
    "a web stream": () => rbAsync(new ReadableStream({ pull: (c) => c.enqueue(1), cancel: stuck })),
    "a stream that is not reached": () => rbAsync([1]).chain(new ReadableStream({ cancel: stuck })),
    "a partner": () => rbAsync([1]).zip(untidy["a generator"]()),
    "an inner source": () => rbAsync([1]).flatMap(untidy["a generator"]),
  };

  describe.each(Object.entries(untidy))("in %s", (_, open) => {
    it("gives way to the block's error", async () => {
      await expect(open().each(boom)).rejects.toThrow("boom");
      await expect(open().map(boom).toA()).rejects.toThrow("boom");
      await expect(open().select(boom).next()).rejects.toThrow("boom");
      await expect(open().eachSlice(1).find(boom)).rejects.toThrow("boom");
    });

    it("is raised after an early stop or a break", async () => {
      await expect(open().first()).rejects.toThrow("stuck");
      await expect(breakable((stop) => open().each(stop))).rejects.toThrow("stuck");
    });
  });

  it("does not keep the other sources open", async () => {
    const other = new PassThrough();
    const pass = rbAsync([]).zip(new ReadableStream({ cancel: stuck }), other);
    await expect(pass.toA()).rejects.toThrow("stuck");
    expect(other.destroyed).toBe(true);
  });
});

describe("rewind", () => {
  it("keeps its turn among calls that need not wait", async () => {
    const letters = rbAsync(Readable.from("ab".split("")));
    expect(await Promise.all([letters.next(), letters.next(), letters.rewind()])).toEqual([
      "a",
      "b",
      letters,
    ]);
  });

  it("starts over at once behind a busy generator, which is closed when it answers", async () => {
    const log: string[] = [];
    let [passes, release] = [0, () => {}];
    const numbers = new AsyncEnumerator(async function* () {
      const pass = ++passes;
      try {
        if (pass === 1) await new Promise<void>((resolve) => (release = resolve));
        yield pass;
      } finally {
        log.push(`close ${pass}`);
      }
    });
    const waiting = numbers.next();
    await numbers.rewind();
    expect(await numbers.next()).toBe(2);
    release();
    expect([await waiting, log]).toEqual([1, ["close 1"]]);
  });
});

describe("the two branches of a tee", () => {
  function branches() {
    let count = 0;
    const cancel = jest.fn();
    const pull = (controller: ReadableStreamDefaultController) => controller.enqueue(count++);
    const [a, b] = new ReadableStream<number>({ pull, cancel }).tee();
    return { a, b, cancel };
  }

  type Branch = AsyncIterable<number>;
  const passes: [string, (a: Branch, b: Branch) => Promise<unknown>, string][] = [
    ["zip", (a, b) => rbAsync(a).zip(b).first(2), "[[0, 0], [1, 1]]"],
    ["chain", (a, b) => rbAsync(a).chain(b).first(2), "[0, 1]"],
    ["take, then chain", (a, b) => rbAsync(a).take(1).chain(b).first(3), "[0, 0, 1]"],
    ["a pass that reads neither", (a, b) => rbAsync([7]).chain(a, b).first(1), "[7]"],
    [
      "flatMap",
      (a, b) =>
        rbAsync(a)
          .flatMap(() => rbAsync(b))
          .first(2),
      "[0, 1]",
    ],
  ];

  it.each(passes)("are closed together by %s", async (_, pass, expected) => {
    const { a, b, cancel } = branches();
    expect(inspect(await pass(a, b))).toBe(expected);
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  it("are closed together by zip as iterators too", async () => {
    const { a, b, cancel } = branches();
    expect(inspect(await rbAsync(a.values()).zip(b.values()).first(1))).toBe("[[0, 0]]");
    expect(cancel).toHaveBeenCalledTimes(1);
  });
});
