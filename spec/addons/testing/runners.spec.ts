import { describe, expect, it } from "@jest/globals";
import { spawnSync } from "node:child_process";
import { equalityTester, serializer } from "ruby-enumerable/testing";
import { untyped } from "../../support/oracle";
import { examples } from "./examples";

expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(serializer);

describe("Jest", () => examples(untyped({ describe, it, expect })));

describe("Vitest", () => {
  it("passes the same examples, on the built package", () => {
    const args = ["node_modules/vitest/vitest.mjs", "run", "--dir", __dirname, "--no-color"];
    const { status, stdout, stderr } = spawnSync(process.execPath, [...args, ".test."], {
      encoding: "utf8",
    });
    expect(status === 0 ? "" : stdout + stderr).toBe("");
    expect(stdout).toMatch(/Tests +\d+ passed/);
  });
});
