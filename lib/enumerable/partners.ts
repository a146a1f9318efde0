import { pack } from "../core/blocks/blocks";
import { className } from "../core/objects/class-names";
import { tryAry } from "../core/protocols/coercion";
import { RubyTypeError, StopIteration } from "../core/errors/errors";

import { elementsOf } from "../core/objects/kinds";
import { blankArray } from "../core/storage/blank-array";
import { Fiber } from "./fiber";
import { isEnumerable, sourceOf } from "./source-of";

export function checkZippable(other: unknown): void {
  if (!isEnumerable(other))
    throw new RubyTypeError(`wrong argument type ${className(other)} (must respond to :each)`);
}

/** Reads a value at a time, and nil from the end on. */
function reader(other: unknown): () => unknown {
  let fiber: Fiber | undefined = new Fiber(sourceOf(other));
  return () => {
    try {
      return fiber ? pack(fiber.next()) : null;
    } catch (error) {
      if (!(error instanceof StopIteration)) throw error;
      fiber = undefined;
      return null;
    }
  };
}

/** Checks the arguments of `zip`. Each pass then gets a function that answers their next values. */
export function partnersOf(others: unknown[]): () => () => unknown[] {
  const arrays: unknown[][] = [];
  for (const other of others) {
    const array = tryAry(other);
    if (!array) break;
    // Like Ruby, this keeps the conversion in the argument's place.
    if (!elementsOf(other)) others[arrays.length] = array;
    arrays.push(array);
  }
  if (arrays.length === others.length) {
    return () => {
      let index = -1;
      return () => (index++, arrays.map((array) => array[index] ?? null));
    };
  }
  others.forEach(checkZippable);
  return () => {
    const readers = others.map(reader);
    return () => readers.map((read) => read());
  };
}

export function zipRow(element: unknown, columns: unknown[][], index: number): unknown[] {
  if (columns.length === 1) return [element, columns[0][index] ?? null];
  const row = blankArray(columns.length + 1);
  row[0] = element;
  for (let i = 0; i < columns.length; i++) row[i + 1] = columns[i][index] ?? null;
  return row;
}
