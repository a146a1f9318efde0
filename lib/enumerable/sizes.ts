import { checkCollectable } from "../core/errors/limits";
import { add, divide, multiply, narrow, subtract } from "../core/numbers/arithmetic";
import type { PlainNumber } from "../core/numbers/numeric";
import { isObject, kindOf, methodOf, pairsOf } from "../core/objects/kinds";
import { isBuiltIn } from "../core/objects/modules";
import { toLong } from "../core/protocols/coercion";
import { isNil } from "../core/protocols/truth";

/** An enumerator's size: an Integer, `Infinity`, or `null` if it cannot be told without iterating. */
export type Size = number | bigint | null;

/** Computes a size. If `certain`, it runs none of the user's code and makes no assumption. */
export type Sizer = (certain: boolean) => Size;

/** The method by which an Enumerator answers as a {@link Sizer}. */
export const SIZE: unique symbol = Symbol("size");

export const unknownSize: Sizer = () => null;

const isPlain = (size: unknown): size is PlainNumber =>
  typeof size === "number" || typeof size === "bigint";

/** What `receiver.size` answers, or `null` if it has none. */
export function sizeOf(receiver: unknown, certain = false): Size {
  if (!isObject(receiver)) return null;
  if (Array.isArray(receiver)) return receiver.length;
  const { size: found } = receiver as { size?: unknown };
  const method = typeof found === "function" && found;
  if (method && !certain) return (method.call(receiver) ?? null) as Size;
  if (method) {
    if (!isBuiltIn(method)) return null;
    return (methodOf(receiver, SIZE) ?? method).call(receiver, true) as Size;
  }
  if (kindOf(receiver) === "Hash") return pairsOf(receiver).length;
  if (certain) return null;
  const { size, length } = receiver as { size?: unknown; length?: unknown };
  return isPlain(size) ? size : typeof length === "number" ? length : null;
}

/** A size that follows from the receiver's, where that is known. */
export function sizeFrom(
  receiver: unknown,
  derive: (size: PlainNumber) => PlainNumber = (size) => size,
): Sizer {
  return (certain) => {
    const size = sizeOf(receiver, certain);
    return isPlain(size) ? narrow(derive(size)) : size;
  };
}

export function sliceCount(size: PlainNumber, length: number): PlainNumber {
  return size === Infinity ? size : divide(add(size, length - 1), length);
}

export function remainingAfter(size: PlainNumber, count: number): PlainNumber {
  return size < count ? 0 : subtract(size, count);
}

export function cycledSize(size: PlainNumber, times: unknown): PlainNumber {
  if (Number(size) === 0) return 0;
  if (isNil(times)) return Infinity;
  const count = toLong(times);
  return count > 0 ? multiply(size, count) : 0;
}

/** The certain size, where Ruby would not ask for one. An error is the iteration's to raise, or not. */
export function knownSize(receiver: unknown): Size {
  try {
    return sizeOf(receiver, true);
  } catch {
    return null;
  }
}

/** Refuses at once to collect, up to `limit` values, from a receiver known to have too many. */
export function checkSize(receiver: unknown, limit = Infinity): void {
  const size = knownSize(receiver);
  if (isPlain(size)) checkCollectable(size < limit ? size : limit);
}
