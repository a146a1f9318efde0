import { Session } from "node:inspector/promises";
import { timeBatch } from "./timing.mjs";

/** @typedef {import("node:inspector").Profiler.ProfileNode} Frame */
/** The functions that a workload's time goes to, most first. @typedef {[name: string, percent: number][]} Profile */

/** @type {(frame: Frame, caller: string) => string} */
function nameOf({ callFrame: { functionName, url } }, caller) {
  if (url.includes("/bench/")) return "(the workload)";
  return functionName || `(a closure under ${caller})`;
}

/**
 * Samples a call that has been compiled, ten times in each millisecond of `duration`. What prepares
 * its receivers is left out.
 * @type {(call: import("./catalogue.mjs").Call, nanoseconds: number, options?: { duration?: number, shown?: number }) => Promise<Profile>}
 */
export async function profile(call, nanoseconds, { duration = 120, shown = 5 } = {}) {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 100 });
  await session.post("Profiler.start");
  const end = performance.now() + duration;
  while (performance.now() < end) timeBatch(call, Math.ceil(2e6 / nanoseconds));
  const { nodes } = (await session.post("Profiler.stop")).profile;
  session.disconnect();

  const frames = new Map(nodes.map((frame) => [frame.id, frame]));
  /** @type {Map<string, number>} */
  const hits = new Map();
  let total = 0;
  /** @type {(frame: Frame, isTimed: boolean, caller: string) => void} */
  function add(frame, isTimed, caller) {
    const { functionName } = frame.callFrame;
    isTimed ||= ["timeCalls", "timeOn", "(garbage collector)"].includes(functionName);
    const { hitCount = 0, children = [] } = frame;
    const name = nameOf(frame, caller);
    if (isTimed) hits.set(name, (hits.get(name) ?? 0) + hitCount);
    if (isTimed) total += hitCount;
    for (const id of children)
      add(/** @type {Frame} */ (frames.get(id)), isTimed, functionName || caller);
  }
  add(nodes[0], false, "");
  return [...hits]
    .sort(([, a], [, b]) => b - a)
    .slice(0, shown)
    .map(([name, count]) => [name, Math.round((100 * count) / total)]);
}
