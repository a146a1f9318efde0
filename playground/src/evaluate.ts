import { inspect } from "ruby-enumerable";
import { trace, type Trace, type Watch } from "ruby-enumerable/trace";

export type Recording = Pick<Trace, "stages" | "steps" | "truncated">;

export interface Ending {
  failed: boolean;
  /** The result as Ruby inspects it, or the error. */
  text: string;
  /** The line that the error is on, if that is known. */
  line?: number;
  /** The lines that the code wrote. */
  printed: string[];
}

/** A traced run that passes the step limit is stopped there, and has no ending. */
export interface Report {
  recording?: Recording;
  ending?: Ending;
}

/** What the playground needs of a language. */
export interface Language {
  /** Runs code, and answers the value of its last statement. */
  execute(code: string, write: (text: string) => void, watch?: Watch): unknown;
  explain(error: unknown): { text: string; line?: number };
  /** The JavaScript that the code becomes, if that is worth showing. */
  translate?(code: string): string | undefined;
}

const STEP_LIMIT = 500;
const LINE_LIMIT = 100;
const TEXT_LIMIT = 2000;

function clip(text: string): string {
  return text.length > TEXT_LIMIT ? `${text.slice(0, TEXT_LIMIT)}…` : text;
}

/** Keeps the start of what is written, however much follows. */
class Output {
  readonly #lines = [""];

  readonly write = (text: string): void => {
    if (this.#lines.length > LINE_LIMIT + 1) return;
    this.#lines.push(...(this.#lines.pop()! + text).split("\n", LINE_LIMIT + 2).map(clip));
  };

  get lines(): string[] {
    const lines = this.#lines.at(-1) === "" ? this.#lines.slice(0, -1) : this.#lines;
    return lines.length > LINE_LIMIT ? [...lines.slice(0, LINE_LIMIT), "…"] : lines;
  }
}

function conclude(language: Language, output: Output, finish: () => unknown): Ending {
  try {
    return { failed: false, text: clip(inspect(finish())), printed: output.lines };
  } catch (error) {
    const { text, line } = language.explain(error);
    return {
      failed: true,
      text: `${clip(text)}${line ? ` (line ${line})` : ""}`,
      line,
      printed: output.lines,
    };
  }
}

export function evaluate(language: Language, code: string, traced: boolean): Report {
  const output = new Output();
  const execute = (watch?: Watch) => language.execute(code, output.write, watch);
  if (!traced) return { ending: conclude(language, output, execute) };
  const { stages, steps, truncated, outcome } = trace(execute, {
    limit: STEP_LIMIT,
    stopAtLimit: true,
  });
  const recording = { stages, steps, truncated };
  if (outcome.status === "stopped") return { recording };
  const ending = conclude(language, output, () => {
    if (outcome.status === "raised") throw outcome.error;
    return outcome.result;
  });
  return { recording, ending };
}
