import { resolve } from "node:path";
import { Project } from "../../support/project";

const WITHOUT_RUBY = { ...process.env, PATH: "" };

describe("in a project with no Ruby on the PATH", () => {
  const project = new Project("fast-check", "@ruby", "vitest");
  afterAll(() => project.remove());

  const body = `test("finds the slip", async () => {
    const ruby = await openRuby({ require: ["lib/halves.rb"] });
    const arbitrary = fc.tuple(fc.integer());
    await ruby.verify("method(:half)", (n) => Math.floor(n / 2), { examples: [[4]], runs: 20 });
    for (const options of [{ examples: [[4]] }, { arbitrary }]) {
      const error = await ruby.verify("method(:half)", (n) => Math.trunc(n / 2), options).catch((it) => it);
      if (!(error instanceof PortMismatch) || error.input[0] >= 0) throw error;
    }
    if ((await ruby.call("-> { RUBY_PLATFORM }")) !== "wasm32-wasi") throw new Error("not ruby.wasm");
  });`;
  const imports = (runner: string) => `import { test } from "${runner}";
    import fc from "fast-check";
    import { openRuby, PortMismatch } from "ruby-enumerable/verify";`;
  project.write({
    "lib/halves.rb": "def half(n) = n / 2",
    "node.mjs": imports("node:test") + body,
    "vitest.test.mjs": imports("vitest") + body,
    "jest.test.cjs": `const fc = require("fast-check");
      const { openRuby, PortMismatch } = require("ruby-enumerable/verify");
      jest.useFakeTimers();
      ${body}`,
  });

  // None of these closes its Ruby, and each has to end all the same.
  it.each([
    ["node:test", ["--test", "node.mjs"], "# pass 1"],
    [
      "Vitest",
      ["node_modules/vitest/vitest.mjs", "run", "--testTimeout=100000", "vitest.test"],
      "1 passed",
    ],
    [
      "Jest",
      [
        resolve("node_modules/jest/bin/jest.js"),
        "--testTimeout=100000",
        "--testMatch=**/*.test.cjs",
      ],
      "1 passed",
    ],
  ])("%s runs it on ruby.wasm", (_, args, summary) => {
    expect(project.node(args, WITHOUT_RUBY)).toEqual({
      status: 0,
      output: expect.stringContaining(summary),
    });
  });
});

describe("in a project with none of the optional packages", () => {
  const project = new Project();
  afterAll(() => project.remove());

  it("says how to get a Ruby", () => {
    const { output } = project.node(
      ["-e", 'require("ruby-enumerable/verify").openRuby()'],
      WITHOUT_RUBY,
    );
    expect(output).toMatch(
      /no Ruby to run[^]*ENOENT[^]*npm install --save-dev @ruby\/4.0-wasm-wasi/,
    );
  });
});

describe("in a project without fast-check", () => {
  const project = new Project("@ruby");
  afterAll(() => project.remove());

  it("calls Ruby, and says what verify needs", () => {
    const program = `require("ruby-enumerable/verify").openRuby({ command: "wasm" }).then(async (ruby) => {
      console.log(await ruby.call("-> { 6 * 7 }"));
      await ruby.verify("-> {}", () => null, { examples: [[]] });
    })`;
    expect(project.node(["-e", program]).output).toMatch(
      /^42\n[^]*npm install --save-dev fast-check/,
    );
  });
});
