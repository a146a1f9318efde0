import { transformSync } from "esbuild";
import ts from "typescript";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { expectTypeOf } from "expect-type";
import { inspect, range, rb, type RubyHash } from "ruby-enumerable";
import { AsyncEnumerator, rbAsync } from "ruby-enumerable/async";
import { untyped } from "../../support/oracle";

describe("rbAsync", () => {
  it("reads any sync collection", async () => {
    expect(await rbAsync([1, 2]).toArray()).toEqual([1, 2]);
    expect(await rbAsync(new Set("ab")).toArray()).toEqual(["a", "b"]);
    expect(
      await rbAsync({ a: 1 })
        .map((key, n) => key + n)
        .toArray(),
    ).toEqual(["a1"]);
    expect(
      await rbAsync(rb(["a"]).eachWithIndex())
        .map((first) => first)
        .toArray(),
    ).toEqual(["a"]);
  });

  it("awaits elements that are promises", async () => {
    const total = await rbAsync([Promise.resolve(1), Promise.resolve(2)]).sum();
    expectTypeOf(total).toEqualTypeOf<number>();
    expect(total).toBe(3);
  });

  it("runs a query once, although it is a thenable too", async () => {
    const query = {
      then: jest.fn(),
      [Symbol.asyncIterator]: jest.fn(async function* () {
        yield 1;
      }),
    };
    expect(await rbAsync(query).toArray()).toEqual([1]);
    expect(await rbAsync(query).each(() => {})).toBeNull();
    expect(await rbAsync([0]).zip(query).chain(query).count()).toBe(2);
    expect(await rbAsync(query).take(0).count()).toBe(0);
    expect(query[Symbol.asyncIterator]).toHaveBeenCalledTimes(4);
    expect(query.then).not.toHaveBeenCalled();
  });

  it("leaves an AsyncEnumerator as it is", () => {
    const enumerator = rbAsync([1]);
    expect(rbAsync(enumerator)).toBe(enumerator);
  });

  it("refuses what is no source", () => {
    expect(() => rbAsync(untyped(null))).toThrow("not nil");
    expect(() => rbAsync(untyped("text"))).toThrow("not String");
    expect(() => rbAsync(untyped(Promise.resolve([])))).toThrow("await it first");
    expect(() => rb(untyped(Readable.from([])))).toThrow("use rbAsync");
  });

  it("destroys a Node stream that it stops early", async () => {
    const stream = Readable.from(range(1, null));
    expect(inspect(await rbAsync(stream).first(2))).toBe("[1, 2]");
    expect(stream.destroyed).toBe(true);
  });

  it("rejects with the error of a stream", async () => {
    await expect(
      rbAsync(createReadStream(join(tmpdir(), "no", "such", "file"))).toA(),
    ).rejects.toThrow("ENOENT");
  });

  describe.each([
    ["a web stream", (stream: ReadableStream<number>) => stream],
    [
      "a web stream that is not iterable",
      (stream: ReadableStream<number>) => ({ getReader: () => stream.getReader() }),
    ],
  ])("on %s", (_, present) => {
    function counter(last: number) {
      const state = { pulls: 0, cancels: 0 };
      const stream = new ReadableStream<number>(
        {
          pull: (controller) =>
            state.pulls < last ? controller.enqueue(++state.pulls) : controller.close(),
          cancel: () => void state.cancels++,
        },
        { highWaterMark: 0 },
      );
      return { state, stream };
    }

    it("pulls only what it needs, and cancels once", async () => {
      const { state, stream } = counter(Infinity);
      expect(await rbAsync(present(stream)).find((n) => n === 3)).toBe(3);
      expect([state, stream.locked]).toEqual([{ pulls: 3, cancels: 1 }, false]);
    });

    it("reads to the end", async () => {
      const { state, stream } = counter(3);
      expect(await rbAsync(present(stream)).sum()).toBe(6);
      expect([state.cancels, stream.locked]).toEqual([0, false]);
    });
  });
});

