import type { ArrayOf } from "../core/blocks/block-types";
import { takeBlock, yieldOne } from "../core/blocks/blocks";
import { RubyTypeError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { checkLength } from "../core/errors/limits";
import { isInteger } from "../core/numbers/numeric";
import { KIND, STORE, type Kind } from "../core/objects/kinds";
import { alias } from "../core/objects/modules";
import { convertToArray, toCount, tryAry, type Int } from "../core/protocols/coercion";
import { inspect } from "../core/protocols/inspect";
import { Store } from "../core/storage/store";
import { aliasIterators } from "../enumerable/aliases";
import { includeCollection, type Enumerable, type Presented } from "../enumerable/enumerable";
import { StoreSource, type Source } from "../enumerable/iteration/source";
import { SOURCE } from "../enumerable/iteration/source-of";
import { links } from "../enumerable/links";
import { copyOf } from "../enumerable/mixins/kernel";
import { Updating } from "../enumerable/mixins/updating";
import { ValueObject } from "../enumerable/mixins/value-object";
import { guardIndexes } from "./index-guard";
import { Access } from "./methods/access";
import { Adding } from "./methods/adding";
import { Arranging } from "./methods/arranging";
import { Combinatorics } from "./methods/combinatorics";
import { Combining } from "./methods/combining";
import { Locating } from "./methods/locating";
import { ArrayOrdering } from "./methods/ordering";
import { Pairing } from "./methods/pairing";
import { Removing } from "./methods/removing";
import { Reshaping } from "./methods/reshaping";
import { Taking } from "./methods/taking";
import { Revisiting, Visiting } from "./methods/visiting";

export interface RubyArray<T>
  extends
    Enumerable<T>,
    Presented,
    ValueObject,
    Access<T>,
    Adding<T>,
    Arranging<T>,
    Combinatorics<T>,
    Combining<T>,
    Locating<T>,
    Removing<T>,
    Reshaping<T>,
    Visiting<T> {}

function initialElements(args: unknown[]): unknown[] {
  const block = takeBlock(args);
  checkArity(args.length, 0, 2);
  if (args.length === 0) return [];
  const copied = args.length === 1 && !isInteger(args[0]) && tryAry(args[0]);
  if (copied) return Array.from(copied, (element) => element ?? null);
  const length = toCount(args[0], "negative array size");
  checkLength(length, "array size too big");
  const elements = new Array<unknown>(length).fill(args[1] ?? null);
  for (let i = 0, arity = block?.length; block && i < length; i++)
    elements[i] = yieldOne(block, i, arity);
  return elements;
}

/** An instance of `RubyArray` or a subclass, whose constructor runs with no arguments. */
function instantiate<T>(Class: new () => RubyArray<T>, elements: T[]): RubyArray<T> {
  if (Class === RubyArray) return links.array(elements);
  const array = new Class();
  array[STORE].replace(elements);
  return array;
}

/** Ruby's Array, as a view of a JavaScript array. Make one with `rb(array)`. */
export class RubyArray<out T = unknown> {
  /** @internal */
  declare readonly "@store": Store<T>;

  /** A view of `elements`, like `rb(elements)`, or a new empty array. */
  constructor(elements?: readonly T[]);
  /** @internal */
  constructor(store: Store<T>);
  constructor(elements: readonly T[] | Store<T> = new Store<T>([], true)) {
    // `rb` comes here with an array, which is quicker to tell than an instance.
    if (Array.isArray(elements)) this["@store"] = new Store<T>(elements, false);
    else if (elements instanceof Store) this["@store"] = elements as Store<T>;
    else
      throw new RubyTypeError(
        `${inspect(elements)} is not an array: for a size, use RubyArray.new`,
      );
  }

  /**
   * `Array.new`: a copy of an array, or `length` elements that are a value or the block's answers.
   * @example RubyArray.new(3, (index) => index * 2) // => [0, 2, 4]
   */
  static new<T = unknown>(elements?: ArrayOf<T>): RubyArray<T>;
  static new<T = null>(length: Int): RubyArray<T | null>;
  static new<T>(length: Int, block: (index: number) => T): RubyArray<T>;
  static new<T>(length: Int, value: T): RubyArray<T>;
  static new(...args: unknown[]): unknown {
    return instantiate(this ?? RubyArray, initialElements(args));
  }

  /**
   * `Array[...]`: an array of the arguments.
   * @example RubyArray.of(1, 2) // => [1, 2]
   */
  static of<A extends unknown[]>(...elements: A): RubyArray<A[number]>;
  static of<T>(...elements: T[]): RubyArray<T>;
  static of(...elements: unknown[]): unknown {
    return instantiate(
      this ?? RubyArray,
      elements.map((element) => element ?? null),
    );
  }

  /**
   * `Array.try_convert`: a view of the value, if it is an array or has `toAry`, or else `null`.
   * @example RubyArray.tryConvert("text") // => nil
   */
  static tryConvert<T>(value: ArrayOf<T>): RubyArray<T>;
  static tryConvert(value: unknown): RubyArray<unknown> | null;
  static tryConvert(value: unknown): unknown {
    const array = convertToArray(value);
    return Array.isArray(array) ? new RubyArray(array) : (array ?? null);
  }

  /** @internal */
  get [KIND](): Kind {
    return "Array";
  }

  get [STORE](): Store<T> {
    return this["@store"];
  }

  dup(): this {
    const copy = links.array(this[STORE].slice());
    return copyOf(this, copy);
  }

  freeze(): this {
    Object.freeze(this[STORE].share());
    return this;
  }

  isFrozen(): boolean {
    return this[STORE].frozen;
  }

  toA(): RubyArray<T> {
    return this.constructor === RubyArray ? this : links.array(this[STORE].slice());
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return new StoreSource(this[STORE], this);
  }
}

includeCollection(
  RubyArray,
  ValueObject,
  Access,
  Adding,
  Arranging,
  Combinatorics,
  Combining,
  Locating,
  Removing,
  Reshaping,
  Visiting,
  Revisiting,
  Taking,
  ArrayOrdering,
  Pairing,
  Updating,
);
alias(RubyArray, {
  length: "size",
  slice: "get",
  append: "push",
  prepend: "unshift",
  deconstruct: "toAry",
});
aliasIterators(RubyArray, {
  collect: "map",
  collectBang: "mapBang",
  filter: "select",
  filterBang: "selectBang",
  index: "findIndex",
});

guardIndexes(RubyArray.prototype);
