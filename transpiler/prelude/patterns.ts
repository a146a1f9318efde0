// Each test notes why it failed, which Ruby tells when there is only one pattern.
import { inspect, RubyHash, RubyTypeError, truthy } from "ruby-enumerable";
import { respondTo, send } from "ruby-enumerable/runtime";
import { elementsOf } from "./arguments";
import { newError } from "./exceptions";

let explain = () => "";

function fail(reason: () => string): false {
  explain = reason;
  return false;
}

export function matches(pattern: unknown, value: unknown) {
  const answer = send(pattern, "===", [value]);
  return (
    truthy(answer) || fail(() => `${inspect(pattern)} === ${inspect(value)} does not return true`)
  );
}

export const guard = (holds: boolean) => holds || fail(() => "guard clause does not return true");

export function deconstruct(value: unknown) {
  if (!respondTo(value, "deconstruct"))
    return fail(() => `${inspect(value)} does not respond to #deconstruct`);
  const parts = elementsOf(send(value, "deconstruct"));
  if (!parts) throw new RubyTypeError("deconstruct must return Array");
  return parts;
}

export function hasLength(parts: unknown[], count: number, hasRest: boolean) {
  if (hasRest ? parts.length >= count : parts.length === count) return true;
  return fail(
    () =>
      `${inspect(parts)} length mismatch (given ${parts.length}, expected ${count}${hasRest ? "+" : ""})`,
  );
}

export function findPattern(parts: unknown[], count: number, test: (at: number) => boolean) {
  for (let at = 0; at + count <= parts.length; at++) if (test(at)) return true;
  return fail(() => `${inspect(parts)} does not match to find pattern`);
}

/** The value for each key, and then a Hash of the others. */
export function deconstructKeys(
  value: unknown,
  keys: symbol[],
  others: "none" | "kept" | "ignored",
) {
  if (!respondTo(value, "deconstruct_keys"))
    return fail(() => `${inspect(value)} does not respond to #deconstruct_keys`);
  const hash = send(value, "deconstruct_keys", [
    others !== "ignored" || keys.length === 0 ? null : keys,
  ]);
  if (!(hash instanceof RubyHash)) throw new RubyTypeError("deconstruct_keys must return Hash");
  const missing = keys.find((key) => !hash.hasKey(key));
  if (missing) return fail(() => `key not found: ${inspect(missing)}`);
  const rest = others === "ignored" ? undefined : hash.except(...keys);
  if (others !== "none" || rest?.isEmpty()) return [...keys.map((key) => hash.get(key)), rest];
  return fail(() => `${keys.length > 0 ? "rest of " : ""}${inspect(rest)} is not empty`);
}

export function noMatch(value: unknown, explains: boolean) {
  const reason = explains ? `: ${explain()}` : "";
  throw newError(
    `NoMatchingPattern${reason.startsWith(": key not found") ? "Key" : ""}Error`,
    inspect(value) + reason,
  );
}
