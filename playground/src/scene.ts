import type { StepKind } from "ruby-enumerable/trace";
import type { Recording } from "./evaluate";

/** One stage, as the picture shows it after some step. */
export interface StageView {
  status: string;
  /** What it has yielded so far, or else what it returned. */
  output: string[];
  blockCalls: number;
}

export interface Place {
  stage: number;
  part: "stage" | "block";
}

/** The value that a step moves. */
export interface Move {
  text: string;
  from: Place;
  to: Place;
  way: "forward" | "back" | "result" | "error";
}

export interface Scene {
  views: StageView[];
  move?: Move;
  /** Prose and code by turns. */
  caption: string[];
}

const STATUS: Partial<Record<StepKind, string>> = {
  defer: "waiting",
  pause: "paused",
  return: "done",
  stop: "stopped",
  raise: "failed",
};

const words = (parts: TemplateStringsArray, ...code: string[]) =>
  parts.flatMap((part, i) => (i < code.length ? [part, code[i]] : [part]));

function viewsAfter({ stages, steps }: Recording, index: number): StageView[] {
  const views = stages.map((): StageView => ({ status: "", output: [], blockCalls: 0 }));
  const yielders = new Set(steps.filter(({ kind }) => kind === "yield").map(({ stage }) => stage));
  for (const { stage, kind, values } of steps.slice(0, index + 1)) {
    const view = views[stage];
    view.status = STATUS[kind] ?? "running";
    if (kind === "block") view.blockCalls++;
    if (kind === (yielders.has(stage) ? "yield" : "return")) view.output.push(values.join(", "));
    // The stages in the middle of a lazy chain take no step of their own when it pauses or ends.
    if (kind === "pause" || kind === "return" || kind === "stop" || kind === "raise") {
      for (let at = stages[stage].receiver; at !== null; at = stages[at].receiver) {
        if (views[at].status === "running")
          views[at].status = kind === "pause" ? "paused" : "stopped";
      }
    }
  }
  return views;
}

/** The stage that is reading from this step's stage: of those called on it, the latest to act. */
function readerAt({ stages, steps }: Recording, index: number): number | undefined {
  const source = steps[index].stage;
  return steps.slice(0, index).findLast(({ stage }) => stages[stage].receiver === source)?.stage;
}

function moveAt(recording: Recording, index: number): Move | undefined {
  const { stage, kind, values } = recording.steps[index];
  const text = values.join(", ");
  const here: Place = { stage, part: "stage" };
  const block: Place = { stage, part: "block" };
  const reader: Place = { ...here, stage: readerAt(recording, index) ?? stage };
  switch (kind) {
    case "call":
      return recording.stages[stage].label === "feed"
        ? { text, from: here, to: here, way: "back" }
        : undefined;
    case "yield":
      return { text, from: here, to: reader, way: "forward" };
    case "reply":
    case "resume":
      return { text, from: reader, to: here, way: "back" };
    case "block": {
      // An Array does not yield: its method reads the elements where they lie.
      const isHere = recording.steps[index - 1].kind === "yield";
      const from = { ...here, stage: isHere ? stage : recording.stages[stage].receiver! };
      return { text, from, to: block, way: "forward" };
    }
    case "answer":
      return { text, from: block, to: here, way: "back" };
    case "return":
      return { text, from: here, to: here, way: "result" };
    case "raise":
      return { text: text.split(": ")[0], from: here, to: here, way: "error" };
    case "break":
      return { text: "break", from: block, to: here, way: "error" };
    default:
      return undefined;
  }
}

function captionAt(recording: Recording, index: number): string[] {
  const { stage, kind, values } = recording.steps[index];
  const name = recording.stages[stage].label;
  const text = values.join(", ") || "nothing";
  const reader = readerAt(recording, index);
  switch (kind) {
    case "call":
      return values.length === 0 || name.endsWith(")")
        ? words`${name} is called.`
        : words`${name} is called with ${text}.`;
    case "defer":
      return words`${name} runs nothing yet. It answers an Enumerator, and waits.`;
    case "yield":
      return reader === undefined
        ? words`${name} yields ${text}.`
        : words`${name} yields ${text} to ${recording.stages[reader].label}.`;
    case "reply":
      return words`${name} hears ${text} back: that is the value of its yield.`;
    case "pause":
      return words`${name} pauses, in the middle of its yield.`;
    case "resume":
      return words`${name} resumes, with ${text} as the value of its yield.`;
    case "block":
      return words`${name} gives its block ${text}.`;
    case "answer":
      return words`The block of ${name} answers ${text}.`;
    case "break":
      return words`The block of ${name} breaks.`;
    case "return":
      return words`${name} returns ${text}.`;
    case "stop":
      return words`${name} is stopped before its end.`;
    case "raise":
      return words`${name} raises ${text}.`;
  }
}

/** What the picture shows once the step at `index` has been taken. */
export function sceneAt(recording: Recording, index: number): Scene {
  return {
    views: viewsAfter(recording, index),
    move: moveAt(recording, index),
    caption: captionAt(recording, index),
  };
}
