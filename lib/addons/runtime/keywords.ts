import { kindOf, pairsOf } from "../../core/objects/kinds";
import { toS } from "../../core/protocols/inspect";

/** Ruby's keywords arrive as a Hash with Symbols for keys, and our methods read an object literal. */
export function withKeywords(args: readonly unknown[]): unknown[] {
  const list = [...args];
  const at = list.length - (typeof list.at(-1) === "function" ? 2 : 1);
  if (kindOf(list[at]) !== "Hash") return list;
  const pairs = pairsOf(list[at] as object);
  list[at] = Object.fromEntries(pairs.map(([key, value]) => [toS(key), value]));
  return list;
}
