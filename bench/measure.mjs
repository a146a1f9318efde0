import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";

/** @typedef {import("./workloads.mjs").Workload} Workload */

/**
 * Median times in milliseconds.
 * @typedef {object} Measurement
 * @property {Workload} workload
 * @property {number} ours
 * @property {Record<string, number>} peers
 * @property {number} [baseline]
 * @property {number} [ruby]
 */

/** The rounds alternate between the contenders, so that a slow moment does not fall on just one. */
const ROUNDS = 3;

const median = (/** @type {number[]} */ values) =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(workload: Workload, contender: string, answer: unknown) => void} */
function checkAnswer(workload, contender, answer) {
  if (JSON.stringify(answer) !== JSON.stringify(workload.ours())) {
    throw new Error(`${contender} gives another answer for "${workload.name}"`);
  }
}

/** A forced collection also discards compiled code, so it comes before the warm-up. */
function time(/** @type {() => unknown} */ run) {
  globalThis.gc?.();
  const bench = new Bench({
    time: 120,
    iterations: 1,
    warmupTime: 120,
    warmupIterations: 1,
    throws: true,
  });
  const [{ result }] = bench.add("run", () => void run(), { async: false }).runSync();
  return result.state === "completed" ? result.latency.p50 : NaN;
}

/** @type {(workload: Workload) => Measurement} */
export function measure(workload) {
  const contenders = {
    ours: workload.ours,
    ...workload.peers,
    ...(workload.baseline && { baseline: workload.baseline.run }),
  };
  for (const [name, run] of Object.entries(contenders)) checkAnswer(workload, name, run());
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(contenders).map(time));
  const times = Object.keys(contenders).map(
    (name, i) => /** @type {const} */ ([name, median(rounds.map((round) => round[i]))]),
  );
  const { ours, baseline, ...peers } = Object.fromEntries(times);
  return { workload, ours, peers, baseline };
}

/** The installed Ruby's version, or `undefined` if there is none. */
export const nativeRuby =
  spawnSync("ruby", ["-e", "print RUBY_VERSION"], { encoding: "utf8" }).stdout || undefined;

/** @type {(measurements: Measurement[], data: object) => void} */
export function addRubyTimes(measurements, data) {
  const input = JSON.stringify({
    data,
    workloads: measurements.map(({ workload }) => workload.ruby),
  });
  const script = fileURLToPath(new URL("native.rb", import.meta.url));
  const { stdout, stderr, status } = spawnSync("ruby", [script], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (status !== 0) throw new Error(stderr);
  stdout
    .trim()
    .split("\n")
    .forEach((line, i) => {
      const [time, answer] = JSON.parse(line);
      checkAnswer(measurements[i].workload, "Ruby", answer);
      measurements[i].ruby = time;
    });
}
