import { objectId, SEED } from "../objects/identity";
import {
  asMethod,
  elementsOf,
  identityOf,
  isObject,
  isPlainObject,
  kindOf,
  methodOf,
  pairsOf,
  type Asked,
} from "../objects/kinds";
import { overriding } from "../objects/modules";
import { valueTypeOf } from "../objects/value-types";
import { canonical, hashText } from "../storage/key-index";
import { RecursionGuard } from "./recursion";

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);
const guard = new RecursionGuard();

/** Thrown from inside a cycle to the outermost call. */
const CYCLE = {};

/** Folds one 32-bit word into a code, with a multiplication on each side of the seeded state. */
function mix(code: number, word: number): number {
  const mixed = Math.imul(code ^ Math.imul(word ^ (word >>> 15), 0x85ebca6b), 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 15), SEED | 1) ^ (mixed >>> 13);
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  float[0] = Number.isNaN(value) ? Infinity : value;
  return mix(mix(SEED, floatWords[0]), floatWords[1]);
}

/** Addition makes the code independent of order, as equality is. */
function addPair(code: number, key: unknown, value: unknown): number {
  return (code + mix(mix(SEED, hashOf(key)), hashOf(value))) | 0;
}

function hashPairs(collection: object): number {
  return pairsOf(collection).reduce((code, [key, value]) => addPair(code, key, value), SEED);
}

/** The fast path of {@link hashPairs}, for a record that holds no object. */
function hashFlatRecord(record: Record<string, unknown>): number | undefined {
  let code = SEED;
  for (const key in record) {
    const value = record[key];
    if (isObject(value) || typeof value === "function" || !Object.hasOwn(record, key))
      return undefined;
    code = addPair(code, key, value);
  }
  return Object.getOwnPropertySymbols(record).length === 0 ? code : undefined;
}

function escapeCycle(): never {
  throw CYCLE;
}

/** `a = [a]` is `eql?` to `[a]`, so everything that reaches a cycle gets one and the same code. */
function hashNested(value: object, hash: () => number): number {
  try {
    return guard.run(identityOf(value), null, escapeCycle, hash);
  } catch (error) {
    if (error === CYCLE && guard.depth === 0) return SEED;
    throw error;
  }
}

/** The code of an array, or of anything else that is no more than a list. Most hold no object, and need no guard. */
export function hashList(owner: object, elements: readonly unknown[], isGuarded = false): number {
  let code = SEED ^ elements.length;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (isObject(element) && !isGuarded) return hashGuarded(owner, elements);
    code = mix(code, typeof element === "number" ? hashNumber(element) : hashOf(element));
  }
  return code;
}

function hashGuarded(owner: object, elements: readonly unknown[]): number {
  return hashNested(owner, () => hashList(owner, elements, true));
}

/** The code of an object that is compared by value, or `undefined` for any other. */
export function structuralHash(value: object): number | undefined {
  if (Array.isArray(value)) return hashList(value, value);
  const code =
    value.constructor === Object && isPlainObject(value) ? hashFlatRecord(value) : undefined;
  return code ?? (overriding(value, "hash") ? ownHash(value) : builtInHash(value));
}

/** {@link structuralHash}, as the `super` of a subclass that overrides `hash`. */
export function builtInHash(value: object): number | undefined {
  const elements = elementsOf(value);
  if (elements) return hashList(value, elements);
  const type = valueTypeOf(value);
  if (type) {
    const key = type.key(value);
    return isObject(key) ? hashNested(value, () => hashOf(key)) : hashOf(key);
  }
  const kind = kindOf(value);
  if (kind === "Hash" || kind === "Set") return hashNested(value, () => hashPairs(value));
  return kind === "Float" ? hashNumber(Number(value)) : ownHash(value);
}

function ownHash(value: object): number | undefined {
  const own = asMethod((value as Asked).hash);
  const code = own?.call(value);
  return own && hashOf(methodOf(code, "toInt")?.call(code) ?? code);
}

/** Ruby's `hash`: a 32-bit code that is the same for values that are `eql?`. */
export function hashOf(value: unknown): number {
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "string") return hashText(value, SEED);
  if (typeof value === "symbol") return hashText(value.description ?? "", SEED + 1);
  if (typeof value === "function") return mix(~SEED, objectId(value));
  if (isObject(value)) return structuralHash(value) ?? mix(~SEED, objectId(value));
  const simple = canonical(value);
  return typeof simple === "number" ? hashNumber(simple) : hashText(String(simple), SEED + 2);
}
