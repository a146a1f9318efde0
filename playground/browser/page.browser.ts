import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { LESSONS } from "../src/lessons";

const ADDRESS = process.env.PLAYGROUND_URL!;

/** They keep Chromium off the network. */
const FLAGS = `--disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync`.split(/\s+/);

function findChromium(): string {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
    .find((path) => existsSync(path));
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM to its path");
  return path;
}

let browser: Browser;
let page: Page;
let complaints: string[];
let requests: string[];

const text = (selector: string) => page.locator(selector).textContent();
const focused = () =>
  page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.id);
const settled = () => page.locator('main:not(:has([aria-busy="true"]))').waitFor();
const editor = (name: string) => page.getByRole("textbox", { name, exact: true });
const code = async (name: string) =>
  (await editor(name).locator(".cm-line").allTextContents()).join("\n");
const button = (name: string) => page.getByRole("button", { name, exact: true });

async function open(id: string): Promise<void> {
  await page.goto(`${ADDRESS}#${id}`);
  await settled();
}

async function run(source: string, language = "TypeScript"): Promise<string | null> {
  await editor(language).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
  await button(`Run ${language}`).click();
  await settled();
  return text(`#${language.toLowerCase()}-result`);
}

const runRuby = (source: string) => run(source, "Ruby");

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
});

afterAll(() => browser?.close());

beforeEach(async () => {
  complaints = [];
  requests = [];
  page = await browser.newPage();
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(ADDRESS))).toEqual([]);
});

describe("a lesson", () => {
  it.each(LESSONS)(
    "$id gives Ruby's result by the same steps in both languages, and fits a wide and a narrow screen",
    async (lesson) => {
      await open(lesson.id);
      expect([await code("Ruby"), await text("#typescript-result")]).toEqual([
        lesson.ruby,
        lesson.result,
      ]);
      const steps = await text("#log");
      await button("Run Ruby").click();
      await settled();
      expect([await text("#pictured"), await text("#ruby-result"), await text("#log")]).toEqual([
        "Ruby",
        lesson.result,
        steps,
      ]);
      await page.getByLabel("Step number").press("End");
      for (const width of [1280, 340]) {
        await page.setViewportSize({ width, height: 800 });
        const overflows = await page.evaluate(async () => {
          await Promise.all(document.getAnimations().map(({ finished }) => finished));
          return [...document.querySelectorAll("html, #board, #controls")].map(
            ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth,
          );
        });
        expect(overflows).toEqual([0, 0, 0]);
      }
    },
  );

  it("is the first one at an unknown address", async () => {
    await open("nothing");
    expect(await text("h1")).toBe(LESSONS[0].title);
  });

  it("keeps its edits while another is open, until it is reset", async () => {
    await open("blocks");
    await run("1 + 1");
    await runRuby("2 + 2");
    await page.getByRole("link", { name: "Next:" }).click();
    await page.getByRole("heading", { name: LESSONS[1].title }).waitFor();
    await page.goBack();
    await page.getByRole("heading", { name: LESSONS[0].title }).waitFor();
    await settled();
    expect([await code("TypeScript"), await code("Ruby"), await text("#ruby-result")]).toEqual([
      "1 + 1",
      "2 + 2",
      "4",
    ]);
    await button("Reset Ruby").click();
    await button("Reset TypeScript").click();
    await settled();
    expect(await text("#ruby-result")).toBe(LESSONS[0].result);
    expect(await text("#typescript-result")).toBe(LESSONS[0].result);
  });
});

describe("the picture", () => {
  const holder = () => text(".card:has(.token) .name");

  it("moves a value on, into the block, and its answer back", async () => {
    await open("group-then-index");
    await page.getByLabel("Step number").fill("3");
    expect([await holder(), await text(".token")]).toEqual(["each_with_index", '"a"']);
    await button("Step").click();
    expect(await text(".block .token")).toBe('"a", 0');
    await button("Step").click();
    await button("Step").click();
    expect([await holder(), await text(".token.back")]).toEqual(["group_by", "0"]);
  });

  it("goes to the row of the table that is clicked", async () => {
    await open("feed");
    await page.getByRole("cell", { name: "resumes with 20" }).click();
    expect(await text("#caption")).toBe("map resumes, with 20 as the value of its yield.");
  });

  it("plays to the end, and stops there", async () => {
    await page.clock.install();
    await open("blocks");
    await button("Play").click();
    await page.clock.runFor(60_000);
    expect([await text("#count"), await text("#play")]).toEqual(["8 of 8", "Play"]);
  });

  it("gives way to a note when nothing was chained", async () => {
    await open("blocks");
    await run("1 + 1");
    expect([await page.isVisible("#board"), await page.isVisible("#no-steps")]).toEqual([
      false,
      true,
    ]);
  });
});

