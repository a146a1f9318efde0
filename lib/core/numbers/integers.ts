import { ArgumentError, RubyRangeError, RubyTypeError } from "../errors/errors";
import { toInteger, toLong } from "../protocols/coercion";
import { divide, integerLike, multiply } from "./arithmetic";
import { isRubyFloat, RubyFloat } from "./float";
import { isInteger, type Numeric, type PlainNumber } from "./numeric";

// The methods of Integer that are more than an operator.

/** Whether this is an Integer of 32 bits, on which JavaScript's bitwise operators are right. */
export function isSmall(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function isOdd(value: PlainNumber): boolean {
  return typeof value === "number" ? (value & 1) === 1 : value % 2n !== 0n;
}

export function abs(value: Numeric): Numeric {
  if (isRubyFloat(value)) return new RubyFloat(Math.abs(value.value));
  return value < 0 ? multiply(value, -1) : value;
}

/** How many bits an integer that is not negative takes. */
export function bitsIn(value: bigint): number {
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** A remainder in Euclid's algorithm, and how many of each of the two numbers make it up. */
type Row = bigint[];

/**
 * Takes Euclid's steps until half of the bits are gone. The steps for the leading bits are nearly
 * those for the whole numbers, so many are taken at once. A wrong one does no harm to the divisor.
 */
function halved(larger: bigint, smaller: bigint): Row[] {
  const goal = bitsIn(larger) >> 1;
  let rows = [
    [larger, 1n, 0n],
    [smaller, 0n, 1n],
  ];
  const combined = (x: bigint, y: bigint) => {
    const row = rows[0].map((upper, i) => x * upper + y * rows[1][i]);
    return row[0] < 0n ? row.map((part) => -part) : row;
  };
  while (rows[1][0] >> BigInt(goal)) {
    const size = goal > 64 ? bitsIn(rows[0][0]) : 0;
    const leading = Math.min(2 * (size - goal), goal);
    if (leading > 64) {
      const shift = BigInt(size - leading);
      rows = halved(rows[0][0] >> shift, rows[1][0] >> shift).map(([, x, y]) => combined(x, y));
      if (rows[0][0] < rows[1][0]) rows.reverse();
    }
    if (rows[1][0] >> BigInt(goal)) rows = [rows[1], combined(1n, -rows[0][0] / rows[1][0])];
  }
  return rows;
}

export function greatestDivisor(left: PlainNumber, right: unknown): PlainNumber {
  if (!isInteger(right)) throw new RubyTypeError("not an integer");
  if (typeof left === "number" && typeof right === "number") {
    let a = Math.abs(left);
    for (let b = Math.abs(right), rest; b > 0; a = b, b = rest) rest = a % b;
    return a < 2 ** 53 ? a : BigInt(a);
  }
  let [a, b] = [left, right].map((value) => BigInt(abs(value) as PlainNumber));
  while (b) {
    [a, b] = [b, a % b];
    if (b >> 2048n) [[a], [b]] = halved(a, b);
  }
  return a;
}

export function leastMultiple(left: PlainNumber, right: unknown): PlainNumber {
  const divisor = greatestDivisor(left, right);
  return divisor && (abs(multiply(divide(left, divisor), right as PlainNumber)) as PlainNumber);
}

export function shiftLeft(value: PlainNumber, places: number): PlainNumber {
  if (Number(value) === 0) return value;
  if (places > 2 ** 29) throw new RubyRangeError("shift width too big");
  const scaled = isSmall(value) && Math.abs(places) < 22;
  if (scaled) return Math.floor(value * 2 ** places);
  return integerLike(BigInt(value) << BigInt(places), value);
}

export function toRadix(radix: unknown): number {
  const base = toLong(radix);
  if (base < 2 || base > 36) throw new ArgumentError(`invalid radix ${base}`);
  return base;
}

/** The Integer that `round` makes of a number. */
export function wholeBy(round: (value: number) => number, value: Numeric): PlainNumber {
  return isInteger(value) ? value : toInteger(round(Number(value)));
}

export const roundHalfAway = (value: number) => Math.sign(value) * Math.round(Math.abs(value));

export function chr(value: PlainNumber): string {
  if (value < 0 || value > 255) throw new RubyRangeError(`${value} out of char range`);
  return String.fromCharCode(Number(value));
}
