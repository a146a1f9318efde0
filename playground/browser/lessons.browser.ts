import { SOLUTIONS } from "../../spec/playground/support/solutions";
import { LESSONS } from "../src/lessons";
import {
  ADDRESS,
  click,
  code,
  open,
  page,
  reload,
  run,
  settled,
  text,
  texts,
  write,
} from "./visitor";

describe("a lesson", () => {
  it.each(LESSONS)(
    "$id runs in both languages, fits both screens and can be solved",
    async (lesson) => {
      await open(lesson.id);
      const result = await text("#result");
      expect([await code(), await text("#verdict")]).toEqual([lesson.ruby, ""]);
      await page.getByLabel("Step number").press("End");
      for (const width of [1280, 390]) {
        await page.setViewportSize({ width, height: 800 });
        const overflows = await page.evaluate(async () => {
          await Promise.all(document.getAnimations().map(({ finished }) => finished));
          return [...document.querySelectorAll("html, #board, #controls")].map(
            ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth,
          );
        });
        expect(overflows).toEqual([0, 0, 0]);
      }
      await click("TypeScript");
      expect([await code(), await text("#result")]).toEqual([lesson.typescript, result]);
      await click("Ruby");
      await run(SOLUTIONS[lesson.id]);
      expect(await text("#verdict")).toBe("Try it: solved.");
    },
  );

  it("is the first one at an unknown address", async () => {
    await open("nothing");
    expect(await text("h1")).toBe(LESSONS[0].title);
  });

  it("says what differs from its goal, and stays done once it is met", async () => {
    await open("lazy");
    await run("[1, 2, 3, 4].map { it * 3 }.select { it > 7 }.first(1)");
    expect([await text("#verdict"), await texts("nav .done")]).toEqual([
      "Try it: not yet. The block of map ran 4 times, but it should run 3 times.",
      [],
    ]);
    await run(SOLUTIONS.lazy);
    await reload();
    expect([await texts("nav .done .title"), await page.isVisible("#done")]).toEqual([
      ["A lazy chain"],
      true,
    ]);
  });

  it("says so once its TypeScript is no longer the same program as the Ruby", async () => {
    await open("blocks");
    await click("TypeScript");
    expect(await page.isVisible("#apart")).toBe(false);
    await click("Ruby");
    await run("2 + 2");
    expect(await page.isVisible("#typescript-editor")).toBe(false);
    await click("TypeScript");
    expect(await page.isVisible("#apart")).toBe(true);
  });

  it("keeps its edits through a reload and another lesson, and a reset can be undone", async () => {
    await open("blocks");
    await write("2 + 2");
    await click("TypeScript");
    await write("1 + 1");
    await page.getByRole("link", { name: "Next:" }).click();
    await page.getByRole("heading", { name: LESSONS[1].title }).waitFor();
    await settled();
    expect(await code()).toBe(LESSONS[1].ruby);
    await open("blocks");
    await click("TypeScript");
    expect(await code()).toBe("1 + 1");
    await click("Ruby");
    expect(await code()).toBe("2 + 2");
    await click("Reset");
    expect([await code(), await text("#result")]).toEqual([LESSONS[0].ruby, "[10, 20, 30]"]);
    await page.getByRole("textbox", { name: "Ruby" }).press("ControlOrMeta+z");
    expect(await code()).toBe("2 + 2");
  });
});

describe("the blank page", () => {
  it("has no exercise, and keeps what is written on it", async () => {
    await open("blank");
    expect([await page.isVisible("#try"), await page.isVisible("#answer")]).toEqual([false, false]);
    expect([await run("1 + 1"), await text("#verdict")]).toEqual(["2", ""]);
    await reload();
    expect([await code(), await page.isVisible("#reset")]).toEqual(["1 + 1", false]);
  });

  it("works where the browser keeps nothing, and says so", async () => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await open("blank");
    expect([await run("1 + 1"), await text("#message")]).toEqual([
      "2",
      expect.stringContaining("will not keep"),
    ]);
  });
});

describe("the keyboard", () => {
  it("is enough to choose a lesson, edit it, run it and step through it", async () => {
    const press = async (keys: string) => {
      for (const key of keys.split(" ")) await page.keyboard.press(key);
    };
    const focused = () =>
      page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.id);
    await open("blocks");
    await press("Tab Tab Tab Tab Enter");
    await page.getByRole("heading", { name: LESSONS[1].title }).waitFor();
    await settled();
    await press("Tab Tab Tab Tab Tab Tab");
    expect(await focused()).toBe("Ruby");
    await press("ControlOrMeta+a");
    await page.keyboard.type("[4].map { |n| -n }");
    await press("Control+Enter");
    await settled();
    await press("Tab Tab Tab Tab Enter ArrowRight ArrowRight ArrowRight ArrowLeft");
    expect([await focused(), await text("#caption")]).toEqual([
      "forward",
      "The block of map answers -4.",
    ]);
    await open("blocks");
    await press("Tab Enter");
    expect(await focused()).toBe("Ruby");
  });
});

describe("the server", () => {
  it("listens on loopback, and has nothing but the site", async () => {
    expect(new URL(ADDRESS).hostname).toBe("127.0.0.1");
    expect((await page.request.get(`${ADDRESS}package.json`)).status()).toBe(404);
  });
});
