import { transcript } from "../../support/oracle";

export function gives(examples: [call: () => unknown, outcome: string][]): void {
  for (const [call, outcome] of examples) expect(transcript(call).replace("=> ", "")).toBe(outcome);
}
