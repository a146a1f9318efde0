import type { RubyArray } from "../array/ruby-array";
import { NoMethodError, RubyRangeError, RubyTypeError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { checkCollectable } from "../core/errors/limits";
import { add, divide, multiply, operand, subtract, toDouble } from "../core/numbers/arithmetic";
import type { Real } from "../core/numbers/decimal";
import { isReal, type PlainNumber } from "../core/numbers/numeric";
import { alias, include } from "../core/objects/modules";
import { toCount, toInteger, type Int } from "../core/protocols/coercion";
import { sameOrEquals } from "../core/protocols/equality";
import { hashOf } from "../core/protocols/hashing";
import { inspect } from "../core/protocols/inspect";
import { compare } from "../core/protocols/ordering";
import { run } from "../enumerable/iteration/doors";
import { ORIGIN, type Call } from "../enumerable/iteration/method";
import { deferredSource, type Source } from "../enumerable/iteration/source";
import { SOURCE } from "../enumerable/iteration/source-of";
import { links } from "../enumerable/links";
import { TAKE, toTakeCount } from "../enumerable/methods/taking";
import { Enumerator } from "./enumerator";
import { inspectCall, Origin } from "./origin";
import { countSteps, hasFloat, stepSource, type Steps } from "./stepping";

/** Steps whose start may be missing. Such a sequence cannot be iterated, but can index an array. */
type Bounds = Omit<Steps, "begin"> & { begin: Real | null };

class SequenceOrigin extends Origin {
  constructor(
    receiver: unknown,
    call: Call,
    readonly bounds: Bounds,
  ) {
    const size = () => countSteps(stepsOf(bounds));
    super(receiver, { ...call, size }, () => stepSource(stepsOf(bounds), receiver));
    this.outcome = receiver;
  }
}

const startOf = ({ begin, end }: Bounds) => begin ?? operand(end, begin);

function stepsOf(bounds: Bounds): Steps {
  if (bounds.begin === null && hasFloat(bounds as Steps)) {
    throw new RubyTypeError("no implicit conversion to float from nil");
  }
  return { ...bounds, begin: startOf(bounds) };
}

function boundsOf(sequence: Enumerator<unknown, unknown, unknown>): Bounds {
  return (sequence[ORIGIN] as SequenceOrigin).bounds;
}

/** Ruby divides here, with none of the allowance for rounding that iteration makes. */
function lastValues({ begin, end, step, excludeEnd }: Steps, wanted?: number): Real[] {
  const span = links.invoke(divide(subtract(end!, begin), step), "floor", []) as PlainNumber;
  let last = add(begin, multiply(step, span));
  let available = add(span, 1);
  if (excludeEnd && sameOrEquals(last, end)) [last, available] = [subtract(last, step), span];
  if (wanted === undefined) return available > 0 ? [last] : [];
  const count = Math.max(Math.min(wanted, Number(available)), 0);
  checkCollectable(count);
  let value = subtract(last, multiply(step, count));
  return Array.from({ length: count }, () => (value = add(value, step)));
}

/** `Enumerator::ArithmeticSequence`: what `step` answers for numbers. It can also index an Array. */
export class ArithmeticSequence<out T = number> extends Enumerator<T, ArithmeticSequence<T>> {
  /** Only `step` makes one. */
  private constructor(origin: unknown) {
    if (!(origin instanceof SequenceOrigin)) {
      throw new NoMethodError("undefined method 'new' for class Enumerator::ArithmeticSequence");
    }
    super(origin);
  }

  /** @internal */
  static from(receiver: unknown, call: Call, bounds: Bounds): ArithmeticSequence<unknown> {
    return new ArithmeticSequence(new SequenceOrigin(receiver, call, bounds));
  }

  /**
   * `begin`: where the sequence starts.
   * @example step(1, 10, 3).begin() // => 1
   */
  begin(): T | null {
    return boundsOf(this).begin as T | null;
  }

  /**
   * `end`: the limit of the sequence.
   * @example step(1, 9, 3).end() // => 9
   */
  end(): T | null {
    return boundsOf(this).end as T | null;
  }

  /**
   * `step`: the distance between two values.
   * @example range(1, 10).step(3).step() // => 3
   */
  step(): T {
    return boundsOf(this).step as T;
  }

  /**
   * `exclude_end?`: whether the limit itself is left out.
   * @example range(1, 10, true).step(3).excludeEnd() // => true
   */
  excludeEnd(): boolean {
    return boundsOf(this).excludeEnd;
  }

  override first(): T | null;
  override first(count: Int): RubyArray<T>;
  override first(count?: unknown): unknown {
    if (count !== undefined) return run(this, TAKE, undefined, toTakeCount(count));
    const { begin, end, step } = boundsOf(this);
    const isPast =
      begin !== null && end !== null && compare(begin, end) === (toDouble(step) > 0 ? 1 : -1);
    return isPast ? null : begin;
  }

  /**
   * `last`: the last value, or the last `count`.
   * @throws RangeError if the sequence has no end.
   * @example step(1, 11, 3).last(2) // => [7, 10]
   */
  last(): T | null;
  last(count: Int): RubyArray<T>;
  last(count?: unknown): unknown {
    const bounds = boundsOf(this);
    if (bounds.end === null) {
      throw new RubyRangeError("cannot get the last element of endless arithmetic sequence");
    }
    const steps = { ...bounds, begin: startOf(bounds) };
    const final = lastValues(steps);
    if (count === undefined) return final[0] ?? null;
    if (final.length === 0) return links.array(final);
    // Ruby cuts the count down to the size before it has to fit a `long`.
    const wanted = Math.min(Number(toInteger(count)), Number.MAX_SAFE_INTEGER);
    return links.array(lastValues(steps, toCount(wanted, "negative array size")));
  }

  /**
   * `==`: whether both have the same start, limit and step.
   * @example step(1, 5, 2).equals(range(1, 5).step(2)) // => true
   */
  equals(other: unknown): boolean {
    return ORIGIN in Object(other) && sameOrEquals(boundsOf(this), boundsOf(other as this));
  }

  /** `eql?`: another name for {@link equals}. */
  declare eql: this["equals"];
  /** `===`: another name for {@link equals}. */
  declare caseEquals: this["equals"];

  /**
   * `hash`: a code that is the same for equal sequences.
   * @example step(1, 5).hash() === range(1, 5).step(1).hash() // => true
   */
  hash(): number {
    return hashOf(boundsOf(this));
  }

  override inspect(): string {
    const { receiver, call } = this[ORIGIN];
    return `(${isReal(receiver) ? inspect(receiver) : `(${inspect(receiver)})`}.${inspectCall(call)})`;
  }

  /** @internal */
  override [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    const open = () => stepSource(stepsOf(boundsOf(this)), this);
    return this.begin() === null ? deferredSource(open) : open();
  }
}

include(ArithmeticSequence);
alias(ArithmeticSequence, { eql: "equals", caseEquals: "equals" });
