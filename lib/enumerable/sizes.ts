import { add, divide, multiply, narrow, subtract } from "../core/numbers/arithmetic";
import { isNumeric, toLong, type Numeric } from "../core/protocols/coercion";
import { isObject, kindOf, methodOf, pairsOf } from "../core/objects/kinds";
import { checkCollectable } from "../core/errors/limits";
import { isBuiltIn } from "../core/objects/modules";
import { isNil } from "../core/protocols/truth";

/** An enumerator's size: an Integer, `Infinity`, or `null` if it cannot be told without iterating. */
export type Size = number | bigint | null;

/** Computes a size. If `certain`, it runs none of the user's code and makes no assumption. */
export type Sizer = (certain: boolean) => Size;

/** The method by which an Enumerator answers as a {@link Sizer}. */
export const SIZE: unique symbol = Symbol("size");

export const unknownSize: Sizer = () => null;

/** What `receiver.size` answers, or `null` if it has none. */
export function sizeOf(receiver: unknown, certain = false): Size {
  if (!isObject(receiver)) return null;
  if (Array.isArray(receiver)) return receiver.length;
  const method = methodOf(receiver, "size");
  if (method && !certain) return (method.call(receiver) ?? null) as Size;
  if (method) {
    if (!isBuiltIn(method)) return null;
    return (methodOf(receiver, SIZE) ?? method).call(receiver, true) as Size;
  }
  if (kindOf(receiver) === "Hash") return pairsOf(receiver).length;
  if (certain) return null;
  const { size, length } = receiver as { size?: unknown; length?: unknown };
  return isNumeric(size) ? size : typeof length === "number" ? length : null;
}

/** A size that follows from the receiver's, where that is known. */
export function sizeFrom(
  receiver: unknown,
  derive: (size: Numeric) => Numeric = (size) => size,
): Sizer {
  return (certain) => {
    const size = sizeOf(receiver, certain);
    return isNumeric(size) ? narrow(derive(size)) : size;
  };
}

export function sliceCount(size: Numeric, length: number): Numeric {
  return size === Infinity ? size : divide(add(size, length - 1), length);
}

export function remainingAfter(size: Numeric, count: number): Numeric {
  return size < count ? 0 : subtract(size, count);
}

export function cycledSize(size: Numeric, times: unknown): Numeric {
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
  if (isNumeric(size)) checkCollectable(size < limit ? size : limit);
}
