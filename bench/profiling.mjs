import { Session } from "node:inspector/promises";
import { timeBatch } from "./timing.mjs";

/** @typedef {import("node:inspector").Profiler.ProfileNode} Frame */
/** The functions that a workload's time goes to, most first. @typedef {[name: string, percent: number][]} Profile */

/** In milliseconds, with a sample every tenth of one. */
const DURATION = 120;
const SHOWN = 5;

function nameOf(/** @type {Frame} */ { callFrame: { functionName, url } }) {
  if (url.includes("/bench/")) return "(the workload)";
  return functionName || "(a closure)";
}

/**
 * Samples a call that has been compiled. What prepares its receivers is left out.
 * @type {(call: import("./catalogue.mjs").Call, nanoseconds: number) => Promise<Profile>}
 */
export async function profile(call, nanoseconds) {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 100 });
  await session.post("Profiler.start");
  const end = performance.now() + DURATION;
  while (performance.now() < end) timeBatch(call, Math.ceil(2e6 / nanoseconds));
  const { nodes } = (await session.post("Profiler.stop")).profile;
  session.disconnect();

  const frames = new Map(nodes.map((frame) => [frame.id, frame]));
  /** @type {Map<string, number>} */
  const hits = new Map();
  let total = 0;
  /** @type {(frame: Frame, isTimed: boolean) => void} */
  function add(frame, isTimed) {
    const { functionName } = frame.callFrame;
    isTimed ||= ["timeCalls", "timeOn", "(garbage collector)"].includes(functionName);
    const { hitCount = 0, children = [] } = frame;
    if (isTimed) hits.set(nameOf(frame), (hits.get(nameOf(frame)) ?? 0) + hitCount);
    if (isTimed) total += hitCount;
    for (const id of children) add(/** @type {Frame} */ (frames.get(id)), isTimed);
  }
  add(nodes[0], false);
  return [...hits]
    .sort(([, a], [, b]) => b - a)
    .slice(0, SHOWN)
    .map(([name, count]) => [name, Math.round((100 * count) / total)]);
}
