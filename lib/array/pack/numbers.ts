import { ArgumentError, RubyRangeError, RubyTypeError } from "../../core/errors/errors";
import { isNumeric } from "../../core/numbers/numeric";
import { describe } from "../../core/objects/class-names";
import { methodOf } from "../../core/objects/kinds";
import { toInteger, toLong } from "../../core/protocols/coercion";

type Encoder = (value: unknown) => ArrayLike<number>;

const scratch = new DataView(new ArrayBuffer(8));

/** The first `size` bytes of the scratch space, which is always written little-endian. */
function scratchBytes(size: number, bigEndian: boolean): number[] {
  const bytes: number[] = [];
  for (let i = 0; i < size; i++) bytes.push(scratch.getUint8(bigEndian ? size - 1 - i : i));
  return bytes;
}

function integer(size: number, bigEndian: boolean): Encoder {
  return (value) => {
    scratch.setBigUint64(0, BigInt(toInteger(value)), true);
    return scratchBytes(size, bigEndian);
  };
}

const FLOAT32_MAX = 3.4028234663852886e38;

function float(size: number, bigEndian: boolean): Encoder {
  return (value) => {
    const converted = isNumeric(value) ? value : methodOf(value, "toF")?.call(value);
    if (!isNumeric(converted))
      throw new RubyTypeError(`can't convert ${describe(value)} into Float`);
    // The engine keeps whichever bits a NaN came with.
    const number = Number.isNaN(Number(converted)) ? NaN : Number(converted);
    if (size === 8) scratch.setFloat64(0, number, true);
    else scratch.setFloat32(0, Math.abs(number) > FLOAT32_MAX ? number * Infinity : number, true);
    return scratchBytes(size, bigEndian);
  };
}

/** UTF-8 as first defined, up to six bytes and with no exception for surrogates. */
function utf8Character(value: unknown): number[] {
  let point = toLong(toInteger(value));
  if (point < 0 || point > 0x7fffffff) throw new RubyRangeError("pack(U): value out of range");
  if (point < 0x80) return [point];
  const bytes: number[] = [];
  for (; point >= 0x40 >> bytes.length; point >>= 6) bytes.unshift(0x80 | (point & 0x3f));
  return [((0xff80 >> bytes.length) & 0xff) | point, ...bytes];
}

/** Seven bits to a byte, with the high bit set in all but the last. */
function compressedInteger(value: unknown): number[] {
  let rest = BigInt(toInteger(value));
  if (rest < 0n) throw new ArgumentError("can't compress negative numbers");
  const bytes = [Number(rest & 0x7fn)];
  while ((rest >>= 7n) > 0n) bytes.unshift(Number(rest & 0x7fn) | 0x80);
  return bytes;
}

const INTEGER_SIZES: Partial<Record<string, number>> = { c: 1, s: 2, i: 4, l: 4, q: 8, j: 8 };

const FIXED: Partial<Record<string, Encoder>> = {
  n: integer(2, true),
  N: integer(4, true),
  v: integer(2, false),
  V: integer(4, false),
  f: float(4, false),
  F: float(4, false),
  e: float(4, false),
  g: float(4, true),
  d: float(8, false),
  D: float(8, false),
  E: float(8, false),
  G: float(8, true),
  U: utf8Character,
  w: compressedInteger,
};

/** The encoder of a directive that takes numbers. Native sizes are those of 64-bit Linux. */
export function numberEncoder(type: string, modifiers: string): Encoder | undefined {
  const size = /^l$/i.test(type) && /[_!]/.test(modifiers) ? 8 : INTEGER_SIZES[type.toLowerCase()];
  return size ? integer(size, modifiers.includes(">")) : FIXED[type];
}
