import type { StepKind, TraceStage, TraceStep } from "./recorder";

const WORDS: Record<StepKind, string> = {
  call: "starts",
  defer: "waits",
  yield: "yields",
  reply: "hears",
  pause: "pauses",
  resume: "resumes with",
  block: "block gets",
  answer: "block answers",
  break: "block breaks",
  return: "returns",
  stop: "is stopped",
  raise: "raises",
};

/** A step in words. Arguments are left out where the stage's label has them. */
export function sentence({ kind, values }: TraceStep, { label }: TraceStage): string {
  const text = values.join(", ");
  if (kind !== "call" && kind !== "defer") return `${WORDS[kind]} ${text}`.trimEnd();
  return text === "" || label.endsWith(`(${text})`) ? WORDS[kind] : `${WORDS[kind]} with ${text}`;
}

/** A row to a step, and a column to each stage that took one. */
export function tabulate(stages: readonly TraceStage[], steps: readonly TraceStep[]): string[] {
  if (steps.length === 0) return [];
  const texts = steps.map((step) => sentence(step, stages[step.stage]));
  const widths = new Map<number, number>();
  steps.forEach(({ stage }, row) => {
    widths.set(stage, Math.max(widths.get(stage) ?? stages[stage].label.length, texts[row].length));
  });
  const columns = [...widths].sort(([a], [b]) => a - b);
  const margin = String(steps.length).length;
  const line = (number: string, cell: (stage: number, width: number) => string) =>
    [number.padStart(margin), ...columns.map(([stage, width]) => cell(stage, width).padEnd(width))]
      .join(" | ")
      .trimEnd();
  return [
    line("#", (stage) => stages[stage].label),
    line("-".repeat(margin), (_, width) => "-".repeat(width)),
    ...steps.map((step, row) => line(`${row + 1}`, (at) => (at === step.stage ? texts[row] : ""))),
  ];
}
