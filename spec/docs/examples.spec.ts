import { examplesIn, isCopy, typescriptExamples, type Example } from "./support/examples";
import { faultsOf, RUBY_CLAIM, rubyFaultsOf } from "./support/running";

const ruby = examplesIn("ruby", "rb").filter(({ code }) => RUBY_CLAIM.test(code));

const located = (examples: Example[]) =>
  examples.map((example) => [`${example.file}:${example.line}`, example] as const);

describe("the TypeScript examples", () => {
  it.each(located(typescriptExamples().filter((example) => !isCopy(example))))(
    "give the results shown at %s",
    async (_, example) => {
      expect(await faultsOf(example)).toEqual([]);
    },
  );
});

describe("the Ruby examples", () => {
  it.each(located(ruby))("give the results shown at %s", (_, example) => {
    expect(rubyFaultsOf(example)).toEqual([]);
  });
});
