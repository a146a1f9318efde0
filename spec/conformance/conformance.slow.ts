import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Coverage } from "./coverage";
import { DIFFERENCES } from "./differences";
import { execute } from "./execution";
import { programs } from "./programs";

/** In a process of its own, because Jest's sandbox would make it several times slower. */
function conformance(options: string) {
  const args = ["--import", "tsx", join(__dirname, "run.ts"), ...options.split(" ")];
  const { status, stdout } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return { status, output: stdout };
}

const RULED_OUT = /#hash$|^(?:String|NilClass)#to_f$|^Random\.(?:new_seed|rand|srand)$/;

describe("generated programs", () => {
  it("do on the library what they do in Ruby", () => {
    const { status, output } = conformance("--count 10000 --seed 3");
    expect(output).toMatch(/^10000 programs[^]*\n0 mismatches\n$/);
    expect(status).toBe(0);
  });

  it("are excused only by differences that are documented", () => {
    const page = readFileSync(join(__dirname, "../../docs/differences.md"), "utf8");
    const headings = DIFFERENCES.map(({ heading }) => heading);
    expect(headings.filter((heading) => !page.includes(`### ${heading}\n`))).toEqual([]);
  });

  it("call every method of the tables, except those that a difference rules out", () => {
    const coverage = new Coverage();
    const missing = () => coverage.missing().filter((name) => !RULED_OUT.test(name));
    // It draws until the rarest method has come up, so no seed has to be lucky.
    for (let seed = 0; seed < 200 && missing().length > 0; seed++) {
      for (const program of fc.sample(programs, { numRuns: 1000, seed })) {
        coverage.add(execute(program)!.reached);
      }
    }
    expect(missing()).toEqual([]);
  });
});

describe("with methods broken on purpose, the harness", () => {
  let run: ReturnType<typeof conformance>;
  beforeAll(() => (run = conformance("--count 10000 --seed 3 --shrinks 3 --sabotage")));

  it("fails", () => {
    expect(run.status).toBe(1);
  });

  it.each([
    ["a wrong result", "reverse"],
    ["a copy in the receiver's place", "clear"],
    ["a receiver that was changed", "keys"],
    ["a block that was called too often", "each_index"],
    ["a wrong error", "transpose"],
    ["a position that moved", "peek"],
  ])("notices %s", (_, method) => {
    expect(run.output).toMatch(new RegExp(`^\\d+ like .* x\\.${method}\\(`, "m"));
  });
});
