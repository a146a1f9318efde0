import { ArgumentError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { MAX_LENGTH } from "../core/errors/limits";
import type { Numeric } from "../core/numbers/numeric";
import { alias } from "../core/objects/modules";
import { inspect, inspectNested, toS } from "../core/protocols/inspect";
import { compare } from "../core/protocols/ordering";
import { truthy } from "../core/protocols/truth";
import { includeCollection, type Enumerable, type Presented } from "../enumerable/enumerable";
import type { Source } from "../enumerable/iteration/source";
import { SOURCE } from "../enumerable/iteration/source-of";
import { Presentation } from "../enumerable/mixins/kernel";
import type { Widened } from "../enumerable/types";
import { BOUNDS, type Bounds } from "./bounds";
import { Comparing } from "./methods/comparing";
import { Enumerating } from "./methods/enumerating";
import { Stepping } from "./methods/stepping";
import { isDiscrete, rangeSource } from "./succession";

export interface Range<T> extends Enumerable<T>, Presented, Stepping<T>, Comparing<T> {}

/** Ruby's Range: the values between two ends, either of which may be open. */
export class Range<out T = unknown> {
  /** @internal */
  declare readonly "@bounds": Bounds<T>;

  /**
   * `Range.new`. See {@link range}.
   * @throws ArgumentError if the ends cannot be compared.
   */
  constructor(begin: T | null, end: T | null, excludeEnd = false) {
    const bounds = { begin: begin ?? null, end: end ?? null, excludeEnd: truthy(excludeEnd) };
    if (bounds.begin !== null && bounds.end !== null && compare(begin, end) === null) {
      throw new ArgumentError("bad value for range");
    }
    this["@bounds"] = bounds;
    if (new.target === Range) Object.freeze(this);
  }

  /** @internal */
  get [BOUNDS](): Bounds<T> {
    return this["@bounds"];
  }

  /**
   * `begin`: the start, or `null` if that is open.
   * @example range(1, 5).begin() // => 1
   */
  begin(): T | null {
    return this[BOUNDS].begin;
  }

  /**
   * `end`: the end, excluded or not, or `null` if that is open.
   * @example range(1, 5, true).end() // => 5
   */
  end(): T | null {
    return this[BOUNDS].end;
  }

  /**
   * `exclude_end?`: whether this is a `...` range.
   * @example range(1, 5, true).excludeEnd() // => true
   */
  excludeEnd(): boolean {
    return this[BOUNDS].excludeEnd;
  }

  /**
   * `inspect`: the range as it is written in Ruby.
   * @example range("a", null).inspect() // => "\"a\".."
   */
  inspect(): string {
    const { begin, end, excludeEnd } = this[BOUNDS];
    const dots = excludeEnd ? "..." : "..";
    const show = (value: unknown) => (value === null && begin !== end ? "" : inspect(value));
    return inspectNested(this, `(... ${dots} ...)`, () => show(begin) + dots + show(end));
  }

  /**
   * `to_s`: the `to_s` of both ends, with the dots.
   * @example range("a", "c", true).toS() // => "a...c"
   */
  toS(): string {
    const { begin, end, excludeEnd } = this[BOUNDS];
    return toS(begin) + (excludeEnd ? "..." : "..") + toS(end);
  }

  /** What `JSON.stringify` writes: the elements, or the `to_s` of a range that cannot be listed. */
  toJSON(key?: string): unknown {
    const { begin, end } = this[BOUNDS];
    const isListable = end !== null && isDiscrete(begin) && (this.size() ?? 0) <= MAX_LENGTH;
    return isListable ? Presentation.prototype.toJSON.call(this, key) : this.toS();
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return rangeSource(this[BOUNDS], this);
  }
}

includeCollection(Range, Stepping, Comparing, Enumerating);
alias(Range, { entries: "toA", member: "include" });

/**
 * Ruby's `begin..end`, or `begin...end` if `excludeEnd`. `null` is an open end.
 * @throws ArgumentError if the ends cannot be compared.
 * @example range(1, 4, true).toA() // => [1, 2, 3]
 */
export function range<T>(begin: T | null, end: T | null, excludeEnd?: boolean): Range<T>;
export function range(
  begin: number | bigint,
  end: number | bigint,
  excludeEnd?: boolean,
): Range<number | bigint>;
export function range<A extends Numeric, B extends Numeric>(
  begin: A,
  end: B,
  excludeEnd?: boolean,
): Range<Widened<A | B>>;
export function range(begin: unknown, end: unknown, excludeEnd = false): unknown {
  return new Range(begin, end, excludeEnd);
}
