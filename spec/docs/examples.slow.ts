import { typescriptExamples } from "./support/examples";
import { typeErrorsOf } from "./support/type-checking";

describe("the TypeScript examples", () => {
  it("compile", () => {
    expect(typeErrorsOf(typescriptExamples())).toEqual([]);
  });
});
