// Each test notes why it failed, which Ruby tells when there is only one pattern.
import { inspect, RubyArray, RubyHash, RubyTypeError, truthy } from "ruby-enumerable";
import { respondTo, send } from "ruby-enumerable/runtime";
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
  const parts = send(value, "deconstruct");
  if (Array.isArray(parts) || parts instanceof RubyArray) return parts;
  throw new RubyTypeError("deconstruct must return Array");
}

/** The elements of what `deconstruct` answered, if there are as many as a pattern wants. */
export function counted(whole: Iterable<unknown>, count: number, hasRest: boolean) {
  const parts = [...whole];
  if (hasRest ? parts.length >= count : parts.length === count) return parts;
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
