import {
  add,
  divide,
  isZero,
  modulo,
  multiply,
  narrow,
  subtract,
  toDouble,
} from "../core/numbers/arithmetic";
import type { Real } from "../core/numbers/decimal";
import { floatLike, isRubyFloat } from "../core/numbers/float";
import { isFloat, type PlainNumber } from "../core/numbers/numeric";
import { isDecimal } from "../core/objects/kinds";
import { toInteger } from "../core/protocols/coercion";
import { ComputingReader, StepReader, type Reader } from "../enumerable/iteration/reader";
import {
  ComputedSource,
  StoreSource,
  walkSource,
  type Source,
  type Walk,
} from "../enumerable/iteration/source";

/** Numbers from `begin` towards `end`, or without end if that is `null`. `step` is never zero. */
export interface Steps<N = Real> {
  begin: N;
  end: N | null;
  step: N;
  excludeEnd: boolean;
}

/** One Float among the three makes all the arithmetic Float. */
export function hasFloat({ begin, end, step }: Steps): boolean {
  return isFloat(begin) || isFloat(end) || isFloat(step);
}

/** Ruby allows for rounding, so that `(0.1..0.3).step(0.1)` gets to 0.3. */
function countFloatSteps(steps: Steps): number {
  const begin = toDouble(steps.begin);
  const step = toDouble(steps.step);
  const end = toDouble(steps.end ?? (step < 0 ? -Infinity : Infinity));
  if (Math.abs(step) === Infinity) return Number(step > 0 ? begin <= end : begin >= end);
  const exact = (end - begin) / step;
  const spread = Math.abs(begin) + Math.abs(end) + Math.abs(end - begin);
  const slack = Math.min((spread / Math.abs(step)) * Number.EPSILON, 0.5);
  if (!(steps.excludeEnd ? exact > 0 : exact >= 0)) return 0;
  const whole = steps.excludeEnd
    ? exact < 1
      ? 0
      : Math.floor(exact - slack)
    : Math.floor(exact + slack);
  const beyond = (whole + 1) * step + begin;
  const short = begin < end ? beyond < end : begin > end && beyond > end;
  const fits = short || (!steps.excludeEnd && begin !== end && beyond === end);
  return whole + (fits ? 2 : 1);
}

/** How many numbers there are: an Integer, or Infinity. */
export function countSteps(steps: Steps): PlainNumber {
  if (hasFloat(steps)) return countFloatSteps(steps);
  const { begin, end, step, excludeEnd } = steps;
  if (end === null) return Infinity;
  const distance = subtract(end, begin);
  const rest = modulo(distance, step);
  const whole = toInteger(divide(subtract(distance, rest), step));
  const count = excludeEnd && isZero(rest) ? whole : add(whole, 1);
  return count > 0 ? narrow(count) : 0;
}

/** Multiplies rather than adds, so that rounding errors do not pile up, and never passes the end. */
function floatSteps(steps: Steps): Reader {
  const begin = toDouble(steps.begin);
  const step = toDouble(steps.step);
  const count = countFloatSteps(steps);
  const model = [steps.begin, steps.end, steps.step].find(isRubyFloat);
  const end = steps.end === null || steps.excludeEnd ? NaN : toDouble(steps.end);
  return new ComputingReader(count, (i) => {
    if (!(i < count)) return undefined;
    const value = Number.isFinite(step) ? i * step + begin : begin;
    return floatLike((step > 0 ? value > end : value < end) ? end : value, model);
  });
}

/** The iteration of some {@link Steps}, which then answers `result`. */
export function stepSource(steps: Steps, result: unknown): Source {
  const { begin, end, step, excludeEnd } = steps;
  // An endless run of such steps would take years to pass 2^53.
  const isExact =
    isModest(begin) && isModest(step) && (end === null ? Math.abs(step) < 2 ** 8 : isModest(end));
  if (!isExact && hasFloat(steps)) return new ComputedSource(() => floatSteps(steps), result);
  if (!isExact) return walkSource(() => exactSteps(steps, result));
  const span = end === null ? Infinity : ((end as number) - begin) / step;
  const count = excludeEnd ? Math.ceil(span) : Math.floor(span) + 1;
  return new StoreSource(new StepReader(begin, step, count > 0 ? count : 0), result);
}

function isModest(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 50;
}

function* exactSteps(steps: Steps, result: unknown): Walk {
  // A bigint step makes the first value one too.
  let value = isDecimal(steps.step) ? steps.begin : add(steps.begin, multiply(steps.step, 0));
  for (let i = 0, count = countSteps(steps); i < count; i++, value = add(value, steps.step))
    yield value;
  return result;
}
