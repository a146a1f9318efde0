import { isCopy, typescriptExamples } from "./support/examples";
import { faultsOf } from "./support/running";
import { typeErrorsOf } from "./support/type-checking";

describe("the TypeScript examples", () => {
  it("compile", () => {
    expect(typeErrorsOf(typescriptExamples())).toEqual([]);
  });

  it.each(typescriptExamples().filter(isCopy))(
    "give the results shown at $file:$line",
    async (example) => {
      expect(await faultsOf(example)).toEqual([]);
    },
  );
});
