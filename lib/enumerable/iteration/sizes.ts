import { checkCollectable } from "../../core/errors/limits";
import { subtract } from "../../core/numbers/arithmetic";
import { isRubyFloat } from "../../core/numbers/float";
import type { PlainNumber } from "../../core/numbers/numeric";
import { isObject, kindOf, methodOf, pairsOf } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";

/** An enumerator's size: an Integer, `Infinity`, or `null` if it cannot be told without iterating. */
export type Size = number | bigint | null;

/** Computes a size. If `certain`, it runs none of the user's code and makes no assumption. */
export type Sizer = (certain: boolean) => Size;

/** The method by which an Enumerator answers as a {@link Sizer}. */
export const SIZE: unique symbol = Symbol("size");

export const unknownSize = () => null;

const isPlain = (size: unknown): size is PlainNumber =>
  typeof size === "number" || typeof size === "bigint";

/** What `receiver.size` answers, or `null` if it has none. */
export function sizeOf(receiver: unknown, certain = false): Size {
  if (!isObject(receiver)) return null;
  if (Array.isArray(receiver)) return receiver.length;
  const { size: found } = receiver as { size?: unknown };
  const method = typeof found === "function" && found;
  if (method && !certain) {
    const size: unknown = method.call(receiver) ?? null;
    return (isRubyFloat(size) && size.value === Infinity ? Infinity : size) as Size;
  }
  if (method) {
    if (!isBuiltIn(method)) return null;
    return (methodOf(receiver, SIZE) ?? method).call(receiver, true) as Size;
  }
  if (kindOf(receiver) === "Hash") return pairsOf(receiver).length;
  if (certain) return null;
  const { size, length } = receiver as { size?: unknown; length?: unknown };
  return isPlain(size) ? size : typeof length === "number" ? length : null;
}

export function remainingAfter(size: PlainNumber, count: number): PlainNumber {
  return size < count ? 0 : subtract(size, count);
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
