import { TYPESCRIPT } from "../../playground/src/typescript";
import { evaluate } from "../../playground/src/evaluate";
import { LESSONS } from "../../playground/src/lessons";
import { rubyTranscript } from "../support/oracle";

describe.each(LESSONS)("the lesson $id", ({ ruby, code, result }) => {
  it("shows the result that Ruby gives", () => {
    expect(rubyTranscript(ruby)).toBe(`=> ${result}`);
  });

  it("gets that result from its TypeScript, in few enough steps to follow", () => {
    const { recording, ending } = evaluate(TYPESCRIPT, code, true);
    const count = recording!.steps.length;
    expect(ending).toEqual({ failed: false, text: result, printed: [] });
    expect(count).toBeGreaterThan(5);
    expect(count).toBeLessThan(40);
  });
});
