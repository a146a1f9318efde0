import { wrongType } from "../errors/failures";
import { isNumeric } from "../numbers/numeric";
import { order } from "../protocols/ordering";
import { truthy } from "../protocols/truth";

/**
 * What a `bsearch` block says of a candidate. `true` makes it the best so far and looks `below` for
 * a better one. A number points the way, and zero ends the search.
 */
export type Verdict = "found" | "candidate" | "below" | "above";

export function verdictOf(answer: unknown): Verdict {
  if (answer === true) return "candidate";
  if (!truthy(answer)) return "above";
  if (!isNumeric(answer)) throw wrongType(answer, "must be numeric, true, false or nil");
  const sign = order(answer, 0);
  return sign === 0 ? "found" : sign < 0 ? "below" : "above";
}
