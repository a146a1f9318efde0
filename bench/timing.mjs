/** @typedef {import("./catalogue.mjs").Call} Call */

/** In milliseconds. A short batch has a fair chance to run without being interrupted. */
const BATCH = 1.5;
const SETTLING = 12;

/** The latest answer, kept so that the engine has to build it. */
export let kept = /** @type {unknown} */ (null);

/** @type {(call: Call, count: number) => number} */
function timeCalls(call, count) {
  const start = performance.now();
  for (let i = 0; i < count; i++) kept = call(/** @type {never} */ (undefined));
  return performance.now() - start;
}

/** @type {(call: Call, receivers: unknown[]) => number} */
function timeOn(call, receivers) {
  const start = performance.now();
  for (let i = 0; i < receivers.length; i++) kept = call(/** @type {never} */ (receivers[i]));
  return performance.now() - start;
}

/**
 * Milliseconds for `count` calls. Receivers are made a few at a time, so that they stay young.
 * @type {(call: Call, count: number) => number}
 */
export function timeBatch(call, count) {
  if (!call.prepare) return timeCalls(call, count);
  let total = 0;
  for (let left = count; left > 0; left -= 200) {
    total += timeOn(call, Array.from({ length: Math.min(left, 200) }, call.prepare));
  }
  return total;
}

/** Processor milliseconds so far. Unlike the clock, they stand while other programs run. */
function work() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs a call until the engine has compiled it, and returns a function that times one round of it:
 * the nanoseconds for a call in the best of a few batches.
 * @type {(call: Call) => () => number}
 */
export function settle(call) {
  let count = 1;

  /** @type {(budget: number) => number} */
  function runFor(budget) {
    let best = Infinity;
    const end = work() + budget;
    do {
      const start = performance.now();
      best = Math.min(best, timeBatch(call, count) / count);
      if (performance.now() - start < BATCH / 2) count *= 2;
    } while (work() < end);
    return best * 1e6;
  }

  runFor(SETTLING);
  return () => runFor(3 * BATCH);
}
