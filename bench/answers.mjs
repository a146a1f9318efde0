import { createHash } from "node:crypto";
import { RubyHash } from "./library.mjs";

/** Every library has its own containers, so only their contents and order count. */
function contents(/** @type {unknown} */ value) {
  if (typeof value !== "object" || value === null) return value ?? null;
  /** @returns {unknown[]} */
  const of = (/** @type {Iterable<unknown>} */ items) => Array.from(items, contents);
  if (value instanceof RubyHash) return of(value.toA());
  // Opal boxes some of its results.
  if (value instanceof String || value instanceof Number) return value.valueOf();
  if (Symbol.iterator in value) return of(/** @type {Iterable<unknown>} */ (value));
  return of(Object.entries(value));
}

/**
 * A digest of what a contender answers, small enough to send between processes.
 * @type {(calls: import("./catalogue.mjs").Calls, call: import("./catalogue.mjs").Call) => string}
 */
export function answerOf({ compareBy }, call) {
  const answer = contents(call(/** @type {never} */ (call.prepare?.())));
  return createHash("sha1")
    .update(JSON.stringify(compareBy ? compareBy(answer) : answer))
    .digest("hex");
}
