import { execFileSync } from "node:child_process";
import { rubyTranscript } from "../support/oracle";

describe("the tour", () => {
  const output = execFileSync(process.execPath, ["examples/tour.mjs"], { encoding: "utf8" });

  it("shows, from the built package, the results that its Ruby has", () => {
    const stops = [...output.matchAll(/Ruby {8}(.*)\n.*\n {2}Result +(.*)/g)];
    expect(stops).toHaveLength(14);
    for (const [, ruby, result] of stops)
      expect(`=> ${result}`).toBe(rubyTranscript(`$exact_floats = true; ${ruby}`));
  });

  it("ends with verify catching a port that rounds a negative mean the wrong way", () => {
    expect(output.slice(output.lastIndexOf("Result "))).toMatch(
      /PortMismatch[^]*\[.*-1.*\][^]*seed/,
    );
  });
});