describe.each([
  ["esbuild", (code: string) => transformSync(code, { target: "es2017" }).code],
  ["TypeScript", (code: string) => ts.transpile(code, { target: ts.ScriptTarget.ES2017 })],
])("an async generator function that %s compiled for ES2017", (_, compile) => {
  it("yields its values, and is closed", async () => {
    const code = compile("async function* f() { try { yield 1; yield 2; } finally { close(); } }");
    const close = jest.fn();
    const numbers = new AsyncEnumerator(new Function("close", `${code}; return f`)(close));
    expect(code).not.toContain("async function*");
    expect([await numbers.toArray(), await numbers.first()]).toEqual([[1, 2], 1]);
    expect(close).toHaveBeenCalledTimes(2);
  });
});

describe("the lines of a real file", () => {
  const folder = mkdtempSync(join(tmpdir(), "async-lines-"));
  const path = join(folder, "app.log");
  const open = () => createInterface({ input: createReadStream(path), crlfDelay: Infinity });

  beforeAll(() =>
    writeFileSync(
      path,
      range(1, 30_000)
        .map((n) => `${n % 3 ? "INFO" : "WARN"} é ${n}\r\n`)
        .join(),
    ),
  );
  afterAll(() => rmSync(folder, { recursive: true }));

  it("are all read", async () => {
    const levels = await rbAsync(open())
      .map((line) => line.slice(0, 4))
      .tally();
    expectTypeOf(levels).toEqualTypeOf<RubyHash<string, number>>();
    expect(inspect(levels)).toBe('{"INFO" => 20000, "WARN" => 10000}');
  });

  it("are not lost while the program does something else first", async () => {
    const lines = rbAsync(open());
    await sleep(50);
    expect(await lines.count()).toBe(30_000);
  });

  it("are closed once on an early stop", async () => {
    const [lines, onClose] = [open(), jest.fn()];
    lines.on("close", onClose);
    expect(await rbAsync(lines).grep(/^WARN/).first()).toBe("WARN é 3");
    expect(onClose).toHaveBeenCalledTimes(1);
  });
});

describe("a paged JSON API", () => {
  interface Page {
    items: number[];
    next: number | null;
  }
  let server: Server;
  let requests: string[];

  beforeEach(async () => {
    requests = [];
    server = createServer((request, response) => {
      requests.push(request.url!);
      const page = Number(request.url!.slice(1));
      const items = range(page * 10 + 1, Math.min(page * 10 + 10, 45)).toArray();
      response.end(JSON.stringify({ items, next: page < 4 ? page + 1 : null }));
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  });

  afterEach(() => {
    server.closeAllConnections();
    server.close();
  });

  async function fetchPage(page: number): Promise<Page> {
    const response = await fetch(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/${page}`,
    );
    return (await response.json()) as Page;
  }

  const generator = new AsyncEnumerator(async function* () {
    for (let next: number | null = 0; next !== null;) {
      const page: Page = await fetchPage(next);
      yield* page.items;
      next = page.next;
    }
  });
  const callback = new AsyncEnumerator<number>(async (y) => {
    for (let next: number | null = 0; next !== null;) {
      const page: Page = await fetchPage(next);
      for (const item of page.items) await y.yield(item);
      next = page.next;
    }
  });
  const pipeline = rbAsync(range(0, 4))
    .map(fetchPage)
    .flatMap((page) => page.items);

  describe.each([
    ["a generator", generator],
    ["a callback", callback],
    ["flatMap", pipeline],
  ])("behind %s", (_, items) => {
    it("is asked three times for the first 25 items", async () => {
      expect((await items.first(25)).toArray()).toEqual(range(1, 25).toArray());
      expect(requests).toEqual(["/0", "/1", "/2"]);
    });

    it("is not asked for the page after the last item that is wanted", async () => {
      expect(await items.take(20).sum()).toBe(210);
      expect(requests).toEqual(["/0", "/1"]);
    });

    it("is read to its end", async () => {
      expect(await items.count()).toBe(45);
    });
  });
});
