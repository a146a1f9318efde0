import { subtract } from "../core/numbers/arithmetic";
import type { Real } from "../core/numbers/decimal";
import { isSmall } from "../core/numbers/integers";
import { isFloat, isInteger, isReal, type Numeric } from "../core/numbers/numeric";
import { isPlainDate, methodOf } from "../core/objects/kinds";
import { symbolName } from "../core/text/inspect-text";
import { stringsUpTo } from "../core/text/strings";
import { StepReader } from "../enumerable/iteration/reader";
import type { Size } from "../enumerable/iteration/sizes";
import { StoreSource, walkSource, type Source, type Walk } from "../enumerable/iteration/source";
import { links } from "../enumerable/links";
import { countSteps, stepSource, type Steps } from "../enumerator/stepping";
import { cannotIterate, relation, type Bounds } from "./bounds";

// How a Range goes from one element to the next.

/** The Integers from `begin` that lie within a numeric end, which need not be one itself. */
export function integerSteps(
  begin: Numeric,
  end: Real | null,
  excludeEnd: boolean,
  step = 1,
): Steps {
  if (!isFloat(end)) return { begin, end, step, excludeEnd };
  const limit = Number(end);
  if (limit === step * Infinity) return { begin, end: null, step, excludeEnd };
  if (!Number.isFinite(limit)) return { begin, end: begin, step, excludeEnd: true };
  const last = (step > 0 ? Math.floor : Math.ceil)(limit);
  return { begin, end: last, step, excludeEnd: excludeEnd && last === limit };
}

function ascendingSteps({ begin, end, excludeEnd }: Bounds): Steps | undefined {
  return isInteger(begin) && (end === null || isReal(end))
    ? integerSteps(begin, end, excludeEnd)
    : undefined;
}

export function descendingSteps({ begin, end, excludeEnd }: Bounds): Steps | undefined {
  if (!isInteger(end) || !(begin === null || isInteger(begin))) return undefined;
  const first = subtract(end, typeof begin === "bigint" ? BigInt(excludeEnd) : Number(excludeEnd));
  return integerSteps(first, begin, false, -1);
}

export function isText(value: unknown): value is string | symbol {
  return typeof value === "string" || typeof value === "symbol";
}

export function isDiscrete(begin: unknown): boolean {
  return isInteger(begin) || isText(begin) || !!methodOf(begin, "succ") || isPlainDate(begin);
}

function checkDiscrete(begin: unknown): void {
  if (!isDiscrete(begin)) throw cannotIterate(begin);
}

/** The strings of a range of strings, or the Symbols of a range of Symbols. */
export function* texts({ begin, end, excludeEnd }: Bounds): Generator<string | symbol> {
  const nameOf = (text: unknown) =>
    typeof text === "symbol" ? symbolName(text) : (text as string);
  for (const text of stringsUpTo(nameOf(begin), nameOf(end), excludeEnd)) {
    yield typeof begin === "symbol" ? Symbol.for(text) : text;
  }
}

function* successors(bounds: Bounds, result: unknown): Walk {
  const { begin, end, excludeEnd } = bounds;
  checkDiscrete(begin);
  if (isText(begin)) {
    for (const text of texts(bounds)) yield text;
    return result;
  }
  for (let value = begin; ; value = links.invoke(value, "succ", [])) {
    const position = end === null ? -1 : relation(value, end);
    if (position < 0 || (position === 0 && !excludeEnd)) yield value;
    if (position >= 0) return result;
  }
}

/** `Range#each`. */
export function rangeSource(bounds: Bounds, result: unknown): Source {
  const { begin, end } = bounds;
  if (isSmall(begin) && isSmall(end)) {
    const count = Math.max(end - begin + (bounds.excludeEnd ? 0 : 1), 0);
    return new StoreSource(new StepReader(begin + 0, 1, count), result);
  }
  const steps = ascendingSteps(bounds);
  return steps ? stepSource(steps, result) : walkSource(() => successors(bounds, result));
}

/** `Range#size`: only a range of numbers has one. */
export function rangeSize(bounds: Bounds): Size {
  checkDiscrete(bounds.begin);
  const steps = ascendingSteps(bounds);
  return steps ? countSteps(steps) : null;
}

export function reverseSize(bounds: Bounds): Size {
  const { begin, end } = bounds;
  if (end === null || (begin === null ? !isInteger(end) : isFloat(begin))) throw cannotIterate(end);
  return begin === null ? Infinity : rangeSize(bounds);
}
