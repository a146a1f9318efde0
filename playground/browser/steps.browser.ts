import { click, editor, goToStep, open, page, run, text, texts } from "./visitor";

const holder = () => text(".card:has(.token) .name");
const marked = async () => (await texts(".step-code")).join("");

describe("the picture", () => {
  it("moves a value on, into the block, and its answer back", async () => {
    await open("group-then-index");
    await goToStep(4);
    expect([await holder(), await text(".token")]).toEqual(["each_with_index", '"a"']);
    await click("Step");
    expect(await text(".block .token")).toBe('"a", 0');
    await click("Step");
    await click("Step");
    expect([await holder(), await text(".token.back")]).toEqual(["group_by", "0"]);
  });

  it("has the receiver as it was at the call", async () => {
    await open("blank");
    await run('h = {}; h["x"] = 1; h.select { true }');
    await goToStep(6);
    expect(await texts(".card .name")).toEqual(['{"x" => 1}', "select"]);
  });

  it("draws the two innermost chains, and names what they are inside of", async () => {
    await open("blank");
    await run("def f(n) = [n].map { it }\nfor i in 1..2 do f(i) end");
    await goToStep(8);
    expect([await text("#board > .note"), await texts(".card .name")]).toEqual([
      "Inside for i ×1 › ",
      ["f(1)", "[1]", "map"],
    ]);
  });

  it("goes to the row of the table that is clicked", async () => {
    await open("feed");
    await page.getByRole("cell", { name: "resumes with 20" }).click();
    expect(await text("#caption")).toBe("map resumes, with 20 as the value of its yield.");
  });

  it("plays to the end, and stops there", async () => {
    await open("blocks");
    await page.clock.install();
    await click("Play");
    await page.clock.runFor(60_000);
    expect([await text("#count"), await text("#play")]).toEqual(["10 of 10", "Play"]);
  });

  it("gives way to a note when TypeScript chains nothing", async () => {
    await open("blank");
    await click("TypeScript");
    await run("1 + 1");
    expect([await page.isVisible("#board"), await page.isVisible("#no-steps")]).toEqual([
      false,
      true,
    ]);
  });
});

describe("a step of Ruby", () => {
  const shown = async () => [
    await marked(),
    await texts("#variables dl > div"),
    await text("#so-far"),
  ];

  it("has its code, its variables and the output so far, which stepping back restores", async () => {
    await open("blank");
    await run('s = "😀"\n[1, 2].each do |n|\n  puts n\n  s += "!"\nend');
    await goToStep(5);
    const before = await shown();
    expect(before).toEqual(["puts n", ["n1", 's"😀"'], ""]);
    await goToStep(10);
    expect(await shown()).toEqual(['s += "!"', ["n2", 's"😀!"'], "1\n2\n"]);
    for (let count = 0; count < 5; count++) await click("Back");
    expect(await shown()).toEqual(before);
  });

  it("is scrolled to in a long program", async () => {
    await open("blank");
    await run(`a = 1${"\n".repeat(200)}b = 2`);
    await goToStep(1);
    await page.locator(".step-code", { hasText: "a = 1" }).waitFor();
    await click("Step");
    const { y } = (await page.locator(".step-code", { hasText: "b" }).first().boundingBox())!;
    const frame = (await page.locator("#ruby-editor").boundingBox())!;
    expect([y > frame.y, y < frame.y + frame.height]).toEqual([true, true]);
  });

  it("is gone once the code is changed", async () => {
    await open("blocks");
    await goToStep(3);
    await editor().press("Space");
    expect([await shown(), await page.isVisible("#board")]).toEqual([["", [], ""], false]);
  });
});
