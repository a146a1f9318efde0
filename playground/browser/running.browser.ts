import {
  click,
  code,
  editor,
  expectTrouble,
  goToStep,
  open,
  page,
  run,
  text,
  texts,
} from "./visitor";

describe("the reader's Ruby", () => {
  const blamed = () => texts(".cm-line:has(.cm-lintRange-error)");

  beforeEach(() => open("blank"));

  it("is said to be run by this library", async () => {
    expect(await text("summary")).toContain("run by this library, not by CRuby");
  });

  it("prints and answers", async () => {
    expect(await run('print "é"; warn 7 / 2.0\n[0.5, 0.5].sum')).toBe("1.0");
    expect(await text("#printed")).toBe("é3.5\n");
  });

  it("can be shown as JavaScript, which has nothing of the watching", async () => {
    await run("[7].each_slice(2).to_a");
    await page.getByText("Show the JavaScript").click();
    await page.locator("#javascript", { hasText: '"each_slice"' }).waitFor();
    expect(await text("#javascript")).not.toContain("watch");
  });

  it.each([
    ["a syntax error", "b = (2 +)", /^SyntaxError: unexpected '\)'.* \(line 2\)$/],
    ["a refusal", 'eval("1")', /eval.* is not supported \(line 2\)$/],
    [
      "an error",
      "[].fetch(1)",
      /^IndexError: index 1 outside of array bounds: 0\.\.\.0 \(line 2\)$/,
    ],
    ["a misspelt method", "a.lenght", /^NoMethodError: .* \(line 2\)\nDid you mean\? length$/],
  ])("has the line of %s marked, until it is edited", async (_, line, message) => {
    expect(await run(`a = "é"\n${line}\na`)).toMatch(message);
    expect(await blamed()).toEqual([line]);
    await editor().press("Space");
    expect(await blamed()).toEqual([]);
  });

  it("keeps its output and its first steps when it is endless", async () => {
    expect(await run("n = 0\nwhile true\n  puts n += 1\nend")).toMatch(/^Stopped after 2 seconds/);
    expect(await text("#printed")).toMatch(/^1\n2\n3\n[^]*\n2000\n/);
    await goToStep(7);
    expect([await text("#count"), await text("#so-far")]).toEqual(["7 of 1000", "1\n2\n"]);
    expect(await run("[1, 2].sum")).toBe("3");
  });

  it("keeps them too when it never comes back from one step", async () => {
    expect(await run('puts "start"\n(1..).include?(:never) || (1..).count(0)')).toMatch(/^Stopped/);
    expect([await text("#printed"), await text("#cut")]).toEqual([
      "start\n",
      expect.stringContaining("Only the first"),
    ]);
  });

  it("starts afresh, with the same random numbers, when it is too long to record", async () => {
    expect(await run("$runs = ($runs || 0) + 1; p $runs, rand; (1..1000).count { true }")).toBe(
      "1000",
    );
    await goToStep(1000);
    expect(await text("#printed")).toMatch(/^1\n/);
    expect(await text("#so-far")).toBe(await text("#printed"));
  });

  it("recurses deeper than it is watched", async () => {
    expect(await run("def sum(n) = n == 0 ? 0 : n + sum(n - 1)\nsum(400)")).toBe("80200");
  });

  it("is indented as it is typed", async () => {
    const program =
      "def f(a)\n  a.each do |n|\n    if n\n      ending = 1\n    else\n      2\n    end\n  end\nensure\n  3\nend";
    await editor().focus();
    await page.keyboard.type(program.replace(/^ +/gm, ""));
    expect(await code()).toBe(program);
  });

  it("says so if the parser cannot be loaded", async () => {
    expectTrouble(/404|could not be loaded/);
    await page.context().route("**/prism.wasm", (route) => route.fulfill({ status: 404 }));
    expect(await run("1")).toBe("Error: The Ruby parser could not be loaded");
  });
});

describe("the reader's TypeScript", () => {
  beforeEach(async () => {
    await open("blank");
    await click("TypeScript");
  });

  it("runs apart from the page, and from its own earlier runs", async () => {
    expect(await run("globalThis.left = 1; typeof document")).toBe('"undefined"');
    expect(await run("typeof left")).toBe('"undefined"');
  });

  it("has its error shown with the line", async () => {
    expect(await run("const e = rb([]).each();\ne.next();")).toBe(
      "StopIteration: iteration reached an end (line 2)",
    );
  });

  it("is stopped at the time limit with its output, and the next run works", async () => {
    expect(await run("p(1); for (;;);")).toMatch(/^Stopped after 2 seconds/);
    expect(await text("#printed")).toBe("1\n");
    expect(await run("rb([1, 2]).sum()")).toBe("3");
  });

  it("has the start of an endless chain shown", async () => {
    expect(await run("range(1, null).each(() => null)")).toMatch(/^Stopped/);
    expect([await text("#count"), await text("#cut")]).toEqual([
      "1 of 1000",
      "Only the first 1000 steps were kept.",
    ]);
  });
});
