import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { gather, itemOf, pack, takeBlock } from "../../core/blocks/blocks";
import { RubyTypeError, StopIteration } from "../../core/errors/errors";
import { className } from "../../core/objects/class-names";
import { elementsOf } from "../../core/objects/kinds";
import { tryAry } from "../../core/protocols/coercion";
import { blankArray, cutTo } from "../../core/storage/blank-array";
import { run } from "../iteration/doors";
import { Fiber } from "../iteration/fiber";
import { Collect } from "../iteration/fold";
import { define } from "../iteration/method";
import { place, roomFor } from "../iteration/reader";
import { isEnumerable, sourceOf } from "../iteration/source-of";
import { links } from "../links";
import type { Partner, Row } from "../types";

export function checkZippable(other: unknown): void {
  if (!isEnumerable(other))
    throw new RubyTypeError(`wrong argument type ${className(other)} (must respond to :each)`);
}

/** Reads a value at a time, and nil from the end on. */
function stepping(other: unknown): () => unknown {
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
    const partners = others.map(stepping);
    return () => partners.map((next) => next());
  };
}

export function zipRow(element: unknown, columns: unknown[][], index: number): unknown[] {
  if (columns.length === 1) return [element, columns[0][index] ?? null];
  const row = blankArray(columns.length + 1);
  row[0] = element;
  for (let i = 0; i < columns.length; i++) row[i + 1] = columns[i][index] ?? null;
  return row;
}

class Zip extends Collect {
  constructor(
    readonly partners: () => unknown[],
    readonly hasBlock: boolean,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    const row = [pack(item), ...this.partners()];
    return this.hasBlock ? gather(itemOf(row)) : row;
  }

  override accept(row: unknown): void {
    if (!this.hasBlock) super.accept(row);
  }

  override result(): unknown {
    return this.hasBlock ? null : super.result();
  }
}

/** The loop is for partners that are all arrays. */
const ZIP = define<{ others: unknown[]; hasBlock: boolean }>({
  name: "zip",
  fold: ({ others, hasBlock }) => new Zip(partnersOf(others)(), hasBlock),
  loopsIf: ({ others, hasBlock }) => !hasBlock && others.every(Array.isArray),
  loop(reader, _block, _manner, { others }) {
    const rows = roomFor(reader.length);
    let i = 0;
    for (let element; (element = reader.read(i)) !== undefined; i++)
      place(rows, i, zipRow(element, others as unknown[][], i));
    return links.array(cutTo(rows, i));
  },
});

/** Putting several collections side by side. */
export abstract class Zipping<T> {
  /**
   * `zip`: each element in a row with its counterparts in the others. A block gets the rows instead.
   * @example rb([1, 2]).zip(["a"], range(7, null)) // => [[1, "a", 7], [2, nil, 8]]
   */
  zip<O extends Partner[]>(...others: O): RubyArray<Row<T, O>>;
  zip<A extends Partner>(other: A, block: Block<Row<T, [A]>>): null;
  zip<A extends Partner, B extends Partner>(
    first: A,
    second: B,
    block: Block<Row<T, [A, B]>>,
  ): null;
  zip<O extends Partner[]>(...args: [...others: O, block: Block<Row<T, O>>]): null;
  zip(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return run(this, ZIP, block, { others: args, hasBlock: block !== undefined });
  }
}
