import { readFileSync } from "node:fs";
import {
  fencedExamples,
  filesIn,
  isRunnable,
  pages,
  taggedExamples,
  type Example,
} from "./support/examples";
import { faultsOf, RUBY_CLAIM, rubyFaultsOf } from "./support/running";
import { typeErrorsOf } from "./support/type-checking";

const read = (file: string) => readFileSync(file, "utf8");

const fenced = (...languages: string[]) =>
  pages().flatMap((file) => fencedExamples(file, read(file), ...languages));

const typescript = [
  ...fenced("ts", "typescript", "js", "javascript"),
  ...filesIn("lib", ".ts").flatMap((file) => taggedExamples(file, read(file))),
].filter(isRunnable);

const ruby = fenced("ruby", "rb").filter(({ code }) => RUBY_CLAIM.test(code));

const located = (examples: Example[]) =>
  examples.map((example) => [`${example.file}:${example.line}`, example] as const);

describe("the TypeScript examples", () => {
  it.each(located(typescript))("give the results shown at %s", async (_, example) => {
    expect(await faultsOf(example)).toEqual([]);
  });

  it("compile", () => {
    expect(typeErrorsOf(typescript)).toEqual([]);
  });
});

describe("the Ruby examples", () => {
  it.each(located(ruby))("give the results shown at %s", (_, example) => {
    expect(rubyFaultsOf(example)).toEqual([]);
  });
});
