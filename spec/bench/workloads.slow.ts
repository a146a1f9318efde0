import { execFileSync, spawnSync } from "node:child_process";

/** The value of an expression that can use the benchmark's modules and the workloads at size 8. */
function evaluate(expression: string): unknown {
  const program = `
    import { answerOf } from "./bench/answers.mjs";
    import { loadWorkloads } from "./bench/catalogue.mjs";
    import { uncovered } from "./bench/coverage.mjs";
    import { summarize } from "./bench/targets.mjs";
    const workloads = await loadWorkloads(8);
    console.log(JSON.stringify(${expression}));`;
  const args = ["--input-type=module", "--eval", program];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

describe("the benchmark", () => {
  it("has a workload or a reason for every method, and notices one that has neither", () => {
    const [missing, withoutZip] = evaluate(
      `[workloads, workloads.filter(({ id }) => id !== "Set#zip")].map(uncovered)`,
    ) as string[][];
    expect(missing).toEqual([]);
    expect(withoutZip).toEqual(["Set#zip"]);
  });

  it("gets our answer from every peer", () => {
    const differing = evaluate(`workloads.flatMap(({ id, calls }) =>
      ["lodash", "es", "remeda", "native"]
        .filter((peer) => calls[peer] && answerOf(calls, calls[peer]) !== answerOf(calls, calls.ours))
        .map((peer) => id + " in " + peer))`);
    expect(differing).toEqual([]);
  });

  it("counts native code as a peer at 50,000 elements, but not at 8", () => {
    const summary = evaluate(`summarize([50000, 8].map((size) =>
      ({ id: "Array#map", group: "array", size, times: { ours: 4, lodash: 8, native: 2 } })))`);
    expect(summary).toMatchObject([
      { worst: 2, isMet: false, slowest: [{ id: "Array#map" }] },
      { worst: 0.5, isMet: true, slowest: [] },
    ]);
  });

  it("guards a mean, whatever the worst workload", () => {
    const summary = evaluate(`summarize([8, 0.1].map((ours) =>
      ({ id: "Array#map", group: "array", size: 50000, times: { ours, lodash: 1 } })))`);
    expect(summary).toMatchObject([{ worst: 8, isMet: true }]);
  });

  it("profiles a call by function, leaving out what prepares its receivers", () => {
    const program = `
      import { profile } from "./bench/profiling.mjs";
      const spin = () => { let total = 0; for (let i = 0; i < 1e5; i++) total += Math.sin(i); return total; };
      const prepare = () => { let total = 0; for (let i = 0; i < 4e5; i++) total += Math.cos(i); return total; };
      const call = Object.assign(spin, { prepare });
      console.log((await profile(call, 1e6)).map(([name]) => name).join());`;
    const args = ["--no-turbo-inlining", "--input-type=module", "--eval", program];
    const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
    expect(stdout).toContain("spin");
    expect(stdout).not.toContain("prepare");
  });

  it("refuses a pattern that matches nothing", () => {
    const args = ["bench/run.mjs", "nonesuch", "--size", "8"];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("No group or workload matches")]);
  });
});
