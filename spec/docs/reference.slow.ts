import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { filesIn } from "./support/examples";

const read = (file: string) => readFileSync(file, "utf8");

function referenceUnder(root: string): Record<string, string> {
  const files = [join(root, "docs/reference.md"), ...filesIn(join(root, "docs/reference"), ".md")];
  return Object.fromEntries(files.map((file) => [basename(file), read(file)]));
}

describe("the reference", () => {
  it("is what `npm run reference` writes now", () => {
    const root = mkdtempSync(join(tmpdir(), "reference-"));
    try {
      execFileSync(process.execPath, [require.resolve("tsx/cli"), "scripts/reference.ts", root]);
      expect(referenceUnder(".")).toEqual(referenceUnder(root));
    } finally {
      rmSync(root, { recursive: true });
    }
  });
});
