import { instanceMethod } from "../../../core/objects/modules";
import { inspect } from "../../../core/protocols/inspect";
import { isRange } from "../../../range/bounds";
import { Range } from "../../../range/range";
import { SoleItemExpectedError } from "../errors";
import { ConsumingAdditions } from "./enumerable";

const range = (receiver: unknown) => receiver as Range<unknown>;

/** Ruby's own, from before they are replaced. */
const { include, caseEquals } = Range.prototype as Range<unknown>;

/** What Rails adds to Range, and what it changes there. */
export abstract class RangeAdditions {
  /**
   * `include?`: as in Ruby, but of another range, whether this one covers it.
   * @example range(1, 10).include(range(2, 3)) // => true
   */
  include(value: unknown): boolean {
    return isRange(value) ? range(this).cover(value) : include.call(this, value);
  }

  /** `===`. See {@link include}. */
  caseEquals(value: unknown): boolean {
    return isRange(value) ? range(this).cover(value) : caseEquals.call(this, value);
  }

  /**
   * `overlaps?`: another name for `overlap?`.
   * @example range(1, 5).overlaps(range(5, 9)) // => true
   */
  overlaps(other: Range<unknown>): boolean {
    return range(this).overlap(other);
  }

  /** Unlike Enumerable's, this one refuses an open end. */
  sole(): unknown {
    if (range(this).begin() === null || range(this).end() === null) {
      throw new SoleItemExpectedError(
        `infinite range '${inspect(this)}' cannot represent a sole item`,
      );
    }
    return instanceMethod(ConsumingAdditions, "sole").call(this);
  }
}
