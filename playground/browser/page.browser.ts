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

const text = (selector: string) => page.locator(selector).textContent();
const focused = () => page.evaluate(() => document.activeElement?.id);
const settled = () => page.locator('main[aria-busy="false"]').waitFor();
const button = (name: string) => page.getByRole("button", { name, exact: true });

async function open(id: string): Promise<void> {
  await page.goto(`${ADDRESS}#${id}`);
  await settled();
}

async function run(code: string): Promise<string | null> {
  await page.getByLabel("TypeScript").fill(code);
  await button("Run").click();
  await settled();
  return text("#result");
}

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
});

afterAll(() => browser?.close());

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

describe("a lesson", () => {
  it.each(LESSONS)(
    "$id gives Ruby's result, and fits a wide and a narrow screen",
    async (lesson) => {
      await open(lesson.id);
      expect([await text("#ruby"), await text("#result")]).toEqual([lesson.ruby, lesson.result]);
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
    await page.getByRole("link", { name: "Next:" }).click();
    await page.getByRole("heading", { name: LESSONS[1].title }).waitFor();
    await page.goBack();
    await page.getByRole("heading", { name: LESSONS[0].title }).waitFor();
    expect(await page.inputValue("#code")).toBe("1 + 1");
    await button("Reset").click();
    await settled();
    expect(await text("#result")).toBe(LESSONS[0].result);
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

describe("the reader's code", () => {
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
    for (const place of ["#coloured", "#printed", "#caption", "#board", "#rows"]) {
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
    expect(await focused()).toBe("code");
    await press("ControlOrMeta+a");
    await page.keyboard.type("rb([4]).map((n) => -n)");
    await press("Control+Enter");
    await settled();
    expect(await text("#result")).toBe("[-4]");
    await press("Tab", "Tab", "Enter", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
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
