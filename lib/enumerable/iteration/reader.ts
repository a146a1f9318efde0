import { Values } from "../../core/blocks/blocks";
import { checkCollectable, MAX_LENGTH } from "../../core/errors/limits";
import { blankArray, cutTo } from "../../core/storage/blank-array";
import type { Table } from "../../core/storage/table";

/**
 * One pass over a built-in collection, for a loop that asks for each element in turn. An Array's
 * `Store` is one. With the three classes here that makes four, which is as many as the engine will
 * compile into a loop.
 */
export interface Reader {
  /** The next element, or `undefined` at the end. `index` counts up from 0. */
  read(index: number): unknown;
  /** How many elements to expect, or 0 if that is not known. A block may prove it wrong. */
  readonly length: number;
  /** A quicker way to {@link gatherFrom} a pass that has not begun, where there is one. */
  readonly slice?: ((start: number, count: number) => unknown[] | undefined) | undefined;
  /** What has to be told if the pass ends early. */
  readonly open?: { close(): void } | undefined;
  /** If each element is a pair of another reader's element and a count: that reader, and the first count. */
  counted?: [reader: Reader, offset: number] | undefined;
}

/** What a Hash or a Set yields of an entry: `both` is the key and the value as two values. */
export type Part = "key" | "value" | "pair" | "both";

export function partOf(table: Table, slot: number, part: Part): unknown {
  if (part === "key") return table.keys[slot];
  if (part === "value") return table.values[slot];
  const pair = [table.keys[slot], table.values[slot]];
  return part === "pair" ? pair : new Values(pair);
}

/** From its first read to its last, the table's owner refuses new keys. */
export class TableReader implements Reader {
  /** Where to look next, or -1 if it is not being read. */
  #slot = -1;

  constructor(
    readonly table: Table,
    readonly part: Part,
    readonly length = table.size,
  ) {}

  get open(): this {
    return this;
  }

  read(index: number): unknown {
    const { table } = this;
    if (index === 0) this.#slot = table.visit(1);
    const slot = this.#slot < 0 ? -1 : table.next(this.#slot);
    if (slot < 0) return this.close();
    this.#slot = slot + 1;
    return partOf(table, slot, this.part);
  }

  slice(start: number, count: number): unknown[] | undefined {
    const { keys, size } = this.table;
    return this.part === "key" && keys.length === size
      ? keys.slice(start, start + count)
      : undefined;
  }

  close(): void {
    if (this.#slot >= 0) this.table.visit(-1);
    this.#slot = -1;
  }
}

export class StepReader implements Reader {
  constructor(
    readonly begin: number,
    readonly step: number,
    readonly length: number,
  ) {}

  read(index: number): unknown {
    return index < this.length ? this.begin + index * this.step : undefined;
  }

  slice(start: number, count: number): number[] {
    const { begin, step } = this;
    const all = new Array<number>(Math.max(Math.min(this.length - start, count), 0));
    for (let i = 0; i < all.length; i++) all[i] = begin + (start + i) * step;
    return all;
  }
}

export class ComputingReader implements Reader {
  counted: Reader["counted"] = undefined;

  constructor(
    readonly length: number,
    readonly compute: (index: number) => unknown,
    readonly open?: Reader["open"],
    readonly slice?: Reader["slice"],
  ) {}

  read(index: number): unknown {
    return this.compute(index);
  }
}

/** An array to fill with about as many results as the reader has elements. */
export function roomFor(length: number): unknown[] {
  return length <= MAX_LENGTH / 4 ? blankArray(length) : [];
}

/** Stores a result in what {@link roomFor} made. */
export function place(results: unknown[], index: number, value: unknown): void {
  if (index === MAX_LENGTH) checkCollectable(index + 1);
  results[index] = value;
}

/**
 * {@link place} for an array that started empty. The engine keeps a store quick for four layouts of
 * array at most, so these have a function of their own.
 */
export function grow(results: unknown[], length: number, value: unknown): void {
  if (length === MAX_LENGTH) checkCollectable(length + 1);
  results[length] = value;
}

/** Reads on to the end, or until it has `count` elements, and answers those after the first `start`. */
export function gatherFrom(reader: Reader, start = 0, count = Infinity): unknown[] {
  const expected = Math.max(Math.min(reader.length - start, count), 0);
  checkCollectable(expected);
  const listed = reader.slice?.(start, count);
  if (listed) return listed;
  const all = roomFor(expected);
  let length = 0;
  for (let i = 0, element; length < count && (element = reader.read(i)) !== undefined; i++)
    if (i >= start) place(all, length++, element);
  return cutTo(all, length);
}
