// How the time of every method grows from 100,000 elements to a million, and the memory of its result.
import { largeCalls } from "../spec/limits/large-calls.mjs";

/** Below this many milliseconds at the larger size, a ratio is mostly noise. */
const MEASURABLE = 5;

function heapUsed() {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The best of two runs, in milliseconds, and the bytes that the call leaves allocated. */
function cost(/** @type {import("../spec/limits/large-calls.mjs").LargeCall} */ { prepare }) {
  const runs = [0, 1].map(() => {
    const call = prepare();
    const before = heapUsed();
    const started = performance.now();
    const result = call();
    const time = performance.now() - started;
    return { time, bytes: heapUsed() - before, keptAlive: [call, result].length };
  });
  return runs[0].time < runs[1].time ? runs[0] : runs[1];
}

const small = largeCalls(100_000).map(cost);
const rows = largeCalls(1_000_000).map((call, i) => {
  const { time, bytes } = cost(call);
  return {
    label: call.label,
    time,
    growth: time / small[i].time,
    bytes,
    space: bytes / small[i].bytes,
  };
});

/** @type {(title: string, measured: typeof rows, field: "time" | "growth" | "space") => void} */
function summarize(title, measured, field) {
  const sorted = measured.toSorted((a, b) => b[field] - a[field]);
  const worst = sorted.slice(0, 5).map((row) => `${row.label} ${row[field].toFixed(1)}`);
  console.log(
    `${title}, ${sorted.length} calls: median ${sorted[sorted.length >> 1][field].toFixed(1)}; most: ${worst.join(", ")}`,
  );
}

summarize("Milliseconds at a million", rows, "time");
summarize(
  "Growth in time",
  rows.filter(({ time }) => time > MEASURABLE),
  "growth",
);
summarize(
  "Growth in memory",
  rows.filter(({ bytes }, i) => bytes > 4e6 && small[i].bytes > 4e5),
  "space",
);
