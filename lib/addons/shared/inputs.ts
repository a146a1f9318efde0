import { RubyArray } from "../../array/ruby-array";
import { isAsync, pack } from "../../core/blocks/blocks";
import { ArgumentError, RubyTypeError } from "../../core/errors/errors";
import { asyncRefused, wrongType } from "../../core/errors/failures";
import { append } from "../../core/errors/limits";
import { describe } from "../../core/objects/class-names";
import { isObject, type Fn } from "../../core/objects/kinds";
import { foldSource, type Fold } from "../../enumerable/iteration/fold";
import { checkSize, sizeOf } from "../../enumerable/iteration/sizes";
import { deferredSource, walkSource, type Walk } from "../../enumerable/iteration/source";
import { isEnumerable, sourceOf } from "../../enumerable/iteration/source-of";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";

// How the optional entry points read their arguments. Several values yielded at once are one element, an array.

export function checkCollection(value: unknown): void {
  if (isObject(value) && Symbol.asyncIterator in value && !(Symbol.iterator in value)) {
    throw new RubyTypeError(`${describe(value)} is async: await its elements first`);
  }
  if (!isEnumerable(value)) throw wrongType(value, "must respond to :each");
}

/** Reads a collection to its end, which it must have. */
export function readAll<E extends Each>(
  collection: E,
  visit: (element: ElementOf<E>) => void,
): void {
  checkCollection(collection);
  if (sizeOf(collection, true) === Infinity) {
    throw new ArgumentError(`cannot read an endless ${describe(collection)} to its end`);
  }
  sourceOf(collection).run((item) => {
    visit(pack(item) as ElementOf<E>);
    return null;
  });
}

/** The elements, in an array that nothing else refers to. */
export function collect<E extends Each>(collection: E): ElementOf<E>[] {
  if (sizeOf(collection, true) !== Infinity) checkSize(collection);
  const elements: ElementOf<E>[] = [];
  readAll(collection, (element) => append(elements, element));
  return elements;
}

/** A view of an array that is to be changed. A conversion would change a copy instead. */
export function viewOf<T>(array: T[] | RubyArray<T>): RubyArray<T> {
  if (Array.isArray(array)) return new RubyArray(array);
  if (array instanceof RubyArray) return array;
  throw wrongType(array, "expected Array");
}

/** The Enumerator of what a fold offers. It reads the collection only as far as it is read itself. */
export function streamed<T>(collection: unknown, start: () => Fold): Enumerator<T, null> {
  checkCollection(collection);
  const each = deferredSource(() => sourceOf(collection));
  return links.generated(foldSource(each, start)) as Enumerator<T, null>;
}

export function generated<T>(walk: () => Walk<void>): Enumerator<T, null> {
  return links.generated(walkSource(walk)) as Enumerator<T, null>;
}

/** The block of a method that takes its answer for a key or a condition, which a promise is not. */
export function syncBlock<B extends Fn | undefined>(name: string, block: B): B {
  if (block && isAsync(block)) throw asyncRefused(`the block of ${name}`);
  return block;
}
