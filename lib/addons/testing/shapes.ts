import { isRubyFloat } from "../../core/numbers/float";
import { isObject, kindOf, methodOf, ownTableOf, storeOf } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";
import { inspect } from "../../core/protocols/inspect";

/** The sorts of our values that a test runner would misread. */
export type Shape = "Array" | "Hash" | "Set" | "Float" | "Range" | "Enumerator" | "Struct";

/** Unlike `instanceof`, this also knows the values of another installed copy of the package. */
function hasOurs(value: unknown, name: string): boolean {
  const method = methodOf(value, name);
  return method !== undefined && isBuiltIn(method);
}

/** The shape of one of our values. An arithmetic sequence counts as a Range. */
export function shapeOf(value: unknown): Shape | undefined {
  if (!isObject(value)) return undefined;
  if (storeOf(value) || ownTableOf(value)) return kindOf(value) as Shape;
  if (isRubyFloat(value)) return "Float";
  if (hasOurs(value, "excludeEnd")) return "Range";
  if (hasOurs(value, "peekValues")) return "Enumerator";
  return hasOurs(value, "deconstructKeys") ? "Struct" : undefined;
}

/** All that makes a Range or an arithmetic sequence the one it is. */
export function boundsOf(range: unknown): unknown[] {
  const names = ["begin", "end", "excludeEnd", ...(hasOurs(range, "peekValues") ? ["step"] : [])];
  return names.map((name) => methodOf(range, name)!.call(range));
}

/** A value's `inspect` without addresses, which would differ from one run to the next. */
export function labelOf(value: unknown): string {
  return inspect(value).replace(/(#<[\w:]+):0x[0-9a-f]{16}/g, "$1");
}
