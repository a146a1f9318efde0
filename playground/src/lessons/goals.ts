// What an exercise can ask of a run. Where a method has aliases, `names` has spaces between them.
import type { Kind, Outcome, Recording, Step } from "../steps/recording";
import { words, type Words } from "../steps/words";

/** Says what differs, or nothing if the run is as it should be. */
export type Expectation = (outcome: Outcome) => Words | undefined;

const times = (count: number) => ["never", "once", "twice"][count] ?? `${count} times`;

/** The steps that calls of these methods took. */
function stepsOf({ stages, steps }: Recording, names: string, kind?: Kind): Step[] {
  const isNamed = (stage: number) =>
    names.split(" ").includes(stages[stage].label.split(/[( ]/)[0]);
  return steps.filter(
    (step) => step.stage !== undefined && isNamed(step.stage) && (!kind || step.kind === kind),
  );
}

const firstOf = (names: string) => names.split(" ")[0];

export const answers =
  (wanted: string): Expectation =>
  ({ ending: { text } }) => {
    if (text === wanted) return undefined;
    return text === "nil"
      ? words`The result, which is the value of the last line, is ${text}. It should be ${wanted}.`
      : words`The result is ${text}, but it should be ${wanted}.`;
  };

export const uses =
  (names: string): Expectation =>
  ({ recording }) =>
    stepsOf(recording, names).length > 0 ? undefined : words`${firstOf(names)} is not used.`;

export const runsBlock =
  (names: string, wanted: number): Expectation =>
  (outcome) => {
    const count = stepsOf(outcome.recording, names, "block").length;
    if (count === wanted) return undefined;
    const ran = count === 0 ? "never ran" : `ran ${times(count)}`;
    const difference = ` ${ran}, but it should run ${times(wanted)}.`;
    return uses(names)(outcome) ?? ["The block of ", firstOf(names), difference];
  };

export const yields =
  (names: string, wanted: string): Expectation =>
  (outcome) => {
    const steps = stepsOf(outcome.recording, names, "yield");
    const texts = steps.map(({ values }) => values.join(", "));
    if (texts.join(", ") === wanted) return undefined;
    const shown = [...texts.slice(0, 10), ...(texts.length > 10 ? ["…"] : [])].join(", ");
    return (
      uses(names)(outcome) ??
      words`${firstOf(names)} yielded ${shown || "nothing"}, but it should yield ${wanted}.`
    );
  };

/** All that keeps a run from meeting a goal. */
export function differences(goal: Expectation[], outcome: Outcome): Words[] {
  if (outcome.ending.failed) return [["The program has to run to its end first."]];
  if (!outcome.recording.ending) return [["It takes far more steps than the exercise needs."]];
  return goal.map((expectation) => expectation(outcome)).filter((found) => found !== undefined);
}
