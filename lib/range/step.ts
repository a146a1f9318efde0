import { ArgumentError } from "../core/errors/errors";
import { isZero } from "../core/numbers/arithmetic";
import type { Real } from "../core/numbers/decimal";
import { isInteger, isReal, type Numeric } from "../core/numbers/numeric";
import type { Fn } from "../core/objects/kinds";
import { runSource } from "../enumerable/iteration/doors";
import { unknownSize } from "../enumerable/iteration/sizes";
import { walkSource, type Walk } from "../enumerable/iteration/source";
import { links } from "../enumerable/links";
import { ArithmeticSequence } from "../enumerator/arithmetic-sequence";
import { stepSource } from "../enumerator/stepping";
import { relation, type Bounds } from "./bounds";
import { isText, texts } from "./succession";

export function checkStep(step: unknown): void {
  if (isReal(step) && isZero(step)) throw new ArgumentError("step can't be 0");
}

function isFixnum(step: unknown): step is Numeric {
  return isInteger(step) && Math.abs(Number(step)) < 2 ** 62;
}

function* everyNth(bounds: Bounds, step: Numeric): Walk<void> {
  let wait = 1;
  for (const text of texts(bounds)) {
    if (--wait !== 0) continue;
    yield text;
    wait = Number(step);
  }
}

/** Since Ruby 3.4, any range steps with `+`, provided that doing so moves towards its end. */
function* byAddition({ begin, end, excludeEnd }: Bounds, step: unknown): Walk<void> {
  const advance = (value: unknown) => links.invoke(value, "+", [step]);
  if (end === null) for (let value = begin; ; value = advance(value)) yield value;
  const direction = relation(begin, end);
  if (direction === 0) {
    if (!excludeEnd) yield begin;
    return;
  }
  if (direction !== relation(begin, advance(begin))) return;
  for (let value = begin; ; value = advance(value)) {
    const position = relation(value, end);
    if (position === 0 ? !excludeEnd : position === direction) yield value;
    if (position === 0 || position !== direction) return;
  }
}

/** `Range#step`. */
export function stepThrough(
  range: object,
  bounds: Bounds,
  args: unknown[],
  block: Fn | undefined,
): unknown {
  const { begin, end, excludeEnd } = bounds;
  if (args.length === 0 && !isText(begin) && !isReal(begin ?? end)) {
    throw new ArgumentError("step is required for non-numeric ranges");
  }
  const step = args.length === 0 ? 1 : args[0];
  const call = { name: "step", args, size: unknownSize };
  if (isReal(begin)) checkStep(step);
  if (begin === null && block)
    throw new ArgumentError("#step iteration for beginless ranges is meaningless");
  if (isReal(step) && isReal(begin ?? end) && isReal(end ?? begin)) {
    const steps = { begin: begin as Real, end: end as Real | null, step, excludeEnd };
    return block
      ? runSource(range, call, block, stepSource(steps, range))
      : ArithmeticSequence.from(range, call, steps);
  }
  if (begin === null)
    throw new ArgumentError("#step for non-numeric beginless ranges is meaningless");
  const source = walkSource(function* () {
    yield* isText(begin) && isFixnum(step) ? everyNth(bounds, step) : byAddition(bounds, step);
    return range;
  });
  return runSource(range, call, block, source);
}
