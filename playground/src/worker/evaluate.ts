import { inspect, Random } from "ruby-enumerable";
import { shorten } from "../../../lib/addons/trace/preview";
import type { Ending, Report } from "../steps/recording";
import { Journal } from "./journal";

/** What the playground needs of a language. */
export interface Language {
  /** Runs code, and answers the value of its last statement. */
  execute(code: string, journal: Journal, isWatched: boolean): unknown;
  explain(error: unknown, code: string): { text: string; line?: number; suggestions?: string[] };
  /** The JavaScript that the code becomes, if that is worth showing. */
  translate?(code: string): string | undefined;
}

export interface Request {
  code: string;
  /** Whether its steps are recorded. If there are too many, the run is cut short. */
  isWatched: boolean;
  /** How long recording may take, before the run is cut short likewise. */
  milliseconds?: number;
  /** Two runs with one seed shuffle alike. */
  seed: number;
}

const TEXT_LIMIT = 2000;

function clip(text: string): string {
  return text.length > TEXT_LIMIT ? `${text.slice(0, TEXT_LIMIT)}…` : text;
}

function conclude(language: Language, { code, isWatched }: Request, journal: Journal): Ending {
  try {
    return { failed: false, text: clip(inspect(language.execute(code, journal, isWatched))) };
  } catch (error) {
    const { text, line, suggestions = [] } = language.explain(error, code);
    const hint = suggestions.length > 0 ? `\nDid you mean? ${suggestions.join(", ")}` : "";
    return { failed: true, text: `${clip(text)}${line ? ` (line ${line})` : ""}${hint}`, line };
  }
}

/** Runs code, and reports as it goes. */
export function evaluate(
  language: Language,
  request: Request,
  report: (report: Report) => void,
): void {
  report({ type: "started", javascript: language.translate?.(request.code) });
  Random.srand(request.seed);
  const journal = new Journal(report, request.milliseconds);
  const ending = conclude(language, request, journal);
  if (journal.truncated) return report({ type: "cut" });
  if (journal.count > 0)
    journal.close(ending.failed ? "fail" : "end", shorten(ending.text.split("\n")[0], 120));
  report({ type: "ended", ending });
}
