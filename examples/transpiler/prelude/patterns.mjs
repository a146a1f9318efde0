// Each test notes why it failed, which Ruby tells when there is only one pattern.
import { inspect, RubyHash, RubyTypeError, truthy } from "ruby-enumerable";
import { respondTo, send } from "ruby-enumerable/runtime";
import { elementsOf } from "./arguments.mjs";
import { newError } from "./exceptions.mjs";
import { sendMatching } from "./regexps.mjs";

let explain = () => "";

/** @param {() => string} reason @returns {false} */
function fail(reason) {
  explain = reason;
  return false;
}

/** @param {unknown} pattern @param {unknown} value @param {(found: unknown) => void} [keep] sets `$~` */
export function matches(pattern, value, keep) {
  const answer = keep ? sendMatching(keep, pattern, "===", [value]) : send(pattern, "===", [value]);
  return (
    truthy(answer) || fail(() => `${inspect(pattern)} === ${inspect(value)} does not return true`)
  );
}

/** @param {boolean} holds */
export const guard = (holds) => holds || fail(() => "guard clause does not return true");

/** @param {unknown} value @param {number} count @param {boolean} hasRest */
export function deconstruct(value, count, hasRest) {
  if (!respondTo(value, "deconstruct"))
    return fail(() => `${inspect(value)} does not respond to #deconstruct`);
  const parts = elementsOf(send(value, "deconstruct"));
  if (!parts) throw new RubyTypeError("deconstruct must return Array");
  if (hasRest ? parts.length >= count : parts.length === count) return parts;
  return fail(
    () =>
      `${inspect(parts)} length mismatch (given ${parts.length}, expected ${count}${hasRest ? "+" : ""})`,
  );
}

/** @param {unknown[]} parts @param {number} count @param {(at: number) => boolean} test */
export function findPattern(parts, count, test) {
  for (let at = 0; at + count <= parts.length; at++) if (test(at)) return true;
  return fail(() => `${inspect(parts)} does not match to find pattern`);
}

/** The value for each key, and then a Hash of the others. @param {unknown} value @param {symbol[]} keys @param {"none" | "kept" | "ignored"} others */
export function deconstructKeys(value, keys, others) {
  if (!respondTo(value, "deconstruct_keys"))
    return fail(() => `${inspect(value)} does not respond to #deconstruct_keys`);
  const hash = send(value, "deconstruct_keys", [
    others === "kept" || keys.length === 0 ? null : keys,
  ]);
  if (!(hash instanceof RubyHash)) throw new RubyTypeError("deconstruct_keys must return Hash");
  const missing = keys.find((key) => !hash.hasKey(key));
  if (missing) return fail(() => `key not found: ${inspect(missing)}`);
  const rest = others === "ignored" ? undefined : hash.except(...keys);
  if (others !== "none" || rest?.isEmpty()) return [...keys.map((key) => hash.get(key)), rest];
  return fail(() => `${keys.length > 0 ? "rest of " : ""}${inspect(rest)} is not empty`);
}

/** @param {unknown} value @param {boolean} explains */
export function noMatch(value, explains) {
  const reason = explains ? `: ${explain()}` : "";
  throw newError(
    `NoMatchingPattern${reason.startsWith(": key not found") ? "Key" : ""}Error`,
    inspect(value) + reason,
  );
}
