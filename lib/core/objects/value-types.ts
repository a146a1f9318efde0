import { compareDecimal, exactText, type Decimal } from "../numbers/decimal";
import { isReal } from "../numbers/numeric";
import { shared } from "./identity";
import { isDecimal, isObject, isPlainObject, isTemporal, KIND, kindOf, tagOf } from "./kinds";

// Other people's classes whose instances are values. The protocols all ask here.

/** How the instances of a class are equal, hashed and ordered. */
export interface ValueType<T = object> {
  /** What an instance is hashed by, and unless the two below say otherwise, equal and ordered by. */
  key(value: T): unknown;
  /** `<=>`, which then also says what is equal. */
  compare?(value: T, other: unknown): number | null;
  /** `==`, or if `isStrict`, `eql?`. */
  same?(value: T, other: unknown, isStrict: boolean): boolean;
  isUnordered?: true;
}

interface TemporalValue {
  readonly epochNanoseconds?: bigint;
  equals?(text: string): boolean;
}

/** A byte array as text, a character to a byte. */
export function bytesText(bytes: object): string {
  return Array.from(bytes as Uint8Array, (byte) => String.fromCharCode(byte)).join("");
}

/** The string that a byte array is equal to. In Ruby, only one of ASCII has any. */
export function asciiOf(value: unknown): string | undefined {
  const text = ArrayBuffer.isView(value) && kindOf(value) === "Bytes" && bytesText(value);
  return text === false || /[\x80-\xff]/.test(text) ? undefined : text;
}

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const BYTES: ValueType = {
  key: bytesText,
  compare(value, other) {
    const isText = typeof other === "string";
    if (!isText && kindOf(other) !== "Bytes") return null;
    const [left, right] = [
      bytesText(value),
      bytesText(isText ? new TextEncoder().encode(other) : other!),
    ];
    // Of two strings with the same bytes but other characters, the binary one comes first.
    return left > right ? 1 : left < right || (isText && right !== other) ? -1 : 0;
  },
};

/** Ruby's `eql?` on a BigDecimal is its `==`, though an Integer has another hash code. */
const DECIMAL: ValueType<Decimal> = {
  key: exactText,
  compare: (value, other) => (isReal(other) ? compareDecimal(value, other) : null),
};

const temporalKey = (value: TemporalValue) => value.epochNanoseconds ?? String(value);

function compareTemporal(value: object, other: unknown): number | null {
  if (tagOf(value) !== tagOf(other)) return null;
  if (String(value) === String(other)) return 0;
  try {
    return Reflect.get(value.constructor, "compare")(value, other) as number;
  } catch {
    // A PlainMonthDay has no order, nor have months beside days.
    return null;
  }
}

const TEMPORAL: ValueType<TemporalValue> = {
  key: temporalKey,
  same(value, other, isStrict) {
    // Only a Duration has no `equals`.
    if (!value.equals && !isStrict) return compareTemporal(value, other) === 0;
    if (tagOf(value) !== tagOf(other) || temporalKey(value) !== temporalKey(other!)) return false;
    // A zone may have two names. The other goes as text, since it may be of another polyfill.
    return String(value) === String(other) || value.equals!(String(other));
  },
  compare: compareTemporal,
};

const REGEXP: ValueType<RegExp> = {
  // The `g` and `y` flags say how a pattern is used, not what it is.
  key: ({ source, flags }) => `${source}/${flags.replace(/[gy]/g, "")}`,
  isUnordered: true,
};

const BY_TAG: Record<string, ValueType | undefined> = {
  "[object Date]": { key: Number },
  "[object RegExp]": REGEXP,
  "[object Uint8Array]": BYTES,
};

/** What users have declared, and what has been found out since, both by prototype. */
interface Registry {
  declared: WeakMap<object, ValueType>;
  found: WeakMap<object, ValueType | null>;
}

/** Every installed copy of the package has to read a value alike. */
const registry = ((shared as { values?: Registry }).values ??= {
  declared: new WeakMap(),
  found: new WeakMap(),
});

export function declareValueType(prototype: object, type: ValueType): void {
  registry.declared.set(prototype, type);
  registry.found = new WeakMap();
}

function find(value: object): ValueType | null {
  for (let at = value; (at = Object.getPrototypeOf(at) as object);) {
    const type = registry.declared.get(at);
    if (type) return type;
  }
  if (isDecimal(value)) return DECIMAL;
  return isTemporal(value) ? TEMPORAL : (BY_TAG[tagOf(value)] ?? null);
}

export function valueTypeOf(value: unknown): ValueType | null {
  if (!isObject(value)) return null;
  const prototype = Object.getPrototypeOf(value) as object;
  const { found } = registry;
  let type = found.get(prototype);
  if (type !== undefined) return type;
  type = KIND in value || isPlainObject(value) ? null : find(value);
  // An object that only inherits from these two must not speak for the real ones.
  if (type || (prototype && !(value instanceof Date || value instanceof RegExp)))
    found.set(prototype, type);
  return type;
}

/** Whether this is such a value, and Ruby's class for it would include Comparable. */
export function isOrderedValue(value: unknown): boolean {
  const type = valueTypeOf(value);
  return !!type && !type.isUnordered;
}
