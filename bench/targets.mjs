/**
 * @typedef {import("./measure.mjs").Result} Result
 * @typedef {{ name: string, peers: import("./measure.mjs").Column[], mean: number, slow: number }} Target
 */

export const SMALL = 8;
export const LARGE = 50_000;

/**
 * Guards on our time over the fastest peer's: no mean may get worse. A workload above `slow` breaks
 * no guard, but is listed, and profiled on request.
 * @type {Record<"large" | "small" | "byName", Target>}
 */
const TARGETS = {
  large: {
    name: "50,000 elements",
    peers: ["lodash", "es", "remeda", "native"],
    mean: 0.95,
    slow: 1.5,
  },
  small: {
    name: "8 elements, against libraries",
    peers: ["lodash", "es", "remeda"],
    mean: 1.61,
    slow: 2,
  },
  byName: { name: "send and proc, against Opal", peers: ["opal"], mean: 0.2, slow: 1.5 },
};

const targetOf = (/** @type {Result} */ { group, size }) =>
  group === "send" ? TARGETS.byName : size === SMALL ? TARGETS.small : TARGETS.large;

/** Our time over the fastest peer's, or `undefined` if no peer counts for the target. */
export function ratioOf(/** @type {Result} */ result) {
  const { ours } = result.times;
  const peers = targetOf(result).peers.flatMap((peer) => result.times[peer] ?? []);
  return ours && peers.length > 0 ? ours / Math.min(...peers) : undefined;
}

export const isSlow = (/** @type {Result} */ result) =>
  (ratioOf(result) ?? 0) > targetOf(result).slow;

export const geometricMean = (/** @type {number[]} */ ratios) =>
  Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);

/** How the results stand against each target that they bear on. The slowest workloads come first. */
export function summarize(/** @type {Result[]} */ results) {
  return Object.values(TARGETS).flatMap((target) => {
    const rated = results
      .filter((result) => targetOf(result) === target)
      .map((result) => ({
        id: result.id,
        size: result.size,
        profile: result.profile,
        ratio: ratioOf(result) ?? 0,
      }))
      .filter(({ ratio }) => ratio > 0)
      .sort((a, b) => b.ratio - a.ratio);
    if (rated.length === 0) return [];
    const mean = geometricMean(rated.map(({ ratio }) => ratio));
    const slowest = rated.filter(({ ratio }) => ratio > target.slow);
    const isMet = Number(mean.toFixed(2)) <= target.mean;
    return { target, count: rated.length, mean, worst: rated[0].ratio, isMet, slowest };
  });
}
