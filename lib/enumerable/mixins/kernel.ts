import type { NotFunction } from "../../core/blocks/block-types";
import { asBlock, yieldOne } from "../../core/blocks/blocks";
import { ArgumentError, LocalJumpError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { className } from "../../core/objects/class-names";
import { kindOf, type Fn } from "../../core/objects/kinds";
import { overriding } from "../../core/objects/modules";
import type { MethodName } from "../../core/objects/names";
import { takeKeywords } from "../../core/protocols/coercion";
import { toJSONValue } from "../../core/protocols/conversion";
import { builtInEql, isSame } from "../../core/protocols/equality";
import { inspect, inspectUpTo, toS } from "../../core/protocols/inspect";
import { isNil } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { readerOf } from "../iteration/direct";
import { Pass, walkingReader } from "../iteration/fiber";
import type { Size } from "../iteration/sizes";
import { sourceOf } from "../iteration/source-of";
import { links } from "../links";

/** The arguments of `to_enum` after the name: the method's own, then perhaps a block for `size`. */
export type EnumArguments = NotFunction[] | [...unknown[], (...args: never[]) => Size];

/** Gives `copy` the class and the fields of `original`, for `dup`. Its own fields stay. */
export function copyOf<C extends object>(original: C, copy?: object): C {
  if (!copy) return Object.assign(Object.create(Object.getPrototypeOf(original)) as C, original);
  if (copy.constructor !== original.constructor)
    Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object);
  // Each of our classes has one field, which `copy` has already.
  else if (Object.keys(original).length === 1) return copy as C;
  return Object.assign(copy, { ...original, ...copy });
}

/** The methods that every Ruby object has, and those that JavaScript expects of a collection. */
export abstract class Kernel<T, V> {
  /**
   * `dup`: a shallow copy, not frozen.
   * @example rb([1]).freeze().dup().push(2) // => [1, 2]
   */
  dup(): this {
    return copyOf(this);
  }

  /**
   * `clone`: a shallow copy, frozen if the receiver is, unless `freeze` says otherwise.
   * @example rb([1]).freeze().clone().isFrozen() // => true
   */
  clone(options?: { freeze?: boolean | null }): this;
  clone(...args: unknown[]): this {
    const { freeze } = takeKeywords(args, "freeze");
    checkArity(args.filter((arg) => arg !== undefined).length, 0, 0);
    if (!isNil(freeze) && typeof freeze !== "boolean") {
      throw new ArgumentError(`unexpected value for freeze: ${className(freeze)}`);
    }
    return (freeze ?? this.isFrozen()) ? this.dup().freeze() : this.dup();
  }

  /**
   * `freeze`: makes every later change a `FrozenError`.
   * @example rb([1]).freeze().isFrozen() // => true
   */
  freeze(): this {
    return Object.freeze(this);
  }

  /**
   * `frozen?`: whether the receiver refuses changes.
   * @example rb(Object.freeze([1])).isFrozen() // => true
   */
  isFrozen(): boolean {
    return Object.isFrozen(this);
  }

  /**
   * `equal?`: whether both are one object. Two views of one array are.
   * @example rb([1]).isSame([1]) // => false
   */
  isSame(other: unknown): boolean {
    return isSame(this, other);
  }

  /**
   * `tap`: gives the block the receiver, and answers the receiver.
   * @example rb([1]).tap((list) => list.push(2)) // => [1, 2]
   */
  tap(block: (receiver: this) => unknown): this {
    const given: Fn | undefined = asBlock(block);
    if (!given) throw new LocalJumpError("no block given (yield)");
    yieldOne(given, this);
    return this;
  }

  /**
   * `to_enum`: an Enumerator over a method, `each` by default. A block computes its size.
   * @example rb([1, 2, 3]).toEnum("each_slice", 2).next() // => [1, 2]
   */
  toEnum(name?: "each", size?: () => Size): Enumerator<T, unknown, V>;
  toEnum<E = unknown>(name: MethodName, ...args: EnumArguments): Enumerator<E>;
  toEnum(size: () => Size): Enumerator<T, unknown, V>;
  toEnum(...args: unknown[]): unknown {
    return links.toEnum(this, args);
  }

  /** `enum_for`: another name for {@link toEnum}. */
  declare enumFor: this["toEnum"];

  /** Starts a fresh pass, for `for...of` and spreading. Several values come as one array. */
  [Symbol.iterator](): IterableIterator<T> {
    return new Pass(readerOf(this, true) ?? walkingReader(sourceOf(this)));
  }
}

/** How our own collections show themselves to JavaScript. */
export abstract class Presentation {
  declare toArray: () => unknown[];

  /** What `JSON.stringify` writes: an object for a Hash, and an array for any other collection. */
  toJSON(key?: string): unknown {
    const json = toJSONValue(kindOf(this) === "Object" ? this.toArray() : this);
    return key === undefined ? labelled(json as object, this) : json;
  }

  toString(): string {
    return overriding(this, "toS") ? toS(this) : inspect(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](
    _: unknown,
    options?: { maxArrayLength?: number | null },
  ): string {
    return inspectUpTo(this, options?.maxArrayLength ?? Infinity);
  }
}

/**
 * A snapshot shows what `toJSON()` answers, after the name of its constructor. Where JSON has lost
 * what tells one value from another, that name is made the value's `inspect`.
 */
function labelled(json: object, original: object): object {
  if (builtInEql(original, json) || Object.hasOwn(json, "constructor")) return json;
  // An address would depend on which tests ran before.
  const get = () => inspect(original).replace(/:0x[\da-f]{16}/g, "");
  const named = Object.defineProperty(() => {}, "name", { get });
  return Object.defineProperty(json, "constructor", {
    value: named,
    writable: true,
    configurable: true,
  });
}
