// A lesson's "Try it", and the verdict on a run.
import { differences } from "../lessons/goals";
import type { Lesson } from "../lessons/lesson";
import type { Outcome } from "../steps/recording";
import { byId, element, prose } from "./dom";
import { isDone, markDone } from "./navigation";

export function showExercise(lesson: Lesson): void {
  byId("try").hidden = lesson.goal.length === 0;
  byId("exercise").replaceChildren(...prose(lesson.exercise.split("`")));
  byId("done").hidden = !isDone(lesson);
}

export function clearVerdict(): void {
  byId("verdict").replaceChildren();
}

/** Code that is someone else's may meet the goal, but does not make the lesson done. */
export function judge(lesson: Lesson, outcome: Outcome, isReadersOwn: boolean): void {
  if (lesson.goal.length === 0) return;
  const found = differences(lesson.goal, outcome);
  const verdict = element("strong", "", found.length > 0 ? "Try it: not yet." : "Try it: solved.");
  byId("verdict").className = found.length > 0 ? "" : "solved";
  byId("verdict").replaceChildren(verdict, ...found.flatMap((words) => [" ", ...prose(words)]));
  if (found.length > 0 || !isReadersOwn) return;
  markDone(lesson);
  showExercise(lesson);
}
