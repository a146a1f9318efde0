import { wrongType } from "../../core/errors/failures";
import { isNil } from "../../core/protocols/truth";
import { watchMatches } from "../scalars/text/patterns";
import { MatchData } from "./match-data";

let last: MatchData | null = null;

watchMatches((match, pattern) => (last = match && new MatchData(match, pattern)));

/**
 * `$~`: the MatchData of the last match, or nil if that failed. There is one for the whole program,
 * where Ruby has one for each call of a method.
 * @example send("a1", "=~", [/\d/]);
 * lastMatch() // => #<MatchData "1">
 */
export function lastMatch(): object | null {
  return last;
}

/**
 * `$~ = match`, by which a method can put back what {@link lastMatch} answered to its caller.
 * @example setLastMatch(null);
 * lastMatch() // => nil
 */
export function setLastMatch(match: unknown): void {
  if (!isNil(match) && !(match instanceof MatchData)) throw wrongType(match, "expected MatchData");
  last = match ?? null;
}
