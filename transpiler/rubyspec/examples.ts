export const VERDICTS = ["pass", "refused", "wrong", "left out"] as const;

export type Verdict = (typeof VERDICTS)[number];

/** What mspec.rb tells: the name of the example that starts, or a verdict on it and the reason. */
export type Message = [kind: "start" | Verdict, text: string];

export interface Example {
  name: string;
  verdict?: Verdict;
  reason?: string;
}

/** The run cannot go on, and has no figures to give. */
export class RunError extends Error {}

/** An example keeps its first verdict, and the first reason given for that. */
export function note(examples: Example[], [kind, text]: Message): void {
  if (kind === "start") return void examples.push({ name: text });
  const example = examples.at(-1);
  if (!example) throw new RunError(`outside any example: ${text}`);
  example.verdict ??= kind;
  if (example.verdict === kind) example.reason ||= text;
}

/** A refusal without the text that it quotes, so that those of a kind are counted together. */
export const reasonOf = ({ feature }: { feature: string }) => feature.replace(/".*"/, '"..."');
