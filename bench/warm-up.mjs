import { loadWorkloads } from "./catalogue.mjs";
import { timeBatch } from "./timing.mjs";

/** @type {((n: number) => unknown)[]} */
const ELEMENTS = [(n) => n, (n) => n + 0.5, String, (n) => [n], (n) => ({ n }), (n) => n];

/**
 * Runs all of a contender's workloads with other blocks and kinds of element, as a real program
 * would. Otherwise the engine would compile each function for the one case that is being timed.
 * @param {import("./catalogue.mjs").Contender} contender
 */
export async function warmUp(contender) {
  for (const [index, element] of ELEMENTS.entries()) {
    for (const { calls } of await loadWorkloads(16, index + 1, element)) {
      const call = calls[contender];
      try {
        // Through the timing loop, or the engine would fold the first workload into that loop.
        if (call) timeBatch(call, 12);
      } catch {
        // Not every method takes every kind: records have no sum.
      }
    }
  }
}