describe("the reader's Ruby", () => {
  const marked = () => page.locator("#ruby .cm-line:has(.cm-lintRange-error)").allTextContents();

  beforeEach(() => open("blocks"));

  it("has the parser loaded only once it is edited", async () => {
    await run("1 + 1");
    expect(requests.filter((url) => /ruby-worker|prism/.test(url))).toEqual([]);
    await Promise.all([page.waitForRequest(/prism\.wasm/), editor("Ruby").press("Space")]);
  });

  it("is said to be run by this library", async () => {
    expect(await text("summary")).toContain("run by this library, not by CRuby");
  });

  it("prints, answers and has its own chain pictured", async () => {
    expect(
      await runRuby(
        'print "é"; warn 7 / 2.0\n"a bb".split.each_with_index.map { |s, i| s.size + i }',
      ),
    ).toBe("[1, 3]");
    expect(await text("#ruby-printed")).toBe("é3.5");
    expect(await page.locator(".card .name").allTextContents()).toEqual([
      '["a", "bb"]',
      "each_with_index",
      "map",
    ]);
  });

  it("shows no block where it has none", async () => {
    expect(await runRuby("[0.5, 0.5].sum")).toBe("1.0");
    expect(await page.locator("#rows [data-kind]").allTextContents()).toEqual([
      "starts",
      "returns 1.0",
    ]);
  });

  it("can be shown as JavaScript", async () => {
    await runRuby("[7].each_slice(2).to_a");
    await page.getByText("Show the JavaScript").click();
    await settled();
    expect(await code("Generated JavaScript")).toContain('"each_slice"');
    expect(await code("Generated JavaScript")).not.toContain("watch");
  });

  it.each([
    ["a syntax error", "b = (2 +)", /^SyntaxError: unexpected '\)'.* \(line 2\)$/],
    ["a refusal", 'eval("1")', /eval.* is not supported \(line 2\)$/],
    [
      "an error",
      "[].fetch(1)",
      /^IndexError: index 1 outside of array bounds: 0\.\.\.0 \(line 2\)$/,
    ],
  ])("has the line of %s marked, until it is edited", async (_, line, message) => {
    expect(await runRuby(`a = "é"\n${line}\na`)).toMatch(message);
    expect(await marked()).toEqual([line]);
    await editor("Ruby").press("Space");
    expect(await marked()).toEqual([]);
  });

  it("is stopped at the time limit, with the start of its chain shown", async () => {
    expect(await runRuby("(1..).each { |n| n rescue 0 }")).toMatch(/^Stopped after 2 seconds/);
    expect(await text("#count")).toBe("1 of 500");
    expect(await runRuby("loop {}")).toMatch(/^Stopped after 2 seconds/);
    expect(await runRuby("[1, 2].sum")).toBe("3");
  });

  it("starts afresh when it is too long to record", async () => {
    expect(await runRuby("$runs = ($runs || 0) + 1; p $runs; (1..1000).count { true }")).toBe(
      "1000",
    );
    expect(await text("#ruby-printed")).toBe("1");
  });
});

describe("a parser that cannot be loaded", () => {
  it("is reported in place of the result", async () => {
    await page.context().route("**/prism.wasm", (route) => route.fulfill({ status: 404 }));
    await open("blocks");
    expect(await runRuby("1")).toBe("Error: The Ruby parser could not be loaded");
    complaints = complaints.filter((complaint) => !/404|could not be loaded/.test(complaint));
  });
});

describe("the reader's TypeScript", () => {
  beforeEach(() => open("blocks"));

  it("runs apart from the page, and from its own earlier runs", async () => {
    expect(await run("globalThis.left = 1; typeof document")).toBe('"undefined"');
    expect(await run("typeof left")).toBe('"undefined"');
  });

  it("has its error shown with the line", async () => {
    expect(await run("const e = rb([]).each();\ne.next();")).toBe(
      "StopIteration: iteration reached an end (line 2)",
    );
  });

  it("is stopped at the time limit, and the next run works", async () => {
    expect(await run("for (;;);")).toMatch(/^Stopped after 2 seconds/);
    expect(await run("rb([1, 2]).sum()")).toBe("3");
  });

  it("has the start of an endless chain shown", async () => {
    expect(await run("range(1, null).each(() => null)")).toMatch(/^Stopped/);
    expect([await text("#count"), await text("#cut")]).toEqual([
      "1 of 500",
      "Only the first 500 steps were kept.",
    ]);
  });

  it("has markup shown as text, wherever it appears", async () => {
    const markup = "<b>bold</b>";
    expect(await run(`rb(["${markup}"]).map((s) => p(s))`)).toBe(`["${markup}"]`);
    await page.getByLabel("Step number").press("End");
    for (const place of [
      "#typescript-editor",
      "#typescript-printed",
      "#caption",
      "#board",
      "#rows",
    ]) {
      expect(await text(place)).toContain(markup);
    }
    expect(await page.locator("b").count()).toBe(0);
  });
});

describe("the keyboard", () => {
  it("is enough to choose a lesson, edit it, run it and step through it", async () => {
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await open("blocks");
    await press("Tab", "Tab", "Enter");
    await page.getByRole("heading", { name: LESSONS[1].title }).waitFor();
    await press("Tab", "Tab", "Tab");
    expect(await focused()).toBe("Ruby");
    await press("ControlOrMeta+a");
    await page.keyboard.type("[4].map { |n| -n }");
    await press("Control+Enter");
    await settled();
    expect(await text("#ruby-result")).toBe("[-4]");
    await press("Tab", "Tab", "Tab");
    expect(await focused()).toBe("TypeScript");
    await press(
      "Tab",
      "Tab",
      "Tab",
      "Enter",
      "ArrowRight",
      "ArrowRight",
      "ArrowRight",
      "ArrowLeft",
    );
    expect([await focused(), await text("#caption")]).toEqual([
      "forward",
      "The block of map answers -4.",
    ]);
  });
});

describe("the server", () => {
  it("listens on loopback, and has nothing but the site", async () => {
    expect(new URL(ADDRESS).hostname).toBe("127.0.0.1");
    expect((await page.request.get(`${ADDRESS}package.json`)).status()).toBe(404);
  });
});
