import { verdictOf } from "../core/algorithms/bisection";
import { yieldOne } from "../core/blocks/blocks";
import { RubyTypeError } from "../core/errors/errors";
import { narrow } from "../core/numbers/arithmetic";
import { isRubyFloat, RubyFloat } from "../core/numbers/float";
import { isFloat, isInteger, isNumeric, type Numeric } from "../core/numbers/numeric";
import { className } from "../core/objects/class-names";
import type { Fn } from "../core/objects/kinds";
import type { Walk } from "../enumerable/iteration/source";
import type { Bounds } from "./bounds";

type Decode = (position: bigint) => Numeric;

const bits = new DataView(new ArrayBuffer(8));

/** Floats are in the order of their bits, so a search over the bits takes at most 64 steps. */
function floatPosition(value: number): bigint {
  bits.setFloat64(0, Math.abs(value));
  return value < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

function floatAt(position: bigint): number {
  bits.setBigInt64(0, position < 0n ? -position : position);
  return position < 0n ? -bits.getFloat64(0) : bits.getFloat64(0);
}

const rubyFloatAt: Decode = (position) => new RubyFloat(floatAt(position));

/** Searches the positions strictly between `low` and `high`. */
function* between(low: bigint, high: bigint, decode: Decode, best: Numeric | null = null): Walk {
  // Across zero, Ruby rounds the middle of two machine words towards zero, and of others down.
  const areWords =
    decode === floatAt || decode === rubyFloatAt || (low >= -(2n ** 62n) - 1n && high <= 2n ** 62n);
  while (low + 1n < high) {
    const middle = areWords && low < 0n && high >= 0n ? (low + high) / 2n : (low + high) >> 1n;
    const verdict = verdictOf(yield decode(middle));
    if (verdict === "found") return decode(middle);
    if (verdict === "candidate") best = decode(middle);
    if (verdict === "above") low = middle;
    else high = middle;
  }
  return best;
}

/** The direct loop of {@link between}, for small Integers. */
export function searchBetween(low: number, high: number, block: Fn): number | null {
  let best: number | null = null;
  for (const arity = block.length; low + 1 < high;) {
    const middle = (low < 0 && high >= 0 ? Math.trunc : Math.floor)((low + high) / 2) + 0;
    const verdict = verdictOf(yieldOne(block, middle, arity));
    if (verdict === "found") return middle;
    if (verdict === "candidate") best = middle;
    if (verdict === "above") low = middle;
    else high = middle;
  }
  return best;
}

/** With one end open, strides that double find a place where the search turns back. */
function* outwards(start: bigint, direction: bigint, decode: Decode): Walk {
  let best: Numeric | null = null;
  for (let [near, stride] = [start, direction]; ; [near, stride] = [near + stride, stride * 2n]) {
    const far = near + stride;
    const verdict = verdictOf(yield decode(far));
    if (verdict === "found") return decode(far);
    if (verdict === "candidate") best = decode(far);
    if (direction > 0n && verdict !== "above")
      return yield* between(near - 1n, far + 1n, decode, best);
    if (direction < 0n && verdict === "above")
      return yield* between(far - 1n, near + 1n, decode, best);
  }
}

/** `Range#bsearch`. It checks the range at once, and answers a function that starts the search. */
export function bisection({ begin, end, excludeEnd }: Bounds): () => Walk {
  const beyond = excludeEnd ? 0n : 1n;
  if ((isFloat(begin) || isFloat(end)) && isNumeric(begin ?? 0) && isNumeric(end ?? 0)) {
    const [low, high] = [Number(begin ?? -Infinity), Number(end ?? Infinity)].map(floatPosition);
    return () =>
      between(low - 1n, high + beyond, [begin, end].some(isRubyFloat) ? rubyFloatAt : floatAt);
  }
  const decode: Decode = typeof (begin ?? end) === "bigint" ? (position) => position : narrow;
  if (isInteger(begin) && isInteger(end))
    return () => between(BigInt(begin) - 1n, BigInt(end) + beyond, decode);
  if (isInteger(begin) && end === null) return () => outwards(BigInt(begin), 1n, decode);
  if (begin === null && isInteger(end)) return () => outwards(BigInt(end), -1n, decode);
  throw new RubyTypeError(`can't do binary search for ${className(begin)}`);
}
