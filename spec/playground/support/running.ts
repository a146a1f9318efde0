import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Recording, type Outcome, type Report } from "../../../playground/src/steps/recording";
import { evaluate } from "../../../playground/src/worker/evaluate";
import { TYPESCRIPT } from "../../../playground/src/worker/typescript";

export function recordTypeScript(code: string, isWatched = true): Recording {
  const recording = new Recording(code);
  evaluate(TYPESCRIPT, { code, isWatched, seed: 1 }, (report) => recording.add(report));
  return recording;
}

/** Prism is an ES module, so the programs share a process of their own. */
export function recordRuby(codes: string[], isWatched = true): Recording[] {
  const input = JSON.stringify(codes.map((code) => ({ code, isWatched, seed: 1 })));
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const output = execFileSync(process.execPath, [join(__dirname, "ruby-runs.mjs")], options);
  return (JSON.parse(output) as Report[][]).map((reports, at) => {
    const recording = new Recording(codes[at]);
    for (const report of reports) recording.add(report);
    return recording;
  });
}

/** Asks for a program's recording now, and runs all that were asked for before the first test. */
export function rubyRecorder(): (code: string) => () => Recording {
  const codes: string[] = [];
  let recordings: Recording[];
  beforeAll(() => void (recordings = recordRuby(codes)));
  return (code) => {
    const at = codes.push(code) - 1;
    return () => recordings[at];
  };
}

export function outcomeOf(recording: Recording): Outcome {
  return { recording, printed: recording.printed, ending: recording.ending! };
}
