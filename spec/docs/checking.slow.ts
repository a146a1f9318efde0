import { fencedExamples, isRunnable, taggedExamples } from "./support/examples";
import { faultsOf, rubyFaultsOf } from "./support/running";
import { typeErrorsOf } from "./support/type-checking";

const example = (...lines: string[]) => ({ file: "page.md", line: 1, code: lines.join("\n") });

describe("finding examples", () => {
  it("takes the fenced blocks of a language, indented ones too", () => {
    const page = "```sh\nls\n```\n\n- item\n\n  ```ts\n  1;\n  ```\n";
    expect(fencedExamples("page.md", page, "ts")).toEqual([
      { file: "page.md", line: 8, code: "  1;\n" },
    ]);
  });

  it("takes each tag up to the next", () => {
    const comment = "/**\n * @example a;\n * b\n * @throws c\n * @example d */";
    const codes = taggedExamples("file.ts", comment).map(({ code }) => code.trim());
    expect(codes).toEqual(["a;\nb", "d"]);
  });

  it("skips only an example that says why it cannot run", () => {
    expect(isRunnable(example("// Not run: it needs a browser.", "alert(1);"))).toBe(false);
    expect(isRunnable(example("// Not run:", "alert(1);"))).toBe(true);
  });
});

describe("running a TypeScript example", () => {
  it("reports a wrong result, of an expression or a declaration", async () => {
    const wrong = example("rb([1]).first(1) // => 1", "const n = await 2; // => 3");
    expect(await faultsOf(wrong)).toEqual([
      "line 1 shows => 1 but gives => [1]",
      "line 2 shows => 3 but gives => 2",
    ]);
  });

  it("reports a wrong or missing error", async () => {
    const wrong = example("rb([]).take(-1); // !! TypeError: no", "1; // !! TypeError: no");
    expect(await faultsOf(wrong)).toEqual([
      "line 1 shows !! TypeError: no but gives !! ArgumentError: attempt to take negative size",
      "line 2 shows !! TypeError: no but gives no error",
    ]);
  });

  it("holds the last statement to a text block that follows", async () => {
    const [wrong] = fencedExamples("page.md", '```ts\n"a";\n```\n\n```text\nb\n```\n', "ts");
    expect(await faultsOf(wrong)).toEqual(['line 5 shows => "b" but gives => "a"']);
  });

  it("reports a result that is never reached", async () => {
    const dead = example("function unused() {", "  1; // => 1", "}");
    expect(await faultsOf(dead)).toEqual(["line 2 is never reached"]);
  });

  it("reports an example that shows nothing", async () => {
    expect(await faultsOf(example('"// => 1";'))).toEqual([expect.stringContaining("no result")]);
  });

  it("refuses a result that is not at the end of a statement", async () => {
    await expect(faultsOf(example("1;", "// => 1"))).rejects.toThrow("line 2");
    await expect(faultsOf(example("rb([1]) // => [1]", ".first();"))).rejects.toThrow("line 1");
  });
});

describe("running a Ruby example", () => {
  it("carries variables past an error, and reports what is wrong", () => {
    const wrong = example("a = 1.0 # => 1.0", "a.b # !! NoMethodError: no", "[a] # => [1]");
    expect(rubyFaultsOf(wrong)).toEqual([
      "line 2 shows !! NoMethodError: no but gives !! NoMethodError: undefined method 'b' for an instance of Float",
      "line 3 shows => [1] but gives => [1.0]",
    ]);
  });
});

describe("compiling examples", () => {
  it("reports a type error, unless its statement is shown to raise", () => {
    const wrong = example("rb(null); // !! TypeError: no", "const range = 1;", "rb([range]).no();");
    expect(typeErrorsOf([wrong])).toEqual([
      "page.md:3: Property 'no' does not exist on type 'RubyArray<number>'.",
    ]);
  });
});
