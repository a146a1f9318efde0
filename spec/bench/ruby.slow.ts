import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as scalars from "ruby-enumerable/scalars";

function bench(...args: string[]) {
  return spawnSync("npx", ["tsx", "bench/ruby/run.ts", ...args], { encoding: "utf8" });
}

describe("the benchmark against Ruby", () => {
  it("has a workload for every function of the scalars", () => {
    const calls = ["text", "numbers"]
      .map((group) => readFileSync(`bench/ruby/calls/${group}.ts`))
      .join();
    const missing = Object.keys(scalars).filter((name) => !calls.includes(`s.${name}(`));
    expect(missing).toEqual(["DomainError"]);
  });

  it("runs each workload on our side, and lists them", () => {
    const { status, stdout } = bench("jobs", "--list");
    expect(status).toBe(0);
    expect(stdout.trim().split("\n").length).toBeGreaterThanOrEqual(15);
  });

  it("asks for a Ruby", () => {
    const { status, stderr } = bench("slugs");
    expect([status, stderr]).toEqual([2, expect.stringContaining("--ruby is missing")]);
  });
});
