import { comparisonFailed, noMethod } from "../errors/failures";
import { compareDecimal } from "../numbers/decimal";
import { isRubyFloat } from "../numbers/float";
import { isNumeric, type PlainNumber } from "../numbers/numeric";
import {
  asMethod,
  elementsOf,
  isDecimal,
  isObject,
  kindOf,
  methodOf,
  type Asked,
  type Fn,
} from "../objects/kinds";
import { overriding } from "../objects/modules";
import { valueTypeOf } from "../objects/value-types";
import { symbolName } from "../text/inspect-text";
import { toHash, tryAry, tryStr } from "./coercion";
import { isContained, sameOrEquals, tableOf } from "./equality";
import { ask } from "./foreign";
import { RecursionGuard } from "./recursion";
import { isNil, truthy } from "./truth";

/** Orders two values, or raises. */
export type Order = (left: unknown, right: unknown) => number;

const guard = new RecursionGuard();

/** UTF-16 puts surrogates below U+E000. By code point, as in UTF-8, they come last. */
function unitRank(unit: number): number {
  return unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const a = left.charCodeAt(i);
    const b = right.charCodeAt(i);
    if (a !== b) return unitRank(a) < unitRank(b) ? -1 : 1;
  }
  return Math.sign(left.length - right.length);
}

function compareNumbers(left: PlainNumber, right: PlainNumber): number | null {
  return left < right ? -1 : left > right ? 1 : left <= right ? 0 : null;
}

function compareArrays(left: unknown[], right: unknown[]): number | null {
  if (left === right) return 0;
  // Leading primitives, the usual sort key, cannot lead to a cycle and need no guard.
  for (let i = 0; i < left.length && i < right.length; i++) {
    if (isObject(left[i]) || isObject(right[i])) return compareFrom(left, right, i);
    const result = compare(left[i], right[i]);
    if (result !== 0) return result;
  }
  return Math.sign(left.length - right.length);
}

function compareFrom(left: unknown[], right: unknown[], start: number): number | null {
  const byLength = () => Math.sign(left.length - right.length);
  return guard.run(left, right, byLength, () => {
    for (let i = start; i < left.length && i < right.length; i++) {
      const result = compare(left[i], right[i]);
      if (result !== 0) return result;
    }
    return byLength();
  });
}

function compareSets(left: object, right: object): number | null {
  const a = tableOf(left);
  const b = tableOf(right);
  const sign = Math.sign(a.size - b.size);
  return (sign <= 0 ? isContained(a, b) : isContained(b, a)) ? sign : null;
}

/** {@link compare}, as the `super` of a subclass that overrides it. */
export function builtInCompare(left: object, right: unknown): number | null {
  const kind = kindOf(left);
  if (kind === "Array") {
    const others = tryAry(right);
    return others ? compareArrays(elementsOf(left)!, others) : null;
  }
  const type = valueTypeOf(left);
  if (type?.compare) return type.compare(left, right);
  if (type && !type.isUnordered)
    return valueTypeOf(right) === type ? compare(type.key(left), type.key(right!)) : null;
  if (kind === "Set") return kindOf(right) === kind ? compareSets(left, right!) : null;
  const own = kind === "Object" && asMethod((left as Asked).compare);
  if (own) return ask(left, own, right) as number | null;
  return sameOrEquals(left, right) ? 0 : null;
}

/**
 * Ruby's `<=>`: negative, zero or positive, or `null` for values that have no order.
 * @example [compare([1, 2], [1, 3]), compare(1, "a")] // => [-1, nil]
 */
export function compare(left: unknown, right: unknown): number | null {
  if (typeof left === "number" && typeof right === "number") return compareNumbers(left, right);
  if (isNumeric(left)) {
    if (isNumeric(right)) return compareNumbers(left.valueOf(), right.valueOf());
    if (isDecimal(right)) {
      const sign = compareDecimal(right, left);
      return sign && -sign;
    }
    const coerced = elementsOf(methodOf(right, "coerce")?.call(right, left));
    return coerced ? compare(coerced[0], coerced[1]) : null;
  }
  if (typeof left === "string") {
    if (typeof right === "string") return compareStrings(left, right);
    if (kindOf(right) === "Bytes") return 0 - compare(right, left)!;
    const text = tryStr(right);
    return text === undefined ? null : compareStrings(left, text);
  }
  if (typeof left === "symbol" && typeof right === "symbol") {
    return compareStrings(symbolName(left), symbolName(right));
  }
  if (!isObject(left)) return (left ?? null) === (right ?? null) ? 0 : null;
  const own = overriding(left, "compare");
  return own ? (ask(left, own, right) as number | null) : builtInCompare(left, right);
}

/** Reads what `<=>` or a block answered about two values as a number. */
export function signOf(answer: unknown, left: unknown, right: unknown): number {
  // Ruby asks `> 0` and `< 0`, and NaN is neither.
  if (typeof answer === "number") return answer || 0;
  if (isRubyFloat(answer)) return answer.value || 0;
  if (isNil(answer)) throw comparisonFailed(left, right);
  if (methodOf(answer, "then")) throw comparisonFailed(answer, 0);
  if (typeof answer !== "boolean" && (!isObject(answer) || valueTypeOf(answer)))
    return order(answer, 0);
  // A Hash has `>`, which wants another Hash.
  if (kindOf(answer) === "Hash") toHash(0);
  const asks = (name: string, operator: string) => {
    const method = methodOf(answer, name);
    if (!method) throw noMethod(answer, operator);
    return truthy(method.call(answer, 0));
  };
  return asks("gt", ">") ? 1 : asks("lt", "<") ? -1 : 0;
}

/** `<=>` where there has to be an answer. */
export function order(left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") {
    if (left < right) return -1;
    if (left > right) return 1;
    if (left === right) return 0;
  }
  if (typeof left === "string" && typeof right === "string") return compareStrings(left, right);
  const areArrays = Array.isArray(left) && Array.isArray(right);
  return signOf(areArrays ? compareArrays(left, right) : compare(left, right), left, right);
}

/** {@link order} for these values. If they share one `compare` of the user's, it is looked up once. */
export function orderAmong(values: readonly unknown[]): Order {
  const own = isObject(values[0]) && asMethod((values[0] as Asked).compare);
  const isAlike = (value: unknown) =>
    (value as Asked | null)?.compare === own && kindOf(value) === "Object";
  if (!own || valueTypeOf(values[0]) || !values.every(isAlike)) return order;
  return (left, right) => signOf(ask(left as object, own, right), left, right);
}

/** The order that a comparator block gives, or the natural one without a block. */
export function orderBy(block: Fn | undefined): Order {
  return block ? (left, right) => signOf(block(left, right), left, right) : order;
}
