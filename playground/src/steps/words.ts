// A step in words: a sentence for the caption, and a few words for the table.
import { sentence } from "../../../lib/addons/trace/table";
import type { Recording, Step } from "./recording";
import { readerAt } from "./scene";

/** Prose and code by turns. */
export type Words = string[];

export const words = (parts: TemplateStringsArray, ...code: string[]): Words =>
  parts.flatMap((part, i) => (i < code.length ? [part, code[i]] : [part]));

const EXCERPT = 60;

/** The start of the code that a step marks. */
function excerpt({ code }: Recording, { span = [0, 0] }: Step): string {
  const whole = code.slice(...span).replace(/\s*\n\s*(?=\.)/g, "");
  const start = [...whole.split("\n")[0]].slice(0, EXCERPT).join("");
  return start === whole ? whole : `${start}…`;
}

export function captionAt(recording: Recording, index: number): Words {
  const step = recording.steps[index];
  const { label: name = "", isLoop = false } = recording.stages[step.stage ?? -1] ?? {};
  const text = step.values.join(", ") || "nothing";
  const code = excerpt(recording, step);
  switch (step.kind) {
    case "line":
      return words`${code} is about to run.`;
    case "test":
      return words`${code} is about to be tested.`;
    case "define":
      return words`${code} defines a method, which runs only when it is called.`;
    case "enter":
      return words`${code} is entered.`;
    case "again":
      return words`${code} is ${text}, so the loop runs its body.`;
    case "exit":
      return words`${code} is ${text}, so the loop ends.`;
    case "end":
      return words`The program is over, and its result is ${text}.`;
    case "fail":
      return words`The program ends with ${text}.`;
    case "call":
      if (isLoop) return words`The loop ${name} starts.`;
      return step.values.length === 0 || name.endsWith(")")
        ? words`${name} is called.`
        : words`${name} is called with ${text}.`;
    case "defer":
      return words`${name} runs nothing yet. It answers an Enumerator, and waits.`;
    case "yield": {
      const reader = readerAt(recording, index);
      return reader === undefined
        ? words`${name} yields ${text}.`
        : words`${name} yields ${text} to ${recording.stages[reader].label}.`;
    }
    case "reply":
      return words`${name} hears ${text} back: that is the value of its yield.`;
    case "pause":
      return words`${name} pauses, in the middle of its yield.`;
    case "resume":
      return words`${name} resumes, with ${text} as the value of its yield.`;
    case "block":
      if (isLoop) return words`${name} runs its body with ${text}.`;
      return step.values.length === 0
        ? words`${name} runs its block.`
        : words`${name} gives its block ${text}.`;
    case "answer":
      return words`The block of ${name} answers ${text}.`;
    case "break":
      return isLoop
        ? words`The body of ${name} is left early.`
        : words`The block of ${name} is left early.`;
    case "escape":
      return isLoop
        ? words`The body of ${name} raises ${text}.`
        : words`The block of ${name} raises ${text}.`;
    case "return":
      return isLoop ? words`The loop ${name} ends.` : words`${name} returns ${text}.`;
    case "stop":
      return words`${name} is stopped before its end.`;
    case "raise":
      return words`${name} raises ${text}.`;
  }
}

/** What a step's row of the table says, beside the label of its stage. */
export function entryAt(recording: Recording, index: number): string {
  const step = recording.steps[index];
  const { kind, values, stage = -1 } = step;
  switch (kind) {
    case "line":
    case "test":
    case "define":
    case "enter":
      return excerpt(recording, step);
    case "again":
    case "exit":
      return `${excerpt(recording, step)} is ${values[0]}`;
    case "end":
      return `=> ${values[0]}`;
    case "fail":
      return values[0];
    case "block": {
      const subject = recording.stages[stage].isLoop ? "body" : "block";
      return values.length > 0 ? `${subject} gets ${values.join(", ")}` : `${subject} runs`;
    }
    case "escape":
      return `block raises ${values[0]}`;
    default:
      return sentence({ kind, values, stage }, recording.stages[stage]);
  }
}
