import { describe, expect, it } from "@jest/globals";
import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { equalityTester, serializer } from "ruby-enumerable/testing";
import { untyped } from "../../support/oracle";
import { examples } from "./examples";

expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(serializer);

/** All that a runner prints, on the built package. */
function reportOf(...args: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: 60_000,
  });
  return stripVTControlCharacters(stdout + stderr);
}

describe("Jest", () => {
  examples(untyped({ describe, it, expect }));

  it("reports failures from a worker without iterating anything", () => {
    const config = { roots: [__dirname], testMatch: ["**/*.test.cjs"], transform: {} };
    // With a limit on its memory, even a single file gets a worker.
    const options = ["--config", JSON.stringify(config), "--workerIdleMemoryLimit=1GB"];
    const report = reportOf("node_modules/jest/bin/jest.js", ...options);
    expect(report).toMatch(/Tests: +5 failed/);
    expect(report).toContain("Received: [1, 2.0]");
    expect(report).toContain('Received: Map {1 => "a"}');
    expect(report).toMatch(/\+ +1\.\.60000000,\n/);
  });
});

describe("Vitest", () => {
  it("passes the same examples, and reports failures by their contents", () => {
    const options = ["--dir", __dirname, "--globals", "--reporter=verbose", ".test."];
    const report = reportOf("node_modules/vitest/vitest.mjs", "run", ...options);
    expect(report.match(/^ *× .*vitest\.test.*/gm)).toBeNull();
    expect(report).toMatch(/Tests +5 failed \| \d+ passed/);
    for (const shown of [": [1, 2.0],", ': {1 => "a"},', ": [7, 8],"])
      expect(report).toContain(shown);
  });
});
