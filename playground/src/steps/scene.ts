// What the picture shows after a step.
import type { Kind, Recording } from "./recording";

type Status = "" | "waiting" | "running" | "paused" | "done" | "stopped" | "failed";

/** One stage, as the picture shows it after some step. */
export interface StageView {
  status: Status;
  /** What it has yielded so far, or else what it returned. */
  output: string[];
  /** How often its block, or a loop's body, has started. */
  runs: number;
  /** What its block was given, while that runs. */
  given?: string;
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
  /** The first stage of each chain that is drawn. */
  chains: number[];
  /** The other stages that are at work, the outermost first. */
  around: number[];
  move?: Move;
}

const STATUS: Partial<Record<Kind, Status>> = {
  defer: "waiting",
  pause: "paused",
  return: "done",
  exit: "done",
  stop: "stopped",
  raise: "failed",
};

const OF_BLOCK: ReadonlySet<Kind> = new Set(["block", "answer", "break", "escape"]);

/** The stages that a stage reads from, nearest first. */
function sourcesOf({ stages }: Recording, stage: number): number[] {
  const sources = [];
  for (let at = stages[stage].receiver; at !== null; at = stages[at].receiver) sources.push(at);
  return sources;
}

/** The stages in the middle of a lazy chain take no step when it pauses or ends: they follow their source. */
function settle(sources: StageView[], otherwise: Status): void {
  let status = otherwise;
  for (const view of sources.reverse()) {
    if (view.status === "running") view.status = status;
    else if (view.status && view.status !== "waiting") status = view.status;
  }
}

function viewsAfter(recording: Recording, index: number): StageView[] {
  const { stages, steps } = recording;
  const views = stages.map((): StageView => ({ status: "", output: [], runs: 0 }));
  const yielders = new Set(steps.filter(({ kind }) => kind === "yield").map(({ stage }) => stage));
  const deferred = new Set(steps.filter(({ kind }) => kind === "defer").map(({ stage }) => stage));
  for (const { stage, kind, values } of steps.slice(0, index + 1)) {
    if (stage === undefined) continue;
    const view = views[stage];
    // A block may outlive the call that it was given to, as that of `Hash.new` does.
    const isKept = OF_BLOCK.has(kind) && view.status === "done" && !deferred.has(stage);
    if (!isKept) view.status = STATUS[kind] ?? "running";
    view.given = kind === "block" ? values.join(", ") : undefined;
    if (kind === "block" || kind === "again") view.runs++;
    if (kind === (yielders.has(stage) ? "yield" : "return")) view.output.push(values.join(", "));
    if (STATUS[kind] && kind !== "defer" && (deferred.has(stage) || kind !== "return")) {
      const sources = sourcesOf(recording, stage).filter((at) => deferred.has(at));
      settle(
        sources.map((at) => views[at]),
        kind === "pause" ? "paused" : "stopped",
      );
    }
  }
  return views;
}

/** The stage that a step is about. A line has the one that it starts, and the end has the last one. */
function subjectAt({ steps }: Recording, index: number): number | undefined {
  const { kind, stage } = steps[index];
  if (kind === "end" || kind === "fail")
    return steps.findLast((step) => step.stage !== undefined)?.stage;
  const next = kind === "line" || kind === "test" ? steps.at(index + 1) : undefined;
  return stage ?? (next?.kind === "answer" ? undefined : next?.stage);
}

/** The step's own chain and the innermost other one at work are drawn. The rest are only named. */
function chainsAt(recording: Recording, index: number, views: StageView[]) {
  const firstOf = (stage: number) => sourcesOf(recording, stage).at(-1) ?? stage;
  const busy = views.flatMap(({ status, given }, at) =>
    status === "running" || given !== undefined ? [at] : [],
  );
  // A loop that reads with `next` keeps its Enumerator in view.
  const paused = busy.length > 0 ? views.findLastIndex(({ status }) => status === "paused") : -1;
  const wanted = [subjectAt(recording, index) ?? -1, ...busy.toReversed(), paused];
  const firsts = new Set(wanted.filter((stage) => stage >= 0).map(firstOf));
  const chains = [...firsts].slice(0, 2).sort((a, b) => a - b);
  return { chains, around: busy.filter((stage) => !chains.includes(firstOf(stage))) };
}

/** The stage that is reading from this step's stage: of those called on it, the latest to act. */
export function readerAt({ stages, steps }: Recording, index: number): number | undefined {
  const source = steps[index].stage;
  return steps
    .slice(0, index)
    .findLast(({ stage }) => stage !== undefined && stages[stage].receiver === source)?.stage;
}

function moveAt(recording: Recording, index: number): Move | undefined {
  const { stage, kind, values } = recording.steps[index];
  if (stage === undefined) return undefined;
  const { label, receiver, isLoop } = recording.stages[stage];
  const text = values.join(", ");
  const here: Place = { stage, part: "stage" };
  const block: Place = { stage, part: "block" };
  const reader: Place = { ...here, stage: readerAt(recording, index) ?? stage };
  switch (kind) {
    case "call":
      return label === "feed" ? { text, from: here, to: here, way: "back" } : undefined;
    case "yield":
      return { text, from: here, to: reader, way: "forward" };
    case "reply":
    case "resume":
      return { text, from: reader, to: here, way: "back" };
    case "block": {
      // An Array does not yield: its method reads the elements where they lie.
      const isHere = recording.steps[index - 1].kind === "yield";
      const from = { ...here, stage: isHere ? stage : (receiver ?? stage) };
      return text === "" ? undefined : { text, from, to: block, way: "forward" };
    }
    case "answer":
      return { text, from: block, to: here, way: "back" };
    case "again":
    case "exit":
      return { text, from: here, to: here, way: "back" };
    case "return":
      return isLoop ? undefined : { text, from: here, to: here, way: "result" };
    case "raise":
    case "escape":
      return { text: text.split(": ")[0], from: here, to: here, way: "error" };
    default:
      return undefined;
  }
}

/** What the picture shows once the step at `index` has been taken. */
export function sceneAt(recording: Recording, index: number): Scene {
  const views = viewsAfter(recording, index);
  return { views, ...chainsAt(recording, index, views), move: moveAt(recording, index) };
}
