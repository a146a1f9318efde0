import { add, divide, multiply, narrow, subtract } from "../core/numbers/arithmetic";
import { floatLike, isRubyFloat } from "../core/numbers/float";
import { isFloat, type Numeric, type PlainNumber } from "../core/numbers/numeric";
import { runWalk, STOP, type Sink, type Source, type Walk } from "../enumerable/source";

/** Numbers from `begin` towards `end`, or without end if that is `null`. `step` is never zero. */
export interface Steps<N = Numeric> {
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
  const [begin, step] = [Number(steps.begin), Number(steps.step)];
  const end = Number(steps.end ?? (step < 0 ? -Infinity : Infinity));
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
  const { begin, end, step, excludeEnd } = steps as Steps<PlainNumber>;
  if (end === null) return Infinity;
  const last = excludeEnd ? subtract(end, step > 0 ? 1 : -1) : end;
  const count = add(divide(subtract(last, begin), step), 1);
  return count > 0 ? narrow(count) : 0;
}

/** Multiplies rather than adds, so that rounding errors do not pile up, and never passes the end. */
function* floatSteps(steps: Steps): Walk<void> {
  const [begin, step, count] = [Number(steps.begin), Number(steps.step), countFloatSteps(steps)];
  const model = [steps.begin, steps.end, steps.step].find(isRubyFloat);
  const end = steps.end === null || steps.excludeEnd ? NaN : Number(steps.end);
  for (let i = 0; i < count; i++) {
    const value = i === 0 ? begin : i * step + begin;
    yield floatLike((step > 0 ? value > end : value < end) ? end : value, model);
  }
}

/** The iteration of some {@link Steps}, which then answers `result`. */
export class StepSource implements Source {
  constructor(
    readonly steps: Steps,
    readonly result: unknown,
  ) {}

  run(sink: Sink): unknown {
    const { begin, step } = this.steps;
    const quick = this.#quickCount();
    for (let i = 0; i < quick; i++) {
      if (sink((begin as number) + i * (step as number)) === STOP) return STOP;
    }
    return runWalk(this.#walkFrom(quick), sink);
  }

  *walk(): Walk {
    const { begin, step } = this.steps;
    const quick = this.#quickCount();
    for (let i = 0; i < quick; i++) yield (begin as number) + i * (step as number);
    return yield* this.#walkFrom(quick);
  }

  /** How many steps plain `number` arithmetic is sure to get right. */
  #quickCount(): number {
    const { begin, step } = this.steps;
    if (typeof begin !== "number" || typeof step !== "number" || hasFloat(this.steps)) return 0;
    const safe = Math.floor((2 ** 52 - Math.abs(begin)) / Math.abs(step));
    return Math.max(Math.min(Number(countSteps(this.steps)), safe), 0);
  }

  *#walkFrom(index: number): Walk {
    const { steps } = this;
    if (hasFloat(steps)) yield* floatSteps(steps);
    else {
      let value = add(steps.begin, multiply(steps.step, index));
      for (let i = index, count = countSteps(steps); i < count; i++) {
        yield value;
        value = add(value, steps.step);
      }
    }
    return this.result;
  }
}
