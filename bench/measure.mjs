import { fork } from "node:child_process";
import { isSlow } from "./targets.mjs";

/**
 * @typedef {import("./catalogue.mjs").Workload} Workload
 * @typedef {import("./catalogue.mjs").Contender | "beside"} Column
 * @typedef {{ verb: "answer" | "time" | "profile", id: string }} Request
 * @typedef {{ value?: unknown, error?: string }} Reply
 * @typedef {{ rounds: number, profile?: boolean, build?: string, beside?: string }} Options
 */

/**
 * The best times of one workload at one size, in nanoseconds a call.
 * @typedef {object} Result
 * @property {string} id
 * @property {string} group
 * @property {number} size
 * @property {Partial<Record<Column, number>>} times
 * @property {string[]} errors
 * @property {import("./profiling.mjs").Profile} [profile] Ours, if it is slow.
 */

/** @type {Column[]} */
export const COLUMNS = ["ours", "beside", "lodash", "es", "remeda", "native", "opal", "loops"];

/** @type {(column: Column) => import("./catalogue.mjs").Contender} */
const contenderOf = (column) => (column === "beside" ? "ours" : column);

/** @type {(column: Column, size: number, options: Options) => Promise<{ ask(request: Request): Promise<Reply>, stop(): void }>} */
async function start(column, size, { build, beside }) {
  const child = fork(new URL("contender.mjs", import.meta.url), [contenderOf(column), `${size}`], {
    env: { ...process.env, BENCH_BUILD: column === "beside" ? beside : build },
    // On a busy machine a compiler in the background may not finish before the timing does.
    execArgv: ["--no-concurrent-recompilation"],
  });
  /** @type {() => Promise<Reply>} */
  const reply = () => new Promise((resolve) => child.once("message", resolve));
  child.on("exit", (code, signal) => {
    if (code !== 0) throw new Error(`The process of ${column} ended with ${signal ?? code}`);
  });
  await reply();
  return { ask: (request) => (child.send(request), reply()), stop: () => child.disconnect() };
}

/**
 * A library that takes thrice as long as another will not be the fastest, and costs the most to time.
 * @type {(column: Column, times: Result["times"]) => boolean}
 */
function isOutrun(column, times) {
  const { lodash = Infinity, es = Infinity, remeda = Infinity } = times;
  const isPeer = ["lodash", "es", "remeda", "native"].includes(column);
  return isPeer && (times[column] ?? 0) > 3 * Math.min(lodash, es, remeda);
}

/**
 * Times workloads at one size, and yields the results a group at a time. One process runs at once.
 * A round goes through the whole group, so that a slow moment spoils just one round of a workload.
 * @type {(workloads: Workload[], size: number, options: Options) => AsyncGenerator<Result[]>}
 */
export async function* measure(workloads, size, options) {
  const columnsOf = (/** @type {Workload} */ { calls }) =>
    COLUMNS.filter(
      (column) => calls[contenderOf(column)] && (column !== "beside" || options.beside),
    );
  const needed = [...new Set(workloads.flatMap(columnsOf))];
  const children = await Promise.all(needed.map((column) => start(column, size, options)));
  /** @type {(column: Column, request: Request) => Promise<Reply>} */
  const ask = (column, request) => children[needed.indexOf(column)].ask(request);

  /** Only the contenders that give our answer are timed. */
  async function check(/** @type {Workload} */ workload) {
    const { id, group } = workload;
    const result = /** @type {Result} */ ({ id, group, size, times: {}, errors: [] });
    const columns = /** @type {Column[]} */ ([]);
    let expected;
    for (const column of columnsOf(workload)) {
      const { value, error } = await ask(column, { verb: "answer", id });
      expected ??= value;
      if (error || value !== expected)
        result.errors.push(`${column}: ${error ?? "another answer"}`);
      else columns.push(column);
    }
    return { result, columns };
  }

  for (const group of new Set(workloads.map((workload) => workload.group))) {
    const checked = [];
    for (const each of workloads) if (each.group === group) checked.push(await check(each));
    for (let round = 0; round < options.rounds; round++) {
      for (const { result, columns } of checked) {
        const { id, times, errors } = result;
        for (const column of round % 2 ? columns.toReversed() : columns) {
          if (round >= 2 && isOutrun(column, times)) continue;
          const { value, error } = await ask(column, { verb: "time", id });
          if (error) errors.push(`${column}: ${error}`);
          else times[column] = Math.min(times[column] ?? Infinity, Number(value));
        }
      }
    }
    for (const { result } of checked) {
      if (!options.profile || !isSlow(result)) continue;
      const { value, error } = await ask("ours", { verb: "profile", id: result.id });
      if (error) result.errors.push(`ours: ${error}`);
      else result.profile = /** @type {Result["profile"]} */ (value);
    }
    yield checked.map(({ result }) => result);
  }
  for (const child of children) child.stop();
}
