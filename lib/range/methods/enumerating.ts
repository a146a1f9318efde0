import { NO_BLOCK, takeBlock, takeOptionalBlock } from "../../core/blocks/blocks";
import { RubyRangeError, RubyTypeError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { checkCollectable } from "../../core/errors/limits";
import { add, divide, multiply, subtract } from "../../core/numbers/arithmetic";
import { isFloat, isInteger, isReal, type Numeric } from "../../core/numbers/numeric";
import { kindOf, methodOf } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";
import { toCount, tryStr } from "../../core/protocols/coercion";
import { order } from "../../core/protocols/ordering";
import { isNil } from "../../core/protocols/truth";
import { isAsciiCharacter } from "../../core/text/strings";
import { callEnumerable } from "../../enumerable/enumerable";
import { run, runSource } from "../../enumerable/iteration/doors";
import { foldSource, runFold } from "../../enumerable/iteration/fold";
import { gatherFrom } from "../../enumerable/iteration/reader";
import { checkSize } from "../../enumerable/iteration/sizes";
import { deferredSource, type Source } from "../../enumerable/iteration/source";
import { sourceOf } from "../../enumerable/iteration/source-of";
import { CollectStage } from "../../enumerable/iteration/stage";
import { links } from "../../enumerable/links";
import { ReverseEach } from "../../enumerable/methods/iterating";
import { First, TAKE, TakeWhile } from "../../enumerable/methods/taking";
import { countSteps, stepSource, type Steps } from "../../enumerator/stepping";
import { areIntegers, BOUNDS, cannotIterate, covers, type Bounds } from "../bounds";
import type { Range } from "../range";
import { descendingSteps, rangeSize, reverseSize } from "../succession";

const toLength = (count: unknown) => toCount(count, "negative array size (or size too big)");

export function impossible(
  what: string,
  open: "beginless" | "endless",
  custom = false,
): RubyRangeError {
  const how = custom ? " with custom comparison method" : "";
  return new RubyRangeError(`cannot get the ${what} of ${open} range${how}`);
}

/** The first `count` of some Integers. */
export function takeSteps(steps: Steps, count: number): unknown {
  const source = stepSource(steps, null);
  const reader = source.reader?.(true);
  if (reader) return links.array(gatherFrom(reader, 0, count));
  checkCollectable(Math.min(count, Number(countSteps(steps))));
  return runFold(source, new First(count), isNil);
}

function reverseSource(range: Enumerating): Source {
  const bounds = range[BOUNDS];
  if (bounds.end === null) throw cannotIterate(null);
  const steps = descendingSteps(bounds);
  return steps
    ? stepSource(steps, range)
    : foldSource(sourceOf(range), () => new ReverseEach(range));
}

/** Whether every value between the ends is an element, as far as `include?` is concerned. */
function isLinear(end: unknown): boolean {
  return isReal(end) || kindOf(end) === "Time" || !!methodOf(end, "toInt");
}

/**
 * Range's own versions of Enumerable's methods, which answer from the two ends where they can.
 * Their types and documentation are Enumerable's.
 */
export abstract class Enumerating {
  declare readonly [BOUNDS]: Bounds;

  first(count?: unknown): unknown {
    const { begin, end } = this[BOUNDS];
    if (begin === null) throw impossible("first element", "beginless");
    if (count === undefined) return begin;
    // Ruby converts the count twice.
    let left = toLength(count) && toLength(count);
    if (isInteger(begin) && isBuiltIn((this as unknown as Range).each))
      return run(this, TAKE, undefined, left);
    if (end === null) checkCollectable(left);
    checkSize(this, left);
    // Ruby stops at the first element that it has no room for.
    return runFold(sourceOf(this), new CollectStage(new TakeWhile()), () => left-- > 0);
  }

  min(...args: unknown[]): unknown {
    const { begin, end, excludeEnd } = this[BOUNDS];
    const block = takeOptionalBlock(args);
    if (begin === null) throw impossible("minimum", "beginless");
    if (block && end === null) throw impossible("minimum", "endless", true);
    if (block) return callEnumerable(this, "min", ...args, block);
    if (args.length > 0) return this.first(args[0]);
    return end !== null && order(begin, end) >= (excludeEnd ? 0 : 1) ? null : begin;
  }

  max(...args: unknown[]): unknown {
    const { begin, end, excludeEnd } = this[BOUNDS];
    const block = takeOptionalBlock(args);
    if (end === null) throw impossible("maximum", "endless");
    const enumerates = block || (excludeEnd && !isReal(end));
    if (!enumerates && args.length > 0) {
      const count = toLength(args[0]);
      const steps = descendingSteps(this[BOUNDS]);
      const range = this as unknown as Range;
      if (!isBuiltIn(range.reverseEach)) return range.toEnum("reverse_each").first(count);
      return steps ? takeSteps(steps, count) : range.toA().reverseBang().first(count);
    }
    if (enumerates) {
      if (begin === null) throw impossible("maximum", "beginless", true);
      return callEnumerable(this, "max", ...args, block ?? NO_BLOCK);
    }
    const position = begin === null ? -1 : order(begin, end);
    if (position > 0) return null;
    if (!excludeEnd) return end;
    if (!isInteger(end)) throw new RubyTypeError("cannot exclude non Integer end value");
    if (position === 0) return null;
    if (begin !== null && !isInteger(begin)) {
      throw new RubyTypeError("cannot exclude end value with non Integer begin value");
    }
    return subtract(end, 1);
  }

  minmax(block?: unknown): unknown {
    return block ? callEnumerable(this, "minmax", block) : links.array([this.min(), this.max()]);
  }

  count(...args: unknown[]): unknown {
    const bounds = this[BOUNDS];
    if (args.every((arg) => arg === NO_BLOCK)) {
      if (bounds.begin === null || bounds.end === null) return Infinity;
      if (areIntegers(bounds)) return rangeSize(bounds);
    }
    return callEnumerable(this, "count", ...args);
  }

  sum(...args: unknown[]): unknown {
    const bounds = this[BOUNDS];
    const block = takeBlock(args);
    const initial = args.length > 0 ? args[0] : 0;
    if (!block && areIntegers(bounds) && isFloat(initial))
      return add(initial as Numeric, this.sum() as Numeric);
    if (block || !areIntegers(bounds) || !isInteger(initial)) {
      return callEnumerable(this, "sum", initial, block ?? NO_BLOCK);
    }
    const count = rangeSize(bounds)!;
    const total = add(
      initial,
      add(multiply(bounds.begin, count), divide(multiply(count, subtract(count, 1)), 2)),
    );
    const sawBigint = [initial, bounds.begin, bounds.end].some((term) => typeof term === "bigint");
    return sawBigint ? BigInt(total) : Number(total);
  }

  include(value: unknown): unknown {
    const { begin, end, excludeEnd } = this[BOUNDS];
    if (isLinear(begin) || isLinear(end)) return covers(this[BOUNDS], value);
    if (begin === null && end === null && isLinear(value) && !methodOf(value, "toInt")) return true;
    if (begin === null || end === null) {
      throw new RubyTypeError("cannot determine inclusion in beginless/endless ranges");
    }
    if (typeof begin !== "string") return callEnumerable(this, "include", value);
    const text = tryStr(value);
    if (text === undefined) return false;
    if (!isAsciiCharacter(begin) || !isAsciiCharacter(end))
      return callEnumerable(this, "include", text);
    // Ruby takes the end for a member even if the range runs backwards.
    return text.length === 1 && (text === end ? !excludeEnd : begin <= text && text < end);
  }

  reverseEach(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    checkArity(args.length, 0, 0);
    const call = { name: "reverse_each", size: () => reverseSize(this[BOUNDS]) };
    return runSource(
      this,
      call,
      block,
      block ? reverseSource(this) : deferredSource(() => reverseSource(this)),
    );
  }

  toA(): unknown {
    if (this[BOUNDS].end === null)
      throw new RubyRangeError("cannot convert endless range to an array");
    return callEnumerable(this, "toA");
  }

  toSet(block?: unknown): unknown {
    if (this[BOUNDS].end === null)
      throw new RubyRangeError("cannot convert endless range to a set");
    return callEnumerable(this, "toSet", block);
  }
}
