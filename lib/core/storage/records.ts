import { blankArray } from "./blank-array";
import type { KeyRules } from "./key-index";
import { MAX_ENTRIES, Table } from "./table";

/**
 * The entries of the usual object literal: one of this realm, with no Symbol for a key and no
 * function for a value. That is sure to be a record, and its keys to be distinct, so nothing has to
 * be hashed. For any other value this answers `undefined`.
 */
export function tableOfLiteral(value: unknown, rules: KeyRules): Table | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const keys = Object.keys(value);
  const values = blankArray<unknown>(keys.length);
  let count = 0;
  // Only in this kind of loop does the engine read a property of any name without a search.
  for (const key in value) {
    const entry = (value as Record<string, unknown>)[key];
    if (typeof entry === "function" || key !== keys[count]) return undefined;
    values[count++] = entry ?? null;
  }
  const isWhole = count === keys.length && Object.getOwnPropertySymbols(value).length === 0;
  return isWhole && count <= MAX_ENTRIES ? new Table(rules, keys, values) : undefined;
}
