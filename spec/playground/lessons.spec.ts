import { LESSONS, lessonById } from "../../playground/src/lessons";
import { differences } from "../../playground/src/lessons/goals";
import { Recording } from "../../playground/src/steps/recording";
import { rubyTranscript } from "../support/oracle";
import { outcomeOf, recordTypeScript, rubyRecorder } from "./support/running";
import { SOLUTIONS } from "./support/solutions";

const record = rubyRecorder();

const verdict = (id: string, recording: Recording) =>
  differences(lessonById(id)!.goal, outcomeOf(recording)).map((words) => words.join(""));

/** What the blocks are given and what the sources yield. TypeScript does not watch the other steps. */
function flow({ stages, steps }: Recording): string[] {
  const isUnwatched = (label: string) => label === "loop" || label === "each";
  return steps
    .filter(({ kind }) => kind === "block" || kind === "yield" || kind === "pause")
    .filter(({ stage }) => !isUnwatched(stages[stage!].label))
    .map(({ kind, values }) => `${kind} ${values.join(", ")}`);
}

describe.each(LESSONS)("the lesson $id", ({ id, ruby, typescript, exercise }) => {
  const [start, solved] = [record(ruby), record(SOLUTIONS[id])];

  it("gives real Ruby's result, in few enough steps to follow", () => {
    expect(`=> ${start().ending!.text}`).toBe(rubyTranscript(ruby));
    expect(start().steps.length).toBeGreaterThan(5);
    expect(start().steps.length).toBeLessThan(40);
  });

  it("has TypeScript that moves the same values to the same result", () => {
    const twin = recordTypeScript(typescript);
    expect([twin.ending, flow(twin)]).toEqual([start().ending, flow(start())]);
  });

  it("has an exercise that its own code does not solve", () => {
    expect(verdict(id, start())).not.toEqual([]);
  });

  it("has an exercise that the result alone does not solve", () => {
    const bare = Object.assign(new Recording(""), { ending: solved().ending });
    expect(verdict(id, bare)).not.toEqual([]);
  });

  it("has a solution, which gives the exercise's result in real Ruby too", () => {
    const { text } = solved().ending!;
    expect(verdict(id, solved())).toEqual([]);
    expect(rubyTranscript(SOLUTIONS[id])).toBe(`=> ${text}`);
    expect(exercise).toContain(`\`${text}\``);
  });
});

describe("a verdict", () => {
  describe.each([
    [
      "lazy",
      "[1, 2, 3, 4].map { it * 3 }.select { it > 7 }.first(1)",
      ["The block of map ran 4 times, but it should run 3 times."],
    ],
    [
      "blocks",
      "[1, 2, 3].select { |n| n % 2 }",
      ["The result is [1, 2, 3], but it should be [1, 3]."],
    ],
    ["blocks", "[1, 3]", ["select is not used."]],
    [
      "blocks",
      "puts [1, 2, 3].select(&:odd?)",
      ["The result, which is the value of the last line, is nil. It should be [1, 3]."],
    ],
    [
      "endless",
      "(1..).lazy.map { it * it }.select(&:even?).first(4).take(3)",
      ["lazy yielded 1, 2, 3, 4, 5, 6, 7, 8, but it should yield 1, 2, 3, 4, 5, 6."],
    ],
    ["inject", "1 / 0", ["The program has to run to its end first."]],
  ])("on %s for %s", (id, code, expected) => {
    const run = record(code);
    it("says what differs", () => expect(verdict(id, run())).toEqual(expected));
  });
});
