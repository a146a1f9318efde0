import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** What each program prints, and then what stopped it. They share one process. */
export function outcomes(sources: string[], by: "translated" | "real" = "translated"): string[] {
  // Without the first flag, Node 20 crashes in its garbage collector when Ruby's memory grows.
  const args = [
    "--no-turbo-fast-api-calls",
    "--no-warnings",
    join(__dirname, "outcomes.mjs"),
    `--${by}`,
  ];
  const options = { input: JSON.stringify(sources), encoding: "utf8" } as const;
  return JSON.parse(execFileSync(process.execPath, args, options)) as string[];
}
